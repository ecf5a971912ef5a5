using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class MapToolTests
{
    private const string RecordLettering = """
        () => {
          const { fillText } = CanvasRenderingContext2D.prototype;
          CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
            window.lettering?.push(text);
            fillText.call(this, text, ...place);
          };
        }
        """;

    [SkippableFact]
    public async Task Labels_and_layers_switch_on_and_off()
    {
        await using var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington);
        var first = site.Report().After(-600).At(37, -78) with { AltitudeFt = 23_450, GroundSpeedKt = 411 };
        await site.SendAsync(first);
        await site.SendAsync(first.After(600).At(38, -77) with { AltitudeFt = 9000 });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.TrackHasAsync(2);
        await tab.Page.EvaluateAsync(RecordLettering);
        await tab.Button("Layers").ClickAsync();

        foreach (var (property, text) in new[] { ("altitude", "23,450 ft"), ("speed", "411 kt") })
        {
            await tab.Page.GetByLabel("Position labels").SelectOptionAsync(property);
            Assert.Contains(text, await LetteringAsync(tab));
            await tab.Page.GetByLabel("Position labels").SelectOptionAsync("none");
            Assert.DoesNotContain(text, await LetteringAsync(tab));
        }

        await tab.MapHoldsAsync("view.camera.release() ?? view.map.setView([37.5, -77.5], 7, { animate: false })");
        foreach (var (layer, text) in new[] { ("FIRs", "KZDC"), ("Airports", "KRIC") })
        {
            await Wait.Until(async () => (await LetteringAsync(tab)).Contains(text), $"{text} is on the map");
            await tab.Page.GetByLabel(layer, new() { Exact = true }).UncheckAsync();
            Assert.DoesNotContain(text, await LetteringAsync(tab));
        }

        // The border of Canada and the United States runs along 49° N.
        await tab.Page.GetByLabel("Graticule").UncheckAsync();
        await tab.MapHoldsAsync("view.map.setView([38, -100], 3.5, { animate: false })");
        await Wait.Until(async () => (await LetteringAsync(tab)).Contains("Mexico"));
        Assert.True(await tab.IsPaintedAsync(49, -105, "context"));
        await tab.Page.GetByLabel("Countries and towns").UncheckAsync();
        Assert.DoesNotContain("Mexico", await LetteringAsync(tab));
        Assert.False(await tab.IsPaintedAsync(49, -105, "context"));
    }

    [SkippableFact]
    public async Task A_click_on_an_earlier_position_shows_its_own_properties_in_a_table()
    {
        await using var site = await TestSite.StartAsync();
        var first = site.Report().After(-600).At(37, -78) with { AltitudeFt = 23_450 };
        await site.SendAsync(first);
        var id = (await site.SendAsync(first.After(600).At(38, -77) with { AltitudeFt = 9000 })).EventId;
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        await tab.TrackHasAsync(2);
        await tab.MapHoldsAsync("view.camera.release() ?? view.map.setView([37, -78], 7, { animate: false })");

        await tab.ClickMapAsync(37, -78);

        await Expect(tab.Page.Locator("table.map-properties")).ToContainTextAsync("23,450 ft");
        await Expect(tab.Page.Locator("table.map-properties")).ToContainTextAsync("N37°00.0' W078°00.0'");
    }

    [SkippableFact]
    public async Task The_map_zooms_pans_measures_and_goes_to_a_typed_position()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.MapHoldsAsync("view.map.getZoom() >= 0");

        await tab.MapHoldsAsync("view.map.setView([0, 0], 6, { animate: false })");
        await tab.Button("Go to").ClickAsync();
        await tab.FillAsync("Position or airport code", "5412n 02130w");
        await tab.Button("Go").ClickAsync();
        await tab.MapHoldsAsync("view.map.getCenter().distanceTo([54.2, -21.5]) < 2000");

        await tab.MapHoldsAsync("view.map.setView([0, 0], 8, { animate: false })");
        await tab.Button("Ruler").ClickAsync();
        await tab.ClickMapAsync(0, -0.5);
        await tab.ClickMapAsync(0, 0.5);
        await Expect(tab.Page.Locator(".map-readout"))
            .ToContainTextAsync(new Regex(@"(59\.[89]|60\.[0-4]) NM · 090°T"));

        await tab.Button("Zoom in").ClickAsync();
        await tab.MapHoldsAsync("view.map.getZoom() === 9");
        await tab.Button("Zoom out").ClickAsync();
        await tab.MapHoldsAsync("view.map.getZoom() === 8");
        await tab.Page.Locator(".map-surface").PressAsync("ArrowRight");
        await tab.MapHoldsAsync("view.map.getCenter().lng > 0.1");
        tab.AssertClean();
    }

    /// <summary>Every text that one painting of the map writes.</summary>
    private static Task<string[]> LetteringAsync(Tab tab) =>
        tab.AskMapAsync<string[]>(
            "{ window.lettering = []; view.sheets.forEach(sheet => sheet.draw()); return window.lettering; }"
        );
}
