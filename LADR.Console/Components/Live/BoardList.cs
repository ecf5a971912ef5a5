using LADR.Core.Events;
using LADR.Core.Events.Queries;

namespace LADR.Console.Components.Live;

/// <summary>The board's events in the order of the work list, and the newest first among equals.</summary>
internal sealed class BoardList
{
    private readonly WorkList work;
    private readonly DateTime now;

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
        var events = ranked.ConvertAll(one => one.Event);
        var inDistress = ranked.Count(one => one.Rank.Section != Section.StoodDown);
        All = events;
        InDistress = events[..inDistress];
        StoodDown = events[inDistress..];
        Own = ranked.Count(one => one.Rank.Section == Section.Own);

        // An open case may have been cancelled, and sends nothing then either.
        Silent = InDistress.Count(e => e.IsCancelled || e.IsSignalLostAt(now));
    }

    public IReadOnlyList<EventView> All { get; }

    public IReadOnlyList<EventView> InDistress { get; }

    public IReadOnlyList<EventView> StoodDown { get; }

    /// <summary>This many at the top are the organisation's own.</summary>
    public int Own { get; }

    public int Silent { get; }

    public int Active => InDistress.Count - Silent;

    /// <summary>The event of this ID, or the one that it was merged into.</summary>
    public EventView? Find(Guid? id) =>
        id is null ? null : All.FirstOrDefault(e => e.Family.Any(member => member.Id == id));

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
}
