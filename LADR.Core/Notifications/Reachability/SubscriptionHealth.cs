using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Reachability;

/// <summary>What stands between a subscription and a distress, the gravest first.</summary>
internal enum ObstacleKind
{
    Off,

    /// <summary>Its owner is suspended, or may not read events.</summary>
    NoAccess,
    ChannelNotSetUp,
    Failing,

    /// <summary>Every place that it, or its owner's scope, depends on is unknown.</summary>
    CannotMatch,
    Muted,

    /// <summary>It names a place that is not loaded, and still works for its others.</summary>
    UnknownPlace,
}

internal sealed record Obstacle(ObstacleKind Kind, string Cause, string Remedy);

internal sealed record SubscriptionHealth(Subscription Subscription, IReadOnlyList<Obstacle> Obstacles)
{
    public AddressFailure? Failure { get; init; }

    /// <summary>A notification that it was owed would get through.</summary>
    public bool Works => Obstacles.All(obstacle => obstacle.Kind == ObstacleKind.UnknownPlace);

    /// <summary>What is wrong though nobody chose it.</summary>
    public IEnumerable<Obstacle> Faults =>
        Obstacles.Where(obstacle =>
            obstacle.Kind is not (ObstacleKind.Off or ObstacleKind.NoAccess or ObstacleKind.Muted)
        );

    public string Title =>
        $"{Wording.Name(Subscription.Channel)} to {Addresses.ForLists(Subscription.Channel, Subscription.Address)}";
}
