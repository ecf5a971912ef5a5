using LADR.Core.Events.Readings;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Search;

/// <summary>What an officer puts in place of the reported and usual values. Null leaves a value alone.</summary>
public sealed record SearchAssumptions
{
    public static SearchAssumptions None { get; } = new();

    /// <summary>How long after the last report the flight may have ended.</summary>
    public double? IntervalSeconds { get; init; }

    public double? SpeedKt { get; init; }

    /// <summary>True.</summary>
    public double? TrackDeg { get; init; }

    public double? AltitudeFt { get; init; }

    public double? GlideNmPer1000Ft { get; init; }

    /// <summary>How long it flew on after the last report.</summary>
    public double? FlownMinutes { get; init; }

    /// <summary>Null if every value is within its range.</summary>
    internal Result? Refusal() =>
        FormChecks.Refusal(
            Outside("The interval", IntervalSeconds, 1, 3600, "seconds"),
            Outside("The speed", SpeedKt, 0, Separation.FastestKt, "kt"),
            Outside("The track", TrackDeg, 0, 360, "degrees"),
            Outside("The altitude", AltitudeFt, 0, LastCourse.HighestFt, "ft"),
            Outside("The glide", GlideNmPer1000Ft, 0.1, 10, "NM for each 1,000 ft"),
            Outside("The time flown on", FlownMinutes, 0, 1440, "minutes")
        );

    private static string? Outside(string what, double? value, double least, double most, string unit)
    {
        var isInRange = value is null || (value >= least && value <= most);
        return isInRange ? null : FormattableString.Invariant($"{what} must be from {least} to {most:N0} {unit}.");
    }
}
