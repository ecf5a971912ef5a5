using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Readiness;
using LADR.Core.Operations.SelfTesting;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;
using SmtpServer.Protocol;

namespace LADR.Tests.Notifications;

/// <summary>A channel that passes nothing is never shown as working, and no address is blamed for it.</summary>
public sealed class FailingChannelTests
{
    private const string Phone = "+447700900123";

    [SkippableFact]
    public async Task A_relay_that_refuses_recipients_fails_every_verdict_before_any_alert_is_lost()
    {
        using var postfix = new Postfix();
        await postfix.Start(relays: false);
        await using var ladr = await TestLadr.StartAsync(settings: postfix.Settings);
        await SubscribeAsync(ladr, new Subscription { Address = Timeline.Desk });

        await AssertMailFailsAsync(ladr, "554 5.7.1");
        Assert.Empty(postfix.Held());

        await postfix.Start(relays: true);
        Assert.Empty(await FaultsAsync(ladr, "Mail"));
    }

    [SkippableFact]
    public async Task A_relay_that_takes_only_its_own_domain_fails_every_verdict()
    {
        using var postfix = new Postfix();
        await postfix.Start(relays: false);
        await using var ladr = await TestLadr.StartAsync(settings: postfix.Settings);
        await SubscribeAsync(ladr, new Subscription { Address = Timeline.Desk });
        await ladr.Get<SubscriptionActions>()
            .SaveAsync(ladr.As(Cast.Admin), shared: true, new() { Address = "ops@relay.example" })
            .DoneAsync();

        await AssertMailFailsAsync(ladr, "554 5.7.1");
    }

    [Fact]
    public async Task Neither_an_alarm_that_passes_nor_time_nor_a_delivery_in_the_future_clears_a_failure()
    {
        await using var t = await Timeline.StartAsync();
        var ladr = t.Ladr;
        await t.SubscribeAsync();
        var nextYear = ladr.Now.AddYears(1);
        var underWrongClock = new Delivery
        {
            Address = "other@rcc.example",
            Reason = Core.Notifications.Notices.Reason.Letter,
            State = DeliveryState.Delivered,
            DueAt = nextYear,
            TriedAt = nextYear,
        };
        await ladr.Store.WriteAsync(db => Task.FromResult(db.Add(underWrongClock)));
        t.Mail.Answer = (to, _) =>
            Task.FromResult<SmtpResponse?>(to == Timeline.Desk ? new((SmtpReplyCode)554, "5.7.1 Refused") : null);
        await ladr.SendAsync(ladr.Report());
        await TryAgainAsync(ladr, attempts: 3);

        await ladr.Get<PlainMail>().TellAdministratorAsync("trial", new("A trial alarm", "", "/"));
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), "A trial alarm");
        ladr.Clock.Advance(TimeSpan.FromHours(25));
        await Wait.Until(async () => (await AlertAsync(ladr)).State == DeliveryState.Failed);
        ladr.Clock.Advance(TimeSpan.FromDays(3));

        Assert.Contains(
            "5.7.1 Refused",
            await ladr.Get<ChannelHealth>().SendingProblemAsync(ChannelKind.Email, default)
        );
    }

    [Theory]
    [InlineData(554, "5.7.1 Message refused")]
    [InlineData(451, "4.3.0 Queue file write error")]
    public async Task A_relay_that_refuses_each_text_fails_every_verdict_until_a_message_passes(int code, string words)
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        t.Mail.Answer = (_, _) => Task.FromResult<SmtpResponse?>(new((SmtpReplyCode)code, words));
        await t.Ladr.SendAsync(t.Ladr.Report());
        await TryAgainAsync(t.Ladr, attempts: 3);

        await AssertMailFailsAsync(t.Ladr, words);

        t.Mail.Answer = null;
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await t.ToldAsync();
        Assert.Empty(await FaultsAsync(t.Ladr, "Mail"));
    }

    [Theory]
    [InlineData(452, "4.2.2 Mailbox full")]
    [InlineData(554, "5.7.1 Not to that domain")]
    public async Task One_address_that_is_refused_while_others_pass_is_not_the_channels_fault(int code, string words)
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.SubscribeAsync(new Subscription { Address = "other@rcc.example" });
        t.Mail.Answer = (to, _) =>
            Task.FromResult<SmtpResponse?>(to == Timeline.Desk ? new((SmtpReplyCode)code, words) : null);
        await t.Ladr.SendAsync(t.Ladr.Report());
        await TryAgainAsync(t.Ladr, attempts: 3);

        Assert.Empty(await FaultsAsync(t.Ladr, "Mail"));
        Assert.Contains(await FaultsAsync(t.Ladr, Cast.Rcc), text => text.Contains(words));
    }

    [SkippableTheory]
    [InlineData("https://ladr.example")]
    [InlineData("http://localhost:5080")]
    [InlineData("http://127.0.0.1:5080")]
    public async Task A_strict_relay_takes_the_greeting(string publicUrl)
    {
        using var postfix = new Postfix();
        await postfix.Start(
            relays: true,
            "smtpd_helo_restrictions = reject_invalid_helo_hostname, reject_non_fqdn_helo_hostname"
        );
        await using var ladr = await TestLadr.StartAsync(
            settings: new(postfix.Settings) { ["Ladr:PublicUrl"] = publicUrl }
        );
        await SubscribeAsync(ladr, new Subscription { Address = Timeline.Desk });

        await ladr.SendAsync(ladr.Report());

        await Wait.Until(async () => (await AlertAsync(ladr)).State == DeliveryState.Delivered);
        Assert.Contains(
            publicUrl.Contains("example") ? "from ladr.example " : "from [127.0.0.1] ",
            Assert.Single(postfix.Held())
        );
    }

    [SkippableTheory]
    [InlineData(@"/^desk@/", DeliveryState.Failed)]
    [InlineData(@"/./", DeliveryState.Pending)]
    public async Task Access_denied_means_a_wrong_address_only_while_other_mail_passes(
        string refused,
        DeliveryState state
    )
    {
        using var postfix = new Postfix();
        await postfix.Start(
            relays: true,
            $"smtpd_recipient_restrictions = check_recipient_access regexp:{{ {{ {refused} 550 5.4.1 Access denied }} }}"
        );
        await using var ladr = await TestLadr.StartAsync(settings: postfix.Settings);
        await SubscribeAsync(ladr, new Subscription { Address = Timeline.Desk });

        await ladr.SendAsync(ladr.Report());
        await Wait.Until(async () => (await AlertAsync(ladr)).Attempts > 0);

        Assert.Equal(state, (await AlertAsync(ladr)).State);
        Assert.Equal(state == DeliveryState.Pending, (await FaultsAsync(ladr, "Mail")).Count > 0);
    }

    [SkippableFact]
    public async Task An_sms_that_kannel_keeps_is_unconfirmed_brings_the_fallback_and_is_delivered_when_kannel_says_so()
    {
        using var gateway = new SmsGateway();
        await gateway.StartWithoutCentre();
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(
            new(mail.Settings)
            {
                ["Ladr:Sms:Provider"] = "kannel",
                ["Ladr:Sms:Url"] = gateway.Url,
                ["Ladr:Sms:User"] = "ladr",
                ["Ladr:Sms:Password"] = gateway.Password,
                ["Ladr:Sms:From"] = "LADR",
            },
            fakeClock: true
        );
        await SubscribeAsync(site, new Subscription { Channel = ChannelKind.Sms, Address = Phone });
        await SubscribeAsync(site, new Subscription { Address = Timeline.Desk, EscalateAfterMinutes = 60 });
        var id = await site.OpenAsync();
        await Wait.Until(async () => (await AlertAsync(site, Phone)).State == DeliveryState.Unconfirmed);

        Assert.Contains(await FaultsAsync(site, "SMS"), text => text.Contains("no link to its SMS centre"));
        site.Clock.Advance(TimeSpan.FromSeconds(61));
        await mail.WaitFor(Timeline.Desk, "DISTRESS");
        Assert.True(
            (await site.Get<EventRecipients>().OfAsync(site.As(Cast.Rcc), id))!
                .Single(one => one.Name == Cast.Rcc)
                .ShouldBePhoned
        );
        Assert.Equal(
            404,
            (int)
                (
                    await site.Client(null)
                        .GetAsync($"/sms/report?token={(await AlertAsync(site, Phone)).Id:N}&status=1")
                ).StatusCode
        );

        await gateway.StartCentre();
        await Wait.Until(async () => (await AlertAsync(site, Phone)).State == DeliveryState.Delivered);
        Assert.Empty(await FaultsAsync(site, "SMS"));
    }

    [Theory]
    [InlineData("delivered", DeliveryState.Delivered)]
    [InlineData("undelivered", DeliveryState.Failed)]
    [InlineData("failed", DeliveryState.Failed)]
    public async Task An_sms_that_twilio_took_ends_as_twilio_later_says(string status, DeliveryState state)
    {
        using var authority = new PrivateAuthority();
        await using var twilio = await WebReceiver.Started(authority.Server);
        twilio.Status = 201;
        twilio.Reply = """{"sid": "SM1", "status": "sent", "error_code": null}""";
        await using var ladr = await TestLadr.StartAsync(
            settings: new()
            {
                ["Ladr:Sms:Provider"] = "twilio",
                ["Ladr:Sms:Url"] = twilio.Url,
                ["Ladr:Sms:User"] = "AC1",
                ["Ladr:Sms:Password"] = "token",
                ["Ladr:Sms:From"] = "LADR",
                ["Ladr:Sms:CaFile"] = authority.CaFile,
            }
        );
        await SubscribeAsync(ladr, new Subscription { Channel = ChannelKind.Sms, Address = Phone });
        await ladr.SendAsync(ladr.Report());
        await Wait.Until(async () => (await AlertAsync(ladr, Phone)).State == DeliveryState.Unconfirmed);
        await ladr.RunAsync("ask-twilio-for-results");
        Assert.Equal(DeliveryState.Unconfirmed, (await AlertAsync(ladr, Phone)).State);

        twilio.Reply = $$"""{"sid": "SM1", "status": "{{status}}", "error_code": 30003}""";
        await ladr.RunAsync("ask-twilio-for-results");

        await Wait.Until(async () => (await AlertAsync(ladr, Phone)).State == state);
        Assert.Equal("/2010-04-01/Accounts/AC1/Messages/SM1.json", twilio.Received[^1].Path);
        Assert.Single(twilio.Received, request => request.Method == "POST");
    }

    private static Task SubscribeAsync(TestLadr ladr, Subscription wanted) =>
        ladr.Get<SubscriptionActions>().SaveAsync(ladr.As(Cast.Rcc), shared: true, wanted).DoneAsync();

    private static Task<Delivery> AlertAsync(TestLadr ladr, string to = Timeline.Desk) =>
        ladr.Store.ReadAsync(db => db.Set<Delivery>().SingleAsync(d => d.Address == to));

    private static async Task TryAgainAsync(TestLadr ladr, int attempts)
    {
        for (var made = 1; made <= attempts; made++)
        {
            await Wait.Until(async () => (await AlertAsync(ladr)).Attempts >= made);
            ladr.Clock.Advance(TimeSpan.FromSeconds(made < attempts ? 5 : 0));
        }
    }

    private static async Task<List<string>> FaultsAsync(TestLadr ladr, string subject) =>
        [
            .. (await ladr.Get<Checklist>().RunAsync(default))
                .All.Where(one => one.Subject == subject && one.Grade == Grade.Fault)
                .Select(one => one.Text),
        ];

    private static async Task AssertMailFailsAsync(TestLadr ladr, string cause)
    {
        Assert.Contains(
            cause,
            Assert.Single((await ladr.Get<SelfTest>().RunAsync(hasCaughtUp: false, default)).Faults).Text
        );
        Assert.Contains(cause, Assert.Single(await FaultsAsync(ladr, "Mail")));
        var survey = await ladr.Get<SubscriptionSurveyor>().SurveyAsync();
        var centre = ladr.As(Cast.Rcc).Organisation;
        Assert.Equal(ToldOf.Nothing, survey.VerdictOn(centre).Told);
        Assert.Null(Assert.Single(survey.Health[centre.Id]).Failure);
    }
}
