using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>Gives Prometheus the age of the oldest message that is still owed.</summary>
internal sealed class OutboxAge(Store store, Measurements measurements, TimeProvider clock) : ILoop
{
    private DateTime? oldest;

    public Task StartAsync(CancellationToken stopping)
    {
        measurements.Meter.CreateObservableGauge(
            "ladr.outbox.oldest",
            Seconds,
            "s",
            "Age of the oldest message that waits in the outbox."
        );

        // Prometheus sees no increase in a series that begins at 1.
        foreach (var channel in Enum.GetValues<ChannelKind>())
        {
            Array.ForEach(Enum.GetValues<OutcomeKind>(), outcome =>
                measurements.CountDelivery(ApiNames.Of(channel), ApiNames.Of(outcome), count: 0)
            );
        }

        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken ct) =>
        oldest = await store.ReadAsync(db =>
            db.Set<Delivery>().Where(d => d.State == DeliveryState.Pending).MinAsync(d => (DateTime?)d.CreatedAt, ct)
        );

    private double Seconds() => Math.Max(0, (clock.Now() - oldest)?.TotalSeconds ?? 0);
}
