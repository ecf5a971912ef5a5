using LADR.Core.Events;

namespace LADR.Core.Notifications.Planning;

/// <summary>Whether an event lies within a subscription's scope and filters.</summary>
internal enum Match
{
    None,

    /// <summary>Only by a position that has been contradicted.</summary>
    Disproved,

    /// <summary>Only by an unconfirmed position that nothing contradicts yet.</summary>
    Doubtful,
    Certain,
}

/// <summary>What is true of an event now, as it concerns one address.</summary>
internal sealed record Situation(EventState State, Match Match)
{
    /// <summary>It is on the live board.</summary>
    public bool IsLive { get; init; }

    /// <summary>It is recent or open enough to be told to an address that has not heard of it.</summary>
    public bool IsNews { get; init; }

    /// <summary>It is a shared address of an organisation that the alert has failed to reach.</summary>
    public bool StandsIn { get; init; }

    public FreshAlert? FreshAlert { get; init; }

    /// <summary>Positions that were once the last known, and that more than one burst has since shown to be wrong.</summary>
    public IReadOnlyList<long> Disproved { get; init; } = [];

    /// <summary>One burst stands against another, so nobody can say yet where the aircraft is.</summary>
    public bool IsPlaceInDispute { get; init; }

    /// <summary>The address may no longer see the event.</summary>
    public bool IsOutOfSight { get; init; }

    /// <summary>It is a rescue centre's address, and no centre coordinates yet.</summary>
    public bool MayHaveToSearch { get; init; }

    /// <summary>The aircraft is well away from the FIRs that the address last heard, or has been out of them for long.</summary>
    public bool HasSettled { get; init; }

    /// <summary>The reasons that the address chose.</summary>
    public IReadOnlyCollection<Reason> Wanted { get; init; } = [];
}
