using System.Text.RegularExpressions;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class SearchFormTests
{
    [SkippableFact]
    public async Task Events_are_found_by_day_by_several_names_and_by_operator_and_clear_empties_the_form()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(
            Cast.Member("airline") with
            {
                Name = "Northern Island Airways",
                Operator = new(["NIA"], "GB"),
            }
        );
        await site.SendAsync(site.Report() with { Address = "400001", Callsign = "AAL106", Registration = "N321AA" });
        await site.SendAsync(site.Report() with { Address = "400002", Callsign = "NIA7", Operator = "NIA" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");
        var labels = tab.Page.Locator("tbody strong");
        var today = $"{site.Now:yyyy-MM-dd}";

        await SearchAsync(tab, ("From (UTC)", $"{site.Now.AddDays(1):yyyy-MM-dd}"));
        await tab.SeesAsync("No events found");
        await SearchAsync(tab, ("From (UTC)", $"{site.Now.AddDays(-1):yyyy-MM-dd}"), ("To (UTC)", today));
        await Expect(labels).ToHaveCountAsync(2);
        await Expect(Field(tab, "To (UTC)")).ToHaveValueAsync(today);
        await SearchAsync(tab, ("To (UTC)", "2020-01-01"));
        await tab.SeesAsync("From is later than To");
        await tab.SeesAsync("No events found");

        (string Field, string Text, string Found)[] searches =
        [
            ("Aircraft", "AAL106 N321AA", "AAL106"),
            ("Aircraft", "Northern Island Airways", "NIA7"),
            ("Operator", "northern island", "NIA7"),
        ];
        foreach (var (field, text, found) in searches)
        {
            await tab.Button("Clear").ClickAsync();
            await Expect(labels).ToHaveCountAsync(2);
            await SearchAsync(tab, (field, text));
            await Expect(labels).ToHaveTextAsync([found]);
        }

        await tab.GoAsync("/events");
        await SearchAsync(tab, ("Aircraft", "A message that names no aircraft at all"));
        await tab.SeesAsync("Events named in the pasted text");
        await tab.FillAsync("From (UTC)", "soon");
        await tab.Button("Clear").ClickAsync();
        await Expect(Field(tab, "Aircraft")).ToBeEmptyAsync();
        await Expect(Field(tab, "From (UTC)")).ToBeEmptyAsync();
        await Expect(tab.Page.Locator("main")).Not.ToContainTextAsync("pasted text");
        await tab.GoAsync("/events?from=soon&status=lost");
        await tab.SeesAsync("'soon' is not a day");
        await tab.SeesAsync("There is no status 'lost'");
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task The_table_of_events_fits_a_screen_1280_pixels_wide()
    {
        await using var site = await TestSite.StartAsync();
        var report = site.Report() with { Callsign = "AAL1066", Registration = "N321AA" };
        var id = (await site.SendAsync(report)).EventId!.Value;
        await site.Get<EventActions>().ValidateAsync(site.As(Cast.Operator), id, EventValidation.FalseActivation);
        await site.Get<EventActions>().HoldAsync(site.As(Cast.Rcc), id, "For the inquiry");
        await site.Get<RescueActions>().RecordPhaseAsync(site.As(Cast.Rcc), id, EmergencyPhase.Distress);
        await site.SendAsync(report with { Address = "400002", Callsign = null, Registration = "VH-OQA" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");

        await tab.Page.SetViewportSizeAsync(390, 800);
        await tab.ScreenshotAsync("events-390");
        await tab.Page.SetViewportSizeAsync(1280, 720);
        await tab.ScreenshotAsync("events-1280");

        Assert.Equal(
            0,
            await tab
                .Page.Locator(".table-scroll")
                .EvaluateAsync<int>("frame => frame.querySelector('table').scrollWidth - frame.clientWidth")
        );
    }

    [SkippableFact]
    public async Task The_audit_of_one_day_holds_that_whole_day()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/audit");
        var day = site.Now.Date;

        await SearchAsync(tab, ("From (UTC)", $"{day:yyyy-MM-dd}"), ("Until (UTC)", $"{day:yyyy-MM-dd}"));

        await Expect(tab.Page).ToHaveURLAsync(new Regex($"to={day.AddDays(1):yyyy-MM-dd}T00"));
        await tab.SeesAsync("Signed in");
        await Expect(Field(tab, "Until (UTC)")).ToHaveValueAsync($"{day:yyyy-MM-dd}");
        await Expect(tab.Page.Locator("main")).Not.ToContainTextAsync("ends before");
        await tab.ScreenshotAsync("audit-day");
        await tab.Button("Clear").ClickAsync();
        await Expect(Field(tab, "Until (UTC)")).ToBeEmptyAsync();
        await SearchAsync(tab, ("From time", "10:00"));
        await tab.SeesAsync("This is needed");
        tab.AssertClean();
    }

    private static ILocator Field(Tab tab, string label) => tab.Page.GetByLabel(label, new() { Exact = true });

    private static async Task SearchAsync(Tab tab, params (string Label, string Text)[] fields)
    {
        await tab.FillAsync(fields);
        await tab.Button("Search").ClickAsync();
    }
}
