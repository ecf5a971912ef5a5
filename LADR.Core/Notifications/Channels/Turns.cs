using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Channels;

/// <summary>
/// Decides who may use a channel next: the most urgent, and among equals the earliest. A few go at once, which is all
/// that a quick server needs. While others wait, more are let in step by step, up to what the server allows.
/// </summary>
/// <param name="atOnce">So many never wait.</param>
internal sealed class Turns(int atOnce, int max, TimeProvider clock)
{
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20);

    private readonly Lock gate = new();
    private readonly PriorityQueue<TaskCompletionSource, (Urgency Urgency, long Number)> waiting = new();
    private long asked;
    private int used;
    private int? refusedAbove;
    private bool isWidening;
    private bool hasOneEnded;

    /// <summary>How many more the server would allow now.</summary>
    public int Spare
    {
        get
        {
            lock (gate)
            {
                return Limit - used;
            }
        }
    }

    private int Limit => refusedAbove ?? max;

    public async Task<T> UseAsync<T>(Urgency urgency, Func<Task<T>> use, CancellationToken cancel)
    {
        var turn = Ask(urgency);
        await using (cancel.Register(() => turn.TrySetCanceled(cancel)))
        {
            await turn.Task;
        }

        try
        {
            return await use();
        }
        finally
        {
            PassOn();
        }
    }

    /// <summary>For one whom the server has turned away. No more are let in than the others, until all have ended.</summary>
    /// <returns>False if there are no others, so that crowding was not the cause.</returns>
    public bool TryNarrow()
    {
        lock (gate)
        {
            var others = Math.Min(Limit, used) - 1;
            refusedAbove = Math.Max(1, others);
            return used > 1;
        }
    }

    private TaskCompletionSource Ask(Urgency urgency)
    {
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (gate)
        {
            waiting.Enqueue(turn, (urgency, asked++));
            LetIn(atOnce - used);
            if (waiting.Count > 0 && !isWidening)
            {
                isWidening = true;
                _ = WidenAsync();
            }
        }

        return turn;
    }

    private async Task WidenAsync()
    {
        for (var goesOn = true; goesOn; )
        {
            await Task.Delay(Step, clock);
            lock (gate)
            {
                // Doubling gets past any number of receivers that hang.
                LetIn(hasOneEnded ? 1 : used);
                hasOneEnded = false;
                goesOn = isWidening = waiting.Count > 0;
            }
        }
    }

    private void PassOn()
    {
        lock (gate)
        {
            used--;
            hasOneEnded = true;
            LetIn(1);
            refusedAbove = used == 0 ? null : refusedAbove;
        }
    }

    private void LetIn(int count)
    {
        // A fifth of the turns is kept for alerts, so that none waits for a crowd of other messages to end.
        while (
            count > 0
            && waiting.TryPeek(out var next, out var rank)
            && used < Limit - (rank.Urgency == Urgency.Other ? Limit / 5 : 0)
        )
        {
            waiting.Dequeue();

            // It fails for one who has stopped waiting.
            if (next.TrySetResult())
            {
                used++;
                count--;
            }
        }
    }
}
