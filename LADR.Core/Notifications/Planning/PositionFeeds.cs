using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>One LADR Event Message for each position and queue. It is data, so no mute holds it back.</summary>
internal static class PositionFeeds
{
    public static IEnumerable<Delivery> Plan(
        DistressEvent e,
        IReadOnlyList<Position> added,
        IEnumerable<Listener> feeds,
        DateTime now
    )
    {
        var queues = feeds.Where(feed => feed.IsConcernedBy(e.AllTags)).DistinctBy(feed => feed.Subscription.Recipient);
        foreach (var queue in queues)
        {
            foreach (var position in added.Where(position => IsFor(queue, position)))
            {
                var notice = new Notice(Reason.Position, now)
                {
                    Position = new FedPosition(e.Id, position.ToReport(), position.ReceivedAt),
                };
                yield return Delivery.Of(notice, queue.Subscription) with
                {
                    EventKey = e.Key,
                };
            }
        }
    }

    /// <summary>That message has no place for doubts, so it would pass a damaged report off as a sound one.</summary>
    private static bool IsFor(Listener queue, Position position)
    {
        var cameFromThere = queue.Owner.Organisation.IsPeer && position.OrganisationId == queue.Owner.OrganisationId;
        return !cameFromThere && !position.Has(PositionMarks.FailedChecks);
    }
}
