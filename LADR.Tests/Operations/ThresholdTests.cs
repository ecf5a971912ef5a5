using System.Text;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Reference;
using LADR.Core.Storage;
using LADR.Tests.Geography;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class ThresholdTests
{
    [SkippableTheory]
    [BothStores]
    public async Task Slowness_and_an_outage_are_each_told_once(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, new() { ["Ladr:Alerts:LowDiskMiB"] = "0" });
        ladr.Get<Measurements>().Record(Measure.Response, TimeSpan.FromSeconds(2.9));
        ladr.Get<Measurements>().Record(Measure.Latency, TimeSpan.FromSeconds(29));
        Assert.Empty(await CheckAsync(ladr));

        ladr.Get<Measurements>().Record(Measure.Response, TimeSpan.FromSeconds(3.3));
        ladr.Get<Measurements>().Record(Measure.Latency, TimeSpan.FromSeconds(31));
        await Wait.Until(async () => (await CheckAsync(ladr)).Count == 2);
        await ladr.StopAsync();
        ladr.Clock.Advance(TimeSpan.FromMinutes(7));
        await ladr.RestartAsync();
        await CheckAsync(ladr);
        ladr.Clock.Advance(TimeSpan.FromSeconds(10));
        await CheckAsync(ladr);

        Assert.Equal(
            ["LADR was down for 7 min", "Messages became available late", "Web services are slow"],
            await CheckAsync(ladr)
        );
    }

    [Fact]
    public async Task A_low_disk_is_told_once_a_day()
    {
        await using var ladr = await TestLadr.StartAsync(
            settings: new() { ["Ladr:Alerts:LowDiskMiB"] = $"{int.MaxValue}" }
        );

        await CheckAsync(ladr);
        Assert.Equal(["The disk is nearly full"], await CheckAsync(ladr));
        ladr.Clock.AdjustTime(TestLadr.Start.AddHours(25));
        Assert.Equal(2, (await CheckAsync(ladr)).Count(subject => subject == "The disk is nearly full"));
    }

    [Fact]
    public async Task A_passed_cycle_is_told_once()
    {
        await using var ladr = await TestLadr.StartAsync();
        var file = new ImportSource("file", Encoding.UTF8.GetBytes(AreaFileTests.GeoJson()));
        var plan = await ladr.Get<ImportPlanner>().PlanAsync(new(ReferenceKind.Firs, file) { Cycle = "2513" }, default);
        await ladr.Get<ReferenceData>().ApplyAsync(plan, "test", default);
        Assert.DoesNotContain("The FIRs are out of date", await CheckAsync(ladr));

        ladr.Clock.AdjustTime(plan.Cycle!.Value.EndsAt);
        await CheckAsync(ladr);
        ladr.Clock.AdjustTime(ladr.Now.AddDays(3));

        Assert.Single(await CheckAsync(ladr), "The FIRs are out of date");
    }

    /// <returns>The subjects of all that has been mailed, sorted.</returns>
    private static async Task<List<string>> CheckAsync(TestLadr ladr)
    {
        await ladr.Get<Measurements>().SaveAsync();
        await ladr.RunAsync("check-thresholds");
        return [.. (await ladr.Store.ReadAsync(db => db.Set<Delivery>().Select(d => d.Summary).ToListAsync())).Order()];
    }
}
