using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Messages;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Shows a quarantined message that gave no position on the event of its aircraft that is nearest to it in time: one
/// from before storage format 2, or a cancellation that came ahead of its event.
/// </summary>
internal static class QuarantineLinks
{
    private const int MaxPerAircraft = 500;
    private static readonly TimeSpan MaxGap = TimeSpan.FromHours(24);

    public static Identity IdentityOf(Salvage salvage) => Identity.Of(salvage.Aircraft, salvage.Operator, default);

    /// <summary>The event for a message that has just arrived, which then counts it.</summary>
    public static async Task<long?> LinkAsync(EventBatch batch, Salvage salvage, DateTime receivedAt)
    {
        var nearest = await NearestAsync(batch, salvage, receivedAt);
        Count(batch, nearest, +1);
        return nearest?.Key;
    }

    /// <summary>Looks again at the messages of an event's aircraft, since it may now be the nearest.</summary>
    public static async Task RelinkAsync(DatabaseBatch batch, DistressEvent e)
    {
        var tags = e.Whole.Identity.AircraftTags.Distinct().ToList();
        var keys = (await batch.RowsAsync<QuarantineTag>())
            .Where(row => tags.Contains(row.Tag))
            .Select(row => row.MessageKey);
        var messages = await (await batch.RowsAsync<RawMessage>())
            .Where(m => keys.Contains(m.Key))
            .OrderByDescending(m => m.Key)
            .Take(MaxPerAircraft)
            .ToListAsync();

        foreach (var message in messages)
        {
            var nearest = await NearestAsync(batch, message.Salvage!, message.ReceivedAt);
            var key = nearest?.Key;
            if (key != message.ShownOnEventKey)
            {
                Count(batch, message.ShownOnEventKey is { } former ? await batch.GetAsync(former) : null, -1);
                Count(batch, nearest, +1);
                batch.Update(message, message with { ShownOnEventKey = key });
            }
        }
    }

    private static void Count(EventBatch batch, DistressEvent? e, int change)
    {
        if (e is not null)
        {
            batch.Change(e, () => e.QuarantinedCount += change);
        }
    }

    private static async Task<DistressEvent?> NearestAsync(EventBatch batch, Salvage salvage, DateTime receivedAt)
    {
        static TimeSpan Outside(DateTime time, DateTime first, DateTime last) =>
            Clock.Later(time, first) - Clock.Earlier(time, last);

        // The time in a bad message may be the very thing that is wrong, so its receipt counts too.
        (TimeSpan ByTime, TimeSpan ByReceipt) Distance(DistressEvent e) =>
            (
                Outside(salvage.Time ?? receivedAt, e.StartedAt, e.LastTime),
                Outside(receivedAt, e.Whole.FirstReceivedAt, e.LastReceivedAt)
            );

        var identity = IdentityOf(salvage);
        return (await batch.WithAnyTagAsync([.. identity.AircraftTags]))
            .Where(e => e.ExerciseId is null && identity.CompareWith(e.Whole.Identity) == Likeness.Same)
            .Select(e => (Event: e, Distance: Distance(e)))
            .Where(found => found.Distance.ByTime <= MaxGap || found.Distance.ByReceipt <= MaxGap)
            .OrderBy(found =>
                found.Distance.ByTime <= MaxGap ? found.Distance.ByTime : MaxGap + found.Distance.ByReceipt
            )
            .Select(found => found.Event)
            .FirstOrDefault();
    }
}
