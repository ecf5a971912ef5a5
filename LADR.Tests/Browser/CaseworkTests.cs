using LADR.Core.Geography;
using LADR.Tests.Rescue;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

/// <summary>Whole cases, worked on the event's page alone.</summary>
public sealed class CaseworkTests
{
    private const string RaftMessage =
        "1. DISTRESS ALERT REF 2DC753D464FFBFF\n3. DETECTED AT 05 JAN 26 1115 UTC\n4. GNSS - 53 18.0 N 024 48.0 W";

    [SkippableFact]
    public async Task An_ocean_case_is_worked_over_three_days_and_two_watches()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        await site.LoadFirsAsync(TestAreas.Fir("EGGX", -30, 45, -15, 61));
        await site.ProvisionAsync(RescueScene.WestCentre);
        var id = await FlyAsync(site, new GeoPoint(53.4, -24.6), 265);
        site.Clock.Advance(TimeSpan.FromMinutes(80));
        await site.OpenAsync(site.Report().At(53.3, -24.8) with { Address = null, Beacons = ["2DC753D464FFBFF"] });
        await using var first = await OpenAsync(site, Cast.Rcc, id);
        await first.Button("Take it").ClickAsync();
        await Expect(first.Page.Locator("[data-nearby]")).ToContainTextAsync("2DC753D464FFBFF, 9 NM");

        await first.Button("Add a mark…").ClickAsync();
        await first.FillAsync("Paste a message, or type below", RaftMessage);
        await Expect(first.Page.Locator("[data-mark-distance]")).ToContainTextAsync("9.4 NM");
        await first.CheckAsync("case-mark");
        await first.Button("Save the mark").DblClickAsync();
        await Expect(first.Page.Locator("[data-mark=beacon]")).ToHaveCountAsync(1);

        await first.Button("Datum, drift and values…").ClickAsync();
        await first.ChooseAsync("Datum", "Beacon at N53°18.0' W024°48.0', 2026-01-05 11:15Z");
        await first.ChooseAsync("What drifts", "Slide raft for 46 persons");
        await first.FillAsync(
            ("Wind from, ° true", "270"),
            ("Wind, kt", "250"),
            ("Current towards, ° true", "060"),
            ("Current, kt", "0,8")
        );
        await first.Button("Save the plan").ClickAsync();
        await first.SeesAsync("Give a number from 0 to 150 kt.");
        await first.FillAsync(("Wind, kt", "25"), ("Drift until (UTC)", "2026-01-05 22:00"), ("Altitude, ft", "FL060"));
        await first.SeesAsync("Not saved");
        await Expect(first.Page.Locator("[data-search-area=drift]")).ToContainTextAsync("at 0.8 kt");
        await first.CheckAsync("case-plan");
        await first.Button("Save the plan").ClickAsync();
        await first.SeesAsync("Saved by rcc");

        await first.Button("Situation report").ClickAsync();
        await first.ChooseAsync("Send it to", RescueScene.West);
        await first.Page.Keyboard.PressAsync("Tab");
        await Expect(first.Page.Locator("textarea[data-message]"))
            .ToHaveValueAsync(new System.Text.RegularExpressions.Regex("TO WEST\nSAR SITREP NO 1"));
        await first.CheckAsync("case-report");
        await first.Button("Issue and send").ClickAsync();
        await first.SeesAsync("Situation report 1 issued");
        await site.Rescue().OfferAsync(site.As(Cast.Rcc), id, RescueScene.West).DoneAsync();
        first.AssertClean();
        await first.Page.GotoAsync("about:blank");

        site.Clock.Advance(TimeSpan.FromHours(26));
        await using var second = await OpenAsync(site, RescueScene.West, id);
        await second.Button("Accept").ClickAsync();
        await second.SeesAsync("The time of the drift area has passed");
        await second.Button("Datum, drift and values…").ClickAsync();
        await second.FillAsync("Drift until (UTC)", "");
        await second.Button("Add a period").ClickAsync();
        await second.FillAsync("Changes at (UTC)", "2026-01-06 06:00");
        foreach (
            var (label, value) in new[]
            {
                ("Wind from, ° true", "320"),
                ("Wind, kt", "15"),
                ("Current towards, ° true", "90"),
                ("Current, kt", "0.4"),
            }
        )
        {
            await second.Page.GetByLabel(label, new() { Exact = true }).Nth(1).FillAsync(value);
        }

        await second.Button("Save the plan").ClickAsync();
        await second.SeesAsync("Saved by west");
        await second.Button("Searched").ClickAsync();
        await second.SeesAsync("Click each corner");
        foreach (
            var (lat, lon) in new[] { (53.3, -24.5), (53.3, -24.1), (53.45, -24.1), (53.45, -24.5), (53.3, -24.5) }
        )
        {
            await second.ClickMapAsync(lat, lon);
        }

        await second.FillAsync("What was seen, and by whom", "Patrol aircraft, 3 hours, nothing seen.");
        await second.Button("Save the mark").ClickAsync();
        await second.MapHoldsAsync("view.scene.marks.length === 2");
        await second.Page.GotoAsync("about:blank");

        site.Clock.Advance(TimeSpan.FromHours(24));
        await using var third = await OpenAsync(site, RescueScene.West, id);
        await third.MapHoldsAsync(
            "view.scene.searchAreas.map(area => area.kind).join() === 'drift,datum,likely,glide'"
        );
        await third.Button("Mark").ClickAsync();
        await third.ClickMapAsync(53.3, -23.4);
        await third.ChooseAsync("Kind", "Survivors");
        await third.FillAsync("What was seen, and by whom", "Five rafts, seen by the ship Example Star.");
        await third.Button("Save the mark").ClickAsync();
        await third.MapHoldsAsync("view.scene.marks.length === 3");
        Assert.InRange((await site.MarksAsync(id))[^1].Point.DistanceNmTo(new GeoPoint(53.3, -23.4)), 0, 1);
        await LookAsync(third, "case-ocean", "Drift area", "Five rafts", "Sunrise");
    }

    [SkippableFact]
    public async Task A_land_case_is_worked_from_a_radar_position_to_the_wreck()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        await site.LoadFirsAsync(TestAreas.Fir("KZDC", 5, 44, 7.9, 48), TestAreas.Fir("LIMM", 7.9, 44, 12, 48));
        var id = await FlyAsync(site, new GeoPoint(46.0, 7.55), 100);
        await using var control = await OpenAsync(site, Cast.Ansp, id);
        await Expect(control.Page.Locator("[data-surroundings]")).ToContainTextAsync("LIMM at about 10:02Z");
        await control.MapHoldsAsync("view.scene.ahead");
        await control.CheckAsync("case-in-flight");
        site.Clock.Advance(TimeSpan.FromMinutes(4));
        await control.Button("Add a mark…").ClickAsync();
        await control.FillAsync(("Position", "45°59'.0N 007°39'.5E"), ("Time (UTC)", "1001"), ("Accuracy, NM", "0,5"));
        await control.Button("Save the mark").ClickAsync();
        await control.SeesAsync("within 0.5 NM");
        await control.OpenTabAsync("Papers");
        await control.Button("ALR…").ClickAsync();
        await Expect(control.Page.Locator("textarea[data-message]"))
            .ToHaveValueAsync(new System.Text.RegularExpressions.Regex(@"^\(ALR-ALERFA"));
        await control.Button("Issue").ClickAsync();
        await control.SeesAsync("ALR issued");

        await using var centre = await OpenAsync(site, Cast.Rcc, id);
        await centre.Button("Add a mark…").ClickAsync();
        await centre.ChooseAsync("Kind", "Wreck");
        await centre.FillAsync("Position", "45-58.6S 007-41.0E");
        await Expect(centre.Page.Locator("[data-mark-distance].tone-warning")).ToBeVisibleAsync();
        await centre.Button("Save the mark").ClickAsync();
        await centre.Page.Locator("[data-mark=wreck]").GetByText("Correct…").ClickAsync();
        await centre.FillAsync("Position", "45-58.6N 007-41.0E");
        await centre.Button("Save the mark").ClickAsync();
        await centre.SeesAsync("Corrected a mark");
        await Expect(centre.Page.Locator("[data-surroundings]")).ToContainTextAsync("true from");
        await centre.MapHoldsAsync(
            "view.sheets.some(sheet => sheet.written.some(([text]) => text === 'Sierre' || text === 'Aosta' || text === 'Zermatt'))"
        );
        await LookAsync(centre, "case-land", "Wreck at N45°58.6'", "Likely area");
    }

    private static async Task<Guid> FlyAsync(TestSite site, GeoPoint last, double trackDeg)
    {
        var id = Guid.Empty;
        for (var minutes = 4; minutes >= 0; minutes--)
        {
            var place = last.Towards(trackDeg + 180, 6 * minutes);
            var report = site.Report().After(-60 * minutes).At(place.Latitude, place.Longitude);
            id = await site.OpenAsync(report with { Callsign = "XAA123", AltitudeFt = 15_000 + (3000 * minutes) });
        }

        return id;
    }

    private static async Task<Tab> OpenAsync(TestSite site, string organisation, Guid id)
    {
        var tab = await Tab.SignedInAsync(site.Url, organisation, $"/events/{id}");
        await tab.Page.SetViewportSizeAsync(1600, 1400);
        return tab;
    }

    /// <summary>Wide, on a phone, and on one sheet of paper that must hold these words.</summary>
    private static async Task LookAsync(Tab tab, string name, params string[] printed)
    {
        await tab.CheckAsync(name);
        using var folder = new TempFolder();
        var paper = Path.Combine(Environment.GetEnvironmentVariable("LADR_SCREENSHOTS") ?? folder.Path, $"{name}.pdf");
        await tab.Page.PdfAsync(new() { Path = paper, PreferCSSPageSize = true });
        using var reader = new Daemon(Needs.Program("pdftotext"), [paper, folder.File("page.txt")]);
        await reader.Finish();
        var text = await File.ReadAllTextAsync(folder.File("page.txt"));
        Assert.Equal(1, text.Count(c => c == '\f'));
        Assert.All(printed, words => Assert.Contains(words, text, StringComparison.Ordinal));

        await tab.Page.SetViewportSizeAsync(390, 844);
        await tab.CheckAsync($"{name}-phone");
        Assert.True(await tab.Page.EvaluateAsync<bool>("document.querySelector('main').scrollWidth <= 390"));
        tab.AssertClean();
    }
}
