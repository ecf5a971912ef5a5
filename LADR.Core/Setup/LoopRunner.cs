using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Setup;

/// <summary>Repeats every <see cref="ILoop"/>. Loops start in the order given, and stop in the reverse order.</summary>
internal sealed class LoopRunner(
    IEnumerable<LoopSchedule> schedules,
    IServiceProvider services,
    TimeProvider clock,
    ILogger<LoopRunner> log
) : IHostedService
{
    private readonly ConcurrentStack<(ILoop Loop, CancellationTokenSource Stopping, Task Repeating)> running = [];

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (var schedule in schedules)
        {
            foreach (var loop in schedule.Find(services).Where(loop => loop.IsNeeded))
            {
                var stopping = new CancellationTokenSource();
                await loop.StartAsync(stopping.Token).WaitAsync(cancellationToken);
                running.Push(
                    (
                        loop,
                        stopping,
                        Task.Run(() => RepeatAsync(schedule, loop, stopping.Token), CancellationToken.None)
                    )
                );
            }
        }
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        while (running.TryPop(out var one))
        {
            await one.Stopping.CancelAsync();
            await one.Repeating.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            try
            {
                await one.Loop.StopAsync().WaitAsync(cancellationToken);
            }
            catch (Exception error)
            {
                log.LogWarning(error, "{Loop} did not finish its work before the stop", one.Loop.GetType().Name);
            }
        }
    }

    private async Task RepeatAsync(LoopSchedule schedule, ILoop loop, CancellationToken ct)
    {
        using var timer = new PeriodicTimer(schedule.Every, clock);
        var tick = Task.CompletedTask;
        var woken = Task.CompletedTask;
        Type? fault = null;
        while (!ct.IsCancellationRequested)
        {
            // Both waits begin before the pass, so that nothing which happens during the pass is missed.
            tick = tick.IsCompleted ? timer.WaitForNextTickAsync(ct).AsTask() : tick;
            woken = woken.IsCompleted ? loop.WakeUp?.WaitAsync(ct) ?? tick : woken;
            try
            {
                await loop.RunAsync(ct);
                fault = null;
            }
            catch (Exception error) when (!ct.IsCancellationRequested)
            {
                // A fault that lasts is logged once.
                log.Log(
                    error.GetType() == fault ? LogLevel.Debug : LogLevel.Error,
                    error,
                    "The loop {Name} failed, and goes on trying",
                    schedule.Name
                );
                fault = error.GetType();
            }

            await Task.WhenAny(tick, woken);
        }
    }
}
