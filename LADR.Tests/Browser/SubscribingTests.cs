using System.Text.RegularExpressions;
using LADR.Core.Notifications.Subscribing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class SubscribingTests
{
    [SkippableTheory]
    [InlineData(0)]
    [InlineData(360)]
    public async Task An_area_drawn_across_180_on_any_copy_of_the_world_is_subscribed_to_and_brings_the_email(int pan)
    {
        var address = Cast.Email(Cast.Rcc);
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/filters/new");
        await tab.MapHoldsAsync($"view.map.setView([0, {180 + pan}], 4, {{ animate: false }})");

        await tab.Button("Draw area").ClickAsync();
        await tab.MapHoldsAsync("view.map.pm?.globalDrawModeEnabled()");
        foreach (var (lat, lon) in new[] { (-8, 170), (8, 170), (8, 190), (-8, 190), (-8, 170) })
        {
            await tab.ClickMapAsync(lat, lon + pan);
        }

        await tab.MapHoldsAsync("view.scene.shapes[0]?.buffers.length > 0");

        // Only closed rings are shaded whole.
        Assert.True(
            await tab.AskMapAsync<bool>(
                """
                view.scene.shapes.flatMap(shape => [...shape.areas, ...shape.buffers]).flatMap(area => area.rings)
                  .every(({ places }) => Math.hypot(places[0].lat - places.at(-1).lat, places[0].lon - places.at(-1).lon) < 1e-6)
                """
            )
        );
        await tab.FillAsync("Name", "Date line");
        await tab.ScreenshotAsync("filter-drawn");
        await tab.Button("Save filter").ClickAsync();
        await tab.SeesAsync("Own areas: 1");
        await tab.GoAsync("/notifications");
        await tab.Button("Add subscription").ClickAsync();
        await tab.Page.GetByLabel("Date line").CheckAsync();
        await tab.AssertAccessibleAsync();
        await tab.ScreenshotAsync("subscription-form");
        await tab.Button("Save subscription").ClickAsync();
        await tab.Button("Send a test").ClickAsync();
        await Expect(tab.Page.Locator("main [role=status]")).ToContainTextAsync("Delivered");

        await site.SendAsync(site.Report().At(1, 1) with { Address = "400001", Callsign = "OUTSIDE" });
        await site.SendAsync(site.Report().At(1, 179) with { Address = "400002", Callsign = "WEST" });
        await site.SendAsync(site.Report().At(1, -179) with { Address = "400003", Callsign = "EAST" });

        await mail.WaitFor(address, "WEST");
        await mail.WaitFor(address, "EAST");
        Assert.DoesNotContain(mail.Received, received =>
            received.Subject.Contains("OUTSIDE", StringComparison.Ordinal)
        );
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task A_centre_is_warned_until_it_subscribes_a_slip_is_refused_and_a_mute_of_everything_is_confirmed()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await site.LoadFirsAsync(TestAreas.Fir("EGGX", -30, 45, -10, 61) with { Name = "Shanwick" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        var banner = tab.Page.Locator("[data-reach-warnings]");
        var firs = tab.Page.GetByLabel("Only in or near these FIRs");
        await Expect(banner).ToContainTextAsync("would not be told of a distress: it has no subscription");

        await banner.GetByText("Open shared addresses").ClickAsync();
        await tab.Button("Add subscription").ClickAsync();
        await Expect(tab.Page.GetByLabel("Keep me up to date")).ToBeCheckedAsync();
        await tab.FillAsync("Address", "desk@rcc.example");
        await firs.FillAsync("EGXG");
        await tab.Button("Save subscription").ClickAsync();
        await Expect(firs).ToHaveAccessibleDescriptionAsync(new Regex("Did you mean EGGX"));
        await firs.FillAsync("shanw");
        await tab.Page.GetByRole(AriaRole.Option).WaitForAsync();
        await firs.PressAsync("Enter");
        await Expect(firs).ToHaveValueAsync("EGGX");
        await tab.Button("Save subscription").ClickAsync();
        await tab.SeesAsync("in or near EGGX");
        await tab.SeesAsync("Signal lost");
        await Expect(banner).ToHaveCountAsync(0);

        await tab.GoAsync("/notifications/would-i-be-told?lat=50&lon=-20");
        await tab.SeesAsync("At once");
        await tab.MapHoldsAsync("(view.camera.release(), view.map.setView([20, -20], 2, { animate: false }))");
        await tab.ClickMapAsync(10, -30);
        await tab.SeesAsync("Its FIRs or filters leave this event out");
        await tab.AssertAccessibleAsync();
        await tab.GoAsync("/organisation/notifications");

        await tab.ChooseAsync("Mute", "Every aircraft");
        await tab.FillAsync("Reason", "Moving rooms");
        await tab.Button("Mute").ClickAsync();
        await tab.Button("Mute everything").WaitForAsync();
        Assert.Empty(await site.Get<SubscriptionActions>().MutesAsync(site.As(Cast.Rcc), shared: true));
        await tab.Button("Mute everything").ClickAsync();
        await Expect(banner).ToContainTextAsync("Every aircraft is muted");
        await tab.GoAsync("/events");
        await Expect(banner).ToContainTextAsync("Moving rooms");
        tab.AssertClean();
    }
}
