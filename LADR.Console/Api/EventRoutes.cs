using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Exports;
using LADR.Core.Exports.Features;

namespace LADR.Console.Api;

/// <summary>Reading events.</summary>
internal static class EventRoutes
{
    public static void MapEventRoutes(this RouteGroupBuilder api)
    {
        var events = api.MapGroup("/events").WithTags("Events").RequireAuthorization(Policies.Reader);
        events
            .MapGet("/", ListEvents)
            .WithName("listEvents")
            .WithSummary("List events, newest receipt first")
            .Produces<ListDocument<EventDocument>>();
        events
            .MapPost("/search", SearchEvents)
            .WithName("searchEvents")
            .WithSummary("List events in a polygon")
            .Produces<ListDocument<EventDocument>>();
        events
            .MapGet("/{id:guid}", GetEvent)
            .WithName("getEvent")
            .WithSummary("Get one event, in any format")
            .Produces<EventDocument>();
        events
            .MapGet("/{id:guid}/positions", ListPositions)
            .WithName("listPositions")
            .WithSummary("List an event's positions in time order")
            .Produces<ListDocument<PositionDocument>>();
        events
            .MapGet("/{id:guid}/log", ListLog)
            .WithName("listLog")
            .WithSummary("List what happened to an event, with its notes")
            .Produces<ListDocument<LogDocument>>();
    }

    private static Task<IResult> ListEvents(
        [AsParameters] EventQuery query,
        string? format,
        HttpContext context,
        Roster roster
    ) => PageAsync(context, query.ToSearch(context.Viewer(), roster.Current), query, format);

    private static async Task<IResult> SearchEvents(
        [AsParameters] EventQuery query,
        bool? buffer,
        string? format,
        HttpContext context,
        Roster roster
    )
    {
        var search = query.ToSearch(context.Viewer(), roster.Current);
        if (search.Box is not null)
        {
            throw new BadHttpRequestException("Give either a polygon or the parameter 'bbox', not both.");
        }

        var polygon = await RequestBody.ReadAsync(context.Request, CustomAreas.MaxBytes);
        try
        {
            search = search.Inside(polygon, buffered: buffer ?? true);
        }
        catch (InvalidDataException wrong)
        {
            throw new BadHttpRequestException($"The body is not an area. {wrong.Message}");
        }

        return await PageAsync(context, search, query, format);
    }

    private static Task<IResult> GetEvent(
        Guid id,
        string? format,
        int? position,
        HttpContext context,
        EventDocuments documents,
        CancellationToken ct
    ) =>
        WithEventAsync(context, id, async view =>
            await EventFormats.ExportAsync(context, view, format, position, ct)
            ?? TypedResults.Ok(await documents.OfAsync(context.Viewer(), view, ct))
        );

    private static Task<IResult> ListPositions(
        Guid id,
        int? limit,
        string? after,
        HttpContext context,
        EventQueries events,
        PageLinks links,
        CancellationToken ct
    ) => WithEventAsync(context, id, async view =>
        {
            var cursor = links.Read<PositionCursor>(after);
            var page = await events.PositionsAsync(context.Viewer(), view, cursor, QueryValues.Limit(limit), ct);
            return TypedResults.Ok(
                new ListDocument<PositionDocument>(
                    [.. page.Items.Select(PositionDocument.Of)],
                    links.Next(context.Request, page.Next)
                )
            );
        });

    private static Task<IResult> ListLog(Guid id, HttpContext context, EventQueries events, CancellationToken ct) =>
        WithEventAsync(context, id, async view =>
            TypedResults.Ok(
                new ListDocument<LogDocument>([.. (await events.LogAsync(view, ct)).Select(LogDocument.Of)], null)
            )
        );

    private static async Task<IResult> PageAsync(
        HttpContext context,
        EventSearch search,
        EventQuery query,
        string? format
    )
    {
        var isTable = FormatParameter.Choose(format, "json", "csv") == "csv";
        var services = context.RequestServices;
        var viewer = context.Viewer();
        var ct = context.RequestAborted;
        var links = services.GetRequiredService<PageLinks>();

        // A table has no place for the link to its next page, so it holds as much as it can.
        var limit = isTable ? query.Limit ?? EventSearch.LargestPage : search.Limit;
        search = search with { After = links.Read<EventCursor>(query.After), Limit = limit };
        var page = await services.GetRequiredService<EventQueries>().SearchAsync(viewer, search, ct);
        var next = links.Next(context.Request, page.Next);
        if (isTable)
        {
            if (next is not null)
            {
                context.Response.Headers.Link = $"<{next}>; rel=\"next\"";
            }

            var table = CsvExport.WriteList(page.Items.Select(services.GetRequiredService<FeatureQueries>().Describe));
            return TypedResults.File(table, "text/csv; charset=utf-8", "ladr-events.csv");
        }

        var items = await services.GetRequiredService<EventDocuments>().OfAsync(viewer, page.Items, ct);
        return TypedResults.Ok(new ListDocument<EventDocument>(items, next));
    }

    /// <summary>The ID of an absorbed event redirects, though not for good: the merge may be undone.</summary>
    public static async Task<IResult> WithEventAsync(
        HttpContext context,
        Guid id,
        Func<EventView, Task<IResult>> answer
    )
    {
        var request = context.Request;
        var events = context.RequestServices.GetRequiredService<EventQueries>();
        if (await events.FindAsync(context.Viewer(), id, context.RequestAborted) is not { } view)
        {
            return Problems.NotFound("event");
        }

        var path = request.Path.Value!.Replace($"{request.RouteValues["id"]}", $"{view.Id}", StringComparison.Ordinal);
        return view.Id == id
            ? await answer(view)
            : TypedResults.Redirect(request.PathBase + path + request.QueryString, preserveMethod: true);
    }
}
