using LADR.Core.Events;

namespace LADR.Console.Components.Live;

/// <summary>
/// Events by ID, for one thread to change while others read. Every open page has one, so it is a set of the events
/// themselves, which takes a third of the memory of a concurrent dictionary.
/// </summary>
internal sealed class EventTable(IReadOnlyList<EventView> first)
{
    private readonly Lock gate = new();
    private readonly HashSet<EventView> events = new(first, new SameId());

    public int Count
    {
        get
        {
            lock (gate)
            {
                return events.Count;
            }
        }
    }

    /// <summary>A copy, in no order.</summary>
    public EventView[] ToArray()
    {
        lock (gate)
        {
            return [.. events];
        }
    }

    public EventView? Find(Guid id)
    {
        lock (gate)
        {
            return events.GetAlternateLookup<Guid>().TryGetValue(id, out var found) ? found : null;
        }
    }

    public void Put(EventView changed)
    {
        lock (gate)
        {
            events.Remove(changed);
            events.Add(changed);
        }
    }

    public void Remove(Guid id)
    {
        lock (gate)
        {
            events.GetAlternateLookup<Guid>().Remove(id);
        }
    }

    private sealed class SameId : IEqualityComparer<EventView>, IAlternateEqualityComparer<Guid, EventView>
    {
        public bool Equals(EventView? x, EventView? y) => x?.Id == y?.Id;

        public bool Equals(Guid alternate, EventView other) => alternate == other.Id;

        public int GetHashCode(EventView obj) => obj.Id.GetHashCode();

        public int GetHashCode(Guid alternate) => alternate.GetHashCode();

        public EventView Create(Guid alternate) => throw new NotSupportedException("An ID alone is no event.");
    }
}
