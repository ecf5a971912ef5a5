using System.Collections.Concurrent;
using System.Diagnostics;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Sending;

/// <summary>
/// Empties the outbox, with a worker for each address so that none waits on another. A new notification is handed
/// over in memory as it commits; a sweep each second finds retries, other processes' rows and what a crash left.
/// </summary>
internal sealed class Dispatcher(
    DeliveryLeases leases,
    ChannelBacklog backlog,
    Courier courier,
    AttemptRecorder attempts,
    LadrSettings settings,
    TimeProvider clock,
    ILogger<Dispatcher> log
) : ILoop
{
    private const int MaxHeld = 20_000;

    private readonly Dictionary<LaneKey, Lane> lanes = [];
    private readonly ConcurrentDictionary<Guid, bool> held = [];

    /// <summary>Each lease is a write. Thousands of them must not stand in line before the next upload.</summary>
    private readonly Turns leasing = new(atOnce: 2, max: 2, clock);

    private long renewedAt;
    private CancellationToken stopping;

    public Signal WakeUp { get; } = new();

    /// <summary>Whether this node can take one more delivery by <see cref="Send"/>.</summary>
    public bool HasRoom => IsRunning && held.Count < MaxHeld;

    /// <summary>A command has no loops. Links need the server's address, which is known only once the server listens.</summary>
    private bool IsRunning =>
        stopping is { CanBeCanceled: true, IsCancellationRequested: false } && settings.PublicUrl is not null;

    /// <summary>To be called after the commit, for a delivery that was written as leased. It does not block.</summary>
    public void Send(LeasedDelivery leased) => Run(LaneKey.Of(leased.Delivery), lane =>
        {
            held[leased.Delivery.Id] = true;
            lane.Ready.Add(leased);
        });

    /// <summary>To be called after the commit, for a delivery that may have to wait behind others. It does not block.</summary>
    public void LookInOutbox(Delivery delivery) => Run(LaneKey.Of(delivery), lane => lane.MayHaveMore = true);

    public bool IsBusyOrResting(Delivery delivery) =>
        Locked(() =>
            lanes.GetValueOrDefault(LaneKey.Of(delivery)) is { } lane
            && (lane.Worker is not null || lane.RestsUntil > clock.Now())
        );

    /// <summary>Ends the back-off of every address, since someone has asked for another try.</summary>
    public void Hurry()
    {
        lock (lanes)
        {
            foreach (var lane in lanes.Values)
            {
                lane.RestsUntil = default;
            }
        }
        WakeUp.Set();
    }

    public async Task StartAsync(CancellationToken stopping)
    {
        this.stopping = stopping;
        await leases.ReclaimAsync(stopping);
    }

    public async Task RunAsync(CancellationToken ct)
    {
        if (Stopwatch.GetElapsedTime(renewedAt) > DeliveryLeases.Lease / 4 && !held.IsEmpty)
        {
            await leases.RenewAsync([.. held.Keys], ct);
            renewedAt = Stopwatch.GetTimestamp();
        }

        await SweepAsync(ct);
        await backlog.ReleaseAsync(ct);
    }

    public async Task StopAsync()
    {
        await Task.WhenAll(Locked(() => lanes.Values.Select(lane => lane.Worker).OfType<Task>().ToList()));
        await attempts.FlushAsync();
    }

    private async Task SweepAsync(CancellationToken ct)
    {
        foreach (var key in await leases.DueLanesAsync(ct))
        {
            Run(key, lane => lane.MayHaveMore = true);
        }

        var now = clock.Now();
        lock (lanes)
        {
            foreach (var (key, _) in lanes.Where(lane => lane.Value.IsIdle(now)).ToList())
            {
                lanes.Remove(key);
            }
        }
    }

    private void Run(LaneKey key, Action<Lane> give)
    {
        lock (lanes)
        {
            if (!IsRunning)
            {
                return;
            }

            if (!lanes.TryGetValue(key, out var lane))
            {
                lane = new Lane();
                lanes[key] = lane;
            }

            give(lane);
            lane.Worker ??= Task.Run(() => WorkAsync(key, lane), CancellationToken.None);
        }
    }

    private async Task WorkAsync(LaneKey key, Lane lane)
    {
        while (true)
        {
            List<LeasedDelivery> batch = [];
            var step = Locked(() => lane.Next(batch, clock.Now(), stopping.IsCancellationRequested));
            if (step == LaneStep.Stop)
            {
                return;
            }

            try
            {
                if (step == LaneStep.LookInOutbox)
                {
                    batch.AddRange((await LeaseAsync(key, lane)).Select(delivery => new LeasedDelivery(delivery)));
                }

                await SendAsync(lane, batch);
            }
            catch (Exception error)
            {
                var expected = stopping.IsCancellationRequested || Store.IsUnavailable(error);
                log.Log(expected ? LogLevel.Debug : LogLevel.Error, error, "Deliveries are left to a later sweep");
            }
            finally
            {
                batch.ForEach(leased => held.TryRemove(leased.Delivery.Id, out _));
            }
        }
    }

    private async Task<List<Delivery>> LeaseAsync(LaneKey key, Lane lane)
    {
        // The outbox must know what has been sent before it is asked what comes next.
        if (!lane.Recorded.IsCompleted)
        {
            await attempts.FlushAsync();
        }

        var leased = await leasing.UseAsync(Urgency.Other, () => leases.TakeAsync(key, stopping), stopping);
        leased.ForEach(delivery => held[delivery.Id] = true);
        lock (lanes)
        {
            lane.MayHaveMore |= leased.Count > 0;
        }

        return leased;
    }

    private async Task SendAsync(Lane lane, List<LeasedDelivery> batch)
    {
        var waiting = new Queue<LeasedDelivery>(batch);
        try
        {
            // A new alert does not wait for the follow-ups that were leased before it. They go back to the outbox.
            while (
                waiting.TryPeek(out var next)
                && (
                    next.PlannedAtRevision is not null
                    || next.Delivery.Urgency != Urgency.Other
                    || Locked(() => lane.Ready.Count == 0)
                )
            )
            {
                var attempt = await courier.AttemptAsync(next, stopping);
                var result = attempt.Delivery;
                held.TryRemove(waiting.Dequeue().Delivery.Id, out _);
                lane.Recorded = attempts.RecordAsync(attempt, stopping);
                lane.RestsUntil = result.State == DeliveryState.Pending ? result.DueAt : default;
                if (result.State == DeliveryState.Pending)
                {
                    break;
                }
            }
        }
        finally
        {
            foreach (var (untried, _) in waiting)
            {
                held.TryRemove(untried.Id, out _);
                lane.Recorded = attempts.RecordAsync(
                    new DeliveryAttempt(untried with { DueAt = clock.Now() }),
                    stopping
                );
            }
        }
    }

    private T Locked<T>(Func<T> act)
    {
        lock (lanes)
        {
            return act();
        }
    }
}
