using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.SelfTesting;

/// <summary>The checks of a self-test. A fault in any means that a distress could go untold.</summary>
internal sealed class SelfChecks(
    ServerProbes probes,
    MailRoute mail,
    ChannelHealth health,
    Audience audience,
    Courier courier,
    Store store,
    TimeProvider clock
)
{
    /// <summary>Work that has been due for this long is not merely slow.</summary>
    public static readonly TimeSpan StuckAfter = TimeSpan.FromMinutes(2);

    /// <param name="hasCaughtUp">False while work may still be left over from before the start.</param>
    public async Task<List<Finding>> RunAsync(bool hasCaughtUp, CancellationToken ct)
    {
        var channels = probes.ChannelsAsync(ct);
        List<Task<Finding>> checks =
        [
            CheckAsync("Subscribed channels", MissingChannelAsync, "Set it up, or move those subscriptions.", ct),
        ];
        if (mail.IsSetUp)
        {
            checks.Add(CheckAsync("Mail", MailProblemAsync, "Check the mail server and its settings.", ct));
        }

        if (hasCaughtUp)
        {
            const string Remedy = "Read the server's log, and restart it.";
            checks.Add(CheckAsync("Outbox", StuckDeliveryAsync, Remedy, ct));
            checks.Add(CheckAsync("Scheduled work", UnnoticedSilenceAsync, Remedy, ct));
        }

        return [.. await Task.WhenAll(checks), .. (await channels).Where(finding => finding.Grade != Grade.Note)];
    }

    private static async Task<Finding> CheckAsync(
        string subject,
        Func<CancellationToken, Task<string?>> check,
        string remedy,
        CancellationToken ct
    )
    {
        var problem = await ServerProbes.ProblemOfAsync(check, ct);
        return problem is null ? new(subject, Grade.Good, "In order.") : new(subject, Grade.Fault, problem, remedy);
    }

    private async Task<string?> MailProblemAsync(CancellationToken ct)
    {
        mail.Problem = await mail.KeepWarm(ct);
        return mail.Problem ?? await health.SendingProblemAsync(ChannelKind.Email, ct);
    }

    private async Task<string?> MissingChannelAsync(CancellationToken ct)
    {
        var inUse = (await audience.CurrentAsync()).All.Select(listener => listener.Subscription.Channel).Distinct();
        var missing = inUse
            .Where(channel => !courier.IsSetUp(channel))
            .Select(channel => ApiNames.Of(channel))
            .Order()
            .ToList();
        return missing.Count == 0 ? null : $"Subscribed to, but not set up: {string.Join(", ", missing)}.";
    }

    private async Task<string?> StuckDeliveryAsync(CancellationToken ct)
    {
        var overdue = clock.Now() - StuckAfter;
        var isStuck = await store.ReadAsync(db =>
        {
            // One that waits behind another to its address, which is being tried, is not stuck.
            var pending = db.Set<Delivery>().Where(d => d.State == DeliveryState.Pending);
            return pending
                .GroupBy(d => new { d.Channel, d.Address })
                .AnyAsync(to => to.Max(d => d.DueAt) < overdue, ct);
        });
        return isStuck ? $"A notification has been due for {StuckAfter.TotalMinutes} minutes, and is not tried." : null;
    }

    private async Task<string?> UnnoticedSilenceAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var overdue = now - EventTimes.SilentAfter - StuckAfter;
        var isStuck = await store.ReadAsync(db =>
            db.LiveEventsAt(now).AnyAsync(e => !e.IsMarkedSilent && !e.IsCancelled && e.LastReceivedAt < overdue, ct)
        );
        return isStuck ? "An aircraft has fallen silent, and that has not been notified." : null;
    }
}
