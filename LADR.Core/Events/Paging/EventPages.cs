using LADR.Core.Access;
using LADR.Core.Events.Searching;
using LADR.Core.Storage;

namespace LADR.Core.Events.Paging;

/// <summary>One page of a search for events, read within a snapshot.</summary>
internal static class EventPages
{
    /// <summary>The page's events and, unless it is the last page, one more.</summary>
    public static async Task<List<ListedEvent>> ReadAsync(
        LadrDb db,
        Viewer viewer,
        EventSearch search,
        DateTime now,
        CancellationToken ct
    )
    {
        var list = await EventList.OpenAsync(db, viewer, search, search.After?.Start, now, ct);
        var wanted = search.Skip + search.Limit + 1;
        var isNewestFirst = search.Order == EventOrder.Received && !search.Ascending;
        var found = isNewestFirst
            ? await new EventWalk(list, search.After ?? new EventCursor()).NextAsync(wanted, ct)
            : await SortedAsync(list, wanted, ct);
        return [.. found.Skip(search.Skip)];
    }

    /// <summary>The first <paramref name="count"/> of these as a page.</summary>
    public static Slice<EventView> ToSlice(this List<ListedEvent> found, int count) =>
        new([.. found.Take(count).Select(listed => listed.View)], found.Count > count ? found[count - 1].Next : null);

    // The console's tables page by number, so their cursor says only that there is more.
    private static async Task<List<ListedEvent>> SortedAsync(EventList list, int wanted, CancellationToken ct)
    {
        var events = (await list.MatchingAsync(ct)).InOrder(list.Search);
        List<ListedEvent> found = [];
        var read = 0;
        foreach (var size in ReadSizes.For(wanted, list.Search))
        {
            var rows = await list.ReadAsync(events.Skip(read).Take(size), ct);
            read += rows.Count;
            foreach (var e in rows)
            {
                var view = e.ViewFor(list.Viewer);
                if (found.Count < wanted && view is not null && await list.ContainsAsync(e, view, ct))
                {
                    found.Add(new ListedEvent(view, new EventCursor()));
                }
            }

            if (found.Count == wanted || rows.Count < size)
            {
                break;
            }
        }

        return found;
    }
}
