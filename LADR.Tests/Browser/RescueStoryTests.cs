using System.Text.RegularExpressions;
using LADR.Console.Components.Rescue;
using LADR.Core.Access;
using LADR.Core.Events.Actions;
using LADR.Core.Geography;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static LADR.Tests.Rescue.RescueScene;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class RescueStoryTests
{
    private const string AnspPhone = "+44 20 7946 0002";
    private const int PhoneWidth = 390;
    private const int PhoneHeight = 664;

    [SkippableFact]
    public async Task An_operator_an_air_traffic_unit_and_two_centres_work_one_event_from_alert_to_closure()
    {
        var pdfToText = Needs.Program("pdftotext");
        await using var site = await StartAsync();
        var id = await FlyAsync(site, minutesAgo: 4);
        var page = $"/events/{id}";
        await using var airline = await Tab.SignedInAsync(site.Url, Cast.Operator, page);
        await using var control = await Tab.SignedInAsync(site.Url, Cast.Ansp, "/events");
        await using var first = await Tab.SignedInAsync(site.Url, Cast.Rcc, page);
        await using var second = await Tab.SignedInAsync(site.Url, West, "/events");
        await airline.Page.SetViewportSizeAsync(PhoneWidth, PhoneHeight);
        await second.Page.SetViewportSizeAsync(PhoneWidth, PhoneHeight);

        await AcknowledgeAsync(airline, "validate");
        await airline.Button("Validate").ClickAsync();
        await airline.Button("Genuine distress").ClickAsync();
        await airline.Button("Give flight details").ClickAsync();
        await airline.FillAsync(
            "Paste an FPL, SPL or ALR, or type below",
            AtsMessageTests.Alr.Replace("AAL123", "AAL77")
        );
        await Expect(Dialog(airline)).ToContainTextAsync("callsign AAL77, but this event is of AAL123");
        await Expect(Dialog(airline).GetByLabel("Persons on board")).ToHaveValueAsync("187");
        await Expect(Dialog(airline)).ToContainTextAsync("Not read: the flight rules");
        var departure = await Dialog(airline).GetByLabel("Departure time").InputValueAsync();
        await airline.FillAsync("Departure time", "2126-01-14 08:15");
        await Expect(Dialog(airline)).ToContainTextAsync("The departure time is after this event began");
        await airline.FillAsync("Departure time", departure);
        await airline.FillAsync("Persons on board", "many");
        await Expect(airline.Button("Save")).ToBeDisabledAsync();
        await airline.FillAsync("Persons on board", "188");
        await airline.CheckAsync("rescue-flight");
        await airline.Button("Save").ClickAsync();
        await first.SeesAsync("188 on board");
        await first.SeesAsync("ICAO treats an activation as the alert phase");

        await control.FillAsync("Aircraft", "DISTRESS TRACKING ALERT. AIRCRAFT 24 BIT ADDRESS: AC82EC.");
        await control.Page.Keyboard.PressAsync("Enter");
        await AcknowledgeAsync(control, "record-phase");
        await control.Button("Record the phase").ClickAsync();
        await Dialog(control).GetByText("Distress phase (DETRESFA)").ClickAsync();
        await control.CheckAsync("rescue-phase");
        await control.Button("Record").ClickAsync();
        await NextIsAsync(control, "phone-rescue-centre");

        await AcknowledgeAsync(first, "take-coordination");
        await first.Button("Take coordination").ClickAsync();
        await first.SeesAsync("rcc coordinates");
        await first.Button("Situation report").ClickAsync();
        await Expect(first.Page.Locator("textarea[data-message=sitrep]")).ToHaveValueAsync(new Regex("LIKELY AREA"));
        await first.CheckAsync("rescue-sitrep");
        await first.Button("Cancel").ClickAsync();
        await first.Button("Call in…").ClickAsync();
        await PickAsync(first, "Organisation", Cast.State);
        await Expect(Dialog(first)).ToContainTextAsync("nothing will be sent");
        await first.Button("Cancel").ClickAsync();
        await first.Button("Hand over…").ClickAsync();
        await PickAsync(first, "Rescue centre", West);
        await first.CheckAsync("rescue-handover");
        await first.Button("Offer").ClickAsync();
        await NextIsAsync(first, "await-acceptance");

        await second.Page.Locator("[data-summons] a").ClickAsync();
        await NextIsAsync(second, "answer-offer");
        await Expect(second.Page.Locator("[data-summons]")).ToHaveCountAsync(0);
        await Expect(second.Page.Locator("[data-position]")).ToBeInViewportAsync();
        await Expect(second.Page.Locator("[data-first-call]")).ToBeInViewportAsync();
        await Expect(second.Button("Accept")).ToBeInViewportAsync();
        await second.CheckAsync("rescue-offered");
        await second.Button("Accept").ClickAsync();
        await first.SeesAsync("west coordinates");
        await Expect(second.Button("Acknowledge")).ToHaveCountAsync(0);

        foreach (
            var note in new[]
            {
                new string('W', 2000),
                string.Join(' ', Enumerable.Repeat("Long note.", 150)),
                "Ships sent.",
            }
        )
        {
            await site.Get<EventActions>().AddNoteAsync(site.As(West), id, note).DoneAsync();
        }

        await second.SeesAsync("Ships sent.");
        var paper = await PrintAsync(second, pdfToText, "rescue-print");
        Assert.Equal(1, paper.Count(c => c == '\f'));
        Assert.All([WestPhone, AnspPhone, "DETRESFA", "188", "Likely area", "Ships sent."], fact =>
            Assert.Contains(fact, paper)
        );

        await first.GoAsync("/watch");
        await first.SeesAsync("Accepted coordination from rcc.");
        await first.CheckAsync("rescue-watch");
        var sheet = await PrintAsync(first, pdfToText, "rescue-watch");
        Assert.Equal(1, sheet.Count(c => c == '\f'));
        Assert.All(["AAL123", "DETRESFA", "would not be told", "Accepted coordination"], fact =>
            Assert.Contains(fact, sheet)
        );

        await second.Button("Close…").ClickAsync();
        await Dialog(second).GetByText("Aircraft located").ClickAsync();
        await second.FillAsync("Reason", "All are in rafts.");
        await second.CheckAsync("rescue-close");
        await second.Button("Close the event").ClickAsync();
        await airline.SeesAsync("Closed: aircraft located. All are in rafts.");
        await airline.CheckAsync("rescue-closed");
        Assert.All([airline, control, first, second], tab => tab.AssertClean());
    }

    [SkippableFact]
    public async Task A_pasted_message_lists_the_restart_which_a_phone_shows_with_whom_to_call_and_takes_in_one_click()
    {
        await using var site = await StartAsync();
        var before = await FlyAsync(site, minutesAgo: 60 * 30);
        await site.Rescue().GiveFlightDetailsAsync(site.As(Cast.Operator), before, Details("187")).DoneAsync();
        await site.Rescue()
            .CloseAsync(site.As(Cast.Rcc), before, Core.Events.Coordination.ClosureOutcome.Suspended, "Night")
            .DoneAsync();
        await site.Rescue().ReopenAsync(site.As(Cast.Rcc), before).DoneAsync();
        var restart = await site.OpenAsync(site.Report().At(38.5, -77) with { Callsign = "AAL123" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");
        await tab.Page.SetViewportSizeAsync(PhoneWidth, PhoneHeight);

        await tab.FillAsync(
            "Aircraft",
            $"DISTRESS TRACKING ALERT\nAIRCRAFT 24 BIT ADDRESS: AC82EC\n{new string('遇', 16_000)}"
        );
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Page.Locator($"a[href='events/{restart}']").First.ClickAsync();

        await Expect(tab.Page.Locator("[data-position]")).ToBeInViewportAsync();
        await Expect(tab.Page.Locator("[data-next-step]")).ToBeInViewportAsync();
        await Expect(tab.Page.Locator("a[href^='tel:']").First).ToBeInViewportAsync();
        await tab.CheckAsync("rescue-phone");
        await tab.Button("Take over that work").ClickAsync();
        await Expect(tab.Page.Locator("[data-rescue]")).ToContainTextAsync("187 on board");
        tab.AssertClean();
    }

    private static async Task<TestSite> StartAsync()
    {
        var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington);
        await site.ProvisionAsync(
            WestCentre,
            Cast.Member(Cast.Ansp) with
            {
                Ansp = new(["KZDC"]),
                Contacts = [new OperationalContact("Watch", AnspPhone)],
            }
        );
        return site;
    }

    private static async Task<Guid> FlyAsync(TestSite site, int minutesAgo)
    {
        var id = Guid.Empty;
        for (var minutes = 3; minutes >= 0; minutes--)
        {
            var place = new GeoPoint(37.5, -77.5).Towards(250, 7 * minutes);
            var report = site.Report().After(-60 * (minutesAgo + minutes)).At(place.Latitude, place.Longitude);
            id = await site.OpenAsync(report with { Callsign = "AAL123", AltitudeFt = 4000 + (5000 * minutes) });
        }

        return id;
    }

    private static ILocator Dialog(Tab tab) => tab.Page.GetByRole(AriaRole.Dialog);

    private static Task NextIsAsync(Tab tab, string step) =>
        Expect(tab.Page.Locator("[data-next-step]")).ToHaveAttributeAsync("data-next-step", step);

    private static async Task AcknowledgeAsync(Tab tab, string nextStep)
    {
        await NextIsAsync(tab, "acknowledge");
        await tab.Button("Acknowledge").ClickAsync();
        await NextIsAsync(tab, nextStep);
    }

    private static async Task PickAsync(Tab tab, string label, string name)
    {
        await Dialog(tab).GetByLabel(label, new() { Exact = true }).PressSequentiallyAsync(name[..3]);
        await tab.Page.Locator(".mud-popover-open").GetByText(name, new() { Exact = true }).ClickAsync();
    }

    private static async Task<string> PrintAsync(Tab tab, string pdfToText, string name)
    {
        using var folder = new TempFolder();
        var file = Path.Combine(Environment.GetEnvironmentVariable("LADR_SCREENSHOTS") ?? folder.Path, $"{name}.pdf");
        await tab.Page.PdfAsync(new() { Path = file, PreferCSSPageSize = true });
        using var reader = new Daemon(pdfToText, ["-layout", file, "-"]);
        return await reader.Finish();
    }
}
