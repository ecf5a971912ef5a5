using LADR.Console.Auth;
using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Live;

/// <summary>A component that is told of every change to the live picture, one change at a time.</summary>
public abstract class LiveComponent : ComponentBase, IDisposable
{
    private readonly LoadQueue loads = new();

    [Inject]
    internal LivePicture Picture { get; set; } = null!;

    internal Viewer Viewer => Me.Viewer;

    internal DateTime Now => Time.Now();

    [Inject]
    private SignedIn Me { get; set; } = null!;

    [Inject]
    private TimeProvider Time { get; set; } = null!;

    public void Dispose()
    {
        Picture.Unfollow(OnChangedAsync);
        GC.SuppressFinalize(this);
    }

    /// <summary>Brings the component up to date. Returns whether it must be drawn again.</summary>
    internal abstract Task<bool> FollowAsync(PictureChange change);

    protected override Task OnInitializedAsync()
    {
        Picture.Follow(OnChangedAsync);
        return Picture.OpenAsync(RendererInfo.IsInteractive);
    }

    protected override Task OnParametersSetAsync() => UpdateAsync(PictureChange.None);

    private Task UpdateAsync(PictureChange change) =>
        loads.RunAsync(async () =>
        {
            try
            {
                if (await FollowAsync(change))
                {
                    StateHasChanged();
                }
            }
            catch (Exception error) when (Store.IsUnavailable(error))
            {
                Picture.FellBehind();
            }
        });

    private Task OnChangedAsync(PictureChange change) =>
        InvokeAsync(async () =>
        {
            try
            {
                await UpdateAsync(change);
            }
            catch (Exception error)
            {
                // This ends the connection, so the browser raises its banner and loads the page afresh.
                await DispatchExceptionAsync(error);
            }
        });
}
