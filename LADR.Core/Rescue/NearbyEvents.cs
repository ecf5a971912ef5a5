using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Rescue;

/// <summary>Other events near a case, such as a raft's beacon.</summary>
internal sealed class NearbyEvents(Store store, Roster roster)
{
    public const double WithinNm = 100;

    private const int MaxRead = 200;
    private const int MaxShown = 30;

    /// <summary>An event that ended this long before the case began has nothing to do with it.</summary>
    private static readonly TimeSpan Before = TimeSpan.FromHours(6);

    public static bool AreNear(EventView one, EventView other) =>
        one.ExerciseId == other.ExerciseId
        && !one.LastKnown.Has(PositionMarks.NoFix)
        && !other.LastKnown.Has(PositionMarks.NoFix)
        && one.LastKnown.Point.DistanceNmTo(other.LastKnown.Point) <= WithinNm;

    /// <summary>Those whose extent may come within reach of the event's last known position.</summary>
    public static IQueryable<DistressEvent> Around(IQueryable<DistressEvent> events, EventView view)
    {
        var point = view.LastKnown.Point;
        var reachDeg = WithinNm / 59;
        var north = point.Latitude + reachDeg;
        var south = point.Latitude - reachDeg;
        var acrossDeg = reachDeg / Math.Cos(double.DegreesToRadians(Math.Min(89.99, Math.Max(north, -south))));
        var wraps = Math.Abs(point.Longitude) + acrossDeg > 180;
        var east = wraps ? 180 : point.Longitude + acrossDeg;
        var west = wraps ? -180 : point.Longitude - acrossDeg;
        return events.Where(e =>
            e.Key != view.Key
            && e.MergedIntoKey == null
            && e.South <= north
            && e.North >= south
            && e.West <= east
            && e.East >= west
        );
    }

    /// <summary>Those from the case's own time, nearest first.</summary>
    public async Task<IReadOnlyList<EventView>> OfAsync(Viewer viewer, EventView view, CancellationToken ct = default)
    {
        var current = roster.Renew(viewer);
        var since = view.FirstReceivedAt - Before;
        var until = view.LastReceivedAt.AddDays(view.IsUnresolved ? 366 : 3);
        var rows = await store.ReadAsync(db =>
            Around(db.EventsFor(current, TagLookup.ForEachEvent), view)
                .Where(e => e.LastReceivedAt >= since && e.LastReceivedAt <= until)
                .OrderBy(e => e.LastReceivedAt)
                .Take(MaxRead)
                .ToListAsync(ct)
        );
        return
        [
            .. rows.Select(e => e.ViewFor(current))
                .OfType<EventView>()
                .Where(other => AreNear(view, other))
                .OrderBy(other => other.LastKnown.Point.DistanceNmTo(view.LastKnown.Point))
                .Take(MaxShown),
        ];
    }
}
