using System.Net.Http.Headers;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Sending;
using Microsoft.EntityFrameworkCore;
using SmtpServer.Protocol;

namespace LADR.Tests.Notifications;

public sealed class OutboxTests
{
    private static readonly string Administrator = Cast.Email(Cast.Admin);

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task What_is_owed_while_the_mail_server_is_down_arrives_in_order_when_it_is_back(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Reasons = [Reason.FirTransit, Reason.Cancelled] });
        await t.Mail.Stop();
        await t.Ladr.SendAsync(t.Ladr.Report().At(37.5, -75.01));
        await t.Ladr.SendAsync(t.Ladr.Report().After(1).At(37.5, -74.99));
        await t.Ladr.SendAsync(t.Ladr.Report().After(2).At(37.5, -74.99) with { Cancellation = true });
        await AttemptsAsync(t, Retries.AttemptsBeforeAlert);
        Assert.Equal([Retries.AttemptsBeforeAlert, 0, 0], (await t.OutboxAsync()).Select(d => d.Attempts));

        await t.Mail.Start();
        await Wait.Until(() => Hurry(t, t.Mail.To(Administrator).Count > 0 && t.Mail.To(Timeline.Desk).Count > 0));

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY", "DISTRESS CANCELLED"], await t.ToldAsync());
        Assert.Equal("LADR: Email is not getting through", Assert.Single(t.Mail.To(Administrator)).Subject);
    }

    [Fact]
    public async Task One_refused_recipient_of_three_fails_alone_and_the_administrator_is_told()
    {
        await using var t = await Timeline.StartAsync();
        t.Mail.Answer = (to, _) => Task.FromResult(to == "b@rcc.example" ? MailServer.NoSuchMailbox : null);
        foreach (var name in "abc")
        {
            await t.SubscribeAsync(new() { Address = $"{name}@rcc.example" });
        }

        await t.FlyAsync(-77);

        Assert.Contains(
            "550",
            (await t.Mail.WaitFor(Administrator, "Email to rcc has failed")).Text,
            StringComparison.Ordinal
        );
        await t.PassAsync(1);
        Assert.Equal(
            [DeliveryState.Delivered, DeliveryState.Failed, DeliveryState.Delivered],
            (await t.OutboxAsync()).OrderBy(d => d.Address).Select(d => d.State)
        );
    }

    [Fact]
    public async Task Recipients_that_hang_delay_no_other()
    {
        await using var t = await Timeline.StartAsync();
        var release = new TaskCompletionSource<SmtpResponse?>();
        t.Mail.Answer = (to, ct) =>
            to == Timeline.Desk ? Task.FromResult<SmtpResponse?>(null) : release.Task.WaitAsync(ct);
        for (var i = 0; i < 9; i++)
        {
            await t.SubscribeAsync(new() { Address = $"slow{i}@rcc.example" });
        }

        await t.SubscribeAsync();
        await t.Ladr.SendAsync(t.Ladr.Report());
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });

        await t.Mail.WaitFor(Timeline.Desk, "A00001");
        Assert.All((await t.OutboxAsync()).Where(d => d.Address != Timeline.Desk), d => Assert.Equal(0, d.Attempts));
        release.SetResult(null);
        await t.PassAsync(0);
        Assert.Equal(20, t.Mail.Received.Count);
    }

    [Fact]
    public async Task After_a_day_of_failures_it_ends_visibly_failed()
    {
        await using var t = await Timeline.StartAsync();
        t.Mail.Answer = (to, _) =>
            Task.FromResult<SmtpResponse?>(to == Timeline.Desk ? new(SmtpReplyCode.Aborted, "later") : null);
        await t.SubscribeAsync();
        await t.Ladr.SendAsync(t.Ladr.Report());
        await AttemptsAsync(t, 1);

        t.Ladr.Clock.Advance(Retries.KeepTryingFor);

        await t.Mail.WaitFor(Administrator, "has failed");
        Assert.Equal(DeliveryState.Failed, Assert.Single(await t.OutboxAsync()).State);
    }

    [Fact]
    public async Task What_waits_for_an_owner_who_is_then_suspended_is_not_sent()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(shared: false);
        await t.Mail.Stop();
        await t.Ladr.SendAsync(t.Ladr.Report());
        await AttemptsAsync(t, 1);
        var user = t.Ladr.As(Cast.Rcc).Id;

        await t.Ladr.Store.WriteAsync(async db => (await db.Users.SingleAsync(u => u.Id == user)).IsSuspended = true);
        await t.Mail.Start();
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Empty(await t.ToldAsync());
        Assert.Equal(DeliveryState.Withdrawn, Assert.Single(await t.OutboxAsync()).State);
    }

    [Fact]
    public async Task A_channel_that_is_not_set_up_is_never_recorded_as_delivered()
    {
        await using var t = await Timeline.StartAsync(settings: []);
        t.Ladr.Settings.Clear();
        await t.Ladr.RestartAsync();
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Channel = ChannelKind.Sms, Address = "+447700900123" });
        await t.SubscribeAsync(new() { Channel = ChannelKind.Aftn, Address = "EGGXZOZX" });
        await t.SubscribeAsync(new() { Channel = ChannelKind.Amqp });

        await t.FlyAsync(-77);
        await t.PassAsync(0);

        Assert.Equal(Enumerable.Repeat(DeliveryState.NotSetUp, 4), (await t.OutboxAsync()).Select(d => d.State));
        Assert.Single(Directory.GetFiles(Path.Combine(t.Ladr.DataDirectory, "mail"), "*.eml"));
    }

    [SkippableFact]
    public async Task Two_nodes_and_a_receiver_that_fails_and_recovers_make_one_delivery_each()
    {
        await using var t = await Timeline.StartAsync(StoreKind.Postgres);
        await using var other = await TestLadr.StartAsync(settings: t.Ladr.Settings);
        await t.SubscribeAsync();
        await t.Mail.Stop();
        await Task.WhenAll(
            Enumerable
                .Range(0, 120)
                .Select(i =>
                    (i % 2 == 0 ? t.Ladr : other).SendAsync(
                        t.Ladr.Report().After(i % 2) with
                        {
                            Address = $"A{(i / 2) + 1:00000}",
                        }
                    )
                )
        );
        await Wait.Until(async () => (await t.OutboxAsync()).All(d => d.DueAt < TestLadr.Start + DeliveryLeases.Lease));

        await t.Mail.Start();
        t.Ladr.Clock.Advance(DeliveryLeases.Lease);
        other.Clock.Advance(DeliveryLeases.Lease);
        other.Get<Dispatcher>().WakeUp.Set();

        Assert.Equal(Enumerable.Repeat("DISTRESS", 60), await t.ToldAsync());
        Assert.Equal(60, t.Mail.To(Timeline.Desk).DistinctBy(mail => mail.Subject).Count());
    }

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task Killed_between_commit_and_send_it_sends_after_the_restart_under_the_same_id(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        await t.Ladr.StopAsync();
        var sending = new TaskCompletionSource();
        t.Mail.Answer = (_, ct) =>
        {
            sending.TrySetResult();
            return new TaskCompletionSource<SmtpResponse?>().Task.WaitAsync(ct);
        };
        using var server = new LadrProcess(t.Ladr.DataDirectory, t.Ladr.Settings);
        await server.StartAsync();
        using var client = new HttpClient();
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", t.Ladr.Keys[Cast.Mcc]);
        using var body = new ByteArrayContent(new Report(DateTime.UtcNow).ToBytes());
        (await client.PostAsync($"{server.Url}/api/v1/messages", body)).EnsureSuccessStatusCode();
        await sending.Task.WaitAsync(Wait.Limit);

        server.Kill();
        t.Mail.Answer = null;
        t.Ladr.Clock.SetUtcNow(DateTime.UtcNow + (store == StoreKind.Postgres ? DeliveryLeases.Lease : TimeSpan.Zero));
        await t.Ladr.RestartAsync();

        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Single(await t.OutboxAsync());
        Assert.Equal([t.Mail.Received[0].Message.MessageId, t.Mail.Received[0].Message.MessageId], t.Mail.OfferedIds);
    }

    [Fact]
    public async Task A_letter_goes_only_if_its_transaction_commits_and_its_text_is_not_kept()
    {
        await using var t = await Timeline.StartAsync();
        var mail = t.Ladr.Get<PlainMail>();
        await Assert.ThrowsAsync<InvalidOperationException>(() =>
            t.Ladr.Store.WriteAsync(db =>
            {
                mail.Queue(db, "never@rcc.example", new("Invitation", "Join."));
                throw new InvalidOperationException();
            })
        );

        await mail.SendAsync(Timeline.Desk, new("Invitation", "Join.", "/join?token=secret"));

        await t.PassAsync(0);
        Assert.Contains(
            "https://ladr.example/join?token=secret",
            Assert.Single(t.Mail.Received).Text,
            StringComparison.Ordinal
        );
        Assert.Null((await t.Ladr.Store.ReadAsync(db => db.Set<Delivery>().SingleAsync())).Content);
    }

    [Fact]
    public async Task The_administrator_hears_of_one_topic_once_in_a_quarter_of_an_hour_across_restarts()
    {
        await using var t = await Timeline.StartAsync();
        Task Tell() => t.Ladr.Get<PlainMail>().TellAdministratorAsync("scanner", new("The scanner is down", "Look."));
        await Tell();
        await Tell();
        await t.PassAsync(14);
        await t.Ladr.RestartAsync();
        await Tell();
        await t.PassAsync(16);
        Assert.Single(t.Mail.Received);

        await Tell();

        await t.PassAsync(0);
        Assert.Equal(2, t.Mail.To(Administrator).Count);
    }

    /// <summary>Moves the clock to each retry of the first delivery, until it has been tried this often.</summary>
    internal static Task AttemptsAsync(Timeline t, int count) =>
        Wait.Until(async () =>
        {
            var first = (await t.OutboxAsync())[0];
            if (first.Attempts < count && first.TriedAt == t.Ladr.Now)
            {
                t.Ladr.Clock.SetUtcNow(first.DueAt);
            }

            t.Ladr.Get<Dispatcher>().WakeUp.Set();
            return first.Attempts >= count;
        });

    private static bool Hurry(Timeline t, bool done)
    {
        t.Ladr.Clock.Advance(TimeSpan.FromSeconds(1));
        t.Ladr.Get<Dispatcher>().WakeUp.Set();
        return done;
    }
}
