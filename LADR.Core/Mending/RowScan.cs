using System.Data.Common;
using System.Runtime.CompilerServices;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Mending;

/// <summary>Reads rows with EF Core's own conversions, and goes on past a value that cannot be read.</summary>
internal static class RowScan
{
    /// <summary>The connection must be open.</summary>
    public static IEnumerable<StoredRow> Of(LadrDb db, IQueryable rows) =>
        Read(db.Model.FindEntityType(rows.ElementType)!, rows.CreateDbCommand());

    public static IEnumerable<StoredRow> Of(LadrDb db, IEntityType table) =>
        Read(table, db.Command($"SELECT * FROM \"{table.GetTableName()}\""));

    /// <summary>The same row as it is now, or null if it has gone.</summary>
    public static StoredRow? Again(LadrDb db, StoredRow row) =>
        Read(row.Table, CommandOn(db, row, $"SELECT * FROM \"{row.Table.GetTableName()}\"")).SingleOrDefault();

    /// <summary>Narrows a statement to one row, even a row whose key is damaged.</summary>
    /// <param name="values">They are named <c>@value0</c> and so on.</param>
    public static DbCommand CommandOn(LadrDb db, StoredRow row, string sql, params object[] values)
    {
        var key = row
            .Table.FindPrimaryKey()!
            .Properties.Select((column, i) => $"\"{column.GetColumnName()}\" = @value{values.Length + i}");
        var command = db.Command($"{sql} WHERE {string.Join(" AND ", key)}");
        foreach (var (i, value) in values.Concat(row.Key).Index())
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = $"@value{i}";
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }

        return command;
    }

    private static IEnumerable<StoredRow> Read(IEntityType table, DbCommand command)
    {
        using var owned = command;
        command.CommandTimeout = 3600;
        using var reader = command.ExecuteReader();
        var columns = table
            .GetProperties()
            .Select(property => new Column(property, reader.GetOrdinal(property.GetColumnName())))
            .ToList();
        var key = table
            .FindPrimaryKey()!
            .Properties.Select(property => reader.GetOrdinal(property.GetColumnName()))
            .ToArray();
        var constructor = table.ClrType.GetConstructor([]);
        while (reader.Read())
        {
            var entity = constructor?.Invoke(null) ?? RuntimeHelpers.GetUninitializedObject(table.ClrType);
            var row = new StoredRow(table, Array.ConvertAll(key, reader.GetValue), entity, []);
            columns.ForEach(column => column.ReadInto(row, reader));
            yield return row;
        }
    }

    private sealed class Column(IProperty property, int ordinal)
    {
        private readonly Func<object?, object?> convert = property.GetTypeMapping().Converter?.ConvertFromProvider
            ?? (value => value);
        private readonly Func<DbDataReader, int, object> read = ColumnReader.Of(
            property.GetTypeMapping().Converter?.ProviderClrType ?? property.ClrType
        );
        private readonly bool isOneOfAnEnum =
            property.ClrType.IsEnum && !property.ClrType.IsDefined(typeof(FlagsAttribute), inherit: false);

        public void ReadInto(StoredRow row, DbDataReader reader)
        {
            try
            {
                property.PropertyInfo!.SetValue(row.Entity, reader.IsDBNull(ordinal) ? null : ValueIn(reader));
            }
            catch (Exception error) when (DamageGuard.MayBeDamage(error))
            {
                row.Unreadable[property] = reader.GetValue(ordinal);
            }
        }

        private object? ValueIn(DbDataReader reader)
        {
            // SQLite lets a column of numbers hold text, and reads that text as zero.
            var isText = reader.GetFieldType(ordinal) == typeof(string);
            var stored = read(reader, ordinal);
            var value = convert(stored);
            var isWrong =
                (isText && stored is (long or int or double or bool))
                || (isOneOfAnEnum && !Enum.IsDefined(property.ClrType, value!));
            return isWrong
                ? throw new InvalidDataException($"{property.Name} holds a value of the wrong kind.")
                : value;
        }
    }
}
