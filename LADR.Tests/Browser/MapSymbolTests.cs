namespace LADR.Tests.Browser;

public sealed class MapSymbolTests
{
    /// <summary>Whether the symbol reaches seven pixels from its middle, to the east, south, west and north.</summary>
    private const string InkAroundSymbol = """
        {
          view.camera.release();
          const [marker] = view.scene.markers.values();
          const middle = view.map.latLngToContainerPoint([marker.lat, marker.lon]);
          const [x0, y0] = view.camera.projection.forward(marker.lat, marker.lon);
          const [x1, y1] = view.camera.projection.forward(marker.lat, marker.lon + 0.01);
          const east = Math.atan2(x1 - x0, y0 - y1);

          view.scene.settings = { ...view.scene.settings, selectedId: null };
          view.scene.tracks.clear();
          view.scene.searchAreas = [];
          const sheet = view.sheets.find(one => one.canvas.classList.contains('map-traffic'));
          sheet.draw(1);
          const context = sheet.canvas.getContext('2d');
          const colourAt = (angle, pixels) => context
            .getImageData(middle.x + pixels * Math.sin(angle), middle.y - pixels * Math.cos(angle), 1, 1).data;
          const isInked = ([red, green, , alpha]) => alpha > 200 && red > green + 60;
          return [0, Math.PI / 2, Math.PI, -Math.PI / 2].map(turn => isInked(colourAt(east + turn, 7)));
        }
        """;

    [SkippableTheory]
    [InlineData(50, -30, "mercator")]
    [InlineData(85, -60, "north")]
    [InlineData(-85, 125, "south")]
    public async Task The_arrow_of_an_aircraft_heading_east_points_east(double latitude, double longitude, string view)
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report().At(latitude, longitude) with { HeadingDeg = 90 });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.MapHoldsAsync($"view.scene.markers.size === 1 && view.camera.projection.name === '{view}'");

        var ink = await tab.AskMapAsync<bool[]>(InkAroundSymbol);

        Assert.Equal([true, false, false, false], ink);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task An_aircraft_with_no_row_stays_where_it_moved_to_when_the_page_or_the_whole_map_is_drawn_again()
    {
        const string Oldest = "[...view.scene.markers.values()].find(marker => marker.label === 'AAL0')";
        await using var site = await TestSite.StartAsync();
        Report Of(int i) => site.Report().At(i, 10) with { Address = $"{0x400000 + i:X6}", Callsign = $"AAL{i}" };
        for (var i = 0; i < 45; i++)
        {
            await site.SendAsync(Of(i).After(-60));
        }

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.MapHoldsAsync("view.scene.markers.size === 45");
        Assert.Equal(0, await tab.Page.Locator(".board-row", new() { HasText = "AAL0" }).CountAsync());

        await site.SendAsync(Of(0).At(0.1, 10));
        await tab.MapHoldsAsync($"{Oldest}.lat === 0.1");

        await tab.AskMapAsync<bool>("(view.scene.markers.clear(), dispatchEvent(new Event('ladr:recovered')))");
        await tab.MapHoldsAsync("view.scene.markers.size === 45");
        Assert.Equal(0.1, await tab.AskMapAsync<double>($"{Oldest}.lat"));

        await site.SendAsync(Of(44).At(44.1, 10));
        await tab.MapHoldsAsync("[...view.scene.markers.values()].some(marker => marker.lat === 44.1)");
        Assert.Equal(0.1, await tab.AskMapAsync<double>($"{Oldest}.lat"));
    }
}
