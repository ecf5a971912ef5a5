using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;

namespace LADR.Core.Rescue;

/// <summary>Closing an event, keeping it open and reopening it by hand. Reports can also reopen it.</summary>
internal static class Closing
{
    /// <summary>Why closing it with this outcome needs a confirmation, as a sentence. Null if it needs none.</summary>
    public static string? WhyConfirm(ValidationState verdict, ClosureOutcome outcome) =>
        verdict.Value == EventValidation.Genuine && outcome is ClosureOutcome.FalseAlert or ClosureOutcome.Exercise
            ? $"{verdict.By?.Organisation ?? "The operator"} has confirmed that this distress is genuine."
            : null;

    public static Result Close(RecordedAct act, ClosureOutcome outcome, string? reason, bool isConfirmed)
    {
        if (EventActions.TextProblem(reason, "The reason") is { } problem)
        {
            return problem;
        }

        reason = reason!.Trim();
        var rescue = act.Event.Rescue;
        if (rescue.Closure?.Outcome == outcome && rescue.Closure.Reason == reason)
        {
            return Result.Done;
        }

        if (!isConfirmed && WhyConfirm(act.Event.Annotations.Validation, outcome) is { } why)
        {
            return Result.Conflict($"{why} To close it as \"{outcome.Words()}\" all the same, confirm that.");
        }

        var last = act.Event.Reading.LastKnown;
        var closure = new Closure(outcome, reason, act.Signed(), last.IsFix ? last.Point : null)
        {
            PlaceIsCoarse = last.Has(PositionMarks.Coarse),
        };
        act.Set(rescue with { Closure = closure, Offer = null });
        return act.Record(EventLogKind.Closed, $"Closed, {outcome.Words()}: {reason}");
    }

    /// <summary>Whether a case has been cancelled or called false, and its centre has yet to say what follows.</summary>
    public static bool AwaitsDecision(EventView view)
    {
        var calledFalseAt = view.IsMarkedFalse ? view.Validation.By?.At : null;
        var claimedAt = Clock.Later(calledFalseAt, view.Cancellations.Max(one => (DateTime?)one.ReceivedAt));
        return view.Rescue is { IsCase: true, IsClosed: false }
            && claimedAt is not null
            && !(view.Rescue.KeptOpenAt >= claimedAt);
    }

    public static Result KeepOpen(RecordedAct act)
    {
        if (!AwaitsDecision(act.Event.WholeView))
        {
            return Result.Done;
        }

        act.Set(act.Event.Rescue with { KeptOpenAt = act.Batch.Now });
        return act.Record(EventLogKind.KeptOpen, "The case stays open, and the work goes on.");
    }

    public static Result Reopen(RecordedAct act, string? reason)
    {
        if (EventActions.OptionalTextProblem(reason, "The reason") is { } problem)
        {
            return problem;
        }

        if (!act.Event.Rescue.IsClosed)
        {
            return Result.Done;
        }

        act.Set(act.Event.Rescue.Reopened());
        return act.Record(
            EventLogKind.Reopened,
            string.IsNullOrWhiteSpace(reason) ? "Reopened." : $"Reopened: {reason.Trim()}"
        );
    }
}
