using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Search;

/// <summary>The one way from a case's plan to its areas, so that every screen, paper and file gives the same.</summary>
internal static class PlannedAreas
{
    public const int LongestDriftDays = 30;

    /// <summary>For a mark that gives no accuracy.</summary>
    private const double UsualAccuracyNm = 5;
    private const double SmallestRadiusNm = 0.5;

    /// <summary>A drift that follows the clock moves in steps, so that papers made together agree.</summary>
    private static readonly TimeSpan DriftStep = TimeSpan.FromMinutes(5);

    /// <summary>The area to search comes first: the drift if there is one, or else the datum's, or else the likely one.</summary>
    /// <param name="positions">The event's positions with their marks, in track order.</param>
    public static IReadOnlyList<SearchArea> Of(
        EventView view,
        IReadOnlyList<Position> positions,
        SearchPlan plan,
        DateTime now
    )
    {
        now = view.Rescue.Closure?.By.At ?? now;
        var (flight, later) = LaterBeacons.Split(positions);
        var fuel = Fuel.Of(view.Rescue.Flight);
        List<SearchArea> areas = [.. SearchAreas.Estimate(flight, now, fuel, plan.Assumed)];
        if (SearchAreas.Estimate(later, now) is [var beacon, ..])
        {
            const string Words =
                "Another beacon was heard here after the flight had ended. It may be in a raft, or at the wreck.";
            areas.Insert(
                Math.Min(1, areas.Count),
                beacon with
                {
                    Kind = SearchAreaKind.LaterBeacon,
                    Assumptions = Words,
                }
            );
        }

        if (plan.Datum is { } datum)
        {
            var own = Around(datum, view, flight, plan.Assumed, now).ToList();
            areas = [own[0], .. areas.Where(area => !own.Exists(other => other.Kind == area.Kind)), .. own.Skip(1)];
        }

        if (plan.Drifting is { } drifting && areas.Count > 0)
        {
            areas.Insert(0, Drifted(areas[0], StartOf(plan, positions)!.Value, plan, drifting, now));
        }

        return areas.ConvertAll(area =>
            area with
            {
                Assumptions = area.Assumptions + PlanWords.Provenance(area.Kind, plan),
            }
        );
    }

    /// <summary>The values that the estimate uses where an officer gives none. Null if no position gives a place.</summary>
    public static LastCourse? CourseOf(IReadOnlyList<Position> positions) =>
        SearchAreas.CourseOf(LaterBeacons.Split(positions).Flight);

    /// <summary>When the drift begins. Null if there is no place to start from.</summary>
    public static DateTime? StartOf(SearchPlan plan, IReadOnlyList<Position> positions) =>
        plan.Datum?.Time ?? CourseOf(positions)?.Last.LikelyTime;

    private static IEnumerable<SearchArea> Around(
        Datum datum,
        EventView view,
        IReadOnlyList<Position> flight,
        SearchAssumptions assumed,
        DateTime now
    )
    {
        var accuracyNm = Math.Max(SmallestRadiusNm, datum.AccuracyNm ?? UsualAccuracyNm);
        var words =
            $"{PlanWords.Of(datum)}, taken to be within {accuracyNm:0.#} NM{(datum.AccuracyNm is null ? ", since it gives no accuracy" : "")}.";
        if (datum.Kind != MarkKind.Radar)
        {
            return [Footprint.Circle(SearchAreaKind.Datum, words, datum.Point, accuracyNm)];
        }

        var known = SearchAreas.CourseOf(flight) is { IsAtRest: false } flown ? flown : null;
        var course = new LastCourse
        {
            Last = view.LastKnown with
            {
                Latitude = datum.Point.Latitude,
                Longitude = datum.Point.Longitude,
                OrderTime = datum.Time,
                AccuracyM = accuracyNm * Wgs84.MetresPerNm,
                Flags = PositionMarks.None,
            },
            IntervalSeconds = 60,
            SpeedKt = known?.SpeedKt,
            AltitudeFt = known?.AltitudeFt,
            TrackDeg = null,
        };
        return SearchAreas
            .FromRadar(course.With(assumed), now, Fuel.Of(view.Rescue.Flight), assumed)
            .Select(area => area with { Assumptions = $"{words} {area.Assumptions}" });
    }

    private static SearchArea Drifted(
        SearchArea start,
        DateTime from,
        SearchPlan plan,
        DriftObject drifting,
        DateTime now
    )
    {
        var wanted = plan.At ?? now.AddTicks(DriftStep.Ticks - (now.Ticks % DriftStep.Ticks));
        var to = Clock.Earlier(Clock.Later(from, wanted), from.AddDays(LongestDriftDays));
        var leeway = Leeway.Of(drifting);
        var area = Drift.Of(start, from, to, leeway, plan.Periods);
        var hours = (to - from).TotalHours;
        var origin = start.Title.ToLowerInvariant();
        var words = FormattableString.Invariant(
            $"Where a {leeway.Name} will be at {to:yyyy-MM-dd HH:mm}Z, at least 95 times in 100, after {hours:0.#} h adrift from the {origin}."
        );
        return area with { Assumptions = $"{words} {PlanWords.Weather(plan.Periods)}", At = to };
    }
}
