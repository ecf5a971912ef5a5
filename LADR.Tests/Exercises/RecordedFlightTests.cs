using LADR.Core.Exercises;
using LADR.Core.Geography;

namespace LADR.Tests.Exercises;

public sealed class RecordedFlightTests
{
    private static readonly RecordedFlight Flight = new([
        new FlownPoint(0, 0, 179.9, 10_000, null, null),
        new FlownPoint(100, 0, -179.9, 6000, null, null),
        new FlownPoint(110, 0, -179.88, null, null, null),
        new FlownPoint(400, 0, -179.3, 5000, null, null),
    ]);

    [Fact]
    public void Between_two_positions_it_flies_straight_and_evenly_also_across_180()
    {
        var aircraft = Flight.At(75)!.Value;

        Assert.InRange(aircraft.Point.DistanceNmTo(new GeoPoint(0, -179.95)), 0, 0.01);
        Assert.Equal(7000, aircraft.AltitudeFt);
    }

    [Fact]
    public void It_keeps_its_altitude_until_a_position_that_has_none()
    {
        Assert.Equal(6000, Flight.At(105)!.Value.AltitudeFt);
        Assert.Equal(new Whereabouts(new GeoPoint(0, -179.88), null), Flight.At(110));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(200)]
    [InlineData(401)]
    public void It_is_nowhere_outside_the_recording_and_in_a_long_gap(double seconds) =>
        Assert.Null(Flight.At(seconds));
}
