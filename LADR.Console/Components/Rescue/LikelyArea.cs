using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Rescue.Search;

namespace LADR.Console.Components.Rescue;

/// <summary>The selected event's areas for the board, without the wide circles. They are estimated again only when they can have changed.</summary>
internal sealed class LikelyArea
{
    private (IReadOnlyList<Position>, RescueRecord)? estimatedFrom;
    private IReadOnlyList<SearchArea> areas = [];

    /// <summary>None while they are not due.</summary>
    public IReadOnlyList<SearchArea> Of(EventView view, IReadOnlyList<Position> track, DateTime now)
    {
        if (!SearchAreaQueries.AreDue(view, now))
        {
            return [];
        }

        var hasDriftedOn =
            view.Rescue is { Plan.At: null, IsClosed: false } && areas is [{ At: { } at }, ..] && at <= now;
        if (estimatedFrom != (track, view.Rescue) || hasDriftedOn)
        {
            estimatedFrom = (track, view.Rescue);
            areas =
            [
                .. SearchAreaQueries
                    .IfDue(view, track, now)
                    .Where(area => area.Kind is not (SearchAreaKind.Glide or SearchAreaKind.Endurance)),
            ];
        }

        return areas;
    }
}
