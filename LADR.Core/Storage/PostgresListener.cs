using LADR.Core.Setup;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>Hears other nodes' commits. That only hastens a read of the ledger, so a lost notice loses nothing.</summary>
internal sealed class PostgresListener(Store store) : ILoop
{
    private bool hasTried;

    public event Action? Heard;

    /// <summary>Raised after a break, in which another server may have become the primary.</summary>
    public event Action? Reconnected;

    public bool IsNeeded => store is PostgresStore;

    /// <summary>Listens until the connection breaks.</summary>
    public async Task RunAsync(CancellationToken ct)
    {
        var isAgain = hasTried;
        hasTried = true;
        var settings = new NpgsqlConnectionStringBuilder(((PostgresStore)store).ConnectionString)
        {
            KeepAlive = 5,
            Pooling = false,
        };
        await using var connection = new NpgsqlConnection(settings.ToString());
        connection.Notification += (_, _) => Heard?.Invoke();
        await connection.OpenAsync(ct);
        await using var listen = new NpgsqlCommand($"LISTEN {PostgresDb.NotifyChannel}", connection);
        await listen.ExecuteNonQueryAsync(ct);
        if (isAgain)
        {
            Reconnected?.Invoke();
        }

        while (true)
        {
            await connection.WaitAsync(ct);
        }
    }
}
