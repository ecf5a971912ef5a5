using System.Security.Cryptography;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Sending;

/// <summary>Learns what became of an SMS after its gateway took it. LADR asks Twilio, and Kannel reports by itself.</summary>
internal sealed class SmsConfirmations(
    Store store,
    SmsChannel channel,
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

    public bool IsNeeded => settings.Provider == "twilio";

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

        var delivery = await FindAsync(id, ct);
        for (var waits = 0; delivery?.State == DeliveryState.Pending && waits < MaxWaitsForRecord; waits++)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(100), clock, ct);
            delivery = await FindAsync(id, ct);
        }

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

    private Task<Delivery?> FindAsync(Guid id, CancellationToken ct) =>
        store.ReadAsync(db =>
            db.Set<Delivery>().SingleOrDefaultAsync(d => d.Id == id && d.Channel == ChannelKind.Sms, ct)
        );

    private async ValueTask AskAsync(Delivery delivery, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(AskTimeout);
        Outcome? outcome;
        try
        {
            outcome = await channel.AskAsync(delivery.Receipt!, limit.Token);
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
        db.Set<Delivery>().Where(d => d.Id == read.Id && d.State == read.State);

    private async Task RecordAsync(Delivery delivery, Outcome outcome, CancellationToken ct)
    {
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
                                .SetProperty(d => d.BlamesChannel, false)
                                .SetProperty(d => d.Receipt, (string?)null),
                        ct
                    ),
            ct
        );
        measurements.CountDelivery(ApiNames.Of(ChannelKind.Sms), ApiNames.Of(outcome.Kind), count);
        await alarms.RaiseAsync(attempt, ct);
    }
}
