using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Events.Actions;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class WorkListScreenTests
{
    private const string Centre = "centre";

    [SkippableFact]
    public async Task A_filter_and_a_draft_survive_moving_about_and_the_banner_never_hides_an_own_event()
    {
        await using var site = await StartAsync();
        var far = new Criteria { Operators = ["BAW"] };
        Assert.True((await site.Get<FilterEditor>().SaveAsync(site.As(Centre), null, "British", far, [])).IsDone);
        await SendAsync(site, 1, "BAW1", isOwn: false);
        await using var tab = await Tab.SignedInAsync(site.Url, Centre);
        var banner = tab.Page.Locator(".new-events");

        await tab.Page.GetByLabel("Filter", new() { Exact = true }).SelectOptionAsync("British");
        await Expect(tab.Page).ToHaveURLAsync(new Regex("filter="));
        await tab.FillAsync("Note", "Half a thought");
        await Expect(tab.Button("Add note")).ToBeEnabledAsync();
        await tab.Page.Locator(".sections").GetByText("Organisation").ClickAsync();
        await tab.SeesAsync("What you may see");
        await SendAsync(site, 2, "AAL2", isOwn: false);
        await SendAsync(site, 3, "AAL3", isOwn: true);
        await Expect(banner).ToContainTextAsync("AAL3");
        await Expect(banner).Not.ToContainTextAsync("AAL2");

        await tab.Page.Locator(".sections").GetByText("Live").ClickAsync();
        await tab.SeesAsync("This filter hides 2 events");
        await Expect(tab.Page.GetByLabel("Note", new() { Exact = true })).ToHaveValueAsync("Half a thought");

        await tab.Page.GetByLabel("Filter", new() { Exact = true }).SelectOptionAsync("All events");
        await Expect(tab.Page.Locator(".board-row")).ToHaveCountAsync(3);
        await tab.ScreenshotAsync("work-list");
        await AssertWarningsLeaveTheRowsTheirRoomOnAPhoneAsync(tab);
        await tab.FillAsync("Find on the board", "washington");
        await Expect(tab.Page.Locator(".board-row")).ToContainTextAsync(["AAL3"]);
        await Expect(tab.Page.Locator(".board-row")).ToHaveCountAsync(1);
        await tab.Page.Locator(".board-row").ClickAsync();
        await Expect(banner).ToBeEmptyAsync();
        var copied = await tab.Page.GetByLabel("Copy the position").GetAttributeAsync("data-copy");
        Assert.Matches(@"^AAL3 N37°00.0' W077°00.0' at \d{4}-\d\d-\d\d \d\d:\d\d:\d\dZ$", copied);

        await tab.GoAsync("/events?aircraft=washington");
        await Expect(tab.Page.Locator("tbody strong")).ToHaveTextAsync(["AAL3"]);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Sound_is_asked_about_once_and_repeats_for_an_own_event_until_it_is_acknowledged_or_silenced()
    {
        await using var site = await StartAsync();
        await using var tab = await Tab.OpenAsync(site.Url);

        // The page's own timers are kept, so that the alarm's can be run at once and its tones counted.
        await tab.Page.AddInitScriptAsync(
            """
            window.tones = 0;
            window.repeats = [];
            const [start, every] = [OscillatorNode.prototype.start, setInterval];
            OscillatorNode.prototype.start = function (at) { tones++; start.call(this, at); };
            window.setInterval = (act, ms) => ms === 15000 ? repeats.push(act) : every(act, ms);
            """
        );
        await tab.Page.GotoAsync("/sign-in");
        await tab.SignInAsync(Cast.Email(Centre), Cast.Password);
        await tab.WaitUntilLiveAsync();
        var strip = tab.Page.Locator(".alarm-strip");
        Task<bool> RepeatsAsync() =>
            tab.Page.EvaluateAsync<bool>("() => { const n = tones; repeats.forEach(act => act()); return tones > n; }");

        await tab.Button("Yes, sound it").ClickAsync();
        await Expect(tab.Page.Locator("html")).ToHaveAttributeAsync("data-sound", "on");
        await Expect(tab.Button("Yes, sound it")).ToBeHiddenAsync();
        await SendAsync(site, 1, "FAR1", isOwn: false);
        await Expect(tab.Page.Locator(".new-events")).ToContainTextAsync("FAR1");
        await Expect(strip).ToBeEmptyAsync();

        var own = await SendAsync(site, 2, "OWN2", isOwn: true);
        await Expect(strip).ToContainTextAsync("OWN2");
        await tab.ScreenshotAsync("alarm");
        await tab.AssertAccessibleAsync();
        await tab.Button("Dismiss").ClickAsync();
        await Wait.Until(RepeatsAsync);
        await site.Get<EventActions>().AcknowledgeAsync(site.As(Centre), own);
        await Expect(strip).ToBeEmptyAsync();

        await SendAsync(site, 3, "OWN3", isOwn: true);
        await tab.Button("Silence the alarm").ClickAsync();
        await Expect(strip).ToBeEmptyAsync();
        Assert.False(await RepeatsAsync());
        await tab.GoAsync("/");
        await Expect(tab.Button("Yes, sound it")).ToBeHiddenAsync();
        await Expect(strip).ToBeEmptyAsync();
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Quarantine_is_searched_by_aircraft_or_FIR_and_a_review_is_each_organisations_own()
    {
        await using var site = await StartAsync();
        await site.SendAsync(site.Report() with { Operator = null, Registration = "XA-BJH" });
        await site.SendAsync(site.Report().At(10, 10) with { Operator = null, Address = "400001" });
        await using var tab = await Tab.SignedInAsync(site.Url, Centre, "/quarantine");
        var rows = tab.Page.Locator("tbody tr");
        await Expect(rows).ToHaveCountAsync(2);

        foreach (var text in new[] { "xa bjh", "washington" })
        {
            await tab.GoAsync("/quarantine");
            await tab.FillAsync("Find", text);
            await tab.Button("Search").ClickAsync();
            await Expect(rows).ToHaveCountAsync(1);
            await Expect(rows).ToContainTextAsync("KZDC Washington");
        }

        await tab.Button("Mark reviewed").ClickAsync();
        await Expect(rows).ToContainTextAsync($"Duty officer ({Centre})");
        await tab.GoAsync("/quarantine?unreviewed=yes");
        await Expect(rows).ToHaveCountAsync(1);
        await Expect(rows).ToContainTextAsync("400001");
        await using var other = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/quarantine?unreviewed=yes");
        await Expect(other.Page.Locator("tbody tr")).ToHaveCountAsync(2);
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Deliveries_opens_on_what_failed()
    {
        await using var mail = await MailServer.Started();
        mail.Answer = (to, _) => Task.FromResult(to == "gone@rcc.example" ? MailServer.NoSuchMailbox : null);
        await using var site = await TestSite.StartAsync(mail.Settings);
        await site.ProvisionAsync(
            Cast.Member(Centre) with
            {
                Rcc = true,
                Subscriptions = [new("email", "gone@rcc.example"), new("email", "desk@rcc.example")],
            }
        );
        await site.SendAsync(site.Report());
        await mail.WaitFor("desk@rcc.example");

        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/notifications");

        var listed = tab.Page.GetByLabel("Deliveries", new() { Exact = true });
        await Expect(listed).ToContainTextAsync("gone@rcc.example");
        await Expect(listed).Not.ToContainTextAsync("Email: desk@rcc.example");
    }

    private static async Task AssertWarningsLeaveTheRowsTheirRoomOnAPhoneAsync(Tab tab)
    {
        await tab.Page.SetViewportSizeAsync(390, 664);
        await Expect(tab.Page.Locator("[data-reach-warnings]")).ToBeInViewportAsync();
        await Expect(tab.Page.Locator(".sound-question")).ToBeInViewportAsync();
        await tab.Page.EvaluateAsync(
            "scrollBy(0, document.querySelector('.board-groups').getBoundingClientRect().top - 120)"
        );
        foreach (var inSight in await tab.Page.Locator(".board-row, .new-events").AllAsync())
        {
            await Expect(inSight).ToBeInViewportAsync(new() { Ratio = 0.9f });
        }

        await tab.Page.SetViewportSizeAsync(1366, 768);
    }

    private static async Task<TestSite> StartAsync()
    {
        var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington with { Name = "Washington" });
        await site.ProvisionAsync(Cast.Member(Centre) with { Rcc = true, Regions = new(Firs: ["KZDC"]) });
        return site;
    }

    private static async Task<Guid> SendAsync(TestSite site, int number, string callsign, bool isOwn)
    {
        var report = site.Report().At(isOwn ? 37 : 10, -77) with
        {
            Address = $"{0x400000 + number:X6}",
            Callsign = callsign,
            Operator = callsign[..3],
        };
        return (await site.SendAsync(report)).EventId!.Value;
    }
}
