using System.Text.Json;
using LADR.Core.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LADR.Tests.Support;

/// <summary>Lays out the data that a release wrote, on either store, in that release's own tables.</summary>
internal static class ReleasedData
{
    private static readonly string Folder = Path.Combine(Needs.RepositoryRoot, "LADR.Tests", "Releases");

    public static async Task InstallAsync(TestLadr ladr, string dump)
    {
        var postgres = ladr.Settings.GetValueOrDefault("Ladr:Postgres");
        var file = Path.Combine(ladr.DataDirectory, postgres is null ? "ladr.db" : "released.db");
        await WriteSqliteAsync(dump, file);
        if (postgres is not null)
        {
            await CopyToPostgresAsync(file, postgres);
        }

        var archives = Directory.CreateDirectory(Path.Combine(ladr.DataDirectory, "archives"));
        foreach (
            var archive in new DirectoryInfo(
                Path.Combine(Folder, dump.StartsWith('3') ? "3.archives" : "Archives")
            ).GetFiles()
        )
        {
            archive.CopyTo(Path.Combine(archives.FullName, archive.Name));
        }
    }

    /// <summary>This is also what the release's backup of that data is.</summary>
    public static async Task WriteSqliteAsync(string dump, string file)
    {
        await using var connection = await OpenSqliteAsync(file);
        await using var command = new SqliteCommand(
            await File.ReadAllTextAsync(Path.Combine(Folder, dump)),
            connection
        );
        await command.ExecuteNonQueryAsync();
    }

    public static async Task<SqliteConnection> OpenSqliteAsync(string file)
    {
        var connection = new SqliteConnection($"Data Source={file};Pooling=false;Foreign Keys=false");
        await connection.OpenAsync();
        return connection;
    }

    private static async Task CopyToPostgresAsync(string file, string postgres)
    {
        await using var source = await OpenSqliteAsync(file);
        await using var target = new PostgresDb(
            PostgresDb.Options(PostgresStore.WithDefaults(postgres + ";Pooling=false"))
        );
        await using var count = new SqliteCommand("""SELECT count(*) FROM "__EFMigrationsHistory" """, source);
        var applied = (int)(long)(await count.ExecuteScalarAsync())!;
        await target.Database.MigrateAsync(target.Database.GetMigrations().ElementAt(applied - 1));
        await target.Database.OpenConnectionAsync();

        // This turns the foreign keys off, so that the tables can be filled in any order.
        await target.Database.ExecuteSqlRawAsync("SET session_replication_role = replica");
        var columns = await target
            .Database.SqlQuery<Column>(
                $"""
                SELECT table_name::text AS "Table", column_name::text AS "Name", udt_name::text AS "Type",
                  is_identity = 'YES' AS "IsIdentity"
                FROM information_schema.columns WHERE table_schema = 'public' AND table_name NOT LIKE '%EFMigrations%'
                """
            )
            .ToListAsync();
        foreach (var table in columns.GroupBy(column => column.Table))
        {
            await CopyAsync(source, (NpgsqlConnection)target.Database.GetDbConnection(), table.Key, [.. table]);
        }
    }

    private static async Task CopyAsync(SqliteConnection from, NpgsqlConnection to, string table, List<Column> columns)
    {
        var names = string.Join(", ", columns.Select(column => $"\"{column.Name}\""));
        var places = string.Join(", ", columns.Select((column, i) => $"${i + 1}::{column.Type}"));
        await using var select = new SqliteCommand($"SELECT {names} FROM \"{table}\"", from);
        await using var rows = await select.ExecuteReaderAsync();
        while (await rows.ReadAsync())
        {
            await using var insert = new NpgsqlCommand($"INSERT INTO \"{table}\" ({names}) VALUES ({places})", to);
            foreach (var (i, column) in columns.Index())
            {
                insert.Parameters.Add(new NpgsqlParameter { Value = ForPostgres(rows.GetValue(i), column.Type) });
            }

            await insert.ExecuteNonQueryAsync();
        }

        foreach (var key in columns.Where(column => column.IsIdentity).Select(column => column.Name))
        {
            await using var advance = new NpgsqlCommand(
                $"SELECT setval(pg_get_serial_sequence('\"{table}\"', '{key}'), max(\"{key}\")) FROM \"{table}\"",
                to
            );
            await advance.ExecuteScalarAsync();
        }
    }

    private static object ForPostgres(object value, string type) =>
        (value, type) switch
        {
            (long microseconds, "timestamptz") => DateTime.UnixEpoch.AddTicks(microseconds * 10),
            (long number, "bool") => number != 0,
            (string list, ['_', ..]) => JsonSerializer
                .Deserialize<JsonElement[]>(list)!
                .Select(item => item.ToString())
                .ToArray(),
            _ => value,
        };

    private sealed record Column(string Table, string Name, string Type, bool IsIdentity);
}
