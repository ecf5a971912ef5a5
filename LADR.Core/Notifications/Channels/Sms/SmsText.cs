using System.Globalization;
using AnyAscii;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels.Sms;

/// <summary>A notice as one segment of 160 characters, all from the basic GSM alphabet.</summary>
internal static class SmsText
{
    public const int MaxLength = 160;

    // The signs that ASCII and the basic GSM alphabet share. Any other would cost two characters, or 90.
    private const string Signs = " !\"#%&'()*+,-./:;<=>?@_$";

    public static string Write(Envelope envelope)
    {
        var words = new Wording(envelope);
        string?[] parts = envelope.Notice.Event is { } facts
            ?
            [
                words.Opening,
                words.Aircraft,
                Wording.Join(words.PlainPosition, words.ShortCaution),
                envelope.Notice.IsOutOfSight
                    ? null
                    : words.PositionTime.ToString("ddMMM HHmm'Z'", CultureInfo.InvariantCulture),
                words.Author,
                words.ShortReason,
                words.Airspace,
                $"op {facts.Operator}",
                words.Link,
            ]
            : [$"{words.Opening}.", words.Explanation];

        // A part goes in whole or not at all: half a position or half a link would mislead.
        return parts
            .OfType<string>()
            .Select(part => part.Transliterate())
            .Select(part =>
                string.Concat(part.Select(c => char.IsAsciiLetterOrDigit(c) || Signs.Contains(c) ? c : '?'))
            )
            .Aggregate((text, part) => text.Length + 1 + part.Length <= MaxLength ? $"{text} {part}" : text);
    }
}
