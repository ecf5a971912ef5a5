using System.Xml.Linq;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Exports;

/// <summary>GML 3.2, as schemas/export/gml.xsd describes it. EPSG 4326 puts the latitude first.</summary>
internal static class GmlExport
{
    private static readonly XNamespace Gml = "http://www.opengis.net/gml/3.2";
    private static readonly XNamespace Ladr = "urn:ladr:export:1";

    public static byte[] Write(ExportedEvent e) =>
        XmlFile.Of(
            new XElement(
                Ladr + "FeatureCollection",
                new XAttribute(XNamespace.Xmlns + "ladr", Ladr),
                new XAttribute(XNamespace.Xmlns + "gml", Gml),
                Id($"event.{e.View.Id}"),
                new XElement(Gml + "name", e.Title),
                e.Positions.Select(
                    (p, i) => Member("Position", $"position.{i + 1}", Point(p, i + 1), Fields.OfPosition(e, p))
                ),
                TrackLine.Of(e.Positions) is { Count: > 0 } pieces
                    ? Member("Track", "track.1", Curves(pieces), Fields.OfTrack(e))
                    : null
            )
        );

    private static XElement Member(string type, string id, XElement geometry, Field[] fields)
    {
        geometry.Add(new XAttribute("srsName", "urn:ogc:def:crs:EPSG::4326"));
        return new XElement(
            Ladr + "featureMember",
            new XElement(
                Ladr + type,
                Id(id),
                new XElement(Ladr + "geometry", geometry),
                from field in fields
                where field.Text is not null
                select new XElement(Ladr + field.Name, field.Text)
            )
        );
    }

    private static XElement Point(Position p, int number) =>
        new(Gml + "Point", Id($"point.{number}"), new XElement(Gml + "pos", Pair(p.Point)));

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
