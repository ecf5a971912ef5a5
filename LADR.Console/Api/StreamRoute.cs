using System.Globalization;
using System.Text.Json;
using System.Threading.RateLimiting;
using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Events.Searching;
using LADR.Core.Exports;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;

namespace LADR.Console.Api;

/// <summary>Changed events, as server-sent events.</summary>
internal sealed class StreamRoute(
    StreamLimits limits,
    ChangedEvents changed,
    EventDocuments documents,
    Roster roster,
    IOptions<Microsoft.AspNetCore.Http.Json.JsonOptions> json,
    IHostApplicationLifetime lifetime,
    TimeProvider clock,
    ILogger<StreamRoute> log
) : IDisposable
{
    private readonly ConcurrencyLimiter all = new(new() { PermitLimit = limits.InAll });
    private readonly PartitionedRateLimiter<Guid> byOrganisation = PartitionedRateLimiter.Create(
        (Guid id) => RateLimitPartition.GetConcurrencyLimiter(id, _ => new() { PermitLimit = limits.PerOrganisation })
    );

    public static void Map(RouteGroupBuilder api) =>
        api.MapGet("/stream", Follow)
            .RequireAuthorization(Policies.Reader)
            .WithTags("Events")
            .WithName("streamEvents")
            .WithSummary("Follow events as they change");

    public void Dispose()
    {
        all.Dispose();
        byOrganisation.Dispose();
    }

    private static Task<IResult> Follow(
        [FromHeader(Name = "Last-Event-ID")] string? lastEventId,
        string? @operator,
        string? aircraft,
        string? fir,
        string? filter,
        HttpContext context,
        [FromServices] StreamRoute route
    ) => route.FollowAsync(context, EventQuery.Of(null, @operator, aircraft, fir, filter), NumberIn(lastEventId));

    private static long? NumberIn(string? lastEventId) =>
        string.IsNullOrEmpty(lastEventId) ? null
        : long.TryParse(lastEventId, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw QueryValues.Wrong("Last-Event-ID", lastEventId, "an id that this stream gave");

    private static async Task WriteAsync(HttpResponse response, string text, CancellationToken ct)
    {
        await response.WriteAsync(text, ct);
        await response.Body.FlushAsync(ct);
    }

    private async Task<IResult> FollowAsync(HttpContext context, EventQuery query, long? lastTaken)
    {
        var viewer = context.Viewer();
        var response = context.Response;
        var snapshot = roster.Current;
        var search = query.ToSearch(viewer, snapshot);
        using var own = byOrganisation.AttemptAcquire(viewer.OrganisationId);
        using var any = own.IsAcquired ? all.AttemptAcquire() : null;
        if (any is not { IsAcquired: true })
        {
            var limit = any is null
                ? $"{limits.PerOrganisation} for an organisation"
                : $"{limits.InAll} for this server";
            return Problems.TooMany(context, $"The limit of open streams is {limit}.", ChangedEvents.QuietFor);
        }

        using var end = CancellationTokenSource.CreateLinkedTokenSource(
            context.RequestAborted,
            lifetime.ApplicationStopping
        );
        var after = await changed.StartAsync(lastTaken, end.Token);
        (response.ContentType, response.Headers["X-Accel-Buffering"]) = ("text/event-stream", "no");
        try
        {
            // With an id from the start, a client that is cut off before any change still resumes from here.
            await WriteAsync(response, $"retry: 2000\nid: {after}\n\n", end.Token);
            await foreach (var changes in changed.FollowAsync(viewer, after, end.Token))
            {
                if (snapshot != roster.Current)
                {
                    search = query.ToSearch(viewer, snapshot = roster.Current);
                }

                await WriteAsync(response, await TextAsync(viewer, search, changes, end.Token), end.Token);
            }
        }
        catch (Exception cause) when (end.IsCancellationRequested || Problems.IsExpected(cause))
        {
            // The client learns the cause, such as a filter that has been deleted, when it connects again.
            log.LogDebug("A stream ended: {Cause}", cause.Message);
        }

        return Results.Empty;
    }

    private async Task<string> TextAsync(
        Viewer viewer,
        EventSearch search,
        List<NumberedChange> changes,
        CancellationToken ct
    )
    {
        var test = search.Test(clock.Now());
        var wanted = changes.FindAll(change => test(change.Event));
        if (wanted.Count == 0)
        {
            return ": current\n\n";
        }

        var events = await documents.OfAsync(viewer, wanted.ConvertAll(change => change.Event), ct);
        return string.Concat(
            wanted.Zip(events, (change, e) =>
                $"id: {change.Number}\ndata: {JsonSerializer.Serialize(e, json.Value.SerializerOptions)}\n\n"
            )
        );
    }
}
