using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Geography;

namespace LADR.Core.Accounts;

/// <summary>Of the latest events that the viewer sees, those that a filter passes.</summary>
internal sealed record FilterTrial(int Examined, IReadOnlyList<EventView> Matches);

/// <summary>Tries a filter that is still being written on recent events.</summary>
internal sealed class FilterPreview(Roster roster, EventQueries events)
{
    public const int Recent = 100;

    /// <param name="drawn">Its drawn areas, saved or not. They take the place of those that it lists.</param>
    public async Task<FilterTrial> TryAsync(Viewer viewer, Criteria criteria, IReadOnlyList<Area> drawn)
    {
        var recent = (await events.SearchAsync(viewer, new EventSearch { Limit = Recent })).Items;
        var test = roster.Current.Compile(criteria with { CustomAreas = [.. drawn.Select(area => area.Key.Code)] });
        var index = new AreaIndex(drawn, revision: 0);
        List<EventView> matches = [];
        foreach (var view in recent)
        {
            // An event is tagged only with the areas that there were while it was live, so its track is read.
            var ifNear = view.Tags.Concat(drawn.Select(area => $"{area.Key}")).ToHashSet();
            if (test.Passes(view.Tags) || (test.Passes(ifNear) && (await events.TrackAsync(view)).Any(IsNear)))
            {
                matches.Add(view);
            }
        }

        return new FilterTrial(recent.Count, matches);

        bool IsNear(Position position)
        {
            if (position.Has(PositionMarks.NoFix))
            {
                return false;
            }

            var hits = index.Locate(position.Point);
            return hits.Inside.Count + hits.Nearby.Count > 0;
        }
    }
}
