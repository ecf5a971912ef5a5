using System.Xml.Linq;
using LADR.Core.Files;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import.Aixm;

/// <param name="Shape">A curve or a point.</param>
/// <param name="BorderName">Set if the curve is a border, of which only a part is meant.</param>
internal sealed record LinkedShape(XElement Shape, string? BorderName);

/// <summary>GML surfaces and curves, as the aviation profile of GML defines them.</summary>
/// <param name="follow">Finds what a link names.</param>
internal sealed class GmlShapes(Func<XElement, LinkedShape> follow)
{
    private const int MaxNesting = 16;

    private readonly Edges edges = new();
    private readonly Dictionary<XElement, Border> borders = [];

    public Geometry Surface(XElement surface, Rings rings)
    {
        var polygons = new List<IReadOnlyList<Coordinate[]>>();
        foreach (var exterior in surface.Descendants("exterior"))
        {
            polygons.Add([.. exterior.Parent!.Elements("interior").Prepend(exterior).Select(Ring)]);
        }

        return polygons.Count > 0
            ? rings.ToShape(polygons)
            : throw new UnresolvedException("a part of it has no boundary");
    }

    private Coordinate[] Ring(XElement holder) => Boundary.Ring(Member(holder, depth: 0), edges);

    /// <summary>The stretches of the curve that an element holds or links to.</summary>
    private List<Stretch> Member(XElement member, int depth)
    {
        edges.Count(1);
        if (depth > MaxNesting)
        {
            throw new UnresolvedException("its curves are made from each other");
        }

        if (member.Elements().FirstOrDefault() is { } held)
        {
            return Curve(held, depth + 1);
        }

        var (curve, borderName) = follow(member);
        if (borderName is null)
        {
            return Curve(curve, depth + 1);
        }

        if (!borders.TryGetValue(curve, out var border))
        {
            border = borders[curve] = new Border(borderName, Line(Curve(curve, depth + 1), borderName));
        }

        return [new Stretch(null, border)];
    }

    private static List<GeoPoint> Line(List<Stretch> stretches, string borderName)
    {
        if (stretches.Exists(stretch => stretch.Path is null) || stretches.Sum(stretch => stretch.Path!.Count) < 2)
        {
            throw new UnresolvedException($"the border {ImportLimits.Tidy(borderName)} has no line of its own");
        }

        foreach (var (first, second) in stretches.Zip(stretches.Skip(1)))
        {
            Boundary.RequireJoined(first, second);
        }

        return [.. stretches.SelectMany(stretch => stretch.Path!)];
    }

    private List<Stretch> Curve(XElement curve, int depth)
    {
        switch (curve.Name.LocalName)
        {
            case "Ring" or "CompositeCurve":
                return [.. curve.Elements("curveMember").SelectMany(member => Member(member, depth))];
            case "Curve" or "ElevatedCurve":
                return [.. curve.Elements("segments").Elements().Select(Segment)];
            case "OrientableCurve":
                var stretches = curve.Elements("baseCurve").SelectMany(member => Member(member, depth)).ToList();
                if (curve.Attribute("orientation")?.Value == "-")
                {
                    stretches.Reverse();
                    stretches.ForEach(stretch => stretch.Path?.Reverse());
                }

                return stretches;
            default:
                return [Segment(curve)];
        }
    }

    private Stretch Segment(XElement segment) =>
        segment.Name.LocalName switch
        {
            "GeodesicString" or "Geodesic" => new(Joined(Points(segment), edges.Geodesic)),
            "LineStringSegment" or "LineString" or "LinearRing" => new(Linear(segment)),
            "ArcByCenterPoint" => ArcRoundCentre(segment),
            "CircleByCenterPoint" => new(Arcs.Circle(Points(segment)[0], RadiusOf(segment), edges)),
            "Arc" or "ArcString" or "Circle" => new(ArcsThroughPoints(segment)),
            var other => throw new UnresolvedException(
                $"it has an edge of the kind {ImportLimits.Tidy(other)}, which LADR does not draw"
            ),
        };

    private static List<GeoPoint> Joined(List<GeoPoint> corners, Action<List<GeoPoint>, GeoPoint> extend)
    {
        List<GeoPoint> path = [corners[0]];
        foreach (var corner in corners.Skip(1))
        {
            extend(path, corner);
        }

        return path;
    }

    /// <summary>Straight in its own system: a parallel in degrees, and a rhumb line in a Mercator projection.</summary>
    private List<GeoPoint> Linear(XElement segment)
    {
        var list = segment.Element("posList");
        var system = list is null ? null : GmlPositions.SystemOf(list);
        return system is { IsProjected: true }
            ? system.Trace(GmlPositions.Pairs(list!), edges)
            : Joined(Points(segment), edges.Straight);
    }

    private Stretch ArcRoundCentre(XElement arc)
    {
        var radius = RadiusOf(arc);
        var start = Angle(arc, "startAngle");
        var sweep = Angle(arc, "endAngle") - start;

        // Angles run from the first axis towards the second: from north to east, or from east to north.
        if (
            CoordinateSystem.IsLongitudeFirst(
                GmlPositions.SystemName(arc.Element("pos") ?? arc.Element("posList") ?? arc)
            )
        )
        {
            start = 90 - start;
            sweep = -sweep;
        }

        List<GeoPoint> path = [];
        edges.Arc(path, Points(arc)[0], radius, start, Math.Clamp(sweep, -360, 360));
        return new Stretch(path) { SlackNm = Stretch.SlackOfArc(radius) };
    }

    private List<GeoPoint> ArcsThroughPoints(XElement segment)
    {
        var points = Points(segment);
        if (points.Count < 3 || points.Count % 2 == 0)
        {
            throw new UnresolvedException($"its arc at {points[0].ToDegreesMinutes()} does not have three points");
        }

        List<GeoPoint> path = [];
        for (var i = 0; i + 2 < points.Count; i += 2)
        {
            path.AddRange(Arcs.Through(points[i], points[i + 1], points[i + 2], segment.Name == "Circle", edges));
        }

        return path;
    }

    private List<GeoPoint> Points(XElement segment)
    {
        var points = new List<GeoPoint>();
        foreach (var child in segment.Elements())
        {
            if (child.Name.LocalName is "pos" or "posList" or "coordinates")
            {
                points.AddRange(GmlPositions.Points(child));
            }
            else if (child.Name.LocalName is "pointProperty" or "pointRep")
            {
                var point = child.Elements().FirstOrDefault() ?? follow(child).Shape;
                points.AddRange(
                    GmlPositions.Points(
                        point.Element("pos") ?? throw new UnresolvedException("a point of it has no position")
                    )
                );
            }
        }

        return points.Count > 0 ? points : throw new UnresolvedException("an edge of it has no positions");
    }

    private static double RadiusOf(XElement arc) =>
        Arcs.RadiusNm(arc.Text("radius"), arc.Element("radius")?.Attribute("uom")?.Value);

    private static double Angle(XElement arc, string name)
    {
        var angle = Arcs.Number(arc.Text(name), "an arc's angle");
        var degrees = arc.Element(name)!.Attribute("uom")?.Value == "rad" ? double.RadiansToDegrees(angle) : angle;
        return Math.Abs(degrees) <= 720 ? degrees : throw new UnresolvedException($"an arc's angle is {degrees:G6}°");
    }
}
