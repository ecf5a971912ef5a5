using LADR.Core.Events;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

/// <summary>
/// Version 1 wrote this database ten minutes into a story, in which each aircraft's callsign says what became of it.
/// The desk wants every reason, another address wants the defaults, and a chief is to hear after 15 minutes.
/// </summary>
public sealed class UpgradeTests
{
    private const string Once = "once@rcc.example";
    private const string Chief = "chief@ansp.example";

    [SkippableTheory, BothStores]
    public async Task An_upgrade_tells_nobody_again_and_loses_nothing_that_was_owed(StoreKind store)
    {
        await using var t = await OpenAsync(store);

        // The mail server had been down for this one.
        Assert.Equal(["DISTRESS: UNSENT"], await NewsAsync(t, Timeline.Desk));
        Assert.Equal(["DISTRESS: UNSENT"], await NewsAsync(t, Once));
        Assert.Empty(await NewsAsync(t, Chief));

        // A mute ends, three aircraft fall silent, one of them for the second time, and nobody has acknowledged.
        await t.PassAsync(6);
        await t.ToldAsync();
        await t.Ladr.RestartAsync();
        Assert.Equal(
            [
                "DISTRESS SIGNAL LOST: RESUMED",
                "DISTRESS SIGNAL LOST: UNSENT",
                "DISTRESS SIGNAL LOST: WEAVING",
                "DISTRESS: MUTED",
                "DISTRESS: UNSENT",
            ],
            await NewsAsync(t, Timeline.Desk)
        );
        Assert.Equal(["DISTRESS: MUTED", "DISTRESS: UNSENT"], await NewsAsync(t, Once));
        Assert.Equal(["DISTRESS NOT ACKNOWLEDGED: WEAVING"], await NewsAsync(t, Chief));
    }

    [SkippableTheory, BothStores]
    public async Task Events_of_version_1_go_on_by_the_present_rules(StoreKind store)
    {
        await using var t = await OpenAsync(store);
        var before = await t.Ladr.EventsAsync();
        Report Of(string callsign) => t.Ladr.Report().At(37.5, -83) with { Address = null, Callsign = callsign };

        await t.Ladr.SendAsync(Of("CRASHED"));
        await t.Ladr.SendAsync(Of("FALSE"));
        await t.Ladr.SendAsync(Of("MERGED") with { Cancellation = true, Registration = "N123AA" });
        await t.Ladr.SendAsync(Of("RESUMED") with { Contributor = "003", Cancellation = true }, Cast.Tracker);

        Assert.Equal(before.Select(e => e.Id), (await t.Ladr.EventsAsync()).Select(e => e.Id));
        Assert.Equal(["DISTRESS: FALSE", "DISTRESS: UNSENT"], await NewsAsync(t, Once));
        Assert.Equal(
            [
                "DISTRESS CANCELLED: MERGED N123AA",
                "DISTRESS SIGNAL RESTORED: CRASHED",
                "DISTRESS: FALSE",
                "DISTRESS: UNSENT",
            ],
            await NewsAsync(t, Timeline.Desk)
        );
    }

    [SkippableTheory, BothStores]
    public async Task A_genuine_event_of_version_1_stays_on_the_board_and_an_old_quarantine_stays_as_it_is(
        StoreKind store
    )
    {
        await using var t = await OpenAsync(store);

        await t.PassAsync(25 * 60);
        await t.Ladr.RestartAsync();

        var live = await t.Ladr.Store.ReadAsync(db => db.LiveEventsAt(t.Ladr.Now).ToListAsync());
        Assert.Equal(["CRASHED"], live.Select(e => e.WholeView.Label));
        Assert.DoesNotContain(await t.Ladr.EventsAsync(), e => e.Label == "DAMAGED");
    }

    private static async Task<Timeline> OpenAsync(StoreKind store)
    {
        var mail = await MailServer.Started();
        var now = TestLadr.Start.AddMinutes(10).AddSeconds(5);
        return new Timeline(await TestLadr.OpenReleasedAsync(store, "1.notified.sql", now, mail.Settings), mail);
    }

    /// <summary>What an address has been told since the upgrade, and of which aircraft.</summary>
    private static async Task<string[]> NewsAsync(Timeline t, string address)
    {
        await t.ToldAsync(address);
        var headlines = t.Mail.To(address).Select(mail => mail.Subject["LADR ".Length..].Split(" at ")[0]);
        return [.. headlines.Order(StringComparer.Ordinal)];
    }
}
