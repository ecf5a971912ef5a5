using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Papers;

internal sealed record WatchChange(EventView Event, EventLogEntry Entry);

internal sealed record FailedSends(ChannelKind Channel, int Count);

/// <param name="Open">In the order of the board.</param>
/// <param name="Changes">Newest first.</param>
/// <param name="Warnings">What stands in the way of any notification, a mute of everything included.</param>
/// <param name="AircraftMutes">Those in force on the shared addresses and on the viewer's own.</param>
internal sealed record WatchSheet(
    DateTime At,
    IReadOnlyList<EventView> Open,
    IReadOnlyList<WatchChange> Changes,
    bool HasMoreChanges,
    IReadOnlyList<SubscriptionWarning> Warnings,
    IReadOnlyList<Mute> AircraftMutes,
    IReadOnlyList<FailedSends> Failures
);

/// <summary>What one watch tells the next: the open events, what changed, and what is muted or failing.</summary>
internal sealed class WatchHandover(
    Store store,
    Roster roster,
    EventQueries events,
    SubscriptionWarnings reach,
    TimeProvider clock
)
{
    public const int MaxHours = 72;
    private const int MaxChanges = 200;

    public async Task<WatchSheet> ReadAsync(Viewer viewer, int hours)
    {
        var current = roster.Renew(viewer);
        var own = current.OrganisationId;
        var now = clock.Now();
        var since = now.AddHours(-Math.Clamp(hours, 1, MaxHours));

        // A cancelled event is still work for the centre that has yet to close it.
        var work = new WorkList(current);
        var open = (await events.LiveAsync(current))
            .Where(view => !view.IsStoodDownAt(now))
            .OrderBy(view => work.RankOf(view, now).SortKey)
            .ThenByDescending(view => view.AlertedAt)
            .ThenBy(view => view.Id)
            .ToList();
        var warnings = await reach.ForAsync(current);
        return await store.ReadAsync(async db =>
        {
            var changes = await ChangesAsync(db, current, since);
            var mutes = await db.Set<Mute>()
                .Where(mute => mute.OrganisationId == own && (mute.UserId == null || mute.UserId == current.Id))
                .ToListAsync();
            return new WatchSheet(
                now,
                open,
                [.. changes.Take(MaxChanges)],
                changes.Count > MaxChanges,
                warnings,
                mutes.FindAll(mute => mute.Aircraft is not null && mute.IsInForce(now)),
                await FailuresAsync(db, own, since)
            );
        });
    }

    private static async Task<List<WatchChange>> ChangesAsync(LadrDb db, Viewer viewer, DateTime since)
    {
        var recent = db.Set<EventLogEntry>().Where(entry => entry.At >= since);
        var changed = await db.EventsFor(viewer)
            .Where(e => recent.Select(entry => entry.EventKey).Contains(e.Key))
            .OrderByDescending(e => e.Sequence)
            .Take(MaxChanges + 1)
            .ToListAsync();
        var byKey = changed
            .Select(e => e.ViewFor(viewer))
            .OfType<EventView>()
            .Where(view => view.IsWhole)
            .SelectMany(view => view.Family, (view, member) => KeyValuePair.Create(member.Key, view))
            .ToDictionary();
        var keys = byKey.Keys.ToList();
        var entries = await recent
            .Where(entry => EF.Parameter(keys).Contains(entry.EventKey))
            .OrderByDescending(entry => entry.Id)
            .Take(MaxChanges + 1)
            .ToListAsync();
        return entries.ConvertAll(entry => new WatchChange(byKey[entry.EventKey], entry));
    }

    private static Task<List<FailedSends>> FailuresAsync(LadrDb db, Guid organisationId, DateTime since) =>
        db.Set<Delivery>()
            .Where(d => d.OrganisationId == organisationId && d.CreatedAt >= since && d.Reason != Reason.Test)
            .Where(d =>
                d.State == DeliveryState.Failed
                || d.State == DeliveryState.NotSetUp
                || (d.State == DeliveryState.Unconfirmed && d.BlamesChannel)
                || (d.State == DeliveryState.Pending && d.Attempts > 0)
            )
            .GroupBy(d => d.Channel)
            .Select(channel => new FailedSends(channel.Key, channel.Count()))
            .ToListAsync();
}
