using LADR.Console.Auth;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Shared;

/// <summary>MudBlazor's text field, checked as it is typed in. A text over <c>MaxLength</c> is refused, never cut.</summary>
public sealed class TextField : MudTextField<string>
{
    internal const int NoLimit = int.MaxValue;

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

    /// <summary>
    /// A name with no spaces, under which the browser keeps the text for this user. It is kept until the field is
    /// emptied, or its dialog is done or cancelled.
    /// </summary>
    [Parameter]
    public string? Draft { get; set; }

    [Inject]
    private SignedIn Me { get; set; } = null!;

    protected override void OnParametersSet()
    {
        if (Draft is not null)
        {
            UserAttributes["data-draft"] = $"{Draft}:{Me.Viewer.Id}";
        }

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
