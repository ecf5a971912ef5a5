using LADR.Core.Events.Coordination;
using LADR.Core.Events.Writing;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Actions;

/// <summary>What becomes of marks, and of the plans that start from them, when a merge is undone.</summary>
internal static class MarkParting
{
    public static async Task FinishAsync(
        DatabaseBatch batch,
        DistressEvent survivor,
        DistressEvent absorbed,
        MergeRecord merge
    )
    {
        // A mark from the time that they were one may be of either aircraft. Neither search may lose it.
        var key = survivor.Key;
        var marks = await batch.RowsAsync<CaseMark>();
        foreach (
            var mark in await marks.Where(mark => mark.EventKey == key && mark.Number > merge.Number).ToListAsync()
        )
        {
            batch.Update(mark, mark with { IsInDoubt = true });
            batch.Insert(mark with { Id = Guid.NewGuid(), EventKey = absorbed.Key, IsInDoubt = true });
        }

        await FollowMarksAsync(batch, survivor);
        await FollowMarksAsync(batch, absorbed);
    }

    /// <summary>A datum may have been corrected or withdrawn meanwhile, or may have left with the other event.</summary>
    private static async Task FollowMarksAsync(DatabaseBatch batch, DistressEvent e)
    {
        var before = e.Rescue;
        if (before.Plans.All(plan => plan.Datum is null))
        {
            return;
        }

        var own = await (await batch.RowsAsync<CaseMark>()).Of(e.Family).ToDictionaryAsync(mark => mark.Id);
        var plans = before
            .Plans.Where(plan => plan.Datum is null || own.ContainsKey(plan.Datum.MarkId))
            .Select(plan => plan.Datum is null ? plan : plan with { Datum = Datum.Of(own[plan.Datum.MarkId]) });
        batch.Change(e, () => e.Rescue = before with { Plans = [.. plans] });
        if (e.Rescue.Plan.By != before.Plan.By)
        {
            batch.Log(
                e,
                EventLogKind.PlanSaved,
                "The search plan started from a mark that this event no longer has, so that plan is withdrawn."
            );
        }
    }
}
