using LADR.Core.Access;

namespace LADR.Core.Events.Searching;

/// <summary>The tags that typed text finds.</summary>
internal sealed class TextSearch(string text)
{
    private const int MaxWords = 6;

    /// <summary>A shorter word is part of one identifier, as in <c>G ABCD</c>.</summary>
    private const int ShortestWord = 3;

    public string Received { get; } = Tags.Aircraft(text);

    public string Added { get; } = Tags.AddedByHand(text);

    public string Operator { get; } = Tags.Operator(Tags.Normalise(text));

    public string Fir { get; } = Tags.Fir(Tags.Normalise(text));

    /// <summary>The words, if each may name the event by itself, as in <c>AAL106 N321AA</c>. Otherwise none.</summary>
    public IReadOnlyList<TextSearch> Words { get; } = WordsOf(text);

    /// <summary>The text finds a tag as one identifier, or each of its words finds one.</summary>
    public bool FindsEvent(IReadOnlySet<string> tags) =>
        tags.Any(Finds) || (Words.Count > 0 && Words.All(word => tags.Any(word.Finds)));

    public bool Finds(string tag) =>
        tag.StartsWith(Received, StringComparison.Ordinal)
        || tag.StartsWith(Added, StringComparison.Ordinal)
        || tag == Operator
        || tag == Fir;

    private static TextSearch[] WordsOf(string text)
    {
        var words = text.Split([' ', '\u00A0', '\t', ',', ';', '/'])
            .Select(Tags.Normalise)
            .Where(word => word != "")
            .ToList();
        var areNames = words.Count is > 1 and <= MaxWords && words.TrueForAll(word => word.Length >= ShortestWord);
        return areNames ? [.. words.Select(word => new TextSearch(word))] : [];
    }
}
