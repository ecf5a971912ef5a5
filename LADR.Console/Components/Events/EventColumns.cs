using LADR.Console.Components.Rescue;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Storage;

namespace LADR.Console.Components.Events;

/// <summary>How the Events table sorts. An order never tells more than the rows show.</summary>
internal static class EventColumns
{
    /// <summary>The order in which the database can give this viewer every event, or null if there is none.</summary>
    public static EventOrder? InDatabase(ListOrder order, Viewer viewer)
    {
        // The database's columns are of the whole event, of which a contributor may see only its own part.
        var seesParts = !viewer.SeesEverything && viewer.OwnTag is not null;
        return order.Column switch
        {
            "aircraft" or "status" or "position" or "validation" or "acknowledged" or "phase" => null,
            "began" => seesParts ? null : EventOrder.Started,
            "operator" => seesParts ? null : EventOrder.Operator,
            "positions" => seesParts ? null : EventOrder.Positions,
            _ => seesParts && !order.IsDescending ? null : EventOrder.Received,
        };
    }

    /// <summary>Sorts by what is shown. Equals keep the order in which they came.</summary>
    public static IEnumerable<EventView> Sort(
        IEnumerable<EventView> events,
        ListOrder order,
        Viewer viewer,
        DateTime now
    )
    {
        IEnumerable<EventView> By<TKey>(Func<EventView, TKey> key) =>
            order.IsDescending ? events.OrderByDescending(key) : events.OrderBy(key);

        return order.Column switch
        {
            "aircraft" => By(e => e.Label),
            "status" => By(e => StatusKey(e, now)),
            "operator" => By(e => e.Operator),
            "position" => By(e => (string.Join(' ', e.FirsEntered), e.LastKnown.Latitude)),
            "began" => By(e => e.StartedAt),
            "positions" => By(e => e.PositionCount),
            "validation" => By(e => e.Validation.Value),
            "acknowledged" => By(new WorkList(viewer).HasAcknowledged),
            "phase" => By(e => (!e.Rescue.IsClosed, e.Rescue.Phase?.Value, RescueWords.Remark(e.Rescue))),
            _ => By(e => e.LastReceivedAt),
        };
    }

    /// <summary>Active, receiving, silent, cancelled, and then those that are closed.</summary>
    public static (bool, EventStatus, bool) StatusKey(EventView view, DateTime now) =>
        (view.Rescue.IsClosed, view.StatusAt(now), view.IsSignalLostAt(now));
}
