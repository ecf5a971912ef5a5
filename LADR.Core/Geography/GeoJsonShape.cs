using System.Text.Json.Nodes;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography;

/// <summary>Writes a shape that is already cut at 180°.</summary>
internal static class GeoJsonShape
{
    public const int Decimals = 6;

    public static JsonObject Of(Geometry shape)
    {
        var polygons = Polygons(shape)
            .Select(rings => new JsonArray([
                .. rings.Select(ring => new JsonArray([.. ring.Select(corner => Pair(corner.X, corner.Y))])),
            ]))
            .ToList();
        return polygons is [var only]
            ? new JsonObject { ["type"] = "Polygon", ["coordinates"] = only }
            : new JsonObject { ["type"] = "MultiPolygon", ["coordinates"] = new JsonArray([.. polygons]) };
    }

    /// <summary>The rings of each polygon in a text that <see cref="Of"/> wrote.</summary>
    public static IEnumerable<IEnumerable<Coordinate[]>> PolygonsIn(string geoJson)
    {
        var shape = JsonNode.Parse(geoJson)!;
        IEnumerable<JsonNode?> polygons =
            (string?)shape["type"] == "Polygon" ? [shape["coordinates"]] : shape["coordinates"]!.AsArray();
        return polygons.Select(rings =>
            rings!
                .AsArray()
                .Select(ring => ring!.AsArray().Select(at => new Coordinate((double)at![0]!, (double)at[1]!)).ToArray())
        );
    }

    /// <summary>Outer rings run anticlockwise and holes clockwise, as both GeoJSON and KML ask.</summary>
    public static IEnumerable<IEnumerable<Coordinate[]>> Polygons(Geometry shape) =>
        Rings
            .Of(shape)
            .Select(rings =>
                rings.Select((ring, index) => Orientation.IsCCW(ring) == (index == 0) ? ring : [.. ring.Reverse()])
            );

    public static JsonArray Pair(double longitude, double latitude) =>
        new(Math.Round(longitude, Decimals), Math.Round(latitude, Decimals));
}
