using LADR.Core.Accounts;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Operations;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class SettingsFormTests
{
    private const string Outlines = "view.map.pm?.getGeomanDrawLayers().length ?? 0";

    [SkippableFact]
    public async Task A_window_that_is_too_long_is_refused_and_never_shortened()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/service-levels");
        var day = site.Now.Date.AddDays(2);
        await tab.FillAsync(
            ("Starts (UTC)", $"{day:yyyy-MM-dd}"),
            ("At", "14:30"),
            ("Minutes", "180"),
            ("What for", "Patches")
        );

        await tab.Button("Plan and announce").ClickAsync();
        await tab.SeesAsync("from 1 to 120");
        await tab.FillAsync("Minutes", "1:30");
        await tab.Button("Plan and announce").DblClickAsync();
        await tab.SeesAsync("14:30Z to 16:00Z");

        await tab.ScreenshotAsync("maintenance");
        Assert.Equal(day.AddHours(16), Assert.Single(await site.Get<Maintenance>().ListAsync()).To);
    }

    [SkippableFact]
    public async Task A_change_of_channel_keeps_the_address_and_a_long_wait_is_refused()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/organisation/notifications");
        await tab.Button("Add subscription").ClickAsync();
        await tab.FillAsync("Address", "+442079460001");

        await tab.ChooseAsync("Channel", "SMS (not set up)");
        await tab.Page.GetByLabel("Only as an escalation").CheckAsync();
        await tab.FillAsync("Minutes to wait", "300");
        await tab.Button("Save subscription").ClickAsync();
        await tab.SeesAsync("from 1 to 240");
        await tab.FillAsync("Minutes to wait", "1:30");
        await tab.Button("Save subscription").ClickAsync();
        await tab.SeesAsync("within 90 min");

        var stored = Assert.Single(await site.Get<SubscriptionActions>().ListAsync(site.As(Cast.Rcc), shared: true));
        Assert.Equal("+442079460001", stored.Address);
    }

    [SkippableTheory]
    [InlineData("Clear")]
    [InlineData("Remove area")]
    public async Task A_drawn_area_leaves_the_map_and_the_filter_together(string button)
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/filters/new");
        await tab.MapHoldsAsync("view.map.setView([0, 0], 4, { animate: false })");
        await tab.Button("Draw area").ClickAsync();
        await tab.MapHoldsAsync("view.map.pm?.globalDrawModeEnabled()");
        foreach (var (lat, lon) in new[] { (-8, -10), (8, -10), (8, 10), (-8, -10) })
        {
            await tab.ClickMapAsync(lat, lon);
        }

        await tab.MapHoldsAsync($"view.scene.shapes.length === 1 && ({Outlines}) === 1");

        await tab.Button(button).ClickAsync();

        await tab.MapHoldsAsync($"view.scene.shapes.length === 0 && ({Outlines}) === 0");
        await Expect(tab.Button("Remove area")).ToHaveCountAsync(0);
        await tab.ScreenshotAsync($"filter-{button[..5]}");
        await tab.FillAsync(("Name", "Fleet"), ("Operators", "AAL"), ("Aircraft", "G-CCCC G-DDDD"));
        await tab.Button("Save filter").ClickAsync();
        await tab.SeesAsync("names more than one aircraft");
        await tab.FillAsync("Aircraft", "G-CCCC, G-DDDD");
        await tab.Button("Save filter").ClickAsync();
        await tab.SeesAsync("Operators: AAL");
        Assert.Empty(Assert.Single(site.Get<FilterActions>().List(site.As(Cast.Rcc))).Criteria.CustomAreas);
        tab.AssertClean();
    }
}
