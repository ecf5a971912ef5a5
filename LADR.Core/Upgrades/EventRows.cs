using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;

namespace LADR.Core.Upgrades;

/// <summary>One event with the rows that an upgrade may rewrite, from the database or from an archive.</summary>
/// <param name="Absorbed">The events that were merged into it.</param>
/// <param name="Topics">By delivery: what storage format 1 noted of it in place of a state.</param>
internal sealed record EventRows(
    DistressEvent Event,
    List<DistressEvent> Absorbed,
    List<Position> Positions,
    List<Delivery> Deliveries,
    List<Reminder> Reminders,
    IReadOnlyDictionary<Guid, string> Topics
)
{
    public IEnumerable<EventTag> Tags => Event.IndexTags.Select(tag => new EventTag(tag, Event.Key));
}
