using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>An AFTN switch rejects a message after it has taken it. This puts that delivery back in the outbox, or fails it.</summary>
internal sealed class AftnRejections(Store store, AftnSettings settings, DeliveryAlarms alarms, TimeProvider clock)
    : ILoop
{
    public bool IsNeeded => settings.Host is not null;

    public async Task RunAsync(CancellationToken ct)
    {
        var rejected = await store.ReadAsync(db =>
            db.Set<AftnTransmission>().Where(t => t.Rejection != null).OrderBy(t => t.Id).ToListAsync(ct)
        );
        foreach (var sent in rejected)
        {
            if (await store.WriteAsync(db => TakeInAsync(db, sent, ct), ct) is { } rejection)
            {
                await alarms.RaiseAsync(rejection, ct);
            }
        }
    }

    /// <returns>The failed attempt, if the delivery no longer counts as delivered.</returns>
    private async Task<DeliveryAttempt?> TakeInAsync(LadrDb db, AftnTransmission sent, CancellationToken ct)
    {
        var transmissions = db.Set<AftnTransmission>();
        var delivery = await db.Set<Delivery>().AsNoTracking().SingleOrDefaultAsync(d => d.Id == sent.DeliveryId, ct);
        var wasRepeated = await transmissions.AnyAsync(t => t.DeliveryId == sent.DeliveryId && t.Id > sent.Id, ct);
        if (delivery?.State == DeliveryState.Pending && !wasRepeated)
        {
            // The record of that attempt may be on its way, and would overwrite this.
            return null;
        }

        await transmissions
            .Where(t => t.Id == sent.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(t => t.Rejection, (string?)null), ct);
        if (
            wasRepeated
            || delivery is not { State: DeliveryState.Delivered or DeliveryState.Unconfirmed, Content: not null }
        )
        {
            return null;
        }

        var beforeAttempt = delivery with { Attempts = delivery.Attempts - 1 };
        var reopened = Retries.After(beforeAttempt, AftnChannel.Explain(sent.Rejection!), clock.Now());
        db.Update(reopened.Delivery);
        return reopened;
    }
}
