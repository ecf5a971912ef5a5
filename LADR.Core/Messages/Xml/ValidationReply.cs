namespace LADR.Core.Messages.Xml;

/// <summary>The Distress Event Upload Validation Message. It has no place for problems, so they are comments.</summary>
internal static class ValidationReply
{
    public static byte[] Write(
        Guid receiptId,
        string? messageId,
        DateTime receivedAt,
        DateTime validatedAt,
        bool valid,
        IReadOnlyList<MessageProblem> errors,
        IReadOnlyList<MessageProblem> warnings
    ) => MessageWriter.Document(MessageSchemas.UploadRoot, withFlight: false, xml =>
        {
            var lines = errors.Select(e => e.Describe("error")).Concat(warnings.Select(w => w.Describe("warning")));
            foreach (var line in lines)
            {
                xml.Comment($" {SafeText.Line(line, 600)} ");
            }

            xml.Within("ladr:metadata", () =>
            {
                xml.Id("ladr:identifier", receiptId);
                xml.Time("ladr:timestamp", validatedAt);
                xml.Time("ladr:receiptTime", receivedAt);
                xml.Value("ladr:type", "DISTRESS_EVENT_UPLOAD_VALIDATION_MESSAGE");
                xml.Value("ladr:validationStatus", valid ? "VALID" : "NOT_VALID");
                xml.Id("ladr:referencedMessageIdentifier", Version4(messageId) ?? receiptId);
                xml.Time("ladr:tunv", validatedAt);
                xml.Time("ladr:tval", validatedAt);
            });
        });

    private static Guid? Version4(string? text) =>
        Guid.TryParse(text, out var id) && id is { Version: 4, Variant: >= 8 and <= 11 } ? id : null;
}
