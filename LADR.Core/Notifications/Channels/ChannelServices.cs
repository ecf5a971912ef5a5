using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications.Channels;

internal static class ChannelServices
{
    public static IServiceCollection AddChannels(this IServiceCollection services, IConfiguration configuration) =>
        services
            .AddSettings<MailSettings>(configuration)
            .AddSettings<AmqpSettings>(configuration)
            .AddSettings<SmsSettings>(configuration)
            .AddSettings<VoiceSettings>(configuration)
            .AddSettings<AftnSettings>(configuration)
            .AddSettings<WebhookSettings>(configuration)
            .AddChannelClients()
            .AddSingleton<SmsChannel>()
            .AddSingleton<ChannelSettings>()
            .AddSingleton<MailRoute>()
            .AddSingleton<IChannel>(provider => provider.GetRequiredService<MailRoute>())
            .AddSingleton<IChannel, AmqpChannel>()
            .AddSingleton<IChannel>(provider => provider.GetRequiredService<SmsChannel>())
            .AddSingleton<VoiceChannel>()
            .AddSingleton<IChannel>(provider => provider.GetRequiredService<VoiceChannel>())
            .AddSingleton<AftnSeries>()
            .AddSingleton<AftnChannel>()
            .AddSingleton<IChannel>(provider => provider.GetRequiredService<AftnChannel>())
            .AddSingleton<IChannel, WebhookChannel>();

    public static IServiceCollection AddChannelClients(this IServiceCollection services) =>
        services
            .AddOutboundClient(MailTokens.Client, (handler, provider) =>
                handler.Trust(provider.GetRequiredService<MailSettings>().CaFile)
            )
            .AddOutboundClient(SmsChannel.Client, (handler, provider) =>
                handler.Trust(provider.GetRequiredService<SmsSettings>().CaFile)
            )
            .AddOutboundClient(VoiceChannel.Client, (handler, provider) =>
                handler.Trust(provider.GetRequiredService<VoiceSettings>().CaFile)
            )
            .AddOutboundClient(WebhookChannel.Client, (handler, provider) =>
                WebhookGuard.Protect(handler, provider.GetRequiredService<WebhookSettings>())
            );
}
