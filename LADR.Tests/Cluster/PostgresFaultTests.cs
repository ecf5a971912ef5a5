using System.Net;
using LADR.Core.Notifications.Sending;
using LADR.Core.Operations.Sites;
using LADR.Core.Storage;

namespace LADR.Tests.Cluster;

public sealed class PostgresFaultTests
{
    [SkippableFact]
    public async Task With_the_database_away_uploads_get_503_and_go_on_by_themselves_when_it_returns()
    {
        using var database = PostgresServer.Start();
        await using var deployment = await Deployment.CreateAsync(database.ConnectionString(database.CreateDatabase()));
        await deployment.ProvisionAsync();
        var node = deployment.Node();
        await node.StartAsync();
        await using var load = new UploadLoad(deployment.Client(node.Url, deployment.ContributorKey));
        var rescueCentre = deployment.Client(node.Url, deployment.RescueCentreKey);
        async Task<HttpStatusCode> Get(string path) => (await rescueCentre.GetAsync(path)).StatusCode;
        await load.UntilMoreAccepted(100);

        database.Crash();
        await load.Until(HttpStatusCode.ServiceUnavailable, 12);
        var accepted = load.Accepted;
        await load.Until(HttpStatusCode.ServiceUnavailable, 30);
        Assert.Equal(accepted, load.Accepted);
        Assert.Equal(
            (HttpStatusCode.OK, HttpStatusCode.ServiceUnavailable, HttpStatusCode.ServiceUnavailable),
            (await Get("/health/live"), await Get("/health/ready"), await Get("/api/v1/events"))
        );
        database.Resume();
        await load.UntilMoreAccepted(100);

        await Wait.Until(async () => await Get("/health/ready") == HttpStatusCode.OK);
        await load.AssertNothingIsMissingAsync(rescueCentre, deployment.Mail);
        Assert.Empty(
            load.Statuses.Except([HttpStatusCode.Created, HttpStatusCode.Conflict, HttpStatusCode.ServiceUnavailable])
        );
    }

    [SkippableFact]
    public async Task Nothing_is_accepted_on_one_site_alone_and_nothing_accepted_is_lost_with_the_primary()
    {
        using var primary = PostgresServer.Start();
        var name = primary.CreateDatabase();
        primary.Configure(await File.ReadAllTextAsync(Deployment.File("postgresql.conf")));
        primary.Execute("SELECT pg_reload_conf()");
        using var standby = primary.StartStandby("ladr_standby");
        await Wait.Until(() => primary.Execute("SELECT sync_state FROM pg_stat_replication") is "sync");
        await using var deployment = await Deployment.CreateAsync(
            $"Host=127.0.0.1:{primary.Port},127.0.0.1:{standby.Port};Username=ladr;Database={name};Command Timeout=5"
        );
        await deployment.ProvisionAsync();
        var node = deployment.Node();
        await node.StartAsync();
        await using var load = new UploadLoad(deployment.Client(node.Url, deployment.ContributorKey));
        await load.UntilMoreAccepted(100);

        standby.Crash();
        await load.Until(HttpStatusCode.ServiceUnavailable, 1);
        var accepted = load.Accepted;
        await load.Until(HttpStatusCode.ServiceUnavailable, 6);
        Assert.Equal(accepted, load.Accepted);
        standby.Resume();
        await load.UntilMoreAccepted(100);

        // The runbook's failover: fence, promote, and carry on without a standby.
        primary.Crash();
        standby.Promote();
        standby.Execute("ALTER SYSTEM SET synchronous_standby_names = ''");
        standby.Execute("SELECT pg_reload_conf()");
        await load.UntilMoreAccepted(100);

        await load.AssertNothingIsMissingAsync(
            deployment.Client(node.Url, deployment.RescueCentreKey),
            deployment.Mail
        );
    }

    [SkippableFact]
    public async Task Without_its_standby_a_position_that_is_shown_is_notified_and_the_administrator_is_told()
    {
        using var primary = PostgresServer.Start();
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(
            settings: new(mail.Settings) { ["Ladr:Postgres"] = primary.ConnectionString(primary.CreateDatabase()) }
        );
        await ladr.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", Deployment.Mailbox)],
            }
        );
        primary.Configure(await File.ReadAllTextAsync(Deployment.File("postgresql.conf")));
        primary.Execute("SELECT pg_reload_conf()");
        await Wait.Until(() => ladr.Get<SiteWatch>().Current == SiteState.WaitingForStandby);

        // A commit that is given up on stays on the primary. This spares the test the node's half minute of patience.
        var upload = ladr.SendAsync(ladr.Report());
        await Wait.Until(() =>
        {
            primary.Execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'SyncRep'");
            return upload.IsCompleted;
        });
        await Assert.ThrowsAsync<StoreUnavailableException>(() => upload);
        Assert.Single(await ladr.EventsAsync());
        ladr.Clock.Advance(DeliveryLeases.Lease);

        await mail.WaitFor(Deployment.Mailbox, "AC82EC");
        await mail.WaitFor(Deployment.AdministratorsMailbox, SiteState.WaitingForStandby.Subject);

        // Stopping writes too.
        primary.Execute("ALTER SYSTEM SET synchronous_standby_names = ''");
        primary.Execute("SELECT pg_reload_conf()");
    }
}
