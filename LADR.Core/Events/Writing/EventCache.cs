using System.Collections.Frozen;
using LADR.Core.Events.Positions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Writing;

/// <summary>
/// The events that the writer has touched, and for each tag that it has asked about, all events with that tag. Another
/// position of a known aircraft then needs no query. It is valid only under the ledger's lock, after catching up.
/// </summary>
internal sealed class EventCache(LadrDb db, RowWriter rows)
{
    private const int MaxEntries = 20_000;

    private static readonly TimeSpan TidyEvery = TimeSpan.FromMinutes(1);

    private readonly Dictionary<long, DistressEvent> byKey = [];
    private readonly Dictionary<string, HashSet<long>> byTag = [];

    /// <summary>What the database holds of each event. A new event is absent until it is saved.</summary>
    private readonly Dictionary<long, (object?[] Columns, IReadOnlySet<string> Tags)> stored = [];
    private Ledger? seen;
    private DateTime tidiedAt;

    /// <summary>Takes in what other processes have committed since this one last did.</summary>
    public async Task CatchUpAsync(Ledger ledger)
    {
        var isTooLarge = byKey.Count + byTag.Count > MaxEntries;
        if (seen is null || isTooLarge || !CanCatchUp(seen, ledger))
        {
            byKey.Clear();
            byTag.Clear();
            stored.Clear();
        }
        else if (ledger.Sequence > seen.Sequence)
        {
            var since = seen.Sequence;
            var changed = await db.Set<DistressEvent>().AsNoTracking().Where(e => e.Sequence > since).ToListAsync();
            changed.ForEach(Put);
            changed.ForEach(NoteAsStored);
        }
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

    public async Task<DistressEvent?> GetAsync(long key)
    {
        if (byKey.TryGetValue(key, out var held))
        {
            return held;
        }

        var found = await db.Set<DistressEvent>().AsNoTracking().SingleOrDefaultAsync(e => e.Key == key);
        return found is null ? null : Keep(found);
    }

    /// <param name="unsaved">Events whose tags may not be in the database yet.</param>
    public async Task<List<DistressEvent>> WithAnyTagAsync(
        IReadOnlyCollection<string> tags,
        IEnumerable<DistressEvent> unsaved
    )
    {
        var unknown = tags.Where(tag => !byTag.ContainsKey(tag)).Distinct().ToList();
        if (unknown.Count > 0)
        {
            var keys = db.Set<EventTag>().Where(row => unknown.Contains(row.Tag)).Select(row => row.EventKey);
            var found = await db.Set<DistressEvent>().AsNoTracking().Where(e => keys.Contains(e.Key)).ToListAsync();
            List<DistressEvent> known = [.. found.ConvertAll(Keep), .. unsaved];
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

    /// <summary>Queues the writing of what has changed in the event's row and in its tags.</summary>
    public void Save(DistressEvent e)
    {
        var (columns, tags) = stored.GetValueOrDefault(e.Key, (null!, FrozenSet<string>.Empty));
        if (columns is null)
        {
            rows.Insert(e);
        }
        else
        {
            rows.Update(columns, e);
        }

        if (!ReferenceEquals(tags, e.IndexTags))
        {
            e.IndexTags.Except(tags).ToList().ForEach(tag => rows.Insert(new EventTag(tag, e.Key)));
            tags.Except(e.IndexTags).ToList().ForEach(tag => rows.Delete(new EventTag(tag, e.Key)));
        }

        NoteAsStored(e);
    }

    private static bool CanCatchUp(Ledger from, Ledger to) =>
        to.PurgeRevision == from.PurgeRevision && to.Sequence - from.Sequence is >= 0 and <= MaxEntries;

    /// <summary>The copy that is already held may have changes that are not saved yet.</summary>
    private DistressEvent Keep(DistressEvent found)
    {
        if (byKey.TryAdd(found.Key, found))
        {
            NoteAsStored(found);
        }

        return byKey[found.Key];
    }

    private void NoteAsStored(DistressEvent e) => stored[e.Key] = (rows.Snapshot(e), e.IndexTags);
}
