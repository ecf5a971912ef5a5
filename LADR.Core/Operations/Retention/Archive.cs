using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Operations.Retention;

public enum ArchiveKind
{
    /// <summary>Whole events, with their positions, raw messages, logs and deliveries.</summary>
    Events,

    /// <summary>Quarantined messages that belong to no event.</summary>
    Quarantine,
    Audit,
}

/// <summary>
/// The record of one archive file. It is written in the transaction that deletes what the file holds.
/// </summary>
internal sealed record Archive
{
    /// <summary>The name of its file.</summary>
    public required string Name { get; init; }

    public ArchiveKind Kind { get; init; }

    public DateTime CreatedAt { get; init; }

    /// <summary>The earliest and latest submission in it.</summary>
    public DateTime From { get; init; }

    public DateTime To { get; init; }

    /// <summary>The lowest and highest key among its events, messages or audit entries.</summary>
    public long FirstKey { get; init; }

    public long LastKey { get; init; }

    /// <summary>How many events, messages or audit entries it holds.</summary>
    public int Count { get; init; }

    /// <summary>The identifiers of its aircraft, normalised and separated by spaces, to find it by.</summary>
    public string Aircraft { get; init; } = "";

    public long Bytes { get; init; }

    public required string Sha256 { get; init; }

    public DateTime VerifiedAt { get; set; }

    /// <summary>What was wrong with the file when it was last verified.</summary>
    public string? Fault { get; set; }

    /// <summary>Its content is back in the repository, and is not archived again before this time.</summary>
    public DateTime? ReopenedUntil { get; set; }

    /// <summary>Some of its <see cref="Expired.Bulk"/> may be in the database without its event. Retention removes that.</summary>
    public bool HasLeftovers { get; set; }

    /// <summary>The monthly report has the totals of its events. An earlier version of LADR kept none.</summary>
    public bool IsCounted { get; init; }

    private sealed class Table : IEntityTypeConfiguration<Archive>
    {
        public void Configure(EntityTypeBuilder<Archive> builder) =>
            builder.ToTable("Archives").HasKey(archive => archive.Name);
    }
}
