using LADR.Core.Geography;
using NetTopologySuite.Geometries;

namespace LADR.Core.Rescue.Search;

/// <summary>Lays a circle or a polygon on the globe, also across 180° and over a pole.</summary>
internal static class Footprint
{
    /// <summary>A larger circle leaves out next to nothing of the Earth.</summary>
    public const double LargestRadiusNm = 10_000;

    private const double EarthRadiusNm = 3440.07;

    /// <summary>Few enough to read out, and within 3% of the size of a circle.</summary>
    public const int Sides = 12;
    private const int CirclePoints = 120;

    // A map joins points by lines that are straight in longitude and latitude, which bend more near a pole.
    private const double LongestStepDeg = 1;
    private const int MaxHalvings = 10;

    public static SearchArea Circle(SearchAreaKind kind, string assumptions, GeoPoint centre, double radiusNm)
    {
        radiusNm = Math.Min(radiusNm, LargestRadiusNm);
        var edge = Trace(CirclePoints, at => centre.Towards(at * 360 / CirclePoints, radiusNm));
        return new SearchArea
        {
            Kind = kind,
            Assumptions = assumptions,
            AreaNm2 = 2 * Math.PI * EarthRadiusNm * EarthRadiusNm * (1 - Math.Cos(radiusNm / EarthRadiusNm)),
            Centre = centre,
            RadiusNm = radiusNm,
            Corners = [.. Enumerable.Range(0, 4).Select(quarter => centre.Towards(quarter * 90, radiusNm))],
            Edge = edge,
            Shape = ShapeAround(centre, edge),
        };
    }

    /// <summary>The smallest polygon, with a side square to the track, that reaches so far in each direction.</summary>
    /// <param name="extentNm">How far the area must reach in a true direction from the origin.</param>
    public static SearchArea Polygon(
        SearchAreaKind kind,
        string assumptions,
        GeoPoint origin,
        double trackDeg,
        Func<double, double> extentNm
    )
    {
        const double stepDeg = 360.0 / Sides;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(stepDeg));
        var corners = new List<Offset>();
        for (var side = 0; side < Sides; side++)
        {
            // Where this side meets the next one clockwise.
            var facingDeg = trackDeg + (side * stepDeg);
            var outNm = extentNm(facingDeg);
            var alongNm = (extentNm(facingDeg + stepDeg) - (outNm * cos)) / sin;
            corners.Add(Offset.Towards(facingDeg, outNm) + Offset.Towards(facingDeg + 90, alongNm));
        }

        var flat = Plane.Factory.CreatePolygon([
            .. corners.Append(corners[0]).Select(corner => new Coordinate(corner.EastNm, corner.NorthNm)),
        ]);
        var edge = Trace(Sides, at => Between(corners, at).From(origin));
        return new SearchArea
        {
            Kind = kind,
            Assumptions = assumptions,
            AreaNm2 = flat.Area,
            Centre = new Offset(flat.Centroid.X, flat.Centroid.Y).From(origin),
            RadiusNm = null,
            Corners = [.. corners.Select(corner => corner.From(origin))],
            Edge = edge,
            Shape = ShapeAround(origin, edge),
        };
    }

    private static Offset Between(List<Offset> corners, double at)
    {
        var side = (int)at;
        var share = at - side;
        return (corners[side % Sides] * (1 - share)) + (corners[(side + 1) % Sides] * share);
    }

    /// <summary>A closed ring through <paramref name="pointAt"/> of 0 up to <paramref name="steps"/>.</summary>
    private static List<GeoPoint> Trace(int steps, Func<double, GeoPoint> pointAt)
    {
        List<GeoPoint> ring = [pointAt(0)];
        for (var step = 0; step < steps; step++)
        {
            Extend(step, step + 1, MaxHalvings);
        }

        ring[^1] = ring[0];
        return ring;

        void Extend(double from, double to, int halvings)
        {
            var next = pointAt(to);
            if (halvings == 0 || Math.Abs(Wgs84.WrapLongitude(next.Longitude - ring[^1].Longitude)) <= LongestStepDeg)
            {
                ring.Add(next);
                return;
            }

            var middle = (from + to) / 2;
            Extend(from, middle, halvings - 1);
            Extend(middle, to, halvings - 1);
        }
    }

    /// <summary>A ring parts the globe in two. The area is the part with the aircraft, even if that is the larger.</summary>
    private static Geometry ShapeAround(GeoPoint inside, List<GeoPoint> edge)
    {
        var shape = AreaShapes.Normalise(edge.Select(point => (point.Latitude, point.Longitude)));
        var holdsIt = shape.Covers(Plane.Factory.CreatePoint(new Coordinate(inside.Longitude, inside.Latitude)));
        return holdsIt ? shape : Plane.Factory.ToGeometry(new Envelope(-180, 180, -90, 90)).Difference(shape);
    }
}
