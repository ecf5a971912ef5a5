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
    private Connection? connection;

    private bool hasLedgerLock;

    /// <exception cref="StoreUnavailableException">The fault lies with the database, and not with the work.</exception>
    public void Commit(List<Func<DatabaseBatch, Task>> work) => Run(() => CommitAsync(work));

    /// <summary>Writes as <see cref="Commit"/> does and rolls back. It has no outbox, so nothing can be planned or sent.</summary>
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
        var (db, rows, cache) = connection ?? await ConnectAsync();
        var written = await store.WriteAsync(
            db,
            _ => WriteAsync(db, rows, cache, work, outbox.PlanAsync),
            CancellationToken.None
        );

        cache.Committed(written.Before, written.After);
        written.Batch.Committed();
        cache.Tidy(written.Batch.Now);
    }

    private async Task RehearseAsync(Func<DatabaseBatch, Task> work)
    {
        var (db, rows, _) = connection ?? await ConnectAsync();
        // With a cache of its own, it leaves the events that are held for real uploads as they are.
        await store.RehearseAsync(db, () =>
            WriteAsync(db, rows, new EventCache(db, rows), [work], _ => Task.CompletedTask)
        );
    }

    private async Task<Written> WriteAsync(
        LadrDb db,
        RowWriter rows,
        EventCache events,
        List<Func<DatabaseBatch, Task>> work,
        Func<DatabaseBatch, Task> planAsync
    )
    {
        hasLedgerLock = true;
        var before = db.Ledger! with { };

        // A subscription or an area that was committed before this position must apply to it, on any node.
        await caches.CatchUpAsync(before);
        await events.CatchUpAsync(before);

        var batch = new DatabaseBatch(db, rows, events, clock.Now(), roster.Current);
        foreach (var piece in work)
        {
            await piece(batch);
        }

        batch.SaveEvents();
        await planAsync(batch);
        batch.SaveEvents();
        await rows.FlushAsync();
        return new Written(batch, before, db.Ledger!);
    }

    private async Task<Connection> ConnectAsync()
    {
        var db = store.Open();
        var rows = new RowWriter(db);
        connection = new Connection(db, rows, new EventCache(db, rows));
        await db.Database.OpenConnectionAsync();
        await db.PrepareForUploadsAsync();
        return connection;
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

    /// <summary>After any failure all three are dropped, with whatever the failed transaction left in them.</summary>
    private sealed record Connection(LadrDb Db, RowWriter Rows, EventCache Cache);

    private sealed record Written(DatabaseBatch Batch, Ledger Before, Ledger After);
}
