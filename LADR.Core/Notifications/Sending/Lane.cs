using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;

namespace LADR.Core.Notifications.Sending;

/// <summary>The deliveries that go one after another. A queue's positions do not hold up its notifications.</summary>
internal readonly record struct LaneKey(ChannelKind Channel, string Address, bool IsFeed)
{
    public static LaneKey Of(Delivery d) => new(d.Channel, d.Address, d.Reason == Reason.Position);
}

/// <summary>A delivery that this node holds, and that no other node may take meanwhile.</summary>
/// <param name="PlannedAtRevision">The roster's revision, if it comes straight from planning and was never read back.</param>
internal sealed record LeasedDelivery(Delivery Delivery, long? PlannedAtRevision = null);

internal enum LaneStep
{
    SendReady,
    LookInOutbox,
    Stop,
}

/// <summary>What the dispatcher knows of one address. It is used under the dispatcher's lock.</summary>
internal sealed class Lane
{
    /// <summary>Leased at commit. These are tried at once, even while the lane rests.</summary>
    public List<LeasedDelivery> Ready { get; } = [];

    public bool MayHaveMore { get; set; }

    /// <summary>After a failure the whole address backs off, so a long backlog does not hammer it.</summary>
    public DateTime RestsUntil { get; set; }

    public Task? Worker { get; set; }

    /// <summary>Ends when its latest attempt is in the database.</summary>
    public Task Recorded { get; set; } = Task.CompletedTask;

    public bool IsIdle(DateTime now) => Worker is null && Recorded.IsCompleted && RestsUntil <= now;

    /// <summary>What its worker does next. What is ready is moved to <paramref name="taken"/>.</summary>
    public LaneStep Next(List<LeasedDelivery> taken, DateTime now, bool isStopping)
    {
        if (Ready.Count > 0)
        {
            taken.AddRange(Ready);
            Ready.Clear();
            return LaneStep.SendReady;
        }

        var shouldLook = MayHaveMore && RestsUntil <= now && !isStopping;
        MayHaveMore = false;
        if (shouldLook)
        {
            return LaneStep.LookInOutbox;
        }

        Worker = null;
        return LaneStep.Stop;
    }
}
