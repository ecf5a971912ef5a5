using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Storage;

namespace LADR.Core.Events.Searching;

/// <summary>
/// Narrows events in the database. These only ever leave out what cannot match: the visibility rule and the search's
/// own test have the last word on each row.
/// </summary>
internal static class EventPredicates
{
    public static IQueryable<DistressEvent> EventsFor(
        this LadrDb db,
        Viewer viewer,
        TagLookup lookup = TagLookup.FromTags
    )
    {
        var events = db.Set<DistressEvent>().Where(e => e.MergedIntoKey == null).WithoutOthersExercises(db, viewer);
        return viewer.May(Privileges.Read) ? events.Passing(db, ScopeOf(viewer), lookup) : events.Where(e => false);
    }

    /// <summary>The quickest way to a page of this search's events.</summary>
    public static async Task<TagLookup> LookupForAsync(
        this LadrDb db,
        Viewer viewer,
        EventSearch search,
        CancellationToken ct
    )
    {
        // Both stores take every tag to be rare: SQLite has no statistics, and PostgreSQL plans once for all values.
        var walks =
            search.Order == EventOrder.Received && await db.AreCommonAsync(ScopeOf(viewer).And(search.TagTest), ct);
        return walks ? TagLookup.InOrder : TagLookup.FromTags;
    }

    public static IQueryable<DistressEvent> Matching(
        this LadrDb db,
        Viewer viewer,
        EventSearch search,
        DateTime now,
        TagLookup lookup = TagLookup.FromTags
    )
    {
        var events = db.EventsFor(viewer, lookup).Passing(db, search.TagTest, lookup);
        if (search.Text is not null)
        {
            events = events.Found(db, new TextSearch(search.Text));
        }

        // A contributor's own part may have another status than the whole.
        if (search.Statuses.Count > 0 && (viewer.SeesEverything || viewer.OwnTag is null))
        {
            events = events.WithStatus(search.Statuses, now);
        }

        if (search.LiveOnly)
        {
            events = events.LiveAt(db, now);
        }

        if (search.From is { } from)
        {
            events = events.Where(e => e.LastTime >= from);
        }

        if (search.To is { } to)
        {
            events = events.Where(e => e.StartedAt <= to);
        }

        if (search.TrackTest is not null)
        {
            return events.WithLineNear(search.Box);
        }

        return events.Near(search.Box, orUnplaced: search.LastKnownOnly);
    }

    /// <summary>The extent of the event's positions meets the box, if there is one.</summary>
    public static IQueryable<DistressEvent> Near(this IQueryable<DistressEvent> events, Box? box, bool orUnplaced)
    {
        if (box is null)
        {
            return events;
        }

        var (west, south, east, north) = box.Value;
        var crosses180 = box.Value.Crosses180;
        return events.Where(e =>
            (orUnplaced && e.West == null)
            || (
                e.North >= south
                && e.South <= north
                && ((e.East >= west && e.West <= east) || (crosses180 && (e.East >= west || e.West <= east)))
            )
        );
    }

    public static IQueryable<DistressEvent> InOrder(this IQueryable<DistressEvent> events, EventSearch search)
    {
        IQueryable<DistressEvent> By<T>(System.Linq.Expressions.Expression<Func<DistressEvent, T>> key) =>
            search.Ascending
                ? events.OrderBy(key).ThenBy(e => e.Key)
                : events.OrderByDescending(key).ThenByDescending(e => e.Key);

        return search.Order switch
        {
            EventOrder.Started => By(e => e.StartedAt),
            EventOrder.Operator => By(e => e.Operator),
            EventOrder.Positions => By(e => e.PositionCount),
            _ => By(e => e.LastReceivedAt),
        };
    }

    public static IQueryable<DistressEvent> OlderThan(this IQueryable<DistressEvent> events, RowPlace? place)
    {
        if (place is null)
        {
            return events;
        }

        var (time, key) = place.Value;
        return events.Where(e => e.LastReceivedAt <= time && (e.LastReceivedAt < time || e.Key < key));
    }

    // An event with fewer than two places has no line, and no box leaves it out.
    // The leg of a track that crosses 180° lies outside the extent of its positions.
    private static IQueryable<DistressEvent> WithLineNear(this IQueryable<DistressEvent> events, Box? box)
    {
        if (box is null)
        {
            return events;
        }

        var (west, south, east, north) = box.Value;
        var crosses180 = box.Value.Crosses180;
        return events.Where(e =>
            e.West == null
            || (e.West == e.East && e.South == e.North)
            || (
                e.North >= south
                && e.South <= north
                && (
                    e.East - e.West > 180
                    || (e.East >= west && e.West <= east)
                    || (crosses180 && (e.East >= west || e.West <= east))
                )
            )
        );
    }

    private static TagTest ScopeOf(Viewer viewer)
    {
        if (viewer.SeesEverything)
        {
            return viewer.Confinement;
        }

        var tags = viewer.Grants.ToHashSet();
        if (viewer.OwnTag is not null)
        {
            tags.Add(viewer.OwnTag);
        }

        return new TagTest([tags]).And(viewer.Confinement);
    }

    private static IQueryable<DistressEvent> WithStatus(
        this IQueryable<DistressEvent> events,
        IReadOnlyCollection<EventStatus> statuses,
        DateTime now
    )
    {
        var silentBefore = now - EventTimes.SilentAfter;
        var active = statuses.Contains(EventStatus.Active);
        var silent = statuses.Contains(EventStatus.Silent);
        var cancelled = statuses.Contains(EventStatus.Cancelled);
        if (!silent && !cancelled)
        {
            // It follows from the test below, and lets the database use its index.
            events = events.Where(e => e.LastReceivedAt > silentBefore);
        }

        return events.Where(e =>
            (cancelled && e.IsCancelled)
            || (!e.IsCancelled && ((active && e.HeardAt > silentBefore) || (silent && e.HeardAt <= silentBefore)))
        );
    }

    private static IQueryable<DistressEvent> Found(this IQueryable<DistressEvent> events, LadrDb db, TextSearch text)
    {
        var keys = KeysFound(db, text);
        if (text.Words.Count > 0)
        {
            keys = keys.Union(text.Words.Select(word => KeysFound(db, word)).Aggregate(Queryable.Intersect));
        }

        return events.Where(e => keys.Contains(e.Key));
    }

    // The comparisons become SQL, where both stores order tags by their bytes; a range can use the index, LIKE cannot.
#pragma warning disable CA1309, CA1310
    private static IQueryable<long> KeysFound(LadrDb db, TextSearch text)
    {
        var received = text.Received;
        var added = text.Added;
        var designator = text.Operator;
        var fir = text.Fir;
        var receivedEnd = received + '\uFFFD';
        var addedEnd = added + '\uFFFD';
        return db.Set<EventTag>()
            .Where(row =>
                (string.Compare(row.Tag, received) >= 0 && string.Compare(row.Tag, receivedEnd) < 0)
                || (string.Compare(row.Tag, added) >= 0 && string.Compare(row.Tag, addedEnd) < 0)
                || row.Tag == designator
                || row.Tag == fir
            )
            .Select(row => row.EventKey);
    }
#pragma warning restore CA1309, CA1310
}
