using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Notifications.Sending;

/// <summary>The administrator's retry.</summary>
internal sealed class OutboxControl(Store store, Roster roster, Dispatcher dispatcher, TimeProvider clock)
{
    public Task<Result> RetryAsync(Viewer viewer, Guid id) =>
        RetryAsync(
            viewer,
            all => all.Where(d => d.Id == id),
            "It was not sent again: it is on its way, or a later notification about that event has reached the address."
        );

    /// <summary>Those of the last 24 hours. Anything older would read as a new distress.</summary>
    public Task<Result> RetryAllAsync(Viewer viewer, DeliveryState state, ChannelKind? channel)
    {
        var since = clock.Now() - Retries.KeepTryingFor;
        return RetryAsync(
            viewer,
            all =>
                all.Where(d =>
                    d.State == state
                    && (channel == null || d.Channel == channel)
                    && d.CreatedAt > since
                    && d.Reason != Reason.Test
                ),
            "Nothing from the last 24 hours is left to send again."
        );
    }

    private async Task<Result> RetryAsync(
        Viewer viewer,
        Func<IQueryable<Delivery>, IQueryable<Delivery>> choose,
        string whenNone
    )
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        var now = clock.Now();
        var count = await store.WriteAsync(async db =>
        {
            var all = db.Set<Delivery>();
            var retried = await choose(all)
                .Where(d =>
                    d.State == DeliveryState.Failed
                    || d.State == DeliveryState.NotSetUp
                    || (d.State == DeliveryState.Pending && d.Attempts > 0)
                )
                .NotOvertaken(all)
                .QueueAgainAsync(now);
            if (retried > 0)
            {
                var text = $"Deliveries queued again: {retried}.";
                db.Add(AuditEntry.By(viewer, now, AuditLogName.Administrative, "deliveries-retried", text));
            }

            return retried;
        });
        dispatcher.Hurry();
        return count > 0 ? Result.Done : Result.Invalid(whenNone);
    }
}
