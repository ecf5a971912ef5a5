using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;

namespace LADR.Core.Events.Correlation;

/// <summary>Places an event's positions in newly loaded areas.</summary>
internal static class Relocation
{
    public static async Task ApplyAsync(EventBatch batch, long key, AreaIndex areas)
    {
        if (await batch.GetAsync(key) is not { MergedIntoKey: null } e || e.AreasRevision >= areas.Revision)
        {
            return;
        }

        var tagsBefore = e.IndexTags;
        TrackRebuild.Apply(batch, e, await batch.TrackAsync(e), position => Relocated(position, areas));
        e.AreasRevision = areas.Revision;
        batch.Review(e).LostAreas = [.. tagsBefore.Except(e.IndexTags)];
    }

    /// <summary>The same object if nothing has changed, so that it is not written again.</summary>
    private static Position Relocated(Position position, AreaIndex areas)
    {
        var located = position.LocatedIn(areas);
        var isUnchanged =
            located.Inside.SequenceEqual(position.Inside) && located.Nearby.SequenceEqual(position.Nearby);
        return isUnchanged ? position : located;
    }
}
