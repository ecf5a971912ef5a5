using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;

namespace LADR.Core.Notifications.Channels;

/// <summary>One way of sending. Sends to different addresses may run at once.</summary>
internal interface IChannel
{
    ChannelKind Kind { get; }

    bool IsSetUp { get; }

    /// <summary>A failure of the receiver or the network is an outcome; only cancellation is thrown.</summary>
    Task<Outcome> Send(Envelope envelope, CancellationToken cancel);
}
