using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Planning;

/// <summary>
/// Finds what becomes owed with no change to an event: a mute ends, an escalation or a repeat falls due, an alert
/// stays undelivered, or a subscription, filter or scope changes. These can be first notifications, so they do not
/// wait on the job scheduler.
/// </summary>
internal sealed class Reminders(
    Store store,
    EventWriter writer,
    Audience audience,
    Roster roster,
    Atlas atlas,
    TimeProvider clock,
    ILogger<Reminders> log
) : BackgroundService
{
    private const int AtATime = 200;
    private static readonly TimeSpan Every = TimeSpan.FromSeconds(2);

    private Reviewed? reviewed;
    private DateTime? lookedAt;

    public async Task RunAsync(CancellationToken ct)
    {
        var listeners = await audience.CurrentAsync();
        var now = clock.Now();
        var state = new Reviewed(listeners.Revision, listeners.All.Sum(l => l.Mutes.Count(mute => mute.EndsAt <= now)));
        if (state != reviewed && listeners.All.Count > 0)
        {
            await ReviewOwingAsync(await LiveKeysAsync(now, ct), listeners, now, ct);
        }
        else if (lookedAt is { } since)
        {
            await ReviewOwingAsync(await NewlyOverdueAsync(since, now, ct), listeners, now, ct);
        }

        reviewed = state;
        lookedAt = now;
        var due = await DueAsync(now, ct);
        while (due.Count > 0)
        {
            await writer.RunAsync(batch => EndAsync(batch, due));
            due = await DueAsync(now, ct);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            // Also before the first look, which reads every live event: uploads that waited for the start go first.
            await Task.Delay(Every, stoppingToken);
            try
            {
                await RunAsync(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                log.Log(Store.IsUnavailable(error) ? LogLevel.Debug : LogLevel.Error, error, "Reminders are put off");
            }
        }
    }

    private static async Task EndAsync(DatabaseBatch batch, List<Delivery> due)
    {
        var ids = due.ConvertAll(row => row.Id);
        var rows = batch.Db.Set<Delivery>().Where(d => ids.Contains(d.Id));
        await rows.Where(d => d.State == DeliveryState.Waiting).ExecuteDeleteAsync();
        await rows.ExecuteUpdateAsync(set => set.SetProperty(d => d.State, DeliveryState.TimerEnded));
        await ReviewAsync(batch, due.Select(row => row.EventKey!.Value));
    }

    private static async Task ReviewAsync(EventBatch batch, IEnumerable<long> keys)
    {
        foreach (var key in keys.Distinct())
        {
            if (await batch.SurvivorAsync(key) is { } e)
            {
                batch.Review(e);
            }
        }
    }

    private Task<List<Delivery>> DueAsync(DateTime now, CancellationToken ct) =>
        store.ReadAsync(db =>
            db.Set<Delivery>()
                .Where(d => (d.State == DeliveryState.Timer || d.State == DeliveryState.Waiting) && d.DueAt <= now)
                .OrderBy(d => d.DueAt)
                .Take(AtATime)
                .ToListAsync(ct)
        );

    private Task<List<long>> LiveKeysAsync(DateTime now, CancellationToken ct) =>
        store.ReadAsync(db =>
            db.LiveEventsAt(now).OrderByDescending(e => e.LastReceivedAt).Select(e => e.Key).ToListAsync(ct)
        );

    /// <summary>The events with an alert that has become overdue, or is overdue and has just failed again.</summary>
    private Task<List<long>> NewlyOverdueAsync(DateTime since, DateTime now, CancellationToken ct)
    {
        var madeAfter = since - UndeliveredAlerts.OverdueAfter;
        var madeBy = now - UndeliveredAlerts.OverdueAfter;

        // An attempt is recorded a moment after it is made.
        var triedAfter = since - Every;
        return store.ReadAsync(db =>
            db.Set<Delivery>()
                .Undelivered()
                .Where(d => d.DueAt > madeAfter) // Implied by the rest, and it has an index.
                .Where(d => d.Reason == Reason.NewEvent || d.Reason == Reason.Unacknowledged)
                .Where(d => d.CreatedAt <= madeBy && (d.CreatedAt > madeAfter || d.TriedAt > triedAfter))
                .Join(db.Set<DistressEvent>(), d => d.EventKey, e => e.Key, (d, e) => e.MergedIntoKey ?? e.Key)
                .Distinct()
                .ToListAsync(ct)
        );
    }

    // The trial plan is made outside the writer, which is troubled only for the events that do owe something.
    private async Task ReviewOwingAsync(List<long> keys, Listeners listeners, DateTime now, CancellationToken ct)
    {
        foreach (var chunk in keys.Chunk(AtATime).Select(chunk => chunk.ToList()))
        {
            var owing = await store.ReadAsync(async db =>
            {
                var events = await db.Set<DistressEvent>().Where(e => chunk.Contains(e.Key)).ToListAsync(ct);
                var histories = await EventHistories.ReadAsync(db, events);
                return events.FindAll(e =>
                    new Planner(e, roster.Current, atlas.Index, now).Plan(listeners.All, histories.Of(e)).Count > 0
                );
            });
            if (owing.Count > 0)
            {
                await writer.RunAsync(batch => ReviewAsync(batch, owing.Select(e => e.Key)));
            }
        }
    }

    private sealed record Reviewed(long RosterRevision, int EndedMutes);
}
