using LADR.Core.Intake;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>Brings back the times that a clock put far in the future. What waits for such a time would otherwise stop.</summary>
internal sealed class ClockSlips(Store store, PlainMail mail, TimeProvider clock) : ILoop
{
    public async Task RunAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var future = now + ClockWatch.Tolerance;

        // An escalation may rightly wait for some hours.
        var farFuture = now.AddDays(1);
        IQueryable<Uptime> Uptimes(LadrDb db) => db.Set<Uptime>().Where(up => up.To > future);
        IQueryable<Delivery> Deliveries(LadrDb db) =>
            db.Set<Delivery>()
                .Where(d => (d.State == DeliveryState.Pending || d.State == DeliveryState.Failed) && d.DueAt > future);
        IQueryable<Reminder> Reminders(LadrDb db) =>
            db.Set<Reminder>().Where(one => !one.HasEnded && one.DueAt > farFuture);

        if (
            !await store.ReadAsync(async db =>
                await Uptimes(db).AnyAsync(ct) || await Deliveries(db).AnyAsync(ct) || await Reminders(db).AnyAsync(ct)
            )
        )
        {
            return;
        }

        await store.WriteAsync(
            async db =>
            {
                await Deliveries(db).QueueAgainAsync(now);
                await Reminders(db).ExecuteUpdateAsync(set => set.SetProperty(one => one.DueAt, now), ct);
                await Uptimes(db).Where(up => up.From > now).ExecuteDeleteAsync(ct);
                await Uptimes(db).ExecuteUpdateAsync(set => set.SetProperty(up => up.To, now), ct);

                await db.Set<DigestMark>()
                    .Where(mark => mark.SentAt > future)
                    .ExecuteUpdateAsync(set => set.SetProperty(mark => mark.SentAt, now), ct);
                await db.Set<ContributorPulse>()
                    .Where(pulse => pulse.LastContactAt > future)
                    .ExecuteUpdateAsync(set => set.SetProperty(pulse => pulse.LastContactAt, now), ct);
            },
            ct
        );
        const string Text =
            "LADR found times in its data that lie in the future, so the clock of a server is or was wrong. Check the clock on every node.\n\n"
            + "Notifications and reminders go on. A position that arrived while the clock was wrong keeps that time of receipt, so check the events on the board.";
        await mail.TellAdministratorAsync("clock", new Letter("A server's clock has been wrong", Text, "/"), ct);
    }
}
