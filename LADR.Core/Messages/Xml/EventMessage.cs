namespace LADR.Core.Messages.Xml;

/// <summary>The LADR Event Message: one position, for a user's system or another LADR.</summary>
internal static class EventMessage
{
    public static byte[] Write(PositionReport report, Guid messageId, DateTime receivedAt, DateTime now) =>
        MessageWriter.Document(MessageSchemas.EventRoot, withFlight: true, xml =>
        {
            FlightElement.Write(xml, report, MessageForm.EventMessage, () => Measures(xml, report));
            xml.Within("ladr:eventInformation", () =>
            {
                xml.Value(
                    "ladr:adtActivationMethod",
                    report.Cancellation ? ReportDraft.CancellationMethod : report.Activation
                );
                xml.Value("ladr:contributorCode/fb:identifier", report.Contributor);
                xml.Value("ladr:dataSource", report.DataSource);
            });
            xml.Time("ladr:receiptTime", receivedAt);
            xml.Time("ladr:timestamp", now);
            xml.Value("ladr:type", "LADR_EVENT_MESSAGE");
            xml.Id("ladr:uniqueMessageIdentifier", messageId);
        });

    // The schema demands an altitude's source and a heading's north. Where those are unknown, so is the value.
    private static void Measures(MessageWriter xml, PositionReport report)
    {
        if (report is { AltitudeFt: not null, AltitudeSource: not null })
        {
            xml.Within("ladr:altitude", () =>
            {
                xml.Measure("ladr:altitude", report.AltitudeFt, ("uom", "FT"));
                xml.Value("ladr:altitudeSource", report.AltitudeSource);
            });
        }

        xml.Measure("ladr:groundSpeed", report.GroundSpeedKt, ("uom", "KT"));
        if (FlightElement.North(report) is { } north)
        {
            xml.Measure("ladr:heading", report.HeadingDeg, ("uom", "DEG"), ("zeroBearingType", north));
        }

        xml.Measure("ladr:horizontalAccuracy", report.AccuracyM, ("uom", "M"));
    }
}
