using System.Net;
using System.Text.RegularExpressions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Operations.Readiness;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Operations.Sites;
using LADR.Tests.Browser;
using LADR.Tests.Notifications;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class SelfTestTests
{
    [SkippableTheory, BothStores]
    public async Task It_passes_and_leaves_no_row_and_no_mail_behind(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        await t.FlyAsync(-77);
        await t.ToldAsync();
        var before = await RowsAsync(t.Ladr);

        var result = await RunAsync(t.Ladr);

        Assert.Empty(result.Faults);
        Assert.Equal(before, await RowsAsync(t.Ladr));
        await t.FlyAsync(-77.01);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Equal(2, (await t.Ladr.SingleEventAsync()).PositionCount);
    }

    [Theory]
    [InlineData("RawMessage")]
    [InlineData("Position")]
    [InlineData("DistressEvent")]
    [InlineData("Delivery")]
    public async Task It_fails_while_any_part_of_a_distress_cannot_be_stored(string table)
    {
        await using var ladr = await TestLadr.StartAsync();
        Task ExecuteAsync(string sql) => ladr.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(sql));

        await ExecuteAsync(
            $"""CREATE TRIGGER fault BEFORE INSERT ON "{table}" BEGIN SELECT RAISE(ABORT, 'broken'); END"""
        );
        Assert.Contains("broken", Assert.Single((await RunAsync(ladr)).Faults).Text);

        await ExecuteAsync("DROP TRIGGER fault");
        Assert.True((await RunAsync(ladr)).HasPassed);
    }

    [Fact]
    public async Task It_fails_for_a_channel_that_is_subscribed_to_and_missing_and_for_work_that_is_not_done()
    {
        await using var t = await Timeline.StartAsync();
        var subscription = await t.SubscribeAsync();
        await t.FlyAsync(-77);
        await t.ToldAsync();
        t.Ladr.LoopsLeftOut.Add("send-notifications");
        await t.Ladr.RestartAsync();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        await t.Ladr.Store.WriteAsync(db =>
            Task.FromResult(db.Add(subscription with { Id = Guid.NewGuid(), Channel = ChannelKind.Sms }))
        );
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(6));

        var result = await RunAsync(t.Ladr);

        Assert.Equal(["Outbox", "Scheduled work", "Subscribed channels"], result.Faults.Select(f => f.Subject).Order());
    }

    [Fact]
    public void A_pass_that_is_not_renewed_becomes_a_failure()
    {
        var passed = new SelfTestResult(TestLadr.Start, [new Finding("Mail", Grade.Good, "In order.")]);

        Assert.True(passed.After(TimeSpan.FromMinutes(2)).HasPassed);
        Assert.False(passed.After(TimeSpan.FromMinutes(3)).HasPassed);
    }

    [Fact]
    public async Task The_watchdog_is_called_only_while_it_passes_and_the_administrator_hears_of_a_long_failure()
    {
        var calls = 0;
        await using var monitor = await MonitorAsync(() => Interlocked.Increment(ref calls));
        await using var t = await Timeline.StartAsync(
            settings: new() { ["Ladr:Watchdog:Url"] = monitor.Urls.Single() }
        );

        await RunAsync(t.Ladr);
        await t.Mail.Stop();
        for (var i = 0; i < 10; i++)
        {
            Assert.Equal("Mail", Assert.Single((await RunAsync(t.Ladr)).Faults).Subject);
        }

        Assert.Equal(1, calls);
        await t.Mail.Start();
        await RunAsync(t.Ladr);
        Assert.Equal(2, calls);
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), "The self-test fails");
    }

    [SkippableFact]
    public async Task A_server_tests_itself_at_start_and_shows_a_failure_on_the_board_and_in_its_metrics()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await Wait.Until(() => site.Get<SelfTest>().Current is not null);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.SeesAsync("The self-test passed");
        var metrics = await site.Client(Cast.Admin).GetStringAsync("/metrics");
        Assert.Matches(@"ladr_selftest_passing\S* 1", metrics);
        Assert.Matches(@"ladr_selftest_rehearsal_seconds_count\S* [1-9]", metrics);

        await mail.Stop();
        await RunAsync(site);
        await tab.GoAsync("/");

        await tab.SeesAsync("LADR fails its self-test (Mail)");
        await tab.ScreenshotAsync("self-test-failing");
        Assert.Matches(@"ladr_selftest_passing\S* 0", await site.Client(Cast.Admin).GetStringAsync("/metrics"));

        // A node that cannot mail still stores, so the load balancer must keep it.
        Assert.Equal(HttpStatusCode.OK, (await site.Client(null).GetAsync("/health/ready")).StatusCode);
    }

    [SkippableFact]
    public async Task The_alert_rules_pass_promtool_and_use_only_metrics_that_exist()
    {
        var promtool = Needs.Program("promtool");
        var cases = Path.Combine(Needs.RepositoryRoot, "LADR.Tests", "Operations", "prometheus-rules.test.yml");
        using var run = new Daemon(promtool, ["test", "rules", cases]);
        Assert.Contains("SUCCESS", await run.Finish());

        var database = PostgresServer.Shared.CreateDatabase();
        PostgresServer.Shared.Execute($"ALTER DATABASE {database} SET ladr.sites = 2");
        var connection = PostgresServer.Shared.ConnectionString(database);
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Postgres"] = connection });
        await Wait.Until(() => site.Get<SiteWatch>().Current is not null);
        await site.PostAsync(site.Report().ToBytes());
        await RunAsync(site);
        var metrics = await site.Client(Cast.Admin).GetStringAsync("/metrics");
        var rules = await File.ReadAllTextAsync(Path.Combine(Needs.RepositoryRoot, "deploy", "prometheus-rules.yml"));
        Assert.All(Regex.Matches(rules, @"ladr_\w+"), name => Assert.Matches($@"(?m)^{name.Value}\b", metrics));
    }

    private static Task<SelfTestResult> RunAsync(TestLadr ladr) =>
        ladr.Get<SelfTest>().RunAsync(hasCaughtUp: true, default);

    /// <summary>The number of rows in every table, but those that the passing of time fills.</summary>
    private static Task<List<string>> RowsAsync(TestLadr ladr) =>
        ladr.Store.ReadAsync(async db =>
        {
            List<string> counts = [];
            string[] periodic = ["Uptime", "MeasuredHour", "ContributorPulse", "ContactHour"];
            foreach (var table in db.Model.GetRelationalModel().Tables.Select(table => table.Name).Except(periodic))
            {
                var count = $"""SELECT count(*) AS "Value" FROM "{table}" """;
                counts.Add($"{table} {await db.Database.SqlQueryRaw<long>(count).SingleAsync()}");
            }

            return counts;
        });

    private static async Task<WebApplication> MonitorAsync(Action called)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var app = builder.Build();
        app.Run(context =>
        {
            called();
            return context.Response.WriteAsync("OK");
        });
        await app.StartAsync();
        return app;
    }
}
