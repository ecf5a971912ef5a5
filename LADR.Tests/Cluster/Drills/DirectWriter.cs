using System.Collections.Concurrent;
using LADR.Core.Storage;
using Npgsql;

namespace LADR.Tests.Cluster.Drills;

/// <summary>
/// Keeps writing to one site's PostgreSQL, past LADR and HAProxy. If two primaries ever both confirmed writes, those of
/// the one that gives way are missing afterwards.
/// </summary>
internal sealed class DirectWriter : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(15));
    private readonly ConcurrentBag<Guid> confirmed = [];
    private readonly NpgsqlDataSource database;
    private readonly Task running;

    public DirectWriter(string connection)
    {
        database = Connect(connection);
        running = Task.Run(WriteAsync);
    }

    public IReadOnlyCollection<Guid> Confirmed => confirmed;

    public static async Task PrepareAsync(string primary)
    {
        await using var database = Connect(primary);
        await using var command = database.CreateCommand(
            "CREATE SCHEMA IF NOT EXISTS drill; CREATE TABLE IF NOT EXISTS drill.writes (id uuid)"
        );
        await command.ExecuteNonQueryAsync();
    }

    public static async Task<Guid[]> StoredAsync(string primary)
    {
        await using var database = Connect(primary);
        await using var command = database.CreateCommand("SELECT array_agg(id) FROM drill.writes");
        return (Guid[])(await command.ExecuteScalarAsync())!;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running;
        await database.DisposeAsync();
    }

    private static NpgsqlDataSource Connect(string connection) =>
        NpgsqlDataSource.Create(PostgresStore.WithDefaults(connection));

    private async Task WriteAsync()
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                var id = Guid.NewGuid();
                await using var command = database.CreateCommand($"INSERT INTO drill.writes VALUES ('{id}')");
                await command.ExecuteNonQueryAsync();
                confirmed.Add(id);
            }
            catch (Exception error) when (Store.IsUnavailable(error) || error is IOException)
            {
                // It is a standby, or away.
            }

            await Task.Delay(200);
        }
    }
}
