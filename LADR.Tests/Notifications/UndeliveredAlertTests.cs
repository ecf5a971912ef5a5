using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Reachability;
using Microsoft.EntityFrameworkCore;
using SmtpServer.Protocol;

namespace LADR.Tests.Notifications;

/// <summary>What LADR does about an alert that does not get through.</summary>
public sealed class UndeliveredAlertTests
{
    private const string OtherDesk = "east@rcc.example";
    private const string Chief = "chief@rcc.example";
    private const string Personal = "me@rcc.example";

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, "try later")]
    [InlineData(StoreKind.Postgres, "try later")]
    [InlineData(StoreKind.Sqlite, "wrong address")]
    [InlineData(StoreKind.Sqlite, "no channel")]
    public async Task After_a_minute_it_goes_once_to_the_other_shared_addresses_and_people_are_told_to_phone(
        StoreKind store,
        string failure
    )
    {
        await using var t = await Timeline.StartAsync(store);
        Refuse(
            t,
            Timeline.Desk,
            failure == "wrong address" ? MailServer.NoSuchMailbox : new(SmtpReplyCode.Aborted, "later")
        );
        await t.SubscribeAsync(
            failure == "no channel" ? new() { Channel = ChannelKind.Sms, Address = "+447700900123" } : null
        );
        await t.SubscribeAsync(new() { Address = OtherDesk, Firs = ["KZWY"] });
        await t.SubscribeAsync(new() { Address = Chief, EscalateAfterMinutes = 30 });
        await t.SubscribeAsync(new() { Address = Personal, Firs = ["KZWY"] }, shared: false);
        await t.SubscribeAsync(new() { Address = "ops@airline.example", Firs = ["KZWY"] }, Cast.Operator);
        await AlertAsync(t);

        await PassAsync(t, seconds: 59);
        Assert.Single(await AlertedAsync(t));
        Assert.False((await ReachAsync(t)).ShouldBePhoned);

        await PassAsync(t, seconds: 1);
        await PassAsync(t, seconds: 61);
        Assert.Equal([Chief, OtherDesk], (await AlertedAsync(t)).Skip(1).Order());
        Assert.Contains(
            "cannot reach another address",
            (await t.Mail.WaitFor(OtherDesk, "DISTRESS")).Text,
            StringComparison.Ordinal
        );
        Assert.True((await ReachAsync(t)).ShouldBePhoned);

        await AcknowledgeAsync(t);
        Assert.False((await ReachAsync(t)).ShouldBePhoned);
    }

    [Theory]
    [InlineData("acknowledged")]
    [InlineData("cancelled")]
    [InlineData("delivered after all")]
    public async Task It_is_not_passed_on_once_that_is_needless(string why)
    {
        await using var t = await Timeline.StartAsync();
        Refuse(t, Timeline.Desk, new(SmtpReplyCode.Aborted, "later"));
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = OtherDesk, Firs = ["KZWY"] });
        await AlertAsync(t);

        switch (why)
        {
            case "acknowledged":
                await AcknowledgeAsync(t);
                break;
            case "cancelled":
                await t.Ladr.SendAsync(t.Ladr.Report().After(1).At(37.5, -79) with { Cancellation = true });
                break;
            default:
                t.Mail.Answer = null;
                await PassAsync(t, seconds: 5);
                await t.ToldAsync();
                break;
        }

        await PassAsync(t, seconds: 61);
        Assert.Equal([Timeline.Desk], await AlertedAsync(t));
        Assert.False((await ReachAsync(t)).ShouldBePhoned);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task One_persons_dead_mailbox_counts_only_if_no_shared_address_has_the_alert(bool deskHasIt)
    {
        await using var t = await Timeline.StartAsync();
        Refuse(t, Personal, MailServer.NoSuchMailbox);
        await t.SubscribeAsync(new() { Address = Personal }, shared: false);
        await t.SubscribeAsync(new() { Firs = deskHasIt ? [] : ["KZWY"] });
        await t.SubscribeAsync(new() { Address = Chief, EscalateAfterMinutes = 30 });
        await AlertAsync(t);

        await t.PassAsync(1);

        Assert.Equal(deskHasIt ? [] : ["DISTRESS"], await t.ToldAsync(Chief));
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    [Fact]
    public async Task A_relay_that_refuses_ladr_is_reported_by_sms_at_the_first_refusal()
    {
        using var authority = new PrivateAuthority();
        await using var gateway = await WebReceiver.Started(authority.Server);
        await using var t = await Timeline.StartAsync(
            settings: new()
            {
                ["Ladr:Sms:Provider"] = "twilio",
                ["Ladr:Sms:Url"] = gateway.Url,
                ["Ladr:Sms:User"] = "AC0123",
                ["Ladr:Sms:Password"] = "token",
                ["Ladr:Sms:From"] = "+15005550006",
                ["Ladr:Sms:CaFile"] = authority.CaFile,
            }
        );
        t.Mail.Answer = (_, _) =>
            Task.FromResult<SmtpResponse?>(new(SmtpReplyCode.TransactionFailed, "5.7.1 relay access denied"));
        await t.SubscribeAsync();
        await t.SubscribeAsync(
            new()
            {
                Channel = ChannelKind.Sms,
                Address = "+447700900001",
                Firs = ["KZWY"],
            },
            Cast.Admin,
            shared: false
        );
        await t.SubscribeAsync(
            new()
            {
                Channel = ChannelKind.Sms,
                Address = "+447700900002",
                Firs = ["KZWY"],
            }
        );

        await AlertAsync(t);

        await Wait.Until(() => gateway.Received.Count > 0);
        var texts = await t.Ladr.Store.ReadAsync(db =>
            db.Set<Delivery>().Where(d => d.Channel == ChannelKind.Sms).ToListAsync()
        );
        Assert.Equal([("+447700900001", "Email is not getting through")], texts.Select(d => (d.Address, d.Summary)));
        var kept = Assert.Single(await t.OutboxAsync());
        Assert.Equal((DeliveryState.Pending, 1), (kept.State, kept.Attempts));
    }

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task What_waited_for_a_channel_goes_once_it_is_set_up_if_its_event_is_still_on_the_board(
        StoreKind store
    )
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        t.Mail.Settings.Keys.ToList().ForEach(key => t.Ladr.Settings.Remove(key));
        await t.Ladr.RestartAsync();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        await t.PassAsync(25 * 60);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00002" });
        await t.Ladr.SendAsync(t.Ladr.Report().After(1) with { Address = "A00002", Cancellation = true });
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00003" });
        await t.PassAsync(1);

        t.Mail.Settings.ToList().ForEach(setting => t.Ladr.Settings.Add(setting.Key, setting.Value));
        await t.Ladr.RestartAsync();

        await t.Mail.WaitFor(Timeline.Desk, "A00003");
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    private static void Refuse(Timeline t, string address, SmtpResponse answer) =>
        t.Mail.Answer = (to, _) => Task.FromResult(to == address ? answer : null);

    [Theory]
    [InlineData(1)]
    [InlineData(-3600)]
    public async Task Boards_share_who_was_told_for_under_a_second_whichever_way_the_clock_moves(int seconds)
    {
        await using var t = await Timeline.StartAsync();
        await AlertAsync(t);
        var id = (await t.Ladr.SingleEventAsync()).Id;
        async Task<ToldState> ShownAsync() =>
            (await t.Ladr.Get<EventRecipients>().RecentAsync(t.Ladr.As(Cast.Rcc), id))!
                .Single(told => told.Name == Cast.Rcc)
                .State;
        Assert.Equal(ToldState.NotSubscribed, await ShownAsync());

        await t.SubscribeAsync(new() { Address = OtherDesk, Firs = ["KZWY"] });
        Assert.Equal(ToldState.NotSubscribed, await ShownAsync());
        t.Ladr.Clock.AdjustTime(t.Ladr.Clock.GetUtcNow().AddSeconds(seconds));

        Assert.Equal(ToldState.FilteredOut, await ShownAsync());
    }

    [Fact]
    public async Task A_shared_reading_goes_to_no_other_event_no_later_state_and_nobody_who_may_not_see_it()
    {
        await using var t = await Timeline.StartAsync();
        await AlertAsync(t);
        var id = (await t.Ladr.SingleEventAsync()).Id;
        var reach = t.Ladr.Get<EventRecipients>();
        async Task<DateTime?> AcknowledgedAsync(Guid eventId) =>
            (await reach.RecentAsync(t.Ladr.As(Cast.Rcc), eventId))!
                .Single(told => told.Name == Cast.Rcc)
                .AcknowledgedAt;
        Assert.Null(await AcknowledgedAsync(id));

        await AcknowledgeAsync(t);
        await t.Ladr.SendAsync(t.Ladr.Report().At(1, 1) with { Address = "400001", Callsign = "OTHER1" });

        Assert.NotNull(await AcknowledgedAsync(id));
        Assert.Null(await reach.RecentAsync(t.Ladr.As(Cast.Mcc), id));
        Assert.Null(await AcknowledgedAsync((await t.Ladr.EventsAsync()).Single(e => e.Id != id).Id));
    }

    private static async Task AlertAsync(Timeline t)
    {
        await t.Ladr.SendAsync(t.Ladr.Report().At(37.5, -79));
        await Wait.Until(async () => (await t.OutboxAsync()).TrueForAll(d => d.Attempts > 0));
        await t.Ladr.Get<Reminders>().RunAsync(default);
    }

    private static Task PassAsync(Timeline t, int seconds)
    {
        t.Ladr.Clock.Advance(TimeSpan.FromSeconds(seconds));
        return t.Ladr.Get<Reminders>().RunAsync(default);
    }

    private static async Task AcknowledgeAsync(Timeline t) =>
        Timeline.AssertDone(
            await t.Ladr.Get<EventActions>().AcknowledgeAsync(t.Ladr.As(Cast.Rcc), (await t.Ladr.SingleEventAsync()).Id)
        );

    private static async Task<List<string>> AlertedAsync(Timeline t) =>
        [.. (await t.OutboxAsync()).Where(d => d.Reason == Reason.NewEvent).Select(d => d.Address)];

    private static async Task<ToldOrganisation> ReachAsync(Timeline t)
    {
        var all = await t
            .Ladr.Get<EventRecipients>()
            .OfAsync(t.Ladr.As(Cast.Operator), (await t.Ladr.SingleEventAsync()).Id);
        return all!.Single(told => told.Name == Cast.Rcc);
    }
}
