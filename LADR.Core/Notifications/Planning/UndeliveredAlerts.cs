using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>The addresses that an event's alert has failed to reach for a minute, and what follows from that.</summary>
internal sealed class UndeliveredAlerts
{
    public static readonly TimeSpan OverdueAfter = TimeSpan.FromMinutes(1);

    private readonly HashSet<Recipient> reached;
    private readonly HashSet<Recipient> overdue;

    /// <param name="deliveries">Those of the event and of all that it absorbed.</param>
    public UndeliveredAlerts(EventFindings findings, IEnumerable<SentNotification> deliveries, DateTime now)
    {
        // After a stand-down is overturned, only the fresh alert counts.
        var since = findings.FreshAlert?.Number ?? 0;
        var alerts = deliveries
            .Where(row => row.Reason.IsAlert() && row.Sequence >= since)
            .Where(row => !findings.IsFromUndoneMerge(row.EventKey, row.Sequence))
            .ToList();
        reached = [.. alerts.Where(row => row.GotThrough).Select(row => row.Recipient)];
        overdue = [.. alerts.Where(row => row.CreatedAt + OverdueAfter <= now).Select(row => row.Recipient)];
        overdue.ExceptWith(reached);
    }

    /// <summary>
    /// The organisations that may not know of the event. One person's dead mailbox does not count once the watch's
    /// shared address has the alert.
    /// </summary>
    public HashSet<Guid> Unreached(IEnumerable<Listener> listeners)
    {
        if (overdue.Count == 0)
        {
            return [];
        }

        var byOrganisation = listeners.Select(listener => listener.Subscription).GroupBy(one => one.OrganisationId);
        return [.. byOrganisation.Where(IsUnreached).Select(subscriptions => subscriptions.Key)];
    }

    private bool IsUnreached(IEnumerable<Subscription> subscriptions)
    {
        var shared = subscriptions.Where(one => one.UserId is null).Select(one => one.Recipient).ToList();
        if (overdue.Overlaps(shared))
        {
            return true;
        }

        return !reached.Overlaps(shared) && overdue.Overlaps(subscriptions.Select(one => one.Recipient));
    }
}
