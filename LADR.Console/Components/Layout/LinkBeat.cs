using LADR.Console.Components.Live;
using LADR.Console.Components.Shared;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace LADR.Console.Components.Layout;

/// <summary>
/// Gives the browser the server's time every two seconds. The browser raises the alarm when it stops.
/// Each beat names this version's script, since a page may stay open through an upgrade, and could not read the new
/// version's list of events. Storage format 1 called <c>ladr.beat</c>: that name must stay unused.
/// </summary>
public sealed class LinkBeat : ComponentBase, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private PeriodicTimer timer = null!;

    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    [Inject]
    private TimeProvider Clock { get; set; } = null!;

    [Inject]
    private ILogger<LinkBeat> Log { get; set; } = null!;

    [Inject]
    private LivePicture Picture { get; set; } = null!;

    public void Dispose() => timer.Dispose();

    protected override void OnInitialized() => timer = new PeriodicTimer(Interval, Clock);

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!firstRender)
        {
            return;
        }

        do
        {
            try
            {
                var now = Clock.GetUtcNow().ToUnixTimeMilliseconds();
                await Browser.InvokeVoidAsync(
                    "ladr.beatFor",
                    Interval,
                    BrowserCall.Json(Assets[App.Script]),
                    BrowserCall.Json(now),
                    BrowserCall.Json(Picture.IsCurrent)
                );
            }
            catch (Exception e) when (BrowserCall.WasCutOff(e))
            {
                Log.LogDebug(e, "A browser missed a beat");
            }
        } while (await timer.WaitForNextTickAsync());
    }
}
