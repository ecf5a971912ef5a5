using System.Buffers.Text;
using System.Net;
using System.Text;
using LADR.Core.Events.Searching;
using static LADR.Tests.Api.PagingTraffic;

namespace LADR.Tests.Api;

public sealed class PagingTests
{
    private const string Events = "/api/v1/events?";
    private const string Messages = "/api/v1/messages?";
    private const string EventLayer = "/ogc/collections/events/items?";
    private const string TrackLayer = "/ogc/collections/tracks/items?";
    private const string PositionLayer = "/ogc/collections/positions/items?";

    private static readonly string[] Filters =
    [
        "",
        "status=active&",
        "status=silent&",
        "status=cancelled&",
        "bbox=-78,37,-77,37.55&",
        "aircraft=N1,N2,N3,N4,N5&",
    ];

    [SkippableTheory, BothStores]
    public async Task A_walk_meets_every_row_of_its_start_however_rows_change(StoreKind store)
    {
        await using var site = await StartAsync(store);
        var traffic = new PagingTraffic(site, new Random(Seed));
        await traffic.ChangeAsync(40);
        traffic.ForgetMerges();
        string[] viewers = [Cast.Rcc, Cast.Tracker, Airline];
        string[] lists = [Events, EventLayer, TrackLayer, PositionLayer];
        var laterPages = 0;
        for (var round = 0; round < 6; round++)
        {
            // Many walks share one run of changes. In every other run only reports merge events.
            traffic.Regroups = round % 2 == 0;
            var viewer = viewers[round / 2];
            List<string> paths = [Messages, .. from list in lists from filter in Filters select list + filter];
            var longest = (await site.EventsAsync(viewer)).OrderByDescending(e => e.PositionCount).Take(3);
            if (viewer == Cast.Rcc)
            {
                paths.AddRange(longest.Select(e => $"/api/v1/events/{e.Id}/positions?"));
            }

            List<PageWalk> walks = [];
            foreach (var path in paths)
            {
                walks.Add(await PageWalk.BeginAsync(site, viewer, path, pages: 4));
            }

            for (var page = 1; walks.Exists(walk => !walk.IsOver); page++)
            {
                // Each merge puts a row at a walk's end, so a walk of one row a page ends only once they let up.
                traffic.Regroups &= page <= 10;
                await traffic.ChangeAsync(5);
                if (viewer == Airline)
                {
                    await ForgetWhatIsOutOfSightAsync(site, walks);
                }

                foreach (var walk in walks.Where(walk => !walk.IsOver))
                {
                    await walk.NextAsync();
                    laterPages++;
                }
            }

            foreach (var walk in walks)
            {
                var missed = walk
                    .AtStart.Except(walk.Met)
                    .Where(row => !traffic.Successors(row).Intersect(walk.Met).Any());
                Assert.True(
                    !missed.Any(),
                    $"{viewer} missed {string.Join(' ', missed)} of {walk.Path} in round {round}"
                );
                if (walk.Path == Messages || walk.Path.Contains("positions", StringComparison.Ordinal))
                {
                    Assert.Equal(walk.AtStart, walk.Met.Where(walk.AtStart.Contains));
                }
                else
                {
                    var undisturbed = walk.AtStart.Where(row => !traffic.WasRegrouped(row)).ToList();
                    Assert.Equal(undisturbed, walk.Met.Where(undisturbed.Contains));
                }
            }

            traffic.ForgetMerges();
        }

        Assert.InRange(laterPages, 150, int.MaxValue);
        Assert.True(traffic is { Merges: > 2, Partings: > 0 }, $"{traffic.Merges} merges, {traffic.Partings} undone");
    }

    [SkippableTheory, BothStores]
    public async Task An_event_absorbed_by_one_already_listed_is_met_in_its_survivor_at_the_end(StoreKind store)
    {
        await using var site = await StartAsync(store);
        var ids = await SendEventsAsync(site, 4);
        var walk = await PageWalk.BeginAsync(site, Cast.Rcc, Events, pages: 4);

        await MergeAsync(site, ids[3], ids[0]);
        await walk.FinishAsync();

        Assert.Equal([ids[3], ids[2], ids[1], ids[3]], walk.Met);
    }

    [SkippableTheory, BothStores]
    public async Task Positions_parted_from_their_event_are_still_met_in_its_walk(StoreKind store)
    {
        await using var site = await StartAsync(store);
        var ids = await SendEventsAsync(site, 4);
        await MergeAsync(site, ids[0], ids[1]);
        await MergeAsync(site, ids[0], ids[2]);
        var positions = await PageWalk.BeginAsync(site, Cast.Rcc, $"/api/v1/events/{ids[0]}/positions?", pages: 3);
        var layer = await PageWalk.BeginAsync(site, Cast.Rcc, PositionLayer + "aircraft=N2&", pages: 3);

        await PartAsync(site, ids[0], ids[2]);
        await MergeAsync(site, ids[3], ids[2]);
        await positions.FinishAsync();
        await layer.FinishAsync();

        Assert.Equal(3, positions.AtStart.Count);
        Assert.Equal(positions.AtStart, positions.Met);
        Assert.Equal(layer.AtStart, layer.Met);
    }

    [SkippableTheory, BothStores]
    public async Task Neither_order_nor_cursor_shows_a_contributor_what_others_sent(StoreKind store)
    {
        await using var site = await StartAsync(store);
        var ids = await SendEventsAsync(site, 3, Cast.Tracker);
        var others = await SendAsync(site, site.Report() with { Address = null, Registration = "N9" });
        await SendAsync(site, site.Report() with { Address = null, Registration = "N0" });
        List<PageWalk> walks = [];
        foreach (var list in new[] { Events, EventLayer, TrackLayer })
        {
            walks.Add(await PageWalk.BeginAsync(site, Cast.Tracker, list, pages: 3));
        }

        await MergeAsync(site, ids[2], others);
        foreach (var walk in walks)
        {
            var cursor = Encoding.Latin1.GetString(Base64Url.DecodeFromChars(walk.Cursor));
            Assert.DoesNotContain("2026", cursor, StringComparison.Ordinal);
            await walk.FinishAsync();
            Assert.Equal([ids[2], ids[1], ids[0]], walk.Met);
        }
    }

    [Fact]
    public async Task A_cursor_survives_a_restart_and_is_refused_when_changed_or_given_to_another_list()
    {
        await using var site = await StartAsync(StoreKind.Sqlite);
        await SendEventsAsync(site, 3);
        var walk = await PageWalk.BeginAsync(site, Cast.Rcc, Events, pages: 3);
        var cursor = walk.Cursor;
        await site.RestartAsync();
        await walk.FinishAsync();

        Assert.Equal(walk.AtStart, walk.Met);
        string[] wrong =
        [
            $"{Events}after={cursor[..^9]}",
            $"{Events}after={cursor.Remove(60, 4).Insert(60, "AAAA")}",
            $"{Events}after=",
            $"{Events}after={long.MaxValue}-1",
            $"{Messages}after={cursor}",
            $"{PositionLayer}after={cursor}",
        ];
        foreach (var path in wrong)
        {
            Assert.Equal(
                (path, HttpStatusCode.BadRequest),
                (path, (await site.Client(Cast.Rcc).GetAsync(path)).StatusCode)
            );
        }
    }

    [SkippableTheory, BothStores]
    public async Task Positions_of_very_many_events_are_met_though_their_events_leave_the_filter(StoreKind store)
    {
        await using var site = await StartAsync(store);
        Report ReportOf(int i) => site.Report() with { Address = $"A{i:D5}" };
        await Task.WhenAll(
            Enumerable.Range(1, EventIndexes.ManyNearABox + 20).Select(i => site.SendAsync(ReportOf(i)))
        );
        var walk = await PageWalk.BeginAsync(site, Cast.Rcc, PositionLayer + "status=active&", pages: 4);

        await Task.WhenAll(
            Enumerable.Range(1, 10).Select(i => site.SendAsync(ReportOf(i).After(1) with { Cancellation = true }))
        );
        await walk.FinishAsync();

        Assert.Equal(EventIndexes.ManyNearABox + 20, walk.AtStart.Count);
        Assert.Equal(walk.AtStart, walk.Met);
    }

    /// <summary><c>LADR_FUZZ_SEED</c> gives other traffic.</summary>
    private static int Seed =>
        int.TryParse(Environment.GetEnvironmentVariable("LADR_FUZZ_SEED"), out var seed) ? seed : 1;

    private static async Task<TestSite> StartAsync(StoreKind store)
    {
        var site = await TestSite.StartAsync(
            new() { ["Ladr:Limits:RequestsPerSecond"] = "0" },
            fakeClock: true,
            store: store
        );
        await site.ProvisionAsync(
            Cast.Member(Airline) with
            {
                Contributor = new(["004"]),
                Operator = new(["BAW"], "GB"),
            }
        );
        return site;
    }

    // Parting can cost an airline its sight of what others sent.
    private static async Task ForgetWhatIsOutOfSightAsync(TestSite site, List<PageWalk> walks)
    {
        var inSight = (await PageWalk.BeginAsync(site, Airline, PositionLayer, pages: 1)).AtStart;
        foreach (var walk in walks.Where(walk => walk.Path.StartsWith(PositionLayer, StringComparison.Ordinal)))
        {
            walk.AtStart.RemoveAll(row => !inSight.Contains(row));
        }
    }

    /// <summary>Events of N0, N1 and so on, the oldest first.</summary>
    private static async Task<List<string>> SendEventsAsync(TestSite site, int count, string from = Cast.Mcc)
    {
        List<string> ids = [];
        for (var i = 0; i < count; i++)
        {
            ids.Add(await SendAsync(site, site.Report() with { Address = null, Registration = $"N{i}" }, from));
        }

        return ids;
    }
}
