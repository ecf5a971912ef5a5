using NetTopologySuite.Geometries;

namespace LADR.Core.Geography;

/// <summary>One ring as short chords in space, under a tree of boxes that finds the part nearest to a point.</summary>
internal sealed class BoundaryTree
{
    // Edges are straight in longitude and latitude. A chord this short strays at most 15 m from its edge.
    private const double StepDeg = 0.25;
    private const int ChordsPerLeaf = 32;

    private readonly EarthCentred[] points;
    private readonly Node root;

    public BoundaryTree(LineString ring)
    {
        var corners = ring.CoordinateSequence;
        var dense = new List<EarthCentred>(corners.Count) { EarthCentred.Of(corners.GetY(0), corners.GetX(0)) };
        for (var i = 1; i < corners.Count; i++)
        {
            var x = corners.GetX(i - 1);
            var y = corners.GetY(i - 1);
            var east = corners.GetX(i) - x;
            var north = corners.GetY(i) - y;
            var steps = Math.Max(1, (int)Math.Ceiling(Math.Max(Math.Abs(east), Math.Abs(north)) / StepDeg));
            for (var step = 1; step <= steps; step++)
            {
                dense.Add(EarthCentred.Of(y + (north * step / steps), x + (east * step / steps)));
            }
        }

        points = [.. dense];
        root = Build(0, points.Length - 1);
    }

    public bool IsWithin(EarthCentred point, double metres) => IsWithin(root, point, metres * metres);

    public EarthCentred Nearest(EarthCentred point) => Nearest(root, point, points[0]);

    private bool IsWithin(Node node, EarthCentred point, double squared) =>
        node.SquaredDistanceTo(point) <= squared
        && (
            node.Halves is var (first, second)
                ? IsWithin(first, point, squared) || IsWithin(second, point, squared)
                : point.SquaredDistanceTo(Nearest(node, point, points[node.From])) <= squared
        );

    private EarthCentred Nearest(Node node, EarthCentred point, EarthCentred best)
    {
        if (node.SquaredDistanceTo(point) >= point.SquaredDistanceTo(best))
        {
            return best;
        }

        if (node.Halves is var (first, second))
        {
            return first.SquaredDistanceTo(point) <= second.SquaredDistanceTo(point)
                ? Nearest(second, point, Nearest(first, point, best))
                : Nearest(first, point, Nearest(second, point, best));
        }

        for (var i = node.From; i < node.To; i++)
        {
            var candidate = point.NearestOnSegment(points[i], points[i + 1]);
            if (point.SquaredDistanceTo(candidate) < point.SquaredDistanceTo(best))
            {
                best = candidate;
            }
        }

        return best;
    }

    private Node Build(int from, int to)
    {
        if (to - from > ChordsPerLeaf)
        {
            var first = Build(from, (from + to) / 2);
            var second = Build((from + to) / 2, to);
            return new Node(from, to, Least(first.Min, second.Min), Greatest(first.Max, second.Max), (first, second));
        }

        var min = points[from];
        var max = points[from];
        for (var i = from + 1; i <= to; i++)
        {
            min = Least(min, points[i]);
            max = Greatest(max, points[i]);
        }

        return new Node(from, to, min, max, null);
    }

    private static EarthCentred Least(EarthCentred a, EarthCentred b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    private static EarthCentred Greatest(EarthCentred a, EarthCentred b) =>
        new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    private sealed record Node(int From, int To, EarthCentred Min, EarthCentred Max, (Node, Node)? Halves)
    {
        public double SquaredDistanceTo(EarthCentred point) =>
            point.SquaredDistanceTo(Greatest(Min, Least(Max, point)));
    }
}
