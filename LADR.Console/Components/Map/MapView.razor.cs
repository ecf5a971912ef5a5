using LADR.Console.Components.Shared;
using LADR.Core.Geography;
using LADR.Core.Reference;
using LADR.Core.Rescue.Search;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace LADR.Console.Components.Map;

/// <summary>The map. It fills its parent, is given the whole picture, and sends the browser what has changed.</summary>
public sealed partial class MapView : IDisposable
{
    /// <summary>Beyond this the browser is slow or away, and gets changes only as it takes the page's renders.</summary>
    private const int MaxUnanswered = 5;

    private readonly List<MapMarker> markers = [];
    private ElementReference host;
    private DotNetObjectReference<MapView>? self;
    private MapMirror mirror = new();
    private IReadOnlyList<MapBackdrop> backdrops = [];
    private int unanswered;
    private bool disposed;

    [Parameter]
    public string Label { get; set; } = "Map";

    [Parameter]
    public IReadOnlyList<MapMarker> Markers { get; set; } = [];

    [Parameter]
    public IReadOnlyList<MapTrack> Tracks { get; set; } = [];

    /// <summary>Areas to show. A map with a list here, even an empty one, has no tools for aircraft.</summary>
    [Parameter]
    public IReadOnlyList<MapShape>? Shapes { get; set; }

    /// <summary>Those of the selected event.</summary>
    [Parameter]
    public IReadOnlyList<SearchArea> SearchAreas { get; set; } = [];

    [Parameter]
    public MapCase? Case { get; set; }

    [Parameter]
    public Guid? SelectedId { get; set; }

    /// <summary>The view fits and follows the selected event, rather than all of them.</summary>
    [Parameter]
    public bool Focused { get; set; }

    /// <summary>The position of the selected event that a replay has reached.</summary>
    [Parameter]
    public long? CursorFixId { get; set; }

    [Parameter]
    public EventCallback<Guid> OnSelect { get; set; }

    /// <summary>
    /// Gives the properties of a clicked position, or of the marker itself where the position is null.
    /// </summary>
    [Parameter]
    public Func<Guid, long?, Task<IReadOnlyList<MapProperty>>>? Describe { get; set; }

    [Parameter]
    public EventCallback<string?> OnDrawn { get; set; }

    /// <summary>Given the place that is clicked on a map of areas, or with the tool for marks.</summary>
    [Parameter]
    public EventCallback<GeoPoint> OnPicked { get; set; }

    [Inject]
    private Backdrops Backdrops { get; set; } = null!;

    [Inject]
    private TimeProvider Clock { get; set; } = null!;

    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    [Inject]
    private ILogger<MapView> Log { get; set; } = null!;

    [JSInvokable]
    public Task Select(Guid id) => OnSelect.InvokeAsync(id);

    [JSInvokable]
    public async Task<IReadOnlyList<MapProperty>> Inspect(Guid id, long? fixId) =>
        Describe is null ? [] : await Describe(id, fixId);

    [JSInvokable]
    public Task Drawn(string? geoJson) => OnDrawn.InvokeAsync(geoJson);

    [JSInvokable]
    public Task Picked(double latitude, double longitude) =>
        OnPicked.InvokeAsync(new GeoPoint(Math.Clamp(latitude, -90, 90), Wgs84.WrapLongitude(longitude)));

    [JSInvokable]
    public MapPlace? Locate(string typed) => PositionField.OnlyPlaceIn(typed) is { } point ? MapPlace.Of(point) : null;

    [JSInvokable]
    public void Resend()
    {
        mirror = new MapMirror();
        StateHasChanged();
    }

    public void Dispose()
    {
        disposed = true;
        self?.Dispose();
    }

    /// <summary>Moves markers that are on the map already, with no render. False if it takes a render.</summary>
    internal bool TryMove(IReadOnlyList<MapMarker> moved)
    {
        if (self is null || unanswered >= MaxUnanswered)
        {
            return false;
        }

        foreach (var marker in moved)
        {
            var place = markers.FindIndex(shown => shown.Id == marker.Id);
            if (place < 0)
            {
                return false;
            }

            markers[place] = marker;
        }

        _ = SendOrEndCircuitAsync();
        return true;
    }

    protected override void OnParametersSet()
    {
        markers.Clear();
        markers.AddRange(Markers);
    }

    protected override async Task OnInitializedAsync()
    {
        try
        {
            backdrops = (await Backdrops.ListAsync()).ConvertAll(b => new MapBackdrop(
                b.Name,
                b.Url,
                b.WmsLayers,
                b.Attribution
            ));
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            Log.LogDebug(error, "A map opened without its optional backdrops");
        }
    }

    protected override Task OnAfterRenderAsync(bool firstRender) => SendAsync();

    /// <summary>As after a render, a fault makes the browser raise its banner and load the page afresh.</summary>
    private async Task SendOrEndCircuitAsync()
    {
        unanswered++;
        try
        {
            await SendAsync();
            unanswered--;
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    private async Task SendAsync()
    {
        var settings = new MapSettings(
            SelectedId,
            Focused,
            CursorFixId,
            Shapes is not null,
            OnDrawn.HasDelegate && Case is null
        );
        var sentFrom = mirror;

        var change = disposed
            ? null
            : mirror.Advance(settings, markers, Tracks, Shapes ?? [], backdrops, SearchAreas, Case);
        if (change is null)
        {
            return;
        }

        try
        {
            self ??= DotNetObjectReference.Create(this);
            await Browser.InvokeVoidAsync("ladr.updateMap", host, self, BrowserCall.Json(change));
        }
        catch (Exception e) when (BrowserCall.WasCutOff(e))
        {
            Log.LogDebug(e, "A change did not reach a map, which will be sent whole");
            await Task.Delay(TimeSpan.FromSeconds(2), Clock);
            if (!disposed && sentFrom == mirror)
            {
                Resend();
            }
        }
    }
}
