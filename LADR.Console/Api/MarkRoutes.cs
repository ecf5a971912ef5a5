using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LADR.Console.Auth;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Exports;
using LADR.Core.Geography;
using LADR.Core.Rescue.Marks;

namespace LADR.Console.Api;

/// <param name="Time">When the thing was there. Left out, it is now, or for a correction stays as it is.</param>
/// <param name="Area">A GeoJSON polygon, for a searched area, which needs no latitude or longitude.</param>
internal sealed record MarkRequest(
    MarkKind Kind,
    double? Latitude = null,
    double? Longitude = null,
    string? Time = null,
    double? AccuracyNm = null,
    string? Text = null,
    JsonElement? Area = null
);

/// <param name="By">The name of an organisation.</param>
/// <param name="InDoubt">It was added while this event was merged with another, and may be that aircraft's.</param>
internal sealed record MarkDocument(
    Guid Id,
    MarkKind Kind,
    double Latitude,
    double Longitude,
    DateTime Time,
    double? AccuracyNm,
    string Text,
    JsonNode? Area,
    string By,
    DateTime AddedAt,
    bool InDoubt
)
{
    public static MarkDocument Of(CaseMark mark) =>
        new(
            mark.Id,
            mark.Kind,
            mark.Latitude,
            mark.Longitude,
            mark.Time,
            mark.AccuracyNm,
            mark.Text,
            mark.Area is null ? null : JsonNode.Parse(mark.Area),
            mark.Organisation,
            mark.AddedAt,
            mark.IsInDoubt
        );
}

internal static class MarkRoutes
{
    public static void MapMarkRoutes(this RouteGroupBuilder api)
    {
        var marks = api.MapGroup("/events/{id:guid}/marks")
            .WithTags("Search and rescue")
            .RequireAuthorization(Policies.Reader);
        marks
            .MapGet("/", List)
            .WithName("listMarks")
            .WithSummary("List the marks on a case's map, oldest first")
            .Produces<ListDocument<MarkDocument>>();
        marks
            .MapPost("/", Add)
            .WithName("addMark")
            .WithSummary("Add a mark")
            .Produces<MarkDocument>(StatusCodes.Status201Created);
        marks
            .MapPut("/{markId:guid}", Correct)
            .WithName("correctMark")
            .WithSummary("Correct a mark")
            .Produces<MarkDocument>();
        marks
            .MapDelete("/{markId:guid}", Withdraw)
            .WithName("withdrawMark")
            .WithSummary("Withdraw a mark")
            .Produces(StatusCodes.Status204NoContent);
    }

    private static Task<IResult> List(
        Guid id,
        string? format,
        HttpContext context,
        EventQueries events,
        CancellationToken ct
    ) => EventRoutes.WithEventAsync(context, id, async view =>
        {
            var marks = await events.MarksAsync(view, ct);
            return FormatParameter.Choose(format, "json", "csv") switch
            {
                _ when !view.IsWhole => Problems.NotFound("marks"),
                "csv" => TypedResults.File(
                    MarkExport.Csv(marks),
                    "text/csv; charset=utf-8",
                    ExportFormat.FileName(view, "marks.csv")
                ),
                _ => TypedResults.Ok(new ListDocument<MarkDocument>([.. marks.Select(MarkDocument.Of)], null)),
            };
        });

    private static Task<IResult> Add(Guid id, MarkRequest body, HttpContext context, MarkActions actions) =>
        WithDraftAsync(body, async draft =>
        {
            var (result, mark) = await actions.AddAsync(context.Viewer(), id, draft);
            return result.IsDone
                ? TypedResults.Created($"{context.Request.Path.Value!.TrimEnd('/')}/{mark!.Id}", MarkDocument.Of(mark))
                : Problems.Of(result);
        });

    private static Task<IResult> Correct(
        Guid id,
        Guid markId,
        MarkRequest body,
        HttpContext context,
        MarkActions actions,
        EventQueries events
    ) => WithDraftAsync(body, async draft =>
        {
            if (await actions.CorrectAsync(context.Viewer(), id, markId, draft) is { IsDone: false } refusal)
            {
                return Problems.Of(refusal);
            }

            var marks = await events.FindAsync(context.Viewer(), id) is { } view ? await events.MarksAsync(view) : [];
            return marks.FirstOrDefault(mark => mark.Id == markId) is { } corrected
                ? TypedResults.Ok(MarkDocument.Of(corrected))
                : TypedResults.NoContent();
        });

    private static async Task<IResult> Withdraw(Guid id, Guid markId, HttpContext context, MarkActions actions) =>
        await actions.WithdrawAsync(context.Viewer(), id, markId) is { IsDone: false } refusal
            ? Problems.Of(refusal)
            : TypedResults.NoContent();

    private static async Task<IResult> WithDraftAsync(MarkRequest body, Func<MarkDraft, Task<IResult>> act)
    {
        GeoPoint? point = null;
        if (body is { Latitude: { } north, Longitude: { } east })
        {
            if (!GeoPoint.IsValid(north, east))
            {
                return Problems.Of(422, "The latitude must be from -90 to 90, and the longitude from -180 to 180.");
            }

            point = new GeoPoint(north, east);
        }

        MarkArea? area;
        try
        {
            area = body.Area is { ValueKind: not JsonValueKind.Null } json
                ? MarkArea.Read(Encoding.UTF8.GetBytes(json.GetRawText()))
                : null;
        }
        catch (InvalidDataException wrong)
        {
            return Problems.Of(422, $"The area cannot be used. {wrong.Message}");
        }

        return await act(
            new MarkDraft(body.Kind, point, QueryValues.Time("time", body.Time), body.AccuracyNm, body.Text)
            {
                Area = area,
            }
        );
    }
}
