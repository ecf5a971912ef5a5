using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>Writes what is owed into the outbox, in the transaction that made it owed.</summary>
internal sealed class Notifier(Audience audience, Atlas atlas, Dispatcher dispatcher) : IOutbox
{
    public async Task PlanAsync(DatabaseBatch batch)
    {
        var listeners = await audience.CurrentAsync();
        var changes = batch
            .Changes.Where(change => change.MayBeNews && change.Event.MergedIntoKey is null)
            .Where(change =>
                listeners.All.Count > 0
                || change.LostAreas.Count > 0
                || change.Summonses.Count > 0
                || change.News.Count > 0
            )
            .ToList();

        // An event that began in this batch has no history, so its first notification waits for no query.
        var withHistory = changes.Where(change => !change.IsNew || change.Event.Annotations.Absorbed.Count > 0);
        var histories = await EventHistories.ReadAsync(batch.Db, withHistory.Select(change => change.Event));
        foreach (var change in changes)
        {
            Notify(batch, change, listeners, [.. histories.Of(change.Event)]);
        }

        if (listeners.Feeds.Count > 0)
        {
            await FeedAsync(batch, listeners);
        }
    }

    private void Notify(DatabaseBatch batch, ChangedEvent change, Listeners listeners, List<Delivery> history)
    {
        if (change.LostAreas.Count > 0)
        {
            KeptInSight.Apply(batch, change, history, listeners);
        }

        var addressed = history.Where(row => row.IsTold).Select(row => row.Recipient).ToHashSet();
        EventPlan.Make(batch, change, listeners.All, atlas.Index, history, delivery =>
        {
            // The first word to an address has nothing to wait behind, and is handed over in memory.
            var isFirstWord =
                delivery is { State: DeliveryState.Pending, IsNotification: true } && addressed.Add(delivery.Recipient);
            return Queue(batch, isFirstWord ? dispatcher.Reserve(delivery, listeners.Revision) : delivery);
        });
    }

    private async Task FeedAsync(DatabaseBatch batch, Listeners listeners)
    {
        foreach (var change in batch.Changes.Where(change => change.Added.Count > 0).ToList())
        {
            // Positions may have joined an event that a later message of this batch merged away.
            var e = (await batch.SurvivorAsync(change.Event.Key))!;
            foreach (var delivery in PositionFeeds.Plan(e, change.Added, listeners.Feeds, batch.Now))
            {
                Queue(batch, delivery);
            }
        }
    }

    private Delivery Queue(DatabaseBatch batch, Delivery planned)
    {
        var delivery = planned with { Sequence = batch.NextNumber() };
        batch.Insert(delivery);
        if (delivery.State == DeliveryState.Pending)
        {
            batch.AfterCommit(() => dispatcher.Committed(delivery));
        }

        return delivery;
    }
}
