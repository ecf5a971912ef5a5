using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Writing;

/// <summary>
/// One transaction of the event writer, shared by all the work that was waiting. Every change is queued with
/// <see cref="Insert"/>, <see cref="Update"/> or <see cref="Delete"/>, and is written before the next query.
/// </summary>
internal sealed class DatabaseBatch(LadrDb db, RowWriter rows, EventCache cache, DateTime now, RosterSnapshot roster)
    : EventBatch(now, roster)
{
    private const int MaxSearchedForARepeat = 1000;

    private readonly List<Action> afterCommit = [];
    private readonly HashSet<DistressEvent> unsaved = [];

    public override long NextNumber() => ++db.Ledger!.Sequence;

    public void AfterCommit(Action action) => afterCommit.Add(action);

    public void Committed() => afterCommit.ForEach(action => action());

    public override void Insert(object row) => rows.Insert(row);

    public override void Update<T>(T stored, T changed) => rows.Update(rows.Snapshot(stored), changed);

    public void Delete(object row) => rows.Delete(row);

    /// <summary>A table as this batch has changed it so far.</summary>
    public async Task<IQueryable<T>> RowsAsync<T>()
        where T : class
    {
        if (typeof(T) == typeof(DistressEvent))
        {
            SaveEvents();
        }

        await rows.FlushAsync();
        return db.Set<T>().AsNoTracking();
    }

    /// <summary>A table without the changes that are still queued, for a query that must not cost a write.</summary>
    public IQueryable<T> EarlierRows<T>()
        where T : class => db.Set<T>().AsNoTracking();

    public override Task<DistressEvent?> GetAsync(long key) => cache.GetAsync(key);

    /// <summary>The event with this ID, or the one that absorbed it.</summary>
    public async Task<DistressEvent?> FindAsync(Guid id)
    {
        var keys = await EarlierRows<DistressEvent>().Where(e => e.Id == id).Select(e => e.Key).ToListAsync();
        return keys.Count == 0 ? null : await SurvivorAsync(keys[0]);
    }

    public override Task<List<DistressEvent>> WithAnyTagAsync(IReadOnlyCollection<string> tags) =>
        cache.WithAnyTagAsync(tags, Changes.Select(change => change.Event));

    public override async Task<List<Position>> TrackAsync(params DistressEvent[] events)
    {
        var keys = events.Select(e => e.Key).ToList();
        var positions = await RowsAsync<Position>();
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

    public override async Task MoveQuarantinedAsync(DistressEvent from, DistressEvent to) =>
        await ShowOnAsync(to, await ShownOnAsync(from));

    public override async Task ReturnQuarantinedAsync(DistressEvent from, DistressEvent to)
    {
        var returned = (await PositionsOfAsync(to)).Select(p => p.Id);
        var count = await ShowOnAsync(
            to,
            (await ShownOnAsync(from)).Where(m => returned.Contains(m.DuplicateOfKey ?? m.Key))
        );
        Change(from, () => from.QuarantinedCount -= count);
        Change(to, () => to.QuarantinedCount += count);
    }

    /// <summary>Numbers and queues the events that have changed. An event is written once for all of a batch's positions.</summary>
    public void SaveEvents()
    {
        foreach (var e in unsaved)
        {
            e.Sequence = NextNumber();
            cache.Save(e);
        }

        unsaved.Clear();
    }

    protected override void WillChange(DistressEvent e) => unsaved.Add(e);

    protected override void HasNewTags(DistressEvent e) => cache.Put(e);

    private async Task<IQueryable<Position>> PositionsOfAsync(DistressEvent e)
    {
        var key = e.Key;
        return (await RowsAsync<Position>()).Where(p => p.EventKey == key);
    }

    private async Task<IQueryable<RawMessage>> ShownOnAsync(DistressEvent e) =>
        (await RowsAsync<RawMessage>()).Where(m => m.ShownOnEventKey == e.Key);

    private async Task<int> ShowOnAsync(DistressEvent e, IQueryable<RawMessage> messages)
    {
        var moving = await messages.ToListAsync();
        moving.ForEach(message => Update(message, message with { ShownOnEventKey = e.Key }));
        return moving.Count;
    }
}
