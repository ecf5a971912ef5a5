using LADR.Core.Rescue.Search;

namespace LADR.Console.Components.Map;

/// <summary>Remembers what the browser's map holds, so that only differences are sent.</summary>
internal sealed class MapMirror
{
    private readonly List<MapMarker> markers = [];
    private Dictionary<Guid, MapTrack> tracks = [];
    private IReadOnlyList<MapShape> shapes = [];
    private IReadOnlyList<SearchArea> searchAreas = [];
    private IReadOnlyList<MapBackdrop> backdrops = [];
    private MapSettings? settings;
    private MapCase? mapCase;

    /// <summary>The change that brings the browser to this picture, or null if it is there already.</summary>
    public MapChange? Advance(
        MapSettings newSettings,
        List<MapMarker> newMarkers,
        IReadOnlyList<MapTrack> newTracks,
        IReadOnlyList<MapShape> newShapes,
        IReadOnlyList<MapBackdrop> newBackdrops,
        IReadOnlyList<SearchArea> newSearchAreas,
        MapCase? newCase = null
    )
    {
        var (moved, removed) = Compare(markers, newMarkers);
        var tracksById = newTracks.ToDictionary(t => t.Id);
        var change = new MapChange(
            Reset: settings is null,
            newSettings,
            moved,
            removed,
            [.. newTracks.Select(track => Compare(tracks.GetValueOrDefault(track.Id), track)).OfType<TrackChange>()],
            [.. tracks.Keys.Where(id => !tracksById.ContainsKey(id))],
            shapes.SequenceEqual(newShapes) ? null : newShapes,
            searchAreas.SequenceEqual(newSearchAreas)
                ? null
                : [.. newSearchAreas.Where(area => !area.IsOceanSized).Select(MapSearchArea.Of)],
            backdrops.SequenceEqual(newBackdrops) ? null : newBackdrops
        )
        {
            Case =
                newCase == mapCase ? null
                : newCase?.Marks == mapCase?.Marks ? newCase! with { Marks = null }
                : newCase,
        };
        var same =
            settings == newSettings
            && change is { SearchAreas: null, Case: null }
            && change
                is { Markers: [], RemovedMarkers: [], Tracks: [], RemovedTracks: [], Shapes: null, Backdrops: null };
        settings = newSettings;
        mapCase = newCase;
        markers.Clear();
        markers.AddRange(newMarkers);
        tracks = tracksById;
        shapes = [.. newShapes];
        searchAreas = newSearchAreas;
        backdrops = [.. newBackdrops];
        return same ? null : change;
    }

    private static (List<MapMarker> Moved, List<Guid> Removed) Compare(List<MapMarker> before, List<MapMarker> after)
    {
        var unmatched = Displaced(before, after).ToDictionary(marker => marker.Id);
        List<MapMarker> moved = [];
        foreach (var marker in Displaced(after, before))
        {
            if (!unmatched.Remove(marker.Id, out var sent) || sent != marker)
            {
                moved.Add(marker);
            }
        }

        return (moved, [.. unmatched.Keys]);
    }

    /// <summary>A marker that is the same object in the same place, as nearly all are, needs no looking up.</summary>
    private static List<MapMarker> Displaced(List<MapMarker> markers, List<MapMarker> others)
    {
        List<MapMarker> displaced = [];
        for (var i = 0; i < markers.Count; i++)
        {
            if (i >= others.Count || !ReferenceEquals(markers[i], others[i]))
            {
                displaced.Add(markers[i]);
            }
        }

        return displaced;
    }

    private static TrackChange? Compare(MapTrack? before, MapTrack after)
    {
        if (before == after)
        {
            return null;
        }

        var unmatched = before?.Fixes.ToDictionary(fix => fix.Id) ?? [];
        var changed = after.Fixes.Where(fix => !unmatched.Remove(fix.Id, out var sent) || sent != fix).ToList();
        return
            changed.Count == 0
            && unmatched.Count == 0
            && before?.Label == after.Label
            && before.Earlier == after.Earlier
            ? null
            : new TrackChange(after.Id, after.Label, after.Earlier, changed, [.. unmatched.Keys]);
    }
}
