using System.Text.Json;
using System.Text.Json.Nodes;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Exports;

/// <summary>RFC 7946: a point for each position, and the track as a line.</summary>
internal static class GeoJsonExport
{
    public const string MediaType = "application/geo+json";

    public static byte[] Write(ExportedEvent e)
    {
        var track = TrackFeature(e);

        // Each position is written as it is made. A tree of them all takes far more time and memory than the file.
        var features = e
            .Positions.Select(p => PositionFeature(e, p))
            .Concat(track["geometry"] is null ? [] : [track])
            .Concat(e.SearchAreas.Select(SearchAreaExport.Feature))
            .Concat(
                e.Marks.Select(mark => Feature($"mark-{mark.Id}", MarkExport.Geometry(mark), MarkExport.FieldsOf(mark)))
            );
        return JsonSerializer.SerializeToUtf8Bytes(new { type = "FeatureCollection", features });
    }

    public static JsonObject Collection(IEnumerable<JsonObject> features) =>
        new() { ["type"] = "FeatureCollection", ["features"] = new JsonArray([.. features]) };

    public static JsonObject PositionFeature(ExportedEvent e, Position p) =>
        Feature(p.Id, PointOf(p), Fields.OfPosition(e, p));

    public static JsonObject EventFeature(ExportedEvent e) =>
        Feature(e.View.Id.ToString(), PointOf(e.View.LastKnown), Fields.OfEvent(e));

    /// <summary>Always of one geometry type, as a GIS layer must be, or none while there is only one place.</summary>
    public static JsonObject TrackFeature(ExportedEvent e)
    {
        JsonArray pieces = [.. TrackLine.Of(e.Positions).Select(piece => new JsonArray([.. piece.Select(Pair)]))];
        return Feature(
            e.View.Id.ToString(),
            pieces.Count == 0 ? null : Geometry("MultiLineString", pieces),
            Fields.OfTrack(e)
        );
    }

    private static JsonObject Feature(JsonNode id, JsonNode? geometry, Field[] fields) =>
        new()
        {
            ["type"] = "Feature",
            ["id"] = id,
            ["geometry"] = geometry,
            ["properties"] = new JsonObject(fields.Select(field => KeyValuePair.Create(field.Name, ValueOf(field)))),
        };

    /// <summary>A report with no fix has no geometry, so that no map puts it at 0, 0.</summary>
    private static JsonObject? PointOf(Position p) =>
        p.Has(PositionMarks.NoFix) ? null : Geometry("Point", Pair(p.Point));

    private static JsonObject Geometry(string type, JsonArray coordinates) =>
        new() { ["type"] = type, ["coordinates"] = coordinates };

    private static JsonArray Pair(GeoPoint point) => new(point.Longitude, point.Latitude);

    private static JsonNode? ValueOf(Field field) =>
        field.Value switch
        {
            // A GIS takes a column's type from the first rows, and after 450 would cut 450.5 down to a whole number.
            double number when double.IsInteger(number) && Math.Abs(number) < 1e15 => (decimal)number + 0.0m,
            double number => number,
            int count => count,
            bool truth => truth,
            _ => field.Text,
        };
}
