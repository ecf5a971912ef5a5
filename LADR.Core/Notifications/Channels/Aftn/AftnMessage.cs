using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>A notice as a framed AFTN message.</summary>
internal static partial class AftnMessage
{
    public const int MaxText = 1800;

    private const int LineLength = 69;
    private const int LongestName = 60;
    private const string Accented = "ÀÁÂÃÄÅĂĄÇĆČĎÈÉÊËĘĚĞÌÍÎÏİÑŃŇÒÓÔÕÖŐŘŚŞŠȘŤȚÙÚÛÜŮŰÝŹŻŽØŁ";
    private const string Unaccented = "AAAAAAAACCCDEEEEEEGIIIIINNNOOOOOORSSSSTTUUUUUUYZZZOL";
    private const string PriorityAlarm = "\a\a\a\a\a";

    public static string Write(Envelope envelope, AftnSettings settings, int sequence, DateTime now)
    {
        var priority = Priority(envelope, settings);
        var alarm = priority == "SS" ? PriorityAlarm : "";
        var preamble = $"{priority} {envelope.Address}\r\n{Origin(settings, now)}{alarm}\r\n";
        var text = Text(envelope, settings);
        return settings.Format == "ia5"
            ? $"{Heading(settings, sequence)}{preamble}\u0002{text}\r\n\v\u0003"
            : $"{Heading(settings, sequence)}{preamble}{text}\r\n\n\n\n\n\n\n\nNNNN";
    }

    public static string ChannelCheck(AftnSettings settings, int sequence) =>
        Heading(settings, sequence) + (settings.Format == "ia5" ? "\u0002CH\r\n\u0003" : "CH\r\nNNNN");

    /// <summary>The filing time and originator, by which other stations refer to a message.</summary>
    public static string Origin(AftnSettings settings, DateTime filedAt) =>
        string.Create(CultureInfo.InvariantCulture, $"{filedAt:ddHHmm} {settings.Originator}");

    /// <summary>A paragraph in the network's alphabet and line length.</summary>
    public static IEnumerable<string> Lines(string paragraph) => Wrap(Clean(paragraph));

    private static string Heading(AftnSettings settings, int sequence)
    {
        var identification = string.Create(CultureInfo.InvariantCulture, $"{settings.Circuit}{sequence:000}");
        return settings.Format == "ia5" ? $"\u0001{identification}\r\n" : $"ZCZC {identification}     \r\n";
    }

    // SS rings bells along its whole route. It and DD are for real aircraft only.
    private static string Priority(Envelope envelope, AftnSettings settings)
    {
        var isReal = envelope is { Marking: null, Notice.Event.TestBeacon: false };
        return settings.Priority is "SS" or "DD" && !isReal ? "FF" : settings.Priority;
    }

    /// <summary>YYY, YXY and ZZZ stand for whoever has no designator, so the text must open with the name.</summary>
    private static List<string> Names(Envelope envelope, AftnSettings settings)
    {
        static bool NeedsName(string? indicator) =>
            indicator is { Length: 8 } && indicator[4..7] is "YYY" or "YXY" or "ZZZ";

        List<string> names = [];
        if (NeedsName(envelope.Address) && envelope.Organisation is { } name)
        {
            names.Add(WithoutAccents(Wording.OneLine(name, LongestName).ToUpperInvariant()));
        }

        if (NeedsName(settings.Originator))
        {
            names.Add("FROM LADR");
        }

        return names.Count == 0 ? [] : [.. names, "STOP"];
    }

    // The program runs without ICU, so it cannot ask for a letter's decomposition.
    private static string WithoutAccents(string capitals) =>
        string.Concat(capitals.Select(c => Accented.Contains(c) ? Unaccented[Accented.IndexOf(c)] : c));

    // No link: the network has only capitals, and a mangled address would mislead.
    private static string Text(Envelope envelope, AftnSettings settings)
    {
        var words = new Wording(envelope);
        var facts = envelope.Notice.Event;
        string?[] paragraphs =
        [
            Wording.Join(words.Opening, facts is null ? null : words.Aircraft),
            words.Explanation,
            facts is null ? null : $"EVENT: {facts.Id}",
            $"REF: {envelope.Id}",
        ];
        IEnumerable<string?> body = envelope.Notice.Summons?.Text is { } report
            ? [words.Marking, .. report.ReplaceLineEndings("\n").Split('\n')]
            :
            [
                .. paragraphs[..2],
                .. words.Facts(plain: true).Select(fact => $"{fact.Label}: {fact.Value}"),
                .. paragraphs[2..],
            ];
        var lines = Names(envelope, settings).Concat(body).OfType<string>().SelectMany(Lines);
        var text = string.Join("\r\n", lines);
        return text.Length <= MaxText ? text : text[..text.LastIndexOf('\r', MaxText)];
    }

    // A registration such as NNNN would otherwise end the message where it stands.
    private static string Clean(string text) =>
        BeforeEndOfSignal()
            .Replace(Unprintable().Replace(WithoutSigns(text).Transliterate().ToUpperInvariant(), "?"), " ");

    /// <summary><c>N52°58'</c> becomes <c>N52 58'</c>, and <c>270°</c> becomes <c>270 deg</c>.</summary>
    private static string WithoutSigns(string text) =>
        InAPosition()
            .Replace(text, " ")
            .Replace("°", " deg")
            .Replace("NM²", "sq NM")
            .Replace(';', ',')
            .Replace("%", " per cent");

    private static IEnumerable<string> Wrap(string paragraph)
    {
        var line = new StringBuilder();
        foreach (var word in paragraph.Split(' ').SelectMany(word => word.Chunk(LineLength)))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > LineLength)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        yield return line.ToString();
    }

    [GeneratedRegex("°(?=[0-9])")]
    private static partial Regex InAPosition();

    [GeneratedRegex("[^A-Z0-9 ?:().,'=/+-]")]
    private static partial Regex Unprintable();

    [GeneratedRegex(@"(?<=ZCZ)(?=C)|(?<=NNN)(?=N)|(?<=\+:\+)(?=:)|(?<=,,,)(?=,)")]
    private static partial Regex BeforeEndOfSignal();
}
