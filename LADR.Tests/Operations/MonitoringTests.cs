using System.Net;
using LADR.Core.Intake;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class MonitoringTests
{
    private static readonly string Administrator = Cast.Email(Cast.Admin);

    [SkippableTheory]
    [BothStores]
    public async Task A_quiet_contributor_is_reported_once_and_so_is_its_return(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(store, mail.Settings);
        await ladr.Get<Heartbeats>().ExpectAsync(ladr.As(Cast.Admin), ladr.As(Cast.Tracker).OrganisationId, 0);
        ladr.Get<Heartbeats>().Beat(ladr.As(Cast.Mcc).OrganisationId);

        Assert.Equal(0, await CheckAfterAsync(ladr, minutes: 9));
        Assert.Equal(1, await CheckAfterAsync(ladr, minutes: 2));
        Assert.Equal([Cast.Mcc], (await ladr.Get<Heartbeats>().SummaryAsync()).Quiet);
        Assert.Contains(
            "last heard at 2026-01-05 10:00:00Z",
            (await mail.WaitFor(Administrator, "mcc has gone quiet")).Text
        );
        await ladr.RestartAsync();
        Assert.Equal(1, await CheckAfterAsync(ladr, minutes: 60));

        await ladr.SendAsync(ladr.Report());
        await Wait.Until(async () => await CheckAfterAsync(ladr, minutes: 0) == 2);
        await mail.WaitFor(Administrator, "mcc is back");
        Assert.Equal(2, await CheckAfterAsync(ladr, minutes: 1));
        var row = (await ladr.Get<Heartbeats>().BoardAsync(ladr.As(Cast.Admin))).Single(status =>
            status.Name == Cast.Mcc
        );
        Assert.Equal(
            (ContributorState.Connected, 1, 1),
            (row.State, row.Hours.Sum(h => h.Heartbeats), row.Hours.Sum(h => h.Messages))
        );
    }

    [Fact]
    public async Task A_contributor_shows_as_heard_before_its_heartbeat_is_saved()
    {
        await using var ladr = await TestLadr.StartAsync();
        var heartbeats = ladr.Get<Heartbeats>();

        heartbeats.Beat(ladr.As(Cast.Mcc).OrganisationId);

        var row = (await heartbeats.StatusesAsync(default)).Single(status => status.Name == Cast.Mcc);
        Assert.Equal(ContributorState.Connected, row.State);
    }

    [Fact]
    public async Task Contributors_are_not_blamed_for_the_time_that_ladr_was_down()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.StopAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(1));
        await ladr.RestartAsync();

        Assert.Equal(0, await CheckAfterAsync(ladr, minutes: 1));
        Assert.Equal(2, await CheckAfterAsync(ladr, minutes: 10));
    }

    [SkippableTheory]
    [BothStores]
    public async Task The_first_validation_failure_is_mailed_at_once_and_the_rest_together(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(store, mail.Settings);

        await ladr.SendAsync(ladr.Report() with { Latitude = 95 });
        Assert.Contains("AC82EC", (await mail.WaitFor(Administrator, "1 message failed")).Text);
        await Task.WhenAll(Enumerable.Range(0, 25).Select(_ => ladr.SendAsync(ladr.Report() with { Operator = null })));
        await ladr.RunAsync("validation-digest");
        Assert.Equal(1, await LettersAsync(ladr));

        ladr.Clock.Advance(TimeSpan.FromMinutes(15));
        await ladr.RunAsync("validation-digest");
        Assert.Contains("And 5 more", (await mail.WaitFor(Administrator, "25 messages failed")).Text);
        ladr.Clock.Advance(TimeSpan.FromMinutes(15));
        await ladr.RunAsync("validation-digest");
        Assert.Equal(2, await LettersAsync(ladr));
    }

    [SkippableTheory]
    [BothStores]
    public async Task An_outage_counts_against_its_month_except_during_planned_maintenance(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(store, mail.Settings);
        var planned = await ladr.Get<Maintenance>()
            .PlanAsync(ladr.As(Cast.Admin), ladr.Now.AddMinutes(10), 30, "Upgrade");
        Assert.True(planned.IsDone);
        Assert.Contains("Upgrade", (await mail.WaitFor(Cast.Email(Cast.Rcc), "10:10Z to 10:40Z")).Text);
        ladr.Get<Measurements>().Record(Measure.Latency, TimeSpan.FromSeconds(31));
        for (var i = 0; i < 60; i++)
        {
            await ladr.Get<Measurements>().SaveAsync();
            ladr.Clock.Advance(TimeSpan.FromSeconds(10));
        }

        await ladr.StopAsync();
        ladr.Clock.Advance(TimeSpan.FromMinutes(40));
        await ladr.RestartAsync();
        await ladr.Get<Measurements>().SaveAsync();

        var report = await ladr.Get<ServiceLevels>().ReportAsync(ladr.As(Cast.Admin), days: 1);
        var month = Assert.Single(report.Months);
        Assert.Equal((50, 10, 30), (month.Percent, month.Down.TotalMinutes, month.Maintenance.TotalMinutes));
        Assert.Equal(TestLadr.Start.AddMinutes(40), Assert.Single(report.Outages).From);
        Assert.False(report.Hours.Single(hour => hour.Measure == Measure.Latency).MeetsTarget);
    }

    [Fact]
    public async Task Maintenance_cannot_be_used_to_excuse_an_outage()
    {
        await using var ladr = await TestLadr.StartAsync();
        var maintenance = ladr.Get<Maintenance>();
        var admin = ladr.As(Cast.Admin);
        async Task<bool> Plan(int days, int minutes) =>
            (await maintenance.PlanAsync(admin, ladr.Now.AddDays(days), minutes, "Work")).IsDone;

        Assert.False(await Plan(days: -1, minutes: 60));
        Assert.False(await Plan(days: 1, minutes: 121));
        for (var planned = 0; planned <= Maintenance.MaxPerYear; planned++)
        {
            Assert.Equal(planned < 4, await Plan(days: 8 + planned, minutes: 9));
        }

        Assert.Null(await maintenance.AnnouncedAsync());
        ladr.Clock.Advance(TimeSpan.FromDays(8));
        Assert.False((await maintenance.CancelAsync(admin, (await maintenance.AnnouncedAsync())!.Id)).IsDone);
    }

    [Fact]
    public async Task Heartbeats_come_from_contributors_and_metrics_go_to_the_administrator()
    {
        await using var site = await TestSite.StartAsync();
        await site.PostAsync(site.Report().ToBytes());

        Assert.Equal(
            HttpStatusCode.NoContent,
            (await site.Client(Cast.Tracker).PostAsync("/api/v1/heartbeat", null)).StatusCode
        );
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await site.Client(Cast.Rcc).PostAsync("/api/v1/heartbeat", null)).StatusCode
        );
        Assert.Equal(HttpStatusCode.Unauthorized, (await site.Client(null).GetAsync("/metrics")).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await site.Client(Cast.Rcc).GetAsync("/metrics")).StatusCode);
        var metrics = await site.Client(Cast.Admin).GetStringAsync("/metrics");
        Assert.All(["messages_total", "latency_seconds_bucket", "response_seconds_count", "contributors_quiet"], name =>
            Assert.Contains($"ladr_{name}", metrics)
        );
        await Wait.Until(async () =>
            (await site.Get<Heartbeats>().BoardAsync(site.As(Cast.Admin))).TrueForAll(status =>
                status.State == ContributorState.Connected
            )
        );
    }

    [Fact]
    public async Task Feedback_from_any_user_reaches_the_administrator_alone()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        var inbox = ladr.Get<FeedbackInbox>();

        for (var i = 0; i <= FeedbackInbox.MaxPerHour; i++)
        {
            Assert.Equal(
                i < FeedbackInbox.MaxPerHour,
                (await inbox.SendAsync(ladr.As(Cast.Ansp), $"Problem {i}")).IsDone
            );
        }

        Assert.Contains("Problem", (await mail.WaitFor(Administrator, "Feedback from Duty officer (ansp)")).Text);
        Assert.Empty((await inbox.ListAsync(ladr.As(Cast.Ansp), 0, 50)).Items);
        var newest = (await inbox.ListAsync(ladr.As(Cast.Admin), 0, 50)).Items[0];
        Assert.Equal(ResultKind.Forbidden, (await inbox.MarkAsync(ladr.As(Cast.Ansp), newest.Id, closed: true)).Kind);
        await inbox.MarkAsync(ladr.As(Cast.Admin), newest.Id, closed: true);
        Assert.Equal("Problem 9", (await inbox.ListAsync(ladr.As(Cast.Admin), 0, 50)).Items[^1].Text);
    }

    /// <returns>How many letters the administrator has been sent in all.</returns>
    private static async Task<int> CheckAfterAsync(TestLadr ladr, int minutes)
    {
        ladr.Clock.Advance(TimeSpan.FromMinutes(minutes));
        await ladr.RunAsync("check-heartbeats");
        return await LettersAsync(ladr);
    }

    private static Task<int> LettersAsync(TestLadr ladr) =>
        ladr.Store.ReadAsync(db => db.Set<Delivery>().CountAsync(delivery => delivery.Address == Administrator));
}
