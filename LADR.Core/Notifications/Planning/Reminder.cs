using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Planning;

/// <summary>The numbers are stored.</summary>
internal enum ReminderKind
{
    /// <summary>An organisation's time to acknowledge runs out.</summary>
    Escalation = 0,

    /// <summary>A repeated notification that had to wait may go.</summary>
    Repeat = 1,
}

/// <summary>A time at which an event's notifications to one address are planned again.</summary>
internal sealed record Reminder
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>The ledger's number, which tells whether it is from before a fresh alert.</summary>
    public long Sequence { get; init; }

    public long EventKey { get; init; }

    public Guid OrganisationId { get; init; }

    public ChannelKind Channel { get; init; }

    public required string Address { get; init; }

    public ReminderKind Kind { get; init; }

    public DateTime DueAt { get; init; }

    /// <summary>An escalation's reminder is kept after its time, so that the wait does not begin again.</summary>
    public bool HasEnded { get; init; }

    public Recipient Recipient => Recipient.Of(Channel, Address, OrganisationId);

    public static Reminder For(Subscription to, long eventKey, ReminderKind kind, DateTime dueAt) =>
        new()
        {
            EventKey = eventKey,
            OrganisationId = to.OrganisationId,
            Channel = to.Channel,
            Address = to.Address,
            Kind = kind,
            DueAt = dueAt,
        };

    private sealed class Table : IEntityTypeConfiguration<Reminder>
    {
        public void Configure(EntityTypeBuilder<Reminder> builder)
        {
            builder.Property(reminder => reminder.Id).ValueGeneratedNever();
            builder
                .HasOne<DistressEvent>()
                .WithMany()
                .HasForeignKey(reminder => reminder.EventKey)
                .OnDelete(DeleteBehavior.Cascade);
            builder.HasIndex(reminder => reminder.DueAt).HasFilter("NOT \"HasEnded\"");
        }
    }
}
