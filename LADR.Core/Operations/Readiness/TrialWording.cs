using System.Text;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using MimeKit;

namespace LADR.Core.Operations.Readiness;

/// <summary>Writes a delivery out as its channel would, with no way of sending it.</summary>
internal static class TrialWording
{
    private const string Mailbox = "self-test@ladr.invalid";
    private const string AftnAddress = "ZZZZZZZZ";

    private static readonly Uri Console = new("https://ladr.invalid");

    public static string AddressOn(ChannelKind channel) =>
        channel switch
        {
            ChannelKind.Email => Mailbox,
            ChannelKind.Aftn => AftnAddress,
            _ => "self-test",
        };

    public static bool Names(Delivery delivery, string aircraft) =>
        Of(delivery)
            .Contains(
                delivery.Channel == ChannelKind.Voice ? CallScript.Spell(aircraft) : aircraft,
                StringComparison.Ordinal
            );

    private static string Of(Delivery delivery)
    {
        var envelope = EnvelopeOf(delivery);
        var now = delivery.CreatedAt;
        return delivery.Channel switch
        {
            ChannelKind.Email => Email(delivery),
            ChannelKind.Amqp => Amqp(envelope, now),
            ChannelKind.Sms => SmsText.Write(envelope),
            ChannelKind.Voice => CallScript.Write(envelope, Console.AbsoluteUri),
            ChannelKind.Aftn => AftnMessage.Write(envelope, new AftnSettings { Originator = AftnAddress }, 1, now),
            ChannelKind.Webhook => Encoding.UTF8.GetString(WebhookMessage.Write(envelope)),
            _ => throw new ArgumentOutOfRangeException(nameof(delivery)),
        };
    }

    private static Envelope EnvelopeOf(Delivery delivery) =>
        new(delivery.Id, delivery.Address, Notice.FromJson(delivery.Content!), Console);

    private static string Email(Delivery delivery)
    {
        using var message = EmailMessage.Write(EnvelopeOf(delivery), MailboxAddress.Parse(Mailbox));
        message.Prepare(EncodingConstraint.SevenBit);
        message.WriteTo(Stream.Null);
        return message.Subject ?? "";
    }

    private static string Amqp(Envelope envelope, DateTime now)
    {
        using var message = AmqpMessage.Write(envelope, now);
        message.Encode();
        return message.Properties.Subject;
    }
}
