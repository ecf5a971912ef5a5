using LADR.Core.Access;
using LADR.Core.Events;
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
    private const int MaxRead = 50;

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

        return (await Shared(key))
            .Where(near => near.Event.VisibilityFor(recipient) == Visibility.Whole)
            .Select(near => new NearbyCase(
                near.Event.Id,
                near.Event.WholeView.Label,
                Math.Round(near.DistanceNm),
                near.Event.Rescue.Coordinator?.Organisation
            ))
            .FirstOrDefault();
    }

    private Task<List<(DistressEvent Event, double DistanceNm)>> Shared(long key)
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
                lookup = (now, ReadOrGiveUpAsync(key));
                recent[key] = lookup;
            }

            return lookup.Cases;
        }
    }

    private async Task<List<(DistressEvent Event, double DistanceNm)>> ReadOrGiveUpAsync(long key)
    {
        try
        {
            return await Task.Run(() => store.ReadAsync(db => ReadAsync(db, key))).WaitAsync(QueryTimeout);
        }
        catch (Exception error)
        {
            // Whatever went wrong, the alert matters more than this remark.
            log.LogWarning(error, "An alert goes without the open cases near it");
            return [];
        }
    }

    private static async Task<List<(DistressEvent Event, double DistanceNm)>> ReadAsync(LadrDb db, long key)
    {
        var unresolved = db.Set<DistressEvent>().Where(e => e.IsListedUnresolved);
        if (!await unresolved.AnyAsync() || (await db.SurvivorAsync(key))?.WholeView is not { } view)
        {
            return [];
        }

        var rows = await NearbyEvents
            .Around(unresolved, view)
            .OrderByDescending(e => e.Key)
            .Take(MaxRead)
            .ToListAsync();
        return
        [
            .. rows.Where(e => e.Rescue.IsCase && NearbyEvents.AreNear(view, e.WholeView))
                .Select(e => (Event: e, DistanceNm: e.WholeView.LastKnown.Point.DistanceNmTo(view.LastKnown.Point)))
                .OrderBy(near => near.DistanceNm),
        ];
    }
}
