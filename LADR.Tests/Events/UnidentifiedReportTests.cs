using LADR.Console.Components.Rescue;
using LADR.Tests.Rescue;

namespace LADR.Tests.Events;

/// <summary>Reports with only placeholders, which their times and places alone have to group.</summary>
public sealed class UnidentifiedReportTests
{
    [Theory]
    [InlineData(-30, 37.5, true)]
    [InlineData(-30, 45, false)]
    [InlineData(-30, 0, true)]
    [InlineData(-50, 37.5, false)]
    [InlineData(-2, 37.5, false)]
    public async Task One_joins_an_event_within_the_gap_that_it_could_have_flown_to(
        int minute,
        double latitude,
        bool joins
    )
    {
        await using var ladr = await TestLadr.StartAsync();
        var first = await ladr.OpenAsync(Unknown(ladr, -25, 37.6));

        Assert.Equal(joins, first == await ladr.OpenAsync(Unknown(ladr, minute, latitude)));
    }

    [Fact]
    public async Task An_earlier_one_is_measured_against_where_the_event_began()
    {
        await using var ladr = await TestLadr.StartAsync();
        var first = await ladr.OpenAsync(Unknown(ladr, -12, 37));
        await ladr.SendAsync(Unknown(ladr, -1, 38));

        Assert.NotEqual(first, await ladr.OpenAsync(Unknown(ladr, -13, 38)));
    }

    [Fact]
    public async Task One_that_fits_two_events_of_one_time_joins_only_the_nearer()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(Unknown(ladr, -10, 37));
        var nearer = await ladr.OpenAsync(Unknown(ladr, -10, 38));

        Assert.Equal(nearer, await ladr.OpenAsync(Unknown(ladr, 0, 37.7)));
        Assert.Equal(2, (await ladr.EventsAsync()).Count);
    }

    [Theory]
    [InlineData(37.1)]
    [InlineData(37.9)]
    public async Task One_between_two_events_bridges_them(double latitude)
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(Unknown(ladr, -20, 37));
        await ladr.SendAsync(Unknown(ladr, 0, 38));

        await ladr.SendAsync(Unknown(ladr, -10, latitude));

        Assert.Equal(3, (await ladr.SingleEventAsync()).PositionCount);
    }

    [Fact]
    public async Task One_does_not_bridge_a_cancelled_event_to_its_restart()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(Unknown(ladr, -20, 37));
        await ladr.SendAsync(Unknown(ladr, 0, 38));

        await ladr.SendAsync(Unknown(ladr, -10, 37.1) with { Cancellation = true });

        Assert.Equal([true, false], (await ladr.EventsAsync()).Select(e => e.IsCancelled));
    }

    /// <param name="latitude">Zero gives no fix.</param>
    private static Report Unknown(TestLadr ladr, int minute, double latitude) =>
        ladr.Report().After(60 * minute).At(latitude, latitude == 0 ? 0 : -77.5) with
        {
            Address = "000000",
        };
}
