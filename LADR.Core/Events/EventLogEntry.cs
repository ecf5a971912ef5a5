using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Events;

/// <summary>The numbers are stored, so a new kind goes at the end.</summary>
public enum EventLogKind
{
    Started,
    EnteredFir,
    Silent,
    Resumed,
    Cancelled,
    Merged,
    MergeUndone,
    Validated,
    ValidationReset,
    Acknowledged,
    Note,
    IdentityAdded,
    Held,
    HoldReleased,
    CancellationClaimed,
    AlertedAfresh,
    PhaseRecorded,
    FlightDetailsGiven,
    CoordinationTaken,
    HandoverOffered,
    HandoverEnded,
    CalledIn,
    CarriedOver,
    Closed,
    Reopened,
    OperatorAnswered,
    SignOfImpact,
    SecondBeacon,
    KeptOpen,
    Mended,
    WentBack,
    MarkAdded,
    MarkCorrected,
    MarkWithdrawn,
    PlanSaved,
    MessageIssued,
    AcknowledgementWithdrawn,
    IdentityRemoved,

    /// <summary>What an organisation has learned from the event, for its debrief.</summary>
    Finding = 40,
}

/// <summary>One line of what happened to an event. With no organisation, LADR itself wrote it.</summary>
public sealed record EventLogEntry
{
    /// <summary>A number from the ledger.</summary>
    public long Id { get; init; }

    public long EventKey { get; init; }

    public DateTime At { get; init; }

    public EventLogKind Kind { get; init; }

    public required string Text { get; init; }

    public string? Organisation { get; init; }

    /// <summary>The name of the user or key.</summary>
    public string? Actor { get; init; }

    private sealed class Table : IEntityTypeConfiguration<EventLogEntry>
    {
        public void Configure(EntityTypeBuilder<EventLogEntry> builder)
        {
            builder.Property(entry => entry.Id).ValueGeneratedNever();
            builder.HasIndex(entry => entry.EventKey);
        }
    }
}
