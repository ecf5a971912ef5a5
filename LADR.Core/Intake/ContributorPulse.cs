using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Intake;

public enum ContributorState
{
    /// <summary>Not heard yet, and not overdue either.</summary>
    Awaited,
    Connected,
    Quiet,

    /// <summary>A developmental submitter, or one for which the administrator has turned the watch off.</summary>
    NotWatched,
}

/// <summary>What is known of one contributor's link to LADR.</summary>
internal sealed class ContributorPulse
{
    public Guid OrganisationId { get; init; }

    public DateTime? LastContactAt { get; set; }

    /// <summary>Its own interval, in place of the setting; 0 turns the watch off.</summary>
    public int? ExpectedMinutes { get; set; }

    /// <summary>
    /// When the administrator was told that it had gone quiet. It is cleared when they are told of its return.
    /// </summary>
    public DateTime? ReportedQuietAt { get; set; }

    private sealed class Table : IEntityTypeConfiguration<ContributorPulse>
    {
        public void Configure(EntityTypeBuilder<ContributorPulse> builder) =>
            builder.HasKey(pulse => pulse.OrganisationId);
    }
}

/// <summary>How often a contributor was heard in one hour.</summary>
internal sealed class ContactHour
{
    public Guid OrganisationId { get; init; }

    public DateTime Hour { get; init; }

    public int Heartbeats { get; set; }

    public int Messages { get; set; }

    /// <summary>Those of the messages that failed validation.</summary>
    public int Quarantined { get; set; }

    private sealed class Table : IEntityTypeConfiguration<ContactHour>
    {
        public void Configure(EntityTypeBuilder<ContactHour> builder) =>
            builder.HasKey(hour => new { hour.Hour, hour.OrganisationId });
    }
}

/// <summary>A row of the heartbeat board, with the hours of the last day in which the contributor was heard.</summary>
internal sealed record ContributorStatus(
    Guid Id,
    string Name,
    IReadOnlyList<string> Codes,
    ContributorState State,
    DateTime? LastContactAt,
    int ExpectedMinutes
)
{
    public IReadOnlyList<ContactHour> Hours { get; init; } = [];

    public int Messages => Hours.Sum(hour => hour.Messages);

    public int Failed => Hours.Sum(hour => hour.Quarantined);
}

/// <summary>What any user may know, so that an empty board is not mistaken for a quiet sky.</summary>
public sealed record ContributorSummary(int Watched, DateTime? LastHeardAt, IReadOnlyList<string> Quiet);
