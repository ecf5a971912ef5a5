using System.Text.RegularExpressions;
using LADR.Core.Events.Actions;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

/// <summary>What is typed stays in the browser until it is saved, and no longer.</summary>
public sealed class DraftTests
{
    [SkippableFact]
    public async Task During_a_network_cut_buttons_look_disabled_and_what_is_typed_is_saved_afterwards()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        await Field(tab, "Note").PressSequentiallyAsync("Before, ");

        await tab.Page.Context.SetOfflineAsync(true);
        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();
        await Field(tab, "Note").PressSequentiallyAsync("and during the cut");
        await Expect(tab.Button("Acknowledge")).ToHaveCSSAsync("opacity", "0.4");
        await Expect(tab.Button("Print")).ToHaveCSSAsync("opacity", "1");
        await tab.Page.Context.SetOfflineAsync(false);
        await tab.WaitUntilLiveAsync();
        await tab.Button("Add note").ClickAsync();

        await Expect(tab.Page.Locator("ol.entries")).ToContainTextAsync("Before, and during the cut");
        await Expect(Field(tab, "Note")).ToBeEmptyAsync();
        await NoDraftIsKeptAsync(tab);
    }

    [SkippableFact]
    public async Task While_a_page_connects_only_the_buttons_that_work_look_enabled()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.RouteAsync("**/_blazor/negotiate*", _ => { });

        await tab.Page.GotoAsync($"/events/{id}");

        await Expect(tab.Button("Phase…")).ToHaveCSSAsync("opacity", "0.4");
        await Expect(tab.Button("Acknowledge")).ToHaveCSSAsync("opacity", "1");
        await tab.Button("Acknowledge").ClickAsync();
        await Wait.Until(async () => (await site.EventAsync(id)).Acknowledgements.Count == 1, "it is acknowledged");
    }

    [SkippableFact]
    public async Task A_draft_and_the_filter_outlive_a_restart_and_the_draft_a_merge_but_not_signing_out()
    {
        await using var site = await TestSite.StartAsync();
        var kept = await site.OpenAsync(site.Report() with { Address = null, Registration = "N123AA" });
        var absorbed = await site.OpenAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/filters/new");
        await tab.FillAsync(("Name", "Fleet"), ("Operators", "AAL"));
        await tab.Button("Save filter").ClickAsync();
        await tab.SeesAsync("Operators: AAL");
        await tab.GoAsync($"/?event={absorbed}");
        await Field(tab, "Filter").SelectOptionAsync(new SelectOptionValue { Label = "Fleet" });
        await Expect(tab.Page).ToHaveURLAsync(new Regex("filter="));
        await Field(tab, "Note").PressSequentiallyAsync("Half a thought");

        await tab.Page.RunAndWaitForResponseAsync(site.RestartAsync, response => response.Request.IsNavigationRequest);
        await tab.WaitUntilLiveAsync();
        await Expect(Field(tab, "Note")).ToHaveValueAsync("Half a thought");
        await Expect(Field(tab, "Filter").Locator("option:checked")).ToHaveTextAsync("Fleet");

        await site.Get<EventActions>().MergeAsync(site.As(Cast.Rcc), kept, absorbed).DoneAsync();
        await Expect(tab.Page.Locator(".event-summary")).ToHaveAttributeAsync("data-event-id", $"{kept}");
        await Expect(Field(tab, "Note")).ToHaveValueAsync("Half a thought");
        await Expect(tab.Button("Add note")).ToBeEnabledAsync();

        await tab.Page.Locator("[popovertarget=user-menu]").ClickAsync();
        await tab.Button("Sign out").ClickAsync();
        await tab.Button("Sign in").WaitForAsync();
        await NoDraftIsKeptAsync(tab);
    }

    [SkippableFact]
    public async Task Other_long_texts_come_back_after_a_reload_until_they_are_saved_or_cancelled()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(RescueScene.WestCentre);
        var id = await site.OpenAsync();
        await site.Rescue().TakeAsync(site.As(RescueScene.West), id).DoneAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);

        foreach (
            var (path, opener, label, ending) in new[]
            {
                ($"/events/{id}", "Take over…", "Reason", "Take it over"),
                ($"/events/{id}", "Add a mark…", "What was seen, and by whom", "Cancel"),
                ("/feedback", null, "Your message", "Send"),
            }
        )
        {
            async Task OpenAsync()
            {
                await tab.GoAsync(path);
                await (opener is null ? Task.CompletedTask : tab.Button(opener).ClickAsync());
            }

            await OpenAsync();
            await tab.FillAsync(label, $"Begun in {label}");
            await OpenAsync();
            await Expect(Field(tab, label)).ToHaveValueAsync($"Begun in {label}");
            await tab.Button(ending).ClickAsync();
            await NoDraftIsKeptAsync(tab);
        }

        await tab.SeesAsync("The administrator has your message");
        await tab.GoAsync($"/events/{id}");
        await tab.SeesAsync("Begun in Reason");
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task A_paste_that_would_break_the_connection_is_refused_and_leaves_the_draft()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        await Field(tab, "Note").PressSequentiallyAsync("Kept");

        await tab.Page.Keyboard.InsertTextAsync(new string('x', 200_000));

        Assert.Contains("too many", await Field(tab, "Note").EvaluateAsync<string>("box => box.validationMessage"));
        await tab.Button("Add note").ClickAsync();
        await Expect(tab.Page.Locator("ol.entries .as-typed").First).ToHaveTextAsync("Kept");
        tab.AssertClean();
    }

    private static ILocator Field(Tab tab, string label) => tab.Page.GetByLabel(label, new() { Exact = true });

    private static Task NoDraftIsKeptAsync(Tab tab) =>
        Wait.Until(() => tab.Page.EvaluateAsync<bool>("localStorage['ladr.drafts'] === '{}'"), "no draft is kept");
}
