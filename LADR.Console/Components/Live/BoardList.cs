using LADR.Core.Events;
using LADR.Core.Events.Queries;

namespace LADR.Console.Components.Live;

/// <summary>The board's events in the order of the work list, and the newest first among equals.</summary>
internal sealed class BoardList
{
    private readonly WorkList work;
    private readonly DateTime now;
    private readonly EventView[] events;

    public BoardList(IEnumerable<EventView> shown, WorkList work, DateTime now)
    {
        this.work = work;
        this.now = now;
        var ranked = shown.Select(e => (Event: e, Rank: work.RankOf(e, now))).ToList();
        ranked.Sort(
            (a, b) =>
                (a.Rank.SortKey, b.Event.AlertedAt, a.Event.Id).CompareTo(
                    (b.Rank.SortKey, a.Event.AlertedAt, b.Event.Id)
                )
        );
        events = [.. ranked.Select(one => one.Event)];
        var inDistress = ranked.Count(one => one.Rank.Section != Section.StoodDown);
        InDistress = new ArraySegment<EventView>(events)[..inDistress];
        StoodDown = new ArraySegment<EventView>(events)[inDistress..];
        Own = ranked.Count(one => one.Rank.Section == Section.Own);

        Silent = InDistress.Count(e => IsSilent(e, now));
    }

    public IReadOnlyList<EventView> All => events;

    public IReadOnlyList<EventView> InDistress { get; }

    public IReadOnlyList<EventView> StoodDown { get; }

    /// <summary>This many at the top are the organisation's own.</summary>
    public int Own { get; }

    public int Silent { get; }

    public int Active => InDistress.Count - Silent;

    /// <summary>The event of this ID, or the one that it was merged into.</summary>
    public EventView? Find(Guid? id) =>
        id is null ? null : All.FirstOrDefault(e => e.Family.Any(member => member.Id == id));

    /// <summary>Takes a newer copy of an event in distress. False if that would change the order or the counts.</summary>
    public bool TryReplace(EventView changed, DateTime at)
    {
        var place = Array.FindIndex(events, 0, InDistress.Count, e => e.Id == changed.Id);
        if (place < 0 || OrderOf(events[place], now) != OrderOf(changed, at))
        {
            return false;
        }

        events[place] = changed;
        return true;
    }

    /// <summary>What an untouched screen shows: the same event until another ranks above it.</summary>
    public EventView? Suggest(Guid? shown)
    {
        if (InDistress is not [var first, ..])
        {
            return null;
        }

        var kept = InDistress.FirstOrDefault(e => e.Id == shown);
        return kept is not null && work.RankOf(kept, now) == work.RankOf(first, now) ? kept : first;
    }

    /// <summary>An open case may have been cancelled, and sends nothing then either.</summary>
    private static bool IsSilent(EventView e, DateTime at) => e.IsCancelled || e.IsSignalLostAt(at);

    private (Rank, DateTime, bool) OrderOf(EventView e, DateTime at) =>
        (work.RankOf(e, at), e.AlertedAt, IsSilent(e, at));
}
