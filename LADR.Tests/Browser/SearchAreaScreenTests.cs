using LADR.Core.Geography;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class SearchAreaScreenTests
{
    [SkippableFact]
    public async Task A_silent_event_draws_its_areas_across_180_and_redraws_them_for_an_officers_assumptions()
    {
        await using var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Fir("NFFF", 170, -25, 180, -5), TestAreas.Fir("NZZO", -180, -25, -170, -5));
        var last = new GeoPoint(-17.3, 179.95);
        Guid? id = null;
        for (var minutes = 4; minutes >= 0; minutes--)
        {
            var place = last.Towards(260, 7 * minutes);
            var report = site.Report().After(-300 - (60 * minutes)).At(place.Latitude, place.Longitude);
            id = (await site.SendAsync(report with { AltitudeFt = 6000 + (3000 * minutes) })).EventId;
        }

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        var likely = tab.Page.Locator("[data-search-area=likely]");
        var ahead = last.Towards(80, 7);
        var south = last.Towards(180, 7);

        await tab.MapHoldsAsync("view.scene.searchAreas.length === 3");
        await Wait.Until(() => tab.IsPaintedAsync(ahead.Latitude, ahead.Longitude));
        Assert.False(await tab.IsPaintedAsync(south.Latitude, south.Longitude));
        await likely.Locator("summary").ClickAsync();
        await Expect(likely).ToContainTextAsync("NFFF, NZZO");
        await tab.Button("Datum, drift and values…").ClickAsync();
        await tab.FillAsync("True track, °", "400");
        await tab.SeesAsync("Give a number from 0 to 360");
        await tab.FillAsync("True track, °", "180");
        await Expect(likely).ToContainTextAsync("180° true");
        await Wait.Until(() => tab.IsPaintedAsync(south.Latitude, south.Longitude));
        await tab.AssertAccessibleAsync();
        await tab.ScreenshotAsync("search-area");
        tab.AssertClean();
    }
}
