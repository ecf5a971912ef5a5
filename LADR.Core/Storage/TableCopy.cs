using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Storage;

/// <summary>Copies every row from one store to the other, column by column. Each context is in a transaction.</summary>
internal static class TableCopy
{
    public static async Task CopyAsync(LadrDb from, LadrDb to, CancellationToken ct)
    {
        // The backup before an upgrade is of an older format, which lacks some tables and has other columns.
        var present = await from.TableNames().ToListAsync(ct);
        foreach (
            var table in ParentsFirst(to.Model.GetRelationalModel().Tables).Where(table => present.Contains(table.Name))
        )
        {
            var source = from.Model.GetRelationalModel().FindTable(table.Name, null)!;
            await using var select = from.Command($"SELECT * FROM \"{table.Name}\"");
            select.CommandTimeout = 3600;
            await using var rows = await select.ExecuteReaderAsync(ct);
            var columns = Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToList();
            var readers = columns.ConvertAll(name =>
                table.FindColumn(name) is { } column ? Reader(source.FindColumn(name)!, column) : ReadFormer
            );
            await to.LoadAsync(table, columns, Values(rows, readers), ct);
        }
    }

    private static IEnumerable<object?[]> Values(DbDataReader rows, List<Func<DbDataReader, int, object?>> readers)
    {
        while (rows.Read())
        {
            yield return [.. readers.Select((read, i) => rows.IsDBNull(i) ? null : read(rows, i))];
        }
    }

    /// <summary>A column of PostgreSQL that the model no longer has, as SQLite stored it.</summary>
    private static object ReadFormer(DbDataReader row, int column)
    {
        var value = row.GetValue(column);
        return value is DateTime time ? (time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond : value;
    }

    /// <summary>Reads a column as the source stores it, and gives it as the target does.</summary>
    private static Func<DbDataReader, int, object?> Reader(IColumn source, IColumn target)
    {
        var from = source.StoreTypeMapping;
        var to = target.StoreTypeMapping;
        var read = ColumnReader.Of(source.ProviderClrType);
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

    private static IEnumerable<ITable> ParentsFirst(IEnumerable<ITable> tables) => tables.OrderBy(Depth);

    private static int Depth(ITable table) =>
        table
            .ForeignKeyConstraints.Where(key => key.PrincipalTable != table)
            .Select(key => Depth(key.PrincipalTable) + 1)
            .DefaultIfEmpty()
            .Max();
}
