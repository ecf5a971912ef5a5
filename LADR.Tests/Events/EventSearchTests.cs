using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Events.Watching;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Events;

public sealed class EventSearchTests
{
    [SkippableTheory, BothStores]
    public async Task Each_filter_and_order_runs_on_the_store(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.LoadFirsAsync(TestAreas.Washington);
        await ladr.SendAsync(ladr.Report() with { Callsign = "HOME", Registration = "XA-BJH" });
        var dateLine = ladr.Report().After(-7200) with { Callsign = "LINE", Address = "400001", Operator = "BAW" };
        await ladr.SendAsync(dateLine.At(50, 179.9));
        await ladr.SendAsync(dateLine.After(60).At(50, -179.9));
        async Task<string> Found(EventSearch search) =>
            string.Join(
                ' ',
                (await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), search)).Items.Select(e => e.Label)
            );

        Assert.Equal("HOME", await Found(new() { Text = "xa bj" }));
        Assert.Equal("LINE", await Found(new() { Text = "baw" }));
        Assert.Equal(
            "HOME",
            await Found(
                new()
                {
                    Aircraft = ["xabjh"],
                    Firs = ["kzdc"],
                    Operators = ["aal"],
                }
            )
        );
        Assert.Equal("", await Found(new() { Aircraft = ["xabj"] }));
        Assert.Equal("LINE", await Found(new() { Statuses = [EventStatus.Silent, EventStatus.Cancelled] }));
        Assert.Equal("LINE", await Found(new() { To = ladr.Now.AddHours(-1) }));
        Assert.Equal("HOME", await Found(new() { From = ladr.Now.AddHours(-1) }));
        Assert.Equal("LINE", await Found(new() { Box = new Box(170, 40, -170, 60) }));
        Assert.Equal("", await Found(new() { Box = new Box(-10, 40, 10, 60) }));
        Assert.Equal(
            "HOME",
            await Found(new() { Box = new Box(-180, -90, 180, 90), Within = point => point.Latitude < 40 })
        );
        Assert.Equal("HOME LINE", await Found(new() { Order = EventOrder.Operator, Ascending = true }));
        Assert.Equal("HOME", await Found(new() { Order = EventOrder.Positions, Skip = 1 }));
    }

    [SkippableTheory, BothStores]
    public async Task Pages_give_every_event_and_position_once_even_at_equal_times(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var queries = ladr.Get<EventQueries>();
        await Task.WhenAll(
            Enumerable.Range(1, 7).Select(i => ladr.SendAsync(ladr.Report() with { Address = $"A0000{i}" }))
        );
        await Task.WhenAll(Enumerable.Range(1, 7).Select(i => ladr.SendAsync(ladr.Report() with { AccuracyM = i })));
        static async Task<List<T>> All<T>(Func<Cursor?, Task<Slice<T>>> page, Cursor? after = null) =>
            await page(after) is var slice && slice.Next is null
                ? [.. slice.Items]
                : [.. slice.Items, .. await All(page, slice.Next)];

        var events = await All(after =>
            queries.SearchAsync(ladr.As(Cast.Rcc), new EventSearch { Limit = 3, After = (EventCursor?)after })
        );
        var positions = await All(after =>
            queries.PositionsAsync(ladr.As(Cast.Rcc), events[0], (PositionCursor?)after, limit: 2)
        );

        Assert.Equal((8, 8), (events.Count, events.DistinctBy(e => e.Id).Count()));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7], positions.Select(p => p.AccuracyM).Order());
    }

    [SkippableTheory, BothStores]
    public async Task Common_tags_and_long_runs_of_near_misses_give_the_same_pages_as_rare_ones(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var queries = ladr.Get<EventQueries>();
        await Task.WhenAll(
            Enumerable
                .Range(0, EventIndexes.ManyNearABox * 3 / 2)
                .Select(i =>
                {
                    var report = ladr.Report() with { Address = $"A{i + 1:D5}", Operator = i % 7 == 0 ? "BAW" : "AAL" };
                    return ladr.SendAsync(i % 5 == 0 ? report.At(i % 100 == 0 ? 11 : 10, 10) : report);
                })
        );
        var all = (await queries.SearchAsync(ladr.As(Cast.Rcc), new() { Limit = EventSearch.LargestPage })).Items;
        static bool InFir(EventView e) => e.LastKnown.Firs.Contains("KZDC");

        await CheckAsync(Cast.Rcc, new() { Operators = ["AAL"] }, e => e.Operator == "AAL");
        await CheckAsync(Cast.Rcc, new() { Operators = ["BAW"] }, e => e.Operator == "BAW");
        await CheckAsync(Cast.Rcc, new() { Operators = ["AAL"], Firs = ["KZDC"] }, e =>
            e.Operator == "AAL" && InFir(e)
        );
        await CheckAsync(Cast.Ansp, new(), InFir);
        await CheckAsync(Cast.Ansp, new() { Operators = ["BAW"] }, e => e.Operator == "BAW" && InFir(e));
        await CheckAsync(
            Cast.Rcc,
            new() { Box = new Box(-180, -90, 180, 90), Within = point => point.Latitude == 11 },
            e => e.LastKnown.Latitude == 11
        );

        async Task CheckAsync(string who, EventSearch search, Func<EventView, bool> fits)
        {
            var expected = all.Where(fits).Select(e => e.Id).ToList();
            var found = new List<Guid>();
            for (var page = search with { Limit = 40 }; page is not null; )
            {
                var slice = await queries.SearchAsync(ladr.As(who), page);
                found.AddRange(slice.Items.Select(e => e.Id));
                page = slice.Next is null ? null : page with { After = (EventCursor)slice.Next };
            }

            var ascending = await queries.SearchAsync(
                ladr.As(who),
                search with
                {
                    Ascending = true,
                    Skip = 1,
                    Limit = 3,
                }
            );
            Assert.NotEmpty(expected);
            Assert.Equal(expected, found);
            Assert.Equal(Enumerable.Reverse(expected).Skip(1).Take(3), ascending.Items.Select(e => e.Id));
        }
    }

    [SkippableTheory, BothStores]
    public async Task A_board_that_is_told_to_reload_gets_no_kept_copy_even_of_the_same_number(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var queries = ladr.Get<EventQueries>();
        using var watch = ladr.Get<ChangeFeed>().Watch(ladr.As(Cast.Rcc));
        await ladr.SendAsync(ladr.Report());
        await watch.NextAsync(default).WaitAsync(Wait.Limit);
        Assert.Equal(0, Assert.Single(await queries.LiveAsync(ladr.As(Cast.Rcc))).QuarantinedCount);

        // As after a failover, the event differs and its number does not.
        await ladr.Store.WriteAsync(db =>
        {
            db.Ledger!.PurgeRevision++;
            return db.Set<DistressEvent>().ExecuteUpdateAsync(set => set.SetProperty(e => e.QuarantinedCount, 7));
        });
        await Wait.Until(async () => (await watch.NextAsync(default).WaitAsync(Wait.Limit)).Reload);

        Assert.Equal(7, Assert.Single(await queries.LiveAsync(ladr.As(Cast.Rcc))).QuarantinedCount);
    }

    [SkippableTheory, BothStores]
    public async Task A_contributor_sees_and_finds_only_what_follows_from_its_own_positions(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.LoadFirsAsync(TestAreas.Washington);
        using var watch = ladr.Get<ChangeFeed>().Watch(ladr.As(Cast.Tracker));
        await ladr.SendAsync(ladr.Report().After(-30) with { Callsign = "SECRET" });
        await ladr.SendAsync(
            ladr.Report().After(-20).At(10, 10) with
            {
                Contributor = "003",
                Cancellation = false,
            },
            Cast.Tracker
        );
        await ladr.SendAsync(ladr.Report());

        var own = await ladr.SingleEventAsync(Cast.Tracker);

        Assert.Equal(
            (1, 10, null, null),
            (own.PositionCount, own.LastKnown.Latitude, own.Aircraft.Callsign, own.BeforeJump)
        );
        Assert.Equal(PositionMarks.None, Assert.Single(await ladr.TrackAsync(own)).Flags);
        EventSearch[] others =
        [
            new() { Text = "SECRET" },
            new() { Firs = ["KZDC"] },
            new() { Box = new Box(-80, 30, -70, 40) },
            new() { From = ladr.Now },
        ];
        foreach (var search in others)
        {
            Assert.Empty((await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Tracker), search)).Items);
        }

        List<Position> pushed = [];
        using var limit = new CancellationTokenSource(Wait.Limit);
        while (pushed.Count == 0)
        {
            pushed.AddRange((await watch.NextAsync(limit.Token)).Changed.SelectMany(change => change.Added));
        }

        Assert.Equal("003", Assert.Single(pushed).Contributor);
    }
}
