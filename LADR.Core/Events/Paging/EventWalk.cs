using LADR.Core.Events.Searching;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Paging;

/// <summary>An event on a page, and where a page after it would start.</summary>
internal sealed record ListedEvent(EventView View, EventCursor Next);

/// <summary>
/// Pages of events, newest receipt first. Each event keeps the place that it had for this viewer at the walk's start,
/// so none can slip past the cursor. One that has since been merged or parted has no such place, and comes at the end.
/// </summary>
internal sealed class EventWalk(EventList list, EventCursor cursor)
{
    /// <summary>More than an event's start, which is a position's time, can lie after any of its receipts.</summary>
    private static readonly TimeSpan StartAfterReceipt = TimeSpan.FromMinutes(5);

    // A contributor's own last receipt may be older than the whole event's, by which the database is ordered.
    private bool MaySeeParts => !list.Viewer.SeesEverything && list.Viewer.OwnTag is not null;

    /// <summary>The next events, fewer than <paramref name="wanted"/> only at the end of the list.</summary>
    public async Task<List<ListedEvent>> NextAsync(int wanted, CancellationToken ct)
    {
        var regrouped = await RegroupedAsync(ct);
        List<ListedEvent> found = [];
        if (cursor.AfterRegrouping is null)
        {
            var inOrder = await UnchangedAsync(wanted, ct);
            if (list.MayHaveChanged)
            {
                inOrder = await WithChangedAsync(inOrder, wanted, [.. regrouped.Select(row => row.Event.Key)], ct);
            }

            found.AddRange(inOrder.Select(row => Listed(row.View, cursor with { After = row.Place })));
        }

        foreach (var row in regrouped.Where(row => row.EntryId > (cursor.AfterRegrouping ?? 0)))
        {
            if (found.Count < wanted && await list.ContainsAsync(row.Event, row.View, ct))
            {
                found.Add(Listed(row.View, cursor with { AfterRegrouping = row.EntryId }));
            }
        }

        return found;
    }

    private static List<Placed> Newest(IEnumerable<Placed> rows, int count) =>
        [.. rows.OrderByDescending(row => row.Place.Time).ThenByDescending(row => row.Place.Key).Take(count)];

    private ListedEvent Listed(EventView view, EventCursor next) => new(view, next with { Start = list.Start });

    private bool IsAhead(RowPlace place) => cursor.After is null || place.IsOlderThan(cursor.After.Value);

    private async Task<List<Placed>> UnchangedAsync(int wanted, CancellationToken ct)
    {
        var events = await list.MatchingAsync(ct);
        var readTo = cursor.After;
        if (MaySeeParts && cursor.After is { } after)
        {
            var startedBy = Setup.Clock.Earlier(after.Time, list.Start.Time) + StartAfterReceipt;
            events = events.Where(e => e.StartedAt <= startedBy);
            readTo = null;
        }

        List<Placed> found = [];
        foreach (var size in ReadSizes.For(wanted, list.Search))
        {
            var rows = await list.ReadAsync(events.OlderThan(readTo).InOrder(list.Search).Take(size), ct);
            foreach (var e in rows.Where(e => !list.HasChanged(e)))
            {
                if (found.Count >= wanted && !MaySeeParts)
                {
                    break;
                }

                var view = e.ViewFor(list.Viewer);
                if (view is not null && IsAhead(PlaceOf(view)) && await list.ContainsAsync(e, view, ct))
                {
                    found.Add(new Placed(e, view, PlaceOf(view)));
                }
            }

            found = Newest(found, wanted);
            if (rows.Count < size)
            {
                break;
            }

            // No unread event has a place as new as the last row's.
            readTo = new RowPlace(rows[^1].LastReceivedAt, rows[^1].Key);
            if (found.Count == wanted && !found[^1].Place.IsOlderThan(readTo.Value))
            {
                break;
            }
        }

        return found;
    }

    private static RowPlace PlaceOf(EventView view) => new(view.LastReceivedAt, view.Key);

    private async Task<List<Placed>> WithChangedAsync(
        List<Placed> unchanged,
        int wanted,
        HashSet<long> regrouped,
        CancellationToken ct
    )
    {
        var candidates = await ChangedAsync(regrouped, ct);
        List<Placed> found = [];
        foreach (var row in Newest([.. unchanged, .. candidates.Where(row => IsAhead(row.Place))], int.MaxValue))
        {
            if (found.Count == wanted)
            {
                break;
            }

            if (!list.HasChanged(row.Event) || await list.ContainsAsync(row.Event, row.View, ct))
            {
                found.Add(row);
            }
        }

        return found;
    }

    /// <summary>The changed events that the walk may not have passed, each in its place at the start.</summary>
    private async Task<List<Placed>> ChangedAsync(HashSet<long> regrouped, CancellationToken ct)
    {
        var events = await NotYetPassed(list.Changed()).ToListAsync(ct);
        events.RemoveAll(e => regrouped.Contains(e.Key));
        var keys = events.ConvertAll(e => e.Key);
        var lastReceipts = await list.PositionsAtStart()
            .Where(p => EF.Parameter(keys).Contains(p.EventKey))
            .GroupBy(p => new { p.EventKey, p.OrganisationId })
            .Select(part => new
            {
                part.Key.EventKey,
                part.Key.OrganisationId,
                Time = part.Max(p => p.ReceivedAt),
            })
            .ToListAsync(ct);
        var partsByEvent = lastReceipts.ToLookup(part => part.EventKey);

        List<Placed> placed = [];
        foreach (var e in events)
        {
            var view = e.ViewFor(list.Viewer);
            if (view is null)
            {
                continue;
            }

            var wasWhole = await WasWholeAsync(e, view, ct);
            var seen = partsByEvent[e.Key]
                .Where(part => wasWhole || part.OrganisationId == list.Viewer.OrganisationId)
                .ToList();
            if (seen.Count > 0)
            {
                placed.Add(new Placed(e, view, new RowPlace(seen.Max(part => part.Time), e.Key)));
            }
        }

        return placed;
    }

    // It saves reading the live events, which change all the time, on every page after their own.
    private IQueryable<DistressEvent> NotYetPassed(IQueryable<DistressEvent> events)
    {
        if (cursor.After is not { } after)
        {
            return events;
        }

        var newer = list.PositionsAtStart().Where(p => p.ReceivedAt > after.Time);
        if (MaySeeParts)
        {
            var own = list.Viewer.OrganisationId;
            newer = newer.Where(p => p.OrganisationId == own);
        }

        return events.Where(e => !newer.Any(p => p.EventKey == e.Key));
    }

    // A new position can show a contributor the whole event, or dispute its claim to it.
    private async Task<bool> WasWholeAsync(DistressEvent e, EventView view, CancellationToken ct)
    {
        var hasOwnPartAmongOthers = e.Parts.Count > 1 && e.Parts.ContainsKey(list.Viewer.OrganisationId);
        if (MaySeeParts && list.Viewer.Grants.Count > 0 && hasOwnPartAmongOthers)
        {
            var then = await list.ViewAtStartAsync(e, ct);
            return then?.IsWhole ?? view.IsWhole;
        }

        return view.IsWhole;
    }

    /// <summary>The events that were merged or parted since the start, by their latest such change.</summary>
    private async Task<List<Regrouped>> RegroupedAsync(CancellationToken ct)
    {
        List<Regrouped> found = [];
        foreach (var entries in list.Regroupings.GroupBy(entry => entry.EventKey))
        {
            var key = entries.Key;
            var e = await list.Db.Set<DistressEvent>().SingleOrDefaultAsync(e => e.Key == key, ct);
            var view = e?.ViewFor(list.Viewer);
            if (view is null)
            {
                continue;
            }

            // A contributor is not to learn, from a row that comes again, of a merge that left its own part alone.
            var concernsViewer =
                view.IsWhole
                || entries.Any(entry => entry.Kind == EventLogKind.MergeUndone)
                || await list.Db.PositionsOf(view).AnyAsync(p => p.HomeKey != key, ct);
            if (concernsViewer && await list.PositionsAtStart().AnyAsync(p => p.EventKey == key, ct))
            {
                found.Add(new Regrouped(e!, view, entries.Last().Id));
            }
        }

        return [.. found.OrderBy(row => row.EntryId)];
    }

    private sealed record Placed(DistressEvent Event, EventView View, RowPlace Place);

    private sealed record Regrouped(DistressEvent Event, EventView View, long EntryId);
}
