using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications.Channels;

public sealed class PostfixTests
{
    [SkippableFact]
    public async Task An_alert_that_the_relay_refused_goes_out_once_the_relay_is_mended()
    {
        using var postfix = new Postfix();
        await postfix.Start(relays: false);
        await using var ladr = await TestLadr.StartAsync(StoreKind.Sqlite, postfix.Settings);
        var wanted = new Subscription { Address = Timeline.Desk };
        Timeline.AssertDone(await ladr.Get<SubscriptionActions>().SaveAsync(ladr.As(Cast.Rcc), shared: true, wanted));
        Task<Delivery> AlertAsync() =>
            ladr.Store.ReadAsync(db => db.Set<Delivery>().SingleAsync(d => d.Address == Timeline.Desk));

        await ladr.SendAsync(ladr.Report());
        await Wait.Until(async () => (await AlertAsync()).Attempts > 0);
        var refused = await AlertAsync();
        Assert.Equal(DeliveryState.Pending, refused.State);
        Assert.Contains("554 5.7.1", refused.Detail, StringComparison.Ordinal);

        await postfix.Start(relays: true);
        ladr.Clock.Advance(TimeSpan.FromSeconds(30));

        await Wait.Until(async () => (await AlertAsync()).State == DeliveryState.Delivered);
        Assert.Single(postfix.Held(), mail => mail.Contains("Subject: LADR DISTRESS", StringComparison.Ordinal));
    }

    [SkippableFact]
    public async Task An_unknown_mailbox_is_final_and_an_unknown_sender_is_not()
    {
        using var postfix = new Postfix();
        await postfix.Start(relays: true, "smtpd_reject_unlisted_sender = yes");
        using var channel = Channel(postfix, "ladr@ladr.example");
        using var stranger = Channel(postfix, "ladr@relay.example");

        Assert.Equal(Outcome.Delivered, await channel.Send(Envelopes.To(Postfix.Mailbox), default));
        Assert.Equal(OutcomeKind.WrongAddress, (await channel.Send(Envelopes.To("gone@relay.example"), default)).Kind);
        Assert.Equal(OutcomeKind.WrongSetUp, (await stranger.Send(Envelopes.To(Postfix.Mailbox), default)).Kind);
    }

    [SkippableFact]
    public async Task A_warm_connection_is_renewed_before_its_probes_count_as_errors()
    {
        using var postfix = new Postfix();
        await postfix.Start(relays: true, "smtpd_junk_command_limit = 10\nsmtpd_hard_error_limit = 1");
        using var channel = Channel(postfix, "ladr@ladr.example");

        for (var i = 0; i < 30; i++)
        {
            Assert.Null(await channel.KeepWarm([], default));
        }

        await Wait.Until(() => postfix.Log.Contains(" rset=", StringComparison.Ordinal));
        Assert.DoesNotContain("too many errors", postfix.Log, StringComparison.Ordinal);
    }

    private static EmailChannel Channel(Postfix postfix, string from)
    {
        var settings = new MailSettings
        {
            Host = "127.0.0.1",
            Port = postfix.Port,
            Security = "none",
            From = from,
        };
        return ChannelClients.Email(settings, TimeProvider.System);
    }
}
