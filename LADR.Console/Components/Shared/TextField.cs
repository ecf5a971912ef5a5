using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Shared;

/// <summary>MudBlazor's text field, checked as it is typed in. A text over <c>MaxLength</c> is refused, never cut.</summary>
public sealed class TextField : MudTextField<string>
{
    private const int NoLimit = int.MaxValue;

    private int longest = NoLimit;

    public TextField()
    {
        Immediate = true;
        OnlyValidateIfDirty = true;
        MaxLength = NoLimit;
        RequiredError = "This is needed.";
        Validation = (string? text) => string.IsNullOrWhiteSpace(text) ? null : ProblemWith(text.Trim());
    }

    /// <summary>Says what is wrong with a text that is not blank, or null.</summary>
    [Parameter]
    public Func<string, string?>? Check { get; set; }

    protected override void OnParametersSet()
    {
        // The browser would cut a pasted text at the limit, and say nothing.
        longest = Math.Min(longest, MaxLength);
        MaxLength = NoLimit;
        base.OnParametersSet();
    }

    private string? ProblemWith(string text) =>
        text.Length > longest
            ? $"This has {text.Length:N0} characters, and the limit is {longest:N0}."
            : Check?.Invoke(text);
}
