using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Writing;

/// <summary>
/// The events that the writer has touched, and for each tag that it has asked about, all events with that tag. Another
/// position of a known aircraft then needs no query. It is valid only under the ledger's lock, after catching up.
/// </summary>
internal sealed class EventCache
{
    private const int MostEntries = 20_000;

    private static readonly TimeSpan TidyEvery = TimeSpan.FromMinutes(1);

    private readonly Dictionary<long, DistressEvent> byKey = [];
    private readonly Dictionary<string, HashSet<long>> byTag = [];
    private Ledger? seen;
    private DateTime tidiedAt;

    /// <summary>Takes in what other processes have committed since this one last did.</summary>
    public async Task CatchUpAsync(LadrDb db, Ledger ledger)
    {
        var isTooLarge = byKey.Count + byTag.Count > MostEntries;
        if (seen is null || isTooLarge || !CanCatchUp(seen, ledger))
        {
            byKey.Clear();
            byTag.Clear();
        }
        else if (ledger.Sequence > seen.Sequence)
        {
            var since = seen.Sequence;
            var changed = await db.Set<DistressEvent>().AsNoTracking().Where(e => e.Sequence > since).ToListAsync();
            changed.ForEach(Put);
        }

        // Should this transaction fail, what it changed here is forgotten.
        seen = null;
    }

    /// <summary>Lets go of the positions that are held for events which have stopped. It looks once a minute.</summary>
    public void Tidy(DateTime now)
    {
        if ((now - tidiedAt).Duration() < TidyEvery)
        {
            return;
        }

        tidiedAt = now;
        foreach (var e in byKey.Values.Where(e => now - e.LastReceivedAt > EventTimes.SilentAfter))
        {
            e.Excerpt = null;
        }
    }

    public void Committed(Ledger before, Ledger after) => seen = after with { PurgeRevision = before.PurgeRevision };

    public void Put(DistressEvent e)
    {
        byKey[e.Key] = e;
        foreach (var tag in e.IndexTags)
        {
            byTag.GetValueOrDefault(tag)?.Add(e.Key);
        }
    }

    public async Task<DistressEvent?> GetAsync(LadrDb db, long key)
    {
        if (byKey.TryGetValue(key, out var held))
        {
            return held;
        }

        var stored = await db.Set<DistressEvent>().AsNoTracking().SingleOrDefaultAsync(e => e.Key == key);
        return stored is null ? null : Keep(stored);
    }

    /// <param name="unsaved">Events whose tags may not be in the database yet.</param>
    public async Task<List<DistressEvent>> WithAnyTagAsync(
        LadrDb db,
        IReadOnlyCollection<string> tags,
        IEnumerable<DistressEvent> unsaved
    )
    {
        var unknown = tags.Where(tag => !byTag.ContainsKey(tag)).Distinct().ToList();
        if (unknown.Count > 0)
        {
            var keys = db.Set<EventTag>().Where(row => unknown.Contains(row.Tag)).Select(row => row.EventKey);
            var stored = await db.Set<DistressEvent>().AsNoTracking().Where(e => keys.Contains(e.Key)).ToListAsync();
            List<DistressEvent> known = [.. stored.ConvertAll(Keep), .. unsaved];
            foreach (var tag in unknown)
            {
                byTag[tag] = [.. known.Where(e => e.IndexTags.Contains(tag)).Select(e => e.Key)];
            }
        }

        // An event that has lost a tag, as in a merge, is still listed under it.
        return
        [
            .. tags.SelectMany(tag => byTag[tag])
                .Distinct()
                .Select(key => byKey[key])
                .Where(e => tags.Any(e.IndexTags.Contains)),
        ];
    }

    private static bool CanCatchUp(Ledger from, Ledger to) =>
        to.PurgeRevision == from.PurgeRevision && to.Sequence - from.Sequence is >= 0 and <= MostEntries;

    /// <summary>The copy that is already held may have changes that are not saved yet.</summary>
    private DistressEvent Keep(DistressEvent stored)
    {
        byKey.TryAdd(stored.Key, stored);
        return byKey[stored.Key];
    }
}
