using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>A circuit's one series of numbers, which every node shares and which starts again at 0000 UTC.</summary>
internal sealed class AftnSeries(Store store, AftnSettings settings, TimeProvider clock) : IDisposable
{
    /// <summary>They run from 001 to 999, and then 000.</summary>
    public const int Numbers = 1000;

    /// <summary>Stands for a rejection when a repeat of an earlier notification has come after this one.</summary>
    public const string Overtaken = "overtaken";

    private readonly SemaphoreSlim turn = new(1);

    /// <summary>Runs one transmission at a time on all nodes, since they must leave in the order of their numbers.</summary>
    public async Task<T> AloneAsync<T>(Func<Task<T>> transmit, CancellationToken ct)
    {
        await turn.WaitAsync(ct);
        try
        {
            return await store.AloneAmongNodesAsync("ladr-aftn", transmit, ct);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Stored before it is used. A crash then leaves a gap, which the switch asks about, and never a double.</summary>
    /// <param name="envelope">Null for a channel check.</param>
    public Task<AftnTransmission> NextAsync(Envelope? envelope, CancellationToken ct) =>
        store.WriteUnorderedAsync(
            async db =>
            {
                // A node whose clock is a little behind must not go back to yesterday's series.
                var last = await Sent(db).OrderByDescending(t => t.Id).FirstOrDefaultAsync(ct);
                var now = clock.Now();
                var lag = last?.SentAt - now;
                var sentAt = lag > TimeSpan.Zero && lag < TimeSpan.FromMinutes(5) ? last!.SentAt : now;
                if (envelope is not null)
                {
                    await MarkOvertakenAsync(db, envelope.Id, ct);
                }

                var next = new AftnTransmission
                {
                    Circuit = settings.Circuit,
                    Number = last?.SentAt.Date == sentAt.Date ? (last.Number + 1) % Numbers : 1,
                    SentAt = sentAt,
                    DeliveryId = envelope?.Id,
                    Addressee = envelope?.Address,
                };
                return db.Add(next).Entity;
            },
            ct
        );

    /// <summary>For a number that certainly did not leave.</summary>
    public Task GiveBackAsync(AftnTransmission unused) =>
        store.WriteUnorderedAsync(db => Sent(db).Where(t => t.Id == unused.Id).ExecuteDeleteAsync());

    public Task<bool> HasCheckedSinceAsync(DateTime since, CancellationToken ct) =>
        store.ReadAsync(db => Sent(db).AnyAsync(t => t.SentAt >= since && t.DeliveryId == null, ct));

    /// <summary>Those of the last 24 hours, oldest first.</summary>
    public Task<List<AftnTransmission>> RecentAsync()
    {
        var since = clock.Now().AddDays(-1);
        return store.ReadAsync(db => Sent(db).Where(t => t.SentAt > since).OrderBy(t => t.Id).ToListAsync());
    }

    public Task RejectAsync(IEnumerable<AftnTransmission> rejected, string why)
    {
        var ids = rejected.Where(t => t.DeliveryId is not null).Select(t => t.Id).ToList();
        return store.WriteUnorderedAsync(db =>
            Sent(db).Where(t => ids.Contains(t.Id)).ExecuteUpdateAsync(set => set.SetProperty(t => t.Rejection, why))
        );
    }

    public void Dispose() => turn.Dispose();

    // A repeat of "distress" must not be the last word after "cancelled", so what followed it is repeated too.
    private static async Task MarkOvertakenAsync(LadrDb db, Guid deliveryId, CancellationToken ct)
    {
        var deliveries = db.Set<Delivery>().Notifications();
        var later =
            from repeated in deliveries
            where repeated.Id == deliveryId
            join d in deliveries on repeated.EventKey equals d.EventKey
            where d.Channel == ChannelKind.Aftn && d.Address == repeated.Address && d.Sequence > repeated.Sequence
            select (Guid?)d.Id;
        await db.Set<AftnTransmission>()
            .Where(t => t.Rejection == null && later.Contains(t.DeliveryId))
            .ExecuteUpdateAsync(set => set.SetProperty(t => t.Rejection, Overtaken), ct);
    }

    private IQueryable<AftnTransmission> Sent(LadrDb db) =>
        db.Set<AftnTransmission>().AsNoTracking().Where(t => t.Circuit == settings.Circuit);
}
