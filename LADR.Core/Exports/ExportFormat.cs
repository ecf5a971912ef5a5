using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Messages.Xml;

namespace LADR.Core.Exports;

/// <param name="Name">The value of <c>?format=</c>, and the file's extension.</param>
internal sealed record ExportFormat(string Name, string Title, string MediaType, Func<ExportedEvent, byte[]> Write)
{
    public static ExportFormat Message { get; } =
        new("xml", "LADR Event Message", "application/xml", e => MessageOf(e, e.View.LastKnown));

    public static IReadOnlyList<ExportFormat> All { get; } =
    [
        new("geojson", "GeoJSON", GeoJsonExport.MediaType, GeoJsonExport.Write),
        Message,
        new("gml", "GML 3.2", "application/gml+xml", GmlExport.Write),
        new("kml", "KML", "application/vnd.google-earth.kml+xml", KmlExport.Write),
        new("gpx", "GPX", "application/gpx+xml", GpxExport.Write),
        new("csv", "CSV", "text/csv", CsvExport.Write),
    ];

    /// <summary>One position, with all that the event's reports together say of the aircraft.</summary>
    public static byte[] MessageOf(ExportedEvent e, Position position) =>
        EventMessage.Write(
            position.ToReport() with
            {
                Aircraft = e.View.Aircraft,
                Operator = e.View.Operator,
            },
            Guid.NewGuid(),
            position.ReceivedAt,
            e.Now
        );

    public string FileName(EventView view) => FileName(view, Name);

    public static string FileName(EventView view, string extension) =>
        $"ladr-{view.Label.Replace(' ', '-')}-{view.StartedAt:yyyyMMdd'T'HHmm}Z.{extension}";
}
