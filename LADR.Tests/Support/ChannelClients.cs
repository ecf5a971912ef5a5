using LADR.Core.Geography.Import;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Reference;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Support;

/// <summary>The HTTP clients that the product sets up, and channels that use them.</summary>
internal static class ChannelClients
{
    public static HttpClient Downloads { get; } =
        new ServiceCollection()
            .AddDownloadClient()
            .BuildServiceProvider()
            .GetRequiredKeyedService<HttpClient>(ImportSource.Client);

    public static EmailChannel Email(MailSettings settings, TimeProvider clock, string unsentFolder = "") =>
        new(settings, unsentFolder, TokenServer(settings), clock);

    public static HttpClient TokenServer(MailSettings settings) => Client(MailTokens.Client, settings);

    public static SmsChannel Sms(SmsSettings settings) => new(settings, Client(SmsChannel.Client, settings));

    public static WebhookChannel Webhook(WebhookSettings settings, TimeProvider clock) =>
        new(Client(WebhookChannel.Client, settings), clock);

    private static HttpClient Client<T>(string name, T settings)
        where T : class =>
        new ServiceCollection()
            .AddSingleton(settings)
            .AddChannelClients()
            .BuildServiceProvider()
            .GetRequiredKeyedService<HttpClient>(name);
}
