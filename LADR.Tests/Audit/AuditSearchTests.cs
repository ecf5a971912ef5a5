using LADR.Core.Accounts;
using LADR.Core.Audit;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Operations;

namespace LADR.Tests.Audit;

public sealed class AuditSearchTests
{
    [SkippableTheory, BothStores]
    public async Task Text_is_found_in_any_case_of_any_alphabet(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var entry = new AuditEntry
        {
            At = ladr.Now,
            Log = AuditLogName.Security,
            Kind = "sample",
            Text = "Called МОСКВА [desk_1] (Øst) 100%.",
            Actor = "Émile",
        };
        await ladr.Store.WriteAsync(db => db.AddRangeAsync(entry, entry with { Text = "Other.", Actor = null }));

        foreach (var text in new[] { "émile", "ÉMILE", "é", "москва", "called Москва [DESK_1] (øst) 100%." })
        {
            var (found, _) = await ladr.Get<AuditSearch>().FindAsync(ladr.As(Cast.Admin), new() { Text = text }, 0, 50);
            Assert.Equal(entry.Text, Assert.Single(found).Text);
        }

        foreach (var text in new[] { "é.ile", "ø*", "é\\", "(é" })
        {
            Assert.Equal(
                0,
                (await ladr.Get<AuditSearch>().FindAsync(ladr.As(Cast.Admin), new() { Text = text }, 0, 50)).Total
            );
        }
    }

    [Fact]
    public async Task Filters_subscriptions_tests_and_mutes_are_logged_in_words_and_found_by_aircraft()
    {
        await using var ladr = await TestLadr.StartAsync();
        var chief = ladr.As(Cast.Rcc);
        var actions = ladr.Get<SubscriptionActions>();
        var filter = Guid.NewGuid();
        await ladr.Get<FilterActions>()
            .AddAsync(chief, filter, "Fleet", new() { Operators = ["BAW"], Aircraft = ["G-ABCD"] });
        await actions.SaveAsync(chief, shared: true, new() { Address = "desk@rcc.example", FilterIds = [filter] });
        await actions.TestAsync(
            chief,
            shared: true,
            (await actions.ListAsync(chief, shared: true))[0].Id,
            Guid.NewGuid()
        );
        await actions.MuteAsync(chief, shared: true, "g-abcd", length: null, "In the hangar");
        await actions.LiftAsync(chief, shared: true, (await actions.MutesAsync(chief, shared: true))[0].Id);

        async Task<List<AuditEntry>> FindAsync(AuditQuery query) =>
            (await ladr.Get<AuditSearch>().FindAsync(ladr.As(Cast.Admin), query, 0, 50)).Entries;

        var ofAircraft = await FindAsync(new() { Aircraft = "G ABCD" });
        Assert.Equal(["mute-lifted", "mute-set", "filter-saved"], ofAircraft.Select(entry => entry.Kind));
        Assert.Equal("Fleet. Operators: BAW · Aircraft: G-ABCD", ofAircraft[^1].Text);
        Assert.Contains("Events in Fleet", Assert.Single(await FindAsync(new() { Kind = "subscription-saved" })).Text);
        Assert.Contains("desk@rcc.example", Assert.Single(await FindAsync(new() { Kind = "test-message" })).Text);
    }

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
