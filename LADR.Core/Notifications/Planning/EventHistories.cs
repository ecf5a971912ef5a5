using LADR.Core.Events;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Planning;

/// <summary>What has been told of one event and of all that it absorbed, in order, and the reminders that are set.</summary>
internal sealed record EventHistory(List<SentNotification> Sent, List<Reminder> Reminders)
{
    public static EventHistory Empty => new([], []);
}

internal sealed class EventHistories(IEnumerable<SentNotification> sent, IEnumerable<Reminder> reminders)
{
    private readonly ILookup<long, SentNotification> sentByEvent = sent.ToLookup(one => one.EventKey);
    private readonly ILookup<long, Reminder> remindersByEvent = reminders.ToLookup(one => one.EventKey);

    public static Task<EventHistories> ReadAsync(LadrDb db, IEnumerable<DistressEvent> events) =>
        ReadAsync(db.Set<Delivery>(), db.Set<Reminder>(), events);

    public static async Task<EventHistories> ReadAsync(
        IQueryable<Delivery> deliveries,
        IQueryable<Reminder> reminders,
        IEnumerable<DistressEvent> events
    )
    {
        var keys = events.SelectMany(e => e.Family).Select(member => member.Key).ToList();
        return new EventHistories(
            await SentNotification.Among(deliveries, keys).ToListAsync(),
            await reminders.Where(one => keys.Contains(one.EventKey)).ToListAsync()
        );
    }

    public EventHistory Of(DistressEvent e) =>
        new(
            [.. e.Family.SelectMany(member => sentByEvent[member.Key]).OrderBy(one => one.Sequence)],
            [.. e.Family.SelectMany(member => remindersByEvent[member.Key])]
        );
}
