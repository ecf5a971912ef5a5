using LADR.Core.Events;
using LADR.Core.Messages;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Storage;

public sealed class SqliteStatementTests : IDisposable
{
    private static readonly object[] Values =
    [
        DBNull.Value,
        long.MinValue,
        int.MaxValue,
        true,
        false,
        -0.1,
        double.PositiveInfinity,
        "",
        "Ørsta 🛩 '; --",
        "before\0after",
        new string('x', 100_000),
        Guid.Parse("67c074e9-9bff-4081-96f9-50730188d0a8"),
        Array.Empty<byte>(),
        new byte[] { 0, 255, 0 },
    ];

    private readonly SqliteConnection connection = new("Data Source=:memory:");

    public SqliteStatementTests()
    {
        connection.Open();
        Scalar("CREATE TABLE pair (id INTEGER PRIMARY KEY, ours, theirs)");
    }

    public void Dispose() => connection.Dispose();

    [Fact]
    public void Each_value_is_stored_as_the_driver_stores_it()
    {
        using var ours = new SqliteStatement(connection, "INSERT INTO pair (id, ours) VALUES (?1, ?2)");
        foreach (var (id, value) in Values.Index())
        {
            ours.Execute([id, value]);
            using var theirs = new SqliteCommand($"UPDATE pair SET theirs = $value WHERE id = {id}", connection);
            theirs.Parameters.AddWithValue("$value", value);
            theirs.ExecuteNonQuery();
        }

        Assert.Equal(
            (long)Values.Length,
            Scalar("SELECT count(*) FROM pair WHERE ours IS theirs AND typeof(ours) = typeof(theirs)")
        );
    }

    [Fact]
    public void Those_values_cover_every_column_that_the_writer_fills()
    {
        using var db = new SqliteDb(StoreOptions.Sqlite(":memory:"));
        Type[] rows =
        [
            typeof(Delivery),
            typeof(DistressEvent),
            typeof(EventLogEntry),
            typeof(EventTag),
            typeof(Position),
            typeof(QuarantineTag),
            typeof(RawMessage),
        ];

        var stored = rows.SelectMany(row => db.Model.FindEntityType(row)!.GetProperties())
            .Select(column => column.GetTypeMapping().Converter?.ProviderClrType ?? column.ClrType)
            .Select(type => Nullable.GetUnderlyingType(type) ?? type);

        Assert.Empty(stored.Except(Values.Select(value => value.GetType())));
    }

    [Fact]
    public void A_write_that_fails_says_so_and_the_statement_works_afterwards()
    {
        using var insert = new SqliteStatement(connection, "INSERT INTO pair (id, ours) VALUES (?1, ?2)");
        insert.Execute([1, "first"]);

        Assert.Contains("UNIQUE", Assert.Throws<SqliteException>(() => insert.Execute([1, "again"])).Message);
        Assert.Throws<InvalidOperationException>(() => insert.Execute([2, double.NaN]));
        Assert.Throws<NotSupportedException>(() => insert.Execute([2, TimeSpan.Zero]));
        insert.Execute([2, "second"]);

        Assert.Equal("first,second", Scalar("SELECT group_concat(ours) FROM pair"));
    }

    private object? Scalar(string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }
}
