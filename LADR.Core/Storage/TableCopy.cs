using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>Copies every row from one store to the other, column by column. Each context is in a transaction.</summary>
internal static class TableCopy
{
    public static async Task CopyAsync(LadrDb from, LadrDb to, CancellationToken ct)
    {
        var present = await TablesAsync(from, ct);
        foreach (
            var table in ParentsFirst(to.Model.GetRelationalModel().Tables).Where(table => present.Contains(table.Name))
        )
        {
            var source = from.Model.GetRelationalModel().FindTable(table.Name, null)!;
            await using var select = Command(from, $"SELECT * FROM \"{table.Name}\"");
            await using var rows = await select.ExecuteReaderAsync(ct);
            var stored = Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToList();
            var readers = stored.ConvertAll(name =>
                table.FindColumn(name) is { } column ? Reader(source.FindColumn(name)!, column) : ReadFormer
            );
            var names = string.Join(", ", stored.Select(name => $"\"{name}\""));
            object? Value(int i) => rows.IsDBNull(i) ? null : readers[i](rows, i);
            await (
                to is PostgresDb
                    ? ToPostgresAsync(
                        to,
                        table,
                        stored.ConvertAll(name => table.FindColumn(name)!),
                        names,
                        rows,
                        Value,
                        ct
                    )
                    : ToSqliteAsync(to, $"\"{table.Name}\" ({names})", stored.Count, rows, Value, ct)
            );
        }
    }

    /// <summary>The backup before an upgrade is of an older format, which lacks some tables and has other columns.</summary>
    private static Task<List<string>> TablesAsync(LadrDb db, CancellationToken ct) =>
        db
            .Database.SqlQueryRaw<string>(
                db is PostgresDb
                    ? """SELECT tablename::text AS "Value" FROM pg_tables WHERE schemaname = current_schema()"""
                    : """SELECT name AS "Value" FROM sqlite_master WHERE type = 'table'"""
            )
            .ToListAsync(ct);

    /// <summary>A column of PostgreSQL that the model no longer has, as SQLite stored it.</summary>
    private static object ReadFormer(DbDataReader row, int column)
    {
        var value = row.GetValue(column);
        return value is DateTime time ? (time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond : value;
    }

    private static async Task ToSqliteAsync(
        LadrDb to,
        string target,
        int width,
        DbDataReader rows,
        Func<int, object?> value,
        CancellationToken ct
    )
    {
        var parameters = Enumerable.Range(0, width).Select(i => new SqliteParameter($"$p{i}", null)).ToArray();
        await using var insert = Command(
            to,
            $"INSERT INTO {target} VALUES ({string.Join(", ", parameters.Select(p => p.ParameterName))})"
        );
        insert.Parameters.AddRange(parameters);
        while (await rows.ReadAsync(ct))
        {
            for (var i = 0; i < width; i++)
            {
                parameters[i].Value = value(i) ?? DBNull.Value;
            }

            await insert.ExecuteNonQueryAsync(ct);
        }
    }

    private static async Task ToPostgresAsync(
        LadrDb to,
        ITable table,
        List<IColumn> columns,
        string names,
        DbDataReader rows,
        Func<int, object?> value,
        CancellationToken ct
    )
    {
        var connection = (NpgsqlConnection)to.Database.GetDbConnection();
        await using (
            var import = await connection.BeginBinaryImportAsync(
                $"COPY \"{table.Name}\" ({names}) FROM STDIN BINARY",
                ct
            )
        )
        {
            import.Timeout = TimeSpan.FromHours(1);
            while (await rows.ReadAsync(ct))
            {
                await import.StartRowAsync(ct);
                foreach (var (i, column) in columns.Index())
                {
                    await (
                        value(i) is { } given
                            ? import.WriteAsync(given, column.StoreType, ct)
                            : import.WriteNullAsync(ct)
                    );
                }
            }

            await import.CompleteAsync(ct);
        }

        // A column that numbers its own rows must go on from the highest copied. Others have no sequence, and give
        // null.
        if (table.PrimaryKey?.Columns is [{ StoreType: "bigint" or "integer", Name: var key }])
        {
            await using var advance = Command(
                to,
                $"SELECT setval(pg_get_serial_sequence('\"{table.Name}\"', '{key}'), max(\"{key}\")) FROM \"{table.Name}\""
            );
            await advance.ExecuteScalarAsync(ct);
        }
    }

    /// <summary>Reads a column as the source stores it, and gives it as the target does.</summary>
    private static Func<DbDataReader, int, object?> Reader(IColumn source, IColumn target)
    {
        var from = source.StoreTypeMapping;
        var to = target.StoreTypeMapping;
        var type = Nullable.GetUnderlyingType(source.ProviderClrType) ?? source.ProviderClrType;
        var read = typeof(TableCopy)
            .GetMethod(nameof(Read), System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Static)!
            .MakeGenericMethod(type)
            .CreateDelegate<Func<DbDataReader, int, object>>();
        if (source.ProviderClrType == target.ProviderClrType)
        {
            return read;
        }

        return (row, i) =>
        {
            var value = from.Converter is { } reading ? reading.ConvertFromProvider(read(row, i)) : read(row, i);
            return to.Converter is { } writing ? writing.ConvertToProvider(value) : value;
        };
    }

    private static object Read<T>(DbDataReader row, int column) => row.GetFieldValue<T>(column)!;

    private static DbCommand Command(LadrDb db, string sql)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        command.CommandText = sql;
        command.CommandTimeout = 3600;
        return command;
    }

    private static IEnumerable<ITable> ParentsFirst(IEnumerable<ITable> tables) => tables.OrderBy(Depth);

    private static int Depth(ITable table) =>
        table
            .ForeignKeyConstraints.Where(key => key.PrincipalTable != table)
            .Select(key => Depth(key.PrincipalTable) + 1)
            .DefaultIfEmpty()
            .Max();
}
