using System.Security.Cryptography;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>Learns what became of an SMS or a call after its gateway took it. The gateway reports, and LADR also asks Twilio.</summary>
internal sealed class Confirmations(
    Store store,
    SmsChannel channel,
    VoiceChannel voice,
    SmsSettings settings,
    Secrets secrets,
    DeliveryAlarms alarms,
    Measurements measurements,
    TimeProvider clock
) : ILoop
{
    private const int AtATime = 50;
    private static readonly TimeSpan AskTimeout = TimeSpan.FromSeconds(10);

    /// <summary>A report can overtake the record of the attempt, which is written a moment later.</summary>
    private const int MaxWaitsForRecord = 30;

    public bool IsNeeded => settings.Provider == "twilio" || voice.IsSetUp;

    public async Task RunAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var due = await store.ReadAsync(db =>
            db.Set<Delivery>()
                .Where(d => d.State == DeliveryState.Unconfirmed && d.Receipt != null && d.DueAt <= now)
                .OrderBy(d => d.DueAt)
                .Take(AtATime)
                .ToListAsync(ct)
        );
        await Parallel.ForEachAsync(due, ct, AskAsync);
    }

    /// <param name="status">1: at the phone. 8: at the SMS centre. 2 and 16: refused by one of them.</param>
    /// <returns>False if the token is not LADR's own.</returns>
    public async Task<bool> TakeKannelReportAsync(string token, int status, CancellationToken ct)
    {
        if (IdIn(token) is not { } id)
        {
            return false;
        }

        var delivery = await RecordedAsync(id, ChannelKind.Sms, ct);
        var outcome = (status, delivery?.State) switch
        {
            (1 or 8, DeliveryState.Unconfirmed) or (1, DeliveryState.Failed) => Outcome.Delivered,
            (2 or 16, DeliveryState.Unconfirmed or DeliveryState.Delivered) => Outcome.Failure(
                OutcomeKind.WrongAddress,
                "The SMS gateway reports that it was not delivered."
            ),
            _ => null,
        };
        if (outcome is not null)
        {
            await RecordAsync(delivery!, outcome, ct);
        }

        return true;
    }

    /// <param name="callId">Twilio's name for the call. A report about an earlier call changes nothing.</param>
    /// <returns>The delivery, if there is one.</returns>
    public async Task<Delivery?> TakeCallReportAsync(Guid id, string? callId, Outcome? outcome, CancellationToken ct)
    {
        var delivery = await RecordedAsync(id, ChannelKind.Voice, ct);
        if (outcome is not null && delivery is { State: DeliveryState.Unconfirmed } && delivery.Receipt == callId)
        {
            await RecordAsync(delivery, outcome, ct);
        }

        return delivery;
    }

    private async Task<Delivery?> RecordedAsync(Guid id, ChannelKind kind, CancellationToken ct)
    {
        for (var waits = 0; ; waits++)
        {
            var delivery = await store.ReadAsync(db =>
                db.Set<Delivery>().SingleOrDefaultAsync(d => d.Id == id && d.Channel == kind, ct)
            );
            if (delivery?.State != DeliveryState.Pending || waits == MaxWaitsForRecord)
            {
                return delivery;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(100), clock, ct);
        }
    }

    private Guid? IdIn(string token)
    {
        try
        {
            return Guid.TryParse(secrets.Open(token), out var id) ? id : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private async ValueTask AskAsync(Delivery delivery, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(AskTimeout);
        Outcome? outcome;
        try
        {
            outcome = (delivery.Channel, voice.IsSetUp, channel.IsSetUp) switch
            {
                (ChannelKind.Voice, true, _) => await voice.AskAsync(delivery.Receipt!, limit.Token),
                (ChannelKind.Sms, _, true) => await channel.AskAsync(delivery.Receipt!, limit.Token),
                _ => null,
            };
        }
        catch (OperationCanceledException) when (!ct.IsCancellationRequested)
        {
            outcome = null;
        }

        if (outcome is { Kind: not OutcomeKind.Unconfirmed })
        {
            await RecordAsync(delivery, outcome, ct);
            return;
        }

        // The pauses grow with its age, so a phone that is off for a day costs some dozens of requests.
        var now = clock.Now();
        var next = now + ((now - delivery.TriedAt!.Value) / 4);
        var receipt = now < delivery.GiveUpAt ? delivery.Receipt : null;
        await store.WriteAtThisSiteAsync(
            db =>
                Unchanged(db, delivery)
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(d => d.DueAt, next).SetProperty(d => d.Receipt, receipt),
                        ct
                    ),
            ct
        );
    }

    private static IQueryable<Delivery> Unchanged(LadrDb db, Delivery read) =>
        db.Set<Delivery>().Where(d => d.Id == read.Id && d.State == read.State && d.Attempts == read.Attempts);

    private async Task RecordAsync(Delivery delivery, Outcome outcome, CancellationToken ct)
    {
        // A test must also show that a key can reach LADR, or the first to find out would be in a real distress.
        if (delivery is { Channel: ChannelKind.Voice, Reason: Reason.Test } && outcome == Outcome.Delivered)
        {
            outcome = Outcome.Unanswered(
                "The call was answered, but no key reached LADR. If 1 was pressed, Twilio cannot reach PublicUrl."
            );
        }

        var attempt = Retries.After(delivery with { Attempts = delivery.Attempts - 1 }, outcome, clock.Now());
        var ended = attempt.Delivery;
        var count = await store.WriteAtThisSiteAsync(
            db =>
                Unchanged(db, delivery)
                    .ExecuteUpdateAsync(
                        set =>
                            set.SetProperty(d => d.State, ended.State)
                                .SetProperty(d => d.TriedAt, ended.TriedAt)
                                .SetProperty(d => d.DueAt, ended.DueAt)
                                .SetProperty(d => d.Detail, ended.Detail)
                                .SetProperty(d => d.UnansweredCalls, ended.UnansweredCalls)
                                .SetProperty(d => d.BlamesChannel, false)
                                .SetProperty(d => d.Receipt, (string?)null),
                        ct
                    ),
            ct
        );
        measurements.CountDelivery(ApiNames.Of(delivery.Channel), ApiNames.Of(outcome.Kind), count);
        await alarms.RaiseAsync(attempt, ct);
    }
}
