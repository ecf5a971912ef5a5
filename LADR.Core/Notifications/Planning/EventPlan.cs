using System.Runtime.CompilerServices;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>Writes everything that one transaction's change to an event has made owed, in the order to be sent.</summary>
internal sealed class EventPlan
{
    /// <summary>The writer drops its events when a transaction fails, and these notes go with them.</summary>
    private readonly ConditionalWeakTable<DistressEvent, PlanningFacts> lastPlanned = [];

    /// <summary>Most positions change nothing that a notification depends on, and are spared the planning.</summary>
    public bool IsNeededFor(ChangedEvent change, AreaIndex areas, DateTime now) =>
        change.Event.MergedIntoKey is null
        && (
            change.NeedsReview
            || !lastPlanned.TryGetValue(change.Event, out var planned)
            || planned != FactsOf(change, areas, now)
        );

    /// <param name="history">Each new notification joins it.</param>
    /// <param name="queue">Puts a delivery in the outbox, and gives it back with its number.</param>
    public void Make(
        EventBatch batch,
        ChangedEvent change,
        IReadOnlyList<Listener> listeners,
        AreaIndex areas,
        EventHistory history,
        Func<Delivery, Delivery> queue
    )
    {
        // The sort is stable and goes by address, so one address's messages keep their order.
        void Send(List<Delivery> owed, Func<Delivery, bool> mustAct)
        {
            var first = owed.Where(mustAct).Select(delivery => delivery.Recipient).ToHashSet();
            var queued = owed.OrderByDescending(delivery => first.Contains(delivery.Recipient))
                .Select(delivery =>
                    queue(delivery with { TraceParent = change.TraceParent, MustAct = mustAct(delivery) })
                )
                .ToList();
            history.Sent.AddRange(queued.Where(delivery => delivery.IsNotification).Select(SentNotification.Of));
        }

        // A summons counts as told, which spares its address the same news again.
        var callIns = new CallInPlanner(change.Event, batch.Roster, areas, batch.Now);
        foreach (var summons in change.Summonses)
        {
            Send(callIns.Plan(summons, listeners, history.Sent), mustAct: _ => true);
        }

        var facts = FactsOf(change, areas, batch.Now);
        var plan = new Planner(facts, batch.Now).Plan(listeners, history);
        var writer = new NoticeWriter(change.Event, batch.Roster, areas, batch.Now);
        var actors = plan.Notices.Count > 1 ? batch.Roster.WhoMustAct(change.Event.WholeView) : null;
        Send(
            [
                .. plan.Notices.Select(owed => writer.Notify(owed.To, owed.Subject)),
                .. callIns.Tell(change.News, listeners, history.Sent, plan.Notices),
            ],
            delivery => delivery.Reason.IsAlert() && (actors?.Contains(delivery.OrganisationId) ?? true)
        );
        plan.Reminders.ForEach(reminder => batch.Insert(reminder with { Sequence = batch.NextNumber() }));
        lastPlanned.AddOrUpdate(change.Event, facts);
    }

    private static PlanningFacts FactsOf(ChangedEvent change, AreaIndex areas, DateTime now) =>
        PlanningFacts.Of(change.Event, areas, now, justHeard: change.Added.Count > 0);
}
