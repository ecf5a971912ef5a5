using LADR.Console.Auth;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Setup;
using Answer = Microsoft.AspNetCore.Http.HttpResults.Results<
    Microsoft.AspNetCore.Http.HttpResults.Ok<LADR.Console.Api.EventDocument>,
    Microsoft.AspNetCore.Http.HttpResults.NoContent,
    Microsoft.AspNetCore.Http.HttpResults.ProblemHttpResult
>;

namespace LADR.Console.Api;

internal sealed record ValidationRequest(EventValidation Validation, string? Reason = null);

internal sealed record AnswerRequest(OperatorAnswer Answer, string? Reason = null);

internal sealed record NoteRequest(string Text);

internal sealed record IdentityRequest(IdentifierKind Kind, string Value);

/// <param name="EventId">The event to absorb.</param>
/// <param name="Reason">Needed only to merge events that cannot be one aircraft.</param>
internal sealed record MergeRequest(Guid EventId, string? Reason = null);

internal sealed record HoldRequest(string Reason);

/// <summary>What people add to events. Each route answers with the event as it then is.</summary>
internal static class EventActionRoutes
{
    public static void MapEventActionRoutes(this RouteGroupBuilder api)
    {
        var one = api.MapGroup("/events/{id:guid}").WithTags("Acting on events").RequireAuthorization(Policies.Reader);
        one.MapPut("/validation", Validate)
            .WithName("validateEvent")
            .WithSummary("Say whether the distress is genuine");
        one.MapPost("/answers", GiveAnswer)
            .WithName("answerEvent")
            .WithSummary("Answer as the operator, with or without a verdict");
        one.MapPost("/acknowledgements", Acknowledge)
            .WithName("acknowledgeEvent")
            .WithSummary("Acknowledge for your organisation");
        one.MapDelete("/acknowledgements", Unacknowledge)
            .WithName("withdrawAcknowledgement")
            .WithSummary("Withdraw your organisation's acknowledgement");
        one.MapDelete("/identity/{value}", RemoveIdentity)
            .WithName("removeIdentity")
            .WithSummary("Remove an identifier that was added by hand");
        one.MapPost("/notes", AddNote).WithName("addNote").WithSummary("Add a note to the event's log");
        one.MapPost("/identity", AddIdentity).WithName("addIdentity").WithSummary("Add an identifier by hand");
        one.MapPost("/merges", Merge)
            .WithName("mergeEvents")
            .WithSummary("Merge another event into this one")
            .ProducesProblem(StatusCodes.Status409Conflict);
        one.MapDelete("/merges/{absorbedId:guid}", UndoMerge).WithName("undoMerge").WithSummary("Undo a merge");
        one.MapPut("/hold", Hold).WithName("holdEvent").WithSummary("Hold for an investigation, beyond retention");
        one.MapDelete("/hold", ReleaseHold).WithName("releaseHold").WithSummary("Lift your organisation's hold");
    }

    private static Task<Answer> Validate(Guid id, ValidationRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.ValidateAsync(context.Viewer(), id, body.Validation, body.Reason));

    private static Task<Answer> GiveAnswer(Guid id, AnswerRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.AnswerAsync(context.Viewer(), id, body.Answer, body.Reason));

    private static Task<Answer> Acknowledge(Guid id, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.AcknowledgeAsync(context.Viewer(), id));

    private static Task<Answer> Unacknowledge(Guid id, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.WithdrawAcknowledgementAsync(context.Viewer(), id));

    private static Task<Answer> RemoveIdentity(Guid id, string value, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.RemoveIdentityAsync(context.Viewer(), id, value));

    private static Task<Answer> AddNote(Guid id, NoteRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.AddNoteAsync(context.Viewer(), id, body.Text));

    private static Task<Answer> AddIdentity(Guid id, IdentityRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.AddIdentityAsync(context.Viewer(), id, body.Kind, body.Value));

    private static Task<Answer> Merge(Guid id, MergeRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.MergeAsync(context.Viewer(), id, body.EventId, body.Reason));

    private static Task<Answer> UndoMerge(Guid id, Guid absorbedId, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.UndoMergeAsync(context.Viewer(), id, absorbedId));

    private static Task<Answer> Hold(Guid id, HoldRequest body, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.HoldAsync(context.Viewer(), id, body.Reason));

    private static Task<Answer> ReleaseHold(Guid id, HttpContext context, EventActions actions) =>
        AnswerAsync(context, id, actions.ReleaseHoldAsync(context.Viewer(), id));

    public static async Task<Answer> AnswerAsync(HttpContext context, Guid id, Task<Result> action)
    {
        if (await action is { IsDone: false } refusal)
        {
            return Problems.Of(refusal);
        }

        // Undoing a merge can take an event out of the sight of the one who undid it.
        var services = context.RequestServices;
        var viewer = context.Viewer();
        var ct = context.RequestAborted;
        return await services.GetRequiredService<EventQueries>().FindAsync(viewer, id, ct) is { } view
            ? TypedResults.Ok(await services.GetRequiredService<EventDocuments>().OfAsync(viewer, view, ct))
            : TypedResults.NoContent();
    }
}
