using LADR.Core.Messages;

namespace LADR.Core.Exercises;

/// <summary>What the beacon of an exercise transmits, from its first report to its last.</summary>
internal static class SimulatedFlight
{
    private const int StepSeconds = 10;

    public static List<PositionReport> Reports(Exercise exercise, string contributor, ExerciseTrack? track = null)
    {
        var points = track?.Points ?? Planned(exercise);
        if (points.Count == 0)
        {
            return [];
        }

        var flight = new RecordedFlight(points);
        var beacon = new FirstGenerationBeacon
        {
            Seed = exercise.Number,
            Activation = exercise.Scenario is Scenario.Diversion or Scenario.FalseActivation
                ? FirstGenerationBeacon.Manual
                : FirstGenerationBeacon.Automatic,
            CancelsAt = exercise.Scenario is Scenario.Diversion or Scenario.FalseActivation ? flight.Seconds : null,
        };
        var template = new PositionReport
        {
            Contributor = contributor,
            DataSource = FirstGenerationBeacon.DataSource,
            Time = exercise.StartedAt,
            Point = exercise.Origin,
            Operator = exercise.Operator,
            Aircraft = AircraftOf(exercise),
        };
        var reports = beacon
            .Bursts(flight.At, flight.Seconds)
            .Select(burst => burst.Fill(template, exercise.StartedAt))
            .TakeWhile(report => !(report.Time > exercise.StoppedAt))
            .ToList();
        if (
            exercise.StoppedAt is { } stoppedAt
            && reports is [.., { Activation: not FirstGenerationBeacon.Cancellation } last]
        )
        {
            // Timed just after the last report, it ends that event however long the silence has been.
            var time = stoppedAt - last.Time < TimeSpan.FromMinutes(1) ? stoppedAt : last.Time;
            reports.Add(last with { Time = time.AddSeconds(1), Activation = FirstGenerationBeacon.Cancellation });
        }

        return reports;
    }

    private static List<FlownPoint> Planned(Exercise exercise)
    {
        List<FlownPoint> points = [];
        var point = exercise.Origin;
        for (var seconds = 0; StateAt(exercise.Scenario, seconds / 60.0) is { } state; seconds += StepSeconds)
        {
            var heading = (exercise.HeadingDeg + state.TurnedDeg + 360) % 360;
            points.Add(
                new FlownPoint(seconds, point.Latitude, point.Longitude, state.AltitudeFt, state.SpeedKt, heading)
            );
            point = point.Towards(heading, state.SpeedKt * StepSeconds / 3600);
        }

        return points;
    }

    private static State? StateAt(Scenario scenario, double minutes) =>
        (scenario, minutes) switch
        {
            (Scenario.DescentThenSilence, <= 9) => new(
                37_000 - (34_000 * Math.Pow(minutes / 9, 1.8)),
                480 - (14 * minutes),
                1.3 * minutes * minutes
            ),
            (Scenario.Diversion, <= 30) => new(
                Math.Max(10_000, 35_000 - (3_000 * minutes)),
                Math.Max(330, 470 - (16 * minutes)),
                -Math.Min(minutes * 4, 20)
            ),
            (Scenario.FalseActivation, <= 3) => new(50, 0, 0),
            _ => null,
        };

    private static AircraftIdentity AircraftOf(Exercise exercise)
    {
        // ICAO keeps F00000 to F07FFF for temporary use, so no real aircraft's event can be joined.
        var address = 0xF00000L + (exercise.Number % 0x8000);

        return new AircraftIdentity
        {
            Address = $"{address:X6}",
            Registration = $"XX-{Letter(676)}{Letter(26)}{Letter(1)}",
            Callsign = exercise.Callsign,
            Beacons = [FirstGenerationBeacon.IdFor(address)],
        };

        char Letter(int place) => (char)('A' + (exercise.Number / place % 26));
    }

    private sealed record State(double AltitudeFt, double SpeedKt, double TurnedDeg);
}
