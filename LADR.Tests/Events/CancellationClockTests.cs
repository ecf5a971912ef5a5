using LADR.Tests.Simulation.World;

namespace LADR.Tests.Events;

/// <summary>Which cancellations count when a clock is wrong.</summary>
public sealed class CancellationClockTests
{
    [Theory]
    [InlineData(3600, 3600, false, true)]
    [InlineData(3600, 0, false, true)]
    [InlineData(240, 0, false, false)]
    [InlineData(3600, 0, true, true)]
    [InlineData(240, 0, true, true)]
    [InlineData(3600, 3600, true, false)]
    public async Task A_report_from_a_fast_clock_is_cancelled_only_by_what_is_surely_later(
        int reportAheadSeconds,
        int cancellationAheadSeconds,
        bool byAnother,
        bool counts
    )
    {
        await using var ladr = await TestLadr.StartAsync();
        await SendAsync(ladr, byAnother, -120);
        await SendAsync(ladr, byAnother: false, reportAheadSeconds);
        ladr.Clock.Advance(TimeSpan.FromSeconds(30));

        await SendAsync(ladr, byAnother, cancellationAheadSeconds, cancels: true);

        Assert.Equal(counts, (await ladr.SingleEventAsync()).IsCancelled);
    }

    [Fact]
    public async Task Anothers_cancellation_does_not_cover_a_restart_on_a_slow_clock()
    {
        await using var ladr = await TestLadr.StartAsync();
        await SendAsync(ladr, byAnother: true, -30);
        await SendAsync(ladr, byAnother: false, -270);
        await SendAsync(ladr, byAnother: true, -20, cancels: true);
        await SendAsync(ladr, byAnother: false, -260, cancels: true);

        await SendAsync(ladr, byAnother: false, -240);

        Assert.False((await ladr.SingleEventAsync()).IsCancelled);
    }

    [Fact]
    public async Task A_cancellation_that_does_not_count_does_not_hide_the_next_restart()
    {
        await using var ladr = await TestLadr.StartAsync();
        await SendAsync(ladr, byAnother: false, -1200);
        await SendAsync(ladr, byAnother: true, -600, cancels: true);

        await SendAsync(ladr, byAnother: false, 0);

        Assert.Equal(2, (await ladr.EventsAsync()).Count);
    }

    private static async Task SendAsync(TestLadr ladr, bool byAnother, int aheadSeconds, bool cancels = false) =>
        await ladr.SendAsync(
            ladr.Report().After(aheadSeconds) with
            {
                Contributor = byAnother ? "003" : "001",
                Beacons = [Stage.RealBeacons[0]],
                Cancellation = cancels,
            },
            byAnother ? Cast.Tracker : Cast.Mcc
        );
}
