using LADR.Core.Events.Coordination;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

/// <summary>An act lands on what the user saw, or not at all.</summary>
public sealed class SeenStateTests
{
    [SkippableFact]
    public async Task A_distress_that_replaces_the_panel_takes_no_click_meant_for_the_last_one()
    {
        await using var site = await TestSite.StartAsync();
        await site.OpenAsync(site.Report().After(-3000) with { Callsign = "OLD1" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Button("Acknowledge").ClickAsync();
        await Expect(tab.Page.Locator(".board-row")).Not.ToContainTextAsync("Not acknowledged");
        await tab.Page.Mouse.MoveAsync(0, 0);
        await tab.GoAsync("/");

        // The moment is held, so that a slow machine clicks within it too.
        var tools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await tools.SendAsync("Animation.setPlaybackRate", new() { ["playbackRate"] = 0 });
        var id = await site.OpenAsync(site.Report().At(40, -60) with { Address = "400002", Callsign = "NEW2" });
        await Expect(tab.Page.Locator(".event-summary h2")).ToHaveTextAsync("NEW2");
        await tab.Button("Acknowledge").ClickAsync(new() { Force = true });
        await tab.FillAsync("Note", "Sent after the click");
        await tab.Button("Add note").ClickAsync();
        await Expect(tab.Page.Locator(".board-panel ol.entries")).ToContainTextAsync("Sent after the click");

        Assert.Empty((await site.EventAsync(id)).Acknowledgements);
        await Expect(tab.Page.Locator(".board-row:has(.waiting) strong")).ToHaveTextAsync(["NEW2"]);
        await tools.SendAsync("Animation.setPlaybackRate", new() { ["playbackRate"] = 1 });
        await Expect(tab.Page.Locator(".event-buttons")).ToHaveCSSAsync("opacity", "1");
        await tab.CheckAsync("board-unacknowledged");
        await tab.Button("Acknowledge").ClickAsync();
        await Expect(tab.Page.Locator(".board-row .waiting")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task A_name_typed_over_a_picked_one_is_the_one_that_is_called_in_or_offered_the_case()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(RescueScene.WestCentre, Cast.Member("east") with { Rcc = true });
        var id = await site.OpenAsync();
        await site.Rescue().TakeAsync(site.As(Cast.Rcc), id).DoneAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");

        foreach (
            var (opener, label, verb, toast) in new[]
            {
                ("Call in…", "Organisation", "Call it in", "west"),
                ("Hand over…", "Rescue centre", "Offer", "is offered to west"),
            }
        )
        {
            await tab.Button(opener).ClickAsync();
            var field = tab.Page.GetByRole(AriaRole.Dialog).GetByLabel(label, new() { Exact = true });
            await field.PressSequentiallyAsync("eas");
            await tab.Page.GetByRole(AriaRole.Option, new() { Name = "east" }).ClickAsync();
            await Expect(field).ToHaveValueAsync("east");
            await field.SelectTextAsync();
            await field.PressSequentiallyAsync("wes");
            await Expect(tab.Button(verb)).ToBeDisabledAsync();
            await field.PressSequentiallyAsync("t");
            await field.PressAsync("Tab");
            await Expect(tab.Button(verb)).ToBeEnabledAsync();
            await Expect(field).ToHaveValueAsync("west");
            await tab.Button(verb).ClickAsync();
            await Expect(tab.Page.Locator("#mud-snackbar-container")).ToContainTextAsync(toast);
        }

        var work = (await site.EventAsync(id)).Rescue;
        Assert.Equal("west", Assert.Single(work.CallIns).Organisation);
        Assert.Equal("west", work.Offer?.To);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Phase_and_take_over_are_refused_with_the_new_state_if_it_changed_under_the_dialog()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(RescueScene.WestCentre, Cast.Member("east") with { Rcc = true });
        var id = await site.OpenAsync();
        await site.Rescue().TakeAsync(site.As("west"), id).DoneAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        var dialog = tab.Page.GetByRole(AriaRole.Dialog);

        await tab.Button("Phase…").ClickAsync();
        await dialog.GetByText("ALERFA").ClickAsync();
        await site.Rescue().RecordPhaseAsync(site.As("west"), id, EmergencyPhase.Distress).DoneAsync();
        await tab.Button("Record").ClickAsync();
        await Expect(dialog).ToContainTextAsync("This lowers the phase");
        await Expect(tab.Button("Record")).ToBeDisabledAsync();
        await tab.Button("Cancel").ClickAsync();
        await tab.SeesAsync("DETRESFA");

        await tab.Button("Take over…").ClickAsync();
        await tab.FillAsync("Reason", "No answer from west");
        await site.Rescue().TakeAsync(site.As("east"), id, "Nearer").DoneAsync();
        await tab.Button("Take it over").ClickAsync();
        await Expect(dialog).ToContainTextAsync("east coordinates this event");
        var work = (await site.EventAsync(id)).Rescue;
        Assert.Equal(EmergencyPhase.Distress, work.Phase?.Value);
        Assert.Equal("east", work.Coordinator?.Organisation);

        await tab.Button("Take it over").ClickAsync();
        await tab.SeesAsync("rcc coordinates");
        tab.AssertClean();
    }
}
