using System.Buffers;
using System.Text.Json;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Simplify;

namespace LADR.Core.Geography;

/// <summary>Shapes from the map, and shapes for it. What is drawn is simplified; matching never uses it.</summary>
internal static class AreaShapes
{
    private const double ToleranceDeg = 0.005;
    private const int CircleCorners = 36;

    /// <summary>
    /// A drawn or posted polygon as a valid shape within ±180, on whichever copy of the world it lay.
    /// </summary>
    /// <exception cref="InvalidDataException">It is not in degrees, or encloses nothing.</exception>
    public static Geometry Normalise(Geometry drawn) => Normalise(Rings.Of(drawn));

    /// <summary>The same from the corners of one ring, which need not be closed.</summary>
    /// <exception cref="InvalidDataException">It is not in degrees, or encloses nothing.</exception>
    public static Geometry Normalise(IEnumerable<(double Latitude, double Longitude)> corners) =>
        Normalise([
            [
                [.. corners.Select(corner => new Coordinate(corner.Longitude, corner.Latitude))],
            ],
        ]);

    /// <summary>The shape with its 80 NM margin, to within about 2 NM.</summary>
    public static Geometry Buffer(Geometry shape)
    {
        var simple = DouglasPeuckerSimplifier.Simplify(shape, 4 * ToleranceDeg);
        var swept = new List<Geometry> { shape };
        foreach (var polygon in Plane.Polygons(shape).Where(polygon => !simple.Intersects(polygon)))
        {
            // An island too small to survive simplifying still has a margin.
            swept.Add(Sweep(polygon.Coordinate, polygon.Coordinate));
        }

        foreach (var line in Outline(simple).Geometries)
        {
            // Circles change shape with latitude, and quickly so near a pole.
            var polar = Math.Max(line.EnvelopeInternal.MaxY, -line.EnvelopeInternal.MinY) > 84;
            var corners = Densifier.Densify(line, polar ? 0.5 : 3).Coordinates;
            swept.AddRange(corners.Zip(corners.Skip(1), Sweep));
        }

        return Plane.Wrap(Plane.Union(swept));
    }

    /// <summary>
    /// The real boundary of a shape: not where it was cut along 180°, nor the edge of the map at a pole.
    /// </summary>
    public static MultiLineString Outline(Geometry shape)
    {
        var lines = new List<LineString>();
        var rings = Rings.Of(shape).SelectMany(polygon => polygon).ToList();
        var edges = rings.SelectMany(ring => ring.Zip(ring.Skip(1)));
        foreach (var ring in rings)
        {
            var from = 0;
            for (var i = 1; i <= ring.Length; i++)
            {
                if (i == ring.Length || OnSeam(ring[i - 1], ring[i]) || AtPole(ring[i - 1], ring[i]))
                {
                    if (i - from > 1)
                    {
                        lines.Add(Plane.Factory.CreateLineString(ring[from..i]));
                    }

                    from = i;
                }
            }
        }

        // Along 180° there is a boundary only where the shape does not go on at the other side.
        var seams = edges.Where(edge => OnSeam(edge.First, edge.Second)).ToList();
        foreach (var side in (double[])[-180, 180])
        {
            lines.AddRange(
                LineStringExtracter
                    .GetLines(Seam(side, side).Difference(Seam(-side, side)))
                    .Cast<LineString>()
                    .Where(line => line.Length > ToleranceDeg)
            );
        }

        return Plane.Factory.CreateMultiLineString([.. lines]);

        Geometry Seam(double side, double x) =>
            Plane.Factory.CreateMultiLineString([
                .. seams
                    .Where(edge => edge.First.X == side)
                    .Select(edge =>
                        Plane.Factory.CreateLineString([new(x, edge.First.Y), new Coordinate(x, edge.Second.Y)])
                    ),
            ]);
    }

    /// <summary>In its largest piece, since the middle of one cut at 180° is on the far side of the world.</summary>
    public static GeoPoint MiddleOf(Area area)
    {
        var inside = Plane.Polygons(area.Shape).MaxBy(SurfaceOf)!.InteriorPoint;
        return new GeoPoint(inside.Y, inside.X);
    }

    /// <summary>A FeatureCollection of outlines (MultiLineString), or of shapes to fill (MultiPolygon).</summary>
    public static byte[] ToGeoJson(IEnumerable<Area> areas, bool filled = false)
    {
        var output = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        foreach (var area in areas)
        {
            var label = MiddleOf(area);
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");

            // A drawn area's code is an ID, which means nothing on a map.
            json.WriteString("code", area.Key.Kind == AreaKind.Custom ? "" : area.Key.Code);
            json.WriteString("name", area.Name);
            json.WriteNumber("labelLat", Math.Round(label.Latitude, 3));
            json.WriteNumber("labelLon", Math.Round(label.Longitude, 3));
            json.WriteEndObject();
            WriteGeometry(json, area.Shape, filled);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return output.WrittenSpan.ToArray();
    }

    public static byte[] BuffersToGeoJson(IEnumerable<Area> areas, bool filled = false) =>
        ToGeoJson(areas.Select(area => area with { Shape = Buffer(area.Shape) }), filled);

    private static Geometry Normalise(IEnumerable<IReadOnlyList<Coordinate[]>> polygons) =>
        new Rings(_ => { }).ToShape(polygons) is { IsEmpty: false } shape
            ? shape
            : throw new InvalidDataException("The area encloses nothing. It needs three corners that are not in line.");

    private static bool OnSeam(Coordinate a, Coordinate b) => a.X == b.X && Math.Abs(a.X) == 180;

    private static bool AtPole(Coordinate a, Coordinate b) => a.Y == b.Y && Math.Abs(a.Y) == 90;

    private static double SurfaceOf(Polygon polygon) =>
        polygon.Area * Math.Cos(double.DegreesToRadians(polygon.EnvelopeInternal.Centre.Y));

    // What a circle of 80 NM covers as its centre moves along an edge.
    private static Geometry Sweep(Coordinate from, Coordinate to)
    {
        var first = Circle(from);
        var second = Circle(to);
        var poleNm = (90 - Math.Max(Math.Abs(from.Y), Math.Abs(to.Y))) * 60.3;
        return poleNm > AreaIndex.BufferNm + 1
            ? new ConvexHull([.. first, .. second], Plane.Factory).GetConvexHull()
            : new Rings(_ => { }).ToShape([
                [first],
                [second],
            ]);
    }

    private static Coordinate[] Circle(Coordinate centre) =>
        [
            .. Enumerable
                .Range(0, CircleCorners)
                .Select(i => new GeoPoint(centre.Y, 0).Towards((i + 0.5) * 360 / CircleCorners, AreaIndex.BufferNm))
                .Select(point => new Coordinate(centre.X + point.Longitude, point.Latitude)),
        ];

    private static void WriteGeometry(Utf8JsonWriter json, Geometry shape, bool filled)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", filled ? "MultiPolygon" : "MultiLineString");
        json.WriteStartArray("coordinates");
        if (filled)
        {
            // Nothing is left of an area that is smaller than the tolerance.
            var simple = DouglasPeuckerSimplifier.Simplify(shape, ToleranceDeg);
            foreach (var rings in Rings.Of(simple.IsEmpty ? shape : simple))
            {
                json.WriteStartArray();
                WriteLines(json, rings);
                json.WriteEndArray();
            }
        }
        else
        {
            WriteLines(
                json,
                Outline(shape)
                    .Geometries.Select(line => DouglasPeuckerLineSimplifier.Simplify(line.Coordinates, ToleranceDeg))
            );
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteLines(Utf8JsonWriter json, IEnumerable<Coordinate[]> lines)
    {
        foreach (var line in lines)
        {
            json.WriteStartArray();
            foreach (var corner in line)
            {
                json.WriteStartArray();
                json.WriteNumberValue(Math.Round(corner.X, 3));
                json.WriteNumberValue(Math.Round(corner.Y, 3));
                json.WriteEndArray();
            }

            json.WriteEndArray();
        }
    }
}
