using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;

namespace LADR.Core.Events.Watching;

/// <param name="Added">Its new positions. Some may be in the snapshot already: <see cref="Position.Id"/> tells.</param>
internal sealed record EventChange(EventView Event, IReadOnlyList<Position> Added);

/// <param name="Gone">Events to drop if they are shown: absorbed, or out of sight. Never send these IDs to a
/// client.</param>
/// <param name="Quarantined">Some message was quarantined, which this viewer may or may not see.</param>
/// <param name="Reload">The viewer's rights changed, or too much happened: read the snapshot again.</param>
internal sealed record EventChanges(
    Viewer Viewer,
    IReadOnlyList<EventChange> Changed,
    IReadOnlyList<Guid> Gone,
    bool Quarantined,
    bool Reload
);

/// <summary>The changes that one screen or stream has yet to take, as its viewer may see them.</summary>
internal sealed class EventWatch(Roster roster, Viewer viewer, Action<EventWatch> end) : IDisposable
{
    private const int MaxPositions = 20_000;

    private readonly Lock gate = new();
    private readonly Signal offered = new();
    private Pending pending = new();
    private volatile Viewer viewer = viewer;

    /// <summary>Waits for changes, and gives all since the last call. </summary>
    public async Task<EventChanges> NextAsync(CancellationToken ct)
    {
        while (true)
        {
            await offered.WaitAsync(ct);

            if (Take() is { } changes)
            {
                return changes;
            }
        }
    }

    public void Dispose() => end(this);

    public void Offer(FeedUpdate update)
    {
        if (ReferenceEquals(update, FeedUpdate.None) && roster.Renew(viewer) == viewer)
        {
            return;
        }

        lock (gate)
        {
            pending.Quarantined |= update.Quarantined;
            foreach (var e in update.Events)
            {
                pending.Events[e.Key] = e;
            }

            pending.Positions.AddRange(update.Added.SelectMany(added => added));

            // A watcher that has stopped taking must not grow without end.
            if (update.NeedsReload || pending.Positions.Count > MaxPositions)
            {
                pending = new Pending { Reload = true };
            }
        }

        offered.Set();
    }

    private EventChanges? Take()
    {
        Pending taken;
        lock (gate)
        {
            taken = pending;
            pending = new Pending();
        }

        var before = viewer;
        var now = viewer = roster.Renew(before);
        var reload = taken.Reload || (now != before && !now.SeesTheSameAs(before));
        var added = taken.Positions.ToLookup(p => p.EventKey);
        List<EventChange> changed = [];
        List<Guid> gone = [];
        foreach (var e in taken.Events.Values.OrderBy(e => e.Sequence))
        {
            if (e.ViewFor(now) is { } view)
            {
                changed.Add(new EventChange(view, [.. added[e.Key].Select(view.Show).OfType<Position>()]));
            }
            else
            {
                gone.Add(e.Id);
            }
        }

        return taken.Events.Count > 0 || taken.Quarantined || reload
            ? new EventChanges(now, changed, gone, taken.Quarantined, reload)
            : null;
    }

    private sealed class Pending
    {
        public Dictionary<long, DistressEvent> Events { get; } = [];

        public List<Position> Positions { get; } = [];

        public bool Quarantined { get; set; }

        public bool Reload { get; set; }
    }
}
