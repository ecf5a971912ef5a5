namespace LADR.Console.Components.Shared;

/// <summary>
/// MudBlazor's classes for a plain element that looks like a <see cref="Button"/>. They are for the live board, where
/// each component is held and drawn again for every open screen, and for what must work with the link down.
/// </summary>
internal static class ButtonClasses
{
    public const string Outlined = "mud-button-root mud-button mud-button-outlined";
    public const string SmallOutlined = $"{Outlined} mud-button-outlined-size-small";
    public const string Primary =
        "mud-button-root mud-button mud-button-filled mud-button-filled-primary mud-button-disable-elevation";
    public const string SmallPrimary = $"{Primary} mud-button-filled-size-small";
}
