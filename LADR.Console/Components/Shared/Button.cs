using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Shared;

/// <summary>MudBlazor's button, flat: outlined, or filled for the main act of a form or page.</summary>
public sealed class Button : MudButton
{
    public Button()
    {
        DropShadow = false;
        Ripple = false;
    }

    [Parameter]
    public bool IsPrimary { get; set; }

    protected override void OnParametersSet()
    {
        Variant = IsPrimary ? Variant.Filled : Variant.Outlined;
        Color = IsPrimary ? Color.Primary : Color.Default;
        base.OnParametersSet();
    }
}
