namespace LADR.Core.Messages.Xml;

/// <summary>The Distress Event Upload Message, as a contributor sends it.</summary>
internal static class UploadMessage
{
    // This form can cancel only by a code, so it takes the one in the default table.
    private const string CancellationCode = "100004";

    public static byte[] Write(PositionReport report, Guid messageId, DateTime now) =>
        MessageWriter.Document(MessageSchemas.UploadRoot, withFlight: true, xml =>
        {
            xml.Within("ladr:metadata", () =>
            {
                xml.Id("ladr:identifier", messageId);
                xml.Time("ladr:timestamp", now);
                xml.Value("ladr:type", "DISTRESS_EVENT_UPLOAD_MESSAGE");
            });
            xml.Within("ladr:distressEvent", () =>
            {
                var listed = IsListedDevice(report.DataSource);
                xml.Value("ladr:contributorCode", report.Contributor);
                xml.Value($"ladr:typeOfAdt/ladr:type/ladr:{(listed ? "type" : "other")}", report.DataSource);
                xml.Value("ladr:adtActivationMethod", ActivationCode(report));
                FlightElement.Write(xml, report, MessageForm.Upload, () => Measures(xml, report));
            });
        });

    /// <summary>The schema has a name for this data source. Any other goes under <c>other</c>.</summary>
    public static bool IsListedDevice(string? dataSource) => dataSource is "ELT_DT" or "GCP_01" or "GCP_02";

    private static string? ActivationCode(PositionReport report) =>
        report switch
        {
            { Cancellation: true } => CancellationCode,
            { Activation: { Length: 6 } code } when code.All(char.IsAsciiDigit) => code,
            _ => null,
        };

    private static void Measures(MessageWriter xml, PositionReport report)
    {
        var source = report.AltitudeSource == "BARO" ? "BAROMETRIC" : report.AltitudeSource;
        xml.Measure("ladr:altitude", report.AltitudeFt, ("uom", "FT"), ("altitudeSource", source));
        xml.Measure("ladr:horizontalAccuracy", report.AccuracyM, ("uom", "M"));
        xml.Measure("ladr:groundSpeed", report.GroundSpeedKt, ("uom", "KT"));
        xml.Measure(
            "ladr:heading",
            report.HeadingDeg,
            ("uom", "DEG"),
            ("zeroBearingType", FlightElement.North(report))
        );
    }
}
