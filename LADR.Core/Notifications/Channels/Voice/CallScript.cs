using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels.Voice;

/// <summary>A notice as it is spoken, in Twilio's markup. Letters and figures are read one by one, as on the radio.</summary>
internal static partial class CallScript
{
    /// <summary>Twilio takes 4,000 characters, and all is said twice.</summary>
    private const int MaxSentences = 300;

    private static readonly string[] Letters = (
        "Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike "
        + "November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"
    ).Split(' ');

    private static readonly string[] Figures = "zero one two three four five six seven eight niner".Split(' ');

    /// <param name="keyUrl">Where a pressed key is reported.</param>
    public static string Write(Envelope envelope, string keyUrl)
    {
        var message = Message(envelope);
        var offer = envelope.Notice switch
        {
            { Event: not null, IsOutOfSight: false } => "Press 1 to acknowledge.",
            { Reason: Reason.Test } => "Press 1 to end the test.",
            _ => null,
        };
        XElement[] speech =
        [
            Say(Wording.Join(message, offer)),
            new("Pause", new XAttribute("length", 1)),
            Say(Wording.Join("I say again.", message, offer)),
        ];
        return Response(offer is null ? speech : AwaitKey(keyUrl, speech));
    }

    /// <summary>The last words of a call.</summary>
    public static string Closing(string words) => Response([Say(words)]);

    /// <summary>What is said once.</summary>
    public static string Message(Envelope envelope)
    {
        var words = new Wording(envelope);
        var opening = Wording.Join(
            "This is the aircraft distress repository.",
            words.Marking is { } marking ? $"This is only {(marking == "TEST" ? "a test" : "an exercise")}." : null
        );
        var headline = $"{char.ToUpperInvariant(words.Headline[0])}{words.Headline[1..].ToLowerInvariant()}.";
        if (envelope.Notice.Event is null)
        {
            return Wording.Join(
                opening,
                PhoneNumber().Replace(headline, number => Spell(number.Value)),
                Wording.OneLine(words.Explanation, MaxSentences)
            );
        }

        var names = string.Join(", also ", words.Aircraft.Split(' ').Take(2).Select(Spell));
        var time = Spell(words.PositionTime.ToString("HHmm", CultureInfo.InvariantCulture));
        var place = envelope.Notice.IsOutOfSight
            ? $"The aircraft {words.PlainPosition}."
            : Wording.Join(
                $"Position: {Position(words.PlainPosition)}, at {time} U T C.",
                words.ShortCaution is { } doubts ? $"Caution: {doubts.Trim('(', ')').Replace('-', ' ')}." : null
            );
        var from = envelope.Notice.Summons?.From is { } centre
            ? $"This comes from {Wording.OneLine(centre, 80)}."
            : null;
        return Wording.Join(opening, headline, from, $"Aircraft: {names}.", place, words.WhatToDo);
    }

    public static string Spell(string text) =>
        string.Join(
            ' ',
            text.ToUpperInvariant()
                .Where(char.IsAsciiLetterOrDigit)
                .Select(c => char.IsAsciiDigit(c) ? Figures[c - '0'] : Letters[c - 'A'])
        );

    private static XElement[] AwaitKey(string keyUrl, XElement[] speech) =>
        [
            new(
                "Gather",
                new XAttribute("numDigits", 1),
                new XAttribute("timeout", 10),
                new XAttribute("action", keyUrl),
                speech
            ),
            Say("You have not pressed 1. Goodbye."),
        ];

    private static string Position(string plain) =>
        Coordinate()
            .Replace(plain, part =>
            {
                var side = part.Groups[1].Value switch
                {
                    "N" => "north,",
                    "S" => "south,",
                    "E" => "east",
                    _ => "west",
                };
                return $"{Spell(part.Groups[2].Value)} degrees, {Spell(part.Groups[3].Value)} decimal {Spell(part.Groups[4].Value)} minutes {side}";
            })
            .Replace(" NM ", " nautical miles ", StringComparison.Ordinal);

    private static XElement Say(string words) =>
        new("Say", new XAttribute("language", "en-GB"), string.Concat(words.Where(System.Xml.XmlConvert.IsXmlChar)));

    private static string Response(XElement[] steps) =>
        new XElement("Response", steps).ToString(SaveOptions.DisableFormatting);

    [GeneratedRegex(@"\b([NSEW])(\d+) (\d+)\.(\d+)")]
    private static partial Regex Coordinate();

    [GeneratedRegex(@"\+?\d[\d ()-]{5,}")]
    private static partial Regex PhoneNumber();
}
