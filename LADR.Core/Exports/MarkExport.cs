using System.Text.Json.Nodes;
using System.Xml.Linq;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Exports;

/// <summary>A case's marks in each format. None can be taken for a position that the aircraft sent.</summary>
internal static class MarkExport
{
    /// <summary>The names of a position's fields are avoided, so that a program that looks for those finds no mark.</summary>
    public static Field[] FieldsOf(CaseMark mark) =>
        [
            new("kind", "mark"),
            new("markKind", ApiNames.Of(mark.Kind)),
            new("markTime", mark.Time),
            new("accuracyNm", mark.AccuracyNm),
            new("text", SafeText.Line(mark.Text, FormChecks.LongestNote)),
            new("by", mark.Organisation),
            new("inDoubt", mark.IsInDoubt),
        ];

    public static JsonNode Geometry(CaseMark mark) =>
        mark.Area is { } area
            ? JsonNode.Parse(area)!
            : new JsonObject { ["type"] = "Point", ["coordinates"] = GeoJsonShape.Pair(mark.Longitude, mark.Latitude) };

    public static byte[] Csv(IEnumerable<CaseMark> marks)
    {
        static Field[] Row(CaseMark mark) =>
            [
                new("latitude", mark.Latitude),
                new("longitude", mark.Longitude),
                .. FieldsOf(mark)[1..],
                new("area", mark.Area),
            ];
        return CsvExport.Table(
            Row(new CaseMark()).Select(field => new Column(field.Name, typeof(string))),
            marks.Select(Row)
        );
    }

    public static IEnumerable<XElement> GpxWaypoints(XNamespace gpx, IEnumerable<CaseMark> marks) =>
        marks.Select(mark =>
            SearchAreaExport.GpxPoint(
                gpx + "wpt",
                mark.Point,
                new XElement(gpx + "time", TimeSyntax.Write(mark.Time)),
                new XElement(gpx + "name", Name(mark)),
                new XElement(gpx + "desc", Description(mark)),
                new XElement(gpx + "type", "mark")
            )
        );

    public static IEnumerable<XElement> GpxRoutes(XNamespace gpx, IEnumerable<CaseMark> marks) =>
        from mark in marks
        where mark.Area is not null
        from ring in GeoJsonShape.PolygonsIn(mark.Area!).SelectMany(rings => rings)
        select SearchAreaExport.GpxRoute(
            gpx,
            Name(mark),
            Description(mark),
            ring.Select(at => new GeoPoint(at.Y, at.X))
        );

    public static string Name(CaseMark mark) =>
        FormattableString.Invariant($"Mark: {mark.Kind.Title()} {mark.Time:MM-dd HH:mm}Z");

    private static string Description(CaseMark mark) =>
        SafeText
            .Line($"{mark.WordsAndText()} ({mark.Organisation})", 2 * FormChecks.LongestNote)
            .Replace('<', '‹')
            .Replace('>', '›');
}
