using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Storage;

/// <summary>The statements that write one entity's rows, built from EF Core's model.</summary>
internal sealed class TableSql
{
    private readonly string table;

    /// <summary>Without a key that the database gives.</summary>
    private readonly Column[] columns;
    private readonly Column[] key;
    private readonly string insert;

    /// <summary>By which columns are set, one bit for each.</summary>
    private readonly Dictionary<ulong, string> updates = [];

    public TableSql(IEntityType entity)
    {
        table = entity.GetTableName()!;
        columns = [.. entity.GetProperties().Where(property => !IsNumberedByDatabase(property)).Select(Column.Of)];
        key = [.. entity.FindPrimaryKey()!.Properties.Select(Column.Of)];
        insert = Insert(table, [.. columns.Select(column => column.Name)]);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(columns.Length, 64);
    }

    public static string Names(IEnumerable<string> columns) => string.Join(", ", columns.Select(name => $"\"{name}\""));

    public static string Insert(string table, List<string> columns) =>
        $"INSERT INTO \"{table}\" ({Names(columns)}) VALUES ({string.Join(", ", columns.Select((_, i) => $"${i + 1}"))})";

    /// <summary>The row's values as they are now, for <see cref="Update"/> to compare with later.</summary>
    public object?[] Snapshot(object row) => Array.ConvertAll(columns, column => column.Read(row));

    public Statement Insert(object row) =>
        new(insert, Array.ConvertAll(columns, column => column.ToStored(column.Read(row))));

    /// <summary>Sets only the columns that differ. A column that is set has its indexes rewritten, whatever its value.</summary>
    /// <param name="before">Null sets every column.</param>
    /// <returns>Null if nothing differs.</returns>
    public Statement? Update(object?[]? before, object row)
    {
        List<object?> values = [];
        ulong changed = 0;
        for (var i = 0; i < columns.Length; i++)
        {
            var value = columns[i].Read(row);
            if (before is null || !Equals(before[i], value))
            {
                changed |= 1UL << i;
                values.Add(columns[i].ToStored(value));
            }
        }

        return changed == 0 ? null : new Statement(UpdateOf(changed), [.. values, .. KeyOf(row)]);
    }

    public Statement Delete(object row) =>
        new($"DELETE FROM \"{table}\" WHERE {Equalities(key, " AND ", first: 1)}", KeyOf(row));

    private static bool IsNumberedByDatabase(IProperty property) =>
        property.ValueGenerated == ValueGenerated.OnAdd && property.IsPrimaryKey() && property.ClrType != typeof(Guid);

    private static string Equalities(IEnumerable<Column> chosen, string separator, int first) =>
        string.Join(separator, chosen.Select((column, i) => $"\"{column.Name}\" = ${first + i}"));

    private object?[] KeyOf(object row) => Array.ConvertAll(key, column => column.ToStored(column.Read(row)));

    private string UpdateOf(ulong changed)
    {
        if (!updates.TryGetValue(changed, out var sql))
        {
            var set = columns.Where((_, i) => (changed & (1UL << i)) != 0).ToList();
            sql =
                $"UPDATE \"{table}\" SET {Equalities(set, ", ", first: 1)} WHERE {Equalities(key, " AND ", first: set.Count + 1)}";
            updates[changed] = sql;
        }

        return sql;
    }

    private sealed record Column(string Name, Func<object, object?> Read, Func<object?, object?> ToStored)
    {
        public static Column Of(IProperty property) =>
            new(
                property.GetColumnName(),
                property.PropertyInfo!.GetValue,
                property.GetTypeMapping().Converter?.ConvertToProvider ?? (value => value)
            );
    }
}
