using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Tracks;
using LADR.Core.Setup;

namespace LADR.Core.Events.Claims;

/// <summary>An operator's word on whether a distress is genuine.</summary>
internal static class Verdicts
{
    /// <summary>Any operator that a report names may confirm a distress. Only the one that most name may call it false.</summary>
    public static IReadOnlyList<OperatorAnswer> OpenTo(Organisation organisation, EventView view) =>
        view.Votes.MostName(organisation)
            ?
            [
                OperatorAnswer.Genuine,
                OperatorAnswer.Checking,
                OperatorAnswer.FalseActivation,
                OperatorAnswer.NotOurAircraft,
                OperatorAnswer.Undetermined,
            ]
            : [OperatorAnswer.Genuine, OperatorAnswer.NotOurAircraft];

    /// <summary>A centre has closed it as no real distress, which the operator can contradict by confirming it again.</summary>
    public static bool IsClosedAsUnreal(RescueRecord rescue) =>
        rescue.Closure?.Outcome is ClosureOutcome.FalseAlert or ClosureOutcome.Exercise;

    public static Result Answer(RecordedAct act, OperatorAnswer answer, string? reason)
    {
        var e = act.Event;
        var organisation = act.Viewer.Organisation;
        var verdict = e.Annotations.Validation;
        var isOwnVerdict = verdict.By?.OrganisationId == organisation.Id;
        if (answer == OperatorAnswer.FalseActivation && !e.WholeView.Votes.MostName(organisation))
        {
            // It knows only that its own aircraft is safe.
            answer = OperatorAnswer.NotOurAircraft;
        }

        var withdraws = answer == OperatorAnswer.Undetermined && isOwnVerdict;
        if (!withdraws && !OpenTo(organisation, e.WholeView).Contains(answer))
        {
            return Result.Forbidden(
                "Most reports do not name you as the operator. You may confirm the distress, or say that it is not your aircraft."
            );
        }

        if (answer is OperatorAnswer.Checking or OperatorAnswer.NotOurAircraft)
        {
            return Remark(act, answer, reason, isOwnVerdict);
        }

        var value = (EventValidation)answer;
        var hasRemarked = e.Annotations.Remarks.Any(remark => remark.By.OrganisationId == organisation.Id);
        var reopens = value == EventValidation.Genuine && IsClosedAsUnreal(e.Rescue);
        if (verdict.Value == value && !hasRemarked && !reopens)
        {
            return Result.Done;
        }

        if (verdict.Value != value && AnothersConfirmation(act) is { } by)
        {
            return Result.Forbidden(
                $"{by.Organisation} confirmed this distress as genuine, and only it may change that."
            );
        }

        act.Batch.Annotate(e, notes => notes with { Remarks = [.. OthersRemarks(act)] });
        var result = act.Record(EventLogKind.Validated, Sentence(answer, reason));
        Give(act, value, reason);
        return result;
    }

    /// <summary>In a merge, genuine wins and undetermined comes next.</summary>
    public static ValidationState OfMerged(ValidationState mine, ValidationState theirs)
    {
        var theirsWins =
            mine.Value != theirs.Value
            && (theirs.Value == EventValidation.Genuine || mine.Value == EventValidation.FalseActivation);
        return theirsWins ? theirs with { Version = Math.Max(mine.Version, theirs.Version) + 1 } : mine;
    }

    /// <summary>A false verdict holds only while most reports name its author.</summary>
    public static bool HasLostItsMajority(DistressEvent e, RosterSnapshot roster) =>
        e.Annotations.Validation is { Value: EventValidation.FalseActivation, By: { } by }
        && roster.Organisations.GetValueOrDefault(by.OrganisationId) is { } author
        && !new OperatorVotes(e.Parts).MostName(author);

    private static Result Remark(RecordedAct act, OperatorAnswer answer, string? reason, bool isOwnVerdict)
    {
        var notes = act.Event.Annotations;
        var own = notes.Remarks.FirstOrDefault(remark => remark.By.OrganisationId == act.Viewer.OrganisationId);
        if (own?.Answer == answer && own.Reason == reason)
        {
            return Result.Done;
        }

        var remark = new OperatorRemark(answer, reason, act.Signed());
        act.Batch.Annotate(act.Event, _ => notes with { Remarks = [.. OthersRemarks(act), remark] });
        var result = act.Record(EventLogKind.OperatorAnswered, Sentence(answer, reason));

        // It no longer vouches for its own false verdict. Checking takes nothing away from a confirmation.
        var takesBack =
            notes.Validation.Value == EventValidation.FalseActivation || answer == OperatorAnswer.NotOurAircraft;
        if (isOwnVerdict && takesBack && notes.Validation.Value != EventValidation.Undetermined)
        {
            Give(act, EventValidation.Undetermined, reason: null);
        }

        return result;
    }

    private static void Give(RecordedAct act, EventValidation value, string? reason)
    {
        var e = act.Event;
        var before = StandDown.Of(e);
        var verdict = e.Annotations.Validation.Becomes(value, act.Signed()) with { Reason = reason };
        act.Batch.Annotate(e, notes => notes with { Validation = verdict });
        if (value == EventValidation.Genuine && IsClosedAsUnreal(e.Rescue))
        {
            act.Batch.Reopen(e, "The operator says that the distress is genuine");
        }

        before.AlertIfOverturned(act.Batch, e);
    }

    /// <summary>Where reports name two operators, the one whose aircraft it is not must not talk the other down.</summary>
    private static Attribution? AnothersConfirmation(RecordedAct act)
    {
        if (
            act.Event.Annotations.Validation is not { Value: EventValidation.Genuine, By: { } by }
            || by.OrganisationId == act.Viewer.OrganisationId
        )
        {
            return null;
        }

        // One that confirmed its own upload has no say once that is disputed.
        var designators = act.Batch.Roster.Organisations.GetValueOrDefault(by.OrganisationId)?.Designators ?? [];
        return designators.Intersect(act.Event.Whole.DiscountedOperators).Any() ? null : by;
    }

    private static IEnumerable<OperatorRemark> OthersRemarks(RecordedAct act) =>
        act.Event.Annotations.Remarks.Where(remark => remark.By.OrganisationId != act.Viewer.OrganisationId);

    private static string Sentence(OperatorAnswer answer, string? reason)
    {
        var words = answer switch
        {
            OperatorAnswer.Genuine => "Confirmed as a genuine distress",
            OperatorAnswer.FalseActivation => "Marked as a false activation",
            OperatorAnswer.Checking => "Checking with the crew",
            OperatorAnswer.NotOurAircraft => "Not our aircraft",
            _ => "Marked as undetermined",
        };
        return reason is null ? $"{words}." : $"{words}: {reason}";
    }
}
