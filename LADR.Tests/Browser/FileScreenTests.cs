using Microsoft.Playwright;

namespace LADR.Tests.Browser;

public sealed class FileScreenTests
{
    [SkippableFact]
    public async Task A_centre_uploads_a_track_and_flies_it()
    {
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Environment"] = "exercise" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.GoAsync("/exercises/new");
        await tab.ChooseAsync("Scenario", "A recorded track");

        await tab.Page.SetInputFilesAsync("input[type=file]", Inputs.PathOf("track-fr24-granular.csv"));
        await tab.Page.GetByText("Line 3: skipped").WaitForAsync();
        await tab.FillAsync(("Operator", "XBB"), ("Name", "Recorded flight"));
        await tab.Button("Start now").ClickAsync();

        await tab.SeesAsync("XBB101X: who was told");
        await tab.ScreenshotAsync("recorded-track");
        await Wait.Until(async () => await site.EventsAsync() is [{ LastKnown.Latitude: 54.2 }]);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task The_preview_of_an_import_shows_its_extent_and_its_doubts()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin);
        await tab.GoAsync("/admin/reference-data");

        string[] files = [Inputs.PathOf("swapped-axes.geojson"), Inputs.PathOf("firs.gpkg")];
        await tab.Page.SetInputFilesAsync("input[type=file]", files);
        await tab.Page.GetByText("swapped-axes.geojson and firs.gpkg").WaitForAsync();
        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "Preview" }).ClickAsync();

        await tab.Page.GetByText("seem to be swapped").ScrollIntoViewIfNeededAsync();
        await tab.ScreenshotAsync("import-preview");
        Assert.Equal(1, await tab.Page.GetByText("12.0°N to 44.0°N, and 0.0°E to 37.0°E").CountAsync());
        tab.AssertClean();
    }
}
