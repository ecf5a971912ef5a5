using LADR.Core.Messages.Damaged;
using LADR.Core.Messages.Json;
using LADR.Core.Messages.Xml;

namespace LADR.Core.Messages.Readers;

/// <summary>Reads a body in any of the three forms. Bad input gives errors and salvage, never an exception.</summary>
internal static class MessageReader
{
    public static Reading Read(ReadOnlyMemory<byte> body)
    {
        var draft = new ReportDraft();
        var tooLarge = body.Length > MessageLimits.BodyBytes;
        var text = BodyText.Decode(tooLarge ? body.Span[..MessageLimits.BodyBytes] : body.Span, out var undecodable);
        var start = text.AsSpan().TrimStart();
        draft.IsXml = start is ['<', ..];
        if (tooLarge)
        {
            draft.Error("too-large", $"The message is larger than the limit of {MessageLimits.BodyBytes / 1024} KiB.");
            return draft.Refused(legible: new ReportDraft());
        }

        if (undecodable is not null)
        {
            draft.Error(undecodable.Code, undecodable.Message, line: undecodable.Line);
        }

        if (draft.IsXml)
        {
            XmlMessage.Read(text, draft);
        }
        else if (start is ['{' or '[', ..] or ['/', '/' or '*', ..])
        {
            JsonMessage.Read(text, draft);
        }
        else if (start.IsEmpty)
        {
            draft.Error("empty", "The message is empty. Expected one XML or JSON message.");
        }
        else
        {
            draft.Error(
                "unknown-form",
                $"The message starts with {SafeText.Quote(start[..Math.Min(start.Length, 20)].ToString())}. "
                    + "Expected XML, which starts with '<', or JSON, which starts with '{'.",
                line: 1
            );
        }

        if (draft.ErrorCount > 0)
        {
            return draft.Refused(legible: DamagedMessage.Read(body.Span, text));
        }

        return draft.Accepted();
    }
}
