using LADR.Console.Components.Rescue;
using LADR.Core.Events.Coordination;
using LADR.Core.Exercises;
using LADR.Tests.Events;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class CaseScreenTests
{
    [SkippableFact]
    public async Task A_beacons_position_height_and_motion_are_shown_as_exactly_as_they_are_known()
    {
        await using var site = await TestSite.StartAsync();
        var bursts = new FirstGenerationBeacon { LosesFixAt = 35 }
            .Bursts(BeaconScene.Cruise, 60)
            .ToList();
        var activatedAt = site.Now.AddSeconds(-70);
        var id = await SendAsync(site, activatedAt, bursts[1..2]);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");

        await Expect(tab.Page.Locator("[data-doubt=coarse]")).ToContainTextAsync("within 21 NM");
        await tab.CheckAsync("beacon-coarse");
        await SendAsync(site, activatedAt, bursts[2..8]);
        await Expect(tab.Page.Locator("[data-motion] .derived")).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator("[data-motion]")).ToContainTextAsync("above 32,800 ft");
        await Expect(tab.Page.Locator("[data-doubt=coarse]")).ToHaveCountAsync(0);
        await SendAsync(site, activatedAt, bursts[8..]);
        await tab.SeesAsync("flying on without a new fix");
        await tab.CheckAsync("beacon-frozen");
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task The_operator_answers_and_the_centre_decides_what_becomes_of_its_case()
    {
        await using var site = await TestSite.StartAsync();
        var id = await SendAsync(
            site,
            site.Now.AddMinutes(-5),
            new FirstGenerationBeacon().Bursts(BeaconScene.Cruise, 35)
        );
        await site.OpenAsync(site.Report().At(32.9, -97.04) with { Address = null, Registration = "N123AA" });
        await site.Rescue().TakeAsync(site.As(Cast.Rcc), id).DoneAsync();
        await site.Rescue().RecordPhaseAsync(site.As(Cast.Rcc), id, EmergencyPhase.Distress).DoneAsync();
        await using var airline = await Tab.SignedInAsync(site.Url, Cast.Operator, $"/events/{id}");
        await using var centre = await Tab.SignedInAsync(site.Url, Cast.Rcc, $"/events/{id}");
        await airline.Page.SetViewportSizeAsync(390, 664);
        var dialog = centre.Page.GetByRole(AriaRole.Dialog);

        await airline.Button("Validate").ClickAsync();
        await airline.Button("Checking with the crew").ClickAsync();
        await Expect(centre.Page.Locator("[data-remark=checking]")).ToBeVisibleAsync();

        await airline.Button("Validate").ClickAsync();
        await airline.Button("False activation").ClickAsync();
        await airline.FillAsync("How do you know that it is false?", "The crew says <b>all is well</b>");
        await airline.CheckAsync("case-false-phone");
        await airline.Button("Mark as false").ClickAsync();
        await centre.SeesAsync("The crew says <b>all is well</b>");
        await Expect(centre.Page.Locator("[data-next-step=decide]")).ToBeVisibleAsync();
        await centre.CheckAsync("case-decide");
        await centre.Button("Keep it open").ClickAsync();
        await Expect(centre.Page.Locator("[data-next-step=decide]")).ToHaveCountAsync(0);

        await centre.OpenTabAsync("Aircraft");
        await centre.FillAsync("Merge another event into this one", "N123AA");
        await centre.Button("Merge").ClickAsync();
        await Expect(dialog).ToContainTextAsync("NM apart");
        await Expect(centre.Button("Merge anyway")).ToBeDisabledAsync();
        await centre.FillAsync("Reason", "Confirmed by phone");
        await Expect(centre.Button("Merge anyway")).ToBeEnabledAsync();
        await centre.CheckAsync("case-merge");
        await centre.Button("Cancel").ClickAsync();

        await airline.Button("Validate").ClickAsync();
        await airline.Button("Genuine distress").ClickAsync();
        await Expect(centre.Page.Locator("[data-case-open]")).ToHaveCountAsync(0);
        await centre.Button("Close…").Last.ClickAsync();
        await dialog.GetByText("False alert").ClickAsync();
        await centre.FillAsync("Reason", "Spoke to the captain");
        await Expect(centre.Button("Close the event")).ToBeDisabledAsync();
        await dialog.GetByText("I have checked, and there is no distress").ClickAsync();
        await centre.CheckAsync("case-close");
        await centre.Button("Close the event").ClickAsync();
        await airline.SeesAsync("Spoke to the captain");
        centre.AssertClean();
        airline.AssertClean();
    }

    private static async Task<Guid> SendAsync(TestSite site, DateTime activatedAt, IEnumerable<BeaconBurst> bursts)
    {
        var id = Guid.Empty;
        foreach (var burst in bursts)
        {
            id = await site.OpenAsync(
                site.Burst(burst.Point, burst.AltitudeFt) with
                {
                    Time = activatedAt.AddSeconds(burst.Seconds),
                }
            );
        }

        return id;
    }
}
