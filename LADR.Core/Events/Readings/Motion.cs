using System.Text.Json.Serialization;
using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>How the aircraft was moving at its last known position. Null means not known.</summary>
public sealed record Motion
{
    /// <summary>A beacon's positions and times are too rough to give a speed over a shorter leg.</summary>
    private const double SpeedLegSeconds = 15;

    /// <summary>A short leg follows a turn most closely.</summary>
    private const double TrackLegSeconds = 4;

    /// <summary>The mean of a longer leg says little of how it ended.</summary>
    private const double LongestLegSeconds = 1200;

    private const double ShortestClimbSeconds = 2;
    private const double LongestClimbSeconds = 300;

    /// <summary>A band takes this long to show a descent.</summary>
    private const double BandedClimbSeconds = 180;

    /// <summary>A frozen report repeats its altitude too, unless that differs by more than this.</summary>
    private const double RepeatedAltitudeFt = 100;

    public static Motion Unknown { get; } = new();

    /// <summary>True.</summary>
    public double? TrackDeg { get; init; }

    /// <summary>Over the ground.</summary>
    public double? SpeedKt { get; init; }

    /// <summary>Negative in a descent. It is always derived, and from bands it is the least that must have happened.</summary>
    public double? VerticalFtPerMin { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsTrackDerived { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsSpeedDerived { get; init; }

    /// <summary>The vertical rate comes from bands, and the real one may be greater.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsVerticalAtLeast { get; init; }

    [JsonIgnore]
    public bool IsDerived => IsTrackDerived || IsSpeedDerived;

    /// <summary>The fine fixes from which legs to this one can be taken, in track order and ending with it.</summary>
    internal static List<Position> FixesUpTo(Position last, IReadOnlyList<Position> track)
    {
        List<Position> fixes = [];
        for (var i = track.Count - 1; i >= 0 && fixes.Count < Belief.LooksBack; i--)
        {
            var position = track[i];
            if (position.IsFix && !position.Has(PositionMarks.Coarse) && !position.IsAfter(last))
            {
                fixes.Add(position);
            }
        }

        fixes.Reverse();

        // Two contributors' clocks may differ, so the reports of one come first.
        var own = fixes.FindAll(fix => fix.HasSenderOf(last) && fix.HasDeviceOf(last));
        var chosen = own.Count > 1 ? own : fixes.FindAll(fix => fix == last || Separation.Seconds(fix, last) > 4);

        // No aircraft flew a jump, so nothing is derived across one.
        var start = chosen.Count - 1;
        while (start > 0 && !IsJump(chosen[start - 1], chosen[start]))
        {
            start--;
        }

        return chosen[Math.Max(0, start)..];
    }

    /// <param name="heights">The believed reports that have an altitude, in track order.</param>
    internal static Motion Of(Position last, IReadOnlyList<Position> track, List<Position> heights)
    {
        var fixes = last.Has(PositionMarks.Coarse) ? [] : FixesUpTo(last, track);
        var speedLeg = Usable(Leg.EndingAt(last, fixes, SpeedLegSeconds));
        var trackLeg = Usable(Leg.EndingAt(last, fixes, TrackLegSeconds));
        var derivedTrack = trackLeg?.ShowsDirection == true ? trackLeg.TrackDeg : (double?)null;
        var derivedSpeed = speedLeg?.GroundSpeedKt;
        if (last.Has(PositionMarks.AtRest))
        {
            derivedTrack = null;
            derivedSpeed = 0;
        }
        else if (speedLeg?.ShowsDirection == true)
        {
            derivedTrack ??= speedLeg.TrackDeg;
        }

        var (rate, isAtLeast) = VerticalRate(heights);
        return new Motion
        {
            TrackDeg = last.TrueHeadingDeg ?? Rounded(derivedTrack) % 360,
            IsTrackDerived = last.TrueHeadingDeg is null && derivedTrack is not null,
            SpeedKt = last.GroundSpeedKt ?? Rounded(derivedSpeed),
            IsSpeedDerived = last.GroundSpeedKt is null && derivedSpeed is not null,
            VerticalFtPerMin = Rounded(rate),
            IsVerticalAtLeast = isAtLeast,
        };
    }

    /// <summary>The believed reports whose altitude is news, in track order.</summary>
    internal static List<Position> HeightsIn(IReadOnlyList<Position> track)
    {
        List<Position> heights = [];
        foreach (var position in track)
        {
            if (
                position.AltitudeFt is not { } feet
                || position.Has(PositionMarks.Unconfirmed | PositionMarks.Cancellation)
            )
            {
                continue;
            }

            var isRepeat =
                position.Has(PositionMarks.Frozen | PositionMarks.MovesNothing)
                && heights.FindLast(position.HasDeviceOf) is { AltitudeFt: { } before }
                && Math.Abs(feet - before) <= RepeatedAltitudeFt;
            if (!isRepeat)
            {
                heights.Add(position);
            }
        }

        return heights;
    }

    private static bool IsJump(Position from, Position to) =>
        (
            to.Has(PositionMarks.Jump)
            || from.Has(PositionMarks.Jump)
            || !from.HasSenderOf(to)
            || from.HasDoubtfulTime != to.HasDoubtfulTime
        ) && !Separation.CouldFly(from, to)
        || Separation.Seconds(from, to) is null;

    private static Leg? Usable(Leg? leg) =>
        leg is { Seconds: <= LongestLegSeconds, GroundSpeedKt: <= Separation.FastestKt } ? leg : null;

    private static double? Rounded(double? value) => value is { } known ? Math.Round(known) + 0.0 : null;

    /// <summary>Exact altitudes give the rate of their last step. Bands give the steepest that they prove.</summary>
    private static (double? FtPerMin, bool IsAtLeast) VerticalRate(List<Position> heights)
    {
        if (heights is not [.., var last])
        {
            return (null, false);
        }

        var isExact = Height.Of(last)!.IsExact;
        var hasOwn = heights.Exists(one => one != last && one.HasSenderOf(last) && one.HasDeviceOf(last));
        double? steepest = null;
        for (var i = heights.Count - 2; i >= 0; i--)
        {
            var earlier = heights[i];
            var isComparable =
                (!hasOwn || (earlier.HasSenderOf(last) && earlier.HasDeviceOf(last)))
                && (
                    earlier.AltitudeSource is null
                    || last.AltitudeSource is null
                    || earlier.AltitudeSource == last.AltitudeSource
                );
            if (!isComparable || Separation.Seconds(earlier, last) is not (>= ShortestClimbSeconds and var seconds))
            {
                continue;
            }

            var rate = Height.LeastClimbFt(earlier, last) / seconds * 60;
            if (isExact && Height.Of(earlier)!.IsExact)
            {
                return (seconds <= LongestClimbSeconds ? rate : null, false);
            }

            if (seconds <= BandedClimbSeconds && Math.Abs(rate) > Math.Abs(steepest ?? 0))
            {
                steepest = rate;
            }
        }

        return (steepest, steepest is not null);
    }
}
