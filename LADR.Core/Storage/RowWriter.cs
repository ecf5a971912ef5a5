using System.Reflection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>
/// Inserts and updates rows of one entity by prepared statements built from the EF model. Change tracking costs more
/// than the rest of an upload together, so the rows that every upload writes go this way. Keys must be set already.
/// </summary>
internal sealed class RowWriter : IDisposable
{
    private readonly LadrDb db;
    private readonly (PropertyInfo Property, Func<object?, object?>? Convert)[] columns;
    private readonly string insert;
    private readonly string update;
    private readonly Dictionary<string, SqliteStatement> prepared = [];

    public RowWriter(LadrDb db, IEntityType entity)
    {
        this.db = db;
        var properties = entity.GetProperties().ToList();
        columns = [.. properties.Select(p => (p.PropertyInfo!, p.GetTypeMapping().Converter?.ConvertToProvider))];

        var names = properties.Select(p => $"\"{p.GetColumnName()}\"").ToList();
        var mark = db is SqliteDb ? '?' : '$';
        string Assignments(Func<IProperty, bool> isChosen, string separator) =>
            string.Join(
                separator,
                properties.Index().Where(p => isChosen(p.Item)).Select(p => $"{names[p.Index]} = {mark}{p.Index + 1}")
            );

        // Setting a column rewrites its index even when the value is the same.
        var changes = Assignments(p => p.GetAfterSaveBehavior() == PropertySaveBehavior.Save, ", ");
        var table = $"\"{entity.GetTableName()}\"";
        var values = string.Join(", ", names.Select((_, i) => $"{mark}{i + 1}"));
        insert = $"INSERT INTO {table} ({string.Join(", ", names)}) VALUES ({values})";
        update = $"UPDATE {table} SET {changes} WHERE {Assignments(p => p.IsPrimaryKey(), " AND ")}";
    }

    public Task InsertAsync(IReadOnlyCollection<object> rows) => WriteAsync(insert, rows);

    public Task UpdateAsync(IReadOnlyCollection<object> rows) => WriteAsync(update, rows);

    public void Dispose()
    {
        foreach (var statement in prepared.Values)
        {
            statement.Dispose();
        }
    }

    private async Task WriteAsync(string sql, IReadOnlyCollection<object> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        switch (db.Database.CurrentTransaction!.GetDbTransaction())
        {
            case SqliteTransaction sqlite:
                Write(sqlite, sql, rows);
                break;
            case NpgsqlTransaction postgres:
                await WriteAsync(postgres, sql, rows);
                break;
        }
    }

    private void Write(SqliteTransaction transaction, string sql, IReadOnlyCollection<object> rows)
    {
        if (!prepared.TryGetValue(sql, out var statement))
        {
            statement = new SqliteStatement(transaction.Connection!, sql);
            prepared[sql] = statement;
        }

        var values = new object[columns.Length];
        foreach (var row in rows)
        {
            for (var i = 0; i < columns.Length; i++)
            {
                values[i] = Value(row, i);
            }

            statement.Execute(values);
        }
    }

    private async Task WriteAsync(NpgsqlTransaction transaction, string sql, IReadOnlyCollection<object> rows)
    {
        await using var batch = new NpgsqlBatch(transaction.Connection, transaction);
        foreach (var row in rows)
        {
            var command = new NpgsqlBatchCommand(sql);
            for (var i = 0; i < columns.Length; i++)
            {
                command.Parameters.Add(new NpgsqlParameter { Value = Value(row, i) });
            }

            batch.BatchCommands.Add(command);
        }

        await batch.ExecuteNonQueryAsync();
    }

    private object Value(object row, int column)
    {
        var (property, convert) = columns[column];
        var value = property.GetValue(row);
        return value is null ? DBNull.Value : convert?.Invoke(value) ?? value;
    }
}

/// <summary>The row writers of one open connection.</summary>
internal sealed class RowWriters(LadrDb db) : IDisposable
{
    private readonly Dictionary<Type, RowWriter> writers = [];

    public RowWriter For<T>() => For(typeof(T));

    public RowWriter For(Type type)
    {
        if (!writers.TryGetValue(type, out var writer))
        {
            writers[type] = writer = new RowWriter(db, db.Model.FindEntityType(type)!);
        }

        return writer;
    }

    public void Dispose()
    {
        foreach (var writer in writers.Values)
        {
            writer.Dispose();
        }
    }
}
