using LADR.Core.Notifications.Notices;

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
internal sealed record Situation(PlanningFacts Facts, Match Match)
{
    public EventState State => Facts.State;

    /// <summary>It is recent or open enough to be told to an address that has not heard of it.</summary>
    public bool IsNews { get; init; }

    /// <summary>It is a shared address of an organisation that the alert has failed to reach.</summary>
    public bool StandsIn { get; init; }

    /// <summary>The address may no longer see the event.</summary>
    public bool IsOutOfSight { get; init; }

    /// <summary>It is a rescue centre's address, and no centre coordinates yet.</summary>
    public bool MayHaveToSearch { get; init; }

    /// <summary>The reasons that the address chose.</summary>
    public IReadOnlyCollection<Reason> Wanted { get; init; } = [];
}
