using LADR.Core.Access;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Writing;

/// <summary>One transaction of the event writer, shared by all the work that was waiting.</summary>
internal sealed class DatabaseBatch(LadrDb db, RowWriters rows, EventCache cache, DateTime now, RosterSnapshot roster)
    : EventBatch(now, roster)
{
    private const int MaxSearchedForARepeat = 1000;

    private readonly Dictionary<Type, List<object>> inserts = [];
    private readonly List<Action> afterCommit = [];
    private readonly HashSet<DistressEvent> unsaved = [];

    /// <summary>The tags that the database holds for each changed event. One that has no row yet is absent.</summary>
    private readonly Dictionary<long, IReadOnlySet<string>> storedTags = [];

    /// <summary>What is added to it is saved at the end. Call <see cref="FlushAsync"/> before querying this batch's rows.</summary>
    public LadrDb Db => db;

    public override long NextNumber() => ++db.Ledger!.Sequence;

    public void AfterCommit(Action action) => afterCommit.Add(action);

    public void Committed() => afterCommit.ForEach(action => action());

    /// <summary>Queues the row, bypassing change tracking.</summary>
    public override void Insert(object row)
    {
        if (!inserts.TryGetValue(row.GetType(), out var queued))
        {
            queued = [];
            inserts[row.GetType()] = queued;
        }

        queued.Add(row);
    }

    public override Task<DistressEvent?> GetAsync(long key) => cache.GetAsync(db, key);

    /// <summary>The event with this ID, or the one that absorbed it.</summary>
    public async Task<DistressEvent?> FindAsync(Guid id)
    {
        var keys = await db.Set<DistressEvent>().Where(e => e.Id == id).Select(e => e.Key).ToListAsync();
        return keys.Count == 0 ? null : await SurvivorAsync(keys[0]);
    }

    public override Task<List<DistressEvent>> WithAnyTagAsync(IReadOnlyCollection<string> tags) =>
        cache.WithAnyTagAsync(db, tags, Changes.Select(change => change.Event));

    public override async Task<List<Position>> TrackAsync(params DistressEvent[] events)
    {
        var keys = events.Select(e => e.Key).ToList();
        var positions = await PositionsAsync();
        return await positions
            .Where(p => keys.Contains(p.EventKey))
            .OrderBy(p => p.OrderTime)
            .ThenBy(p => p.Id)
            .ToListAsync();
    }

    public override async Task<List<Position>> CopiesAsync(DistressEvent e, Position position)
    {
        var time = position.Time;
        var isUntimed = position.Has(PositionMarks.NoTime);

        // A position later than all of its sender's, as most are, needs no query.
        if (!e.Parts.TryGetValue(position.OrganisationId, out var part) || (!isUntimed && part.LastSentTime < time))
        {
            return [];
        }

        var positions = await PositionsOfAsync(e);
        var earliest = new DateTime(Math.Max(0, time.Ticks - ArrivalFlags.FutureAfter.Ticks), DateTimeKind.Utc);
        var copies = await positions
            .Where(p => p.Time == time && p.OrderTime >= earliest && p.OrderTime <= time)
            .ToListAsync();
        if (isUntimed || part.Flags.HasFlag(PositionMarks.FutureTime))
        {
            // These are filed by their receipts, so the index cannot find them by a time of their own.
            var latest = positions
                .OrderByDescending(p => p.OrderTime)
                .ThenByDescending(p => p.Id)
                .Take(MaxSearchedForARepeat);
            copies.AddRange(
                await latest.Where(p => isUntimed ? p.BodyHash == position.BodyHash : p.Time == time).ToListAsync()
            );
        }

        return copies;
    }

    public override async Task<List<Position>> AroundAsync(DistressEvent e, DateTime time, int upTo, int after)
    {
        var positions = await PositionsOfAsync(e);
        var earlier = positions
            .Where(p => p.OrderTime <= time)
            .OrderByDescending(p => p.OrderTime)
            .ThenByDescending(p => p.Id);
        var around = await earlier.Take(upTo).ToListAsync();
        around.Reverse();
        if (after > 0)
        {
            around.AddRange(
                await positions
                    .Where(p => p.OrderTime > time)
                    .OrderBy(p => p.OrderTime)
                    .ThenBy(p => p.Id)
                    .Take(after)
                    .ToListAsync()
            );
        }

        return around;
    }

    public override async Task UpdateAsync(IReadOnlyCollection<Position> changed)
    {
        await FlushRowsAsync();
        await rows.For<Position>().UpdateAsync(changed);
    }

    public override async Task MoveQuarantinedAsync(DistressEvent from, DistressEvent to)
    {
        await FlushRowsAsync();
        await ShownOn(from).ExecuteUpdateAsync(set => set.SetProperty(m => m.ShownOnEventKey, to.Key));
    }

    public override async Task ReturnQuarantinedAsync(DistressEvent from, DistressEvent to)
    {
        var returned = (await PositionsOfAsync(to)).Select(p => p.Id);
        var count = await ShownOn(from)
            .Where(m => returned.Contains(m.DuplicateOfKey ?? m.Key))
            .ExecuteUpdateAsync(set => set.SetProperty(m => m.ShownOnEventKey, to.Key));
        Change(from, () => from.QuarantinedCount -= count);
        Change(to, () => to.QuarantinedCount += count);
    }

    /// <summary>Writes all queued rows and changed events.</summary>
    public async Task FlushAsync()
    {
        List<object> updated = [];
        foreach (var e in unsaved)
        {
            e.Sequence = NextNumber();
            if (storedTags.TryGetValue(e.Key, out var stored))
            {
                updated.Add(e);
            }
            else
            {
                Insert(e);
            }

            await SaveTagsAsync(e, stored ?? new HashSet<string>());
            storedTags[e.Key] = e.IndexTags;
        }

        unsaved.Clear();
        await FlushRowsAsync();
        await rows.For<DistressEvent>().UpdateAsync(updated);
    }

    public async Task FlushRowsAsync()
    {
        foreach (var (type, queued) in inserts)
        {
            await rows.For(type).InsertAsync(queued);
            queued.Clear();
        }
    }

    protected override void WillChange(ChangedEvent change)
    {
        unsaved.Add(change.Event);
        if (!change.IsNew)
        {
            storedTags.TryAdd(change.Event.Key, change.Event.IndexTags);
        }
    }

    protected override void HasNewTags(DistressEvent e) => cache.Put(e);

    /// <summary>The stored positions, including those that this batch has added.</summary>
    private async Task<IQueryable<Position>> PositionsAsync()
    {
        await FlushRowsAsync();
        return db.Set<Position>().AsNoTracking();
    }

    private async Task<IQueryable<Position>> PositionsOfAsync(DistressEvent e)
    {
        var key = e.Key;
        return (await PositionsAsync()).Where(p => p.EventKey == key);
    }

    private IQueryable<RawMessage> ShownOn(DistressEvent e) =>
        db.Set<RawMessage>().Where(m => m.ShownOnEventKey == e.Key);

    private async Task SaveTagsAsync(DistressEvent e, IReadOnlySet<string> stored)
    {
        if (ReferenceEquals(stored, e.IndexTags))
        {
            return;
        }

        foreach (var tag in e.IndexTags.Except(stored))
        {
            Insert(new EventTag(tag, e.Key));
        }

        var lost = stored.Except(e.IndexTags).ToList();
        if (lost.Count > 0)
        {
            await db.Set<EventTag>().Where(row => row.EventKey == e.Key && lost.Contains(row.Tag)).ExecuteDeleteAsync();
        }
    }
}
