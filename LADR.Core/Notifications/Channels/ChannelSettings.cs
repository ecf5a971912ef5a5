using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Webhooks;

namespace LADR.Core.Notifications.Channels;

/// <summary>
/// The settings of the channels. A channel with none is not set up; one half set up is an error.
/// </summary>
internal sealed record ChannelSettings(
    MailSettings Mail,
    AmqpSettings Amqp,
    SmsSettings Sms,
    AftnSettings Aftn,
    WebhookSettings Webhook
);
