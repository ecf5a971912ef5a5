using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Rescue.Search;

namespace LADR.Console.Components.Rescue;

/// <summary>The selected event's likely area, for the board. It is estimated again only when the track changes.</summary>
internal sealed class LikelyArea
{
    private IReadOnlyList<Position>? estimatedFrom;
    private IReadOnlyList<SearchArea> areas = [];

    /// <summary>None while it is not due, and two after a long time without a fix.</summary>
    public IReadOnlyList<SearchArea> Of(EventView view, IReadOnlyList<Position> track, DateTime now)
    {
        if (!SearchAreaQueries.AreDue(view, now))
        {
            return [];
        }

        if (!ReferenceEquals(estimatedFrom, track))
        {
            estimatedFrom = track;
            areas =
            [
                .. SearchAreas
                    .Estimate(track, now)
                    .Where(area => area.Kind is SearchAreaKind.Likely or SearchAreaKind.Unfixed),
            ];
        }

        return areas;
    }
}
