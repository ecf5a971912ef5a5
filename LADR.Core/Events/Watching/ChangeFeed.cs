using System.Collections.Concurrent;
using System.Diagnostics;
using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Watching;

/// <summary>
/// Follows the ledger, whichever node or command wrote to it, and hands what changed to those who watch. It reads from
/// the database and never from the writer, so intake cannot wait on a screen and a missed wake-up loses nothing.
/// </summary>
internal sealed class ChangeFeed(
    Store store,
    Roster roster,
    ReferenceCaches caches,
    LiveEventCache live,
    PostgresListener listener,
    TimeProvider clock
) : ILoop
{
    private const int MaxToCatchUp = 50_000;
    private const int MinRestMs = 25;
    private const int MaxRestMs = 250;
    private static readonly TimeSpan StaleAfter = TimeSpan.FromSeconds(6);

    private readonly ConcurrentDictionary<EventWatch, bool> watches = [];

    private Ledger? seen;
    private long checkedAt = Stopwatch.GetTimestamp();

    // A lost primary may have shown a commit that its successor lacks, and whose numbers are then used again.
    private int reconnections;
    private int reconnectionsSeen;

    public Signal WakeUp { get; } = new();

    /// <summary>False while the database has not answered for some seconds: screens may then be out of date.</summary>
    public bool IsCurrent => Stopwatch.GetElapsedTime(Interlocked.Read(ref checkedAt)) < StaleAfter;

    /// <summary>
    /// Starts to collect changes. Read the snapshot after this, so that nothing falls between the two.
    /// </summary>
    public EventWatch Watch(Viewer viewer)
    {
        var watch = new EventWatch(roster, viewer, ended => watches.TryRemove(ended, out _));
        watches[watch] = true;
        return watch;
    }

    public async Task StartAsync(CancellationToken stopping)
    {
        seen = await store.ReadLedgerAsync(stopping);
        store.Committed += WakeUp.Set;
        listener.Heard += WakeUp.Set;
        listener.Reconnected += () => Interlocked.Increment(ref reconnections);
    }

    public async Task RunAsync(CancellationToken ct)
    {
        var started = Stopwatch.GetTimestamp();
        await CatchUpAsync(ct);
        Interlocked.Exchange(ref checkedAt, Stopwatch.GetTimestamp());

        // This is the one throttle for all screens and streams. Under a flood it leaves uploads most of the processor.
        var restMs = Math.Clamp(3 * Stopwatch.GetElapsedTime(started).TotalMilliseconds, MinRestMs, MaxRestMs);
        await Task.Delay(TimeSpan.FromMilliseconds(restMs), clock, ct);
    }

    private async Task CatchUpAsync(CancellationToken ct)
    {
        var reconnectionsNow = Volatile.Read(ref reconnections);
        var ledger = await store.ReadLedgerAsync(ct);
        await caches.CatchUpAsync(ledger);
        var update = reconnectionsNow == reconnectionsSeen ? await ChangesAsync(seen!, ledger, ct) : FeedUpdate.Reload;
        live.Renew(update.Events);
        if (update.NeedsReload)
        {
            live.Forget();
        }

        foreach (var (watch, _) in watches)
        {
            watch.Offer(update);
        }

        seen = ledger;
        reconnectionsSeen = reconnectionsNow;
    }

    private async Task<FeedUpdate> ChangesAsync(Ledger before, Ledger now, CancellationToken ct)
    {
        var from = before.Sequence;
        var to = now.Sequence;
        if (to - from is < 0 or > MaxToCatchUp || now.PurgeRevision != before.PurgeRevision)
        {
            return FeedUpdate.Reload;
        }

        if (watches.IsEmpty || to == from)
        {
            return FeedUpdate.None;
        }

        return await store.ReadAsync(async db =>
        {
            // Positions first: each one's event is then sure to be among the events.
            var positions = await db.Set<Position>().Where(p => p.Id > from && p.Id <= to).ToListAsync(ct);
            return new FeedUpdate(
                await db.Set<DistressEvent>().Where(e => e.Sequence > from).ToListAsync(ct),
                positions.ToLookup(p => p.EventKey),
                await db.Set<RawMessage>()
                    .AnyAsync(m => m.Outcome == MessageOutcome.Quarantined && m.Key > from && m.Key <= to, ct)
            );
        });
    }
}

internal sealed record FeedUpdate(
    IReadOnlyList<DistressEvent> Events,
    ILookup<long, Position> Added,
    bool Quarantined,
    bool NeedsReload = false
)
{
    public static FeedUpdate None { get; } = new([], Array.Empty<Position>().ToLookup(p => p.Id), false);

    public static FeedUpdate Reload { get; } = None with { NeedsReload = true };
}
