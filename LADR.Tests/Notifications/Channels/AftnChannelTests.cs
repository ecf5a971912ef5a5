using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Sending;
using LADR.Core.Operations.SelfTesting;

namespace LADR.Tests.Notifications.Channels;

public sealed class AftnChannelTests
{
    private const string Centre = "EGGXZOZX";
    private const string Check = "aftn-channel-check";
    private static readonly AftnSettings Distress = new() { Originator = "EUECLADR", Priority = "SS" };

    [Fact]
    public async Task Each_message_is_one_whole_file_in_the_spool_numbered_afresh_each_day()
    {
        using var folder = new TempFolder();
        var spool = folder.File("spool");
        await using var ladr = await TestLadr.StartAsync(
            settings: new() { ["Ladr:Aftn:Originator"] = "EUECLADR", ["Ladr:Aftn:SpoolFolder"] = spool }
        );
        Envelope[] sent = [Envelopes.To(Centre), Envelopes.To("BIRDZQZX"), Envelopes.To(Centre)];

        // A folder that is absent may be a share that is not mounted: making it would hide the messages.
        Assert.Equal(OutcomeKind.WrongSetUp, (await SendAsync(ladr, sent[0])).Kind);
        Directory.CreateDirectory(spool);
        Assert.Equal(Outcome.Delivered, await SendAsync(ladr, sent[0]));
        await ladr.RestartAsync();
        ladr.Clock.SetUtcNow(TestLadr.Start.Date.AddDays(1).AddSeconds(-1));
        await SendAsync(ladr, sent[1]);
        ladr.Clock.Advance(TimeSpan.FromSeconds(1));
        await SendAsync(ladr, sent[2]);
        await ladr.RunAsync(Check);

        var files = sent.Select(envelope => File.ReadAllText(Path.Combine(spool, $"{envelope.Id}.aftn"))).ToList();
        Assert.Equal(3, Directory.GetFiles(spool).Length);
        Assert.Equal(["LDA001", "LDA002", "LDA001"], files.Select(file => file[1..7]));
        Assert.StartsWith(
            "\u0001LDA001\r\nFF EGGXZOZX\r\n051000 EUECLADR\r\n\u0002LADR DISTRESS MXA123 XA-BJH\r\n",
            files[0],
            StringComparison.Ordinal
        );
        Assert.EndsWith(
            $"REF: {sent[0].Id.ToString().ToUpperInvariant()}\r\n\v\u0003",
            files[0],
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_gateway_on_tcp_gets_the_message_once_it_is_up(bool keepsLineOpen)
    {
        using var gateway = new AftnSwitch { Format = "ita2", KeepsLineOpen = keepsLineOpen };
        await using var ladr = await TestLadr.StartAsync(settings: gateway.Settings);
        Assert.Equal(OutcomeKind.Retry, (await SendAsync(ladr)).Kind);
        gateway.Start();

        Assert.Equal(keepsLineOpen ? OutcomeKind.Unconfirmed : OutcomeKind.Delivered, (await SendAsync(ladr)).Kind);

        await Wait.Until(() => gateway.Accepted.Count > 0);
        Assert.Matches(
            @"(?s)^ZCZC LDA001 {5}\r\nFF EGGXZOZX\r\n051000 EUECLADR\r\nLADR DISTRESS .*\r\n{8}NNNN\z",
            Assert.Single(gateway.Accepted)
        );
    }

    [Fact]
    public async Task A_gateway_that_unexpectedly_keeps_the_line_is_not_taken_for_one_that_has_read_the_message()
    {
        using var gateway = new AftnSwitch { KeepsLineOpen = true }.Start();
        await using var ladr = await TestLadr.StartAsync(
            settings: new(gateway.Settings) { ["Ladr:Aftn:KeepsLineOpen"] = "false" }
        );

        var outcome = await SendAsync(ladr);

        Assert.Equal(OutcomeKind.WrongSetUp, outcome.Kind);
        Assert.Contains("Aftn:KeepsLineOpen", outcome.Detail, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Two_nodes_keep_one_series_over_a_restart_and_send_one_channel_check()
    {
        using var gateway = new AftnSwitch().Start();
        await using var one = await TestLadr.StartAsync(StoreKind.Postgres, gateway.Settings);
        await using var other = await TestLadr.StartAsync(settings: one.Settings);
        Task<Outcome[]> SendFromBoth() =>
            Task.WhenAll(Enumerable.Range(0, 20).Select(i => SendAsync(i % 2 == 0 ? one : other)));

        await SendFromBoth();
        await one.RestartAsync();
        await Task.WhenAll(SendFromBoth(), one.RunAsync(Check), other.RunAsync(Check));

        Assert.Empty(gateway.Said);
        Assert.Equal(Enumerable.Range(1, 41).Select(n => $"LDA{n:000}"), gateway.Accepted.Select(m => m[1..7]));
        Assert.Single(gateway.Accepted, message =>
            message.EndsWith("\r\n\u0002CH\r\n\u0003", StringComparison.Ordinal)
        );
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, "ita2")]
    [InlineData(StoreKind.Postgres, "ia5")]
    public async Task A_message_that_the_switch_missed_goes_again_and_does_not_become_the_last_word(
        StoreKind store,
        string format
    )
    {
        using var gateway = new AftnSwitch { Format = format, Loses = 1 }.Start();
        await using var t = await StartAsync(gateway, store);

        await t.FlyAsync(-77);
        await t.Ladr.SendAsync(t.Ladr.Report().After(1).At(37.5, -77) with { Cancellation = true });
        await UntilAsync(t, () => gateway.Accepted.Count >= 3);

        Assert.Equal(["SVC QTA MIS LDA001"], gateway.Said);
        Assert.Equal(
            [true, false, true],
            gateway.Accepted.Select(m => m.Contains("DISTRESS CANCELLED", StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_channel_check_brings_out_a_lost_last_message()
    {
        using var gateway = new AftnSwitch { Loses = 1 }.Start();
        await using var t = await StartAsync(gateway);
        await t.FlyAsync(-77);
        await t.PassAsync(20);

        await t.Ladr.RunAsync(Check);

        await UntilAsync(t, () => gateway.Accepted.Count >= 2);
        Assert.Matches("(?s)^.LDA003.*LADR DISTRESS", gateway.Accepted[1]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_unknown_addressee_ends_as_failed_and_alone_even_when_the_switch_says_so_later(bool atOnce)
    {
        using var gateway = new AftnSwitch { UnknownAddressee = atOnce ? Centre : null }.Start();
        await using var t = await StartAsync(gateway);
        await t.SubscribeAsync(new() { Channel = ChannelKind.Aftn, Address = "BIRDZQZX" });
        await t.FlyAsync(-77);
        await t.PassAsync(20);

        if (!atOnce)
        {
            gateway.Say($"SVC ADS 051000 EUECLADR\r\nFF {Centre}\r\nUNKNOWN {Centre}");
            await t.Ladr.RunAsync(Check);
        }

        var report = await t.Mail.WaitFor(Cast.Email(Cast.Admin), "AFTN to rcc has failed");
        Assert.Contains($"UNKNOWN {Centre}", report.Text, StringComparison.Ordinal);
        Assert.Equal(
            [DeliveryState.Delivered, DeliveryState.Failed],
            (await t.OutboxAsync()).OrderBy(d => d.Address).Select(d => d.State)
        );
    }

    [Fact]
    public async Task A_self_test_sends_nothing_and_swallows_no_rejection()
    {
        using var gateway = new AftnSwitch().Start();
        await using var t = await StartAsync(gateway);
        await t.FlyAsync(-77);
        await t.ToldAsync();
        gateway.Say($"SVC ADS 051000 EUECLADR\r\nFF {Centre}\r\nUNKNOWN {Centre}");

        Assert.True((await t.Ladr.Get<SelfTest>().RunAsync(hasCaughtUp: true, default)).HasPassed);

        Assert.Single(gateway.Accepted);
        await UntilAsync(t, () => t.Mail.Received.Any(mail => mail.Subject.Contains("AFTN to rcc has failed")));
    }

    [Fact]
    public async Task A_failed_check_and_a_message_that_names_no_transmission_go_to_the_administrator()
    {
        using var gateway = new AftnSwitch { Expected = 7 };
        await using var t = await StartAsync(gateway);
        await t.Ladr.RunAsync(Check);
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), "channel check failed");
        gateway.Start().Say("R 050930 EUECLADR");

        await t.Ladr.RunAsync(Check);

        var passedOn = await t.Mail.WaitFor(Cast.Email(Cast.Admin), "has come by AFTN");
        Assert.Contains("SVC LR LDA001 EXP LDA007", passedOn.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("R 050930", passedOn.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SVC QTA MIS LDA998", "998", "Retry")]
    [InlineData("SVC QTA MIS LDA999-001", "999 0 1", "Retry")]
    [InlineData("SVC QTA MIS LDA0998-LDA0999 LDA001", "998 999 1", "Retry")]
    [InlineData("SVC QTA MIS XYZ998", "", "Retry")]
    [InlineData("SVC QTA RPT 050315 EUECLADR", "999", "Retry")]
    [InlineData("SVC QTA OGN LDA001 CORRUPT", "1", "Retry")]
    [InlineData("SVC ADS LDA001\r\nFF EGGXZOZ\r\nCHECK EGGXZOZ", "1", "Retry")]
    [InlineData("SVC QTA OGN LDA001 INCORRECT", "1", "WrongSetUp")]
    [InlineData("SVC QTA MSR LDA000", "0", "WrongSetUp")]
    [InlineData("SVC ADS LDA001\r\nFF EGGXZOZX\r\nUNKNOWN EGGXZOZX", "1", "WrongAddress")]
    [InlineData("SVC ADS 050315 EUECLADR\r\nFF BIRDZQZX\r\nUNKNOWN BIRDZQZX", "", "WrongAddress")]
    [InlineData("SVC MIS CH 1220 LR LDA001", "", "Retry")]
    public void A_service_message_rejects_only_what_it_names(string text, string numbers, string kind)
    {
        var recent = Enumerable
            .Range(0, 4)
            .Select(i => new AftnTransmission
            {
                Circuit = "LDA",
                Number = (998 + i) % 1000,
                SentAt = Envelopes.Now.AddMinutes(i),
                Addressee = Centre,
            });
        var received =
            $"ZCZC ALA001\r\nCH\r\nNNNN\0\0ZCZC ALA002 050320\r\r\nFF EUECLADR\r\r\n050320 EUECYFYX\r\r\n{text}\r\n\nNNNNZCZC AL";

        var reply = Assert.Single(AftnReply.ReadAll(received), one => !one.IsRoutine);

        Assert.Equal(numbers, string.Join(' ', reply.Rejected([.. recent], Distress).Select(sent => sent.Number)));
        Assert.Equal(kind, $"{AftnChannel.Explain(reply.Text).Kind}");
    }

    [Fact]
    public void Only_a_real_distress_goes_as_ss_and_that_rings_five_bells()
    {
        var real = Envelopes.To(Centre);
        Envelope[] others =
        [
            real with
            {
                Marking = "EXERCISE",
            },
            Envelopes.To(Centre, new(Reason.Test, Envelopes.Now)),
            Envelopes.To(Centre, real.Notice with { Event = Envelopes.Facts with { TestBeacon = true } }),
        ];

        Assert.Contains("\r\nSS EGGXZOZX\r\n050314 EUECLADR\a\a\a\a\a\r\n", Write(real), StringComparison.Ordinal);
        Assert.All(others, other =>
            Assert.Contains("\r\nFF EGGXZOZX\r\n050314 EUECLADR\r\n", Write(other), StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("BIRKYYYX", "EUECLADR", "JRCC REYKJAVIK\r\nSTOP\r\n")]
    [InlineData("BIRKYXYX", "EUECZZZX", "JRCC REYKJAVIK\r\nFROM LADR\r\nSTOP\r\n")]
    [InlineData("YYYYYCYX", "EUECLADR", "")]
    public void An_indicator_without_a_designator_of_its_own_is_named_first(
        string address,
        string originator,
        string opening
    )
    {
        var envelope = Envelopes.To(address) with { Organisation = "JRCC Reykjavík" };

        var message = AftnMessage.Write(envelope, Distress with { Originator = originator }, 1, Envelopes.Now);

        Assert.Contains($"\u0002{opening}LADR DISTRESS", message, StringComparison.Ordinal);
    }

    private static string Write(Envelope envelope) => AftnMessage.Write(envelope, Distress, 1, Envelopes.Now);

    private static Task<Outcome> SendAsync(TestLadr from, Envelope? envelope = null) =>
        from.Get<AftnChannel>().Send(envelope ?? Envelopes.To(Centre), default);

    private static async Task<Timeline> StartAsync(AftnSwitch gateway, StoreKind store = StoreKind.Sqlite)
    {
        var t = await Timeline.StartAsync(store, gateway.Settings);
        await t.SubscribeAsync(
            new()
            {
                Channel = ChannelKind.Aftn,
                Address = Centre,
                Reasons = [Reason.Cancelled],
            }
        );
        return t;
    }

    /// <summary>Moves the clock to each retry as it is set.</summary>
    private static Task UntilAsync(Timeline t, Func<bool> isDone) =>
        Wait.Until(async () =>
        {
            await t.Ladr.Get<AftnRejections>().RunAsync(default);
            if ((await t.OutboxAsync()).Exists(d => d.State == DeliveryState.Pending && d.TriedAt == t.Ladr.Now))
            {
                t.Ladr.Clock.Advance(TimeSpan.FromSeconds(2));
            }

            t.Ladr.Get<Dispatcher>().WakeUp.Set();
            return isDone();
        });
}
