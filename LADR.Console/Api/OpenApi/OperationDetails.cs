using LADR.Core.Exports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace LADR.Console.Api.OpenApi;

/// <summary>
/// Adds what a route's signature does not say: its errors, its raw bodies and its parameters' meanings.
/// </summary>
internal sealed class OperationDetails : IOpenApiOperationTransformer
{
    public const string ProblemSchema = "Problem";

    public static readonly Dictionary<string, string> Parameters = new()
    {
        ["status"] = "Any of active, silent and cancelled, separated by commas.",
        ["operator"] = "Operator designators, separated by commas, such as MXA.",
        ["aircraft"] = "Any identifiers, separated by commas. Case, spaces and hyphens do not matter.",
        ["fir"] = "Events in or within 80 NM of these FIRs, such as EGGX,BIRD.",
        ["q"] = "The start of an identifier, or an operator or FIR designator, or several of one event.",
        ["bbox"] = "West,south,east,north in degrees. A west greater than the east lies across 180°.",
        ["from"] = "Events that went on until this time or later, in ISO 8601.",
        ["to"] = "Events that began at this time or earlier, in ISO 8601.",
        ["datetime"] = "A time, or two separated by a slash. Either end may be two dots.",
        ["filter"] = "The name or ID of one of your organisation's filters.",
        ["limit"] = "How many items a page holds.",
        ["after"] = "Where a page starts. Follow the next link, and do not build this yourself.",
        ["offset"] = "How many features to pass over. Unlike the next link, it can miss one while events change.",
        ["startindex"] = "Another name for offset.",
        ["buffer"] = "Whether events within 80 NM of the polygon count. They do unless this is false.",
        ["format"] = $"One of json, {string.Join(", ", ExportFormat.All.Select(format => format.Name))}.",
        ["f"] = "The encoding, which is always JSON.",
        ["position"] = "With format=xml, the number of the position to give. Without it, the last known.",
        ["outcome"] = "One of accepted, duplicate and quarantined.",
        ["reason"] = "Why the event is reopened, for its log.",
        ["collection"] = "One of events, positions and tracks.",
        ["Last-Event-ID"] = "The last id received. The stream resumes after it.",
    };

    public Task TransformAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        foreach (var parameter in operation.Parameters ?? [])
        {
            parameter.Description ??= Parameters.GetValueOrDefault(parameter.Name ?? "");
        }

        DescribeBodies(operation, operation.Responses ??= []);
        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        var isGuarded = metadata.OfType<IAuthorizeData>().Any() && !metadata.OfType<IAllowAnonymous>().Any();
        operation.Security = isGuarded ? [new() { [new(ApiReference.KeyScheme, context.Document)] = [] }] : [];
        foreach (var (status, meaning) in Errors(operation, isGuarded))
        {
            var problem = new OpenApiSchemaReference(ProblemSchema, context.Document);
            operation.Responses[$"{status}"] = new OpenApiResponse
            {
                Description = meaning,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/problem+json"] = new() { Schema = problem },
                },
            };
        }

        return Task.CompletedTask;
    }

    private static IEnumerable<(int Status, string Meaning)> Errors(OpenApiOperation operation, bool isGuarded)
    {
        bool Has(ParameterLocation place) => operation.Parameters?.Any(parameter => parameter.In == place) == true;
        (bool Applies, int Status, string Meaning)[] errors =
        [
            (
                Has(ParameterLocation.Query) || operation.RequestBody is not null,
                400,
                "A parameter or the body is wrong."
            ),
            (isGuarded, 401, "There is no key, or it is unknown or has ended."),
            (isGuarded, 403, "The caller's role or privileges do not allow this."),
            (Has(ParameterLocation.Path), 404, "It does not exist, or the caller may not see it."),
            (operation.RequestBody is not null, 413, "The body is over its limit. Nothing was stored."),
            (true, 429, "Too many requests. Nothing was stored; send again after Retry-After."),
            (isGuarded, 503, "The database is away. Nothing was stored; send again."),
        ];
        return errors.Where(error => error.Applies).Select(error => (error.Status, error.Meaning));
    }

    private static void OfferTable(OpenApiOperation operation, OpenApiResponses responses)
    {
        operation.Parameters!.Single(parameter => parameter.Name == "format").Description =
            "Either json or csv. A table holds 1,000 events unless limit is given, "
            + "and its Link header names the next page.";
        Offer(responses, "200", "The events.", "text/csv");
    }

    private static void DescribeBodies(OpenApiOperation operation, OpenApiResponses responses)
    {
        switch (operation.OperationId)
        {
            case "uploadMessage":
                operation.RequestBody = Body(
                    "Up to 256 KiB: JSON, or either official XML message. The schemas are under /schemas/.",
                    new() { ["application/json"] = ApiExamples.Upload, ["application/xml"] = new() }
                );
                Offer(responses, "201", "Accepted and durably stored.", "application/xml");
                Offer(
                    responses,
                    "409",
                    "A duplicate of a message that is stored. Do not send it again.",
                    "application/xml"
                );
                Offer(responses, "422", "Quarantined: kept, with every error listed.", "application/xml");
                break;
            case "listEvents":
                OfferTable(operation, responses);
                break;
            case "searchEvents":
                OfferTable(operation, responses);
                operation.RequestBody = Body(
                    "A GeoJSON polygon.",
                    new() { ["application/geo+json"] = ApiExamples.Area }
                );
                break;
            case "getEvent":
                Offer(responses, "200", "The event.", [.. ExportFormat.All.Select(format => format.MediaType)]);
                Offer(responses, "307", "It was merged. Location names the event that it is now part of.");
                break;
            case "streamEvents":
                Offer(responses, "200", "Server-sent events, each a changed event as JSON.", "text/event-stream");
                break;
            case "getMonthlyReport":
                Offer(responses, "200", "The report.", "text/csv");
                break;
            case "getRawMessage":
                Offer(responses, "200", "The bytes as they were received.", "application/octet-stream");
                break;
            case "listFeatures" or "getFeature":
                Offer(responses, "200", "GeoJSON, with links.", GeoJsonExport.MediaType);
                break;
        }
    }

    private static OpenApiRequestBody Body(string description, Dictionary<string, OpenApiMediaType> content) =>
        new()
        {
            Required = true,
            Description = description,
            Content = content,
        };

    private static void Offer(OpenApiResponses responses, string status, string meaning, params string[] mediaTypes)
    {
        var content = responses.GetValueOrDefault(status)?.Content ?? new Dictionary<string, OpenApiMediaType>();
        foreach (var mediaType in mediaTypes)
        {
            content[mediaType] = new OpenApiMediaType();
        }

        responses[status] = new OpenApiResponse { Description = meaning, Content = content };
    }
}
