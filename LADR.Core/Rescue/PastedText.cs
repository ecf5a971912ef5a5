using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Messages;

namespace LADR.Core.Rescue;

/// <param name="Identifier">The best of the event's identifiers that the text holds.</param>
internal sealed record PastedMatch(EventView Event, string Identifier);

/// <summary>Finds the events that some text is about, such as a SIT 185 message, without knowing its layout.</summary>
internal sealed partial class PastedText(EventQueries events)
{
    public const int Longest = 16 * 1024;

    private const int LongBeaconId = 23;
    private const int MaxMatches = 20;

    /// <summary>Whether this is more than one identifier, typed with or without spaces.</summary>
    public static bool IsMoreThanAnIdentifier(string text)
    {
        var letters = string.Concat(text.Where(char.IsLetterOrDigit));
        var isBeaconId = letters.Length <= LongBeaconId && letters.All(char.IsAsciiHexDigit);
        return letters.Length > Tags.IdentifierLength && !isBeaconId;
    }

    /// <summary>Every word, and run of words, that could identify an aircraft or its beacon.</summary>
    public static IReadOnlySet<string> IdentifiersIn(string text)
    {
        var upper = text.ToUpperInvariant();
        var found = new HashSet<string>();

        // The parts of a hyphenated word count too, since the fields of an ATS message are joined by hyphens.
        foreach (var parts in HyphenatedWord().Matches(upper).Select(word => Hyphen().Split(word.Value)))
        {
            found.UnionWith(parts.Concat(parts.Zip(parts.Skip(1), string.Concat)).Where(CouldIdentify));
        }

        foreach (var beacon in BeaconIdsIn(upper))
        {
            var decoded = BeaconId.Decode(beacon);
            found.UnionWith(new[] { decoded.Key, decoded.Address, decoded.Registration }.OfType<string>());
        }

        return found.Select(Tags.Normalise).ToHashSet();
    }

    /// <summary>The events that the viewer sees and the text names, newest receipt first.</summary>
    public async Task<IReadOnlyList<PastedMatch>> FindAsync(Viewer viewer, string text, CancellationToken ct = default)
    {
        var identifiers = IdentifiersIn(text.Length > Longest ? text[..Longest] : text);
        if (identifiers.Count == 0)
        {
            return [];
        }

        var search = new EventSearch { Aircraft = [.. identifiers], Limit = MaxMatches };
        return
        [
            .. from view in (await events.SearchAsync(viewer, search, ct)).Items
            let named = identifiers.Where(id =>
                view.Tags.Contains(Tags.Aircraft(id)) || view.Tags.Contains(Tags.AddedByHand(id))
            )
            select new PastedMatch(view, named.MaxBy(id => id.Length)!),
        ];
    }

    /// <summary>Shorter words of letters alone are SELCAL codes at best, and mostly plain language.</summary>
    private static bool CouldIdentify(string word) =>
        word.Length <= 10 && word.Length >= (word.Any(char.IsAsciiDigit) ? 4 : 5);

    /// <summary>A beacon ID is often printed in groups, which may run over the end of a line.</summary>
    public static IEnumerable<string> BeaconIdsIn(string text)
    {
        foreach (var groups in HexGroups().Matches(text).Select(run => Separator().Split(run.Value)))
        {
            for (var first = 0; first < groups.Length; first++)
            {
                var digits = "";
                for (var next = first; next < groups.Length && digits.Length < LongBeaconId; next++)
                {
                    digits += groups[next];
                    if (digits.Length is Tags.IdentifierLength or LongBeaconId)
                    {
                        yield return digits;
                    }
                }
            }
        }
    }

    [GeneratedRegex(@"[A-Z0-9]+(\p{Pd}[A-Z0-9]+)*")]
    private static partial Regex HyphenatedWord();

    [GeneratedRegex(@"\p{Pd}")]
    private static partial Regex Hyphen();

    [GeneratedRegex(@"\b[0-9A-F]+\b([\s-]+[0-9A-F]+\b)*")]
    private static partial Regex HexGroups();

    [GeneratedRegex(@"[\s-]+")]
    private static partial Regex Separator();
}
