using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Sending;

/// <summary>Finds the open case that an alert should name. All of an event's alerts share one query, and none waits long for it.</summary>
internal sealed class NearbyCases(Store store, TimeProvider clock, ILogger<NearbyCases> log)
{
    private const int MaxRead = 200;

    private static readonly TimeSpan QueryTimeout = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan FreshFor = TimeSpan.FromSeconds(5);

    private readonly Lock gate = new();
    private readonly Dictionary<
        long,
        (DateTime At, Task<List<(DistressEvent Event, double DistanceNm)>> Cases)
    > recent = [];

    public async Task<NearbyCase?> ForAsync(Delivery delivery, Viewer recipient)
    {
        if (delivery is not { Reason: Reason.NewEvent, EventKey: { } key })
        {
            return null;
        }

        return (await Shared(key, delivery))
            .Where(near => near.Event.VisibilityFor(recipient) == Visibility.Whole)
            .Select(near => new NearbyCase(
                near.Event.Id,
                near.Event.WholeView.Label,
                Math.Round(near.DistanceNm),
                near.Event.Rescue.Coordinator?.Organisation
            ))
            .FirstOrDefault();
    }

    private Task<List<(DistressEvent Event, double DistanceNm)>> Shared(long key, Delivery delivery)
    {
        var now = clock.Now();
        lock (gate)
        {
            if (!recent.TryGetValue(key, out var lookup) || (now - lookup.At).Duration() > FreshFor)
            {
                recent
                    .Where(old => (now - old.Value.At).Duration() > FreshFor)
                    .ToList()
                    .ForEach(old => recent.Remove(old.Key));
                lookup = (now, ReadOrGiveUpAsync(delivery));
                recent[key] = lookup;
            }

            return lookup.Cases;
        }
    }

    private async Task<List<(DistressEvent Event, double DistanceNm)>> ReadOrGiveUpAsync(Delivery delivery)
    {
        try
        {
            return await Task.Run(() =>
                    Notice.FromJson(delivery.Content!).Event is { Point: { } point }
                        ? store.ReadAsync(db => ReadAsync(db, delivery.EventKey, point))
                        : Task.FromResult(new List<(DistressEvent, double)>())
                )
                .WaitAsync(QueryTimeout);
        }
        catch (Exception error)
        {
            // Whatever went wrong, the alert matters more than this remark.
            log.LogWarning(error, "An alert goes without the open cases near it");
            return [];
        }
    }

    private static async Task<List<(DistressEvent Event, double DistanceNm)>> ReadAsync(
        LadrDb db,
        long? ownKey,
        GeoPoint point
    )
    {
        // With no other test or order in the query, both stores use the small index of unresolved events.
        var unresolved = await db.Set<DistressEvent>()
            .Where(e => e.IsListedUnresolved)
            .Select(e => new
            {
                e.Key,
                e.South,
                e.North,
            })
            .ToListAsync();
        var keys = unresolved
            .Where(e => e.Key != ownKey)
            .Where(e =>
                e.South - NearbyEvents.ReachDeg <= point.Latitude && point.Latitude <= e.North + NearbyEvents.ReachDeg
            )
            .Select(e => e.Key)
            .OrderDescending()
            .Take(MaxRead)
            .ToList();
        if (keys.Count == 0 || (await db.SurvivorAsync(ownKey))?.WholeView is not { } view)
        {
            return [];
        }

        var rows = await db.Set<DistressEvent>().Where(e => EF.Parameter(keys).Contains(e.Key)).ToListAsync();
        return
        [
            .. rows.Where(e => e.Rescue.IsCase && e.Key != view.Key && NearbyEvents.AreNear(view, e.WholeView))
                .Select(e => (Event: e, DistanceNm: e.WholeView.LastKnown.Point.DistanceNmTo(view.LastKnown.Point)))
                .OrderBy(near => near.DistanceNm),
        ];
    }
}
