using System.Diagnostics;
using System.Diagnostics.Metrics;
using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Sending;
using LADR.Core.Operations;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Http.HttpResults;
using OpenTelemetry;
using OpenTelemetry.Metrics;

namespace LADR.Console.Hosting;

/// <summary>The server's part in monitoring: heartbeats, response times, reports on SMS and /metrics.</summary>
internal static class OperationsHosting
{
    public const string HeartbeatPath = "/api/v1/heartbeat";

    public static void AddOperationsHosting(this IServiceCollection services) =>
        services
            .AddSingleton<BundledTowns>(ReferenceLayers.OpenBundledTowns)
            .AddSingleton<BundledAirports>(provider =>
                () => ReferenceLayers.ReadBundledAirports(provider.GetRequiredService<IWebHostEnvironment>())
            )
            .AddSingleton(provider => ExportMetrics(provider.GetRequiredService<Measurements>().Meter));

    /// <summary>
    /// Times the web services to their first byte. Strangers are left out: a flood of quick refusals would flatter it.
    /// </summary>
    public static void UseOperationsMeasurements(this WebApplication app)
    {
        var measurements = app.Services.GetRequiredService<Measurements>();
        app.Use(
            (context, next) =>
            {
                if (context.Request.Path.StartsWithSegments("/api") || context.Request.Path.StartsWithSegments("/ogc"))
                {
                    var started = Stopwatch.GetTimestamp();
                    context.Response.OnStarting(() =>
                    {
                        if (context.User.Identity?.IsAuthenticated == true)
                        {
                            measurements.Record(Measure.Response, Stopwatch.GetElapsedTime(started));
                        }

                        return Task.CompletedTask;
                    });
                }

                return next(context);
            }
        );
    }

    public static void MapOperations(this WebApplication app)
    {
        app.MapPost(HeartbeatPath, Beat)
            .RequireAuthorization(Policies.Caller)
            .WithTags("Messages")
            .WithName("sendHeartbeat")
            .WithSummary("Give a contributor's sign of life");
        app.MapGet(SmsChannel.ReportPath, TakeSmsReport).AllowAnonymous().ExcludeFromDescription();
        app.MapPost($"{VoiceChannel.CallbackPath}/{{id:guid}}/{{step}}", TakeCallReport)
            .AllowAnonymous()
            .DisableAntiforgery()
            .ExcludeFromDescription();
        app.MapPrometheusScrapingEndpoint("/metrics", app.Services.GetRequiredService<MeterProvider>(), null, null)
            .RequireAuthorization(Policies.Administrator);
    }

    /// <summary>Meters are found by name, and another server in this process has one of the same.</summary>
    private static MeterProvider ExportMetrics(Meter own) =>
        Sdk.CreateMeterProviderBuilder()
            .AddMeter(own.Name, "System.Runtime")
            .AddView(one => one.Meter.Name == own.Name && one.Meter != own ? MetricStreamConfiguration.Drop : null)
            .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0)
            .Build();

    // The token names one delivery, and only the gateway was given it.
    private static async Task<IResult> TakeSmsReport(
        string token,
        int status,
        Confirmations confirmations,
        CancellationToken ct
    ) => await confirmations.TakeKannelReportAsync(token, status, ct) ? Results.Ok() : Problems.NotFound("message");

    private static async Task<IResult> TakeCallReport(
        Guid id,
        string step,
        IFormCollection form,
        HttpRequest request,
        CallAnswers answers,
        CancellationToken ct
    )
    {
        var fields = form.ToDictionary(field => field.Key, field => $"{field.Value}");
        return await answers.TakeAsync(id, step, fields, $"{request.Headers["X-Twilio-Signature"]}", ct) is { } next
            ? Results.Text(next, "text/xml")
            : Problems.Of(403, "The request does not carry Twilio's signature.");
    }

    // Only a credential that could upload counts: a heartbeat vouches that a distress message would get through.
    private static Results<NoContent, ProblemHttpResult> Beat(
        HttpContext context,
        IntakePipeline intake,
        Heartbeats heartbeats
    )
    {
        var sender = context.Viewer();
        if (intake.Refusal(sender) is { } refusal)
        {
            return Problems.Of(403, refusal);
        }

        heartbeats.Beat(sender.OrganisationId);
        return TypedResults.NoContent();
    }
}
