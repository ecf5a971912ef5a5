using LADR.Core.Events.Coordination;
using LADR.Core.Geography;

namespace LADR.Core.Rescue.Search;

/// <summary>Carries an area with wind and current, as a cloud of objects. docs/search-area.md gives the method and its limits.</summary>
internal static class Drift
{
    /// <summary>Standard deviations of the error in what an officer types.</summary>
    public const double WindErrorShare = 0.1;
    public const double WindErrorDeg = 10;
    public const double CurrentErrorKt = 0.1;
    public const double CurrentErrorShare = 0.1;

    private const int Objects = 4000;

    /// <summary>More than the 95% that is promised, since the cloud is only a sample.</summary>
    private const double HeldShare = 0.97;

    /// <summary>The sides of a <see cref="Footprint.Polygon"/>.</summary>
    private const int Directions = Footprint.Sides;

    private const double MPerSInAKnot = Wgs84.MetresPerNm / 3600;
    private const double LongestStepNm = 30;

    /// <summary>The same values always give the same area.</summary>
    public static SearchArea Of(
        SearchArea start,
        DateTime from,
        DateTime to,
        Leeway leeway,
        IReadOnlyList<DriftPeriod> periods
    )
    {
        var dice = new Random(1);
        var spans = Spans(periods, from, to);
        var cloud = StartsIn(start, dice).Take(Objects).Select(at => Carry(at, leeway, spans, dice)).ToList();
        var first = cloud.ConvertAll(at => Offset.Between(cloud[0], at));
        var middle = new Offset(first.Average(at => at.EastNm), first.Average(at => at.NorthNm)).From(cloud[0]);
        var offsets = cloud.ConvertAll(at => Offset.Between(middle, at));
        var axisDeg = LongAxisDeg(offsets);
        var held = WithoutOutliers(offsets, axisDeg);
        return Footprint.Polygon(SearchAreaKind.Drift, "", middle, axisDeg, bearingDeg =>
            held.Max(at => at.Along(bearingDeg))
        );
    }

    private static List<(DriftPeriod Period, double Hours)> Spans(
        IReadOnlyList<DriftPeriod> periods,
        DateTime from,
        DateTime to
    )
    {
        List<(DriftPeriod, double)> spans = [];
        foreach (var (index, period) in periods.Index())
        {
            var begins = index > 0 && period.From > from ? period.From.Value : from;
            var ends = index + 1 < periods.Count && periods[index + 1].From < to ? periods[index + 1].From!.Value : to;
            spans.Add((period, Math.Max(0, (ends - begins).TotalHours)));
        }

        return spans;
    }

    /// <summary>Places spread evenly over a convex area, by the triangles between its centre and its edge.</summary>
    private static IEnumerable<GeoPoint> StartsIn(SearchArea area, Random dice)
    {
        var edge = area.Edge.Select(point => Offset.Between(area.Centre, point)).ToList();
        var sums = new double[edge.Count - 1];
        for (var i = 0; i < sums.Length; i++)
        {
            var size = Math.Abs((edge[i].EastNm * edge[i + 1].NorthNm) - (edge[i].NorthNm * edge[i + 1].EastNm));
            sums[i] = size + (i == 0 ? 0 : sums[i - 1]);
        }

        while (true)
        {
            var found = Array.BinarySearch(sums, dice.NextDouble() * sums[^1]);
            var side = found < 0 ? ~found : found;
            var share = dice.NextDouble();
            var onEdge = (edge[side] * share) + (edge[side + 1] * (1 - share));
            yield return (onEdge * Math.Sqrt(dice.NextDouble())).From(area.Centre);
        }
    }

    /// <summary>An object keeps its own leeway and side throughout, and the typed values keep their errors.</summary>
    private static GeoPoint Carry(
        GeoPoint at,
        Leeway leeway,
        List<(DriftPeriod Period, double Hours)> spans,
        Random dice
    )
    {
        var downwind = Normal(dice);
        while (leeway.Downwind.SlopeAt(downwind) < 0)
        {
            downwind = Normal(dice);
        }

        var crosswind = Normal(dice);
        var sideDeg = dice.Next(2) == 0 ? 90 : -90;
        var windShare = Math.Max(0, 1 + (WindErrorShare * Normal(dice)));
        var windOffDeg = WindErrorDeg * Normal(dice);
        var currentError = new Offset(Normal(dice), Normal(dice));
        foreach (var (period, hours) in spans)
        {
            var wind = period.WindKt * windShare * MPerSInAKnot;
            var downwindDeg = period.WindFromDeg + windOffDeg + 180;
            var leewayCmPerS =
                Offset.Towards(downwindDeg, leeway.Downwind.CmPerS(wind, downwind))
                + Offset.Towards(downwindDeg + sideDeg, leeway.Crosswind.CmPerS(wind, crosswind));
            var knots =
                (leewayCmPerS * (0.01 / MPerSInAKnot))
                + Offset.Towards(period.CurrentToDeg, period.CurrentKt)
                + (currentError * double.Hypot(CurrentErrorKt, CurrentErrorShare * period.CurrentKt));
            at = Sail(at, knots * hours);
        }

        return at;
    }

    /// <summary>A steady wind keeps its true direction, so the path is a rhumb line and not a great circle.</summary>
    private static GeoPoint Sail(GeoPoint at, Offset way)
    {
        var steps = (int)Math.Ceiling(double.Hypot(way.EastNm, way.NorthNm) / LongestStepNm);
        for (var step = 0; step < steps; step++)
        {
            var middle = at.Latitude + (way.NorthNm / steps / 120);
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(middle));

            // The lengths of a degree on WGS 84.
            var north = at.Latitude + (way.NorthNm / steps / (59.705 + (0.605 * sin * sin)));
            var east = at.Longitude + (way.EastNm / steps / ((60.108 + (0.202 * sin * sin)) * Math.Max(cos, 1e-4)));
            at = new GeoPoint(Math.Clamp(north, -90, 90), Wgs84.WrapLongitude(east));
        }

        return at;
    }

    /// <summary>Leaves out the objects that are among the furthest in any direction.</summary>
    private static List<Offset> WithoutOutliers(List<Offset> cloud, double axisDeg)
    {
        var ranks = new int[cloud.Count];
        for (var direction = 0; direction < Directions; direction++)
        {
            var bearingDeg = axisDeg + (direction * 360.0 / Directions);
            var order = Enumerable.Range(0, cloud.Count).OrderBy(i => cloud[i].Along(bearingDeg));
            foreach (var (rank, i) in order.Index())
            {
                ranks[i] = Math.Max(ranks[i], rank);
            }
        }

        return
        [
            .. Enumerable
                .Range(0, cloud.Count)
                .OrderBy(i => ranks[i])
                .Take((int)(HeldShare * cloud.Count))
                .Select(i => cloud[i]),
        ];
    }

    private static double LongAxisDeg(List<Offset> cloud) =>
        double.RadiansToDegrees(
            Math.Atan2(
                2 * cloud.Sum(at => at.EastNm * at.NorthNm),
                cloud.Sum(at => (at.NorthNm * at.NorthNm) - (at.EastNm * at.EastNm))
            ) / 2
        );

    private static double Normal(Random dice) =>
        Math.Sqrt(-2 * Math.Log(1 - dice.NextDouble())) * double.CosPi(2 * dice.NextDouble());
}
