using System.Net;
using System.Text.Json;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Operations.Reports;
using LADR.Core.Operations.Retention;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Tests.Exercises;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class MonthlyReportTests
{
    [SkippableTheory, BothStores]
    public async Task Its_figures_are_the_same_before_archiving_after_it_after_reopening_and_archived_again(
        StoreKind store
    )
    {
        await using var t = await Timeline.StartAsync(store);
        var ladr = t.Ladr;
        var actions = ladr.Get<EventActions>();
        await t.SubscribeAsync();
        var mistaken = await StartAsync(ladr, "400001", 10);
        var landed = await StartAsync(ladr, "400002", 20, "BAW");
        await StartAsync(ladr, "400003", 30);
        await ladr.SendAsync("not a message"u8.ToArray());
        Skip(ladr, TimeSpan.FromSeconds(40));
        Timeline.AssertDone(await actions.AcknowledgeAsync(ladr.As(Cast.Rcc), mistaken));
        Skip(ladr, TimeSpan.FromSeconds(60));
        Timeline.AssertDone(await actions.AcknowledgeAsync(ladr.As(Cast.Rcc), landed));
        Timeline.AssertDone(
            await actions.ValidateAsync(ladr.As(Cast.Operator), mistaken, EventValidation.FalseActivation)
        );
        Timeline.AssertDone(
            await ladr.Get<RescueActions>().CloseAsync(ladr.As(Cast.Rcc), landed, ClosureOutcome.Landed, "Safe")
        );

        var report = await ReadAsync(ladr);
        Assert.Equal(["AAL 2 1 0", "BAW 1 0 1"], report.Operators.Select(Line));
        Assert.Equal((3, 1, 1), (report.Events.Total, report.FalseActivations, report.Events.Undetermined));
        Assert.Contains(new AcknowledgementTimes(Cast.Rcc, 3, 2, 70, 100), report.Acknowledgements);
        Assert.Equal([new ContributorErrors(Cast.Mcc, 4, 1)], report.Contributors);

        await ArchiveAsync(ladr);
        Assert.Equal(Figures(report), Figures(await ReadAsync(ladr)));
        await ReopenAsync(ladr);
        Assert.Equal(Figures(report), Figures(await ReadAsync(ladr)));
        await ArchiveAsync(ladr);
        Assert.Equal(Figures(report), Figures(await ReadAsync(ladr)));
        Assert.Equal(0, (await ReadAsync(ladr, "2026-02")).Events.Total);

        static string Line(OperatorEvents row) =>
            $"{row.Operator} {row.Events.Total} {row.Events.FalseActivation} {row.Events.Landed}";
    }

    [SkippableTheory, BothStores]
    public async Task An_event_counts_once_through_merges_across_a_months_end_archiving_and_reopening(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var actions = ladr.Get<EventActions>();
        Skip(ladr, new DateTime(2026, 1, 31, 23, 59, 0, DateTimeKind.Utc) - ladr.Now);
        var first = await StartAsync(ladr, "400001", 10);
        Skip(ladr, TimeSpan.FromMinutes(2));
        var second = await StartAsync(ladr, "400002", 20);
        async Task<(int, int)> CountsAsync() =>
            ((await ReadAsync(ladr)).Events.Total, (await ReadAsync(ladr, "2026-02")).Events.Total);

        await ArchiveAsync(ladr);
        Assert.Equal((1, 1), await CountsAsync());
        await ReopenAsync(ladr);
        Timeline.AssertDone(await actions.MergeAsync(ladr.As(Cast.Rcc), first, second, "One aircraft"));
        Assert.Equal((1, 0), await CountsAsync());
        await ArchiveAsync(ladr);
        Assert.Equal((1, 0), await CountsAsync());
        await ReopenAsync(ladr);
        var survivor = (await ladr.SingleEventAsync()).Id;
        Timeline.AssertDone(
            await actions.UndoMergeAsync(ladr.As(Cast.Rcc), survivor, survivor == first ? second : first)
        );
        Assert.Equal((1, 1), await CountsAsync());
        await ArchiveAsync(ladr);
        Assert.Equal((1, 1), await CountsAsync());
    }

    [Fact]
    public async Task A_withdrawn_acknowledgement_does_not_count_and_one_that_a_fresh_alert_cleared_does()
    {
        await using var ladr = await TestLadr.StartAsync();
        var actions = ladr.Get<EventActions>();
        var id = await StartAsync(ladr, "400001", 10);
        Timeline.AssertDone(await actions.AcknowledgeAsync(ladr.As(Cast.State), id));
        Timeline.AssertDone(await actions.WithdrawAcknowledgementAsync(ladr.As(Cast.State), id));
        Skip(ladr, TimeSpan.FromSeconds(30));
        Timeline.AssertDone(await actions.AcknowledgeAsync(ladr.As(Cast.Rcc), id));
        Timeline.AssertDone(await actions.ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.FalseActivation));
        Timeline.AssertDone(await actions.ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.Genuine));
        var stored = await ladr.Store.ReadAsync(db => db.Set<DistressEvent>().SingleAsync());

        var times = (await ReadAsync(ladr)).Acknowledgements;

        Assert.DoesNotContain(stored.Annotations.Acknowledgements, by => by.Organisation == Cast.Rcc);
        Assert.Contains(new AcknowledgementTimes(Cast.Rcc, 1, 1, 30, 30), times);
        Assert.DoesNotContain(times, row => row.Organisation == Cast.State);
    }

    [Fact]
    public async Task The_events_of_an_exercise_are_not_reported()
    {
        await using var ladr = await TestLadr.StartAsync(settings: ExerciseScene.Settings());
        await ladr.StartAsync(Cast.Rcc, ladr.Plan(Cast.Operator));
        await StartAsync(ladr, "400001", 10, "BAW");

        Assert.Equal(2, (await ladr.EventsAsync()).Count);
        Assert.Equal("BAW", Assert.Single((await ReadAsync(ladr)).Operators).Operator);
    }

    [Fact]
    public async Task A_month_that_an_earlier_version_archived_says_that_it_is_not_whole()
    {
        await using var ladr = await TestLadr.StartAsync();
        await StartAsync(ladr, "400001", 10);
        await ArchiveAsync(ladr);
        Assert.Empty((await ReadAsync(ladr)).Notes);

        await ladr.Store.WriteAsync(db =>
            db.Set<Archive>().ExecuteUpdateAsync(set => set.SetProperty(a => a.IsCounted, false))
        );

        Assert.Contains("kept no totals", Assert.Single((await ReadAsync(ladr)).Notes));
    }

    [Fact]
    public async Task The_route_gives_JSON_or_CSV_to_the_administrator_alone_and_refuses_what_it_cannot_give()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(Cast.Member("=centre") with { Rcc = true });
        var id = await StartAsync(site, "400001", 10);
        await site.Get<EventActions>().AcknowledgeAsync(site.As("=centre"), id);
        await site.RunAsync("save-measurements");
        var month = $"{site.Now:yyyy-MM}";
        var path = $"/api/v1/reports/{month}";

        var json = await site.GetJsonAsync(path, Cast.Admin);
        var csv = await site.Client(Cast.Admin).GetStringAsync($"{path}?format=csv");

        Assert.Equal(1, json.GetProperty("events").GetProperty("total").GetInt32());
        Assert.Contains($"{month},operators,AAL,undetermined,1\r\n", csv);
        Assert.Contains($"{month},acknowledgements,'=centre,acknowledged,1\r\n", csv);
        Assert.Contains($"{month},serviceLevels,latency,count,1\r\n", csv);
        Assert.All(["Duty officer", "@", "400001"], text => Assert.DoesNotContain(text, $"{json}{csv}"));
        (string By, string Path, HttpStatusCode Status)[] refused =
        [
            (Cast.Rcc, path, HttpStatusCode.Forbidden),
            (Cast.Admin, $"{path}?format=kml", HttpStatusCode.BadRequest),
            (Cast.Admin, "/api/v1/reports/2026-13", HttpStatusCode.BadRequest),
            (Cast.Admin, "/api/v1/reports/9999-12", HttpStatusCode.NotFound),
        ];
        foreach (var one in refused)
        {
            Assert.Equal(one, one with { Status = (await site.Client(one.By).GetAsync(one.Path)).StatusCode });
        }
    }

    private static void Skip(TestLadr ladr, TimeSpan time) => ladr.Clock.AdjustTime(ladr.Clock.GetUtcNow() + time);

    private static async Task<Guid> StartAsync(
        TestLadr ladr,
        string address,
        double latitude,
        string airline = "AAL"
    ) =>
        (await ladr.SendAsync(ladr.Report().At(latitude, 0) with { Address = address, Operator = airline }))
            .EventId!
            .Value;

    private static async Task<MonthlyReport> ReadAsync(TestLadr ladr, string month = "2026-01") =>
        (await ladr.Get<MonthlyReports>().ReadAsync(ladr.As(Cast.Admin), month)).Report!;

    private static string Figures(MonthlyReport report) =>
        JsonSerializer.Serialize<object[]>([
            report.Events,
            report.Operators,
            report.Acknowledgements,
            report.Contributors,
        ]);

    private static async Task ArchiveAsync(TestLadr ladr)
    {
        Skip(ladr, TimeSpan.FromDays(31));
        await ladr.RunAsync("retention");
        Assert.Empty(await ladr.EventsAsync());
    }

    private static async Task ReopenAsync(TestLadr ladr)
    {
        var archive = await ladr.Store.ReadAsync(db =>
            db.Set<Archive>().Where(a => a.Kind == ArchiveKind.Events).OrderByDescending(a => a.CreatedAt).FirstAsync()
        );
        Assert.Equal(Result.Done, await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name));
    }
}
