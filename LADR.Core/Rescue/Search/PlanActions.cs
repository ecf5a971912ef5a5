using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Rescue.Search;

internal sealed class PlanActions(ActRunner acts, EventQueries events)
{
    /// <param name="plan">Its datum is taken from <paramref name="datumMarkId"/>.</param>
    /// <param name="replaces">The version that its author started from, 0 for none. Null replaces whatever is saved.</param>
    public async Task<Result> SaveAsync(
        Viewer viewer,
        Guid eventId,
        SearchPlan plan,
        Guid? datumMarkId,
        long? replaces = null
    )
    {
        // A long track is read here, where no upload waits for it.
        var view = await events.FindAsync(viewer, eventId);
        var flownUntil = view is null ? null : PlannedAreas.StartOf(SearchPlan.None, await events.TrackAsync(view));
        return await acts.RunAsync(viewer, eventId, EventAct.SavePlan, async act =>
        {
            var marks = (await act.Batch.RowsAsync<CaseMark>()).Of(act.Event.Family);
            var mark = await marks.SingleOrDefaultAsync(one => one.Id == datumMarkId && one.Kind != MarkKind.Searched);
            if (datumMarkId is not null && mark is null)
            {
                return Result.Invalid("The datum must be one of this event's marks, and not a searched area.");
            }

            var wanted = plan with { Datum = mark is null ? null : Datum.Of(mark), IsInDoubt = false };
            return wanted.Refusal(mark?.Time ?? flownUntil)
                ?? await act.ApplyAsync(recorded => Save(recorded, wanted, replaces));
        });
    }

    public static long VersionOf(SearchPlan plan) => plan.By?.Number ?? 0;

    private static Result Save(RecordedAct act, SearchPlan plan, long? replaces)
    {
        var rescue = act.Event.Rescue;
        var saved = rescue.Plan;
        if (saved is { By: not null, IsInDoubt: false } && saved.HasSameValuesAs(plan))
        {
            return Result.Done;
        }

        if (replaces is { } seen && seen != VersionOf(saved))
        {
            return Result.Conflict(
                $"{saved.By?.Organisation ?? "A merge"} has changed the plan meanwhile. {PlanWords.Of(saved)}"
            );
        }

        var mergedAt = act.Event.Annotations.Merges.Max(merge => (long?)merge.Number);
        act.Set(
            rescue with
            {
                Plans = [plan with { By = act.Signed() }, .. rescue.Plans.Where(old => old.By!.Number < mergedAt)],
            }
        );
        return act.Record(EventLogKind.PlanSaved, $"Search plan saved. {PlanWords.Of(plan)}");
    }
}
