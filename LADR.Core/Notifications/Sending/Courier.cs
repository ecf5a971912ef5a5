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

/// <summary>Makes one attempt at one delivery.</summary>
internal sealed class Courier(
    IEnumerable<IChannel> channels,
    LastCheck lastCheck,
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
        Guid? otherOpenEvent = null;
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
            otherOpenEvent = await lastCheck.OtherOpenEventAsync(delivery, listener.Owner, ct);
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

        var outcome = await SendAsync(delivery, secret, otherOpenEvent, ct);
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

    public Envelope EnvelopeOf(Delivery delivery, Guid? otherOpenEvent = null) =>
        new(
            delivery.Id,
            delivery.Address,
            Notice.FromJson(delivery.Content!) with
            {
                OtherOpenEvent = otherOpenEvent,
            },
            new Uri(settings.PublicUrl ?? "http://localhost")
        )
        {
            Urgency = delivery.Urgency,
            TextId = delivery.IsNotification ? IdOfText(delivery.Content!) : null,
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

    private async Task<Outcome> SendAsync(Delivery delivery, string? secret, Guid? otherOpenEvent, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(SendTimeout);
        try
        {
            var envelope = EnvelopeOf(delivery, otherOpenEvent) with
            {
                Secret = secret is null ? null : secrets.Open(secret),
            };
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
