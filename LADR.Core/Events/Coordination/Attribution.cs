namespace LADR.Core.Events.Coordination;

/// <summary>Which organisation did something, when, and on which event before any merge.</summary>
public sealed record Attribution(Guid OrganisationId, string Organisation, DateTime At, long HomeKey)
{
    /// <summary>From the ledger, for the rescue acts, whose order matters.</summary>
    public long? Number { get; init; }
}
