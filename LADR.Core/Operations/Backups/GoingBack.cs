using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>Prepares restored data for a world that has moved on since the backup.</summary>
internal static class GoingBack
{
    /// <summary>More than any installation gives out in a second, so that two restores never give out the same numbers.</summary>
    private const long NumbersPerSecond = 100_000;

    private const long MinNumbersSkipped = 1_000_000_000;

    /// <summary>The switch asks about a gap in the numbers, but may drop a message whose number it has seen.</summary>
    private const int AftnNumbersSkipped = 200;

    /// <returns>The time of the backup.</returns>
    public static async Task<DateTime> MarkAsync(LadrDb db, AftnSettings aftn, DateTime now, CancellationToken ct)
    {
        var time = await LatestTimeAsync(db, now, ct);
        await using var transaction = await db.Database.BeginTransactionAsync(ct);
        using var rows = new RowWriter(db);
        var after = await db.Set<Ledger>().Select(ledger => ledger.Sequence).SingleAsync(ct);
        var until = Math.Max(
            after + MinNumbersSkipped,
            (long)(now - DateTime.UnixEpoch).TotalSeconds * NumbersPerSecond
        );
        var number = until + 1;
        foreach (var e in await db.LiveEventsAt(now).AsNoTracking().ToListAsync(ct))
        {
            var stored = rows.Snapshot(e);
            e.Findings = e.Findings with { WentBack = new WentBack(++number, time) };
            e.Annotations = e.Annotations with { LogVersion = e.Annotations.LogVersion + 1 };
            var text = $"LADR's data went back to {time:u}. Whatever was reported or recorded after that is missing.";
            rows.Insert(
                new EventLogEntry
                {
                    Id = ++number,
                    EventKey = e.Key,
                    At = now,
                    Kind = EventLogKind.WentBack,
                    Text = text,
                }
            );
            e.Sequence = ++number;
            rows.Update(stored, e);
        }

        var live = db.LiveEventsAt(now).Select(e => (long?)e.Key);
        var waiting = await db.Set<Delivery>()
            .Notifications()
            .Undelivered()
            .Where(d =>
                d.State == DeliveryState.Pending || (d.State != DeliveryState.Unconfirmed && live.Contains(d.EventKey))
            )
            .AsNoTracking()
            .ToListAsync(ct);
        foreach (
            var stale in waiting.Where(d =>
                d.Reason == Reason.SignalLost
                || d.EventState?.ToStandDown() is { IsCancelled: true } or { IsMarkedFalse: true } or { IsClosed: true }
            )
        )
        {
            rows.Update(
                rows.Snapshot(stale),
                stale with
                {
                    State = DeliveryState.Withdrawn,
                    Content = null,
                    Detail = "It is from before a restore, and may no longer be true.",
                }
            );
        }

        if (aftn.IsSetUp)
        {
            var last = await db.Set<AftnTransmission>()
                .Where(t => t.Circuit == aftn.Circuit && t.SentAt >= now.Date)
                .OrderBy(t => t.Id)
                .LastOrDefaultAsync(ct);
            rows.Insert(
                new AftnTransmission
                {
                    Circuit = aftn.Circuit,
                    Number = ((last?.Number ?? 0) + AftnNumbersSkipped) % AftnSeries.Numbers,
                    SentAt = now,
                }
            );
        }

        rows.Insert(
            new AuditEntry
            {
                At = now,
                Log = AuditLogName.Administrative,
                Kind = "restored",
                Actor = "ladr restore",
                Text = $"The data went back to {time:u}.",
            }
        );
        await rows.FlushAsync();
        await db.Set<Ledger>()
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(l => l.Sequence, number)
                        .SetProperty(l => l.LostAfter, after)
                        .SetProperty(l => l.LostUntil, until),
                ct
            );
        await transaction.CommitAsync(ct);
        return time;
    }

    /// <summary>A running server writes down every few seconds that it is up.</summary>
    private static async Task<DateTime> LatestTimeAsync(LadrDb db, DateTime now, CancellationToken ct)
    {
        DateTime?[] times =
        [
            await db.Set<Uptime>().Where(up => up.To <= now).MaxAsync(up => (DateTime?)up.To, ct),
            await db.Set<DistressEvent>()
                .Where(e => e.LastReceivedAt <= now)
                .MaxAsync(e => (DateTime?)e.LastReceivedAt, ct),
            await db.Set<AuditEntry>().Where(entry => entry.At <= now).MaxAsync(entry => (DateTime?)entry.At, ct),
        ];
        return times.Max() ?? now;
    }
}
