using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>The deliveries to one address that have not got through since the last one that did.</summary>
/// <param name="Cause">Why the latest attempt failed.</param>
/// <param name="AreTests">Only tests have failed, and whoever sent them saw it.</param>
internal sealed record AddressFailure(int Count, DateTime Since, string? Cause, bool AreTests);

internal static class AddressFailures
{
    /// <summary>Fewer failed attempts than this are a blip.</summary>
    public const int AttemptsBeforeFailing = 3;

    public static async Task<Dictionary<Recipient, AddressFailure>> ReadAsync(
        LadrDb db,
        DateTime now,
        CancellationToken ct
    )
    {
        var tried = db.Set<Delivery>().UpTo(now);
        var troubled = await Unsuccessful(tried)
            .GroupBy(d => new
            {
                d.Channel,
                d.Address,
                d.OrganisationId,
            })
            .Select(address => address.Key)
            .ToListAsync(ct);
        Dictionary<Recipient, AddressFailure> failing = [];
        foreach (var recipient in troubled.Select(d => Recipient.Of(d.Channel, d.Address, d.OrganisationId)).Distinct())
        {
            if (await SinceLastSuccessAsync(To(tried, recipient), ct) is { } failure)
            {
                failing[recipient] = failure;
            }
        }

        return failing;
    }

    private static IQueryable<Delivery> Unsuccessful(IQueryable<Delivery> tried) =>
        tried
            .Where(d =>
                d.State == DeliveryState.Failed
                || (d.State == DeliveryState.Pending && d.Attempts >= AttemptsBeforeFailing)
            )
            .Where(d => d.Reason != Reason.Letter);

    private static IQueryable<Delivery> To(IQueryable<Delivery> deliveries, Recipient recipient)
    {
        var (channel, address, signer) = recipient;
        var sent = deliveries.Where(d => d.Channel == channel && d.Address == address);
        return signer == Guid.Empty ? sent : sent.Where(d => d.OrganisationId == signer);
    }

    private static async Task<AddressFailure?> SinceLastSuccessAsync(IQueryable<Delivery> tried, CancellationToken ct)
    {
        var failures = Unsuccessful(tried);
        var earliest = await failures.MinAsync(d => d.TriedAt, ct);

        // A delivered row is due when it was delivered, and that is the column with an index.
        var lastSuccess = await tried
            .GotThrough()
            .Where(d => d.DueAt >= earliest)
            .OrderByDescending(d => d.DueAt)
            .Select(d => d.TriedAt)
            .FirstOrDefaultAsync(ct);
        if (lastSuccess is not null)
        {
            failures = failures.Where(d => d.TriedAt > lastSuccess);
        }

        var latest = await failures.OrderByDescending(d => d.TriedAt).FirstOrDefaultAsync(ct);
        if (latest is null)
        {
            return null;
        }

        return new AddressFailure(
            await failures.CountAsync(ct),
            await failures.MinAsync(d => (DateTime?)d.CreatedAt, ct) ?? latest.CreatedAt,
            latest.Detail,
            AreTests: !await failures.AnyAsync(d => d.Reason != Reason.Test, ct)
        );
    }
}
