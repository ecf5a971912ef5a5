using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;

namespace LADR.Tests.Simulation.Running;

internal sealed class MemoryTables
{
    public long Sequence { get; set; }

    public Dictionary<long, DistressEvent> Events { get; } = [];

    public Dictionary<long, Position> Positions { get; } = [];

    public List<Delivery> Outbox { get; } = [];

    public List<Reminder> Reminders { get; } = [];

    /// <summary>How many positions a database would have had to fetch or write again.</summary>
    public int PositionsHandled { get; set; }
}

/// <summary>What <see cref="DatabaseBatch"/> does with queries, on lists. It keeps no messages and no log.</summary>
internal sealed class MemoryBatch(MemoryTables tables, DateTime now, RosterSnapshot roster) : EventBatch(now, roster)
{
    public override long NextNumber() => ++tables.Sequence;

    public override Task<DistressEvent?> GetAsync(long key) => Task.FromResult(tables.Events.GetValueOrDefault(key));

    public override Task<List<DistressEvent>> WithAnyTagAsync(IReadOnlyCollection<string> tags) =>
        Task.FromResult(tables.Events.Values.Where(e => tags.Any(e.IndexTags.Contains)).ToList());

    public override Task<List<Position>> TrackAsync(params DistressEvent[] events) => Fetch([.. Track(events)]);

    public override Task<List<Position>> CopiesAsync(DistressEvent e, Position position)
    {
        var own = tables.Positions.Values.Where(p =>
            p.EventKey == e.Key && p.OrganisationId == position.OrganisationId
        );
        var copies = own.Where(p =>
            position.Has(PositionMarks.NoTime) ? p.BodyHash == position.BodyHash : p.Time == position.Time
        );
        return Task.FromResult(copies.ToList());
    }

    public override Task<List<Position>> AroundAsync(DistressEvent e, DateTime time, int upTo, int after)
    {
        var track = Track(e).ToList();
        var split = track.FindLastIndex(p => p.OrderTime <= time) + 1;
        return Fetch(track[Math.Max(0, split - upTo)..Math.Min(track.Count, split + after)]);
    }

    public override void Update<T>(T stored, T changed)
    {
        tables.PositionsHandled++;
        Insert(changed);
    }

    public override Task MoveQuarantinedAsync(DistressEvent from, DistressEvent to) => Task.CompletedTask;

    public override Task ReturnQuarantinedAsync(DistressEvent from, DistressEvent to) => Task.CompletedTask;

    public override void Insert(object row)
    {
        if (row is Position position)
        {
            tables.Positions[position.Id] = position;
        }
        else if (row is Reminder reminder)
        {
            tables.Reminders.Add(reminder);
        }
    }

    protected override void WillChange(DistressEvent e) => tables.Events[e.Key] = e;

    protected override void HasNewTags(DistressEvent e) { }

    private Task<List<Position>> Fetch(List<Position> positions)
    {
        tables.PositionsHandled += positions.Count;
        return Task.FromResult(positions);
    }

    private IEnumerable<Position> Track(params DistressEvent[] events) =>
        tables
            .Positions.Values.Where(p => Array.Exists(events, e => e.Key == p.EventKey))
            .OrderBy(p => (p.OrderTime, p.Id));
}
