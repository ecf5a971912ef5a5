using System.Globalization;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications.Channels.Webhooks;

/// <summary>
/// Posts signed JSON over HTTPS. It follows no redirect, and never reads what the receiver says back.
/// </summary>
internal sealed class WebhookChannel([FromKeyedServices(WebhookChannel.Client)] HttpClient http, TimeProvider clock)
    : IChannel
{
    public const string Client = "webhook";

    /// <summary>A receiver cannot put a distress off for longer than this at a time.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(15);

    public ChannelKind Kind => ChannelKind.Webhook;

    public bool IsSetUp => true;

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        if (Addresses.Normalise(Kind, envelope.Address) is null || envelope.Secret is null)
        {
            return Outcome.Failure(OutcomeKind.WrongAddress, "A webhook needs an https address and a signing secret.");
        }

        var body = WebhookMessage.Write(envelope);
        var id = envelope.Id.ToString();
        var timestamp = clock.GetUtcNow().ToUnixTimeSeconds();
        using var request = new HttpRequestMessage(HttpMethod.Post, envelope.Address)
        {
            Headers =
            {
                { "User-Agent", "LADR" },
                { "webhook-id", id },
                { "webhook-timestamp", timestamp.ToString(CultureInfo.InvariantCulture) },
                { "webhook-signature", WebhookMessage.Sign(envelope.Secret, id, timestamp, body) },
            },
            Content = new ByteArrayContent(body) { Headers = { { "Content-Type", "application/json" } } },
        };
        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
            return response.IsSuccessStatusCode ? Outcome.Delivered : Refusal(response);
        }
        catch (HttpRequestException error)
        {
            return error.InnerException is UnauthorizedAccessException refusal
                ? Failures.Of(Service.Webhook, Failures.NotPublic, refusal.Message)
                : Outcome.Retry($"The receiver could not be reached: {error.GetBaseException().Message}");
        }
    }

    private Outcome Refusal(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        var detail = status switch
        {
            >= 300 and < 400 => "The receiver answered with a redirect, which is not followed.",
            410 => "The receiver answered 410: it wants no more.",
            _ => $"The receiver answered {status}.",
        };
        var asked = response.Headers.RetryAfter;
        var wait = asked?.Delta ?? (asked?.Date - clock.GetUtcNow()) ?? TimeSpan.Zero;
        return Failures.Of(Service.Webhook, $"{status}", detail) with
        {
            NotWithin = wait < LongestWait ? wait : LongestWait,
        };
    }
}
