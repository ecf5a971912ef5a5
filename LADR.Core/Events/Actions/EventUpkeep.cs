using LADR.Core.Access;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Actions;

/// <summary>
/// The changes to live events that no message causes: falling silent, and lying in newly loaded areas.
/// </summary>
internal sealed class EventUpkeep(
    Store store,
    EventWriter writer,
    Atlas atlas,
    ReferenceCaches caches,
    TimeProvider clock
) : ILoop
{
    private const int AtATime = 100;

    public Signal WakeUp { get; } = new();

    public Task StartAsync(CancellationToken stopping)
    {
        caches.AreasChanged += WakeUp.Set;
        return Task.CompletedTask;
    }

    public async Task MarkSilenceAsync(CancellationToken ct)
    {
        var silentBefore = clock.Now() - EventTimes.SilentAfter;
        var keys = await store.ReadAsync(db =>
            Live(db)
                .Where(e => !e.IsMarkedSilent && !e.IsCancelled && e.HeardAt <= silentBefore)
                .Select(e => e.Key)
                .ToListAsync(ct)
        );
        foreach (var chunk in keys.Chunk(AtATime))
        {
            // One on a slow clock stays in that list while it is heard, and need not trouble the writer.
            var silent = await store.ReadAsync(db =>
                db.Set<DistressEvent>().Where(e => chunk.Contains(e.Key)).ToListAsync(ct)
            );
            var lost = silent.Where(e => e.IsSignalLostAt(clock.Now()));
            await Task.WhenAll(lost.Select(e => writer.RunAsync(batch => Silence.MarkAsync(batch, e.Key))));
        }
    }

    /// <summary>Locates live events again, one at a time so that uploads pass in between.</summary>
    public async Task RunAsync(CancellationToken ct)
    {
        var revision = atlas.Index.Revision;
        var keys = await store.ReadAsync(db =>
            Live(db)
                .Where(e => e.AreasRevision < revision)
                .OrderByDescending(e => e.LastReceivedAt)
                .Select(e => e.Key)
                .ToListAsync(ct)
        );
        foreach (var key in keys)
        {
            ct.ThrowIfCancellationRequested();
            await writer.RunAsync(batch => Relocation.ApplyAsync(batch, key, atlas.Index));
        }
    }

    private IQueryable<DistressEvent> Live(LadrDb db) => db.LiveEventsAt(clock.Now());
}
