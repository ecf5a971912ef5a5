namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Lets only so many use a server at once. Of those who wait, alerts go first.</summary>
internal sealed class ConnectionSlots(int count)
{
    private readonly Lock gate = new();
    private readonly Queue<TaskCompletionSource> alerts = [];
    private readonly Queue<TaskCompletionSource> others = [];
    private int used;

    public async Task<T> UseAsync<T>(bool isAlert, Func<Task<T>> use, CancellationToken cancel)
    {
        var slot = Ask(isAlert);
        await using (cancel.Register(() => slot.TrySetCanceled(cancel)))
        {
            await slot.Task;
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

    private TaskCompletionSource Ask(bool isAlert)
    {
        var slot = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (gate)
        {
            if (used < count)
            {
                used++;
                slot.SetResult();
            }
            else
            {
                (isAlert ? alerts : others).Enqueue(slot);
            }
        }

        return slot;
    }

    private void PassOn()
    {
        lock (gate)
        {
            while (alerts.TryDequeue(out var next) || others.TryDequeue(out next))
            {
                // It fails for one who has stopped waiting.
                if (next.TrySetResult())
                {
                    return;
                }
            }

            used--;
        }
    }
}
