using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace LADR.Core.Storage;

/// <summary>The model in SQLite's SQL. A query of an index repeats the expression in the migration SearchIndexes.</summary>
internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : LadrDb(options)
{
    public override string NotifySuffix => "";

    public override string SkipLockedSuffix => "";

    public override int ManyEvents => 300;

    public override string LongEventsSql =>
        """SELECT * FROM "DistressEvent" WHERE "LastReceivedAt" - "StartedAt" > 3600000000""";

    public static string ConnectionString(string file, bool pooled = true) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = file,
            DefaultTimeout = 20,
            Pooling = pooled,
        }.ToString();

    public static DbContextOptions<SqliteDb> Options(string file, bool pooled = true) =>
        new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(ConnectionString(file, pooled))
            .AddInterceptors(DurableConnections.Instance)
            .Options;

    /// <summary>The transaction began IMMEDIATE, which is the lock.</summary>
    public override string LockingLedger(string select) => select;

    public override IQueryable<long> EventKeysNear(double west, double south, double east, double north, int limit) =>
        Database.SqlQuery<long>(
            $"""
            SELECT "Key" AS "Value" FROM "EventExtent"
            WHERE "East" >= {Math.Floor(west + 180)} AND "West" <= {Math.Floor(east + 180)}
              AND "North" >= {Math.Floor(south + 90)} AND "South" <= {Math.Floor(north + 90)}
            LIMIT {limit}
            """
        );

    public override IQueryable<long> AuditIdsHolding(string text, int limit)
    {
        // Within quotes, nothing is taken for query syntax.
        var phrase = '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
        return Database.SqlQuery<long>(
            $"""SELECT rowid AS "Value" FROM "AuditText" WHERE "AuditText" MATCH {phrase} LIMIT {limit}"""
        );
    }

    public override IQueryable<string> TableNames() =>
        Database.SqlQuery<string>($"""SELECT name AS "Value" FROM sqlite_master WHERE type = 'table'""");

    public override async Task MigrateAsync(CancellationToken ct)
    {
        // EF's own lock outlives a process that is killed while it migrates, and would be waited on for ever.
        await Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS \"__EFMigrationsLock\"", ct);
        await Database.MigrateAsync(ct);
    }

    public override Task PrepareForUseAsync(CancellationToken ct) =>
        Database.ExecuteSqlRawAsync("PRAGMA journal_mode=WAL", ct);

    /// <summary>Uploads keep rewriting the same pages, so up to 48 MB of pages stay in memory, and checkpoints are rare.</summary>
    public override Task PrepareForUploadsAsync() =>
        Database.ExecuteSqlRawAsync("PRAGMA wal_autocheckpoint=20000; PRAGMA cache_size=-49152");

    /// <summary>A transaction that is not deferred would take the write lock.</summary>
    public override Task<DbTransaction> BeginSnapshotAsync(CancellationToken ct) =>
        Task.FromResult<DbTransaction>(((SqliteConnection)Database.GetDbConnection()).BeginTransaction(deferred: true));

    public override async Task LoadAsync(
        ITable table,
        List<string> columns,
        IEnumerable<object?[]> rows,
        CancellationToken ct
    )
    {
        using var writer = new StatementRunner(this);
        var insert = TableSql.Insert(table.Name, columns);
        foreach (var chunk in rows.Chunk(1000))
        {
            ct.ThrowIfCancellationRequested();
            await writer.RunAsync([.. chunk.Select(values => new Statement(insert, values))]);
        }
    }

    // As integers, times are small, sort in the database, and read back as UTC.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UnixMicroseconds>();

    private sealed class UnixMicroseconds()
        : ValueConverter<DateTime, long>(
            time =>
                (time.Ticks / TimeSpan.TicksPerMicrosecond) - (DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerMicrosecond),
            value => DateTime.UnixEpoch.AddTicks(value * TimeSpan.TicksPerMicrosecond)
        );

    private sealed class DurableConnections : DbConnectionInterceptor
    {
        public static DurableConnections Instance { get; } = new();

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA synchronous=FULL";
            command.ExecuteNonQuery();
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection,
            ConnectionEndEventData eventData,
            CancellationToken cancellationToken = default
        )
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
