using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Shared;

/// <summary>Loads what it shows again after each action and, if it asks, every few seconds.</summary>
public abstract class DataComponent : ComponentBase, IDisposable
{
    private readonly LoadQueue loads = new();
    private ITimer? refresh;

    [Inject]
    internal TimeProvider Time { get; set; } = null!;

    [Inject]
    internal IDialogService Dialogs { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    internal Viewer Viewer => Me.Viewer;

    /// <summary>An action is under way.</summary>
    protected bool IsBusy { get; private set; }

    /// <summary>Until then an empty list means nothing.</summary>
    protected bool IsLoaded { get; private set; }

    protected virtual TimeSpan? RefreshEvery => null;

    [Inject]
    private SignedIn Me { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    public void Dispose()
    {
        refresh?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    protected virtual Task LoadAsync() => Task.CompletedTask;

    protected override Task OnParametersSetAsync() => ReloadAsync();

    protected override void OnAfterRender(bool firstRender)
    {
        if (firstRender && RefreshEvery is { } period)
        {
            refresh = Time.CreateTimer(_ => InvokeAsync(RefreshAsync), null, period, period);
        }
    }

    protected Task ReloadAsync() =>
        loads.RunAsync(async () =>
        {
            await LoadAsync();
            IsLoaded = true;
        });

    /// <summary>False while the database is away. What is on show stays, under the stale-data banner.</summary>
    protected async Task<bool> TryReloadAsync()
    {
        try
        {
            await ReloadAsync();
            return true;
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            return false;
        }
    }

    /// <summary>Runs an action and says how it ended.</summary>
    protected async Task<bool> ActAsync(Func<Task<Result>> action, string done)
    {
        // The second half of a double click can arrive before the button has been disabled.
        if (IsBusy)
        {
            return false;
        }

        if (await AttemptAsync(action, done) is not { } problem)
        {
            return true;
        }

        Snackbar.Add(problem, Severity.Warning);
        return false;
    }

    /// <summary>Runs an action. Returns why it was refused, for a form to show beside what was typed.</summary>
    protected async Task<string?> AttemptAsync(Func<Task<Result>> action, string done)
    {
        if (IsBusy)
        {
            return "The last action is still being saved. Try again in a moment.";
        }

        IsBusy = true;
        StateHasChanged();
        try
        {
            var result = await Task.Run(action);
            if (result.IsDone)
            {
                var isNew = result.Message.Length == 0;
                Snackbar.Add(isNew ? done : result.Message, isNew ? Severity.Success : Severity.Info);
            }

            await TryReloadAsync();
            return result.IsDone ? null : result.Message;
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            return "Not saved: LADR cannot reach its database. Try again in a moment.";
        }
        finally
        {
            IsBusy = false;
        }
    }

    private async Task RefreshAsync()
    {
        try
        {
            if (loads.IsIdle && await TryReloadAsync())
            {
                StateHasChanged();
            }
        }
        catch (Exception error)
        {
            // Old figures must not stay on show as if they were current.
            await DispatchExceptionAsync(error);
        }
    }
}
