using System.Text.RegularExpressions;

namespace LADR.Tests.Browser.Forms;

/// <summary>How one form is reached and filled in.</summary>
/// <param name="Component">The name of the .razor file that holds it.</param>
/// <param name="Path">Null to stay on the page that the last visit led to.</param>
/// <param name="Verb">Its button.</param>
/// <param name="Fields">Every field that it shows. The first one's value is its own, and is stored only once.</param>
internal sealed record FormVisit(string Component, string? Path, string Verb, params TypedField[] Fields)
{
    /// <summary>Buttons to press before the form shows.</summary>
    public string[] Openers { get; init; } = [];

    /// <summary>What its button says until the fields are filled in, if that differs.</summary>
    public string? VerbAtFirst { get; init; }

    /// <summary>Makes the form's choices, which are not typed.</summary>
    public Func<FormScene, Task>? Choose { get; init; }

    /// <summary>What follows the sending: a further step, or a check of what is not stored as text.</summary>
    public Func<FormScene, Task>? Then { get; init; }

    /// <summary>A search keeps its values in the page's address.</summary>
    public bool IsSearch { get; init; }
}

/// <param name="Text">A name in braces stands for a value of the <see cref="FormScene"/>.</param>
/// <param name="Stored">A pattern for what is kept, if that is not the text itself. Empty for what is never kept.</param>
internal sealed record TypedField(string Label, string Text, string? Stored = null)
{
    public static implicit operator TypedField((string Label, string Text) field) => new(field.Label, field.Text);

    public static implicit operator TypedField((string Label, string Text, string Stored) field) =>
        new(field.Label, field.Text, field.Stored);

    public Regex PatternIn(FormScene scene) =>
        new(Stored is null ? $@"(?<!\w){Regex.Escape(scene.Fill(Text))}(?!\w)" : $"(?i){scene.Fill(Stored)}");
}
