using System.Xml.Linq;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using Coordinate = NetTopologySuite.Geometries.Coordinate;

namespace LADR.Core.Exports;

/// <summary>GML 3.2, as schemas/export/gml.xsd describes it. EPSG 4326 puts the latitude first.</summary>
internal static class GmlExport
{
    private static readonly XNamespace Gml = "http://www.opengis.net/gml/3.2";
    private static readonly XNamespace Ladr = "urn:ladr:export:1";

    public static byte[] Write(ExportedEvent e) =>
        XmlFile.Of(
            new XStreamingElement(
                Ladr + "FeatureCollection",
                new XAttribute(XNamespace.Xmlns + "ladr", Ladr),
                new XAttribute(XNamespace.Xmlns + "gml", Gml),
                Id($"event.{e.View.Id}"),
                new XElement(Gml + "name", e.Title),
                e.Positions.Select(
                    (p, i) =>
                        Member(
                            "Position",
                            $"position.{i + 1}",
                            p.Has(PositionMarks.NoFix) ? null : Point(p.Point, $"point.{i + 1}"),
                            Fields.OfPosition(e, p)
                        )
                ),
                TrackLine.Of(e.Positions) is { Count: > 0 } pieces
                    ? Member("Track", "track.1", Curves(pieces), Fields.OfTrack(e))
                    : null,
                e.Marks.Select(
                    (mark, i) =>
                        Member("Mark", $"mark.{i + 1}", Shape(mark, $"mark.{i + 1}.shape"), MarkExport.FieldsOf(mark))
                )
            )
        );

    private static XElement Member(string type, string id, XElement? geometry, Field[] fields)
    {
        geometry?.Add(new XAttribute("srsName", "urn:ogc:def:crs:EPSG::4326"));
        return new XElement(
            Ladr + "featureMember",
            new XElement(
                Ladr + type,
                Id(id),
                geometry is null ? null : new XElement(Ladr + "geometry", geometry),
                from field in fields
                let text = field.Text
                where text is not null
                select new XElement(Ladr + field.Name, text)
            )
        );
    }

    private static XElement Point(GeoPoint point, string id) =>
        new(Gml + "Point", Id(id), new XElement(Gml + "pos", Pair(point)));

    private static XElement Shape(CaseMark mark, string id)
    {
        static XElement Ring(Coordinate[] ring, int index) =>
            new(
                Gml + (index == 0 ? "exterior" : "interior"),
                new XElement(
                    Gml + "LinearRing",
                    new XElement(Gml + "posList", string.Join(' ', ring.Select(at => Pair(new GeoPoint(at.Y, at.X)))))
                )
            );
        return mark.Area is null
            ? Point(mark.Point, id)
            : new XElement(
                Gml + "MultiSurface",
                Id(id),
                GeoJsonShape
                    .PolygonsIn(mark.Area)
                    .Select(
                        (rings, i) =>
                            new XElement(
                                Gml + "surfaceMember",
                                new XElement(Gml + "Polygon", Id($"{id}.{i + 1}"), rings.Select(Ring))
                            )
                    )
            );
    }

    private static XElement Curves(List<List<GeoPoint>> pieces) =>
        new(
            Gml + "MultiCurve",
            Id("curves"),
            pieces.Select(
                (piece, i) =>
                    new XElement(
                        Gml + "curveMember",
                        new XElement(
                            Gml + "LineString",
                            Id($"curve.{i + 1}"),
                            new XElement(Gml + "posList", string.Join(' ', piece.Select(Pair)))
                        )
                    )
            )
        );

    private static XAttribute Id(string id) => new(Gml + "id", id);

    private static string Pair(GeoPoint point) => $"{XmlFile.Number(point.Latitude)} {XmlFile.Number(point.Longitude)}";
}
