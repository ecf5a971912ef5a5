using LADR.Console.Auth;
using LADR.Core.Events.Coordination;
using LADR.Core.Papers;
using LADR.Core.Rescue;
using static LADR.Console.Api.EventActionRoutes;
using Answer = Microsoft.AspNetCore.Http.HttpResults.Results<
    Microsoft.AspNetCore.Http.HttpResults.Ok<LADR.Console.Api.EventDocument>,
    Microsoft.AspNetCore.Http.HttpResults.NoContent,
    Microsoft.AspNetCore.Http.HttpResults.ProblemHttpResult
>;

namespace LADR.Console.Api;

internal sealed record PhaseRequest(EmergencyPhase Phase);

/// <param name="Reason">Needed only to take the event from another centre that has not offered it.</param>
internal sealed record CoordinationRequest(string? Reason = null);

/// <param name="To">An organisation's name or ID.</param>
internal sealed record OrganisationRequest(string To);

/// <param name="From">The earlier event of the same aircraft.</param>
internal sealed record CarryOverRequest(Guid From);

/// <param name="Confirm">Needed only to close a confirmed distress as a false alert or an exercise.</param>
internal sealed record ClosureRequest(ClosureOutcome Outcome, string? Reason = null, bool Confirm = false);

/// <param name="To">For a situation report, the names or IDs of the organisations to which LADR sends it.</param>
internal sealed record MessageRequest(CaseMessageKind Kind, string Text, IReadOnlyList<string>? To = null);

/// <summary>From alert to search. Each route answers with the event as it then is.</summary>
internal static class RescueRoutes
{
    public static void MapRescueRoutes(this RouteGroupBuilder api)
    {
        var one = api.MapGroup("/events/{id:guid}").WithTags("Search and rescue").RequireAuthorization(Policies.Reader);
        one.MapPut("/phase", RecordPhase).WithName("recordPhase").WithSummary("Record the emergency phase");
        one.MapFlightRoute();
        one.MapPost("/coordination", Take)
            .WithName("takeCoordination")
            .WithSummary("Take the event for your centre, or accept a handover")
            .ProducesProblem(StatusCodes.Status409Conflict);
        one.MapPost("/handovers", Offer).WithName("offerHandover").WithSummary("Offer the event to another centre");
        one.MapDelete("/handovers", EndOffer).WithName("endHandover").WithSummary("Withdraw or decline the offer");
        one.MapPost("/call-ins", CallIn).WithName("callIn").WithSummary("Call in an organisation that was not told");
        one.MapPost("/carry-over", CarryOver)
            .WithName("carryOver")
            .WithSummary("Take a restart, with the open work of the event before it");
        one.MapPost("/issued-messages", Issue)
            .WithName("issueMessage")
            .WithSummary("Issue a situation report, an ALR or a broadcast");
        one.MapPut("/closure", Close)
            .WithName("closeEvent")
            .WithSummary("Close with an outcome and a reason")
            .ProducesProblem(StatusCodes.Status409Conflict);
        one.MapDelete("/closure", Reopen).WithName("reopenEvent").WithSummary("Reopen a closed event");
    }

    private static Task<Answer> RecordPhase(Guid id, PhaseRequest body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.RecordPhaseAsync(context.Viewer(), id, body.Phase));

    private static Task<Answer> Take(Guid id, CoordinationRequest? body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.TakeAsync(context.Viewer(), id, body?.Reason));

    private static Task<Answer> Offer(Guid id, OrganisationRequest body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.OfferAsync(context.Viewer(), id, body.To));

    private static Task<Answer> EndOffer(Guid id, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.EndOfferAsync(context.Viewer(), id));

    private static Task<Answer> CallIn(Guid id, OrganisationRequest body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.CallInAsync(context.Viewer(), id, body.To));

    private static Task<Answer> CarryOver(Guid id, CarryOverRequest body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.CarryOverAsync(context.Viewer(), id, body.From));

    private static Task<Answer> Close(Guid id, ClosureRequest body, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.CloseAsync(context.Viewer(), id, body.Outcome, body.Reason, body.Confirm));

    private static Task<Answer> Issue(Guid id, MessageRequest body, HttpContext context, CaseMessages messages) =>
        AnswerAsync(context, id, messages.IssueAsync(context.Viewer(), id, body.Kind, body.Text, body.To ?? []));

    private static Task<Answer> Reopen(Guid id, string? reason, HttpContext context, RescueActions actions) =>
        AnswerAsync(context, id, actions.ReopenAsync(context.Viewer(), id, reason));
}
