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

    /// <param name="upgradeAsync">Brings data of an older format to this one. Without it, such data is refused.</param>
    public static async Task PrepareAsync(
        this Store store,
        LadrSettings settings,
        Func<LadrDb, CancellationToken, Task>? upgradeAsync,
        CancellationToken ct
    )
    {
        CreateDataDirectory(settings.DataDirectory);
        using var turn = LockSchema(store);
        await using var db = store.Open();
        var (applied, pending) = await MigrationsAsync(db, ct);
        if (applied > 0 && await EnvironmentAsync(db, ct) is { } environment)
        {
            CheckEnvironment(environment, settings);
            if (pending > 0 || await db.Set<Ledger>().AnyAsync(ledger => ledger.Format < Ledger.CurrentFormat, ct))
            {
                await (
                    upgradeAsync?.Invoke(db, ct)
                    ?? throw new SetupException(
                        "This data is of an older LADR. Stop every node, then run \"ladr upgrade\" or start the server."
                    )
                );
            }
        }
        else
        {
            await MigrateAsync(db, ct);
            await db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO "Ledger" ("Id", "Format", "Sequence", "RosterRevision", "AreasRevision", "PurgeRevision", "Environment")
                VALUES (1, {Ledger.CurrentFormat}, 0, 0, 0, 0, {settings.EnvironmentName})
                """,
                ct
            );
        }

        if (!store.IsPostgres)
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode=WAL", ct);
        }
    }

    /// <summary>The environment that the data belongs to, in any format. Null if it has not been set up.</summary>
    public static Task<string?> EnvironmentAsync(LadrDb db, CancellationToken ct) =>
        db.Set<Ledger>().Select(ledger => ledger.Environment).SingleOrDefaultAsync(ct);

    /// <summary>The caller holds <see cref="LockSchema"/>, or has the file to itself.</summary>
    public static async Task MigrateAsync(LadrDb db, CancellationToken ct)
    {
        if ((await MigrationsAsync(db, ct)).Pending == 0)
        {
            return;
        }

        if (db is SqliteDb)
        {
            // EF's own lock outlives a process that is killed while it migrates, and would be waited on for ever.
            await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS \"__EFMigrationsLock\"", ct);
        }

        await db.Database.MigrateAsync(ct);
    }

    public static void CheckEnvironment(string environment, LadrSettings settings)
    {
        if (environment != settings.EnvironmentName && !settings.OpensAnyEnvironment)
        {
            throw new SetupException(
                $"This data belongs to the {environment} environment and cannot be opened as "
                    + $"{settings.EnvironmentName}; set Ladr:Environment to {environment}, or use other data."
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

    private static async Task<(int Applied, int Pending)> MigrationsAsync(LadrDb db, CancellationToken ct)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync(ct)).ToList();
        if (applied.Except(known).FirstOrDefault() is { } newer)
        {
            throw new SetupException(
                $"This data was written by a newer LADR ({newer}). Run that version, or restore an older backup."
            );
        }

        return (applied.Count, known.Count - applied.Count);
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
