using System.Collections;

namespace LADR.Core.Files;

/// <summary>What a reader repaired, assumed or left out. Notes of one kind can be summed up in a line.</summary>
internal sealed class Notes : IReadOnlyList<string>
{
    private const int MaxInFull = 3;

    private readonly List<(string Kind, string Text)> notes = [];
    private readonly HashSet<string> said = [];

    public int Count => notes.Count;

    public string this[int index] => notes[index].Text;

    /// <summary>Adds a note that is the only one of its kind, unless it is null.</summary>
    public void Add(string? text)
    {
        if (text is not null)
        {
            Add(text, text);
        }
    }

    /// <param name="kind">A heading for all such notes, as "Left out for want of a designator".</param>
    /// <param name="text">A sentence that stands by itself.</param>
    public void Add(string kind, string text)
    {
        if (said.Add(text))
        {
            notes.Add((kind, text));
        }
    }

    /// <summary>A kind with few notes in full; any other as its count and its first note.</summary>
    public List<string> Summary()
    {
        var lines = new List<string>();
        foreach (var kind in notes.GroupBy(note => note.Kind, note => note.Text))
        {
            if (kind.Count() <= MaxInFull)
            {
                lines.AddRange(kind);
            }
            else
            {
                lines.Add($"{kind.Key} ({kind.Count():N0}). For example, {kind.First()}");
            }
        }

        return lines;
    }

    public IEnumerator<string> GetEnumerator() => notes.Select(note => note.Text).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
