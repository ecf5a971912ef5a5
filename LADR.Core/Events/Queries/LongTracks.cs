using System.Collections.Concurrent;
using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Queries;

/// <summary>
/// Long tracks that were just read. A case's page, papers and plan each need the whole track, and reading it is most of their
/// time. The references are weak, so a track that nobody uses costs no memory.
/// </summary>
internal sealed class LongTracks
{
    private const int LongFrom = 1000;
    private const int MaxKept = 100;

    private readonly ConcurrentDictionary<
        (Guid Id, int Version, int Count),
        WeakReference<IReadOnlyList<Position>>
    > tracks = [];

    /// <summary>Positions that are stored change only with the view's track version, and new ones raise its count.</summary>
    public async Task<IReadOnlyList<Position>> OfAsync(EventView view, Func<Task<IReadOnlyList<Position>>> read)
    {
        if (!view.IsWhole || view.PositionCount < LongFrom)
        {
            return await read();
        }

        var key = (view.Id, view.TrackVersion, view.PositionCount);
        if (tracks.TryGetValue(key, out var kept) && kept.TryGetTarget(out var track))
        {
            return track;
        }

        track = await read();
        if (tracks.Count >= MaxKept)
        {
            tracks.Clear();
        }

        if (track.Count == view.PositionCount)
        {
            tracks[key] = new(track);
        }

        return track;
    }
}
