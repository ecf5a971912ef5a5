using LADR.Core.Exercises;

namespace LADR.Tests.Simulation.World;

/// <summary>What leaves the aircraft: a first-generation beacon's bursts, or a tracker's exact reports.</summary>
internal sealed class Devices(Random random, Troubles troubles)
{
    private readonly double wildness = troubles.HasFlag(Troubles.WildPositions) ? random.OneOf(0, 0.03, 0.1) : 0;
    private readonly bool givesUpperLimit = random.Chance(0.5);

    /// <param name="cancelsAfter">Null if it never does.</param>
    /// <param name="survives">It goes on sending from the wreck for a while.</param>
    public List<Transmission> Send(
        Activation activation,
        Device device,
        DateTime end,
        TimeSpan? cancelsAfter,
        bool survives
    )
    {
        var sent =
            device.DataSource == FirstGenerationBeacon.DataSource
                ? Bursts(activation, device, end, cancelsAfter is not null, survives)
                : Reports(activation, device, end, cancelsAfter is not null);
        return
        [
            .. sent.Select(one =>
                one.Saying == Saying.Cancellation
                    ? one with
                    {
                        SentAt = one.SentAt + cancelsAfter!.Value,
                    }
                    : Sometimes(one)
            ),
        ];
    }

    /// <summary>A wreck's beacon is heard for a moment in each pass of a satellite, and one of those bursts is coarse.</summary>
    public List<Transmission> Pass(Activation activation, Device device, DateTime at, string code)
    {
        var again = Send(
            activation with
            {
                Start = at,
            },
            device,
            at.AddSeconds(random.Next(16)),
            cancelsAfter: null,
            survives: false
        );
        var altitudeFt = Send(activation with { Start = activation.End }, device, activation.End, null, false)[
            0
        ].AltitudeFt;
        return
        [
            .. again
                .Skip(random.Next(2))
                .Select(one => one with { Activation = activation, Code = code, AltitudeFt = altitudeFt }),
        ];
    }

    private static IEnumerable<Transmission> Timed(
        Activation activation,
        Device device,
        FirstGenerationBeacon beacon,
        double lastsSeconds
    )
    {
        Whereabouts? At(double seconds)
        {
            var time = activation.Start.AddSeconds(seconds);
            return new Whereabouts(activation.Aircraft.PlaceAt(time), activation.AltitudeAt(time));
        }

        return from burst in beacon.Bursts(At, lastsSeconds)
            let saying = burst.Cancels ? Saying.Cancellation : Saying.Distress
            select new Transmission(activation, device, saying, activation.Start.AddSeconds(burst.Seconds), burst.Point)
            {
                Code = burst.Cancels ? activation.Code : burst.Activation,
                AltitudeFt = burst.AltitudeFt,
                IsCoarse = burst.IsCoarse,
                IsFrozen = burst.Seconds > beacon.LosesFixAt && !burst.Cancels,
            };
    }

    private IEnumerable<Transmission> Bursts(
        Activation activation,
        Device device,
        DateTime end,
        bool cancels,
        bool survives
    )
    {
        var seconds = (end - activation.Start).TotalSeconds;
        var losesFix = troubles.HasFlag(Troubles.LostFixes) && seconds > 30 && random.Chance(0.6);
        var beacon = new FirstGenerationBeacon
        {
            Seed = random.Next(),
            Activation = activation.Code,
            SendsOperator = random.Chance(0.8),
            GivesUpperLimit = givesUpperLimit,
            LosesFixAt = losesFix ? random.Next(15, (int)seconds) : null,
            CrashesAt = survives ? seconds : null,
            CancelsAt = cancels ? seconds : null,
        };

        // Most of the ten cancellations would only make a timeline longer.
        var kept = random.OneOf(2, 2, 3, 10);
        var all = Timed(activation, device, beacon, seconds + (survives ? random.Next(10, 60) : 0)).ToList();
        return all.Take(all.Count(one => one.Saying == Saying.Distress) + kept);
    }

    private IEnumerable<Transmission> Reports(Activation activation, Device device, DateTime end, bool cancels)
    {
        Transmission At(DateTime time, Saying saying) =>
            new(activation, device, saying, time, activation.Aircraft.PlaceAt(time))
            {
                AltitudeFt = Math.Round(activation.AltitudeAt(time)),
            };

        var interval = TimeSpan.FromSeconds(random.OneOf(40, 60));
        var time = activation.Start;
        for (; time <= end; time += interval)
        {
            yield return At(time, Saying.Distress);
        }

        for (var repeat = 0; cancels && repeat < 2; repeat++)
        {
            yield return At(time - interval + TimeSpan.FromSeconds(20 + (10 * repeat)), Saying.Cancellation);
        }
    }

    private Transmission Sometimes(Transmission sent) =>
        random.Chance(wildness)
            ? sent with
            {
                IsWild = true,
                IsCoarse = false,
                IsFrozen = false,
                Point = Relay.WildPlace(random, sent.Point),
            }
            : sent;
}
