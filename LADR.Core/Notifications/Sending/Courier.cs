using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using LADR.Core.Access;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Sending;

/// <summary>Open events that a notice must mention, found as it is sent.</summary>
internal readonly record struct OtherEvents(Guid? OfTheAircraft, NearbyCase? Nearby);

/// <summary>Makes one attempt at one delivery.</summary>
internal sealed class Courier(
    IEnumerable<IChannel> channels,
    LastCheck lastCheck,
    NearbyCases nearbyCases,
    Roster roster,
    Secrets secrets,
    Measurements measurements,
    LadrSettings settings,
    TimeProvider clock,
    ILogger<Courier> log
)
{
    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(30);

    private readonly Dictionary<ChannelKind, (IChannel Channel, Turns? Turns)> byKind = channels.ToDictionary(
        channel => channel.Kind,
        channel => (channel, TurnsOf(channel.Kind, clock))
    );

    public bool IsSetUp(ChannelKind kind) => byKind[kind].Channel.IsSetUp;

    public async Task<DeliveryAttempt> AttemptAsync(LeasedDelivery leased, CancellationToken ct)
    {
        var delivery = leased.Delivery;
        using var span = delivery.TraceParent is { } upload
            ? Tracing.Source.StartActivity($"send {ApiNames.Of(delivery.Channel)}", ActivityKind.Client, upload)
            : null;
        var beside = default(OtherEvents);
        string? secret = null;
        if (delivery.Reason != Reason.Letter)
        {
            if (await lastCheck.EntitledAsync(leased, ct) is not { } listener)
            {
                return new DeliveryAttempt(
                    delivery with
                    {
                        State = DeliveryState.Withdrawn,
                        Detail = "Its subscription is no longer on, or no longer covers this event.",
                    }
                );
            }

            secret = listener.Subscription.Secret;
            beside = new OtherEvents(
                await lastCheck.OtherOpenEventAsync(delivery, listener.Owner, ct),
                await nearbyCases.ForAsync(delivery, listener.Owner)
            );
        }

        if (
            delivery is { Channel: ChannelKind.Voice, Attempts: > 0 }
            && await lastCheck.WhyNotCallAsync(delivery) is { } why
        )
        {
            return new DeliveryAttempt(
                delivery with
                {
                    State = DeliveryState.Failed,
                    Detail = Wording.Join(delivery.Detail, why),
                    DueAt = clock.Now(),
                }
            );
        }

        var outcome = await SendAsync(delivery, secret, beside, ct);
        span?.SetTag("ladr.delivery.id", delivery.Id).SetTag("ladr.outcome", ApiNames.Of(outcome.Kind));
        span?.SetStatus(
            outcome.Kind is OutcomeKind.Delivered or OutcomeKind.Unconfirmed
                ? ActivityStatusCode.Ok
                : ActivityStatusCode.Error
        );
        measurements.CountDelivery(ApiNames.Of(delivery.Channel), ApiNames.Of(outcome.Kind));
        var attempt = Retries.After(delivery, outcome, clock.Now());
        if (attempt.Delivery is { State: DeliveryState.Delivered, IsNotification: true } delivered)
        {
            measurements.Record(Measure.Delivery, delivered.TriedAt!.Value - delivered.CreatedAt);
        }

        return attempt;
    }

    public Envelope EnvelopeOf(Delivery delivery, OtherEvents beside = default) =>
        new(
            delivery.Id,
            delivery.Address,
            Notice.FromJson(delivery.Content!) with
            {
                OtherOpenEvent = beside.OfTheAircraft,
                NearbyCase = beside.Nearby,
            },
            new Uri(settings.PublicUrl ?? "http://localhost")
        )
        {
            Urgency = delivery.Urgency,
            TextId = delivery.IsNotification
                ? IdOfText($"{delivery.Content}{beside.OfTheAircraft}{beside.Nearby}")
                : null,
            ReportToken = delivery.Channel == ChannelKind.Sms ? secrets.Seal($"{delivery.Id}") : null,
            Organisation = roster.Current.Organisations.GetValueOrDefault(delivery.OrganisationId)?.Name,
            Marking = settings.Environment switch
            {
                LadrEnvironment.Production => null,
                LadrEnvironment.Exercise => "EXERCISE",
                _ => "TEST",
            },
        };

    /// <summary>Mail takes its own turns, since several may share one. AFTN has one line, and each webhook its own server.</summary>
    private static Turns? TurnsOf(ChannelKind channel, TimeProvider clock) =>
        channel switch
        {
            ChannelKind.Email => null,
            ChannelKind.Aftn => new(atOnce: 1, max: 1, clock),
            ChannelKind.Webhook or ChannelKind.Amqp => new(atOnce: 4, max: int.MaxValue, clock),
            _ => new(atOnce: 4, max: 50, clock),
        };

    private static Guid IdOfText(string content) => new(SHA256.HashData(Encoding.UTF8.GetBytes(content)).AsSpan(0, 16));

    private async Task<Outcome> SendAsync(Delivery delivery, string? secret, OtherEvents beside, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(SendTimeout);
        try
        {
            var envelope = EnvelopeOf(delivery, beside) with { Secret = secret is null ? null : secrets.Open(secret) };
            var (channel, turns) = byKind[delivery.Channel];
            Task<Outcome> Send() => channel.Send(envelope, limit.Token);
            return await (turns?.UseAsync(envelope.Urgency, Send, limit.Token) ?? Send());
        }
        catch (OperationCanceledException) when (!ct.IsCancellationRequested)
        {
            return Outcome.Retry($"No answer came within {SendTimeout.TotalSeconds} seconds.");
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            log.LogError(error, "Delivery {Id} by {Channel} failed unexpectedly", delivery.Id, delivery.Channel);
            return Outcome.Retry("Sending failed unexpectedly. The server's log has the cause.");
        }
    }
}
