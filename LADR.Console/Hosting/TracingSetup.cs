using System.ComponentModel.DataAnnotations;
using LADR.Console.Api;
using LADR.Core.Setup;
using OpenTelemetry.Exporter;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace LADR.Console.Hosting;

[Settings("Ladr:Tracing", RefusesUnknownKeys = true)]
internal sealed record TracingSettings : IValidatableObject
{
    /// <summary>Where a collector takes traces by OTLP over HTTP.</summary>
    public string? Endpoint { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (
            Endpoint is not null
            && !(Uri.TryCreate(Endpoint, UriKind.Absolute, out var url) && url.Scheme is "http" or "https")
        )
        {
            yield return context.Wrong("Endpoint must be an address like http://collector:4318/v1/traces");
        }
    }
}

internal static class TracingSetup
{
    /// <summary>Only uploads are traced: the addresses of other requests can hold what a user searched for.</summary>
    public static void AddTracing(this IServiceCollection services, IConfiguration configuration)
    {
        if (configuration.ReadSettings<TracingSettings>().Endpoint is not { } endpoint)
        {
            return;
        }

        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("ladr"))
            .WithTracing(tracing =>
                tracing
                    .AddAspNetCoreInstrumentation(requests =>
                    {
                        requests.Filter = context =>
                            HttpMethods.IsPost(context.Request.Method) && context.Request.Path == MessageRoutes.Path;
                        requests.EnableAspNetCoreSignalRSupport = false;
                        requests.EnableRazorComponentsSupport = false;
                    })
                    .AddSource(Tracing.Source.Name)
                    .AddOtlpExporter(exporter =>
                    {
                        exporter.Endpoint = new Uri(endpoint);
                        exporter.Protocol = OtlpExportProtocol.HttpProtobuf;
                    })
            );
    }
}
