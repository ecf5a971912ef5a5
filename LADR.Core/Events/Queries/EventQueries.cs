using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Paging;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Queries;

/// <summary>A run of changed events.</summary>
/// <param name="Through">The ledger's number from which to go on.</param>
internal sealed record ChangeRun(IReadOnlyList<EventView> Events, long Through, bool More);

/// <summary>Reads events and positions, always as the viewer may see them now.</summary>
internal sealed class EventQueries(Store store, LiveEventCache live, Roster roster, TimeProvider clock)
{
    private readonly LongTracks longTracks = new();

    /// <summary>The event with this ID, or the one that absorbed it: compare the IDs to redirect.</summary>
    public Task<EventView?> FindAsync(Viewer viewer, Guid id, CancellationToken ct = default) =>
        store.ReadAsync(async db =>
        {
            var e = await db.SurvivorAsync(await db.Set<DistressEvent>().SingleOrDefaultAsync(e => e.Id == id, ct), ct);

            return e?.ViewFor(roster.Renew(viewer));
        });

    /// <summary>All that belongs on the live board, newest receipt first.</summary>
    public Task<IReadOnlyList<EventView>> LiveAsync(Viewer viewer, CancellationToken ct = default) =>
        store.ReadAsync<IReadOnlyList<EventView>>(async db =>
        {
            var current = roster.Renew(viewer);
            var now = clock.Now();
            var matching = db.Matching(current, new EventSearch { LiveOnly = true }, now, TagLookup.ForEachEvent);
            var events = await live.ReadAsync(db, matching, now, ct);
            var views = events.Select(e => e.ViewFor(current)).OfType<EventView>().Where(view => view.IsLiveAt(now));
            return [.. views.OrderByDescending(view => view.LastReceivedAt)];
        });

    public async Task<Slice<EventView>> SearchAsync(Viewer viewer, EventSearch search, CancellationToken ct = default)
    {
        var current = roster.Renew(viewer);
        var found = await store.ReadSnapshotAsync(db => EventPages.ReadAsync(db, current, search, clock.Now(), ct), ct);
        return found.ToSlice(search.Limit);
    }

    /// <summary>
    /// Events that changed after <paramref name="sequence"/>, oldest change first, and where to go on from.
    /// </summary>
    public Task<ChangeRun> ChangedSinceAsync(Viewer viewer, long sequence, int limit, CancellationToken ct = default) =>
        store.ReadAsync(async db =>
        {
            var current = roster.Renew(viewer);
            var rows = await db.EventsFor(current, TagLookup.ForEachEvent)
                .Where(e => e.Sequence > sequence)
                .OrderBy(e => e.Sequence)
                .Take(limit)
                .ToListAsync(ct);
            IReadOnlyList<EventView> views = [.. rows.Select(e => e.ViewFor(current)).OfType<EventView>()];
            var through = rows.Count == 0 ? sequence : rows[^1].Sequence;
            return new ChangeRun(views, through, More: rows.Count == limit);
        });

    /// <summary>A page of the positions of an event that was just read for this viewer.</summary>
    public Task<Slice<Position>> PositionsAsync(
        Viewer viewer,
        EventView view,
        PositionCursor? after,
        int limit,
        CancellationToken ct = default
    ) => store.ReadSnapshotAsync(db => PositionWalk.PageAsync(db, roster.Renew(viewer), view, after, limit, ct), ct);

    /// <summary>The whole track, in order.</summary>
    public Task<IReadOnlyList<Position>> TrackAsync(EventView view, CancellationToken ct = default) =>
        longTracks.OfAsync(view, () => store.ReadAsync(db => db.TrackOfAsync(view, ct)));

    /// <summary>By their own times, oldest first. A contributor sees none.</summary>
    public async Task<IReadOnlyList<CaseMark>> MarksAsync(EventView view, CancellationToken ct = default) =>
        view.IsWhole
            ? await store.ReadAsync(db =>
                db.Set<CaseMark>()
                    .Of(view.Family)
                    .OrderBy(mark => mark.Time)
                    .ThenBy(mark => mark.Number)
                    .ToListAsync(ct)
            )
            : [];

    /// <summary>What happened and who did it, oldest first. A contributor sees none of it.</summary>
    public async Task<IReadOnlyList<EventLogEntry>> LogAsync(EventView view, CancellationToken ct = default)
    {
        if (!view.IsWhole)
        {
            return [];
        }

        var keys = view.Family.Select(member => member.Key).ToList();
        return await store.ReadAsync(db =>
            db.Set<EventLogEntry>()
                .Where(entry => keys.Contains(entry.EventKey))
                .OrderBy(entry => entry.Id)
                .ToListAsync(ct)
        );
    }
}
