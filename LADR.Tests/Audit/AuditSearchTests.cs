using LADR.Core.Audit;
using LADR.Core.Events.Actions;
using LADR.Core.Operations;

namespace LADR.Tests.Audit;

public sealed class AuditSearchTests
{
    [SkippableTheory]
    [BothStores]
    public async Task A_long_result_is_counted_only_near_its_end_and_every_page_is_whole(StoreKind store)
    {
        const int Count = AuditSearch.CountedAhead + 120;
        await using var ladr = await TestLadr.StartAsync(store);
        var entries = Enumerable
            .Range(0, Count)
            .Select(age => new AuditEntry
            {
                At = ladr.Now.AddSeconds(-age),
                Log = AuditLogName.Security,
                Kind = "sample",
                Text = $"{age}",
            });
        await ladr.Store.WriteAsync(db => db.AddRangeAsync(entries));

        List<string> walked = [];
        List<int?> totals = [];
        for (var skip = 0; skip < Count; skip += 50)
        {
            var page = await ladr.Get<AuditSearch>()
                .FindAsync(ladr.As(Cast.Admin), new() { Kind = "sample" }, skip, 50);
            walked.AddRange(page.Entries.Select(entry => entry.Text));
            totals.Add(page.Total);
        }

        Assert.Equal(entries.Select(entry => entry.Text), walked);
        Assert.Equal([null, null, .. Enumerable.Repeat<int?>(Count, totals.Count - 2)], totals);
    }

    [SkippableTheory]
    [BothStores]
    public async Task The_logs_are_searched_together_by_the_administrator_alone(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var start = ladr.Now.AddMinutes(1);
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        var id = (await ladr.SendAsync(ladr.Report() with { Registration = "N123AB" })).EventId!.Value;
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await ladr.SendAsync(
            ladr.Report() with
            {
                Contributor = "003",
                Address = "400001",
                Latitude = 95,
            },
            Cast.Tracker
        );
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await ladr.Get<EventActions>().AddNoteAsync(ladr.As(Cast.Rcc), id, "Lifeboat 100% ready");

        Assert.Equal("Data Validation Data Data", await LogsAsync(new()));
        Assert.Equal("Validation Data", await LogsAsync(new(), skip: 1, take: 2));
        Assert.Equal("Data", await LogsAsync(new() { To = start.AddMinutes(1) }));
        Assert.Equal("Validation", await LogsAsync(new() { Log = AuditLogName.Validation }));
        Assert.Equal("Data Data", await LogsAsync(new() { Kind = "message-received" }));
        Assert.Equal(
            "Validation Data",
            await LogsAsync(new() { OrganisationId = ladr.As(Cast.Tracker).OrganisationId })
        );
        Assert.Equal("Data Data", await LogsAsync(new() { Aircraft = "n-123 ab" }));
        Assert.Equal("Validation Data", await LogsAsync(new() { Aircraft = "400001" }));
        Assert.Equal("", await LogsAsync(new() { Aircraft = "40000" }));
        Assert.Equal("Data", await LogsAsync(new() { Kind = "message-received", Text = "quarantined" }));
        Assert.Equal("Data", await LogsAsync(new() { Text = "LIFEBOAT 100%" }));
        Assert.Equal("", await LogsAsync(new() { Text = "life_oat" }));
        Assert.Equal(0, (await ladr.Get<AuditSearch>().FindAsync(ladr.As(Cast.Rcc), new(), 0, 50)).Total);

        async Task<string> LogsAsync(AuditQuery query, int skip = 0, int take = 50)
        {
            var (entries, _) = await ladr.Get<AuditSearch>()
                .FindAsync(ladr.As(Cast.Admin), query with { From = start }, skip, take);
            return string.Join(' ', entries.Select(entry => entry.Log));
        }
    }
}
