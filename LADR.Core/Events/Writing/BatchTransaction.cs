using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Events.Writing;

/// <summary>The event writer's connection, and the transaction that it runs for each batch. One thread uses it.</summary>
internal sealed class BatchTransaction(
    Store store,
    Roster roster,
    ReferenceCaches caches,
    IOutbox outbox,
    TimeProvider clock,
    ILogger log
) : IDisposable
{
    // Uploads keep rewriting the same pages, so they are checkpointed once for many commits.
    private const string CheckpointSeldom = "PRAGMA wal_autocheckpoint=20000";

    // A flood is worth holding those pages in memory for. Each minute's rehearsal gives the memory back.
    private const string SmallCache = "PRAGMA cache_size=-2048";
    private const string LargeCache = "PRAGMA cache_size=-49152";
    private const int BatchOfAFlood = 16;

    private readonly EventCache cache = new();
    private Connection? connection;
    private string? cacheInUse;
    private bool hasLedgerLock;

    /// <exception cref="StoreUnavailableException">The fault lies with the database, and not with the work.</exception>
    public void Commit(List<Func<DatabaseBatch, Task>> work) => Run(() => CommitAsync(work));

    /// <summary>Does all that <see cref="Commit"/> does, and then rolls it back.</summary>
    public void Rehearse(Func<DatabaseBatch, Task> work) => Run(() => RehearseAsync(work));

    public void Dispose() => Disconnect();

    private void Run(Func<Task> transaction)
    {
        var wasConnected = connection is not null;
        hasLedgerLock = false;
        try
        {
            transaction().GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            Disconnect();
            if (wasConnected && !hasLedgerLock)
            {
                // The connection died while idle, as after a failover. Nothing has been written.
                Run(transaction);
            }
            else if (!hasLedgerLock || Store.IsUnavailable(error))
            {
                throw new StoreUnavailableException("The database is not available.", error);
            }
            else
            {
                throw;
            }
        }
    }

    private async Task CommitAsync(List<Func<DatabaseBatch, Task>> work)
    {
        var (db, rows) = connection ?? await ConnectAsync();
        if (work.Count >= BatchOfAFlood)
        {
            await UseCacheAsync(db, LargeCache);
        }

        var written = await store.WriteAsync(db, _ => WriteAsync(db, rows, cache, work), CancellationToken.None);
        db.ChangeTracker.Clear();
        cache.Committed(written.Before, written.After);
        written.Batch.Committed();
        cache.Tidy(written.Batch.Now);
    }

    private async Task RehearseAsync(Func<DatabaseBatch, Task> work)
    {
        var (db, rows) = connection ?? await ConnectAsync();
        await UseCacheAsync(db, SmallCache);

        // With a cache of its own, it leaves the events that are held for real uploads as they are.
        await store.RehearseAsync(db, () => WriteAsync(db, rows, new EventCache(), [work]));
    }

    private async Task<Written> WriteAsync(
        LadrDb db,
        RowWriters rows,
        EventCache events,
        List<Func<DatabaseBatch, Task>> work
    )
    {
        hasLedgerLock = true;
        var before = db.Ledger! with { };

        // A subscription or an area that was committed before this position must apply to it, on any node.
        await caches.CatchUpAsync(before);
        await events.CatchUpAsync(db, before);

        var batch = new DatabaseBatch(db, rows, events, clock.Now(), roster.Current);
        foreach (var piece in work)
        {
            await piece(batch);
        }

        await batch.FlushAsync();
        await outbox.PlanAsync(batch);
        await batch.FlushAsync();
        return new Written(batch, before, db.Ledger!);
    }

    private async Task<Connection> ConnectAsync()
    {
        var db = store.Open();
        connection = new Connection(db, new RowWriters(db));
        await db.Database.OpenConnectionAsync();
        if (!store.IsPostgres)
        {
            await db.Database.ExecuteSqlRawAsync(CheckpointSeldom);
        }

        cacheInUse = null;
        await UseCacheAsync(db, SmallCache);
        return connection;
    }

    private async Task UseCacheAsync(LadrDb db, string size)
    {
        if (!store.IsPostgres && cacheInUse != size)
        {
            await db.Database.ExecuteSqlRawAsync(size);
            cacheInUse = size;
        }
    }

    private void Disconnect()
    {
        var closing = connection;
        connection = null;
        try
        {
            closing?.Rows.Dispose();
            closing?.Db.Dispose();
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            log.LogDebug(error, "A broken connection did not close cleanly");
        }
    }

    private sealed record Connection(LadrDb Db, RowWriters Rows);

    private sealed record Written(DatabaseBatch Batch, Ledger Before, Ledger After);
}
