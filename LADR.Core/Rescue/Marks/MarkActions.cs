using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Rescue.Marks;

/// <summary>Adding, correcting and withdrawing marks. The event's log keeps every version.</summary>
internal sealed class MarkActions(ActRunner acts)
{
    public const int MaxMarks = 1000;

    private static readonly Result NoSuchMark = Result.NotFound(
        "There is no such mark. It may just have been withdrawn."
    );

    public static EventAct RightFor(MarkKind kind) =>
        kind == MarkKind.Radar ? EventAct.MarkRadarPosition : EventAct.Mark;

    /// <summary>Its author may, and so may the centre that owns the plan.</summary>
    public static bool MayChange(Viewer viewer, CaseMark mark, EventView view, RosterSnapshot roster) =>
        viewer.May(EventAct.SavePlan, view, roster)
        || (mark.OrganisationId == viewer.OrganisationId && viewer.May(RightFor(mark.Kind), view, roster));

    /// <returns>The mark as it is stored, unless it was refused. One that is there already is not added again.</returns>
    public async Task<(Result Result, CaseMark? Mark)> AddAsync(Viewer viewer, Guid eventId, MarkDraft draft)
    {
        CaseMark? stored = null;
        var result = await acts.RunAsync(viewer, eventId, RightFor(draft.Kind), async act =>
        {
            var added = await AddAsync(act, draft);
            stored = added.Mark;
            return added.Result;
        });
        return (result, stored);
    }

    /// <param name="seen">The mark as its corrector saw it. The correction is refused if it has changed since.</param>
    public Task<Result> CorrectAsync(
        Viewer viewer,
        Guid eventId,
        Guid markId,
        MarkDraft draft,
        CaseMark? seen = null
    ) => ChangeAsync(viewer, eventId, markId, RightFor(draft.Kind), (act, mark) => Correct(act, mark, draft, seen));

    public Task<Result> WithdrawAsync(Viewer viewer, Guid eventId, Guid markId) =>
        ChangeAsync(viewer, eventId, markId, EventAct.MarkRadarPosition, Withdraw);

    private static async Task<(Result Result, CaseMark? Mark)> AddAsync(Act act, MarkDraft draft)
    {
        var now = act.Batch.Now;
        if (draft.Refusal(act.Event.StartedAt, now) is { } refusal)
        {
            return (refusal, null);
        }

        var mark = draft.Into(
            new CaseMark
            {
                EventKey = act.Event.Key,
                Time = now,
                OrganisationId = act.Viewer.OrganisationId,
                Organisation = act.Viewer.OrganisationName,
                AddedAt = now,
            }
        );
        var marks = (await act.Batch.RowsAsync<CaseMark>()).Of(act.Event.Family);
        var alike = await marks
            .Where(other => other.Latitude == mark.Latitude && other.Time == mark.Time)
            .ToListAsync();
        if (alike.Find(other => other.OrganisationId == mark.OrganisationId && draft.Into(other) == other) is { } same)
        {
            return (Result.AlreadyDone("That mark is on the map already."), same);
        }

        if (await marks.CountAsync() >= MaxMarks)
        {
            return (Result.Invalid($"An event takes at most {MaxMarks:N0} marks. Withdraw one first."), null);
        }

        mark = mark with { Number = act.Batch.NextNumber() };
        act.Batch.Insert(mark);
        return (act.Record(EventLogKind.MarkAdded, $"Marked: {mark.WordsAndText()}"), mark);
    }

    private static Result Correct(Act act, CaseMark mark, MarkDraft draft, CaseMark? seen)
    {
        if (draft.Refusal(act.Event.StartedAt, act.Batch.Now) is { } refusal)
        {
            return refusal;
        }

        var corrected = draft.Into(mark);
        if (corrected == mark)
        {
            return Result.Done;
        }

        if (seen is not null && seen != mark)
        {
            return Result.Conflict($"This mark has just been changed. It is now: {mark.WordsAndText()}");
        }

        var rescue = act.Event.Rescue;
        var isDatum = rescue.Plan.Datum?.MarkId == mark.Id;
        if (isDatum && corrected.Kind == MarkKind.Searched)
        {
            return IsTheDatum;
        }

        act.Batch.Update(mark, corrected);
        SearchPlan Follow(SearchPlan plan) =>
            plan.Datum?.MarkId == mark.Id ? plan with { Datum = Datum.Of(corrected) } : plan;
        act.Batch.SetRescue(act.Event, rescue with { Plans = [.. rescue.Plans.Select(Follow)] }, act.Viewer);
        var effect = isDatum ? " It is the datum, so the search area has moved with it." : "";
        return act.Record(
            EventLogKind.MarkCorrected,
            $"Corrected a mark.{effect} Now: {corrected.WordsAndText()}\nBefore: {mark.WordsAndText()}"
        );
    }

    private static Result IsTheDatum =>
        Result.Conflict("The search plan starts from this mark. Choose another datum first.");

    private static Result Withdraw(Act act, CaseMark mark)
    {
        if (act.Event.Rescue.Plan.Datum?.MarkId == mark.Id)
        {
            return IsTheDatum;
        }

        act.Batch.Delete(mark);
        return act.Record(EventLogKind.MarkWithdrawn, $"Withdrew a mark: {mark.WordsAndText()}");
    }

    private Task<Result> ChangeAsync(
        Viewer viewer,
        Guid eventId,
        Guid markId,
        EventAct right,
        Func<Act, CaseMark, Result> change
    ) => acts.RunAsync(viewer, eventId, right, async act =>
        {
            var marks = (await act.Batch.RowsAsync<CaseMark>()).Of(act.Event.Family);
            if (await marks.SingleOrDefaultAsync(one => one.Id == markId) is not { } mark)
            {
                return NoSuchMark;
            }

            return MayChange(act.Viewer, mark, act.Event.WholeView, act.Batch.Roster)
                ? change(act, mark)
                : Result.Forbidden($"Only {mark.Organisation} or the coordinating centre may change this mark.");
        });
}
