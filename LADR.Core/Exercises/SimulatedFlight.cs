using LADR.Core.Messages;

namespace LADR.Core.Exercises;

/// <summary>What the beacon of a simulated flight transmits, from its first report to its last.</summary>
internal static class SimulatedFlight
{
    private const int StepSeconds = 10;

    private const int CrashSeconds = 240;

    /// <param name="pauses">Those of its exercise. What an open pause holds back is timed at the end of time.</param>
    public static List<PositionReport> Reports(
        ExerciseFlight flight,
        string contributor,
        ExerciseTrack? track = null,
        IReadOnlyList<Pause>? pauses = null
    )
    {
        var points = track?.Points ?? Planned(flight);
        if (points.Count == 0)
        {
            return [];
        }

        var flown = new RecordedFlight(points);
        var isSwitchedByHand = flight.Scenario is Scenario.Diversion or Scenario.FalseActivation;
        var beacon = new FirstGenerationBeacon
        {
            Seed = flight.Number,
            Activation = isSwitchedByHand ? FirstGenerationBeacon.Manual : FirstGenerationBeacon.Automatic,
            CancelsAt = isSwitchedByHand ? flown.Seconds : null,
            CrashesAt = flight.Scenario == Scenario.LandCrash ? CrashSeconds : null,
            LosesFixAt = flight.Scenario == Scenario.FrozenFix ? 180 : null,
        };
        var template = new PositionReport
        {
            Contributor = contributor,
            DataSource = FirstGenerationBeacon.DataSource,
            Time = flight.StartedAt,
            Point = flight.Origin,
            Operator = flight.Operator,
            Aircraft = AircraftOf(flight),
        };
        var reports = beacon
            .Bursts(flown.At, flown.Seconds)
            .Select(burst => burst.Fill(template, flight.StartedAt))
            .Select(report => report with { Time = Pause.PutOff(report.Time, pauses ?? []) })
            .TakeWhile(report => !(report.Time > flight.StoppedAt))
            .ToList();
        if (
            flight.StoppedAt is { } stoppedAt
            && reports is [.., { Activation: not FirstGenerationBeacon.Cancellation } last]
        )
        {
            // Timed just after the last report, it ends that event however long the silence has been.
            var time = stoppedAt - last.Time < TimeSpan.FromMinutes(1) ? stoppedAt : last.Time;
            reports.Add(last with { Time = time.AddSeconds(1), Activation = FirstGenerationBeacon.Cancellation });
        }

        return reports;
    }

    /// <summary>Where the aircraft of a scenario really flies.</summary>
    public static List<FlownPoint> Planned(ExerciseFlight flight)
    {
        List<FlownPoint> points = [];
        var point = flight.Origin;
        for (var seconds = 0; StateAt(flight.Scenario, seconds / 60.0) is { } state; seconds += StepSeconds)
        {
            var heading = (flight.HeadingDeg + state.TurnedDeg + 360) % 360;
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
            (Scenario.OceanLoss, <= 13) => new(37_000 - (900 * minutes), 470 - (3 * minutes), 0),
            (Scenario.OceanLoss, <= 18) => new(
                25_300 - (24_500 * Math.Pow((minutes - 13) / 5, 1.4)),
                431 - (30 * (minutes - 13)),
                -2 * Math.Pow(minutes - 13, 2)
            ),
            (Scenario.LandCrash, < CrashSeconds / 60) => new(
                14_000 - (2_800 * minutes),
                280 - (15 * minutes),
                6 * minutes
            ),
            (Scenario.LandCrash, <= 120) => new(2_800, 0, 0),
            (Scenario.FrozenFix, <= 20) => new(35_000 - (500 * minutes), 450, 0),
            _ => null,
        };

    private static AircraftIdentity AircraftOf(ExerciseFlight flight)
    {
        // ICAO keeps F00000 to F07FFF for temporary use, so no real aircraft's event can be joined.
        var address = 0xF00000L + (flight.Number % 0x8000);

        return new AircraftIdentity
        {
            Address = $"{address:X6}",
            Registration = $"XX-{Letter(676)}{Letter(26)}{Letter(1)}",
            Callsign = flight.Callsign,
            Beacons = [FirstGenerationBeacon.IdFor(address)],
        };

        char Letter(int place) => (char)('A' + (flight.Number / place % 26));
    }

    private sealed record State(double AltitudeFt, double SpeedKt, double TurnedDeg);
}
