using System.Collections.Concurrent;
using LADR.Core.Setup;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Hosting;

public sealed class LoopRunnerTests
{
    private readonly FakeTimeProvider clock = new();
    private readonly ConcurrentQueue<string> steps = [];

    [Fact]
    public async Task A_loop_runs_at_the_start_on_time_and_when_woken_and_outlives_its_faults()
    {
        var loop = new Failing("only", steps);
        var runner = RunnerOf(loop);
        Task Passes(int count) => Wait.Until(() => steps.Count(step => step == "run only") == count);

        await runner.StartAsync(default);
        await Passes(1);
        clock.Advance(TimeSpan.FromHours(1));
        await Passes(2);
        loop.WakeUp.Set();
        await Passes(3);
        await runner.StopAsync(default);
    }

    [Fact]
    public async Task Loops_start_in_order_and_stop_in_reverse_and_one_that_is_not_needed_does_neither()
    {
        var runner = RunnerOf(new("first", steps), new("idle", steps) { IsNeeded = false }, new("last", steps));

        await runner.StartAsync(default);
        await runner.StopAsync(default);

        Assert.Equal(["start first", "start last", "stop last", "stop first"], steps.Where(step => step[0] == 's'));
    }

    private LoopRunner RunnerOf(params Failing[] loops) =>
        new(
            [new LoopSchedule("test", TimeSpan.FromHours(1), _ => loops)],
            new ServiceCollection().BuildServiceProvider(),
            clock,
            NullLogger<LoopRunner>.Instance
        );

    private sealed class Failing(string name, ConcurrentQueue<string> steps) : ILoop
    {
        public bool IsNeeded { get; init; } = true;

        public Signal WakeUp { get; } = new();

        public Task StartAsync(CancellationToken stopping) => Note("start");

        public async Task RunAsync(CancellationToken ct)
        {
            await Note("run");
            throw new InvalidOperationException("A fault.");
        }

        public Task StopAsync() => Note("stop");

        private Task Note(string step)
        {
            steps.Enqueue($"{step} {name}");
            return Task.CompletedTask;
        }
    }
}
