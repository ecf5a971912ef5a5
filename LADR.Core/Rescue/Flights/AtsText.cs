using System.Text.RegularExpressions;

namespace LADR.Core.Rescue.Flights;

/// <summary>
/// The first ATS message in some pasted text: in upper case, without its envelope or brackets. Line breaks are kept,
/// since one may stand for a space or lie inside a word.
/// </summary>
internal sealed partial record AtsText(string Type, string Body, bool IsCutShort, bool BreaksWords)
{
    private const int MaxLater = 20;
    private const string OtherTypes = "CHG|DLA|DEP|CNL|ARR|CPL|EST|CDN|ACP|RCF|RQP|RQS|APL|ACH";

    /// <summary>Field 19, where it was written after the closing bracket.</summary>
    public string? Trailer { get; private init; }

    /// <summary>There are words after it that belong to no message.</summary>
    public bool HasTextAfter { get; private init; }

    /// <summary>The messages that follow it.</summary>
    public IReadOnlyList<AtsText> Later { get; private init; } = [];

    /// <summary>The types of the messages before it, and of those past the limit after it.</summary>
    public IReadOnlyList<string> Skipped { get; private init; } = [];

    /// <summary>Null if there is no FPL, SPL or ALR.</summary>
    public static AtsText? Find(string pasted)
    {
        var text = Clean(pasted);
        var bracketed = BracketedStart().Match(text);
        var start = bracketed.Success ? bracketed : BareStart().Match(text);
        if (!start.Success)
        {
            return null;
        }

        var first = At(text, start, out var next);
        List<AtsText> later = [];
        while (next is not null)
        {
            later.Add(At(text, next, out next));
        }

        var before = AnyStart().Matches(text[..start.Index]).Select(TypeOf);
        return first with
        {
            Later = [.. later.Take(MaxLater)],
            Skipped = [.. before.Concat(later.Skip(MaxLater).Select(message => message.Type)).Distinct()],
        };
    }

    /// <summary>An endurance or a number of persons, which no other text looks like.</summary>
    [GeneratedRegex(@"(?<=^|[\s:(-])(E ?/ ?[0-9]{2}:?[0-9]{2}|P ?/ ?([0-9]|TBN))")]
    public static partial Regex SureField19();

    /// <summary>Without any spaces or line breaks, for a field whose shape is fixed.</summary>
    public static string Squeeze(string text) => string.Concat(text.Where(c => c is not (' ' or '\n')));

    /// <summary>Part of the body as one line.</summary>
    public string Unwrap(string part) =>
        string.Join(' ', part.Replace("\n", BreaksWords ? "" : " ").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static string TypeOf(Match start) => Squeeze(start.Groups["type"].Value);

    private static AtsText At(string text, Match start, out Match? next)
    {
        var from = start.Index + start.Length;
        var plan = BracketedStart().Match(text, from);
        var close = ClosingBracket(text.AsSpan()[from..(plan.Success ? plan.Index : text.Length)]);

        // Within its brackets, "(DEP - LATE)" is a remark.
        var another = AnyStart().Match(text, from + close + 1);
        next =
            plan.Success && (!another.Success || plan.Index < another.Index) ? plan
            : another.Success ? another
            : null;
        var room = text[from..(next?.Index ?? text.Length)];
        var body = close < 0 ? EndOfEnvelope().Split(room)[0] : room[..close];
        var after =
            close < 0 ? [] : EndOfEnvelope().Split(room[(close + 1)..])[0].Split('\n', StringSplitOptions.TrimEntries);
        var items = after
            .SkipWhile(line => !TrailerStart().IsMatch(line) && !SureField19().IsMatch(line))
            .TakeWhile(line => Item().IsMatch(line))
            .ToList();
        var trailer = string.Join(' ', items).TrimEnd(')');
        var lineStart = text.LastIndexOf('\n', start.Index) + 1;
        var isCutShort = start.Value.StartsWith('(') && close < 0;
        return new AtsText(TypeOf(start), body, isCutShort, IsWrappedAtAColumn(text[lineStart..(from + body.Length)]))
        {
            Trailer = Item().Match(trailer) is { Success: true } item ? trailer[item.Index..] : null,
            HasTextAfter = after.Except(items).Any(line => line.Any(char.IsLetterOrDigit)),
        };
    }

    private static string Clean(string pasted)
    {
        var lines = LineBreak().Replace(pasted.ToUpperInvariant(), "\n");
        return Blank().Replace(Dash().Replace(Invisible().Replace(lines, ""), "-"), " ");
    }

    /// <summary>Remarks may hold brackets of their own. Gives -1 if the message is never closed.</summary>
    private static int ClosingBracket(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '(')
            {
                depth++;
            }
            else if (text[i] == ')' && --depth < 0)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Lines broken between words differ in length. Those broken at a column, inside words too, do not.</summary>
    private static bool IsWrappedAtAColumn(string message)
    {
        var lines = message.Split('\n');
        var wrapped = lines.Zip(lines.Skip(1)).Where(pair => !pair.Second.StartsWith('-')).ToList();
        return wrapped.Count >= 2 && wrapped.TrueForAll(pair => pair.First.Length == wrapped[0].First.Length);
    }

    // With the marks that a mail program puts before quoted lines.
    [GeneratedRegex(@"(^|[\r\n\u0085\u2028]+)(>+ ?)+|[\r\n\u0085\u2028]+")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"\p{Cf}")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[\p{Pd}\u2212]")]
    private static partial Regex Dash();

    [GeneratedRegex(@"[\p{Cc}\p{Z}-[\n]]")]
    private static partial Regex Blank();

    // The type may be followed by the numbers that computers give their messages.
    [GeneratedRegex(@"\(\s{0,9}(?<type>F\n?P\n?L|S\n?P\n?L|A\n?L\n?R)[A-Z0-9/\s]{0,30}-")]
    private static partial Regex BracketedStart();

    [GeneratedRegex(@"\b(?<type>FPL|SPL|ALR)\s{0,9}-")]
    private static partial Regex BareStart();

    [GeneratedRegex(
        $@"\(\s{{0,9}}(?<type>{OtherTypes})[A-Z0-9/\s]{{0,30}}-|(?<=^|\n)(?<type>FPL|SPL|ALR|{OtherTypes})-"
    )]
    private static partial Regex AnyStart();

    [GeneratedRegex(@"^[-( ]{0,9}(?!N/A\b|A/C\b|C/[SO]\b)[EPRSJDANC] ?/")]
    private static partial Regex TrailerStart();

    [GeneratedRegex(@"(?<=^|[ :(-])[EPRSJDANC] ?/")]
    private static partial Regex Item();

    [GeneratedRegex(@"\sNNNN")]
    private static partial Regex EndOfEnvelope();
}
