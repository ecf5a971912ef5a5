using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Rescue.Flights;
using static System.FormattableString;

namespace LADR.Core.Rescue.Search;

/// <summary>When the fuel runs out, as far as the flight details say.</summary>
/// <param name="DepartedAt">Null if only the endurance is known, which is then counted from the last report.</param>
internal sealed record Fuel(TimeSpan Endurance, DateTime? DepartedAt)
{
    /// <summary>An endurance that may be another aircraft's must not shrink the area.</summary>
    public static Fuel? Of(IEnumerable<FlightDetail> flight)
    {
        var certain = flight.Where(detail => !detail.IsInDoubt).ToList();
        return certain.EnduranceMinutes() is { } minutes
            ? new(TimeSpan.FromMinutes(minutes), certain.DepartedAt())
            : null;
    }
}

/// <summary>Estimates where to look, from an event's positions. docs/search-area.md gives the method and its limits.</summary>
internal static class SearchAreas
{
    /// <summary>A glide of about 19 to 1, near the best that an airliner manages.</summary>
    public const double GlideNmPer1000Ft = 3.2;

    public const string Caveat =
        "An estimate for a search planner. LADR fetches no weather, and ignores coasts and terrain.";

    private const double SmallestRadiusNm = 1;

    /// <summary>After this long without a fix, one area around both the fix and the flight since would be nearly all empty.</summary>
    private const double SeparateAfterSeconds = 600;

    private static readonly TimeSpan LongestFlight = TimeSpan.FromHours(23);

    /// <summary>The likely area first. None if no position gives a place.</summary>
    /// <param name="positions">The event's positions with their marks, in track order.</param>
    public static IReadOnlyList<SearchArea> Estimate(
        IReadOnlyList<Position> positions,
        DateTime now,
        Fuel? fuel = null,
        SearchAssumptions? assumed = null
    )
    {
        if (ReadingOf(positions) is not { } reading)
        {
            return [];
        }

        assumed ??= SearchAssumptions.None;
        var course = LastCourse.Of(reading, TrackReading.Excerpt(positions)).With(assumed);
        var isSeparate = course.UnfixedSeconds > SeparateAfterSeconds;
        var atTheFix = isSeparate ? course with { UnfixedSeconds = 0 } : course;
        var likely = Reach(SearchAreaKind.Likely, atTheFix, BeforeJump(reading, positions, assumed));
        SearchArea?[] areas =
        [
            likely with
            {
                Assumptions = string.Join(' ', [likely.Assumptions, .. Doubts(reading, positions[^1])]),
            },
            isSeparate ? Reach(SearchAreaKind.Unfixed, course, alsoHolding: null) : null,
            Glide(course, assumed),
            Endurance(course, now, fuel, assumed),
        ];
        return [.. areas.OfType<SearchArea>()];
    }

    /// <summary>The areas around an aircraft that was last seen by radar, at this position and on no known track.</summary>
    public static IEnumerable<SearchArea> FromRadar(
        LastCourse course,
        DateTime now,
        Fuel? fuel,
        SearchAssumptions assumed
    ) =>
        new[]
        {
            Reach(SearchAreaKind.Datum, course, alsoHolding: null),
            Glide(course, assumed),
            Endurance(course, now, fuel, assumed),
        }.OfType<SearchArea>();

    /// <summary>The values that the estimate uses where an officer gives none. Null if no position gives a place.</summary>
    public static LastCourse? CourseOf(IReadOnlyList<Position> positions) =>
        ReadingOf(positions) is { } reading ? LastCourse.Of(reading, TrackReading.Excerpt(positions)) : null;

    private static TrackReading? ReadingOf(IReadOnlyList<Position> positions) =>
        positions.Any(position => !position.Has(PositionMarks.NoFix))
        && TrackReading.WithoutCounts(positions) is var reading
        && !reading.LastKnown.Has(PositionMarks.NoFix)
            ? reading
            : null;

    /// <summary>Either end of a short jump may be the wrong one, so the area holds what follows from both.</summary>
    private static SearchArea? BeforeJump(
        TrackReading reading,
        IReadOnlyList<Position> positions,
        SearchAssumptions assumed
    )
    {
        if (reading.BeforeJump is not { } before || !IsBridged(before, reading.LastKnown))
        {
            return null;
        }

        List<Position> untilThen =
        [
            .. positions.TakeWhile(position => position.Id != before.Id),
            positions.First(position => position.Id == before.Id),
        ];
        return Reach(SearchAreaKind.Likely, CourseOf(untilThen)!.With(assumed), alsoHolding: null);
    }

    private static bool IsBridged(Fix before, Position last) =>
        before.Point.DistanceNmTo(last.Point) <= Separation.FarNm;

    private static SearchArea Reach(SearchAreaKind kind, LastCourse course, SearchArea? alsoHolding)
    {
        var origin = course.Last.Point;
        var reach = new FlightRange(course);
        var trackDeg = course.IsAtRest ? null : course.TrackDeg;
        var allRoundNm = trackDeg is null ? reach.AnyDirectionNm : reach.AllRoundNm;
        if (trackDeg is null && alsoHolding is null && course.Last.Has(PositionMarks.Coarse))
        {
            return AroundCell(kind, course, allRoundNm);
        }

        if (trackDeg is null && alsoHolding is null)
        {
            return Footprint.Circle(kind, Describe(course), origin, allRoundNm + reach.MarginNm);
        }

        List<Offset> endings =
        [
            .. trackDeg is null ? [] : reach.Endings(trackDeg.Value),
            .. (alsoHolding?.Edge ?? []).Select(point => Offset.Between(origin, point)),
        ];
        return Footprint.Polygon(kind, Describe(course), origin, trackDeg ?? 0, bearingDeg =>
            Math.Max(allRoundNm, endings.Max(ending => ending.Along(bearingDeg))) + reach.MarginNm
        );
    }

    /// <summary>The flight may have gone on from anywhere in the cell of a coarse position.</summary>
    private static SearchArea AroundCell(SearchAreaKind kind, LastCourse course, double reachNm)
    {
        var centre = course.Last.Point;
        var outline = new HalfDegreeCell(centre).Outline().Select(point => Offset.Between(centre, point)).ToList();
        var marginNm = FlightRange.ScatterNm + Math.Max(0, course.UncertaintyNm - HalfDegreeCell.RadiusNm);
        return Footprint.Polygon(kind, Describe(course), centre, trackDeg: 0, bearingDeg =>
            outline.Max(point => point.Along(bearingDeg)) + reachNm + marginNm
        );
    }

    private static SearchArea? Glide(LastCourse course, SearchAssumptions assumed)
    {
        if (course.IsAtRest || course.AltitudeFt is not (> 0 and var altitudeFt))
        {
            return null;
        }

        var ratio = assumed.GlideNmPer1000Ft ?? GlideNmPer1000Ft;
        var assumption =
            Invariant($"The device failed and the aircraft glided from {HeightWords(course)} to sea level, ")
            + Invariant($"at up to {ratio:0.0#} NM for each 1,000 ft in still air.");
        return Around(course, SearchAreaKind.Glide, assumption, ratio * altitudeFt / 1000);
    }

    private static SearchArea? Endurance(LastCourse course, DateTime now, Fuel? fuel, SearchAssumptions assumed)
    {
        if (course.IsAtRest || course.SpeedKt is not { } speedKt)
        {
            return null;
        }

        var (flown, until) = TimeFlown(course.Last.OrderTime, now, fuel, assumed);
        var assumption = Invariant(
            $"The device failed and the aircraft flew on at {speedKt:0} kt for {flown.TotalMinutes:N0} min, {until}."
        );
        return Around(course, SearchAreaKind.Endurance, assumption, speedKt * flown.TotalHours);
    }

    private static (TimeSpan Flown, string Until) TimeFlown(
        DateTime heardAt,
        DateTime now,
        Fuel? fuel,
        SearchAssumptions assumed
    )
    {
        if (assumed.FlownMinutes is { } minutes)
        {
            return (TimeSpan.FromMinutes(minutes), "as assumed");
        }

        var since = now > heardAt ? now - heardAt : TimeSpan.Zero;
        var untilNow = Invariant($"until {now:HH:mm}Z");
        if (fuel is null && since > LongestFlight)
        {
            return (LongestFlight, "as long as any airliner can; its endurance is not known");
        }

        if (fuel is null)
        {
            return (since, $"{untilNow}; its endurance is not known");
        }

        var dryAt = (fuel.DepartedAt ?? heardAt) + fuel.Endurance;
        if (dryAt <= heardAt)
        {
            return (since, $"{untilNow}; the endurance given ended before its last report, and is not used");
        }

        if (dryAt > now)
        {
            return (since, Invariant($"{untilNow}; its fuel lasts until {dryAt:HH:mm}Z"));
        }

        return fuel.DepartedAt is null
            ? (fuel.Endurance, "its whole endurance, since the time of departure is not known")
            : (dryAt - heardAt, Invariant($"until its fuel ran out at {dryAt:HH:mm}Z"));
    }

    private static SearchArea Around(LastCourse course, SearchAreaKind kind, string assumption, double radiusNm) =>
        Footprint.Circle(
            kind,
            assumption,
            course.Last.Point,
            Math.Max(radiusNm, SmallestRadiusNm) + course.UncertaintyNm
        );

    private static string Describe(LastCourse course)
    {
        if (course.IsAtRest)
        {
            return "The device had stopped moving over the ground, and the aircraft is near its last position.";
        }

        var speed = course.SpeedKt is { } kt
            ? Invariant($"{kt:0} kt")
            : Invariant($"an assumed {FlightRange.AssumedSpeedKt:0} kt");
        var direction = course switch
        {
            { TrackDeg: null } => "in any direction",
            { IsErratic: true } => "turning or slowing sharply",
            _ => Invariant($"on a track of {Math.Round(course.TrackDeg.Value) % 360:000}° true"),
        };
        var unfixed = course.UnfixedSeconds switch
        {
            < 1 => "",
            < 120 => Invariant($"which came {course.UnfixedSeconds:0} s after the last fix, "),
            _ => Invariant($"which came {course.UnfixedSeconds / 60:0} min after the last fix, "),
        };
        var since = course.HasStoppedSince ? "the last fix" : "the last report";
        return Invariant($"The flight ended within {course.IntervalSeconds:0} s of {since}, {unfixed}")
            + $"from {HeightWords(course)} at {speed}, {direction}.";
    }

    private static string HeightWords(LastCourse course) =>
        course.AltitudeFt switch
        {
            null => Invariant($"an assumed {FlightRange.AssumedAltitudeFt:N0} ft"),
            { } feet when course.IsAltitudeAtMost => Invariant($"at most {Math.Round(feet / 100) * 100:N0} ft"),
            { } feet => Invariant($"{feet:N0} ft"),
        };

    private static IEnumerable<string> Doubts(TrackReading reading, Position latest)
    {
        var last = reading.LastKnown;
        if (last.Has(PositionMarks.Coarse))
        {
            yield return $"The last position is coarse: the aircraft was {HalfDegreeCell.Words} of it.";
        }

        if (reading.Stop == Stop.Frozen)
        {
            yield return "The position is frozen: the aircraft may be down there, or flying on without a fix.";
        }

        if (reading.ImpactSign is { } sign)
        {
            yield return sign.Words();
        }

        if (reading.BeforeJump is { } before)
        {
            yield return IsBridged(before, last)
                ? "The last position is a jump, so the area also covers the one before it."
                : $"The last position is a jump from {before.Point.ToDegreesMinutes()}, which the area leaves out.";
        }

        if (!last.IsFix || last.Has(PositionMarks.FutureTime))
        {
            yield return $"The last position is flagged {string.Join(", ", last.Flags.Names())}.";
        }

        if (reading.Unconfirmed is [var later, ..])
        {
            yield return $"A later, doubtful position at {later.Point.ToDegreesMinutes()} is left out.";
        }

        if (latest.Has(PositionMarks.NoFix) && !latest.Has(PositionMarks.Cancellation))
        {
            yield return Invariant($"The device was heard without a fix at {latest.OrderTime:HH:mm:ss}Z.");
        }
    }
}
