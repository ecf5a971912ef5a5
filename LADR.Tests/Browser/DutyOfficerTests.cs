using System.Text.RegularExpressions;
using LADR.Core.Accounts.Provisioning;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class DutyOfficerTests
{
    private const string Desk = "ops@rcc.example";

    private static ProvisionedOrganisation SubscribedRcc =>
        Cast.Member(Cast.Rcc) with
        {
            Rcc = true,
            Subscriptions = [new("email", Desk)],
        };

    [SkippableFact]
    public async Task Sixteen_real_messages_draw_the_track_live_and_give_one_email()
    {
        var samples = Needs.Shared("messages/samples");
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await site.LoadFirsAsync(TestAreas.World());
        await site.ProvisionAsync(SubscribedRcc);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.SeesAsync("No aircraft in distress");

        for (var number = 1; number <= 16; number++)
        {
            var reply = await site.PostAsync(await File.ReadAllBytesAsync($"{samples}/usmcc-a-{number:00}.xml"));
            Assert.Equal(201, (int)reply.StatusCode);
            await tab.TrackHasAsync(number);
            await mail.WaitFor(Desk);
        }

        await tab.Button("Cancelled (1)").ClickAsync();
        await tab.Page.Locator(".board-row").ClickAsync();
        await tab.SeesAsync("N39°05.3' W076°51.2'");
        await tab.SeesAsync("In KZDC");
        await Wait.Until(() => tab.IsPaintedAsync(39.08878, -76.8537));

        // Mail to one address goes in order, so whatever else was owed comes before the next event's.
        await site.SendAsync(site.Report() with { Address = "400001", Callsign = "NEXT1" });
        await mail.WaitFor(Desk, "NEXT1");
        Assert.Equal(2, mail.To(Desk).Count);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task An_email_leads_through_sign_in_to_the_position_an_acknowledgement_and_one_printed_page()
    {
        var pdfToText = Needs.Program("pdftotext");
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await site.LoadFirsAsync(TestAreas.Washington, TestAreas.Fir("KZNY", -75, 35, -70, 40));
        await site.ProvisionAsync(SubscribedRcc);
        var first = site.Report().After(-30).At(37.5, -75.5) with { Callsign = "AAL9", AltitudeFt = 23_450 };
        await site.SendAsync(first);
        await site.SendAsync(first.After(30) with { AltitudeFt = 21_400 });
        await using var tab = await Tab.OpenAsync(site.Url);

        await tab.Page.GotoAsync(Regex.Match((await mail.WaitFor(Desk)).Text, @"http\S+/events/\S+").Value);
        await tab.SignInAsync(Cast.Email(Cast.Rcc), Cast.Password);
        await tab.WaitUntilLiveAsync();

        await Expect(tab.Page.Locator("[data-position]")).ToHaveTextAsync("N37°30.0' W075°30.0'");
        await tab.SeesAsync("descending 4,100 ft/min");
        await tab.SeesAsync("In KZDC, 24 NM from KZNY");
        await tab.SeesAsync("Email: delivered");
        await tab.SeesAsync("Not subscribed");
        await tab.Button("Acknowledge").ClickAsync();
        await tab.SeesAsync("Acknowledged");
        Assert.Single((await site.SingleEventAsync()).Acknowledgements);

        using var folder = new TempFolder();
        await tab.Page.PdfAsync(new() { Path = folder.File("event.pdf"), PreferCSSPageSize = true });
        using var reader = new Daemon(pdfToText, ["-layout", folder.File("event.pdf"), "-"]);
        var printed = await reader.Finish();
        Assert.Equal(1, printed.Count(c => c == '\f'));
        Assert.All(["AAL9", "N37°30.0'", "21,400 ft", "Duty officer (rcc)"], fact => Assert.Contains(fact, printed));
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task What_one_organisation_adds_appears_on_the_open_page_of_another()
    {
        await using var site = await TestSite.StartAsync();
        var page = $"/events/{(await site.SendAsync(site.Report())).EventId}";
        await using var rescue = await Tab.SignedInAsync(site.Url, Cast.Rcc, page);
        await using var airline = await Tab.SignedInAsync(site.Url, Cast.Operator, page);

        await airline.Button("Validate").ClickAsync();
        await airline.Button("Genuine distress").ClickAsync();
        await Expect(rescue.Page.Locator("[data-validation]")).ToContainTextAsync("Genuine distress");
        await Expect(rescue.Button("Validate")).ToHaveCountAsync(0);

        await rescue.OpenTabAsync("Aircraft");
        await rescue.FillAsync("Identifier", "aal 77");
        await rescue.Button("Add").ClickAsync();
        await airline.SeesAsync("AAL77 (added)");
    }

    [SkippableFact]
    public async Task A_merge_is_made_and_undone_and_a_page_of_the_absorbed_event_follows_both()
    {
        await using var site = await TestSite.StartAsync();
        var kept = await site.SendAsync(site.Report().After(-20));
        var other = await site.SendAsync(site.Report() with { Address = null, Registration = "XA-BJH" });
        await using var merging = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{kept.EventId}");
        await using var watching = await Tab.SignedInAsync(site.Url, Cast.Admin, $"/events/{other.EventId}");

        await merging.OpenTabAsync("Aircraft");
        await merging.FillAsync("Merge another event into this one", "xa bjh");
        await merging.Button("Merge").ClickAsync();
        await merging.Button("Merge events").ClickAsync();
        await watching.SeesAsync("was merged into this one");
        await watching.TrackHasAsync(2);

        await merging.Button("Undo merge").ClickAsync();
        await Expect(watching.Page.Locator(".event-summary")).ToHaveAttributeAsync("data-event-id", $"{other.EventId}");
        await watching.TrackHasAsync(1);
    }

    [SkippableFact]
    public async Task A_new_event_is_announced_without_taking_the_screen_and_is_found_however_it_is_typed()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report() with { Callsign = "FIRST1" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.Locator(".board-row").ClickAsync();
        await tab.MapHoldsAsync("view.scene.settings.focused");

        await site.SendAsync(site.Report().At(-30, 100) with { Address = "0D0001", Registration = "XA-BJH" });

        await Expect(tab.Page.Locator(".new-events")).ToContainTextAsync("XA-BJH");
        await Expect(tab.Page).ToHaveTitleAsync(new Regex("NEW DISTRESS"));
        await tab.MapHoldsAsync("view.scene.markers.size === 2 && view.map.getBounds().contains([37.5, -77.5])");
        await Expect(tab.Page.Locator(".event-summary h2")).ToHaveTextAsync("FIRST1");

        await tab.GoAsync("/events");
        await tab.FillAsync("Aircraft", "xa bjh");
        await tab.Button("Search").ClickAsync();
        await Expect(tab.Page.Locator("tbody tr")).ToHaveCountAsync(1);
        await tab.SeesAsync("0D0001");
        Assert.Contains("aircraft=xa", tab.Page.Url);
    }

    [SkippableFact]
    public async Task More_new_events_than_the_banner_can_count_are_not_given_as_an_exact_number()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report() with { Callsign = "FIRST1" });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.MapHoldsAsync("view.scene.markers.size === 1");
        var heading = tab.Page.Locator(".new-events strong");
        async Task SendAsync(int from, int count)
        {
            foreach (var number in Enumerable.Range(from, count))
            {
                await site.SendAsync(site.Report() with { Address = $"{0x400000 + number:X6}" });
            }
        }

        await SendAsync(from: 0, count: 49);
        await Expect(heading).ToHaveTextAsync("49 new events");
        await SendAsync(from: 49, count: 6);

        await Expect(heading).ToHaveTextAsync("50+ new events");
        await Expect(tab.Page).ToHaveTitleAsync("(50+) NEW DISTRESS · Live · LADR");
    }
}
