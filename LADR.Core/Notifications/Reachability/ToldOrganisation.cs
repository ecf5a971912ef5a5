using LADR.Core.Events.Queries;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Whether an organisation was told of an event, and if not, why.</summary>
public enum ToldState
{
    Delivered,

    /// <summary>A gateway has taken it, and has not confirmed that it went on.</summary>
    Unconfirmed,
    Sending,
    Failed,
    NotSetUp,

    /// <summary>It was called in or offered the case, and LADR had no address for it.</summary>
    NoAddress,
    Muted,

    /// <summary>Only an escalation address listens, and its time has not come.</summary>
    EscalationOnly,

    /// <summary>It subscribed, or its mute ended, when the event was no longer news.</summary>
    NotListeningThen,
    FilteredOut,
    NotSubscribed,
}

/// <summary>The first notifications on one channel, counted by address.</summary>
/// <param name="State">The best that any address has fared.</param>
/// <param name="UpdatesBehind">Later notifications that have failed or are being tried again.</param>
public sealed record ToldChannel(
    ChannelKind Channel,
    ToldState State,
    int Delivered,
    int Addresses,
    DateTime? DeliveredAt,
    int UpdatesBehind
);

/// <param name="Concerns">Empty for one that was told though the event is not its business.</param>
/// <param name="IsMuted">Every subscription that the event concerns is muted now.</param>
public sealed record ToldOrganisation(
    Guid Id,
    string Name,
    IReadOnlyList<Concern> Concerns,
    ToldState State,
    IReadOnlyList<ToldChannel> Channels,
    bool IsMuted,
    DateTime? AcknowledgedAt
)
{
    /// <summary>An alert or a call to it has gone undelivered for a minute, and it has not acknowledged the event.</summary>
    public bool ShouldBePhoned { get; init; }

    /// <summary>What became of the latest call-in or handover offer to it.</summary>
    public ToldCall? Call { get; init; }

    /// <summary>Of its first contact that has one, if the event concerns it or it was called.</summary>
    public string? Phone { get; init; }
}

/// <param name="IsHandover">False for a call-in.</param>
public sealed record ToldCall(bool IsHandover, DateTime At, ToldState State);
