using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>Queues what could not be sent for want of a channel that is now set up, if its event is still on the board.</summary>
internal sealed class ChannelBacklog(Store store, Courier courier, TimeProvider clock)
{
    private List<ChannelKind> known = [];

    /// <summary>It reads nothing unless a channel is new to this node.</summary>
    public async Task ReleaseAsync(CancellationToken ct)
    {
        var setUp = Enum.GetValues<ChannelKind>().Where(courier.IsSetUp).ToList();
        if (setUp.Except(known).Any())
        {
            await ReleaseAsync(setUp, ct);
        }

        known = setUp;
    }

    private async Task ReleaseAsync(List<ChannelKind> channels, CancellationToken ct)
    {
        var now = clock.Now();
        IQueryable<Delivery> Waiting(LadrDb db) =>
            db.Set<Delivery>()
                .Notifications()
                .Where(d => d.State == DeliveryState.NotSetUp && channels.Contains(d.Channel));
        if (!await store.ReadAsync(db => Waiting(db).AnyAsync(ct)))
        {
            return;
        }

        var live = await store.ReadAsync(db => db.LiveEventsAt(now).ToListAsync(ct));
        var keys = live.Where(e => !e.WholeView.IsStoodDownAt(now))
            .SelectMany(e => e.Family)
            .Select(member => (long?)member.Key)
            .ToList();
        await store.WriteAsync(
            db =>
                Waiting(db).Where(d => keys.Contains(d.EventKey)).NotOvertaken(db.Set<Delivery>()).QueueAgainAsync(now),
            ct
        );
    }
}
