using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;

namespace LADR.Core.Rescue.Search;

/// <summary>The values from which a search area is drawn. Where the reading gives a range, they are its wider end.</summary>
public sealed record LastCourse
{
    public const double HighestFt = 60_000;

    public const double FeetPerNm = 6076.12;

    /// <summary>An airliner's ceiling, for a beacon's top band, which is open.</summary>
    private const double CeilingFt = 43_000;

    /// <summary>Beyond this a position says nothing, and an area around it would wrap the globe.</summary>
    private const double WorstUncertaintyNm = 500;

    private const double AtRestKt = 30;

    /// <summary>Over a shorter leg, errors of position and of time swamp the movement.</summary>
    private const double ShortestLegSeconds = 9;

    /// <summary>A shorter leg follows even a tight spiral, so that the aircraft's direction is never lost.</summary>
    private const double LongLegSeconds = 25;

    /// <summary>A leg this much slower than the one before it was not flown straight.</summary>
    private const double ShortenedLeg = 0.85;

    private const double SharpTurnDeg = 90;

    /// <summary>In a steep descent, this much turn between two legs marks a spiral.</summary>
    private const double SpiralTurnDeg = 35;

    /// <summary>The same between a leg and a reported heading, which also swings and allows for wind.</summary>
    private const double SpiralHeadingDeg = 50;

    private const double SteepDescentFtPerMinute = 2000;

    public required Position Last { get; init; }

    /// <summary>How long after the last report the flight may have ended.</summary>
    public required double IntervalSeconds { get; init; }

    /// <summary>How long the device was still heard after the last known position, without giving a better one.</summary>
    public double UnfixedSeconds { get; init; }

    /// <summary>The highest that the last reports support. Null if they give none.</summary>
    public required double? SpeedKt { get; init; }

    /// <summary>The highest that the aircraft can have been.</summary>
    public required double? AltitudeFt { get; init; }

    /// <summary>The altitude is the top of a band.</summary>
    public bool IsAltitudeAtMost { get; init; }

    /// <summary>True. Null if it is not known, as with one position.</summary>
    public required double? TrackDeg { get; init; }

    /// <summary>
    /// The turn between the last two legs, where the track is derived from them. A leg gives the mean direction of
    /// its interval, so the aircraft may have turned further than it shows.
    /// </summary>
    public double UnseenTurnDeg { get; init; }

    /// <summary>How long the last leg took.</summary>
    public double LegSeconds { get; init; }

    /// <summary>It was turning or slowing so sharply that it may have gone any way.</summary>
    public bool IsErratic { get; init; }

    /// <summary>The last known position is itself one of an aircraft that had stopped.</summary>
    public bool IsAtRest { get; init; }

    /// <summary>Later reports repeat the last fix and show an aircraft at rest, so the interval counts from that fix.</summary>
    public bool HasStoppedSince { get; init; }

    /// <summary>How far from the last known position the aircraft may have been.</summary>
    public double UncertaintyNm => Math.Min((Last.UncertaintyM ?? 0) / Geography.Wgs84.MetresPerNm, WorstUncertaintyNm);

    /// <param name="track">The <see cref="TrackReading.Excerpt"/> that gave the reading.</param>
    internal static LastCourse Of(TrackReading reading, IReadOnlyList<Position> track)
    {
        var last = reading.LastKnown;
        var fixes = last.Has(PositionMarks.Coarse) ? [] : Motion.FixesUpTo(last, track);
        var leg = Leg.EndingAt(last, fixes, ShortestLegSeconds);
        var before = leg is null ? null : Leg.EndingAt(leg.From, fixes, ShortestLegSeconds);
        var course = new LastCourse
        {
            Last = last,
            IntervalSeconds = ReportingInterval.SecondsAfter(reading, track),
            UnfixedSeconds = SecondsSinceFix(reading, reading.AliveAt),
            SpeedKt = SpeedOf(last, leg, before),
            AltitudeFt = reading.Height is { } height ? Math.Clamp(height.HighestFt ?? CeilingFt, 0, HighestFt) : null,
            IsAltitudeAtMost = reading.Height?.IsExact == false,
            TrackDeg = leg is null ? null : reading.Motion.TrackDeg,
        };
        if (last.Has(PositionMarks.AtRest))
        {
            return course with { IsAtRest = true, SpeedKt = 0, TrackDeg = null, UnfixedSeconds = 0 };
        }

        if (reading.Stop == Stop.AtRest)
        {
            course = course with
            {
                IntervalSeconds = SecondsUntilRest(reading),
                UnfixedSeconds = 0,
                HasStoppedSince = true,
            };
        }

        if (leg is null)
        {
            return course;
        }

        var isDiving = reading.Motion.VerticalFtPerMin < -SteepDescentFtPerMinute;
        if (last.TrueHeadingDeg is { } heading)
        {
            var offLegDeg = leg.ShowsDirection ? Math.IEEERemainder(heading - leg.TrackDeg, 360) : 0;
            return course with { IsErratic = Math.Abs(offLegDeg) > (isDiving ? SpiralHeadingDeg : SharpTurnDeg) };
        }

        var turnDeg = leg.ShowsDirection && before is { ShowsDirection: true } ? leg.TurnFrom(before) : 0;
        var mayHideASpiral =
            (isDiving && Math.Abs(turnDeg) > SpiralTurnDeg) || AlongSlopeKt(leg) < ShortenedLeg * AlongSlopeKt(before);
        return course with
        {
            UnseenTurnDeg = turnDeg,
            LegSeconds = leg.Seconds,
            IsErratic = Math.Abs(turnDeg) > SharpTurnDeg || (leg.Seconds >= LongLegSeconds && mayHideASpiral),
        };
    }

    /// <summary>The same, with an officer's values in place of its own.</summary>
    public LastCourse With(SearchAssumptions assumed)
    {
        var course = this with
        {
            IntervalSeconds = assumed.IntervalSeconds ?? IntervalSeconds,
            SpeedKt = assumed.SpeedKt ?? SpeedKt,
            AltitudeFt = assumed.AltitudeFt ?? AltitudeFt,
            IsAltitudeAtMost = IsAltitudeAtMost && assumed.AltitudeFt is null,
            IsAtRest = assumed.SpeedKt is { } speed ? speed < AtRestKt : IsAtRest,
        };
        if (assumed.TrackDeg is null)
        {
            return course;
        }

        return course with
        {
            TrackDeg = assumed.TrackDeg,
            UnseenTurnDeg = 0,
            IsErratic = false,
        };
    }

    /// <summary>A sign of impact says when the flight had ended, and a low altitude that it ended near the fix.</summary>
    private static double SecondsUntilRest(TrackReading reading) =>
        Math.Max(ReportingInterval.ShortestSeconds, SecondsSinceFix(reading, reading.ImpactSign?.At));

    private static double SecondsSinceFix(TrackReading reading, DateTime? time) =>
        Math.Max(0, (time - reading.LastKnown.OrderTime)?.TotalSeconds ?? 0);

    private static double? SpeedOf(Position last, Leg? leg, Leg? before)
    {
        // Without a reported speed, the leg before counts too: a turn shortens a leg without slowing the aircraft.
        double?[] speeds = last.GroundSpeedKt is { } reported
            ? [reported, AlongSlopeKt(leg)]
            : [AlongSlopeKt(leg), AlongSlopeKt(before), leg is null ? TrueAirspeedKt(last) : null];
        return speeds.Max() is { } fastest ? Math.Min(fastest, Separation.FastestKt) : null;
    }

    /// <summary>An aircraft that dives covers less ground than it would on pulling out.</summary>
    private static double? AlongSlopeKt(Leg? leg)
    {
        if (leg is null)
        {
            return null;
        }

        var climbFt =
            leg.From.AltitudeFt is null || leg.To.AltitudeFt is null ? 0 : Height.LeastClimbFt(leg.From, leg.To);
        return double.Hypot(leg.DistanceNm, climbFt / FeetPerNm) / leg.Seconds * 3600;
    }

    /// <summary>An airspeed may be the indicated one, which understates by about 2% for each 1,000 ft.</summary>
    private static double? TrueAirspeedKt(Position position) =>
        position.AirspeedKt * (1 + (0.02 * Math.Clamp(position.AltitudeFt ?? 0, 0, HighestFt) / 1000));
}
