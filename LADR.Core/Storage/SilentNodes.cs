using System.Data;
using LADR.Core.Setup;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace LADR.Core.Storage;

/// <summary>
/// A node that freezes in a write keeps its locks, and so stops the uploads of every other. Each node therefore ends the
/// writes of any that has fallen silent. Doing so each second, in a session of its own, is also its own sign of life.
/// </summary>
internal sealed class SilentNodes(Store store, ILogger<SilentNodes> log) : ILoop, IDisposable
{
    public const string PulseSuffix = " pulse";

    // A commit that waits for the standby is left alone: ending it would show a write that only one site has.
    private const string EndTheirWrites = $"""
        SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
        WHERE datname = current_database() AND usename = current_user
          AND (wait_event_type = 'Lock' OR (wait_event_type = 'Client' AND backend_xid IS NOT NULL))
          AND application_name || '{PulseSuffix}' IN (
            SELECT application_name FROM pg_stat_activity
            GROUP BY application_name HAVING max(state_change) < now() - interval '5 seconds')
        """;

    private NpgsqlConnection? session;

    public bool IsNeeded => store is PostgresStore;

    public async Task RunAsync(CancellationToken ct)
    {
        if (session?.State != ConnectionState.Open)
        {
            session?.Dispose();
            var settings = new NpgsqlConnectionStringBuilder(((PostgresStore)store).ConnectionString)
            {
                Pooling = false,
            };
            settings.ApplicationName += PulseSuffix;
            session = new NpgsqlConnection(settings.ToString());
            await session.OpenAsync(ct);
        }

        await using var command = new NpgsqlCommand(EndTheirWrites, session);
        if (await command.ExecuteScalarAsync(ct) is long and > 0)
        {
            log.LogWarning("Another node fell silent in a write, which has been ended so that uploads go on");
        }
    }

    public void Dispose() => session?.Dispose();
}
