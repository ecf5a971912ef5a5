using System.Globalization;
using System.Text.Json;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>
/// Reads GeoJSON and TopoJSON, which differ only in how a ring is written. A geometry library's reader would refuse the
/// open and degenerate rings that the importer repairs.
/// </summary>
internal sealed class JsonFeatures
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly List<SourceFeature> features = [];
    private Coordinate[][]? arcs;
    private long corners;
    private long cornersInDegrees;
    private CoordinateSystem system = CoordinateSystem.Degrees;
    private string? layerName;

    public static List<SourceFeature> Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            var reader = new JsonFeatures();
            reader.ReadObject(document.RootElement);
            return reader.features;
        }
        catch (JsonException e)
        {
            throw new InvalidDataException(
                $"The JSON is broken or cut short at line {e.LineNumber + 1}, column {e.BytePositionInLine + 1}.",
                e
            );
        }
    }

    private void ReadObject(JsonElement element)
    {
        var outerSystem = system;
        var crs = Member(Member(element, "crs"), "properties");
        if (Text(Member(crs, "name")) is { } systemName)
        {
            system = CoordinateSystem.Named(systemName);
        }
        else if (Text(Member(crs, "code")) is { } code)
        {
            system = CoordinateSystem.Named($"EPSG:{code}");
        }

        switch (element.ValueKind == JsonValueKind.Array ? "list" : TypeOf(element))
        {
            case "list":
                Items(element, "features").ForEach(ReadObject);
                break;
            case "featurecollection":
                layerName = Text(Member(element, "name"));
                Items(Member(element, "features"), "features").ForEach(ReadObject);
                break;
            case "topology":
                ReadTopology(element);
                break;
            case "feature":
                ReadFeature(element, Member(element, "geometry"));
                break;
            case "":
                throw Malformed("an object with a \"type\", such as a FeatureCollection, a Feature or a Topology");
            default:
                ReadFeature(element, element);
                break;
        }

        system = outerSystem;
    }

    private void ReadTopology(JsonElement topology)
    {
        var transform = Member(topology, "transform");
        var quantised = transform.ValueKind == JsonValueKind.Object;
        var scale = quantised ? Corner(Member(transform, "scale")) : null;
        var origin = quantised ? Corner(Member(transform, "translate")) : null;
        arcs =
        [
            .. Items(Member(topology, "arcs"), "arcs")
                .Select(arc =>
                {
                    var line = Items(arc, "positions").ConvertAll(Corner);
                    var x = 0.0;
                    var y = 0.0;
                    for (var i = 0; quantised && i < line.Count; i++)
                    {
                        x = x + line[i].X;
                        y = y + line[i].Y;
                        line[i] = new Coordinate((x * scale!.X) + origin!.X, (y * scale.Y) + origin.Y);
                    }

                    return line.ToArray();
                }),
        ];

        foreach (var layer in Members(Member(topology, "objects")))
        {
            layerName = NameOf(layer);
            var shapes =
                TypeOf(layer.Value) == "geometrycollection"
                    ? Items(Member(layer.Value, "geometries"), "geometries")
                    : [layer.Value];
            shapes.ForEach(shape => ReadFeature(shape, shape));
        }
    }

    private void ReadFeature(JsonElement holder, JsonElement geometry)
    {
        var feature = new SourceFeature { Layer = layerName };
        foreach (var property in Members(Member(holder, "properties")))
        {
            feature.Add(
                NameOf(property),
                property.Value.ValueKind == JsonValueKind.True ? "yes" : Text(property.Value)
            );
        }

        feature.Add("id", Text(Member(holder, "id")));
        List<Coordinate[]> lines = [];
        ReadGeometry(geometry, feature, lines);
        feature.AddLines(lines);
        system.BringToDegrees(feature);
        ImportLimits.RequireCorners(cornersInDegrees += feature.Corners);
        features.Add(feature);
    }

    private void ReadGeometry(JsonElement geometry, SourceFeature feature, List<Coordinate[]> lines)
    {
        var content = Member(geometry, arcs is null ? "coordinates" : "arcs");
        switch (TypeOf(geometry))
        {
            case "polygon":
                feature.Polygons.Add(Polygon(content));
                break;
            case "multipolygon":
                feature.Polygons.AddRange(Items(content, "polygons").Select(Polygon));
                break;
            case "linestring":
                lines.Add(Line(content));
                break;
            case "multilinestring":
                lines.AddRange(Items(content, "lines").Select(Line));
                break;
            case "geometrycollection":
                Items(Member(geometry, "geometries"), "geometries").ForEach(part => ReadGeometry(part, feature, lines));
                break;
        }
    }

    private List<Coordinate[]> Polygon(JsonElement rings) => Items(rings, "rings").ConvertAll(Line);

    private Coordinate[] Line(JsonElement line) =>
        arcs is null ? [.. Items(line, "positions").Select(Corner)] : [.. Items(line, "arcs").SelectMany(Arc)];

    private IEnumerable<Coordinate> Arc(JsonElement reference)
    {
        if (
            reference.ValueKind != JsonValueKind.Number
            || !reference.TryGetInt32(out var index)
            || Math.Max(index, ~index) >= arcs!.Length
        )
        {
            throw Malformed("the number of one of the file's arcs");
        }

        // A small file can name one long arc very many times.
        var arc = arcs[Math.Max(index, ~index)];
        ImportLimits.RequireCorners(corners += arc.Length);
        return index < 0 ? Enumerable.Reverse(arc) : arc;
    }

    private Coordinate Corner(JsonElement position) =>
        position.ValueKind == JsonValueKind.Array && position.GetArrayLength() >= 2
            ? new Coordinate(Number(position[0]), Number(position[1]))
            : throw Malformed("a position such as [-21.68, 54.2]");

    private double Number(JsonElement value) =>
        double.TryParse(Text(value), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Malformed("a number in a position");

    private List<JsonElement> Items(JsonElement list, string what) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : throw Malformed($"a list of {what}");

    private InvalidDataException Malformed(string expected) =>
        new($"This is not valid GeoJSON or TopoJSON: at feature {features.Count + 1}, expected {expected}.");

    private static string TypeOf(JsonElement element) => Text(Member(element, "type"))?.Trim().ToLowerInvariant() ?? "";

    private static string? Text(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Number ? Unescaped(value, v => v.ToString()) : null;

    private static string NameOf(JsonProperty member) => Unescaped(member, m => m.Name);

    private static string Unescaped<T>(T json, Func<T, string> read)
    {
        try
        {
            return read(json);
        }
        catch (InvalidOperationException e)
        {
            throw new InvalidDataException(@"A name or text has half of a Unicode character, such as \ud800.", e);
        }
    }

    private static List<JsonProperty> Members(JsonElement element) =>
        element.ValueKind == JsonValueKind.Object ? [.. element.EnumerateObject()] : [];

    private static JsonElement Member(JsonElement element, string name) =>
        Members(element).Find(member => NameOf(member).Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
}
