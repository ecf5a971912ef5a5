using LADR.Core.Events;
using LADR.Core.Events.Queries;

namespace LADR.Console.Components.Live;

/// <summary>The board's events in the order of the work list, and the newest first among equals.</summary>
internal sealed class BoardList
{
    private readonly WorkList work;
    private readonly EventView[] events;
    private readonly Rank[] ranks;
    private readonly bool[] areSilent;
    private readonly int inDistress;

    public BoardList(IEnumerable<EventView> shown, WorkList work, DateTime now)
    {
        this.work = work;
        events =
        [
            .. shown.OrderBy(e => work.RankOf(e, now).SortKey).ThenByDescending(e => e.AlertedAt).ThenBy(e => e.Id),
        ];
        ranks = Array.ConvertAll(events, e => work.RankOf(e, now));
        areSilent = Array.ConvertAll(events, e => IsSilent(e, now));
        inDistress = ranks.Count(rank => rank.Section != Section.StoodDown);
        Own = ranks.Count(rank => rank.Section == Section.Own);
        Silent = areSilent.Take(inDistress).Count(isSilent => isSilent);
        Active = inDistress - Silent;
    }

    /// <summary>This many at the top are the organisation's own.</summary>
    public int Own { get; }

    public int Active { get; }

    public int Silent { get; }

    public IReadOnlyList<EventView> All => events;

    public IReadOnlyList<EventView> InDistress => new ArraySegment<EventView>(events)[..inDistress];

    public IReadOnlyList<EventView> StoodDown => new ArraySegment<EventView>(events)[inDistress..];

    /// <summary>The event of this ID, or the one that it was merged into.</summary>
    public EventView? Find(Guid? id)
    {
        if (id is not { } wanted)
        {
            return null;
        }

        return TryPlace(wanted, out var place)
            ? events[place]
            : Array.Find(events, e => e.Family.Any(member => member.Id == wanted));
    }

    public bool IsInDistress(Guid id) => TryPlace(id, out var place) && place < inDistress;

    /// <summary>Most changes are one more position, which moves no row. False if the list must be made again.</summary>
    public bool TryReplace(EventView changed, DateTime now)
    {
        if (
            !TryPlace(changed.Id, out var place)
            || ranks[place] != work.RankOf(changed, now)
            || areSilent[place] != IsSilent(changed, now)
            || events[place].AlertedAt != changed.AlertedAt
        )
        {
            return false;
        }

        events[place] = changed;
        return true;
    }

    /// <summary>What an untouched screen shows: the same event until another ranks above it.</summary>
    public EventView? Suggest(Guid? shown)
    {
        if (inDistress == 0)
        {
            return null;
        }

        var isStillFirstRank = TryPlace(shown ?? Guid.Empty, out var place) && ranks[place] == ranks[0];
        return isStillFirstRank ? events[place] : events[0];
    }

    /// <summary>An open case may have been cancelled, and sends nothing then either.</summary>
    private static bool IsSilent(EventView e, DateTime now) => e.IsCancelled || e.IsSignalLostAt(now);

    // A search of a thousand takes microseconds, and a dictionary would take each board three times the memory.
    private bool TryPlace(Guid id, out int place)
    {
        place = Array.FindIndex(events, e => e.Id == id);
        return place >= 0;
    }
}
