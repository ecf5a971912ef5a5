using LADR.Core.Events.Writing;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications;

internal static class NotificationServices
{
    public static IServiceCollection AddNotifications(this IServiceCollection services, IConfiguration configuration) =>
        services
            .AddChannels(configuration)
            .AddSingleton<Audience>()
            .AddSingleton<SubscriptionRules>()
            .AddSingleton<SubscriptionActions>()
            .AddSingleton<IOutbox, Notifier>()
            .AddSingleton<Reminders>()
            .AddSingleton<DeliveryLeases>()
            .AddSingleton<LastCheck>()
            .AddSingleton<NearbyCases>()
            .AddSingleton<Courier>()
            .AddSingleton<ChannelBacklog>()
            .AddSingleton<AttemptRecorder>()
            .AddSingleton<DeliveryAlarms>()
            .AddSingleton<DeliveryQueries>()
            .AddSingleton<OutboxControl>()
            .AddSingleton<EventRecipients>()
            .AddSingleton<CallInPreview>()
            .AddSingleton<VerdictPreview>()
            .AddSingleton<PlainMail>()
            .AddSingleton<UnsentMail>()
            .AddSingleton<Dispatcher>()
            .AddSingleton<MailWarmer>()
            .AddSingleton<AftnRejections>()
            .AddSingleton<Confirmations>()
            .AddSingleton<CallAnswers>()
            .AddSingleton<OutboxAge>()
            .AddSingleton<OutboxTidying>();
}
