using System.Diagnostics;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>Brings the database to this version's format, and checks that it belongs to this environment.</summary>
internal static class StoreSetup
{
    /// <summary>
    /// Building EF Core's model is the longest step of a start, and needs no database. Later contexts share the result.
    /// Should it fail, <see cref="PrepareAsync"/> fails in the same way, and reports it.
    /// </summary>
    public static void BeginBuildingModel(LadrSettings settings)
    {
        IModel Build()
        {
            using LadrDb db = settings.Postgres is null
                ? new SqliteDb(StoreOptions.Sqlite(":memory:"))
                : new PostgresDb(StoreOptions.Postgres("Host=127.0.0.1;Port=1"));
            return db.Model;
        }

        // It has a thread of its own, since a small machine's pool has only two.
        Task.Factory.StartNew(Build, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public static async Task PrepareAsync(this Store store, LadrSettings settings, CancellationToken ct)
    {
        CreateDataDirectory(settings.DataDirectory);
        using var turn = LockSchema(store);
        await using var db = store.Open();
        await MigrateAsync(db, ct);
        if (!store.IsPostgres)
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode=WAL", ct);
        }

        var ledger = await db.Set<Ledger>().AsNoTracking().SingleOrDefaultAsync(ct);
        if (ledger is null)
        {
            await db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO "Ledger" ("Id", "Sequence", "RosterRevision", "AreasRevision", "PurgeRevision", "Environment")
                VALUES (1, 0, 0, 0, 0, {settings.EnvironmentName}) ON CONFLICT DO NOTHING
                """,
                ct
            );
            ledger = await store.ReadLedgerAsync(ct);
        }

        CheckEnvironment(ledger, settings);
    }

    /// <summary>The caller holds <see cref="LockSchema"/>, or has the file to itself.</summary>
    public static async Task MigrateAsync(LadrDb db, CancellationToken ct)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync(ct)).ToList();
        if (applied.Except(known).FirstOrDefault() is { } newer)
        {
            throw new SetupException(
                $"This data was written by a newer LADR ({newer}). Run that version, or restore an older backup."
            );
        }

        if (applied.Count == known.Count)
        {
            return;
        }

        if (db is SqliteDb)
        {
            // EF's own lock outlives a process that is killed while it migrates, and would be waited on for ever.
            await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS \"__EFMigrationsLock\"", ct);
        }

        var mayBeInUse = db is PostgresDb && applied.Count > 0;
        await (mayBeInUse ? LiveMigration.RunAsync(db, ct) : db.Database.MigrateAsync(ct));
    }

    public static void CheckEnvironment(Ledger ledger, LadrSettings settings)
    {
        if (ledger.Environment != settings.EnvironmentName && !settings.OpensAnyEnvironment)
        {
            throw new SetupException(
                $"This data belongs to the {ledger.Environment} environment and cannot be opened as "
                    + $"{settings.EnvironmentName}; set Ladr:Environment to {ledger.Environment}, or use other data."
            );
        }
    }

    /// <summary>
    /// Waits until no other process is changing the schema, and keeps them waiting until it is disposed.
    /// </summary>
    public static IDisposable LockSchema(Store store) =>
        store.PostgresConnection is { } connection ? LockPostgres(connection) : LockFile(store.SqliteFile + ".lock");

    /// <summary>The folder holds sign-in keys and positions, so a new one is its owner's alone.</summary>
    public static void CreateDataDirectory(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    private static NpgsqlConnection LockPostgres(string connectionString)
    {
        const long SchemaLock = 0x4C414452;
        var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ToString()
        );
        try
        {
            connection.Open();
            using var command = new NpgsqlCommand($"SELECT pg_advisory_lock({SchemaLock})", connection);
            command.CommandTimeout = 600;
            command.ExecuteNonQuery();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private static FileStream LockFile(string path)
    {
        for (var waited = Stopwatch.StartNew(); ; Thread.Sleep(50))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && waited.Elapsed < TimeSpan.FromMinutes(2))
            {
                // Another process holds it.
            }
        }
    }
}
