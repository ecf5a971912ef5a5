using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Sending;

/// <summary>
/// Writes down what became of attempts. Each record is a synced write that uploads must wait for, so all those of a
/// moment share one. A crash within that moment repeats a delivery, under the same ID.
/// </summary>
internal sealed class AttemptRecorder(
    DeliveryLeases leases,
    DeliveryAlarms alarms,
    TimeProvider clock,
    ILogger<AttemptRecorder> log
)
{
    private static readonly TimeSpan GatherFor = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private Gathering? open;
    private Task latest = Task.CompletedTask;

    /// <summary>Ends when it has been written. While the database is away it keeps trying.</summary>
    public Task RecordAsync(DeliveryAttempt attempt, CancellationToken stopping)
    {
        lock (gate)
        {
            if (open is null)
            {
                var gathering = open = new Gathering();
                var before = latest;
                latest = Task.Run(() => WriteAsync(gathering, before, stopping), CancellationToken.None);
            }

            open.Attempts.Add(attempt);
            return latest;
        }
    }

    /// <summary>Writes all that has been gathered, without waiting for more.</summary>
    public Task FlushAsync()
    {
        lock (gate)
        {
            open?.Wanted.TrySetResult();
            return latest;
        }
    }

    private async Task WriteAsync(Gathering gathering, Task before, CancellationToken stopping)
    {
        await Task.WhenAny(gathering.Wanted.Task, Task.Delay(GatherFor, clock, stopping));
        await before;
        lock (gate)
        {
            open = null;
        }

        try
        {
            while (!await TryWriteAsync(gathering.Attempts.ConvertAll(attempt => attempt.Delivery)))
            {
                await Task.Delay(RetryAfter, clock, stopping);
            }

            foreach (var attempt in gathering.Attempts)
            {
                await alarms.RaiseAsync(attempt, stopping);
            }
        }
        catch (Exception error)
        {
            var level = stopping.IsCancellationRequested ? LogLevel.Debug : LogLevel.Error;
            log.Log(level, error, "Attempts were not all recorded, and may be made again");
        }
    }

    // Also while stopping: what was sent and not recorded would be sent again.
    private async Task<bool> TryWriteAsync(List<Delivery> deliveries)
    {
        try
        {
            await leases.RecordAsync(deliveries);
            return true;
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            return false;
        }
    }

    private sealed class Gathering
    {
        public List<DeliveryAttempt> Attempts { get; } = [];

        public TaskCompletionSource Wanted { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
