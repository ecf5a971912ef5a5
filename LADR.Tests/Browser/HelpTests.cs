using System.Text;
using System.Text.RegularExpressions;
using LADR.Console.Components.Help;
using Microsoft.Playwright;

namespace LADR.Tests.Browser;

public sealed class HelpTests
{
    [SkippableFact]
    public async Task Help_follows_the_screen_and_opens_at_its_part_beside_the_live_page()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        var link = tab.Page.Locator(".help-link");
        await Assertions.Expect(link).ToHaveAttributeAsync("href", "help/duty-officer#the-board");
        await tab.Page.Locator(".sections a[href=events]").ClickAsync();
        await Assertions.Expect(link).ToHaveAttributeAsync("href", "help/duty-officer#finding-an-event");

        var help = await tab.Page.Context.RunAndWaitForPageAsync(() => link.ClickAsync());

        await Assertions.Expect(help.Locator("#finding-an-event")).ToBeInViewportAsync();
        await tab.WaitUntilLiveAsync();
        await tab.Page.SetViewportSizeAsync(390, 844);
        await Assertions.Expect(link).ToBeInViewportAsync(new() { Ratio = 1 });
        await tab.ScreenshotAsync("help-link-phone");
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Every_page_fits_a_phone_and_those_for_users_are_accessible()
    {
        await using var site = await TestSite.StartAsync(cast: false);
        await using var tab = await Tab.OpenAsync(site.Url, 390, 844);
        List<string> faults = [];

        foreach (var name in Manual.Names)
        {
            await tab.GoAsync($"/help/{name}");
            if (await tab.Page.Locator("main").EvaluateAsync<bool>("main => main.scrollWidth > main.clientWidth + 1"))
            {
                faults.Add($"{name} is wider than a phone");
            }

            if (Manual.ForUsers.Contains(name))
            {
                faults.AddRange(await tab.AccessibilityFaultsAsync());
                await tab.ScreenshotAsync($"help-{name}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task The_desk_card_prints_on_one_A4_page()
    {
        await using var site = await TestSite.StartAsync(cast: false);
        await using var tab = await Tab.OpenAsync(site.Url, 703, 1032);
        await tab.GoAsync("/help/desk-card");
        await tab.SeesAsync("When an alert comes");

        var pdf = await tab.Page.PdfAsync(new PagePdfOptions { PreferCSSPageSize = true });

        Assert.Single(Regex.Matches(Encoding.Latin1.GetString(pdf), @"/Type\s*/Page\b"));
        await tab.Page.EmulateMediaAsync(new PageEmulateMediaOptions { Media = Media.Print });
        await tab.ScreenshotAsync("help-desk-card-printed");
    }
}
