using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>What may have changed while a delivery waited, looked at just before it is sent.</summary>
internal sealed class LastCheck(Store store, Roster roster, Audience audience, TimeProvider clock)
{
    /// <summary>Thousands of cancellations must not take every thread for their queries.</summary>
    private readonly Turns lookups = new(atOnce: 1, max: 1, clock);

    /// <summary>A subscription at the delivery's address whose owner may still be sent it, or null.</summary>
    public async Task<Listener?> EntitledAsync(LeasedDelivery leased, CancellationToken ct) =>
        await EntitledAsync(leased, await audience.CurrentAsync())
        ?? await EntitledAsync(leased, await audience.LatestAsync(ct))
        ?? await SummonedContactAsync(leased.Delivery);

    /// <summary>
    /// People know an aircraft by its callsign, not by an event's ID. A notice that stands one event down must not pass
    /// for the last word on an aircraft that is in distress in another.
    /// </summary>
    public async Task<Guid?> OtherOpenEventAsync(Delivery delivery, Viewer viewer, CancellationToken ct)
    {
        if (delivery.EventState is not { } state || state.ToStandDown() == default)
        {
            return null;
        }

        var now = clock.Now();
        return await lookups.UseAsync(
            delivery.Urgency,
            () =>
                store.ReadAsync(async db =>
                {
                    if (await db.SurvivorAsync(delivery.EventKey) is not { } e)
                    {
                        return null;
                    }

                    var tags = e.Whole.Identity.AircraftTags.ToList();
                    var keys = db.Set<EventTag>().Where(row => tags.Contains(row.Tag)).Select(row => row.EventKey);
                    var others = await db.LiveEventsAt(now)
                        .Where(other => other.Key != e.Key && keys.Contains(other.Key))
                        .ToListAsync();
                    return others
                        .Find(other => IsOpenBeside(other, e) && other.VisibilityFor(viewer) == Visibility.Whole)
                        ?.Id;
                }),
            ct
        );
    }

    /// <summary>Why a call that is late should not be made at all, or null. A correction stays owed until it is overtaken.</summary>
    public Task<string?> WhyNotCallAsync(Delivery delivery) =>
        store.ReadAsync(async db =>
        {
            if (!await db.Set<Delivery>().Where(d => d.Id == delivery.Id).NotOvertaken(db.Set<Delivery>()).AnyAsync())
            {
                return "A later call has replaced this one.";
            }

            var isSettled =
                delivery.Reason != Reason.Contradicted
                && await db.SurvivorAsync(delivery.EventKey) is { WholeView: var view }
                && (
                    view.IsStoodDownAt(clock.Now())
                    || view.Acknowledgements.Any(by =>
                        by.OrganisationId == delivery.OrganisationId && by.At >= delivery.CreatedAt
                    )
                );
            return isSettled
                ? "The distress has been acknowledged or has ended since, so LADR did not call again."
                : null;
        });

    /// <summary>An event that merely fell silent before this one began is no news.</summary>
    private static bool IsOpenBeside(DistressEvent other, DistressEvent e) =>
        StandDown.Of(other) == default
        && other.ExerciseId == e.ExerciseId
        && (other.IsUnresolved || other.LastTime >= e.StartedAt || other.LastReceivedAt >= e.Whole.FirstReceivedAt)
        && other.Whole.Identity.CompareWith(e.Whole.Identity) == Likeness.Same;

    /// <summary>A summons, or news of a case, may go to an organisation's contact, which has no subscription.</summary>
    private async Task<Listener?> SummonedContactAsync(Delivery delivery)
    {
        var owner = roster.ViewerOf(delivery.OrganisationId);
        var contact = CallInPlanner
            .ContactAddresses(owner.Organisation)
            .FirstOrDefault(one => one.Recipient == delivery.Recipient);
        if (contact is null || Notice.FromJson(delivery.Content!) is { Summons: null, News: null })
        {
            return null;
        }

        var listener = new Listener(contact, owner, roster.Current, []);
        var e = await store.ReadAsync(db => db.SurvivorAsync(delivery.EventKey));
        return e is not null && listener.Sees(e.AllTags) ? listener : null;
    }

    private async Task<Listener?> EntitledAsync(LeasedDelivery leased, Listeners listeners)
    {
        var delivery = leased.Delivery;
        var atAddress = listeners.At[delivery.Recipient].ToList();
        // Whoever has lost sight of an event is still told that its position was wrong.
        var needsNoSight =
            delivery.EventKey is null
            || delivery.EventState?.Involvement == Involvement.Released
                && Notice.FromJson(delivery.Content!).IsOutOfSight;
        if (atAddress.Count == 0 || needsNoSight || leased.PlannedAtRevision == listeners.Revision)
        {
            return atAddress.FirstOrDefault();
        }

        if (atAddress.Find(listener => listener.SeesEveryEvent) is { } unlimited)
        {
            return unlimited;
        }

        var e = await store.ReadAsync(db => db.SurvivorAsync(delivery.EventKey));
        return e is null ? null : atAddress.Find(listener => listener.Sees(e.AllTags));
    }
}
