using System.Text;
using Amqp;
using Amqp.Framing;
using LADR.Core.Messages.Xml;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Broker;

/// <summary>A notice as a durable message whose body is one of the official XML messages.</summary>
internal static class AmqpMessage
{
    public static Message Write(Envelope envelope, DateTime now)
    {
        var words = new Wording(envelope);
        var notice = envelope.Notice;
        var eventId = notice.Position?.EventId ?? notice.Event?.Id ?? envelope.Id;
        var body = notice.Position is { } position
            ? EventMessage.Write(position.Report, envelope.Id, position.ReceivedAt, now)
            : NotificationMessage.Write(eventId, notice.IssuedAt, now);
        var properties = new ApplicationProperties();
        (string Name, string? Value)[] described =
        [
            ("marking", words.Marking),
            ("reason", Wording.Name(notice.Reason)),
            ("cause", notice.Cause is { } cause ? ApiNames.Of(cause) : null),
            ("caution", notice.Event is null ? null : words.ShortCaution?.Trim('(', ')')),
            ("event-id", eventId.ToString()),
            ("fir", notice.Fir),
            ("phase", notice.Event?.Rescue?.Phase is { } phase ? ApiNames.Of(phase) : null),
            ("coordinator", notice.Event?.Rescue?.Coordinator),
            ("closure", notice.Event?.Rescue?.Closure is { } outcome ? ApiNames.Of(outcome) : null),
            ("summons", notice.Summons is { } summons ? ApiNames.Of(summons.Kind) : null),
            ("stood-down", notice.Event is { } facts ? (facts.StoodDown ? "true" : "false") : null),
            ("explanation", notice.Event is null ? null : words.Explanation),
            ("url", words.Link),
        ];
        foreach (var (name, value) in described.Where(property => property.Value is not null))
        {
            properties[name] = value;
        }

        return new Message
        {
            Header = new Header { Durable = true },
            Properties = new Properties
            {
                MessageId = envelope.Id.ToString(),
                ContentType = "application/xml",
                Subject = words.Subject,
            },
            ApplicationProperties = properties,
            BodySection = new Data { Binary = words.Marking is { } marking ? Marked(body, marking) : body },
        };
    }

    // The schemas have no place for a marking, so it opens the document as a comment.
    private static byte[] Marked(byte[] xml, string marking)
    {
        var start = xml.AsSpan().StartsWith("<?xml"u8) ? xml.AsSpan().IndexOf("?>"u8) + 2 : 0;
        return [.. xml[..start], .. Encoding.UTF8.GetBytes($"\n<!-- {marking} -->"), .. xml[start..]];
    }
}
