using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Subscribing;

/// <summary>A delivery for a list. It has the headline alone, since a letter's text may hold a secret link.</summary>
public sealed record DeliveryLine(
    Guid Id,
    DateTime CreatedAt,
    string Summary,
    Guid? EventId,
    string? Organisation,
    ChannelKind Channel,
    string Address,
    DeliveryState State,
    int Attempts,
    DateTime? TriedAt,
    string? Detail
);

public sealed record DeliveryPage(IReadOnlyList<DeliveryLine> Lines, int Total)
{
    public const int Size = 25;

    public static DeliveryPage Empty { get; } = new([], 0);
}

/// <summary>Reads the outbox: an owner's history, and the whole of it for the administrator.</summary>
internal sealed class DeliveryQueries(Store store, Roster roster, SubscriptionActions subscriptions)
{
    /// <summary>Newest first. Single positions are left out, as they would bury the notifications.</summary>
    public Task<DeliveryPage> HistoryAsync(Viewer viewer, bool shared, int skip, ListOrder order = default) =>
        PageAsync(db => Owned(db, viewer, shared).Where(d => d.Reason != Reason.Position), skip, order);

    public async Task<DeliveryLine?> FindAsync(Viewer viewer, bool shared, Guid id) =>
        (await PageAsync(db => Owned(db, viewer, shared).Where(d => d.Id == id), 0)).Lines.SingleOrDefault();

    public Task<DeliveryPage> QueueAsync(
        Viewer viewer,
        DeliveryState state,
        ChannelKind? channel,
        int skip,
        ListOrder order = default
    ) =>
        PageAsync(
            db => All(db, viewer).Where(d => d.State == state && (channel == null || d.Channel == channel)),
            skip,
            order
        );

    /// <summary>How many there are of each kind that has not been delivered.</summary>
    public Task<Dictionary<(ChannelKind, DeliveryState), int>> UndeliveredAsync(Viewer viewer) =>
        store.ReadAsync(db =>
            All(db, viewer)
                .Undelivered()
                .GroupBy(d => new { d.Channel, d.State })
                .Select(kind => new { kind.Key, Count = kind.Count() })
                .ToDictionaryAsync(kind => (kind.Key.Channel, kind.Key.State), kind => kind.Count)
        );

    private IQueryable<Delivery> All(LadrDb db, Viewer viewer) =>
        roster.MayInspect(viewer) ? db.Set<Delivery>() : db.Set<Delivery>().Where(d => false);

    // Plain mail belongs to nobody, and so does the owner that one without rights is given.
    private IQueryable<Delivery> Owned(LadrDb db, Viewer viewer, bool shared)
    {
        var owner = subscriptions.Owner(viewer, shared);
        var organisationId = owner.OrganisationId;
        var ownerId = owner.Id;
        return db.Set<Delivery>()
            .Where(d => d.OrganisationId == organisationId && d.OwnerId == ownerId && d.Reason != Reason.Letter);
    }

    private Task<DeliveryPage> PageAsync(
        Func<LadrDb, IQueryable<Delivery>> choose,
        int skip,
        ListOrder order = default
    ) =>
        store.ReadAsync(async db =>
        {
            var chosen = choose(db);
            var sorted = order.Column switch
            {
                "queued" => order.Sort(chosen, d => d.CreatedAt),
                "notification" => order.Sort(chosen, d => d.Summary),
                "to" => order.Sort(chosen, d => d.Address),
                "result" => order.Sort(chosen, d => d.State),
                _ => chosen.OrderByDescending(d => d.CreatedAt),
            };
            var rows = await sorted.ThenByDescending(d => d.Sequence).Skip(skip).Take(DeliveryPage.Size).ToListAsync();
            var keys = rows.ConvertAll(d => d.EventKey);
            var events = await db.Set<DistressEvent>()
                .Where(e => keys.Contains(e.Key))
                .Select(e => new { e.Key, e.Id })
                .ToDictionaryAsync(e => e.Key, e => (Guid?)e.Id);
            return new DeliveryPage(
                rows.ConvertAll(d => Line(d, events.GetValueOrDefault(d.EventKey ?? 0))),
                await chosen.CountAsync()
            );
        });

    private DeliveryLine Line(Delivery d, Guid? eventId) =>
        new(
            d.Id,
            d.CreatedAt,
            d.Summary,
            eventId,
            roster.Current.Organisations.GetValueOrDefault(d.OrganisationId)?.Name,
            d.Channel,
            Addresses.ForLists(d.Channel, d.Address),
            d.State,
            d.Attempts,
            d.TriedAt,
            d.Detail
        );
}
