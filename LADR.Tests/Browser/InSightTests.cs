using LADR.Core.Events.Actions;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

/// <summary>The board and the map bring into sight what matters, and nothing covers it.</summary>
public sealed class InSightTests
{
    [SkippableFact]
    public async Task The_first_event_zooms_the_map_and_go_to_finds_each_way_of_writing_a_place()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.MapHoldsAsync("view.map.getZoom() < 4");
        await site.OpenAsync(site.Report() with { Callsign = "AAL106" });
        await tab.MapHoldsAsync("view.map.getZoom() >= 5 && view.map.getCenter().distanceTo([37.5, -77.5]) < 50000");

        var copies = await tab
            .Page.Locator(".summary-position [data-copy]")
            .EvaluateAllAsync<string[]>("buttons => buttons.map(button => button.dataset.copy)");
        Assert.Equal(3, copies.Length);
        foreach (var copy in copies)
        {
            await GoToAsync(tab, "54°12'.3N 021°40'.8W", 54.205, -21.68);
            await GoToAsync(tab, copy, 37.5, -77.5);
        }

        await GoToAsync(tab, "54 12,3N 21 40.8W", 54.205, -21.68);
        await tab.Button("Polar").ClickAsync();
        await tab.MapHoldsAsync("view.camera.projection.name === 'north'");
        await GoToAsync(tab, "S75°00.0' E010°00.0'", -75, 10);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task A_click_on_the_map_holds_the_panel_only_for_a_while_and_the_handover_has_the_boards_order()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        var old = await site.OpenAsync(site.Report() with { Callsign = "OLD1" });
        await site.Get<EventActions>().AcknowledgeAsync(site.As(Cast.Rcc), old).DoneAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        var shown = tab.Page.Locator(".event-summary h2");
        var rows = tab.Page.Locator(".board-row strong");
        await tab
            .Page.Locator(".map-surface")
            .ClickAsync(
                new()
                {
                    Position = new() { X = 200, Y = 500 },
                }
            );
        await tab.FillAsync("Find on the board", "nothing");
        await tab.SeesAsync("None matches");
        await tab.FillAsync("Find on the board", "");

        await site.OpenAsync(site.Report().At(40, -60) with { Address = "400002", Callsign = "NEW2" });
        await Expect(rows).ToHaveCountAsync(2);
        await Expect(shown).ToHaveTextAsync("OLD1");
        site.Clock.Advance(TimeSpan.FromMinutes(3));
        await Expect(shown).ToHaveTextAsync("NEW2");

        await site.OpenAsync(site.Report().At(10, 20) with { Address = "400003", Callsign = "NEW3" });
        await tab.GoAsync("/");

        // The page is drawn once more when it connects, and has no rows in between.
        IReadOnlyList<string> order = [];
        await Wait.Until(async () => (order = await rows.AllInnerTextsAsync()).Count == 3);
        await tab.GoAsync("/watch");
        await tab.ScreenshotAsync("watch-order");
        await Expect(tab.Page.Locator(".watch-sheet td a strong")).ToHaveTextAsync(order);
    }

    [SkippableFact]
    public async Task On_a_phone_a_tapped_row_shows_its_event_and_no_toast_covers_the_menu_or_the_alarm()
    {
        await using var site = await TestSite.StartAsync();
        foreach (var number in Enumerable.Range(1, 8))
        {
            await site.OpenAsync(site.Report() with { Address = $"40000{number}", Callsign = $"AAL{number}" });
        }

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Operator);
        await tab.Button("Yes, sound it").ClickAsync();
        var toast = tab.Page.Locator(".mud-snackbar").Last;

        foreach (var (width, callsign) in new[] { (390, "AAL3"), (1366, "AAL4") })
        {
            await tab.Page.SetViewportSizeAsync(width, 664);
            await tab.Page.Locator(".board-row", new() { HasText = callsign }).ClickAsync();
            await Expect(tab.Page.Locator(".event-summary h2")).ToHaveTextAsync(callsign);
            await Expect(tab.Page.Locator("[data-position]")).ToBeInViewportAsync(new() { Ratio = 1 });
            await tab.MapHoldsAsync("view.map.getCenter().distanceTo([37.5, -77.5]) < 50000");
            await tab.Button("Acknowledge").ClickAsync();
            await Expect(toast).ToContainTextAsync(callsign);

            var box = (await toast.BoundingBoxAsync())!;
            var bar = (await tab.Page.Locator(".top-bar").BoundingBoxAsync())!;
            var alarm = (await tab.Button("Silence the alarm").BoundingBoxAsync())!;
            Assert.InRange(box.Y, bar.Height, alarm.Y - box.Height);
            await tab.ScreenshotAsync($"toast-{width}");
        }
    }

    [SkippableFact]
    public async Task On_a_phone_the_menus_and_banners_of_an_admin_page_scroll_away()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.OpenAsync(site.Url, 390, 664);
        await tab.Page.GotoAsync("/sign-in?ReturnUrl=%2Fadmin%2Fservice-levels");
        await tab.SignInAsync(Cast.Email(Cast.Admin), Cast.Password);
        await tab.WaitUntilLiveAsync();

        await Expect(tab.Page.Locator(".subsections [aria-current]")).ToBeInViewportAsync(new() { Ratio = 0.9f });
        Assert.InRange((await tab.Page.Locator(".subsections").BoundingBoxAsync())!.Height, 30, 50);
        await tab.Button("Plan and announce").ScrollIntoViewIfNeededAsync();
        await Expect(tab.Page.Locator("[data-checklist]")).Not.ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task Draw_area_keeps_the_filters_areas_and_clear_takes_out_all()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/filters/new");
        var square = """{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4],[0,4],[0,0]]]}"""u8.ToArray();
        await tab
            .Page.Locator("input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "square.geojson",
                    MimeType = "application/json",
                    Buffer = square,
                }
            );
        await tab.MapHoldsAsync("view.scene.shapes.length === 1");
        await tab.MapHoldsAsync("view.map.setView([0, 0], 4, { animate: false })");
        await tab.Button("Draw area").ClickAsync();
        await tab.MapHoldsAsync("view.map.pm?.globalDrawModeEnabled()");
        foreach (var (lat, lon) in new[] { (-8, -10), (8, -10), (8, 10), (-8, -10) })
        {
            await tab.ClickMapAsync(lat, lon);
        }

        await Expect(tab.Button("Remove area")).ToHaveCountAsync(2);
        await tab.Button("Draw area").ClickAsync();
        await tab.MapHoldsAsync("view.map.pm.globalDrawModeEnabled()");
        await tab.Button("Save filter").ClickAsync();
        await tab.SeesAsync("This is needed");
        await Expect(tab.Button("Remove area")).ToHaveCountAsync(2);

        await tab.Button("Clear").ClickAsync();
        await Expect(tab.Button("Remove area")).ToHaveCountAsync(0);
        await tab.MapHoldsAsync("view.scene.shapes.length === 0");
    }

    private static async Task GoToAsync(Tab tab, string typed, double lat, double lon)
    {
        await tab.Button("Go to").ClickAsync();
        await tab.FillAsync("Position or airport code", typed);
        await tab.Button("Go").ClickAsync();
        await tab.MapHoldsAsync($"view.map.distance(view.map.getCenter(), [{lat}, {lon}]) < 3000");
    }
}
