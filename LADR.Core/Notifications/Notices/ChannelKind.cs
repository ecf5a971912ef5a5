namespace LADR.Core.Notifications.Notices;

/// <summary>The numbers are stored.</summary>
public enum ChannelKind
{
    Email = 0,
    Amqp = 1,
    Sms = 2,
    Aftn = 3,
    Webhook = 4,
    Voice = 5,
}
