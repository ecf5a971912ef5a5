using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace LADR.Console.Api.OpenApi;

/// <summary>The OpenAPI document, and a page that shows it with no internet.</summary>
internal static class ApiReference
{
    public const string KeyScheme = "key";

    public static void AddApiReference(this IServiceCollection services) =>
        services.AddOpenApi(openApi =>
            openApi
                .AddOperationTransformer<OperationDetails>()
                .AddSchemaTransformer(
                    (schema, context, _) =>
                    {
                        ListWords(schema, context.JsonTypeInfo.Type);
                        if (ApiExamples.Of(context.JsonTypeInfo) is { } example && context.JsonPropertyInfo is null)
                        {
                            schema.Examples = [example];
                        }

                        return Task.CompletedTask;
                    }
                )
                .AddDocumentTransformer(
                    (document, _, _) =>
                    {
                        Introduce(document);
                        return Task.CompletedTask;
                    }
                )
        );

    public static void MapApiReference(this WebApplication app)
    {
        app.MapOpenApi();
        app.MapScalarApiReference("/api-reference", (page, context) =>
        {
            // The page starts itself with one inline script.
            var nonce = Convert.ToHexString(System.Security.Cryptography.RandomNumberGenerator.GetBytes(16));
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy = $"{headers.ContentSecurityPolicy}".Replace(
                "script-src 'self'",
                $"script-src 'self' 'nonce-{nonce}'"
            );
            page.WithTitle("LADR API")
                .WithNonce(nonce)
                .DisableDefaultFonts()
                .DisableTelemetry()
                .DisableAgent()
                .DisableMcp()
                .HideDeveloperTools()
                .HideClientButton();
        });
    }

    /// <summary>The generator cannot see what <see cref="EnumWords"/> writes.</summary>
    private static void ListWords(OpenApiSchema schema, Type type)
    {
        var member = Nullable.GetUnderlyingType(type) ?? type;
        if (member.IsEnum)
        {
            schema.Enum = [.. EnumWords.Of(member).Select(word => JsonValue.Create(word))];
        }
    }

    private static void Introduce(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo
        {
            Title = "LADR",
            Version = "1",
            Description =
                "Upload and read the positions of aircraft in distress. Each reply holds only what the "
                + "caller's organisation may see. Times are UTC. What was not reported is null, never zero. "
                + "Errors are RFC 9457 problem documents.",
        };

        // The generated address would come from the request's Host header.
        document.Servers = [new OpenApiServer { Url = "/" }];
        document.AddComponent(
            KeyScheme,
            new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description =
                    "A key from your super user. It also works as the password of HTTP Basic. "
                    + "A registered client certificate works in its place.",
            }
        );
        document.AddComponent(OperationDetails.ProblemSchema, ApiExamples.Problem);
    }
}
