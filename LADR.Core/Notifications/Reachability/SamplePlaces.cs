using System.Runtime.CompilerServices;
using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Places at which to try whether a distress would be told.</summary>
internal static class SamplePlaces
{
    /// <summary>An area is tried on a grid of this many lines each way.</summary>
    private const int GridLines = 8;

    /// <summary>Each loading of the areas makes new ones, and these go with the old.</summary>
    private static readonly ConditionalWeakTable<Area, List<HashSet<string>>> Known = [];

    /// <summary>The tags that a position there would give its event.</summary>
    public static HashSet<string> TagsAt(GeoPoint place, AreaIndex areas)
    {
        var hits = areas.Locate(place);
        return [.. hits.Inside.Concat(hits.Nearby).Select(key => Tags.Area(key.Kind, key.Code))];
    }

    /// <summary>The tags of places all over an area. They are shared, so never change them.</summary>
    public static List<HashSet<string>> In(Area area, AreaIndex areas) =>
        Known.GetValue(area, _ =>
            [
                .. PlacesIn(area, areas)
                    .Select(place => TagsAt(place, areas))
                    .Distinct(HashSet<string>.CreateSetComparer()),
            ]
        );

    private static IEnumerable<GeoPoint> PlacesIn(Area area, AreaIndex areas)
    {
        foreach (var piece in Plane.Polygons(area.Shape))
        {
            yield return new GeoPoint(piece.InteriorPoint.Y, piece.InteriorPoint.X);

            var box = piece.EnvelopeInternal;
            var steps = Enumerable.Range(0, GridLines).Select(line => (line + 0.5) / GridLines).ToList();
            var grid = steps.SelectMany(
                _ => steps,
                (up, across) => new GeoPoint(box.MinY + (up * box.Height), box.MinX + (across * box.Width))
            );
            foreach (var place in grid.Where(place => areas.Locate(place).Inside.Contains(area.Key)))
            {
                yield return place;
            }
        }
    }
}
