using System.Data.Common;
using System.Security.Cryptography;
using LADR.Core.Setup;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>How each store is connected to, so that a commit that returns is durable.</summary>
internal static class StoreOptions
{
    public static string SqliteConnection(string file, bool pooled = true) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = file,
            DefaultTimeout = 20,
            Pooling = pooled,
        }.ToString();

    public static DbContextOptions<SqliteDb> Sqlite(string file, bool pooled = true) =>
        new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(SqliteConnection(file, pooled))
            .AddInterceptors(DurableConnections.Instance)
            .Options;

    public static DbContextOptions<PostgresDb> Postgres(string connection) =>
        new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(connection).Options;

    public static string PostgresConnection(string configured)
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
        Default("Max Auto Prepare", 50);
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

    private sealed class DurableConnections : DbConnectionInterceptor
    {
        public static DurableConnections Instance { get; } = new();

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            using var command = connection.CreateCommand();

            // Any write empties the other connections' caches, so a reader gains little from more than a megabyte.
            command.CommandText = "PRAGMA synchronous=FULL; PRAGMA cache_size=-1024";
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
