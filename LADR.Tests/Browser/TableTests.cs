using System.Text.RegularExpressions;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class TableTests
{
    [SkippableFact]
    public async Task A_table_sorts_by_keyboard_and_pages_and_its_address_brings_both_back()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync([
            .. Enumerable.Range(10, 60).Select(number => Cast.Member($"zone-{number}") with { Rcc = true }),
        ]);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/organisations");
        var first = tab.Page.Locator("tbody td").First;
        await Expect(first).ToHaveTextAsync(Cast.Admin);

        await tab.Button("Name").PressAsync("Enter");
        await Expect(first).ToHaveTextAsync("zone-69");
        await tab.AssertAccessibleAsync();
        await tab.Page.GetByLabel("Next page").ClickAsync();
        await Expect(first).ToHaveTextAsync("zone-19");

        await tab.GoAsync(tab.Page.Url);
        await Expect(first).ToHaveTextAsync("zone-19");
        await tab.SeesAsync("51–67 of 67");
        await tab.GoAsync("/admin/organisations?sort=nothing&page=-4");
        await Expect(first).ToHaveTextAsync(Cast.Admin);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Events_and_the_watch_sheet_sort_by_each_column_and_a_contributor_by_its_own_positions_alone()
    {
        await using var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington);
        var zulu = site.Report() with { Callsign = "ZULU1" };
        var alfa = site.Report().At(1, 1) with { Callsign = "ALFA2", Address = "400001", Operator = "AAA" };
        await site.SendAsync(alfa.After(-20));
        await site.SendAsync(alfa.After(-10));
        var zuluId = (await site.SendAsync(zulu.After(-5))).EventId!.Value;
        await site.SendAsync(zulu.After(-4) with { Contributor = "003" }, Cast.Tracker);
        await site.SendAsync(zulu.After(-3) with { Contributor = "003" }, Cast.Tracker);
        await site.SendAsync(zulu.After(-2) with { Contributor = "003" }, Cast.Tracker);
        await site.Get<EventActions>().ValidateAsync(site.As(Cast.Operator), zuluId, EventValidation.Genuine);
        await site.Get<EventActions>().AcknowledgeAsync(site.As(Cast.Rcc), zuluId);
        await site.Get<RescueActions>().RecordPhaseAsync(site.As(Cast.Rcc), zuluId, EmergencyPhase.Distress);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");
        string[] ascending = ["ALFA2", "ZULU1"];
        async Task SortsAsync(params string[] columns)
        {
            var table = tab.Page.Locator("table").First;
            foreach (var column in columns)
            {
                var heading = table.Locator("th", new() { HasTextRegex = new Regex($@"^\s*{column}\s*$") });
                await heading.Locator("button").ClickAsync();
                await Expect(heading).ToHaveAttributeAsync("aria-sort", "ascending");
                await Expect(table.Locator("strong")).ToHaveTextAsync(ascending);
                await heading.Locator("button").ClickAsync();
                await Expect(table.Locator("strong")).ToHaveTextAsync(ascending.Reverse());
            }
        }

        await SortsAsync("Aircraft", "Last position", "Validation", "Acknowledged", "Phase, centre", "Positions");
        await tab.GoAsync("/watch");
        await SortsAsync("Aircraft", "Last known", "Phase", "Acknowledged");
        tab.AssertClean();

        await using var contributor = await Tab.SignedInAsync(site.Url, Cast.Mcc, "/events?sort=-positions");
        await Expect(contributor.Page.Locator("tbody strong")).ToHaveTextAsync(ascending);
    }

    [SkippableFact]
    public async Task A_day_is_typed_year_first_and_one_in_another_order_is_refused_beside_its_field()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/audit");
        var day = tab.Page.GetByLabel("From (UTC)", new() { Exact = true });

        await day.FillAsync("02/03/2026");
        await tab.Button("Search").ClickAsync();
        await Expect(day).ToHaveAttributeAsync("aria-invalid", "true");
        Assert.DoesNotContain("from=", tab.Page.Url);

        await day.FillAsync("2026-02-03");
        await tab.FillAsync("From time", "14:30");
        await tab.Button("Search").ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("from=2026-02-03T14%3A30%3A00Z"));
        await Expect(day).ToHaveValueAsync("2026-02-03");
        tab.AssertClean();
    }
}
