using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import.Aixm;

/// <summary>
/// A part of a boundary: a path of its own, or a border to follow from the part before to the part after.
/// </summary>
internal sealed record Stretch(List<GeoPoint>? Path, Border? Border = null)
{
    /// <summary>How far its ends may be from those of its neighbours.</summary>
    public double SlackNm { get; init; } = Border.ToleranceNm;

    /// <summary>A published radius is rounded, so an arc misses its corners by more the larger it is.</summary>
    public static double SlackOfArc(double radiusNm) => Math.Max(Border.ToleranceNm, radiusNm / 25);
}

/// <summary>Joins stretches into a ring. Nothing is bridged or chosen that the file leaves open.</summary>
internal static class Boundary
{
    private const int MaxWays = 16;

    /// <exception cref="UnresolvedException">They do not make exactly one ring.</exception>
    public static Coordinate[] Ring(List<Stretch> stretches, Edges edges)
    {
        if (stretches is [{ Border.IsClosed: true } whole])
        {
            stretches = [new Stretch(whole.Border.Path)];
            edges.Count(whole.Border.Path.Count);
        }

        if (stretches is [] or [{ Border: not null }])
        {
            throw new UnresolvedException("its boundary does not close");
        }

        List<List<GeoPoint>> rings =
        [
            [],
        ];
        foreach (var (i, stretch) in stretches.Index())
        {
            var before = stretches[(i + stretches.Count - 1) % stretches.Count];
            var after = stretches[(i + 1) % stretches.Count];
            var ways = WaysAlong(stretch, before, after, edges);
            if (ways is [var only])
            {
                rings.ForEach(ring => ring.AddRange(only));
            }
            else
            {
                rings = [.. rings.SelectMany(ring => ways.Select(way => ring.Concat(way).ToList()))];
                edges.Count(rings.Sum(ring => ring.Count));
            }

            if (rings.Count > MaxWays)
            {
                throw EitherWay(stretches);
            }
        }

        var closed = rings.ConvertAll(Close);
        return (closed.Count == 1 ? closed : closed.FindAll(NeedsNoRepair)) is [var single]
            ? single
            : throw EitherWay(stretches);
    }

    /// <exception cref="UnresolvedException">One ends too far from where the next begins.</exception>
    public static void RequireJoined(Stretch first, Stretch second)
    {
        var gap = first.Path![^1].DistanceNmTo(second.Path![0]);
        if (gap > Math.Max(first.SlackNm, second.SlackNm))
        {
            throw new UnresolvedException(
                $"its boundary has a gap of {gap:0.0} NM at {first.Path[^1].ToDegreesMinutes()}"
            );
        }
    }

    private static List<List<GeoPoint>> WaysAlong(Stretch stretch, Stretch before, Stretch after, Edges edges)
    {
        if (stretch.Border is not { } border)
        {
            if (after.Path is not null)
            {
                RequireJoined(stretch, after);
            }

            return [stretch.Path!];
        }

        var from = before.Path?[^1] ?? before.Border!.JunctionWith(border);
        var to = after.Path?[0] ?? border.JunctionWith(after.Border!);
        var ways = border.Between(from, to);

        // Searching a long border is work too, however little of it is used.
        edges.Count(ways[0].Count + (border.Path.Count / 100));
        return ways;
    }

    private static Coordinate[] Close(List<GeoPoint> ring)
    {
        // Of several corners in a row at a pole, only the meridians of arrival and departure mean anything.
        bool AtPole(int i) => Math.Abs(ring[(i + ring.Count) % ring.Count].Latitude) == 90;

        var kept = ring.Where((_, i) => !(AtPole(i - 1) && AtPole(i) && AtPole(i + 1))).ToList();
        return Edges.ToCoordinates([.. kept, .. kept.Take(1)]);
    }

    private static bool NeedsNoRepair(Coordinate[] ring)
    {
        var crossesItself = false;
        var shape = new Rings(repair =>
            crossesItself |= repair.StartsWith("repaired", StringComparison.Ordinal)
        ).ToShape([
            [ring],
        ]);
        return !crossesItself && !shape.IsEmpty;
    }

    private static UnresolvedException EitherWay(List<Stretch> stretches) =>
        new(
            $"it could follow the border {stretches.Find(s => s.Border?.IsClosed == true)!.Border!.Name} either way round"
        );
}
