using System.Text.Json.Nodes;
using LADR.Console.Api.OpenApi;
using LADR.Core.Events.Searching;
using LADR.Core.Exports;
using LADR.Core.Setup;

namespace LADR.Console.Api.Ogc;

/// <summary>
/// The layers' own OpenAPI 3.0 definition, which is the version that the standard names. QGIS and ArcGIS look in it for
/// the size of a page, under <c>components.parameters.limit</c>.
/// </summary>
internal static class OgcDefinition
{
    public const string MediaType = "application/vnd.oai.openapi+json;version=3.0";

    public static JsonObject Of(LadrSettings settings)
    {
        var landing = OgcDocuments.Landing(settings);
        return new JsonObject
        {
            ["openapi"] = "3.0.3",
            ["info"] = new JsonObject
            {
                ["title"] = landing.Title,
                ["description"] = landing.Description,
                ["version"] = "1",
            },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = $"{settings.PublicUrl}/ogc" }),
            ["security"] = new JsonArray(
                new JsonObject { ["basic"] = new JsonArray() },
                new JsonObject { ["bearer"] = new JsonArray() }
            ),
            ["paths"] = Paths(),
            ["components"] = new JsonObject
            {
                ["parameters"] = Parameters(),
                ["securitySchemes"] = new JsonObject
                {
                    ["basic"] = new JsonObject { ["type"] = "http", ["scheme"] = "basic" },
                    ["bearer"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
            },
        };
    }

    private static JsonObject Paths()
    {
        var paths = new JsonObject
        {
            ["/"] = Get("The landing page", OgcDocuments.Json),
            ["/api"] = Get("This definition", MediaType),
            ["/conformance"] = Get("The conformance classes", OgcDocuments.Json),
            ["/collections"] = Get("The layers", OgcDocuments.Json),
        };
        foreach (var layer in Layer.All)
        {
            var path = $"/collections/{layer.Id}";
            paths[path] = Get($"About the layer {layer.Id}", OgcDocuments.Json);
            paths[$"{path}/schema.xsd"] = Get($"The fields of the layer {layer.Id}", OgcDocuments.Xml);
            paths[$"{path}/items"] = Get(layer.Description, GeoJsonExport.MediaType, OgcQuery.Names);
            paths[$"{path}/items/{{featureId}}"] = Get("One feature", GeoJsonExport.MediaType, "featureId");
        }

        return paths;
    }

    private static JsonObject Get(string summary, string mediaType, params string[] parameters)
    {
        var references = parameters.Select(name => new JsonObject { ["$ref"] = $"#/components/parameters/{name}" });
        var responses = new JsonObject
        {
            ["200"] = Response(summary, mediaType),
            ["default"] = Response("What went wrong, as an RFC 9457 problem.", "application/problem+json"),
        };
        return new JsonObject
        {
            ["get"] = new JsonObject
            {
                ["summary"] = summary,
                ["parameters"] = new JsonArray([.. references]),
                ["responses"] = responses,
            },
        };
    }

    private static JsonObject Response(string description, string mediaType) =>
        new()
        {
            ["description"] = description,
            ["content"] = new JsonObject { [mediaType] = new JsonObject() },
        };

    private static JsonObject Parameters()
    {
        var parameters = new JsonObject
        {
            ["featureId"] = new JsonObject
            {
                ["name"] = "featureId",
                ["in"] = "path",
                ["required"] = true,
                ["schema"] = SchemaOf("featureId"),
            },
        };
        foreach (var name in OgcQuery.Names)
        {
            parameters[name] = new JsonObject
            {
                ["name"] = name,
                ["in"] = "query",
                ["description"] = OperationDetails.Parameters[name],
                ["required"] = false,
                ["style"] = "form",
                ["explode"] = false,
                ["schema"] = SchemaOf(name),
            };
        }

        return parameters;
    }

    private static JsonObject SchemaOf(string parameter) =>
        parameter switch
        {
            "limit" => Whole(1, EventSearch.LargestPage, QueryValues.Limit(null)),
            "offset" or "startindex" => Whole(0, OgcQuery.LargestOffset, 0),
            "bbox" => new()
            {
                ["type"] = "array",
                ["minItems"] = 4,
                ["maxItems"] = 6,
                ["items"] = new JsonObject { ["type"] = "number" },
            },
            _ => new() { ["type"] = "string" },
        };

    private static JsonObject Whole(int minimum, int maximum, int usual) =>
        new()
        {
            ["type"] = "integer",
            ["minimum"] = minimum,
            ["maximum"] = maximum,
            ["default"] = usual,
        };
}
