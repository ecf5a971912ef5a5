using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>An escalation address whose organisation has not acknowledged an event.</summary>
/// <param name="HasReminder">A reminder is already set for <paramref name="DueAt"/>.</param>
internal sealed record Escalation(Listener Listener, DateTime DueAt, bool HasReminder)
{
    /// <param name="concerned">The subscriptions of one address to which the event is news.</param>
    /// <param name="earlier">That address's history.</param>
    public static Escalation? Find(
        PlanningFacts facts,
        IEnumerable<Listener> concerned,
        EventHistory earlier,
        DateTime now
    )
    {
        var listener = concerned
            .Where(one => one.IsEscalation && !facts.HasAcknowledged(one.Owner.OrganisationId))
            .MinBy(one => one.Subscription.EscalateAfterMinutes);

        // A fresh alert must be acknowledged afresh.
        var since = facts.Findings.FreshAlert?.Number ?? 0;
        if (
            listener is null
            || !facts.IsLive
            || facts.IsStoodDown
            || earlier.Sent.Exists(sent => sent.Reason == Reason.Unacknowledged && sent.Sequence > since)
        )
        {
            return null;
        }

        var reminders = earlier.Reminders.FindAll(one => one.Kind == ReminderKind.Escalation && one.Sequence > since);
        return reminders.Count == 0
            ? new Escalation(
                listener,
                now.AddMinutes(listener.Subscription.EscalateAfterMinutes!.Value),
                HasReminder: false
            )
            : new Escalation(listener, reminders.Min(one => one.DueAt), HasReminder: true);
    }
}
