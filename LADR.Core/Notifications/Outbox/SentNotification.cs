using System.Linq.Expressions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Outbox;

/// <summary>What one address was told of one event. One that is on its way, or whose failure is on show, counts as told.</summary>
internal sealed record SentNotification(
    long EventKey,
    long Sequence,
    Guid OrganisationId,
    ChannelKind Channel,
    string Address,
    Reason Reason,
    EventState EventState,
    DeliveryState State,
    DateTime CreatedAt,
    DateTime? TriedAt,
    int Attempts
)
{
    private static readonly Expression<Func<Delivery, SentNotification>> FromRow = d =>
        new(
            d.EventKey!.Value,
            d.Sequence,
            d.OrganisationId,
            d.Channel,
            d.Address,
            d.Reason,
            d.EventState!,
            d.State,
            d.CreatedAt,
            d.TriedAt,
            d.Attempts
        );

    public static Func<Delivery, SentNotification> Of { get; } = FromRow.Compile();

    /// <summary>As <see cref="DeliverySets.GotThrough"/>.</summary>
    public bool GotThrough =>
        State == DeliveryState.Delivered || (State == DeliveryState.Unconfirmed && Channel == ChannelKind.Aftn);

    public Recipient Recipient => Recipient.Of(Channel, Address, OrganisationId);

    /// <summary>Those about these events. The notices themselves, which are large, are not read.</summary>
    public static IQueryable<SentNotification> Among(IQueryable<Delivery> rows, List<long> eventKeys) =>
        rows.Notifications()
            .Where(d => eventKeys.Contains(d.EventKey!.Value) && d.State != DeliveryState.Withdrawn)
            .Select(FromRow);
}
