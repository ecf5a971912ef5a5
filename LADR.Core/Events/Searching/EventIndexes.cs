using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Searching;

/// <summary>
/// Keeps a search by time or place from walking all events, by asking each store's own indexes first. It leaves out
/// only what cannot match.
/// </summary>
internal static class EventIndexes
{
    /// <summary>With this many events near a box, a walk in order fills a page sooner.</summary>
    public const int ManyNearABox = 300;

    /// <summary>An event whose last receipt is later after its start than this is in an index of its own.</summary>
    private static readonly TimeSpan UsualLength = TimeSpan.FromHours(1);

    /// <summary>No stored position has its place in the track later than this after its receipt.</summary>
    private static readonly TimeSpan TimeAfterReceipt = TimeSpan.FromMinutes(5);

    public static async Task<IQueryable<DistressEvent>> NarrowedAsync(
        this IQueryable<DistressEvent> events,
        LadrDb db,
        EventSearch search,
        CancellationToken ct
    )
    {
        if (search.From is { } from && from > DateTime.UnixEpoch)
        {
            var earliest = from - TimeAfterReceipt;
            events = events.Where(e => e.LastReceivedAt >= earliest);
        }

        if (search.To is { } to && to < DateTime.MaxValue - UsualLength)
        {
            var latest = await LatestReceiptAsync(db, to, ct);
            events = events.Where(e => e.LastReceivedAt <= latest);
        }

        // A map layer also takes events without a place, and legs across 180°, which lie outside any extent.
        if (search is { Box: { Crosses180: false } box, TrackTest: null, LastKnownOnly: false })
        {
            var keys = await db.EventKeysNear(box.West, box.South, box.East, box.North, ManyNearABox).ToListAsync(ct);
            if (keys.Count < ManyNearABox)
            {
                events = events.Where(e => EF.Parameter(keys).Contains(e.Key));
            }

            // The extent of a track across 180° spans the world, but most boxes lie within its gap.
            events = events.Where(e => e.GapWest == null || e.GapWest >= box.West || e.GapEast <= box.East);
        }

        return events;
    }

    /// <summary>No event that had started by then was received later than this.</summary>
    private static async Task<DateTime> LatestReceiptAsync(LadrDb db, DateTime startedBy, CancellationToken ct)
    {
        var usual = startedBy + UsualLength;
        var latest = await db.Set<DistressEvent>()
            .FromSqlRaw(db.LongEventsSql)
            .Where(e => e.LastReceivedAt > usual && e.StartedAt <= startedBy)
            .MaxAsync(e => (DateTime?)e.LastReceivedAt, ct);
        return latest ?? usual;
    }
}
