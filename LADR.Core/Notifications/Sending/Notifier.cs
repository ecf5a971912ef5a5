using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Sending;

/// <summary>Writes what is owed into the outbox, in the transaction that made it owed.</summary>
internal sealed class Notifier(Audience audience, Atlas atlas, Dispatcher dispatcher) : IOutbox
{
    private readonly EventPlan plan = new();

    public async Task PlanAsync(DatabaseBatch batch)
    {
        var listeners = await audience.CurrentAsync();
        var changes = batch.Changes.Where(change => plan.IsNeededFor(change, atlas.Index, batch.Now)).ToList();

        // An event that began in this batch has no history, so its first notification waits for no query.
        var withHistory = changes
            .Where(change => !change.IsNew || change.Event.Annotations.Absorbed.Count > 0)
            .Select(change => change.Event)
            .ToList();
        var histories =
            withHistory.Count == 0
                ? new EventHistories([], [])
                : await EventHistories.ReadAsync(
                    await batch.RowsAsync<Delivery>(),
                    await batch.RowsAsync<Reminder>(),
                    withHistory
                );
        foreach (var change in changes)
        {
            Notify(batch, change, listeners, histories.Of(change.Event));
        }

        if (listeners.Feeds.Count > 0)
        {
            await FeedAsync(batch, listeners);
        }
    }

    private void Notify(DatabaseBatch batch, ChangedEvent change, Listeners listeners, EventHistory history)
    {
        if (change.LostAreas.Count > 0)
        {
            KeptInSight.Apply(batch, change, history.Sent, listeners);
        }

        var addressed = history.Sent.Select(sent => sent.Recipient).ToHashSet();
        var waiting = history
            .Sent.Where(sent => sent.State == DeliveryState.Pending)
            .Select(sent => sent.Recipient)
            .ToHashSet();
        plan.Make(batch, change, listeners.All, atlas.Index, history, delivery =>
        {
            // What has nothing to wait behind is handed over in memory. Only a first word disturbs an address that backs off.
            var goesNow =
                delivery.IsNotification
                && waiting.Add(delivery.Recipient)
                && !(addressed.Contains(delivery.Recipient) && dispatcher.IsBusyOrResting(delivery));
            return goesNow && dispatcher.HasRoom
                ? HandOver(batch, delivery, listeners.Revision)
                : Queue(batch, delivery);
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
        batch.AfterCommit(() => dispatcher.LookInOutbox(delivery));
        return delivery;
    }

    /// <summary>The row is written as leased to this node, which sends it without reading it back.</summary>
    private Delivery HandOver(DatabaseBatch batch, Delivery planned, long rosterRevision)
    {
        var delivery = planned with { Sequence = batch.NextNumber(), DueAt = planned.CreatedAt + DeliveryLeases.Lease };
        batch.Insert(delivery);
        batch.AfterCommit(() => dispatcher.Send(new LeasedDelivery(delivery, rosterRevision)));
        return delivery;
    }
}
