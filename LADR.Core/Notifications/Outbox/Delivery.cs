using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Outbox;

/// <summary>The numbers are stored.</summary>
public enum DeliveryState
{
    Pending = 0,

    /// <summary>The server, broker or gateway has accepted it.</summary>
    Delivered = 1,
    Failed = 2,
    NotSetUp = 3,

    /// <summary>Its subscription had gone, or its owner was suspended, before it could be sent.</summary>
    Withdrawn = 4,

    /// <summary>A gateway has taken it, and has not confirmed that it went on.</summary>
    Unconfirmed = 5,
}

/// <summary>Named sets of rows, for queries.</summary>
internal static class DeliverySets
{
    /// <summary>Without single positions, tests and plain mail.</summary>
    public static IQueryable<Delivery> Notifications(this IQueryable<Delivery> rows) =>
        rows.Where(d => d.EventKey != null && d.Reason != Reason.Position && d.Reason != Reason.Letter);

    /// <summary>An AFTN line that stays open never confirms anything, so there a message that was sent counts.</summary>
    public static IQueryable<Delivery> GotThrough(this IQueryable<Delivery> rows) =>
        rows.Where(d =>
            d.State == DeliveryState.Delivered
            || (d.State == DeliveryState.Unconfirmed && d.Channel == ChannelKind.Aftn)
        );

    /// <summary>What happened under a clock that was far ahead must not pass for the latest news.</summary>
    public static IQueryable<Delivery> UpTo(this IQueryable<Delivery> rows, DateTime now)
    {
        var future = now + ClockWatch.Tolerance;
        return rows.Where(d => d.TriedAt <= future);
    }

    public static IQueryable<Delivery> Undelivered(this IQueryable<Delivery> rows) =>
        rows.Where(d =>
            d.State == DeliveryState.Pending
            || d.State == DeliveryState.Failed
            || d.State == DeliveryState.NotSetUp
            || d.State == DeliveryState.Unconfirmed
        );

    /// <summary>Those that may still be sent: "distress" must not arrive after "cancelled".</summary>
    public static IQueryable<Delivery> NotOvertaken(this IQueryable<Delivery> rows, IQueryable<Delivery> all) =>
        rows.Where(d =>
            d.EventKey == null
            || d.Reason == Reason.Position
            || !all.Any(later =>
                later.EventKey == d.EventKey
                && later.Reason != Reason.Position
                && later.Reason != Reason.Letter
                && later.Sequence > d.Sequence
                && later.Channel == d.Channel
                && later.Address == d.Address
                && (later.State == DeliveryState.Delivered || later.State == DeliveryState.Unconfirmed)
            )
        );

    /// <returns>How many were queued.</returns>
    public static Task<int> QueueAgainAsync(this IQueryable<Delivery> rows, DateTime now) =>
        rows.ExecuteUpdateAsync(set =>
            set.SetProperty(d => d.State, DeliveryState.Pending)
                .SetProperty(d => d.DueAt, now)
                .SetProperty(d => d.GiveUpAt, now + Retries.KeepTryingFor)
        );
}

/// <summary>
/// One row of the outbox: a notice that is owed to one address, and later the record that it was sent. Planning reads
/// that record as a <see cref="SentNotification"/>.
/// </summary>
internal sealed record Delivery
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>The ledger's number, which keeps the notices about one event in order.</summary>
    public long Sequence { get; init; }

    public long? EventKey { get; init; }

    public Guid OrganisationId { get; init; }

    /// <summary>The user or organisation whose subscription matched first.</summary>
    public Guid OwnerId { get; init; }

    public ChannelKind Channel { get; init; }

    public required string Address { get; init; }

    public Reason Reason { get; init; }

    /// <summary>What it says of its event. Null in a row that is no notification.</summary>
    public EventState? EventState { get; init; }

    /// <summary>It reports trouble to the administrator, so its own failure is not reported.</summary>
    public bool IsAlarm { get; init; }

    /// <summary>It alerts the operator, or a centre or air traffic unit of the place, or it calls an organisation by name.</summary>
    public bool MustAct { get; init; }

    /// <summary>The trace of the upload that made it owed, while tracing is on.</summary>
    public string? TraceParent { get; init; }

    /// <summary>One line for lists.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The notice as JSON. But for AFTN and SMS it is dropped on delivery, since a letter may hold a link that signs in.</summary>
    public string? Content { get; init; }

    public DeliveryState State { get; init; }

    public DateTime CreatedAt { get; init; }

    /// <summary>When any node may take it. A node that holds it keeps moving this on.</summary>
    public DateTime DueAt { get; init; }

    public DateTime GiveUpAt { get; init; }

    public DateTime? TriedAt { get; init; }

    public int Attempts { get; init; }

    /// <summary>How many of the attempts were telephone calls that nobody answered.</summary>
    public int UnansweredCalls { get; init; }

    /// <summary>Why the last attempt failed.</summary>
    public string? Detail { get; init; }

    /// <summary>That failure would have met a message to any address.</summary>
    public bool BlamesChannel { get; init; }

    /// <summary>The gateway's name for it, for as long as LADR asks what became of it.</summary>
    public string? Receipt { get; init; }

    /// <summary>A call-in to one who may not see the event is a letter. It has the event's key, and says nothing of the event.</summary>
    public bool IsNotification => EventKey is not null && Reason is not (Reason.Position or Reason.Letter);

    public Urgency Urgency =>
        MustAct ? Urgency.MustAct
        : Reason.IsAlert() || Reason == Reason.Contradicted ? Urgency.Alert
        : Urgency.Other;

    public Recipient Recipient => Recipient.Of(Channel, Address, OrganisationId);

    public static Delivery Of(Notice notice, ChannelKind channel, string address) =>
        new()
        {
            Channel = channel,
            Address = address,
            Reason = notice.Reason,
            Summary = Wording.Summary(notice),
            Content = notice.ToJson(),
            CreatedAt = notice.IssuedAt,
            DueAt = notice.IssuedAt,
            GiveUpAt = notice.IssuedAt + Retries.KeepTryingFor,
        };

    public static Delivery Of(Notice notice, Subscription to) => Of(notice, to.Channel, to.Address).To(to);

    /// <summary>A copy for that subscription's address.</summary>
    public Delivery To(Subscription to) =>
        this with
        {
            Id = Guid.NewGuid(),
            Channel = to.Channel,
            Address = to.Address,
            OrganisationId = to.OrganisationId,
            OwnerId = to.OwnerId,
        };

    private sealed class Table : IEntityTypeConfiguration<Delivery>
    {
        public void Configure(EntityTypeBuilder<Delivery> builder)
        {
            builder.Property(d => d.Id).ValueGeneratedNever();
            builder.Property(d => d.EventState).AsJson();

            builder.HasOne<DistressEvent>().WithMany().HasForeignKey(d => d.EventKey).OnDelete(DeleteBehavior.Cascade);
            builder.HasIndex(d => new { d.EventKey, d.Reason });
            builder.HasIndex(d => new { d.State, d.DueAt });
            builder.HasIndex(d => new { d.OrganisationId, d.CreatedAt });
        }
    }
}
