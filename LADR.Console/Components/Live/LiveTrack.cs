using LADR.Console.Components.Map;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;

namespace LADR.Console.Components.Live;

/// <summary>An event's positions in time order. They are read once, and then grow by what arrives.</summary>
internal sealed record LiveTrack(int Version, IReadOnlyList<Position> Positions, MapTrack OnMap)
{
    public static async Task<LiveTrack> FollowAsync(
        LiveTrack? known,
        EventView view,
        PictureChange change,
        EventQueries queries
    )
    {
        var grown =
            !change.Reload && known?.OnMap.Id == view.Id && known.Version == view.TrackVersion
                ? known.With(change.Of(view.Id)?.Added ?? [], view)
                : null;
        return grown?.Positions.Count >= view.PositionCount ? grown : Of(view, await queries.TrackAsync(view));
    }

    public static LiveTrack Of(EventView view, IReadOnlyList<Position> positions) =>
        new(view.TrackVersion, positions, new MapTrack(view.Id, view.Label, [.. positions.Select(MapShapes.Fix)]));

    private LiveTrack With(IReadOnlyList<Position> added, EventView view)
    {
        if (added.Count == 0)
        {
            return OnMap.Label == view.Label ? this : this with { OnMap = OnMap with { Label = view.Label } };
        }

        return Of(view, [.. Positions.UnionBy(added, p => p.Id).OrderBy(p => p.OrderTime).ThenBy(p => p.Id)]);
    }
}
