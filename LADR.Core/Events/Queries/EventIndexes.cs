using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Queries;

/// <summary>
/// Keeps a search by time or place from walking all events, by asking each store's own indexes first. It leaves out
/// only what cannot match. Each statement has to repeat its index's expression, from the migration SearchIndexes.
/// </summary>
internal static class EventIndexes
{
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
            var keys = await KeysNear(db, box).ToListAsync(ct);
            if (keys.Count < TagPredicates.Many)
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
        var isLong =
            db is SqliteDb
                ? """SELECT * FROM "DistressEvent" WHERE "LastReceivedAt" - "StartedAt" > 3600000000"""
                : """SELECT * FROM "DistressEvent" WHERE "LastReceivedAt" - "StartedAt" > interval '1 hour'""";
        var usual = startedBy + UsualLength;
        var latest = await db.Set<DistressEvent>()
            .FromSqlRaw(isLong)
            .Where(e => e.LastReceivedAt > usual && e.StartedAt <= startedBy)
            .MaxAsync(e => (DateTime?)e.LastReceivedAt, ct);
        return latest ?? usual;
    }

    private static IQueryable<long> KeysNear(LadrDb db, Box box)
    {
        if (db is SqliteDb)
        {
            return db.Database.SqlQuery<long>(
                $"""
                SELECT "Key" AS "Value" FROM "EventExtent"
                WHERE "East" >= {Math.Floor(box.West + 180)} AND "West" <= {Math.Floor(box.East + 180)}
                  AND "North" >= {Math.Floor(box.South + 90)} AND "South" <= {Math.Floor(box.North + 90)}
                LIMIT {TagPredicates.Many}
                """
            );
        }

        return db.Database.SqlQuery<long>(
            $"""
            SELECT "Key" AS "Value" FROM "DistressEvent"
            WHERE box(point("West", "South"), point("East", "North"))
               && box(point({box.West}, {box.South}), point({box.East}, {box.North}))
            LIMIT {TagPredicates.Many}
            """
        );
    }
}
