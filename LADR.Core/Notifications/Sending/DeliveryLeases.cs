using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>
/// How nodes share the outbox. To lease a delivery is to move its due time a lease ahead, so whatever a dead node held
/// falls due again by itself, and no transaction stays open while a receiver takes its time.
/// </summary>
internal sealed class DeliveryLeases(Store store, TimeProvider clock)
{
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(15);

    // Those tried least go first, so one that always fails blocks no other, and then alerts. But a notice waits for the earlier ones
    // about its event: "distress" must not arrive after "cancelled". State 0 is pending, reasons 0 and 5 alerts, and 6 a position.
    private const string Next = """
        SELECT * FROM "Delivery" d
        WHERE d."State" = 0 AND d."DueAt" <= {0} AND d."Channel" = {1} AND d."Address" = {2} AND (d."Reason" = 6) = {3}
          AND (d."Reason" = 6 OR NOT EXISTS (
            SELECT 1 FROM "Delivery" e
            WHERE e."EventKey" = d."EventKey" AND e."Reason" <> 6 AND e."State" + 0 = 0 AND e."Sequence" < d."Sequence"
              AND e."Channel" = d."Channel" AND e."Address" = d."Address"))
        ORDER BY d."Attempts", d."Reason" NOT IN (0, 5), d."Sequence" LIMIT 50
        """;

    public async Task<IEnumerable<LaneKey>> DueLanesAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var lanes = await store.ReadAsync(db =>
            Pending(db)
                .Where(d => d.DueAt <= now)
                .Select(d => new
                {
                    d.Channel,
                    d.Address,
                    IsFeed = d.Reason == Reason.Position,
                })
                .Distinct()
                .ToListAsync(ct)
        );
        return lanes.Select(lane => new LaneKey(lane.Channel, lane.Address, lane.IsFeed));
    }

    public Task<List<Delivery>> TakeAsync(LaneKey lane, CancellationToken ct) =>
        store.Damage.GuardAsync(() => TakeOnceAsync(lane, ct));

    public Task RenewAsync(List<Guid> held, CancellationToken ct) =>
        store.WriteAtThisSiteAsync(db => MoveAsync(db, held, clock.Now() + Lease, ct), ct);

    /// <summary>Records what became of these, and so gives back those that are still pending.</summary>
    public Task RecordAsync(IReadOnlyList<Delivery> deliveries) =>
        store.WriteAtThisSiteAsync(async db =>
        {
            // Those that fared alike share a statement, and the latest of their times, which are milliseconds apart.
            foreach (
                var alike in deliveries.GroupBy(d =>
                    (d.State, d.Attempts, d.Detail, d.BlamesChannel, d.Receipt, d.DueAt - d.TriedAt)
                )
            )
            {
                var ids = alike.Select(d => d.Id).ToList();
                var done = alike.MaxBy(d => d.DueAt)!;

                // After a lapsed lease another node may have delivered it, and that stands.
                await db.Set<Delivery>()
                    .Where(d => ids.Contains(d.Id) && d.State != DeliveryState.Delivered)
                    .ExecuteUpdateAsync(set =>
                    {
                        set.SetProperty(d => d.State, done.State)
                            .SetProperty(d => d.Attempts, done.Attempts)
                            .SetProperty(d => d.TriedAt, done.TriedAt)
                            .SetProperty(d => d.DueAt, done.DueAt)
                            .SetProperty(d => d.Detail, done.Detail)
                            .SetProperty(d => d.BlamesChannel, done.BlamesChannel)
                            .SetProperty(d => d.Receipt, done.Receipt);
                        if (done.State is DeliveryState.Delivered or DeliveryState.Withdrawn)
                        {
                            // An AFTN switch or an SMS gateway may yet say that it failed.
                            set.SetProperty(
                                d => d.Content,
                                d => d.Channel == ChannelKind.Aftn || d.Channel == ChannelKind.Sms ? d.Content : null
                            );
                        }
                    });
            }

            return true;
        });

    /// <summary>Where there is only one server, no lease is live at its start.</summary>
    public async Task ReclaimAsync(CancellationToken ct)
    {
        if (!store.IsShared)
        {
            var now = clock.Now();
            await store.WriteAtThisSiteAsync(
                db => Pending(db).ExecuteUpdateAsync(set => set.SetProperty(d => d.DueAt, now), ct),
                ct
            );
        }
    }

    private Task<List<Delivery>> TakeOnceAsync(LaneKey lane, CancellationToken ct) =>
        store.WriteAtThisSiteAsync(
            async db =>
            {
                var now = clock.Now();
                var asStored = db.Model.FindEntityType(typeof(Delivery))!
                    .GetProperty(nameof(Delivery.DueAt))
                    .GetTypeMapping()
                    .Converter?.ConvertToProvider(now)
                    ?? now;
                var sql = Next + db.SkipLockedSuffix;
                var taken = await db.Set<Delivery>()
                    .FromSqlRaw(sql, asStored, (int)lane.Channel, lane.Address, lane.IsFeed)
                    .AsNoTracking()
                    .ToListAsync(ct);
                await MoveAsync(db, taken.ConvertAll(d => d.Id), now + Lease, ct);
                return taken;
            },
            ct
        );

    private static IQueryable<Delivery> Pending(LadrDb db) =>
        db.Set<Delivery>().Where(d => d.State == DeliveryState.Pending);

    private static async Task<int> MoveAsync(LadrDb db, List<Guid> ids, DateTime dueAt, CancellationToken ct) =>
        ids.Count == 0
            ? 0
            : await Pending(db)
                .Where(d => ids.Contains(d.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(d => d.DueAt, dueAt), ct);
}
