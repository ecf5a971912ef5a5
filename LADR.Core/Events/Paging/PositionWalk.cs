using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Paging;

/// <summary>
/// Pages of one event's positions, in track order. A position that the event had at the walk's start is followed to
/// whichever event has it now, if the viewer sees it there.
/// </summary>
internal static class PositionWalk
{
    public static async Task<Slice<Position>> PageAsync(
        LadrDb db,
        Viewer viewer,
        EventView asked,
        PositionCursor? cursor,
        int limit,
        CancellationToken ct
    )
    {
        var start = cursor?.StartSequence ?? await db.LastSequenceAsync(ct);
        List<long> familyNow = [.. asked.Family.Select(member => member.Key)];
        var family = cursor is null ? familyNow : [.. cursor.Family];

        List<Position> found = [];
        foreach (var view in await HoldersAsync(db, viewer, [.. family.Union(familyNow)], ct))
        {
            var positions = db.PositionsOf(view);
            if (view.Key != asked.Key)
            {
                // A position keeps the key of the event that it first joined.
                positions = positions.Where(p => p.Id + 0 <= start && EF.Parameter(family).Contains(p.HomeKey));
            }

            var rows = await positions.After(cursor?.After).InTrackOrder().Take(limit + 1).ToListAsync(ct);
            found.AddRange(rows.Select(view.Show).OfType<Position>());
        }

        List<Position> page = [.. found.OrderBy(p => p.OrderTime).ThenBy(p => p.Id).Take(limit)];
        if (found.Count <= limit)
        {
            return new Slice<Position>(page, null);
        }

        var last = new RowPlace(page[^1].OrderTime, page[^1].Id);
        return new Slice<Position>(page, new PositionCursor(last, start, family));
    }

    /// <summary>These events, or those that have absorbed them, as far as the viewer sees them.</summary>
    private static async Task<List<EventView>> HoldersAsync(
        LadrDb db,
        Viewer viewer,
        List<long> keys,
        CancellationToken ct
    )
    {
        List<DistressEvent?> holders = [];
        foreach (var e in await db.Set<DistressEvent>().Where(e => EF.Parameter(keys).Contains(e.Key)).ToListAsync(ct))
        {
            holders.Add(await db.SurvivorAsync(e, ct));
        }

        return [.. holders.DistinctBy(e => e?.Key).Select(e => e?.ViewFor(viewer)).OfType<EventView>()];
    }
}
