using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>Works an event out again from all its positions: after a merge, its undoing, or new areas.</summary>
internal static class TrackRebuild
{
    /// <summary>Makes <paramref name="stored"/> the event's whole track, and saves the positions that this changes.</summary>
    public static void Apply(
        EventBatch batch,
        DistressEvent e,
        List<Position> stored,
        Func<Position, Position>? change = null
    )
    {
        var moved = stored.Select(position => (change?.Invoke(position) ?? position) with { EventKey = e.Key });
        var track = Belief.Mark([.. moved.OrderBy(position => (position.OrderTime, position.Id))]);
        var before = stored.ToDictionary(position => position.Id);
        foreach (var position in track.Where(position => position != before[position.Id]))
        {
            batch.Update(before[position.Id], position);
        }
        batch.Change(e, () =>
        {
            e.TakeTrack(track);
            e.TrackVersion++;
        });
    }
}
