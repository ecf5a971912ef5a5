using LADR.Core.Access;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class WhoWasToldTests
{
    [SkippableFact]
    public async Task An_open_event_page_says_whom_to_phone_once_an_alert_has_failed_for_a_minute()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(
            Cast.Member("coastguard") with
            {
                Rcc = true,
                Contacts = [new OperationalContact("Watch", "+44 20 7946 0001")],
            }
        );
        var wanted = new Subscription { Address = Timeline.Desk };
        Timeline.AssertDone(
            await site.Get<SubscriptionActions>().SaveAsync(site.As("coastguard"), shared: true, wanted)
        );
        await site.SendAsync(site.Report());
        await using var tab = await Tab.SignedInAsync(
            site.Url,
            Cast.Rcc,
            $"/events/{(await site.SingleEventAsync()).Id}"
        );
        await tab.SeesAsync("Channel not set up");
        var warning = tab.Page.GetByText("Phone them: +44 20 7946 0001");
        await Expect(warning).ToHaveCountAsync(0);

        var minuteAgo = site.Now.AddMinutes(-1);
        await site.Store.WriteAsync(db =>
            db.Set<Delivery>().ExecuteUpdateAsync(set => set.SetProperty(d => d.CreatedAt, minuteAgo))
        );

        await Expect(warning).ToBeVisibleAsync();
        await tab.ScreenshotAsync("phone-them");
    }
}
