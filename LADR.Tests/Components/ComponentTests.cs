using Bunit;
using LADR.Console.Components.Events;
using LADR.Console.Components.Live;
using LADR.Console.Components.Map;
using LADR.Console.Components.Shared;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Readings;
using LADR.Tests.Rescue;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Components;

public sealed class ComponentTests : BunitContext
{
    private static readonly DateTime Start = TestLadr.Start;
    private readonly FakeTimeProvider clock = new(Start);

    public ComponentTests() => Services.AddSingleton<TimeProvider>(clock);

    [Fact]
    public void Replay_steps_through_the_track_says_that_it_is_a_replay_and_ends_on_the_latest()
    {
        List<long?> cursors = [];
        var positions = Enumerable.Range(1, 3).Select(i => new Position { Id = i, Latitude = i }).ToList();
        var replay = Render<Replay>(p =>
            p.Add(r => r.Positions, positions).Add(r => r.CursorChanged, at => cursors.Add(at?.Id))
        );

        replay.Find("button").Click();
        foreach (var position in positions[..2])
        {
            replay.Render(p => p.Add(r => r.Cursor, position));
            Assert.Contains("not the latest position", replay.Markup);
            clock.Advance(TimeSpan.FromMilliseconds(250));
        }

        clock.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal([1, 2, null], cursors);
    }

    [Fact]
    public async Task The_board_lists_twenty_rows_offers_the_rest_finds_among_all_and_keeps_an_untouched_screen_on_its_event()
    {
        await using var ladr = await TestLadr.StartAsync();
        for (var i = 0; i < 45; i++)
        {
            await ladr.SendAsync(ladr.Report() with { Address = $"{0x400000 + i:X6}", Registration = $"XA-B{i:00}" });
            ladr.Clock.Advance(TimeSpan.FromSeconds(5));
        }

        var events = await ladr.EventsAsync();
        var list = new BoardList(events, new WorkList(ladr.As(Cast.Rcc)), ladr.Now);
        Services.AddSingleton(ladr.OnAPageAs(Cast.Rcc));
        var rows = Render<BoardRows>(p => p.Add(r => r.InDistress, list.InDistress).Add(r => r.StoodDown, []));

        Assert.Equal(20, rows.FindAll(".board-row").Count);
        Assert.Equal("Show more (25 not listed)", rows.Find("button.board-group").TextContent.Trim());
        rows.Find("button.board-group").Click();
        Assert.Equal(45, rows.FindAll(".board-row").Count);
        rows.Find("input").Input("xa b00");
        Assert.Contains("XA-B00", Assert.Single(rows.FindAll(".board-row")).TextContent);
        Assert.Equal(events[30], list.Suggest(events[30].Id));
        Assert.Equal(events[^1], list.Suggest(events[0].Id));
    }

    [Fact]
    public async Task Rows_keep_their_places_under_the_pointer_until_it_leaves_or_lies_still()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report() with { Callsign = "FIRST1" });
        ladr.Clock.Advance(TimeSpan.FromSeconds(5));
        await ladr.SendAsync(ladr.Report().At(1, 1) with { Address = "400001", Callsign = "LATER2" });
        var events = await ladr.EventsAsync();
        Services.AddSingleton(ladr.OnAPageAs(Cast.Rcc));
        var rows = Render<BoardRows>(p => p.Add(r => r.InDistress, events));
        string[] Shown() => [.. rows.FindAll(".board-row strong").Select(label => label.TextContent)];
        void Give(params EventView[] order) => rows.Render(p => p.Add(r => r.InDistress, order));

        await rows.Find(".board-row").PointerOverAsync(new());
        Give(events[1], events[0] with { PositionCount = 7 });
        Assert.Equal(["FIRST1", "LATER2"], Shown());
        Assert.Equal("7", rows.Find(".board-row").GetAttribute("data-position-count"));
        var newcomer = events[0] with
        {
            Id = Guid.NewGuid(),
            Aircraft = new() { Callsign = "NEW3" },
        };
        Give(newcomer, events[1], events[0]);
        Assert.Equal(["FIRST1", "LATER2", "NEW3"], Shown());
        Give(events[1], events[0]);

        clock.Advance(TimeSpan.FromSeconds(5));
        rows.WaitForAssertion(() => Assert.Equal(["LATER2", "FIRST1"], Shown()));

        await rows.Find(".board-row").PointerOverAsync(new());
        Give(events[0], events[1]);
        await rows.Find(".board-rows").ParentElement!.PointerLeaveAsync(new());
        Assert.Equal(["FIRST1", "LATER2"], Shown());
    }

    [Theory]
    [InlineData(30, 19_000, "GNSS", "descending 2,000 ft/min")]
    [InlineData(60, 20_020, "GNSS", "level")]
    [InlineData(30, 19_000, "BARO", null)]
    [InlineData(600, 19_000, "GNSS", null)]
    [InlineData(0, 19_000, "GNSS", null)]
    public void A_vertical_rate_is_given_only_from_altitudes_that_compare(
        int seconds,
        int feet,
        string source,
        string? rate
    )
    {
        var first = Flights.At(0, new(50, -20)) with { AltitudeFt = 20_000, AltitudeSource = "GNSS" };
        var last = Flights.At(seconds, new(50, -20.001)) with { Id = 1, AltitudeFt = feet, AltitudeSource = source };

        Assert.Equal(rate, TrackReading.Of(Belief.Mark([first, last])).Motion.VerticalWords);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1800)]
    public void A_charts_axis_starts_at_a_zero_without_a_sign(double lowest)
    {
        var chart = Render<TimeChart>(p =>
            p.Add(c => c.Title, "Altitude").Add(c => c.Points, [new(Start, 37_000), new(Start.AddMinutes(1), lowest)])
        );

        Assert.Equal("0", chart.FindAll(".chart-values > *")[^1].TextContent);
    }

    [Fact]
    public void The_map_is_sent_exactly_the_markers_that_changed_however_the_list_is_reordered()
    {
        var mirror = new MapMirror();
        var random = new Random(1);
        var browser = new Dictionary<Guid, MapMarker>();
        List<MapMarker> markers = [];
        for (var step = 0; step < 300; step++)
        {
            markers =
            [
                .. markers.Where(_ => random.Next(9) > 0).Select(m => random.Next(4) > 0 ? m : m with { Lat = step }),
            ];
            markers.Insert(random.Next(markers.Count + 1), new(Guid.NewGuid(), "A", MarkerState.Active, -1, 0));

            var change = mirror.Advance(new(null, false, null, false, false), [.. markers], [], [], [], [])!;

            Assert.Equal(markers.Except(browser.Values), change.Markers);
            browser = browser
                .Values.ExceptBy([.. change.RemovedMarkers, .. change.Markers.Select(m => m.Id)], m => m.Id)
                .Concat(change.Markers)
                .ToDictionary(m => m.Id);
            Assert.Equal(markers.ToHashSet(), [.. browser.Values]);
        }
    }
}
