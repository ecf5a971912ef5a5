using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>Everything that one transaction's change to an event has made owed, in the order to be sent.</summary>
internal static class EventPlan
{
    /// <param name="history">The deliveries of this event and of all that it absorbed. Each new one joins them.</param>
    /// <param name="queue">Puts a delivery in the outbox, and gives it back with its number.</param>
    public static void Make(
        EventBatch batch,
        ChangedEvent change,
        IReadOnlyList<Listener> listeners,
        AreaIndex areas,
        List<Delivery> history,
        Func<Delivery, Delivery> queue
    )
    {
        var summoner = new Summoner(change.Event, batch.Roster, areas, batch.Now);
        summoner.Send(change.Summonses, listeners, history, queue);

        var planner = new Planner(change.Event, batch.Roster, areas, batch.Now) { JustHeard = change.Added.Count > 0 };
        var planned = planner.Plan(listeners, history);
        foreach (var delivery in planned.Concat(summoner.Tell(change.News, listeners, history, planned)))
        {
            history.Add(queue(delivery));
        }
    }
}
