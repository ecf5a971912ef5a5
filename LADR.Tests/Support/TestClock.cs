using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Support;

/// <summary>
/// A clock that stands still until a test advances it. A wait on it ends as soon as the clock is advanced past it. A
/// wait also ends by itself in real time, so that the server's loops and short pauses go on while the clock stands still.
/// </summary>
internal sealed class TestClock(DateTime start) : FakeTimeProvider(start)
{
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        // Each advance fires it once, however many periods it skips, and off the test's own thread.
        ITimer? advanced = null;
        advanced = base.CreateTimer(
            _ =>
            {
                advanced?.Change(period, Timeout.InfiniteTimeSpan);
                ThreadPool.QueueUserWorkItem(_ => callback(state));
            },
            null,
            dueTime,
            Timeout.InfiniteTimeSpan
        );
        return new EitherTimer(System.CreateTimer(callback, state, dueTime, period), advanced);
    }

    private sealed class EitherTimer(ITimer real, ITimer advanced) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) =>
            real.Change(dueTime, period) && advanced.Change(dueTime, Timeout.InfiniteTimeSpan);

        public void Dispose()
        {
            real.Dispose();
            advanced.Dispose();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
