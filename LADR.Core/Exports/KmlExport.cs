using System.Xml.Linq;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Exports;

/// <summary>KML 2.2, on the ground: a folder of positions with the last known marked, and one with the track.</summary>
internal static class KmlExport
{
    private const string Red = "ff2020e0";
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static byte[] Write(ExportedEvent e) =>
        XmlFile.Of(
            Streamed(
                "kml",
                Streamed(
                    "Document",
                    Element("name", e.Title),
                    Style("last-known", Element("IconStyle", Element("color", Red), Element("scale", 1.3))),
                    Style(
                        "position",
                        Element("IconStyle", Element("scale", 0.5)),
                        Element("LabelStyle", Element("scale", 0))
                    ),
                    Style("track", Element("LineStyle", Element("color", Red), Element("width", 3))),
                    Streamed("Folder", Element("name", "Positions"), e.Positions.Select(p => Point(e, p))),
                    TrackLine.Of(e.Positions) is { Count: > 0 } pieces
                        ? Element("Folder", Element("name", "Track"), Line(e, pieces))
                        : null,
                    SearchAreaExport.KmlFolder(Kml, e.SearchAreas),
                    e.Marks.Count > 0 ? Element("Folder", Element("name", "Marks"), e.Marks.Select(Mark)) : null
                )
            )
        );

    private static XElement Point(ExportedEvent e, Position p)
    {
        var time = TimeSyntax.Write(p.Time);
        var name = string.Join(' ', [e.IsLastKnown(p) ? $"{e.Title} last known {time}" : time, .. p.Flags.Names()]);
        return Element(
            "Placemark",
            Element("name", name),
            Element("TimeStamp", Element("when", time)),
            Element("styleUrl", e.IsLastKnown(p) ? "#last-known" : "#position"),
            Data(Fields.OfPosition(e, p)),
            p.Has(PositionMarks.NoFix) ? null : Element("Point", Coordinates([p.Point]))
        );
    }

    private static XElement Mark(CaseMark mark) =>
        Element(
            "Placemark",
            Element("name", MarkExport.Name(mark)),
            Element("Style", Element("PolyStyle", Element("color", "30808080"))),
            Data(MarkExport.FieldsOf(mark)),
            mark.Area is { } area
                ? SearchAreaExport.KmlShape(Kml, GeoJsonShape.PolygonsIn(area))
                : Element("Point", Coordinates([mark.Point]))
        );

    private static XElement Line(ExportedEvent e, List<List<GeoPoint>> pieces) =>
        Element(
            "Placemark",
            Element("name", e.Title),
            Element("styleUrl", "#track"),
            Data(Fields.OfTrack(e)),
            Element(
                "MultiGeometry",
                pieces.Select(p => Element("LineString", Element("tessellate", 1), Coordinates(p)))
            )
        );

    // Viewers put these values into a balloon's HTML, where a contributor's text must stay text.
    private static XElement Data(Field[] fields) =>
        Element(
            "ExtendedData",
            from field in fields
            let text = field.Text?.Replace('<', '‹').Replace('>', '›')
            where text is not null
            select Element("Data", new XAttribute("name", field.Name), Element("value", text))
        );

    private static XElement Coordinates(List<GeoPoint> points) =>
        Element(
            "coordinates",
            string.Join(' ', points.Select(p => $"{XmlFile.Number(p.Longitude)},{XmlFile.Number(p.Latitude)}"))
        );

    private static XElement Style(string id, params XElement[] parts) =>
        Element("Style", new XAttribute("id", id), parts);

    private static XStreamingElement Streamed(string name, params object?[] content) => new(Kml + name, content);

    private static XElement Element(string name, params object?[] content) => new(Kml + name, content);
}
