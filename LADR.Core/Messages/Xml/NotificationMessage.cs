namespace LADR.Core.Messages.Xml;

/// <summary>The LADR Event Notification Message, which only names the event.</summary>
internal static class NotificationMessage
{
    public static byte[] Write(Guid eventId, DateTime issuedAt, DateTime now) =>
        MessageWriter.Document(MessageSchemas.EventRoot, withFlight: false, xml =>
        {
            xml.Time("ladr:timestamp", now);
            xml.Value("ladr:type", "LADR_EVENT_NOTIFICATION_MESSAGE");
            xml.Within("ladr:ladrEvent", () =>
            {
                xml.Id("ladr:identifier", eventId);
                xml.Time("ladr:eventIssuedTime", issuedAt);
            });
        });
}
