using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>Deletes what nobody will look at again. The record of who was told stays as long as its event.</summary>
internal sealed class OutboxTidying(Store store, UnsentMail unsent, TimeProvider clock)
{
    private const int AtATime = 2000;

    public async Task RunAsync(CancellationToken ct)
    {
        var dayAgo = clock.Now().AddDays(-1);
        var monthAgo = clock.Now().AddDays(-30);
        Task<int> DeleteSome(LadrDb db) =>
            db.Set<Delivery>()
                .Where(d =>
                    (d.Reason == Reason.Position && d.State == DeliveryState.Delivered && d.DueAt < dayAgo)
                    || (
                        (d.EventKey == null || d.Reason == Reason.Position)
                        && d.State != DeliveryState.Pending
                        && d.DueAt < monthAgo
                    )
                )
                .Take(AtATime)
                .ExecuteDeleteAsync(ct);
        while (await store.WriteUnorderedAsync(DeleteSome, ct) == AtATime)
        {
            // In small steps, so that uploads pass in between.
        }

        await store.WriteUnorderedAsync(
            db => db.Set<Mute>().Where(mute => mute.EndsAt < monthAgo).ExecuteDeleteAsync(ct),
            ct
        );
        await store.WriteUnorderedAsync(
            db => db.Set<AftnTransmission>().Where(sent => sent.SentAt < monthAgo).ExecuteDeleteAsync(ct),
            ct
        );
        unsent.DeleteBefore(monthAgo);
    }
}
