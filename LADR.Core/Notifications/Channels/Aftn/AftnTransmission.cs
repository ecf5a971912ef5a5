using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>One number of a circuit's daily series, and what went under it. The switch's replies refer to these.</summary>
internal sealed record AftnTransmission
{
    public long Id { get; init; }

    public required string Circuit { get; init; }

    /// <summary>The channel sequence number.</summary>
    public int Number { get; init; }

    /// <summary>It is also the message's filing time.</summary>
    public DateTime SentAt { get; init; }

    /// <summary>Null for a channel check.</summary>
    public Guid? DeliveryId { get; init; }

    public string? Addressee { get; init; }

    /// <summary>Why it does not count as delivered after all, until the outbox has taken that in.</summary>
    public string? Rejection { get; init; }

    private sealed class Table : IEntityTypeConfiguration<AftnTransmission>
    {
        public void Configure(EntityTypeBuilder<AftnTransmission> builder)
        {
            builder.HasIndex(t => t.SentAt);
            builder.HasIndex(t => t.DeliveryId);
            builder.HasIndex(t => t.Rejection);
        }
    }
}
