using System.Globalization;
using LADR.Core.Events.Actions;
using LADR.Core.Geography;
using LADR.Core.Reference;
using LADR.Core.Setup;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class MapTests
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [SkippableFact]
    public async Task A_long_flight_is_drawn_whole_the_short_way_with_its_gaps_dashed()
    {
        using var folder = new TempFolder();
        var minutes = Enumerable.Range(0, 480).Where(minute => minute is < 200 or > 260);
        var rows = minutes.Select(minute =>
        {
            var point = new GeoPoint(37, 140).Towards(55, minute * 8);
            return $"{TestLadr.Start.AddMinutes(minute):O},{point.Latitude:F5},{point.Longitude:F5}";
        });
        await File.WriteAllLinesAsync(folder.File("long-flight.csv"), ["time,lat,lon", .. rows]);

        await AssertDrawnWholeAsync(folder.File("long-flight.csv"));
    }

    [SkippableFact]
    public Task A_recorded_flight_is_drawn_whole_the_short_way_with_its_gaps_dashed() =>
        AssertDrawnWholeAsync(Needs.Shared("tracks/pacific-crossing.csv"), TestAreas.World());

    [SkippableFact]
    public async Task A_step_across_180_is_short_and_88_north_opens_in_the_polar_view()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report().After(-170).At(10, 179.8));
        var across = await site.SendAsync(site.Report().At(10, -179.8));
        var polar = await site.SendAsync(site.Report().At(88, 30) with { Address = "400001" });

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{across.EventId}");
        await Wait.Until(async () => await tab.AskMapAsync<bool>("!!view") && await tab.IsPaintedAsync(10, 180));
        await tab.MapHoldsAsync("view.map.getBounds().getEast() - view.map.getBounds().getWest() < 5");

        await tab.GoAsync($"/events/{polar.EventId}");
        await tab.MapHoldsAsync("view.camera.projection.name === 'north'");
        await Wait.Until(() => tab.IsPaintedAsync(88, 30));
        await tab.ScreenshotAsync("polar");
    }

    [SkippableFact]
    public async Task Markup_stays_text_in_a_note_a_data_source_an_areas_name_and_a_raw_message()
    {
        await using var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington with { Name = $"{Markup}area" });
        var id = (await site.SendAsync(site.Report() with { DataSource = "<b>source</b>" })).EventId!.Value;
        await site.Get<EventActions>().AddNoteAsync(site.As(Cast.Rcc), id, $"{Markup}note");
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        await tab.TrackHasAsync(1);

        await tab.ClickMapAsync(37.5, -77.5);

        await Expect(tab.Page.Locator(".map-properties")).ToContainTextAsync($"{Markup}area");
        await Expect(tab.Page.Locator(".map-properties")).ToContainTextAsync("<b>source</b>");
        await tab.SeesAsync($"{Markup}note");
        await tab.ScreenshotAsync("popup");
        await tab.OpenTabAsync("Positions");
        await tab.Button("Message").ClickAsync();
        await Expect(tab.Page.Locator(".raw-message")).ToContainTextAsync("source");
        await Expect(tab.Page.Locator("img[src=x], b")).ToHaveCountAsync(0);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Tile_and_wms_backdrops_are_asked_for_and_shown_only_while_switched_on()
    {
        const string Tile = """<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>""";
        await using var site = await TestSite.StartAsync();
        var charts = new Backdrop("Charts", "https://tiles.example/{z}/{x}/{y}.png", null, Markup);
        var depths = new Backdrop("Depths", "https://tiles.example/wms", "soundings", null);
        Assert.Equal(ResultKind.Forbidden, (await site.Get<Backdrops>().AddAsync(site.As(Cast.Rcc), charts)).Kind);
        Assert.Equal(Result.Done, await site.Get<Backdrops>().AddAsync(site.As(Cast.Admin), charts));
        Assert.Equal(Result.Done, await site.Get<Backdrops>().AddAsync(site.As(Cast.Admin), depths));
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.RouteAsync("https://tiles.example/**", route =>
            route.FulfillAsync(new() { ContentType = "image/svg+xml", Body = Tile })
        );
        await tab.MapHoldsAsync("view.backdrops.length === 2");
        tab.AssertClean();
        var chartTiles = tab.Page.Locator("img.leaflet-tile-loaded[src$='.png']");
        var depthTiles = tab.Page.Locator("img.leaflet-tile-loaded[src*='layers=soundings']");
        var credits = tab.Page.Locator(".leaflet-control-attribution");

        await tab.Button("Layers").ClickAsync();
        await tab.Page.GetByLabel("Charts").CheckAsync();
        await tab.Page.GetByLabel("Depths").CheckAsync();
        await Expect(chartTiles.First).ToBeVisibleAsync();
        await Expect(depthTiles.First).ToBeVisibleAsync();
        await Expect(credits).ToContainTextAsync(Markup);

        await tab.Page.GetByLabel("Charts").UncheckAsync();
        await Expect(chartTiles).ToHaveCountAsync(0);
        await Expect(credits).Not.ToContainTextAsync(Markup);
        await Expect(depthTiles.First).ToBeVisibleAsync();

        await tab.Page.GetByLabel("Depths").UncheckAsync();
        await Expect(depthTiles).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task With_1000_events_or_10000_positions_one_more_position_is_a_small_message()
    {
        await using var site = await TestSite.StartAsync();
        var start = site.Report().After(-10_000);
        var track = Enumerable.Range(0, 10_000).Select(i => start.After(i).At(30 + (i / 1000.0), -60));
        var others = Enumerable
            .Range(1, 999)
            .Select(i => site.Report().At((i % 50) - 25.5, (i / 50 * 8) - 80) with { Address = $"{0x400000 + i:X6}" });
        foreach (var batch in track.Concat(others).Chunk(250))
        {
            await Task.WhenAll(batch.Select(report => site.SendAsync(report)));
        }

        var longest = (await site.EventsAsync()).MaxBy(e => e.PositionCount)!;
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");
        var received = 0;
        var count = 10_000;
        tab.Page.WebSocket += (_, socket) =>
            socket.FrameReceived += (_, frame) => Interlocked.Add(ref received, frame.Binary?.Length ?? 0);
        foreach (var (page, markers) in new[] { ($"/?event={longest.Id}", 1000), ($"/events/{longest.Id}", 1) })
        {
            await tab.GoAsync(page);
            await tab.MapHoldsAsync($"view.scene.markers.size === {markers}");
            await tab.TrackHasAsync(count);
            var whole = Interlocked.Exchange(ref received, 0);

            await site.SendAsync(start.After(count).At(30 + (count / 1000.0), -60));

            await tab.TrackHasAsync(++count);
            Assert.InRange(received, 1, whole / 10);
            await tab.ScreenshotAsync($"large-{markers}");
        }

        // Most of these have only a marker, and the newest a row too.
        await tab.GoAsync("/");
        await tab.MapHoldsAsync("view.scene.markers.size === 1000");
        var listed = await tab.Page.Locator(".board-row").Nth(1).GetAttributeAsync("data-event-id");
        foreach (var e in (await site.EventsAsync()).Where((e, i) => $"{e.Id}" == listed || i % 300 == 1))
        {
            var moved = site.Report().At(e.LastKnown.Latitude + 0.25, e.LastKnown.Longitude);
            await site.SendAsync(moved with { Address = e.Aircraft.Address });
            await tab.MapHoldsAsync($"view.scene.markers.get('{e.Id}').lat === {moved.Latitude}");
        }

        await Expect(tab.Page.Locator($".board-row[data-event-id='{listed}']"))
            .ToHaveAttributeAsync("data-position-count", "2");
    }

    private static async Task AssertDrawnWholeAsync(string file, params Area[] firs)
    {
        var points = File.ReadLines(file)
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(row => row[1..3].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .ToList();
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Events:GapMinutes"] = "120" });
        await site.LoadFirsAsync(firs);
        var (exitCode, _, error) = await LadrProcess.RunAsync(
            "send",
            file,
            "--to",
            site.Url,
            "--key",
            site.Keys[Cast.Mcc],
            "--contributor",
            "001",
            "--operator",
            "AAL",
            "--address",
            "AC82EC",
            "--speed",
            "max"
        );
        Assert.True(exitCode == 0, error);
        var flight = await site.SingleEventAsync();

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{flight.Id}");

        await tab.TrackHasAsync(points.Count);
        foreach (var point in points.Chunk(points.Count / 10).Select(stretch => stretch[0]))
        {
            await Wait.Until(() => tab.IsPaintedAsync(point[0], point[1]), $"{point[0]}, {point[1]} is painted");
        }

        await tab.MapHoldsAsync("view.map.getBounds().getEast() - view.map.getBounds().getWest() < 200");
        await tab.MapHoldsAsync("[...view.scene.tracks.values()][0].lines.dashed.length > 0");
        await tab.ScreenshotAsync(Path.GetFileNameWithoutExtension(file));
        tab.AssertClean();
    }
}
