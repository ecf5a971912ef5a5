using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Search;

/// <summary>A FIR, search and rescue region or airport.</summary>
public sealed record NamedPlace(string Code, string Name)
{
    public override string ToString() => Name.Length == 0 || Name == Code ? Code : $"{Code} {Name}";
}

/// <summary>A search area, with what it touches.</summary>
/// <param name="Airports">The nearest to the area's centre first, and no more than a person would read.</param>
public sealed record LocatedSearchArea(
    SearchArea Area,
    IReadOnlyList<NamedPlace> Firs,
    IReadOnlyList<NamedPlace> RescueRegions,
    IReadOnlyList<NamedPlace> Airports,
    bool HasMoreAirports
);

/// <summary>The search areas of an event that was just read for a viewer. A contributor gets none.</summary>
internal sealed class SearchAreaQueries(Atlas atlas, MapLayers layers, TimeProvider clock)
{
    private const int MaxAirports = 10;

    /// <summary>Whether screens, files and paper show the areas unasked. A search that has ended keeps them.</summary>
    public static bool AreDue(EventView view, DateTime now)
    {
        var wasSearched = view.Rescue.Closure?.Outcome is ClosureOutcome.Suspended or ClosureOutcome.Located;
        var isDown =
            view.StatusAt(now) != EventStatus.Active || view.Stop == Stop.Frozen || view.ImpactSign is not null;
        return view.IsWhole
            && (view.Rescue.Plan.By is not null || (isDown && (wasSearched || !view.IsStoodDownAt(now))));
    }

    /// <summary>The areas of the saved plan if they are due, from positions that the caller has already read.</summary>
    public static IReadOnlyList<SearchArea> IfDue(EventView view, IReadOnlyList<Position> positions, DateTime now) =>
        AreDue(view, now) ? PlannedAreas.Of(view, positions, view.Rescue.Plan, now) : [];

    public async Task<IReadOnlyList<LocatedSearchArea>> OfAsync(
        EventView view,
        IReadOnlyList<Position> positions,
        SearchPlan plan,
        CancellationToken ct = default
    )
    {
        List<LocatedSearchArea> located = [];
        foreach (var area in view.IsWhole ? PlannedAreas.Of(view, positions, plan, clock.Now()) : [])
        {
            located.Add(await LocateAsync(area, ct));
        }

        return located;
    }

    private async Task<LocatedSearchArea> LocateAsync(SearchArea area, CancellationToken ct)
    {
        var shape = NetTopologySuite.Geometries.Prepared.PreparedGeometryFactory.Prepare(area.Shape);
        var touched = atlas
            .Index.Areas.Where(other => other.Key.Kind is AreaKind.Fir or AreaKind.Srr && shape.Intersects(other.Shape))
            .ToLookup(other => other.Key.Kind, other => new NamedPlace(other.Key.Code, other.Name));
        var airports = (await layers.NearestAirportsAsync(area.Centre, 5 * MaxAirports, ct))
            .Select(near => near.Airport)
            .Where(airport => area.Holds(new GeoPoint(airport.Latitude, airport.Longitude)))
            .Select(airport => new NamedPlace(airport.Code, airport.Name))
            .ToList();
        return new LocatedSearchArea(
            area,
            [.. touched[AreaKind.Fir]],
            [.. touched[AreaKind.Srr]],
            [.. airports.Take(MaxAirports)],
            HasMoreAirports: airports.Count > MaxAirports
        );
    }
}
