using System.Diagnostics;
using LADR.Core.Setup;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace LADR.Core.Storage;

/// <summary>The default store: one file in the data folder, for one server.</summary>
internal sealed class SqliteStore : Store
{
    public const string FileName = "ladr.db";

    private static readonly TimeSpan SchemaLockTimeout = TimeSpan.FromMinutes(2);

    private readonly PooledDbContextFactory<SqliteDb> contexts;

    public SqliteStore(string dataDirectory)
    {
        FilePath = Path.Combine(dataDirectory, FileName);
        contexts = new(SqliteDb.Options(FilePath), MaxIdleContexts);
    }

    public string FilePath { get; }

    public override bool IsShared => false;

    public override bool Exists => File.Exists(FilePath);

    /// <summary>SQLite's own lock is not a queue: under load the event writer would starve every other write.</summary>
    protected override SemaphoreSlim WriteTurn { get; } = new(1);

    /// <summary>A process that finds the database locked tries again every 150 ms.</summary>
    public override TimeSpan RestBetweenWrites => TimeSpan.FromMilliseconds(170);

    /// <summary>SQLite gives a new journal the mode of its database.</summary>
    public override void MakePrivate()
    {
        if (!Exists)
        {
            PrivateFiles.Write(FilePath, []);
        }

        foreach (var file in DraftDatabase.Suffixes.Select(suffix => FilePath + suffix).Where(File.Exists))
        {
            PrivateFiles.Restrict(file);
        }
    }

    public override IDisposable LockSchema()
    {
        var path = FilePath + ".lock";
        for (var waited = Stopwatch.StartNew(); ; Thread.Sleep(50))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && waited.Elapsed < SchemaLockTimeout)
            {
                // Another process holds the lock.
            }
        }
    }

    public override Task<T> AloneAmongNodesAsync<T>(string name, Func<Task<T>> work, CancellationToken ct) => work();

    public override Task<List<string>> ConnectedServersAsync(CancellationToken ct) => Task.FromResult<List<string>>([]);

    public override Task<long> SizeInBytesAsync(CancellationToken ct) => Task.FromResult(new FileInfo(FilePath).Length);

    public override async Task CopyToAsync(DraftDatabase copy, CancellationToken ct)
    {
        await using var db = Open();
        db.Database.SetCommandTimeout(TimeSpan.FromHours(6));
        await db.Database.ExecuteSqlAsync($"VACUUM INTO {copy.Path}", ct);
    }

    /// <summary>The old database is kept with its journal: it may hold positions that came after the backup.</summary>
    public override Task<string?> RestoreAsync(DraftDatabase backup, DateTime now, CancellationToken ct)
    {
        var aside = $"{FilePath}.replaced-{now:yyyyMMddTHHmmss}Z";
        var found = DraftDatabase.Suffixes.Where(suffix => File.Exists(FilePath + suffix)).ToList();
        foreach (var suffix in found)
        {
            File.Move(FilePath + suffix, aside + suffix);
        }

        backup.MoveTo(FilePath);
        return Task.FromResult(found.Count > 0 ? aside : null);
    }

    protected override LadrDb CreateContext() => contexts.CreateDbContext();

    protected override void CloseConnections()
    {
        using var connection = new SqliteConnection(SqliteDb.ConnectionString(FilePath));
        SqliteConnection.ClearPool(connection);
    }
}
