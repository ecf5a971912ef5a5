using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;

namespace LADR.Core.Upgrades;

/// <summary>Storage format 1 noted what a delivery told as lines of text. This turns them into states.</summary>
internal static class Format1Topics
{
    private const string Cancelled = "cancelled";
    private const string SignalLost = "signal-lost";
    private const string ValidatedAs = "validated:";

    /// <param name="deliveries">Those to one address, in order.</param>
    public static List<Delivery> WithStates(
        List<Delivery> deliveries,
        IReadOnlyDictionary<Guid, string> topicsById,
        DistressEvent e,
        OldEvent old,
        DateTime now
    )
    {
        List<Delivery> restated = [];
        List<string> told = [];
        EventState? before = null;
        foreach (var delivery in deliveries)
        {
            var topics = topicsById.GetValueOrDefault(delivery.Id)?.Split('\n');
            var state = topics is null ? delivery.EventState : StateAfter(delivery, topics, before, e, old, now);
            restated.Add(delivery with { EventState = state });
            if (delivery.State != DeliveryState.Withdrawn)
            {
                before = state;
                told.AddRange(topics ?? []);
            }
        }

        var last = restated.FindLastIndex(delivery => delivery.State != DeliveryState.Withdrawn);
        var isAllFormat1 =
            old.IsFormat1
            && deliveries.Where(one => one.State != DeliveryState.Withdrawn).All(one => topicsById.ContainsKey(one.Id));
        if (last >= 0 && isAllFormat1)
        {
            restated[last] = restated[last] with { EventState = WithoutRepeats(before!, told, e, old, now) };
        }

        return restated;
    }

    /// <summary>What the address believed after this delivery. What the format did not note is taken to be as it is now.</summary>
    private static EventState StateAfter(
        Delivery delivery,
        string[] topics,
        EventState? before,
        DistressEvent e,
        OldEvent old,
        DateTime now
    )
    {
        var state = before ?? new EventState { HasPlace = true, IsTest = e.Whole.IsTest };
        if (delivery.Reason.IsAlert())
        {
            var wasSilentAlready = e.IsSignalLostAt(now) && e.StatusAt(delivery.CreatedAt) != EventStatus.Active;
            state = state with
            {
                IsCancelled = false,
                IsSignalLost = wasSilentAlready,
                Validation = EventValidation.Undetermined,
            };
        }

        var firs = Position.FirsAmong(topics);
        if (firs is [.., var latestFir])
        {
            // Where FIRs overlap, it was told of each in turn.
            state = state with
            {
                HasPlace = true,
                Firs = old.Firs.Contains(latestFir) ? [.. state.Firs.Union(firs).Intersect(old.Firs)] : [latestFir],
            };
        }

        var verdicts = Enum.GetValues<EventValidation>()
            .Where(value => topics.Contains(ValidatedAs + ApiNames.Of(value)));
        return state with
        {
            Validation = verdicts.LastOrDefault(state.Validation),
            IsCancelled = state.IsCancelled || topics.Contains(Cancelled),
            IsSignalLost = state.IsSignalLost || topics.Contains(SignalLost),
        };
    }

    /// <summary>That release told of each FIR, a loss of signal and a cancellation only once. What it left untold stays so.</summary>
    private static EventState WithoutRepeats(
        EventState last,
        List<string> told,
        DistressEvent e,
        OldEvent old,
        DateTime now
    ) =>
        last with
        {
            Firs = [.. old.Firs.Intersect(Position.FirsAmong(told))],
            IsCancelled = last.IsCancelled || (old.IsCancelled && told.Contains(Cancelled)),
            IsSignalLost = last.IsSignalLost && e.IsSignalLostAt(now),
        };
}
