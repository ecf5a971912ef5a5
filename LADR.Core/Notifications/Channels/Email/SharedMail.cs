using System.Text;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>
/// Puts those who wait for the same words into one transaction. A few who can each have a connection go alone, and so
/// get a mail that is addressed to them.
/// </summary>
/// <param name="isRationed">The server counts messages, so none goes alone that could share one.</param>
/// <param name="handOver">Gives an outcome for each envelope, or null if they must wait for another connection.</param>
internal sealed class SharedMail(
    Turns turns,
    bool isRationed,
    Func<List<Envelope>, CancellationToken, Task<List<Outcome>?>> handOver
)
{
    /// <summary>RFC 5321 promises 100, and Amazon SES takes 50.</summary>
    public const int MaxRecipients = 50;

    private const int MaxAlone = 8;

    private readonly Dictionary<Key, List<Waiter>> waiting = [];

    public int Waiting
    {
        get
        {
            lock (waiting)
            {
                return waiting.Values.Sum(same => same.Count);
            }
        }
    }

    public async Task<Outcome> SendAsync(Envelope envelope, bool mayShare, CancellationToken cancel)
    {
        var text = mayShare && Ascii.IsValid(envelope.Address) ? envelope.TextId : null;
        var key = new Key(text ?? envelope.Id, envelope.Notice.OtherOpenEvent, envelope.Urgency);
        while (true)
        {
            using var asking = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            var waiter = new Waiter(envelope, cancel);
            lock (waiting)
            {
                waiting.TryAdd(key, []);
                waiting[key].Add(waiter);
            }

            Task turn = turns.UseAsync(envelope.Urgency, () => LeadAsync(key, waiter), asking.Token);
            await Task.WhenAny(turn, waiter.Result.Task);
            if (!waiter.Result.Task.IsCompleted && Leave(key, waiter))
            {
                await turn;
            }

            await asking.CancelAsync();
            if (await waiter.Result.Task is { } outcome)
            {
                return outcome;
            }
        }
    }

    /// <returns>False if another has taken it along.</returns>
    private bool Leave(Key key, Waiter waiter)
    {
        lock (waiting)
        {
            var hasLeft = waiting.TryGetValue(key, out var same) && same.Remove(waiter);
            if (same is [])
            {
                waiting.Remove(key);
            }

            return hasLeft;
        }
    }

    private List<Waiter> Take(Key key, Waiter leader)
    {
        lock (waiting)
        {
            if (!Leave(key, leader))
            {
                return [];
            }

            var same = waiting.GetValueOrDefault(key) ?? [];
            var goesAlone = !isRationed && same.Count < Math.Min(MaxAlone, turns.Spare);
            var others = same.Take(goesAlone ? 0 : MaxRecipients - 1).ToList();
            others.ForEach(other => Leave(key, other));
            return [leader, .. others];
        }
    }

    private async Task<bool> LeadAsync(Key key, Waiter leader)
    {
        var group = Take(key, leader);
        if (group.Count == 0)
        {
            return false;
        }

        try
        {
            // The last to come has the most time left.
            var outcomes = await handOver(group.ConvertAll(one => one.Envelope), group[^1].Cancel);
            foreach (var (index, one) in group.Index())
            {
                one.Result.SetResult(outcomes?[index]);
            }
        }
        catch (Exception error)
        {
            group.ForEach(one => one.Result.SetException(error));
        }

        return true;
    }

    private readonly record struct Key(Guid Text, Guid? OtherOpenEvent, Urgency Urgency);

    private sealed class Waiter(Envelope envelope, CancellationToken cancel)
    {
        public Envelope Envelope => envelope;

        public CancellationToken Cancel => cancel;

        public TaskCompletionSource<Outcome?> Result { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
