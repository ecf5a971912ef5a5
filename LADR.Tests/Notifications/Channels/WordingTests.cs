using System.Text;
using System.Text.Json;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using MimeKit;

namespace LADR.Tests.Notifications.Channels;

public sealed class WordingTests
{
    private static readonly MailboxAddress Sender = new("LADR", "ladr@ladr.example");
    private static readonly AftnSettings Aftn = new() { Originator = "EUECLADR" };

    [Fact]
    public void The_subject_alone_tells_which_aircraft_and_where() =>
        Assert.Equal(
            "LADR DISTRESS: MXA123 XA-BJH at N54°12.3' W021°40.8' in EGGX",
            new Wording(Envelopes.To("")).Subject
        );

    [Fact]
    public void A_system_beacon_is_labelled_and_is_a_distress_all_the_same()
    {
        const string system = "ADF7FFF0BBD40F0F0F18540";
        var facts = Envelopes.Facts with { Aircraft = new() { Beacons = [system, "9934039823D000000000000"] } };
        var words = new Wording(Envelopes.To("", new(Reason.NewEvent, Envelopes.Now) { Event = facts }));

        Assert.Equal("DISTRESS", words.Headline);
        Assert.Contains(("Cospas-Sarsat system beacon", system), words.Facts());
    }

    [Fact]
    public void An_aircraft_with_only_a_beacon_and_no_fix_is_named_and_not_placed()
    {
        var facts = Envelopes.Facts with
        {
            Aircraft = new() { Beacons = ["2DD25787B3BFDFF"] },
            Point = null,
            Firs = [],
            NearbyFirs = [],
            Status = "cancelled",
        };
        var words = new Wording(Envelopes.To("", new(Reason.NewEvent, Envelopes.Now) { Event = facts }));

        Assert.Equal("LADR DISTRESS, ALREADY CANCELLED: MXA 2DD25787B3BFDFF (no position fix)", words.Subject);
        Assert.DoesNotContain(words.Facts(), fact => fact.Label == "Decimal");
    }

    [Fact]
    public void An_sms_has_the_aircraft_the_position_the_time_and_the_link() =>
        Assert.Equal(
            $"LADR DISTRESS MXA123 XA-BJH N54 12.3 W021 40.8 05Jan 0313Z in EGGX op MXA https://ladr.example/events/{Envelopes.Facts.Id}",
            SmsText.Write(Envelopes.To(""))
        );

    [Fact]
    public void Every_sms_is_one_gsm_segment_that_keeps_its_marking_and_position() =>
        Assert.All(Envelopes.ManyHostile().Select(SmsText.Write), text =>
        {
            Assert.Matches(@"^EXERCISE [ -Z_a-z]{1,151}\z", text);
            Assert.Contains("N54 12.3 W021 40.8", text, StringComparison.Ordinal);
        });

    [Fact]
    public void Nothing_that_was_sent_can_break_the_frame_of_an_aftn_message() =>
        Assert.All(Envelopes.ManyHostile(), envelope =>
        {
            var message = AftnMessage.Write(envelope with { Address = "EGGXZOZX" }, Aftn, 1, Envelopes.Now);
            var text = message[(message.IndexOf('\u0002') + 1)..^4];

            Assert.StartsWith("EXERCISE LADR ", text, StringComparison.Ordinal);
            Assert.InRange(text.Length, 1, 1800);
            Assert.All(text.Split("\r\n"), line => Assert.Matches(@"^[A-Z0-9 ?:().,'=/+-]{0,69}\z", line));
            Assert.DoesNotMatch(@"ZCZC|NNNN|\+:\+:|,,,,", text);
            Assert.Contains("POSITION: N54 12.3 W021 40.8", text, StringComparison.Ordinal);
        });

    [Fact]
    public void Nothing_that_was_sent_becomes_a_header_or_markup_in_an_email() =>
        Assert.All(Envelopes.ManyHostile(), envelope =>
        {
            using var wire = new MemoryStream();
            EmailMessage.Write(envelope, Sender).WriteTo(wire);
            wire.Position = 0;
            var mail = MimeMessage.Load(wire);

            Assert.Empty(mail.Bcc);
            Assert.Matches(@"^EXERCISE LADR \P{C}*\z", mail.Subject);
            Assert.StartsWith("EXERCISE", mail.TextBody, StringComparison.Ordinal);
            Assert.DoesNotContain("<script", mail.HtmlBody, StringComparison.Ordinal);
        });

    [Fact]
    public void A_test_says_so_first_in_production_too()
    {
        var test = Envelopes.To("ops@rcc.example", new(Reason.Test, Envelopes.Now));

        Assert.Equal("TEST LADR test message", EmailMessage.Write(test, Sender).Subject);
        Assert.StartsWith("TEST ", SmsText.Write(test), StringComparison.Ordinal);
        Assert.Contains("\u0002TEST ", AftnMessage.Write(test, Aftn, 1, Envelopes.Now), StringComparison.Ordinal);
        Assert.StartsWith("""{"marking":"TEST",""", Encoding.UTF8.GetString(WebhookMessage.Write(test)));
    }

    [Fact]
    public void A_stored_notice_reads_back_the_same()
    {
        var notice = Envelopes.To("").Notice;
        var read = Notice.FromJson(notice.ToJson());

        Assert.Equal(JsonSerializer.Serialize(notice), JsonSerializer.Serialize(read));
        Assert.Equal(Envelopes.Facts.Point, read.Event!.Point);
    }

    [Theory]
    [InlineData(ChannelKind.Email, " Ops@RCC.example ", "ops@rcc.example")]
    [InlineData(ChannelKind.Email, "a@rcc.example, b@rcc.example", null)]
    [InlineData(ChannelKind.Email, "a@rcc.example\r\nBcc: b@rcc.example", null)]
    [InlineData(ChannelKind.Email, "ops", null)]
    [InlineData(ChannelKind.Sms, "+44 (0)7700 900-123", "+447700900123")]
    [InlineData(ChannelKind.Sms, "0044 7700 900123", "+447700900123")]
    [InlineData(ChannelKind.Sms, "07700 900123", null)]
    [InlineData(ChannelKind.Aftn, "eggxzozx", "EGGXZOZX")]
    [InlineData(ChannelKind.Aftn, "EGGXZOZ", null)]
    [InlineData(ChannelKind.Webhook, "HTTPS://RCC.example:443/Hook", "https://rcc.example/Hook")]
    [InlineData(ChannelKind.Webhook, "http://rcc.example/hook", null)]
    [InlineData(ChannelKind.Webhook, "https://user:secret@rcc.example/", null)]
    [InlineData(ChannelKind.Amqp, "ladr.another", null)]
    public void An_address_has_one_spelling_or_is_refused(ChannelKind channel, string typed, string? stored) =>
        Assert.Equal(stored, Addresses.Normalise(channel, typed));
}
