using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Subscribing;

internal static class SubscriptionWords
{
    /// <summary>Which events a subscription is for, and when it is told, for its list and the audit log.</summary>
    public static string Choices(Subscription s, RosterSnapshot roster)
    {
        var names = s.FilterIds.Select(id => roster.Filters.GetValueOrDefault(id)?.Name);
        var which =
            (s.FilterIds.Count == 0 ? "Every event that may be seen" : $"Events in {string.Join(" or ", names)}")
            + (s.Firs.Count == 0 ? "" : $", in or near {string.Join(" or ", s.Firs)}");
        return s.EscalateAfterMinutes is { } minutes
            ? $"{which}. Only if nobody here acknowledges within {minutes} min."
            : $"{which}. {string.Join(" · ", s.Reasons.Prepend(Reason.NewEvent).Select(ReasonWords.Of))}.";
    }
}
