using System.Text;
using System.Text.Json;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using LADR.Tests.Notifications.Channels;

namespace LADR.Tests.Rescue;

public sealed class RescueChannelTests
{
    private static readonly AftnSettings Aftn = new() { Originator = "EGGXLADR" };

    [Fact]
    public void Every_channel_says_what_changed_and_a_text_message_keeps_the_position()
    {
        var open = new RescueFacts(EmergencyPhase.Distress, new string('W', 200), null) { PersonsOnBoard = 187 };
        var facts = Envelopes.Facts with { Rescue = open };
        var change = new Notice(Reason.Coordination, Envelopes.Now) { Event = facts };
        Notice[] notices =
        [
            change with
            {
                Cause = Cause.PhaseChanged,
            },
            change with
            {
                Cause = Cause.CoordinatorChanged,
            },
            change with
            {
                Cause = Cause.ReopenedByHand,
            },
            change with
            {
                Cause = Cause.Closed,
                Event = facts with { Rescue = open with { Closure = ClosureOutcome.Located } },
            },
            .. Enum.GetValues<SummonsKind>()
                .Except([SummonsKind.HoldLifted])
                .Select(kind => change with { Summons = new(kind, "Example RCC") }),
        ];

        foreach (var notice in notices)
        {
            var envelope = Envelopes.To("EGGXZQZX", Notice.FromJson(notice.ToJson())) with { Marking = "EXERCISE" };
            var headline = Headlines.Of(notice);
            var webhook = JsonElement.Parse(Encoding.UTF8.GetString(WebhookMessage.Write(envelope)));
            var amqp = AmqpMessage.Write(envelope, Envelopes.Now).ApplicationProperties;
            var aftn = AftnMessage.Write(envelope, Aftn, 1, Envelopes.Now).Replace("\r\n", " ");

            Assert.All([headline, "N54 12.3 W021 40.8"], part => Assert.Contains(part, SmsText.Write(envelope)));
            Assert.All([headline, "DETRESFA", "PERSONS ON BOARD: 187"], part => Assert.Contains(part, aftn));
            Assert.Equal("coordination", webhook.GetProperty("type").GetString());
            Assert.Equal("distress", webhook.GetProperty("data").GetProperty("phase").GetString());
            Assert.Equal(("coordination", "distress"), (amqp["reason"], amqp["phase"]));
        }

        Assert.Distinct(notices.Select(Headlines.Of));
    }

    [Theory]
    [InlineData("JRCC Reykjavík", "JRCC Reykjavik")]
    [InlineData("Bodø Łódź İzmir", "Bodo Lodz Izmir")]
    [InlineData("Þórshöfn Straße", "Thorshofn Strasse")]
    [InlineData("Sa\u0303o Paulo", "Sao Paulo")]
    public void A_network_without_accents_still_spells_the_centre(string name, string spelt)
    {
        var facts = Envelopes.Facts with { Rescue = new RescueFacts(null, name, null) };
        var notice = new Notice(Reason.Coordination, Envelopes.Now) { Event = facts, Cause = Cause.CoordinatorChanged };
        var envelope = Envelopes.To("EGGXZQZX", notice);

        Assert.Contains(spelt, SmsText.Write(envelope));
        Assert.Contains(spelt.ToUpperInvariant(), AftnMessage.Write(envelope, Aftn, 1, Envelopes.Now));
    }
}
