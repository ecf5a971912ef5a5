using System.Data;
using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>The model in PostgreSQL's SQL. A query of an index repeats the expression in the migration SearchIndexes.</summary>
internal sealed partial class PostgresDb(DbContextOptions<PostgresDb> options) : LadrDb(options)
{
    public const string NotifyChannel = "ladr";

    public override string NotifySuffix => $"; NOTIFY {NotifyChannel}";

    public override string SkipLockedSuffix => " FOR UPDATE OF d SKIP LOCKED";

    /// <summary>A walk costs PostgreSQL more than SQLite, since PostgreSQL reads each row that it passes.</summary>
    public override int ManyEvents => 1500;

    public override string LongEventsSql =>
        """SELECT * FROM "DistressEvent" WHERE "LastReceivedAt" - "StartedAt" > interval '1 hour'""";

    public static DbContextOptions<PostgresDb> Options(string connection) =>
        new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(connection).Options;

    /// <summary>
    /// Without the timeout, a command that freezes while it holds the lock would stop every node for good. A frozen
    /// server is found sooner, by <see cref="SilentNodes"/>.
    /// </summary>
    public override string LockingLedger(string select) =>
        $"SET LOCAL idle_in_transaction_session_timeout = '15s'; {select} FOR UPDATE";

    public override IQueryable<long> EventKeysNear(double west, double south, double east, double north, int limit) =>
        Database.SqlQuery<long>(
            $"""
            SELECT "Key" AS "Value" FROM "DistressEvent"
            WHERE box(point("West", "South"), point("East", "North")) && box(point({west}, {south}), point({east}, {north}))
            LIMIT {limit}
            """
        );

    public override IQueryable<long> AuditIdsHolding(string text, int limit)
    {
        // The index lowers only ASCII letters, so any other letter may be stored in another case.
        text = NotAscii().Split(text).MaxBy(part => part.Length)!;
        var escaped = string.Concat(RarestPart(text).Select(c => c is '%' or '_' or '\\' ? $"\\{c}" : $"{c}"));
        var pattern = $"%{escaped}%";
        return Database.SqlQuery<long>(
            $"""
            SELECT "Id" AS "Value" FROM "AuditEntry"
            WHERE lower("Text" || ' ' || coalesce("Actor", '') || ' ' || coalesce("Aircraft", ''))
                    LIKE lower({pattern} COLLATE "C")
                AND strpos(lower("Text" || ' ' || coalesce("Actor", '') || ' ' || coalesce("Aircraft", '')),
                    lower({text} COLLATE "C")) > 0
            LIMIT {limit}
            """
        );
    }

    public override IQueryable<string> TableNames() =>
        Database.SqlQuery<string>(
            $"""SELECT tablename::text AS "Value" FROM pg_tables WHERE schemaname = current_schema()"""
        );

    public override Task MigrateAsync(CancellationToken ct) => Database.MigrateAsync(ct);

    public override Task CommitAtThisSiteAsync(CancellationToken ct) =>
        Database.ExecuteSqlRawAsync("SET LOCAL synchronous_commit = local", ct);

    public override async Task<DbTransaction> BeginSnapshotAsync(CancellationToken ct) =>
        await Database.GetDbConnection().BeginTransactionAsync(IsolationLevel.RepeatableRead, ct);

    public override async Task LoadAsync(
        ITable table,
        List<string> columns,
        IEnumerable<object?[]> rows,
        CancellationToken ct
    )
    {
        var connection = (NpgsqlConnection)Database.GetDbConnection();
        var types = columns.ConvertAll(name => table.FindColumn(name)!.StoreType);
        await using (
            var import = await connection.BeginBinaryImportAsync(
                $"COPY \"{table.Name}\" ({TableSql.Names(columns)}) FROM STDIN BINARY",
                ct
            )
        )
        {
            import.Timeout = TimeSpan.FromHours(1);
            foreach (var row in rows)
            {
                await import.StartRowAsync(ct);
                foreach (var (value, type) in row.Zip(types))
                {
                    await (value is null ? import.WriteNullAsync(ct) : import.WriteAsync(value, type, ct));
                }
            }

            await import.CompleteAsync(ct);
        }

        // A column that numbers its own rows must go on from the highest copied. Other columns have no sequence.
        if (table.PrimaryKey?.Columns is [{ StoreType: "bigint" or "integer", Name: var key }])
        {
            await using var advance = Command(
                $"SELECT setval(pg_get_serial_sequence('\"{table.Name}\"', '{key}'), max(\"{key}\")) FROM \"{table.Name}\""
            );
            await advance.ExecuteScalarAsync(ct);
        }
    }

    // Byte order, as in SQLite: both stores then sort alike, and a prefix search is a range on an index.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<string>().UseCollation("C");

    /// <summary>
    /// PostgreSQL reads the entries of every trigram, and most of those in a time or a sentence are in all of them. A
    /// long word with a digit in it, such as an address, part of an ID or a fraction of a second, is enough.
    /// </summary>
    private static string RarestPart(string text) =>
        Word()
            .Matches(text)
            .Select(word => word.Value)
            .Where(word => word.Any(char.IsAsciiDigit))
            .MaxBy(word => word.Length)
        ?? text;

    [GeneratedRegex(@"\P{IsBasicLatin}+")]
    private static partial Regex NotAscii();

    [GeneratedRegex("[A-Za-z0-9]{6,}")]
    private static partial Regex Word();
}
