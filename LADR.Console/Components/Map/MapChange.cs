namespace LADR.Console.Components.Map;

/// <summary>One message to the browser's map. A null list has not changed.</summary>
internal sealed record MapChange(
    bool Reset,
    MapSettings Settings,
    List<MapMarker> Markers,
    List<Guid> RemovedMarkers,
    List<TrackChange> Tracks,
    List<Guid> RemovedTracks,
    IReadOnlyList<MapShape>? Shapes,
    IReadOnlyList<MapSearchArea>? SearchAreas,
    IReadOnlyList<MapBackdrop>? Backdrops
)
{
    public MapCase? Case { get; init; }
}

internal sealed record MapSettings(Guid? SelectedId, bool Focused, long? CursorFixId, bool AreaMode, bool Drawable);

internal sealed record TrackChange(Guid Id, string Label, bool Earlier, List<MapFix> Fixes, List<long> Removed);

internal sealed record MapBackdrop(string Name, string Url, string? WmsLayers, string? Attribution);
