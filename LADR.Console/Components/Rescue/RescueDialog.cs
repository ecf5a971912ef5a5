using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Rescue;

/// <summary>A dialog about one event, as that was when it opened. If its act finds the event changed, it shows the change.</summary>
public abstract class RescueDialog : ComponentBase
{
    private EventView? latest;

    [Parameter, EditorRequired]
    public EventView Opened { get; set; } = null!;

    protected EventView Event => latest ?? Opened;

    [Inject]
    private RescueActions Rescue { get; set; } = null!;

    [Inject]
    private EventQueries Events { get; set; } = null!;

    internal async Task<Result> ActAsync(Viewer viewer, Func<RescueActions, Task<Result>> act)
    {
        var result = await act(Rescue with { Seen = Event.Rescue });
        if (result.Kind == ResultKind.Conflict)
        {
            latest = await Events.FindAsync(viewer, Event.Id) ?? latest;
            await InvokeAsync(StateHasChanged);
        }

        return result;
    }
}

internal static class RescueDialogs
{
    public static Task OpenAsync<T>(this IDialogService dialogs, string title, EventView view)
        where T : RescueDialog =>
        dialogs.ShowAsync<T>($"{title}: {view.Label}", new DialogParameters { [nameof(RescueDialog.Opened)] = view });
}
