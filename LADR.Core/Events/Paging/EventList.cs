using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Searching;
using LADR.Core.Geography;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Paging;

/// <summary>
/// Which events a walk lists: those that matched its search at its start, or that match it now. An event that has
/// changed is worked out again from the positions that it had then. One of these serves one page, within a snapshot.
/// </summary>
internal sealed class EventList
{
    private readonly Func<EventView, bool> test;
    private List<EventLogEntry> regroupings = [];

    private EventList(LadrDb db, Viewer viewer, EventSearch search, WalkStart start)
    {
        Db = db;
        Viewer = viewer;
        Search = search;
        Start = start;
        test = search.Test(start.Time);
    }

    public LadrDb Db { get; }

    public Viewer Viewer { get; }

    public EventSearch Search { get; }

    public WalkStart Start { get; }

    /// <summary>False while nothing at all has been written since the start, as on a first page.</summary>
    public bool MayHaveChanged { get; private set; }

    /// <summary>The log's entries for merges made or undone since the start, oldest first.</summary>
    public IReadOnlyList<EventLogEntry> Regroupings => regroupings;

    /// <summary>The search without the tests that an event can stop passing as it grows.</summary>
    private EventSearch Lasting => Search with { Statuses = [], LiveOnly = false };

    /// <param name="start">Null on a first page, which starts the walk.</param>
    public static async Task<EventList> OpenAsync(
        LadrDb db,
        Viewer viewer,
        EventSearch search,
        WalkStart? start,
        DateTime now,
        CancellationToken ct
    )
    {
        var present = new WalkStart(await db.LastSequenceAsync(ct), now);
        var list = new EventList(db, viewer, search, start ?? present);
        var since = list.Start.Sequence;
        list.MayHaveChanged = present.Sequence > since;
        if (list.MayHaveChanged)
        {
            list.regroupings = await db.Set<EventLogEntry>()
                .Where(entry => entry.Id > since)
                .Where(entry => entry.Kind == EventLogKind.Merged || entry.Kind == EventLogKind.MergeUndone)
                .OrderBy(entry => entry.Id)
                .ToListAsync(ct);
        }

        return list;
    }

    /// <summary>Every unchanged event of the list is among these.</summary>
    public IQueryable<DistressEvent> Matching(TagLookup lookup) => Db.Matching(Viewer, Search, Start.Time, lookup);

    /// <summary><see cref="Matching"/>, by the quickest way to a page.</summary>
    public async Task<IQueryable<DistressEvent>> MatchingAsync(CancellationToken ct) =>
        await Matching(await Db.LookupForAsync(Viewer, Search, ct)).NarrowedAsync(Db, Search, ct);

    /// <summary>Reads some of the matching events, in the search's order.</summary>
    public Task<List<DistressEvent>> ReadAsync(IQueryable<DistressEvent> page, CancellationToken ct)
    {
        if (Search.Box is null)
        {
            return page.ToListAsync(ct);
        }

        // A spatial index gives no order. The rows are large, so only the keys of all those near the box are sorted.
        var keys = page.Select(e => e.Key);
        return Db.Set<DistressEvent>().Where(e => keys.Contains(e.Key)).InOrder(Search).ToListAsync(ct);
    }

    /// <summary>Every changed event of the list is among these.</summary>
    public IQueryable<DistressEvent> Changed()
    {
        var since = Start.Sequence;
        return Db.EventsFor(Viewer, TagLookup.ForEachEvent).Where(e => e.Sequence > since);
    }

    public bool HasChanged(DistressEvent e) => e.Sequence > Start.Sequence;

    /// <summary>The stored positions that were there at the start.</summary>
    public IQueryable<Position> PositionsAtStart()
    {
        var highest = Start.Sequence;

        // The addition keeps SQLite from walking all positions by their IDs.
        return Db.Set<Position>().Where(p => p.Id + 0 <= highest);
    }

    public async Task<bool> ContainsAsync(DistressEvent e, EventView view, CancellationToken ct)
    {
        if (test(view) && await LiesInBoxAsync(e, view, ct))
        {
            return true;
        }

        return HasChanged(e) && await MatchedAtStartAsync(e, view, ct);
    }

    /// <summary>The event as the viewer saw it at the start, if it has been neither merged nor parted since.</summary>
    public async Task<EventView?> ViewAtStartAsync(DistressEvent e, CancellationToken ct) =>
        ViewOf(e, await TrackAtStartAsync([e.Key], ct));

    private async Task<bool> MatchedAtStartAsync(DistressEvent e, EventView view, CancellationToken ct)
    {
        if (IsRegrouped(e.Key))
        {
            return await MayHaveMatchedAsync(e, ct);
        }

        // New positions mostly add tags, time and ground. They can change the status and what is drawn on a map, and can
        // disprove an earlier position's areas.
        if (e.DisprovedAreas.Any())
        {
            return Matches(Search, e, await TrackAtStartAsync([e.Key], ct));
        }

        var asksWhatChanges =
            Search.Statuses.Count > 0 || Search.LiveOnly || Search.LastKnownOnly || Search.TrackTest is not null;
        if (!asksWhatChanges || !Lasting.Test(Start.Time)(view))
        {
            return false;
        }

        return Matches(Search, e, await TrackAtStartAsync([e.Key], ct));
    }

    // No record says which positions made one event at the start. So a merged or parted one is taken together with all
    // that it may have been part of, and listed unless that rules it out.
    private async Task<bool> MayHaveMatchedAsync(DistressEvent e, CancellationToken ct)
    {
        var track = await TrackAtStartAsync(await WithThosePartedAsync(e, ct), ct);
        var anywhereInBox = Lasting with { LastKnownOnly = false, TrackTest = null };
        return Matches(anywhereInBox, e, track) || (Search.TrackTest is not null && Matches(Lasting, e, track));
    }

    private bool Matches(EventSearch search, DistressEvent e, List<Position> track)
    {
        var then = ViewOf(e, track);
        return then is not null
            && search.Test(Start.Time)(then)
            && search.LiesInBox(then, [.. track.Select(then.Show).OfType<Position>()]);
    }

    private bool IsRegrouped(long key) => regroupings.Exists(entry => entry.EventKey == key);

    /// <summary>The keys of this event, and of those that now hold what was parted from it since the start.</summary>
    private async Task<List<long>> WithThosePartedAsync(DistressEvent e, CancellationToken ct)
    {
        List<long> found = [e.Key];
        List<DistressEvent> reached = [e];
        while (reached.Count > 0)
        {
            var parted = reached.SelectMany(other => other.Annotations.Apart).Where(IsRegrouped);
            var survivors = reached.Select(other => other.MergedIntoKey).OfType<long>();
            List<long> keys = [.. parted.Concat(survivors).Except(found)];
            found.AddRange(keys);
            reached = await Db.Set<DistressEvent>()
                .Where(other => EF.Parameter(keys).Contains(other.Key))
                .ToListAsync(ct);
        }

        return found;
    }

    private Task<List<Position>> TrackAtStartAsync(List<long> keys, CancellationToken ct) =>
        PositionsAtStart().Where(p => EF.Parameter(keys).Contains(p.EventKey)).InTrackOrder().ToListAsync(ct);

    private EventView? ViewOf(DistressEvent e, List<Position> track)
    {
        if (track.Count == 0)
        {
            return null;
        }

        var then = new DistressEvent
        {
            Key = e.Key,
            Id = e.Id,
            Annotations = e.Annotations,
            Findings = e.Findings,
            Rescue = e.Rescue,
        };
        then.TakeTrack(Belief.Mark(track));

        return then.ViewFor(Viewer);
    }

    /// <summary><see cref="EventSearch.LiesInBox"/>, reading no more positions than it must.</summary>
    private async Task<bool> LiesInBoxAsync(DistressEvent e, EventView view, CancellationToken ct)
    {
        if (Search.Box is not { } box)
        {
            return true;
        }

        if (Search.LastKnownOnly)
        {
            return box.Admits(view.LastKnown);
        }

        if (Search.TrackTest is not null)
        {
            return Search.TrackTest(await Db.TrackOfAsync(view, ct));
        }

        var inBox = Db.PositionsOf(view).In(box);
        if (Search.Within is not null)
        {
            var points = inBox.Select(p => new GeoPoint(p.Latitude, p.Longitude));
            return await points.AsAsyncEnumerable().AnyAsync(Search.Within, ct);
        }

        // Most tracks that touch a box begin or end in it.
        var beginsInside = view.OnlyFrom is null && e.Reading.FirstFix is { } first && box.Holds(first.Point);
        return beginsInside || box.Holds(view.LastKnown) || await inBox.AnyAsync(ct);
    }
}
