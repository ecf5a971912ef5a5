using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Claims;

/// <summary>Changes an event's rescue work inside the writer's transaction, and has those told who must be.</summary>
internal static class RescueChanges
{
    public static void SetRescue(this EventBatch batch, DistressEvent e, RescueRecord after, Viewer? actor)
    {
        batch.Summon(e, Summons.Between(e.Rescue, after, actor?.OrganisationId));
        batch.Change(e, () => e.Rescue = after);
    }

    public static void Summon(this EventBatch batch, DistressEvent e, IEnumerable<Summons> owed) =>
        batch.Review(e).Summonses.UnionWith(owed);

    /// <summary>The caller alerts afresh.</summary>
    /// <param name="why">A sentence without its full stop.</param>
    public static void Reopen(this EventBatch batch, DistressEvent e, string why)
    {
        batch.SetRescue(e, e.Rescue.Reopened(), actor: null);
        batch.Log(e, EventLogKind.Reopened, $"{why}: reopened.");
    }

    public static void JoinRescue(this EventBatch batch, DistressEvent survivor, DistressEvent absorbed, Viewer? actor)
    {
        RescueRecord[] both = [survivor.Rescue, absorbed.Rescue];
        if (Array.TrueForAll(both, record => record == RescueRecord.None))
        {
            return;
        }

        var joined = RescueMerging.Join(survivor.Rescue, absorbed.Rescue);
        batch.Change(survivor, () => survivor.Rescue = joined);
        batch.Summon(survivor, batch.Review(absorbed).Summonses);
        batch.Review(survivor).News.AddRange(batch.Review(absorbed).News);
        foreach (var before in both)
        {
            // The offer that stands was made, and told, before the merge.
            var owed = Summons.Between(before, joined, actor?.OrganisationId);
            batch.Summon(survivor, owed.Where(summons => summons.Kind != SummonsKind.HandoverOffered));
            if (before.Coordinator is { } former && !joined.IsCoordinatedBy(former.OrganisationId))
            {
                var text =
                    $"Both events had a coordinating centre. {joined.Coordinator!.Organisation} took its own first "
                    + $"and coordinates this one; {former.Organisation} no longer does.";
                batch.Log(survivor, EventLogKind.CoordinationTaken, text);
            }
        }

        if (!joined.IsClosed && Array.Exists(both, record => record.IsClosed))
        {
            batch.Log(survivor, EventLogKind.Reopened, "A closed event was merged with an open one: reopened.");
        }
    }

    /// <summary>For each of the two events of an undone merge, once it has its own annotations and track again.</summary>
    public static void PartRescue(
        this EventBatch batch,
        DistressEvent e,
        RescueRecord merged,
        RescueRecord own,
        IEnumerable<Position> track,
        Viewer actor
    )
    {
        if (merged == RescueRecord.None)
        {
            return;
        }

        var after = e.Annotations.Merges.Count == 0 ? RescueMerging.WithOwnClosure(own, track) : own;
        batch.Change(e, () => e.Rescue = after);

        // An offer goes with one of the two events, and is not withdrawn by leaving the other.
        batch.Summon(e, Summons.Between(merged with { Offer = after.Offer }, after, actor.OrganisationId));
        if (after.Coordinator is { } centre && centre.OrganisationId != actor.OrganisationId)
        {
            batch.Summon(
                e,
                [new Summons(SummonsKind.CoordinationReturned, centre.OrganisationId, actor.OrganisationId)]
            );
        }

        if (merged.IsClosed && !after.IsClosed)
        {
            batch.Log(e, EventLogKind.Reopened, "The closure may have been meant for the other aircraft: reopened.");
        }
    }
}
