namespace LADR.Core.Events.Coordination;

/// <summary>Its names are stored.</summary>
internal enum SummonsKind
{
    CalledIn,
    HandoverOffered,
    HandoverWithdrawn,
    HandoverDeclined,
    HandoverAccepted,

    /// <summary>Another centre took it over, or a merge or its undoing did.</summary>
    CoordinationLost,

    /// <summary>A merge was undone, and the centre coordinates one of the two events.</summary>
    CoordinationReturned,

    /// <summary>Another centre took the restart of an event that this one coordinates.</summary>
    RestartTaken,

    /// <summary>A centre sends it a situation report.</summary>
    SituationReport,

    /// <summary>The administrator lifted its hold. The event may be long over, so this is a letter and no alert.</summary>
    HoldLifted,
}

/// <summary>Something that one organisation must hear, whatever its filters, mutes and chosen reasons.</summary>
/// <param name="From">The organisation whose act it was. Null if LADR merged two events.</param>
internal sealed record Summons(SummonsKind Kind, Guid To, Guid? From)
{
    /// <summary>The message itself, for a situation report.</summary>
    public string? Text { get; init; }

    /// <summary>Who must hear that responsibility has moved, or is on offer. Nobody is told of their own act.</summary>
    public static IEnumerable<Summons> Between(RescueRecord before, RescueRecord after, Guid? actor)
    {
        var former = before.Coordinator?.OrganisationId;
        var isAccepted = before.Offer is { } taken && after.IsCoordinatedBy(taken.ToId) && actor == taken.ToId;
        List<Summons> owed = [];
        if (former is { } centre && !after.IsCoordinatedBy(centre))
        {
            owed.Add(new(isAccepted ? SummonsKind.HandoverAccepted : SummonsKind.CoordinationLost, centre, actor));
        }

        if (before.Offer is { } ended && !after.IsOfferedTo(ended.ToId) && !isAccepted)
        {
            owed.Add(
                actor == ended.ToId
                    ? new(SummonsKind.HandoverDeclined, ended.By.OrganisationId, actor)
                    : new(SummonsKind.HandoverWithdrawn, ended.ToId, actor)
            );
        }

        if (after.Offer is { } made && !before.IsOfferedTo(made.ToId))
        {
            owed.Add(new(SummonsKind.HandoverOffered, made.ToId, actor));
        }

        return owed.Where(summons => summons.To != actor);
    }
}
