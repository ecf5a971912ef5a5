using System.Data.Common;
using LADR.Core.Setup;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>The database: contexts to read with, and transactions to write in.</summary>
internal abstract class Store : IDisposable
{
    /// <summary>A burst of reads makes more contexts, and they are let go again.</summary>
    protected const int MaxIdleContexts = 16;

    private static readonly TimeSpan ReadsMayTake = TimeSpan.FromSeconds(5);

    // An open page outlives the server's stop, and its read would make a new file where the data had been.
    private readonly CountdownEvent storeAndReads = new(1);
    private bool isDisposed;

    /// <summary>Raised after this node commits a change to the ledger. It must not block.</summary>
    public event Action? Committed;

    /// <summary>Awaited after this node changes the roster or the areas, so that it reads its own writes.</summary>
    public Func<Ledger, Task>? RevisionChanged { get; set; }

    public DamageGuard Damage { get; } = new();

    /// <summary>Whether several servers may use it at once.</summary>
    public abstract bool IsShared { get; }

    /// <summary>False where opening it would make an empty database.</summary>
    public abstract bool Exists { get; }

    /// <summary>The queue in which writes wait, for a store that has none of its own.</summary>
    protected virtual SemaphoreSlim? WriteTurn => null;

    public static Store For(LadrSettings settings) =>
        settings.Postgres is { } connection ? new PostgresStore(connection) : new SqliteStore(settings.DataDirectory);

    /// <summary>Whether the fault lies with the database or the way to it, so that trying later may succeed.</summary>
    public static bool IsUnavailable(Exception? error) =>
        error switch
        {
            null => false,
            StoreUnavailableException or TimeoutException => true,
            // Busy, locked, out of memory, read-only, I/O, corrupt, full, cannot open.
            SqliteException sqlite => sqlite.SqliteErrorCode is 5 or 6 or 7 or 8 or 10 or 11 or 13 or 14,
            // Connection, read-only, authorisation, no database, rollback, resources, shutdown, system.
            PostgresException postgres => postgres.SqlState[..2]
                is "08"
                    or "25"
                    or "28"
                    or "3D"
                    or "40"
                    or "53"
                    or "57"
                    or "58",
            DbException => true,
            _ => IsUnavailable(error.InnerException),
        };

    /// <summary>A context of your own, to dispose when done. It tracks what it reads unless told not to.</summary>
    public LadrDb Open()
    {
        var db = CreateContext();
        db.Owner = this;
        return db;
    }

    /// <summary>Reads without tracking. A read that meets a damaged row runs again once the row is mended.</summary>
    public Task<T> ReadAsync<T>(Func<LadrDb, Task<T>> read) => Damage.GuardAsync(() => ReadOnceAsync(read));

    /// <summary>For a caller that holds a lock which mending needs.</summary>
    public async Task<T> ReadOnceAsync<T>(Func<LadrDb, Task<T>> read)
    {
        if (!storeAndReads.TryAddCount())
        {
            throw new StoreUnavailableException("LADR has stopped.");
        }

        try
        {
            await using var db = Open();
            db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
            return await read(db);
        }
        finally
        {
            storeAndReads.Signal();
        }
    }

    public Task<Ledger> ReadLedgerAsync(CancellationToken ct) => ReadAsync(db => db.Set<Ledger>().SingleAsync(ct));

    /// <summary>
    /// An ordered write: one at a time across all nodes, so what it checks stays true until it commits. Tracked changes
    /// are saved. Uploads wait meanwhile, so keep it short, and start no other write inside it.
    /// </summary>
    public async Task<T> WriteAsync<T>(Func<LadrDb, Task<T>> write, CancellationToken ct = default)
    {
        await using var db = Open();
        return await WriteAsync(db, write, ct);
    }

    public Task WriteAsync(Func<LadrDb, Task> write, CancellationToken ct = default) =>
        WriteAsync(
            async db =>
            {
                await write(db);
                return true;
            },
            ct
        );

    public async Task<T> WriteAsync<T>(LadrDb db, Func<LadrDb, Task<T>> write, CancellationToken ct)
    {
        Ledger? before = null;
        Ledger? after = null;
        var result = await InTransactionAsync(
            db,
            async _ =>
            {
                before = await LedgerLock.TakeAsync(db, ct);
                db.Ledger = after = before with { };
                var value = await write(db);
                await db.SaveChangesAsync(ct);
                if (after != before)
                {
                    await LedgerLock.SaveAsync(db, after, ct);
                }

                return value;
            },
            ct
        );

        if (after != before)
        {
            Committed?.Invoke();
        }

        if (after!.RosterRevision != before!.RosterRevision || after.AreasRevision != before.AreasRevision)
        {
            await (RevisionChanged?.Invoke(after) ?? Task.CompletedTask);
        }

        return result;
    }

    /// <summary>An ordered write that is rolled back.</summary>
    public async Task RehearseAsync(LadrDb db, Func<Task> write)
    {
        DamageGuard.Suspend();
        await (WriteTurn?.WaitAsync() ?? Task.CompletedTask);
        try
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            db.Ledger = await LedgerLock.TakeAsync(db, CancellationToken.None);
            await write();
            await transaction.RollbackAsync();
        }
        finally
        {
            db.Ledger = null;
            db.ChangeTracker.Clear();
            WriteTurn?.Release();
        }
    }

    /// <summary>A transaction that does not hold up other nodes, for rows that nothing else depends on.</summary>
    public async Task<T> WriteUnorderedAsync<T>(Func<LadrDb, Task<T>> write, CancellationToken ct = default)
    {
        await using var db = Open();
        return await InTransactionAsync(
            db,
            async _ =>
            {
                var value = await write(db);
                await db.SaveChangesAsync(ct);
                return value;
            },
            ct
        );
    }

    /// <summary>
    /// An unordered write that does not wait for a standby, and so may be lost with its site. It is for sending, which
    /// has to go on while the standby is away, and where a lost record only causes a repeat.
    /// </summary>
    public Task<T> WriteAtThisSiteAsync<T>(Func<LadrDb, Task<T>> write, CancellationToken ct = default) =>
        WriteUnorderedAsync(
            async db =>
            {
                await db.CommitAtThisSiteAsync(ct);

                return await write(db);
            },
            ct
        );

    /// <summary>How long a long job must rest between two writes, so that another process's upload is sure to pass.</summary>
    public virtual TimeSpan RestBetweenWrites => TimeSpan.Zero;

    /// <summary>Makes the store's own files readable by their owner alone.</summary>
    public virtual void MakePrivate() { }

    /// <summary>Waits until no other process is changing the schema, and keeps them waiting until the result is disposed.</summary>
    public abstract IDisposable LockSchema();

    /// <summary>Runs the work while no other node runs work of the same name.</summary>
    public abstract Task<T> AloneAmongNodesAsync<T>(string name, Func<Task<T>> work, CancellationToken ct);

    /// <summary>The hosts from which other servers are connected.</summary>
    public abstract Task<List<string>> ConnectedServersAsync(CancellationToken ct);

    public abstract Task<long> SizeInBytesAsync(CancellationToken ct);

    /// <summary>Writes a consistent copy into an empty SQLite file, while uploads go on.</summary>
    public abstract Task CopyToAsync(DraftDatabase copy, CancellationToken ct);

    /// <summary>Makes the store hold what a SQLite file of the present format holds.</summary>
    /// <returns>Where the database that was replaced now lies, if there was one.</returns>
    public abstract Task<string?> RestoreAsync(DraftDatabase backup, DateTime now, CancellationToken ct);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref isDisposed, true))
        {
            return;
        }

        storeAndReads.Signal();
        storeAndReads.Wait(ReadsMayTake);
        CloseConnections();
    }

    protected abstract LadrDb CreateContext();

    protected abstract void CloseConnections();

    private async Task<T> InTransactionAsync<T>(LadrDb db, Func<LadrDb, Task<T>> write, CancellationToken ct)
    {
        DamageGuard.Suspend();
        await (WriteTurn?.WaitAsync(ct) ?? Task.CompletedTask);
        try
        {
            await using var transaction = await db.Database.BeginTransactionAsync(ct);
            var result = await write(db);
            await transaction.CommitAsync(CancellationToken.None);
            return result;
        }
        finally
        {
            db.Ledger = null;
            WriteTurn?.Release();
        }
    }
}

/// <summary>The write was not confirmed, and may be tried again.</summary>
internal sealed class StoreUnavailableException(string message, Exception? cause = null) : Exception(message, cause);
