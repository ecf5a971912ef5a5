using System.Globalization;
using System.Text.RegularExpressions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>The text of a message from the switch, on one line, and which of LADR's transmissions it rejects.</summary>
internal sealed partial record AftnReply(string Text)
{
    private const int LongestText = 1800;

    /// <summary>The switch's own channel check, or an addressee's receipt for an SS message.</summary>
    public bool IsRoutine => Routine().IsMatch(Text);

    public bool IsRejection => Rejection().IsMatch(Text);

    /// <summary>Reads either framing. What the end of the line cut short is left out.</summary>
    public static List<AftnReply> ReadAll(string received) =>
        [
            .. Frame()
                .Matches(received)
                .Select(frame => Wording.OneLine(Preamble().Replace(frame.Groups["body"].Value, ""), LongestText))
                .Where(text => text != "")
                .Select(text => new AftnReply(text)),
        ];

    /// <param name="recent">A circuit's transmissions, oldest first.</param>
    public List<AftnTransmission> Rejected(IReadOnlyList<AftnTransmission> recent, AftnSettings settings)
    {
        if (!IsRejection)
        {
            return [];
        }

        // A number comes round again each day, and after 999.
        var byNumber = Numbers(settings.Circuit)
            .Select(number => recent.LastOrDefault(sent => sent.Number == number))
            .OfType<AftnTransmission>();

        // Several messages may share a filing time. A reply about an address quotes it.
        var isAboutAddress = Text.StartsWith("SVC ADS ", StringComparison.Ordinal);
        var words = Text.Split(' ');
        var byOrigin = recent.Where(sent =>
            NamesOrigin(sent, settings) && (!isAboutAddress || words.Contains(sent.Addressee))
        );
        return [.. byNumber.Union(byOrigin)];
    }

    private static int Parse(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?:ZCZC|\x01)(?<body>[^\x01\x03]*?)(?:NNNN|\x03)")]
    private static partial Regex Frame();

    // The heading; then the address and origin lines, which a channel check lacks.
    [GeneratedRegex(@"\A[^\r\n]*[\r\n]+(?:(?:SS|DD|FF|GG|KK) [A-Z \r\n]+[0-9]{6} [A-Z]{8}[^\r\n]*)?")]
    private static partial Regex Preamble();

    [GeneratedRegex(@"\A(?:CH(?: LR \w+)?|R [0-9]{6} [A-Z]{8})\z")]
    private static partial Regex Routine();

    [GeneratedRegex(@"\ASVC (?:QTA|ADS) ")]
    private static partial Regex Rejection();

    [GeneratedRegex(@"\b(?<circuit>[A-Z]{3})(?<first>[0-9]{3,4})(?:-(?:[A-Z]{3})?(?<last>[0-9]{3,4}))?\b")]
    private static partial Regex Identification();

    private bool NamesOrigin(AftnTransmission sent, AftnSettings settings) =>
        Text.Contains(AftnMessage.Origin(settings, sent.SentAt), StringComparison.Ordinal);

    /// <summary>Those of LDA007, or of LDA007-009.</summary>
    private IEnumerable<int> Numbers(string circuit)
    {
        foreach (var named in Identification().Matches(Text).Where(match => match.Groups["circuit"].Value == circuit))
        {
            var first = Parse(named.Groups["first"]) % AftnSeries.Numbers;
            var last = named.Groups["last"].Success ? Parse(named.Groups["last"]) % AftnSeries.Numbers : first;
            var further = (last - first + AftnSeries.Numbers) % AftnSeries.Numbers;
            for (var i = 0; i <= further; i++)
            {
                yield return (first + i) % AftnSeries.Numbers;
            }
        }
    }
}
