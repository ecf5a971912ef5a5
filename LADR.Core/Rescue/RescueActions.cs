using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;
using LADR.Core.Setup;

namespace LADR.Core.Rescue;

/// <summary>
/// The acts from alert to search. LADR records what people decide, and never decides for them. Each act is checked,
/// attributed, logged and audited in the writer's transaction, which also orders rival acts on different nodes.
/// </summary>
internal sealed record RescueActions(ActRunner Acts)
{
    /// <summary>The work as the person saw it. An act is then refused if the phase, the centre or the closure has changed.</summary>
    public RescueRecord? Seen { get; init; }

    public Task<Result> RecordPhaseAsync(Viewer viewer, Guid eventId, EmergencyPhase phase) =>
        RunAsync(viewer, eventId, EventAct.RecordPhase, act => Recording.Phase(act, phase));

    /// <param name="typed">Fields left out stay as they are. An empty value removes one.</param>
    /// <param name="source">The message that they were read from, if any. Its text is not kept.</param>
    public Task<Result> GiveFlightDetailsAsync(
        Viewer viewer,
        Guid eventId,
        IReadOnlyDictionary<FlightField, string> typed,
        AtsReading? source = null
    ) => RunAsync(viewer, eventId, EventAct.GiveFlightDetails, act => Recording.FlightDetails(act, typed, source));

    public Task<Result> TakeAsync(Viewer viewer, Guid eventId, string? reason = null) =>
        Acts.RunAsync(viewer, eventId, EventAct.Coordinate, act =>
            TakingAsync(act, recorded => Coordinating.Take(recorded, reason))
        );

    public Task<Result> OfferAsync(Viewer viewer, Guid eventId, string? nameOrId) =>
        RunAsync(viewer, eventId, EventAct.Coordinate, act => Coordinating.Offer(act, nameOrId));

    public Task<Result> EndOfferAsync(Viewer viewer, Guid eventId) =>
        RunAsync(viewer, eventId, EventAct.Coordinate, Coordinating.EndOffer);

    public Task<Result> CallInAsync(Viewer viewer, Guid eventId, string? nameOrId) =>
        RunAsync(viewer, eventId, EventAct.Coordinate, act => Coordinating.CallIn(act, nameOrId));

    public Task<Result> CarryOverAsync(Viewer viewer, Guid eventId, Guid previousId) =>
        Acts.RunAsync(viewer, eventId, EventAct.Coordinate, async act =>
        {
            var previous = await act.Batch.FindAsync(previousId);
            return Act.Refusal(act.Viewer, previous, EventAct.Coordinate, act.Batch.Roster)
                ?? await TakingAsync(act, recorded => Coordinating.CarryOver(recorded, previous!));
        });

    /// <param name="isConfirmed">Needed to close a confirmed distress as a false alert or an exercise.</param>
    public Task<Result> CloseAsync(
        Viewer viewer,
        Guid eventId,
        ClosureOutcome outcome,
        string? reason,
        bool isConfirmed = false
    ) => RunAsync(viewer, eventId, EventAct.Close, act => Closing.Close(act, outcome, reason, isConfirmed));

    public Task<Result> KeepOpenAsync(Viewer viewer, Guid eventId) =>
        RunAsync(viewer, eventId, EventAct.Close, Closing.KeepOpen);

    public Task<Result> ReopenAsync(Viewer viewer, Guid eventId, string? reason = null) =>
        RunAsync(viewer, eventId, EventAct.Close, act => Closing.Reopen(act, reason));

    /// <summary>A centre that takes an event plainly has it, so its escalation stops and a call-in is answered.</summary>
    private async Task<Result> TakingAsync(Act act, Func<RecordedAct, Result> rule)
    {
        var result = ChangedSinceSeen(act) ?? await act.ApplyAsync(rule);
        return result.IsDone ? EventActions.Acknowledge(act) : result;
    }

    private Task<Result> RunAsync(Viewer viewer, Guid eventId, EventAct kind, Func<RecordedAct, Result> rule) =>
        Acts.RunAsync(viewer, eventId, kind, act =>
            act.ApplyAsync(recorded => ChangedSinceSeen(act) ?? rule(recorded))
        );

    private Result? ChangedSinceSeen(Act act)
    {
        static (EmergencyPhase?, Guid?, Guid?, ClosureOutcome?) StateOf(RescueRecord work) =>
            (work.Phase?.Value, work.Coordinator?.OrganisationId, work.Offer?.ToId, work.Closure?.Outcome);
        var now = act.Event.Rescue;
        if (Seen is null || StateOf(Seen) == StateOf(now))
        {
            return null;
        }

        string?[] state =
        [
            now.Closure is { } closure ? $"it is closed ({closure.Outcome.Words()})" : null,
            now.Phase is { } phase
                ? $"{phase.By.Organisation} has recorded {phase.Value.CodeWord()}"
                : "no phase is recorded",
            $"{now.Coordinator?.Organisation ?? "no centre"} coordinates",
            now.Offer is { } offer ? $"it is offered to {offer.To}" : null,
        ];
        return Result.Conflict(
            $"Not done: {act.Event.WholeView.Label} has just changed. Now {string.Join(", ", state.OfType<string>())}. Check that, then try again."
        );
    }
}
