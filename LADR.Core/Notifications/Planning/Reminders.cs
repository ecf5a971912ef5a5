using LADR.Core.Events;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Planning;

/// <summary>
/// Finds what becomes owed with no change to an event: a mute ends, an escalation or a repeat falls due, an alert
/// stays undelivered, or a subscription, filter or scope changes. These can be first notifications, so they do not
/// wait on the job scheduler.
/// </summary>
internal sealed class Reminders(Store store, EventWriter writer, Audience audience, Atlas atlas, TimeProvider clock)
    : ILoop
{
    private const int AtATime = 200;

    /// <summary>An attempt is recorded up to this long after it is made.</summary>
    private static readonly TimeSpan RecordingLag = TimeSpan.FromSeconds(2);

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

    private static Task EndAsync(DatabaseBatch batch, List<Reminder> due)
    {
        foreach (var reminder in due)
        {
            if (reminder.Kind == ReminderKind.Repeat)
            {
                batch.Delete(reminder);
            }
            else
            {
                batch.Update(reminder, reminder with { HasEnded = true });
            }
        }

        return ReviewAsync(batch, due.Select(reminder => reminder.EventKey));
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

    private Task<List<Reminder>> DueAsync(DateTime now, CancellationToken ct) =>
        store.ReadAsync(db =>
            db.Set<Reminder>()
                .Where(one => !one.HasEnded && one.DueAt <= now)
                .OrderBy(one => one.DueAt)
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

        var triedAfter = since - RecordingLag;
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
                    !new Planner(PlanningFacts.Of(e, atlas.Index, now), now)
                        .Plan(listeners.All, histories.Of(e))
                        .IsEmpty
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
