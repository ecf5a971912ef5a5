using System.Data;
using System.Security.Cryptography;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>The store for several nodes.</summary>
internal sealed class PostgresStore : Store
{
    private readonly PooledDbContextFactory<PostgresDb> contexts;

    public PostgresStore(string configured)
    {
        ConnectionString = WithDefaults(configured);
        contexts = new(PostgresDb.Options(ConnectionString), MaxIdleContexts);
    }

    public string ConnectionString { get; }

    public override bool IsShared => true;

    public override bool Exists => true;

    /// <summary>The configured connection string, completed so that a commit that returns is durable.</summary>
    public static string WithDefaults(string configured)
    {
        NpgsqlConnectionStringBuilder builder;
        try
        {
            builder = new NpgsqlConnectionStringBuilder(configured);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The cause is left out: its message can quote the password.
            throw new SetupException("Ladr:Postgres is not a connection string like Host=db;Database=ladr.");
        }

        var given = builder.Keys.ToHashSet();
        void Default(string key, object value)
        {
            if (!given.Contains(key))
            {
                builder[key] = value;
            }
        }

        Default("Timeout", 5);
        Default("Maximum Pool Size", 30);
        Default("Max Auto Prepare", 100);
        Default("GSS Encryption Mode", "Disable");

        // By this name other nodes tell which sessions are one process's.
        Default("Application Name", $"ladr-{RandomNumberGenerator.GetHexString(8, lowercase: true)}");
        if (builder.Host?.Contains(',', StringComparison.Ordinal) == true)
        {
            Default("Target Session Attributes", "primary");
            Default("Host Recheck Seconds", 1);
        }

        // Cancelling a commit that waits for the standby makes PostgreSQL report success for a write held on one site
        // only. Breaking the connection instead makes it a failure.
        builder.CancellationTimeout = -1;
        return builder.ToString();
    }

    public override IDisposable LockSchema()
    {
        const long SchemaLock = 0x4C414452;
        var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false }.ToString()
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

    /// <summary>The lock ends with its transaction, so a node that dies or freezes does not keep the lock.</summary>
    public override async Task<T> AloneAmongNodesAsync<T>(string name, Func<Task<T>> work, CancellationToken ct)
    {
        await using var db = Open();
        await using var transaction = await db.Database.BeginTransactionAsync(ct);
        await db.Database.ExecuteSqlAsync(
            $"SET LOCAL idle_in_transaction_session_timeout = '40s'; SELECT pg_advisory_xact_lock(hashtext({name}))",
            ct
        );
        return await work();
    }

    /// <summary>A server listens for other nodes' commits from the moment that its data is ready.</summary>
    public override Task<List<string>> ConnectedServersAsync(CancellationToken ct)
    {
        const string Servers = $"""
            SELECT DISTINCT coalesce(host(client_addr), 'this machine') AS "Value" FROM pg_stat_activity
            WHERE datname = current_database()
              AND (query = 'LISTEN {PostgresDb.NotifyChannel}' OR application_name LIKE '%{SilentNodes.PulseSuffix}')
            """;
        return ReadAsync(db => db.Database.SqlQueryRaw<string>(Servers).ToListAsync(ct));
    }

    public override Task<long> SizeInBytesAsync(CancellationToken ct) =>
        ReadAsync(db =>
            db.Database.SqlQuery<long>($"""SELECT pg_database_size(current_database()) AS "Value" """).SingleAsync(ct)
        );

    public override async Task CopyToAsync(DraftDatabase copy, CancellationToken ct)
    {
        await using var source = Open();
        await using var target = copy.Open();

        // Both stores have the same migrations, and the source may not have had them all.
        var applied = await source.Database.GetAppliedMigrationsAsync(ct);
        await target.Database.MigrateAsync(target.Database.GetMigrations().ElementAt(applied.Count() - 1), ct);
        await target.Database.ExecuteSqlRawAsync("PRAGMA journal_mode=DELETE", ct);
        await using var snapshot = await source.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, ct);
        await using var writing = await target.Database.BeginTransactionAsync(ct);
        await TableCopy.CopyAsync(source, target, ct);
        await writing.CommitAsync(ct);
    }

    public override async Task<string?> RestoreAsync(DraftDatabase backup, DateTime now, CancellationToken ct)
    {
        const string IsInUse =
            """SELECT EXISTS (SELECT FROM "Organisation") OR EXISTS (SELECT FROM "RawMessage") AS "Value" """;
        using var turn = LockSchema();
        await using var source = backup.Open();
        await using var target = Open();
        var hasTables = (await target.Database.GetAppliedMigrationsAsync(ct)).Any();
        if (hasTables && await target.Database.SqlQueryRaw<bool>(IsInUse).SingleAsync(ct))
        {
            throw new SetupException("The PostgreSQL database is in use already; restore into a new, empty one.");
        }

        await StoreSetup.MigrateAsync(target, ct);
        await using var reading = await source.Database.BeginTransactionAsync(ct);
        await using var writing = await target.Database.BeginTransactionAsync(ct);
        var tables = string.Join(", ", target.Model.GetRelationalModel().Tables.Select(table => $"\"{table.Name}\""));
        var emptyAll = $"TRUNCATE {tables}";
        await target.Database.ExecuteSqlRawAsync(emptyAll, ct);
        await TableCopy.CopyAsync(source, target, ct);
        await writing.CommitAsync(ct);
        return null;
    }

    protected override LadrDb CreateContext() => contexts.CreateDbContext();

    protected override void CloseConnections()
    {
        using var connection = new NpgsqlConnection(ConnectionString);
        NpgsqlConnection.ClearPool(connection);
    }
}
