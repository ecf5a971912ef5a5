using Microsoft.Playwright;

namespace LADR.Tests.Browser;

internal static class EventTabs
{
    /// <summary>Opens one of the tabs at the foot of an event's page.</summary>
    public static Task OpenTabAsync(this Tab tab, string name) =>
        tab.Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();
}
