using LADR.Core.Access;

namespace LADR.Core.Events.Searching;

/// <summary>The tags that typed text finds.</summary>
internal sealed class TextSearch(string text)
{
    public string Received { get; } = Tags.Aircraft(text);

    public string Added { get; } = Tags.AddedByHand(text);

    public string Operator { get; } = Tags.Operator(Tags.Normalise(text));

    public string Fir { get; } = Tags.Fir(Tags.Normalise(text));

    public bool Finds(string tag) =>
        tag.StartsWith(Received, StringComparison.Ordinal)
        || tag.StartsWith(Added, StringComparison.Ordinal)
        || tag == Operator
        || tag == Fir;
}
