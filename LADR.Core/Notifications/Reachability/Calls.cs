using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>What became of an event's call-ins and of its handover offer.</summary>
internal static class Calls
{
    // Whoever decides whom to phone must not take a delivery that keeps failing for one on its way.
    public static ToldState StateOf(DeliveryState state, int attempts) =>
        state switch
        {
            DeliveryState.Delivered => ToldState.Delivered,
            DeliveryState.Unconfirmed => ToldState.Unconfirmed,
            DeliveryState.NotSetUp => ToldState.NotSetUp,
            DeliveryState.Pending when attempts == 0 => ToldState.Sending,
            _ => ToldState.Failed,
        };

    /// <summary>The latest to each organisation.</summary>
    public static async Task<Dictionary<Guid, ToldCall>> ReadAsync(Store store, EventView view)
    {
        List<(Guid To, Attribution By, bool IsHandover)> calls =
        [
            .. view.Rescue.CallIns.Select(call => (call.OrganisationId, call.By, false)),
        ];
        if (view.Rescue.Offer is { } offer)
        {
            calls.Add((offer.ToId, offer.By, true));
        }

        if (calls.Count == 0)
        {
            return [];
        }

        // The messages of a call are those that its own transaction wrote to the organisation.
        var keys = view.Family.Select(member => (long?)member.Key).ToList();
        var times = calls.ConvertAll(call => call.By.At);
        var sent = await store.ReadAsync(db =>
            db.Set<Delivery>()
                .Where(d => keys.Contains(d.EventKey) && d.Reason != Reason.Position && times.Contains(d.CreatedAt))
                .Select(d => new
                {
                    d.OrganisationId,
                    d.CreatedAt,
                    d.Sequence,
                    d.State,
                    d.Attempts,
                })
                .ToListAsync()
        );
        return calls
            .OrderByDescending(call => call.By.Number)
            .DistinctBy(call => call.To)
            .ToDictionary(
                call => call.To,
                call =>
                {
                    var own = sent.Where(d =>
                        d.OrganisationId == call.To && d.CreatedAt == call.By.At && !(d.Sequence < call.By.Number)
                    );
                    return new ToldCall(
                        call.IsHandover,
                        call.By.At,
                        own.Select(d => StateOf(d.State, d.Attempts)).DefaultIfEmpty(ToldState.NoAddress).Min()
                    );
                }
            );
    }
}
