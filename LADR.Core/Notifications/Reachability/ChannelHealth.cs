using System.Collections.Concurrent;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Whether a channel works for anyone, by its latest probe and by what became of the latest messages.</summary>
internal sealed class ChannelHealth(Store store, MailRoute mail, TimeProvider clock)
{
    /// <summary>One server carries all their messages. Each webhook and each queue fails alone.</summary>
    private static readonly ChannelKind[] WithOneServer =
    [
        ChannelKind.Email,
        ChannelKind.Sms,
        ChannelKind.Aftn,
        ChannelKind.Voice,
    ];

    private readonly ConcurrentDictionary<ChannelKind, string?> probed = [];

    /// <param name="problem">Null if the probe passed.</param>
    public void NoteProbe(ChannelKind channel, string? problem) => probed[channel] = problem;

    /// <summary>Why each channel that fails does so.</summary>
    public async Task<Dictionary<ChannelKind, string>> ProblemsAsync(CancellationToken ct)
    {
        Dictionary<ChannelKind, string> problems = [];
        foreach (var channel in Enum.GetValues<ChannelKind>())
        {
            var probe = channel == ChannelKind.Email ? mail.Problem : probed.GetValueOrDefault(channel);
            if ((probe ?? await SendingProblemAsync(channel, ct)) is { } problem)
            {
                problems[channel] = problem;
            }
        }

        return problems;
    }

    /// <summary>
    /// A message has met a fault of the channel more than once, and none has got through since it was written. An alarm to
    /// the administrator proves nothing, for a relay may take mail for its own domain alone.
    /// </summary>
    public async Task<string?> SendingProblemAsync(ChannelKind channel, CancellationToken ct) =>
        !WithOneServer.Contains(channel)
            ? null
            : await store.ReadAsync(async db =>
            {
                var sent = db.Set<Delivery>().Where(d => d.Channel == channel).UpTo(clock.Now());
                var failed = await sent.Undelivered()
                    .Where(d => d.BlamesChannel && (d.Attempts > 1 || d.State != DeliveryState.Pending))
                    .OrderByDescending(d => d.CreatedAt)
                    .Select(d => new
                    {
                        d.CreatedAt,
                        d.Detail,
                        d.IsAlarm,
                    })
                    .FirstOrDefaultAsync(ct);
                return
                    failed is null
                    || await sent.GotThrough()
                        .AnyAsync(d => d.DueAt >= failed.CreatedAt && (failed.IsAlarm || !d.IsAlarm), ct)
                    ? null
                    : $"No message has got through since {failed.CreatedAt:yyyy-MM-dd HH:mm}Z. {failed.Detail}";
            });
}
