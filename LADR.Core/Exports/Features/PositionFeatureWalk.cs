using LADR.Core.Events;
using LADR.Core.Events.Paging;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exports.Features;

/// <summary>Where a walk through the layer of positions has got to.</summary>
internal sealed record PositionFeatureCursor : Cursor
{
    /// <summary>Null before the first page.</summary>
    public WalkStart? Start { get; init; }

    public long BeforeId { get; init; } = long.MaxValue;
}

/// <summary>A position, and the event that has it now.</summary>
internal sealed record ListedPosition(EventView Event, Position Position);

/// <summary>
/// Pages of the positions of a list of events, newest receipt first. That order is by ID, which no merge can change.
/// </summary>
internal sealed class PositionFeatureWalk(EventList events, EventSearch search, PositionFeatureCursor cursor)
{
    private readonly Dictionary<long, EventView?> viewsIfListed = [];

    /// <summary>The next positions, fewer than <paramref name="wanted"/> only at the end of the layer.</summary>
    public async Task<List<ListedPosition>> NextAsync(int wanted, CancellationToken ct)
    {
        var positions = Narrowed(await OfListedEventsAsync(ct));
        var before = Math.Min(cursor.BeforeId, events.Start.Sequence + 1);
        List<ListedPosition> found = [];
        foreach (var size in ReadSizes.For(wanted))
        {
            var rows = await positions
                .Where(p => p.Id < before)
                .OrderByDescending(p => p.Id)
                .Take(size)
                .ToListAsync(ct);
            List<long> unread = [.. rows.Select(p => p.EventKey).Except(viewsIfListed.Keys)];
            await ReadEventsAsync(events.Db.Set<DistressEvent>().Where(e => EF.Parameter(unread).Contains(e.Key)), ct);
            foreach (var position in rows)
            {
                var view = viewsIfListed.GetValueOrDefault(position.EventKey);
                if (view?.Show(position) is { } shown)
                {
                    found.Add(new ListedPosition(view, shown));
                }
            }

            if (found.Count >= wanted || rows.Count < size)
            {
                break;
            }

            before = rows[^1].Id;
        }

        return found;
    }

    private async Task<IQueryable<Position>> OfListedEventsAsync(CancellationToken ct)
    {
        var positions = events.Db.Set<Position>();
        var matching = events.Matching(TagLookup.FromTags).Near(search.Box, orUnplaced: true).Select(e => e.Key);
        var keys = await matching.Take(EventIndexes.ManyNearABox).ToListAsync(ct);
        var areFew = keys.Count < EventIndexes.ManyNearABox;
        if (events.MayHaveChanged)
        {
            // Those that match no longer, and may have at the start. The rest are read as their positions come.
            var others = events.Changed().Near(search.Box, orUnplaced: true).Where(e => !matching.Contains(e.Key));
            await ReadEventsAsync(others, ct);
            keys.AddRange(viewsIfListed.Values.OfType<EventView>().Select(view => view.Key));
        }

        if (areFew)
        {
            return positions.Where(p => EF.Parameter(keys).Contains(p.EventKey));
        }

        // The additions make the database walk the positions in order, rather than sort those of so many events.
        return positions.Where(p => matching.Contains(p.EventKey + 0) || EF.Parameter(keys).Contains(p.EventKey + 0));
    }

    private async Task ReadEventsAsync(IQueryable<DistressEvent> which, CancellationToken ct)
    {
        foreach (var e in await which.ToListAsync(ct))
        {
            var view = e.ViewFor(events.Viewer);
            var isListed = view is not null && await events.ContainsAsync(e, view, ct);
            viewsIfListed[e.Key] = isListed ? view : null;
        }
    }

    private IQueryable<Position> Narrowed(IQueryable<Position> positions)
    {
        if (search.Box is { } box)
        {
            positions = positions.AdmittedBy(box);
        }

        if (search.From is { } from)
        {
            positions = positions.Where(p => p.Time >= from);
        }

        if (search.To is { } to)
        {
            positions = positions.Where(p => p.Time <= to);
        }

        return positions;
    }
}
