using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Exercises;

/// <summary>Where an aircraft really is. A null altitude is one that the recording does not give.</summary>
internal readonly record struct Whereabouts(GeoPoint Point, double? AltitudeFt);

/// <summary>One transmission, timed from the activation, as a mission control centre passes it on.</summary>
internal sealed record BeaconBurst(double Seconds, GeoPoint Point, double? AltitudeFt, string Activation)
{
    public bool IsCoarse { get; init; }

    public bool Cancels => Activation == FirstGenerationBeacon.Cancellation;

    /// <summary>An ELT(DT) reports neither speed nor heading.</summary>
    public PositionReport Fill(PositionReport template, DateTime activatedAt) =>
        template with
        {
            Time = activatedAt.AddSeconds(Seconds),
            Point = Point,
            AltitudeFt = AltitudeFt,
            AltitudeSource = AltitudeFt is null ? null : "GNSS",
            Activation = Activation,
        };
}

/// <summary>
/// What a first-generation ELT(DT) sends, by Cospas-Sarsat T.001. It is for exercises and tests, and on purpose shares
/// nothing with the code that reads such bursts.
/// </summary>
internal sealed record FirstGenerationBeacon
{
    public const string DataSource = "ELT_DT";
    public const string Manual = "100001";
    public const string CrashSensor = "100002";
    public const string Automatic = "100003";
    public const string Cancellation = "100004";

    private const double ArcSecondsInAStep = 4;
    private const double KeepsAFixSeconds = 4 * 3600;

    private static readonly double[] BandTopsM =
    [
        400,
        800,
        1200,
        1600,
        2200,
        2800,
        3400,
        4000,
        4800,
        5600,
        6600,
        7600,
        8800,
        10_000,
    ];

    /// <summary>It sends its operator in some bursts, which leaves them room for only the nearest half degree.</summary>
    public bool SendsOperator { get; init; } = true;

    /// <summary>Which limit of the altitude band the centre passes on.</summary>
    public bool GivesUpperLimit { get; init; }

    public string Activation { get; init; } = Automatic;

    /// <summary>From then its receiver has no new fix, and it repeats the last one.</summary>
    public double? LosesFixAt { get; init; }

    /// <summary>Its crash sensor fires then.</summary>
    public double? CrashesAt { get; init; }

    /// <summary>It is switched off then, and sends its cancellation.</summary>
    public double? CancelsAt { get; init; }

    /// <summary>Varies the gaps between its slow bursts.</summary>
    public int Seed { get; init; }

    /// <summary>An ID with a country, the ELT(DT) protocol, the aircraft's 24-bit address, and the default position bits.</summary>
    public static string IdFor(long address) => $"{(250L << 49) | (0b1001L << 45) | (address << 19) | 0x3FDFF:X15}";

    /// <param name="flight">By seconds since the activation. Null where nobody hears the beacon.</param>
    /// <param name="lastsSeconds">Unless it is switched off, it is destroyed then.</param>
    public IEnumerable<BeaconBurst> Bursts(Func<double, Whereabouts?> flight, double lastsSeconds)
    {
        var random = new Random(Seed);
        var end = CancelsAt ?? lastsSeconds;
        var crash = CrashesAt <= end ? CrashesAt : null;
        var slots = Schedule(random, afterCrash: false).TakeWhile(slot => slot.Seconds <= (crash ?? end));
        if (crash is { } restart)
        {
            var again = Schedule(random, afterCrash: true)
                .Select(slot => slot with { Seconds = Math.Floor(restart) + 5 + slot.Seconds });
            slots = slots.Concat(again.TakeWhile(slot => slot.Seconds <= end));
        }

        BeaconBurst? first = null;
        foreach (var slot in slots.Where(slot => SendsOperator || !slot.IsExtra))
        {
            if (flight(slot.Seconds) is not null && flight(Math.Min(slot.Seconds, LosesFixAt ?? end)) is { } fix)
            {
                var burst = Encode(slot, fix) with { Activation = slot.Seconds > crash ? CrashSensor : Activation };
                first ??= burst;
                yield return burst;
            }
        }

        // A cancellation has no room for a position, so the centre fills one in.
        for (var repeat = 0; CancelsAt is { } off && first is not null && repeat < 10; repeat++)
        {
            yield return first with
            {
                Seconds = Math.Floor(off) + 5 + (10 * repeat),
                Activation = Cancellation,
            };
        }
    }

    private static IEnumerable<Slot> Schedule(Random random, bool afterCrash)
    {
        for (var burst = 1; burst <= 24; burst++)
        {
            yield return new Slot(5 * (burst - 1), HasOperator: burst % 4 == 2);
        }

        var seconds = 115.0;
        for (var burst = 1; burst <= 18; burst++)
        {
            seconds += 10;
            yield return new Slot(seconds, HasOperator: false);
            if (burst % 6 == 1)
            {
                yield return new Slot(seconds + 5, HasOperator: true, IsExtra: true);
            }
        }

        for (var burst = 1; ; burst++)
        {
            seconds += afterCrash && seconds >= 1800 ? random.Next(115, 126) : random.Next(27, 31);
            yield return new Slot(seconds, HasOperator: false);
            if (burst % 30 == 16)
            {
                yield return new Slot(seconds + 15, HasOperator: true, IsExtra: true);
            }
        }
    }

    private static GeoPoint Rounded(GeoPoint point, double stepsInADegree) =>
        new(
            Math.Round(Math.Round(point.Latitude * stepsInADegree) / stepsInADegree, 5),
            Math.Round(Math.Round(point.Longitude * stepsInADegree) / stepsInADegree, 5)
        );

    private BeaconBurst Encode(Slot slot, Whereabouts fix)
    {
        if (slot.Seconds - LosesFixAt > KeepsAFixSeconds)
        {
            return new BeaconBurst(slot.Seconds, new GeoPoint(0, 0), null, Activation);
        }

        var isCoarse = SendsOperator && slot.HasOperator;
        var point = Rounded(fix.Point, isCoarse ? 2 : 3600 / ArcSecondsInAStep);
        return new BeaconBurst(slot.Seconds, point, LimitFt(fix.AltitudeFt), Activation) { IsCoarse = isCoarse };
    }

    /// <summary>The top band has no upper limit, and so gives its lower one either way.</summary>
    private double? LimitFt(double? altitudeFt)
    {
        if (altitudeFt * Units.MetresPerFoot is not { } metres)
        {
            return null;
        }

        var limitM = GivesUpperLimit
            ? BandTopsM.FirstOrDefault(top => metres <= top, BandTopsM[^1])
            : BandTopsM.LastOrDefault(top => metres > top, 0);
        return Math.Round(limitM / Units.MetresPerFoot);
    }

    private readonly record struct Slot(double Seconds, bool HasOperator, bool IsExtra = false);
}
