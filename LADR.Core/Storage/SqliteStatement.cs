using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace LADR.Core.Storage;

/// <summary>
/// A prepared write whose values are bound by number. <see cref="SqliteCommand"/> looks each one up by name every time,
/// which for a wide row takes longer than the write. Values are stored exactly as that class stores them.
/// </summary>
internal sealed class SqliteStatement : IDisposable
{
    private readonly sqlite3 connection;
    private readonly sqlite3_stmt statement;

    /// <param name="sql">With parameters <c>?1</c>, <c>?2</c> and so on.</param>
    public SqliteStatement(SqliteConnection open, string sql)
    {
        connection = open.Handle!;
        Check(raw.sqlite3_prepare_v2(connection, sql, out statement));
    }

    /// <summary>Call it inside a transaction that has the write lock, for it does not wait for one.</summary>
    public void Execute(ReadOnlySpan<object> values)
    {
        try
        {
            var used = raw.sqlite3_bind_parameter_count(statement);
            for (var number = 1; number <= used; number++)
            {
                Check(Bind(number, values[number - 1]));
            }

            Check(raw.sqlite3_step(statement));
        }
        finally
        {
            raw.sqlite3_reset(statement);
        }
    }

    public void Dispose() => statement.Dispose();

    private int Bind(int number, object value) =>
        value switch
        {
            DBNull => raw.sqlite3_bind_null(statement, number),
            long whole => raw.sqlite3_bind_int64(statement, number, whole),
            int whole => raw.sqlite3_bind_int64(statement, number, whole),
            bool flag => raw.sqlite3_bind_int64(statement, number, flag ? 1 : 0),
            double.NaN => throw new InvalidOperationException("SQLite would store NaN as if nothing was reported."),
            double real => raw.sqlite3_bind_double(statement, number, real),
            string text => raw.sqlite3_bind_text(statement, number, text),
            Guid id => raw.sqlite3_bind_text(statement, number, id.ToString().ToUpperInvariant()),
            byte[] bytes => raw.sqlite3_bind_blob(statement, number, bytes),
            _ => throw new NotSupportedException($"A value of type {value.GetType().Name} cannot be bound."),
        };

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, connection);
}
