using LADR.Core.Geography;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Events;

public sealed class PositionCostTests
{
    [Fact]
    public async Task A_position_needs_no_more_of_a_long_track_than_of_a_short_one_whether_wild_late_or_far() =>
        Assert.Equal(await PositionsHandledAsync(trackLength: 200), await PositionsHandledAsync(trackLength: 800));

    private static async Task<int> PositionsHandledAsync(int trackLength)
    {
        var ladr = new MemoryLadr();
        var australia = new GeoPoint(-25.1, 130.1);
        async Task SendAsync(double step, GeoPoint? at = null)
        {
            var place = at ?? BeaconScene.Start.Towards(0, step / 10);
            var report = new Report(Stage.Start.AddSeconds(10 * step)).At(place.Latitude, place.Longitude);
            Assert.True(await ladr.UploadAsync(Stage.NorthMcc, report.ToBytes()));
        }

        await ladr.PassToAsync(Stage.Start.AddSeconds(10 * (trackLength + 5)));
        for (var step = 0; step < trackLength; step++)
        {
            await SendAsync(step);
        }

        await ladr.RestartAsync();
        var before = ladr.PositionsHandled;
        await SendAsync(trackLength, australia);
        await SendAsync(trackLength + 1);
        await SendAsync(60.5);
        await SendAsync(70.5, australia);
        await SendAsync(trackLength + 2, australia);
        await SendAsync(trackLength + 3, australia.Towards(0, 1));
        Assert.Equal(australia.Longitude, Assert.Single(await ladr.BoardAsync()).LastKnown.Longitude, precision: 3);
        return ladr.PositionsHandled - before;
    }
}
