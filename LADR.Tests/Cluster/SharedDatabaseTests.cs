using LADR.Core.Events.Watching;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Sites;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LADR.Tests.Cluster;

/// <summary>What a node does about other nodes and sites, each of which is played by a plain connection.</summary>
public sealed class SharedDatabaseTests
{
    [SkippableFact]
    public async Task A_frozen_nodes_write_is_ended_and_a_slow_one_of_a_living_node_is_not()
    {
        await using var ladr = await TestLadr.StartAsync(StoreKind.Postgres);
        var connection = ((PostgresStore)ladr.Store).ConnectionString;

        await ladr.Store.WriteUnorderedAsync(async slow =>
        {
            await slow.Database.ExecuteSqlRawAsync("SELECT pg_current_xact_id()");
            await using var pulse = await OpenAsync(connection, "frozen" + SilentNodes.PulseSuffix);
            await using var frozen = await OpenAsync(connection, "frozen");
            await RunAsync(frozen, """BEGIN; SELECT FROM "Ledger" FOR UPDATE""");

            Assert.NotNull((await ladr.SendAsync(ladr.Report())).EventId);

            await Assert.ThrowsAnyAsync<NpgsqlException>(() => RunAsync(frozen, "COMMIT"));
            return await slow.Database.ExecuteSqlRawAsync("SELECT 1");
        });
    }

    [SkippableFact]
    public async Task Screens_read_everything_again_after_a_break_in_which_the_primary_may_have_changed()
    {
        await using var ladr = await TestLadr.StartAsync(StoreKind.Postgres);
        using var watch = ladr.Get<ChangeFeed>().Watch(ladr.As(Cast.Rcc));
        await using var other = await OpenAsync(((PostgresStore)ladr.Store).ConnectionString, "other");

        await Wait.Until(async () =>
            await RunAsync(
                other,
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
                    + "WHERE datname = current_database() AND query LIKE 'LISTEN%' AND state = 'idle'"
            )
                is true
        );

        using var limit = new CancellationTokenSource(Wait.Limit);
        Assert.True((await watch.NextAsync(limit.Token)).Reload);
    }

    [SkippableFact]
    public async Task A_missing_standby_is_told_once_and_only_where_two_sites_are_expected()
    {
        await using var ladr = await TestLadr.StartAsync(StoreKind.Postgres);
        Assert.Null(await ladr.Get<SiteSurvey>().TakeAsync(CancellationToken.None));
        var database = new NpgsqlConnectionStringBuilder(((PostgresStore)ladr.Store).ConnectionString).Database;
        PostgresServer.Shared.Execute($"ALTER DATABASE {database} SET ladr.sites = 2");

        // The second start is like a second node that comes to the same finding.
        for (var starts = 0; starts < 2; starts++)
        {
            await ladr.RestartAsync();
            var sites = ladr.Get<SiteWatch>();
            await Wait.Until(() => sites.Current == SiteState.Alone);
            ladr.Clock.Advance(SiteWatch.SettlesAfter);
            await Wait.Until(() => sites.Told == SiteState.Alone);
        }

        var letters = await ladr.Store.ReadAsync(db => db.Set<Delivery>().ToListAsync());
        var letter = Assert.Single(letters, letter =>
            letter.Summary.Contains(SiteState.Alone.Subject, StringComparison.Ordinal)
        );
        Assert.Equal(Cast.Email(Cast.Admin), letter.Address);
    }

    private static async Task<NpgsqlConnection> OpenAsync(string connectionString, string name)
    {
        var settings = new NpgsqlConnectionStringBuilder(PostgresStore.WithDefaults(connectionString))
        {
            ApplicationName = name,
            Pooling = false,
            Timeout = 60,
        };
        var connection = new NpgsqlConnection(settings.ToString());
        await connection.OpenAsync();
        await RunAsync(connection, "SELECT 1");
        return connection;
    }

    private static async Task<object?> RunAsync(NpgsqlConnection connection, string sql)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }
}
