using LADR.Core.Events;
using LADR.Core.Intake;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Deals with stored times that lie in the future, for what waits for such a time would otherwise stop. Either a clock was
/// ahead, or this one is behind. Records are changed only in the first case.
/// </summary>
internal sealed class ClockSlips(Store store, PlainMail mail, TimeProvider clock) : ILoop
{
    private const string Advice =
        "LADR found times in its data that lie in the future, so the clock of a server is or was wrong. Check the clock on every node.\n\n"
        + "Notifications and reminders go on. A position that arrived while the clock was wrong keeps that time of receipt, "
        + "so check the events on the board.";

    /// <summary>More uptime than this in the future is real, and the present clock is behind.</summary>
    private static readonly TimeSpan LongestSlip = TimeSpan.FromDays(7);

    public async Task RunAsync(CancellationToken ct)
    {
        var now = clock.Now();
        if (
            !await store.ReadAsync(async db =>
                await Uptimes(db, now).AnyAsync(ct)
                || await Deliveries(db, DeliveryState.Pending, now).AnyAsync(ct)
                || await Reminders(db, now).AnyAsync(ct)
            )
        )
        {
            return;
        }

        await store.WriteAsync(
            async db =>
            {
                await Deliveries(db, DeliveryState.Pending, now)
                    .ExecuteUpdateAsync(set => set.SetProperty(d => d.DueAt, now), ct);
                await Reminders(db, now).ExecuteUpdateAsync(set => set.SetProperty(one => one.DueAt, now), ct);
                var ahead = await Uptimes(db, now).AsNoTracking().ToListAsync(ct);
                if (
                    ahead.TrueForAll(up => up.From > now)
                    && ahead.Sum(up => (up.To - up.From).Ticks) < LongestSlip.Ticks
                )
                {
                    await UndoAsync(db, now, ct);
                }
            },
            ct
        );
        await mail.TellAdministratorAsync("clock", new Letter("A server's clock has been wrong", Advice, "/"), ct);
    }

    private static IQueryable<Uptime> Uptimes(LadrDb db, DateTime now)
    {
        var future = now + ClockWatch.Tolerance;
        return db.Set<Uptime>().Where(up => up.To > future);
    }

    private static IQueryable<Delivery> Deliveries(LadrDb db, DeliveryState state, DateTime now)
    {
        var future = now + ClockWatch.Tolerance;
        return db.Set<Delivery>().Where(d => d.State == state && d.DueAt > future && d.DueAt <= DateTime.MaxValue);
    }

    /// <summary>An escalation may rightly wait for some hours. A time past the calendar's end is damage, and is left to be mended.</summary>
    private static IQueryable<Reminder> Reminders(LadrDb db, DateTime now)
    {
        var tomorrow = now.AddDays(1);
        return db.Set<Reminder>().Where(one => !one.HasEnded && one.DueAt > tomorrow && one.DueAt <= DateTime.MaxValue);
    }

    private static async Task UndoAsync(LadrDb db, DateTime now, CancellationToken ct)
    {
        // The jump made these look too old to be tried again.
        var live = db.LiveEventsAt(now).Select(e => (long?)e.Key);
        await Deliveries(db, DeliveryState.Failed, now)
            .Where(d => live.Contains(d.EventKey))
            .NotOvertaken(db.Set<Delivery>())
            .QueueAgainAsync(now);
        await Uptimes(db, now).ExecuteDeleteAsync(ct);

        var future = now + ClockWatch.Tolerance;
        await db.Set<DigestMark>()
            .Where(mark => mark.SentAt > future)
            .ExecuteUpdateAsync(set => set.SetProperty(mark => mark.SentAt, now), ct);
        await db.Set<ContributorPulse>()
            .Where(pulse => pulse.LastContactAt > future)
            .ExecuteUpdateAsync(set => set.SetProperty(pulse => pulse.LastContactAt, now), ct);
    }
}
