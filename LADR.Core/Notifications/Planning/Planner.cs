using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>A notification that is owed, before it has words.</summary>
internal sealed record OwedNotice(Subscription To, NoticeSubject Subject);

internal sealed record Plan(List<OwedNotice> Notices, List<Reminder> Reminders)
{
    public bool IsEmpty => Notices.Count == 0 && Reminders.Count == 0;
}

/// <summary>Puts one event to the <see cref="Comparison"/> for each address.</summary>
internal sealed class Planner(PlanningFacts facts, DateTime now)
{
    private readonly Matching matching = new(facts);

    public Plan Plan(IEnumerable<Listener> listeners, EventHistory history)
    {
        var sent = history.Sent.ToLookup(one => one.Recipient);
        var reminders = history.Reminders.ToLookup(one => one.Recipient);
        var listening = listeners
            .Where(listener => (Sees(listener) || matching.WasMisled(listener)) && !listener.IsMuted(facts.Tags, now))
            .ToList();
        var unreached = Unreached(listening.FindAll(Sees), history.Sent);
        var plan = new Plan([], []);
        foreach (var address in listening.GroupBy(listener => listener.Subscription.Recipient))
        {
            AddFor(
                plan,
                [.. address],
                new EventHistory([.. sent[address.Key]], [.. reminders[address.Key]]),
                unreached
            );
        }

        return plan;
    }

    private bool Sees(Listener listener) => listener.Sees(facts.Tags);

    /// <summary>The organisations whose other shared addresses get the alert, whatever their filters and delays.</summary>
    private HashSet<Guid> Unreached(List<Listener> listeners, List<SentNotification> sent)
    {
        var unreached = new UndeliveredAlerts(facts.Findings, sent, now).Unreached(listeners);
        unreached.RemoveWhere(facts.HasAcknowledged);
        return facts is { Findings.IsOldNews: false, IsLive: true, IsStoodDown: false } ? unreached : [];
    }

    /// <param name="listeners">The subscriptions of one address.</param>
    private void AddFor(Plan plan, List<Listener> listeners, EventHistory earlier, HashSet<Guid> unreached)
    {
        var notified = LastNotified.From(earlier.Sent, facts.Findings);
        var situation = SituationOf(listeners, notified, unreached);
        var causes = Comparison.Owed(notified, situation);
        if (listeners[0].Subscription.Channel == ChannelKind.Voice)
        {
            causes = [.. causes.Except([Cause.WentBack, Cause.SignOfImpact])];
        }

        var escalation = Escalation.Find(
            facts,
            listeners.Where(one => IsNewsTo(one) && matching.IsCertain(one)),
            earlier,
            now
        );
        var escalates = escalation?.DueAt <= now;
        if (escalates)
        {
            plan.Notices.Add(Notify(escalation!.Listener, Cause.Unacknowledged, notified, situation));
        }
        else if (escalation is { HasReminder: false })
        {
            plan.Reminders.Add(
                Reminder.For(
                    escalation.Listener.Subscription,
                    facts.EventKey,
                    ReminderKind.Escalation,
                    escalation.DueAt
                )
            );
        }

        if (causes.Count == 0)
        {
            return;
        }

        // Every notification gives the whole state. So when one goes, those that were waiting go with it.
        var sendAt = escalates ? now : causes.Min(cause => Comparison.NotBefore(cause, notified) ?? now);
        if (sendAt <= now)
        {
            plan.Notices.AddRange(
                causes.Select(cause => Notify(ListenerFor(cause, listeners), cause, notified, situation))
            );
        }
        else if (!earlier.Reminders.Exists(one => one.Kind == ReminderKind.Repeat && one.DueAt <= sendAt))
        {
            plan.Reminders.Add(Reminder.For(listeners[0].Subscription, facts.EventKey, ReminderKind.Repeat, sendAt));
        }
    }

    private Situation SituationOf(List<Listener> listeners, LastNotified notified, HashSet<Guid> unreached)
    {
        var prompt = listeners.FindAll(listener => !listener.IsEscalation);
        var match = matching.Of(prompt);
        if (
            match is Match.None or Match.Disproved
            && listeners.Exists(one => matching.IsCertain(one) || (notified.HoldsUnsureStandDown && Sees(one)))
        )
        {
            // What it was told may have been of two aircraft. It must hear that if its escalation subscription is still
            // concerned, or if it would be left believing a stand-down.
            match = notified.IsUnsure ? Match.Certain : Match.None;
        }

        return new Situation(facts, match)
        {
            IsNews = matching.Of(prompt.FindAll(IsNewsTo)) == match,
            StandsIn = listeners.Exists(one =>
                one.Subscription.UserId is null && unreached.Contains(one.Subscription.OrganisationId)
            ),
            IsOutOfSight = !listeners.Exists(Sees),
            MayHaveToSearch = facts.Rescue.Coordinator is null && listeners.Exists(one => one.Owner.Organisation.IsRcc),

            // Filters play no part here: whoever was told of an event hears how it goes on, as long as they may see it.
            Wanted = [.. listeners.SelectMany(listener => listener.Subscription.Reasons)],
        };
    }

    private bool IsNewsTo(Listener listener) => listener.Subscription.Since < facts.NewsForSubscriptionsBefore;

    /// <summary>The subscription in whose history the delivery will stand.</summary>
    private Listener ListenerFor(Cause cause, List<Listener> listeners) =>
        listeners.Find(listener => listener.Wants(cause.ToReason()))
        ?? listeners.Find(listener =>
            !listener.IsEscalation && matching.Of([listener]) is Match.Certain or Match.Doubtful
        )
        ?? listeners[0];

    private OwedNotice Notify(Listener listener, Cause cause, LastNotified notified, Situation situation)
    {
        var involvement = Comparison.InvolvementAfter(cause, notified, situation);
        var subject = new NoticeSubject(cause, involvement)
        {
            EnteredFir = cause.ToReason() == Reason.FirTransit ? EnteredFir(notified) : null,
            Doubt = involvement == Involvement.Doubtful ? matching.Doubt([listener]) : null,
            IsOutOfSight = situation.IsOutOfSight,
        };
        return new OwedNotice(listener.Subscription, subject);
    }

    /// <summary>Of overlapping FIRs, one that the address has never heard of comes first.</summary>
    private string EnteredFir(LastNotified notified) =>
        facts.State.Firs.Except(notified.Last!.Firs).OrderBy(notified.Firs.Contains).First();
}
