using LADR.Core.Events.Positions;
using LADR.Core.Storage;

namespace LADR.Core.Events;

/// <summary>How the database finds the events for which <see cref="DistressEvent.IsLiveAt"/> holds.</summary>
internal static class LiveEvents
{
    /// <summary>As a union, each half uses its own index.</summary>
    public static IQueryable<DistressEvent> LiveAt(this IQueryable<DistressEvent> events, LadrDb db, DateTime now)
    {
        var since = now - EventTimes.LiveFor;
        var recent = db.Set<DistressEvent>().Where(e => e.LastReceivedAt > since).Select(e => e.Key);
        var unresolved = db.Set<DistressEvent>().Where(e => e.IsListedUnresolved).Select(e => e.Key);
        var keys = recent.Concat(unresolved);
        return events.Where(e => keys.Contains(e.Key));
    }

    public static IQueryable<DistressEvent> LiveEventsAt(this LadrDb db, DateTime now) =>
        db.Set<DistressEvent>().Where(e => e.MergedIntoKey == null).LiveAt(db, now);
}
