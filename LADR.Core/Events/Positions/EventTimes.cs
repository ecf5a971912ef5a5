namespace LADR.Core.Events.Positions;

public enum EventStatus
{
    Active,
    Silent,
    Cancelled,
}

/// <summary>How an event's status follows from the time.</summary>
internal static class EventTimes
{
    public static readonly TimeSpan SilentAfter = TimeSpan.FromMinutes(3);

    /// <summary>Silence may mean a crash, so an event stays on the live board this long after its last receipt.</summary>
    public static readonly TimeSpan LiveFor = TimeSpan.FromHours(24);

    public static EventStatus Status(bool isCancelled, DateTime? heardAt, DateTime now)
    {
        if (isCancelled)
        {
            return EventStatus.Cancelled;
        }

        return now - heardAt < SilentAfter ? EventStatus.Active : EventStatus.Silent;
    }

    /// <summary>New positions are arriving, whatever their times say.</summary>
    public static bool IsReceiving(bool isCancelled, DateTime? newsAt, DateTime now) =>
        !isCancelled && now - newsAt < SilentAfter;

    /// <summary>Silent, and not merely delayed or on a slow clock.</summary>
    public static bool IsSignalLost(bool isCancelled, DateTime? heardAt, DateTime? newsAt, DateTime now) =>
        Status(isCancelled, heardAt, now) == EventStatus.Silent && !IsReceiving(isCancelled, newsAt, now);
}
