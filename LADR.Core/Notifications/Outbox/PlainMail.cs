using System.Collections.Concurrent;
using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Outbox;

/// <summary>
/// Plain mail, such as invitations and alerts. It goes through the outbox, so any process may queue it.
/// </summary>
internal sealed class PlainMail(Store store, Roster roster, TimeProvider clock, ILogger<PlainMail> log)
{
    private static readonly TimeSpan QuietFor = TimeSpan.FromMinutes(15);

    private readonly ConcurrentDictionary<string, DateTime> raised = [];

    /// <summary>Queues mail inside the caller's transaction: it is sent if and only if that commits.</summary>
    public void Queue(LadrDb db, string to, Letter letter) => db.Add(Write(to, letter));

    /// <summary>
    /// The same, to each of the administrator's users. The caller sees to it that it is not repeated.
    /// </summary>
    public void QueueForAdministrator(LadrDb db, Letter letter) =>
        db.AddRange(Administrators().Select(to => Write(to, letter) with { IsAlarm = true }));

    public Task SendAsync(string to, Letter letter, CancellationToken ct = default) =>
        store.WriteUnorderedAsync(db => Task.FromResult(db.Add(Write(to, letter))), ct);

    /// <summary>
    /// Logs a warning and mails the administrator's users, at most once in 15 minutes for one topic on all nodes. It
    /// starts a write, so it must not be called inside one. With the database away it only logs.
    /// </summary>
    public Task TellAdministratorAsync(string topic, Letter letter, CancellationToken ct = default) =>
        TellAdministratorAsync(topic, letter, otherWays: [], ct);

    /// <summary>The same, with a copy to each of these addresses.</summary>
    public async Task TellAdministratorAsync(
        string topic,
        Letter letter,
        IEnumerable<Recipient> otherWays,
        CancellationToken ct
    )
    {
        var now = clock.Now();

        foreach (var old in raised.Where(alert => (now - alert.Value).Duration() >= QuietFor))
        {
            raised.TryRemove(old);
        }

        if (!raised.TryAdd(topic, now))
        {
            return;
        }

        log.LogWarning("{Subject}: {Text}", Wording.OneLine(letter.Subject, 200), Wording.OneLine(letter.Text, 1000));
        try
        {
            await store.WriteAsync(
                async db =>
                {
                    var alarm = await db.FindAsync<RaisedAlarm>([topic], ct) ?? db.Add(new RaisedAlarm(topic)).Entity;
                    if ((now - alarm.At).Duration() >= QuietFor)
                    {
                        alarm.At = now;

                        db.AddRange(Administrators().Select(to => Write(to, letter) with { IsAlarm = true }));
                        db.AddRange(
                            otherWays.Select(to => Write(to.Address, letter, to.Channel) with { IsAlarm = true })
                        );
                    }
                },
                ct
            );
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            raised.TryRemove(topic, out _);
            log.LogError(error, "The administrator could not be told");
        }
    }

    private Delivery Write(string to, Letter letter, ChannelKind channel = ChannelKind.Email) =>
        Delivery.Of(new Notice(Reason.Letter, clock.Now()) { Letter = letter }, channel, to.Trim());

    private IEnumerable<string> Administrators() =>
        roster
            .Current.Users.Values.Where(user => roster.ViewerOf(user.Id).IsAdministrator)
            .Select(user => user.Email)
            .OfType<string>();
}
