using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;

namespace LADR.Tests.Events;

public sealed class CorrelationTests
{
    private const string Cancel = "100004";
    private const string Beacon = "1A72E26E013FDFF";

    [SkippableTheory, BothStores]
    public async Task Restart_after_a_gap_starts_a_new_event_and_a_report_between_them_merges_the_two(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var first = ladr.Report().After(-3600);
        await ladr.SendAsync(first);
        await ladr.SendAsync(first.After(900));
        var restart = await ladr.SendAsync(first.After(1801));

        var events = await ladr.EventsAsync();
        Assert.Equal([2, 1], events.Select(e => e.PositionCount));
        Assert.Equal(
            events[0].Id,
            (await ladr.Get<RelatedEvents>().PreviousAsync(ladr.As(Cast.Rcc), [events[1]]))[events[1].Id]
        );

        await ladr.SendAsync(first.After(1000));

        var merged = await ladr.SingleEventAsync();
        Assert.Equal((events[0].Id, 4), (merged.Id, merged.PositionCount));
        Assert.Equal(4, (await ladr.TrackAsync(merged)).Count);
        Assert.Equal(
            merged.Id,
            (await ladr.Get<EventQueries>().FindAsync(ladr.As(Cast.Rcc), restart.EventId!.Value))!.Id
        );
    }

    [SkippableTheory, BothStores]
    public async Task A_report_with_both_identifiers_merges_the_events_of_each(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(ladr.Report());
        await ladr.SendAsync(
            ladr.Report() with
            {
                Address = null,
                Registration = "N-123AA",
                Contributor = "003",
            },
            Cast.Tracker
        );
        Assert.Equal(2, (await ladr.EventsAsync()).Count);

        await ladr.SendAsync(ladr.Report().After(5) with { Registration = "n123aa" });

        Assert.Equal(3, (await ladr.SingleEventAsync()).PositionCount);
    }

    [SkippableTheory, BothStores]
    public async Task A_beacon_on_two_airframes_makes_two_events_and_a_report_of_it_alone_joins_the_nearer(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var report = ladr.Report() with { Beacons = [Beacon] };
        await ladr.SendAsync(report.At(10, 10));
        var second = await ladr.SendAsync(report.At(20, 20) with { Address = "AC82ED" });

        var alone = await ladr.SendAsync(report.After(30).At(20.01, 20) with { Address = null });

        Assert.Equal(second.EventId, alone.EventId);
        var events = await ladr.EventsAsync();
        Assert.Equal(2, events.Count);
        foreach (var e in events)
        {
            var relatives = await ladr.Get<RelatedEvents>().OfAsync(ladr.As(Cast.Rcc), e);
            Assert.Equal(events.Single(other => other != e).Id, Assert.Single(relatives.PossiblySame).Id);
        }
    }

    [Fact]
    public async Task Of_two_aircraft_on_one_address_the_one_with_the_reports_beacon_has_it_though_the_other_is_nearer()
    {
        await using var ladr = await TestLadr.StartAsync();
        var report = ladr.Report().After(-120) with { Beacons = [Simulation.World.Stage.RealBeacons[0]] };
        var withBeacon = await ladr.SendAsync(report with { Registration = "N123AA" });
        await ladr.SendAsync(report.At(37.6, -77.5) with { Registration = "XA-BJH", Beacons = null });

        Assert.Equal(withBeacon.EventId, (await ladr.SendAsync(report.After(60).At(37.6, -77.5))).EventId);
    }

    [SkippableTheory, BothStores]
    public async Task Reports_with_only_placeholders_join_an_event_that_they_could_have_flown_from(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var unknown = ladr.Report().After(-120) with { Address = "000000", Callsign = "UNKNOWN" };
        var first = await ladr.SendAsync(unknown);

        Assert.Equal(first.EventId, (await ladr.SendAsync(unknown.After(60).At(37.6, -77.5))).EventId);
        Assert.NotEqual(first.EventId, (await ladr.SendAsync(unknown.After(61).At(45, -77.5))).EventId);
        Assert.NotEqual(first.EventId, (await ladr.SendAsync(unknown.After(62) with { Operator = "BAW" })).EventId);
        Assert.NotEqual(first.EventId, (await ladr.SendAsync(unknown.After(63) with { Contributor = "002" })).EventId);
    }

    [SkippableTheory, BothStores]
    public async Task An_event_is_cancelled_only_when_every_device_has_cancelled(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var beacon = ladr.Report().After(-60) with { Beacons = [Beacon] };
        var tracker = ladr.Report().After(-59) with { Contributor = "003", DataSource = "SATCOM" };
        await ladr.SendAsync(beacon);
        await ladr.SendAsync(tracker, Cast.Tracker);

        await ladr.SendAsync(beacon.After(10) with { Activation = Cancel });
        await ladr.SendAsync(tracker.After(10) with { Activation = "999999" }, Cast.Tracker);
        Assert.Equal(EventStatus.Active, (await ladr.SingleEventAsync()).StatusAt(ladr.Now));

        await ladr.SendAsync(tracker.After(20) with { Cancellation = true }, Cast.Tracker);
        Assert.Equal(EventStatus.Cancelled, (await ladr.SingleEventAsync()).StatusAt(ladr.Now));
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, false)]
    [InlineData(StoreKind.Sqlite, true)]
    [InlineData(StoreKind.Postgres, true)]
    public async Task Distress_after_a_cancellation_is_a_new_event_also_in_a_backlog_that_comes_newest_first(
        StoreKind store,
        bool reversed
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var start = ladr.Report().After(-600);
        Report Cancelling(int seconds) => start.After(seconds) with { Activation = Cancel };
        Report[] reports =
        [
            start,
            start.After(10),
            Cancelling(20),
            Cancelling(30),
            start.After(60),
            Cancelling(70),
            start.After(590),
        ];

        foreach (var report in reversed ? reports.Reverse() : reports)
        {
            await ladr.SendAsync(report);
        }

        Assert.Equal(
            [(4, EventStatus.Cancelled), (2, EventStatus.Cancelled), (1, EventStatus.Active)],
            (await ladr.EventsAsync()).Select(e => (e.PositionCount, e.StatusAt(ladr.Now)))
        );
    }

    [Fact]
    public async Task A_cancellation_that_arrives_after_the_restart_neither_splits_nor_cancels_the_event()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report().After(-60));
        await ladr.SendAsync(ladr.Report());

        await ladr.SendAsync(ladr.Report().After(-30) with { Activation = Cancel });

        Assert.Equal(EventStatus.Active, (await ladr.SingleEventAsync()).StatusAt(ladr.Now));
    }

    [SkippableTheory, BothStores]
    public async Task An_event_falls_silent_after_three_minutes_and_leaves_the_board_after_a_day(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var queries = ladr.Get<EventQueries>();
        async Task<int> Count(EventStatus status) =>
            (await queries.SearchAsync(ladr.As(Cast.Rcc), new EventSearch { Statuses = [status] })).Items.Count;
        await ladr.SendAsync(ladr.Report());

        ladr.Clock.Advance(TimeSpan.FromSeconds(179));
        await ladr.RunAsync("mark-silence");
        Assert.Equal((1, 0), (await Count(EventStatus.Active), await Count(EventStatus.Silent)));

        ladr.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal((0, 1), (await Count(EventStatus.Active), await Count(EventStatus.Silent)));
        await ladr.RunAsync("mark-silence");
        await ladr.RunAsync("mark-silence");
        Assert.Single(await queries.LogAsync(await ladr.SingleEventAsync()), entry =>
            entry.Kind == EventLogKind.Silent
        );

        ladr.Clock.Advance(TimeSpan.FromHours(24) - TimeSpan.FromSeconds(181));
        Assert.Single(await queries.LiveAsync(ladr.As(Cast.Rcc)));
        ladr.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Empty(await queries.LiveAsync(ladr.As(Cast.Rcc)));
    }

    [Fact]
    public async Task Reports_that_disagree_on_the_operator_show_the_latest_real_one_to_each_operator_named()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report().After(-20));
        await ladr.SendAsync(ladr.Report().After(-10) with { Operator = "BAW" });
        await ladr.SendAsync(ladr.Report() with { Operator = "ZGA" });

        var seen = await ladr.SingleEventAsync(Cast.Operator);

        Assert.Equal("BAW", seen.Operator);
        Assert.Equal(["ZGA", "BAW", "AAL"], seen.Operators);
        Assert.Single(await ladr.EventsAsync(Cast.State));
    }

    [SkippableTheory, BothStores]
    public async Task Loading_areas_locates_live_events_again(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(ladr.Report());
        Assert.Empty(await ladr.EventsAsync(Cast.Ansp));

        await ladr.LoadFirsAsync(TestAreas.Washington);
        await Wait.Until(async () => (await ladr.EventsAsync(Cast.Ansp)).Count == 1);
        Assert.Equal(["KZDC"], Assert.Single(await ladr.TrackAsync(await ladr.SingleEventAsync())).Firs);

        await ladr.LoadFirsAsync(TestAreas.Fir("KZDC", 10, 10, 20, 20));
        await Wait.Until(async () => (await ladr.EventsAsync(Cast.Ansp)).Count == 0);
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 1)]
    [InlineData(StoreKind.Sqlite, 2)]
    [InlineData(StoreKind.Sqlite, 3)]
    [InlineData(StoreKind.Postgres, 4)]
    public async Task Generated_flights_make_the_same_events_and_flags_in_time_order_and_shuffled_all_at_once(
        StoreKind store,
        int seed
    )
    {
        var random = new Random(seed);
        var reports = Enumerable.Range(1, 6).SelectMany(aircraft => Flight(random, aircraft)).ToArray();
        await using var ordered = await TestLadr.StartAsync();
        foreach (var report in reports)
        {
            await ordered.SendAsync(report);
        }

        await using var shuffled = await TestLadr.StartAsync(store);
        random.Shuffle(reports);
        await Task.WhenAll(reports[..60].Select(report => shuffled.SendAsync(report)));
        await shuffled.RestartAsync();
        await Task.WhenAll(reports[60..].Select(report => shuffled.SendAsync(report)));

        var expected = await DescribeAsync(ordered);
        Assert.True(expected.Count > 6, "The flights should hold restarts.");
        Assert.Equal(expected, await DescribeAsync(shuffled));
    }

    /// <summary>
    /// Gaps, jumps, positions without a fix, and reports that give one identifier or the other or both.
    /// </summary>
    private static IEnumerable<Report> Flight(Random random, int aircraft)
    {
        var report = new Report(TestLadr.Start.AddDays(-1));
        for (var i = 0; i < 25; i++)
        {
            report = report.After(random.Next(8) == 0 ? random.Next(600, 1500) : random.Next(5, 200));
            var fix = random.Next(10) switch
            {
                0 => (0, 0),
                1 => (60, aircraft),
                _ => (40 + (i * 0.01), aircraft),
            };
            yield return report.At(fix.Item1, fix.Item2) with
            {
                Address = $"A0000{aircraft}",
                Registration = random.Next(2) == 0 ? $"N{aircraft}AA" : null,
                DataSource = random.Next(2) == 0 ? "ELT_DT" : "SATCOM",
            };
        }
    }

    private static async Task<List<string>> DescribeAsync(TestLadr ladr)
    {
        List<string> described = [];
        foreach (var e in await ladr.EventsAsync())
        {
            var flags = (await ladr.TrackAsync(e)).Select(p => (int)p.Flags);
            described.Add(
                $"{e.Aircraft.Address} {e.Aircraft.Registration} {e.StartedAt:O} {e.PositionCount} "
                    + $"{e.LastKnown.Time:O} {e.LastKnown.Flags} {e.BeforeJump?.Time:O} {string.Join(',', flags)}"
            );
        }

        return [.. described.Order()];
    }
}
