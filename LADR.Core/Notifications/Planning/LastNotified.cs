using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;

namespace LADR.Core.Notifications.Planning;

/// <summary>What one address has been told of one event. What is still on its way, or has failed, counts as told.</summary>
internal sealed record LastNotified
{
    public static LastNotified Nothing { get; } = new();

    /// <summary>Null if it has not been told of the event.</summary>
    public EventState? Last { get; init; }

    /// <summary>Its latest notification was sent while the event stood for two aircraft, and is left out of the rest.</summary>
    public bool IsUnsure { get; init; }

    /// <summary>That notification said that the distress was over, or was none.</summary>
    public bool HoldsUnsureStandDown { get; init; }

    /// <summary>The ledger's number for its latest alert.</summary>
    public long LastAlert { get; init; }

    /// <summary>The ledger's number for its latest notification of any kind.</summary>
    public long LastNumber { get; init; }

    /// <summary>Every FIR that it has been told the aircraft was in.</summary>
    public IReadOnlyList<string> Firs { get; init; } = [];

    public IReadOnlyDictionary<Reason, DateTime> LastSent { get; init; } = new Dictionary<Reason, DateTime>();

    /// <param name="sent">Those to one address, about the event and all that it absorbed, in order.</param>
    public static LastNotified From(IEnumerable<SentNotification> sent, EventFindings findings)
    {
        var notified = Nothing;
        foreach (var delivery in sent)
        {
            if (findings.IsFromUndoneMerge(delivery.EventKey, delivery.Sequence))
            {
                notified = notified with
                {
                    IsUnsure = true,
                    HoldsUnsureStandDown = delivery.EventState.ToStandDown() != default,
                };
            }
            else
            {
                notified = notified.And(delivery, delivery.EventState);
            }
        }

        return notified;
    }

    private LastNotified And(SentNotification delivery, EventState state)
    {
        // After a merge, a doubt about one of the two events does not take back what it was told of the other.
        var wasConcerned = Last?.Involvement == Involvement.Concerned && state.Involvement == Involvement.Doubtful;
        return new LastNotified
        {
            Last = wasConcerned ? state with { Involvement = Involvement.Concerned } : state,
            LastAlert = delivery.Reason.IsAlert() ? delivery.Sequence : LastAlert,
            LastNumber = delivery.Sequence,
            Firs = [.. Firs.Union(state.Firs)],
            LastSent = new Dictionary<Reason, DateTime>(LastSent) { [delivery.Reason] = delivery.CreatedAt },
        };
    }
}
