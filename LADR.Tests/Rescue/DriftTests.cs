using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;
using NetTopologySuite.Geometries;
using Xunit.Abstractions;

namespace LADR.Tests.Rescue;

/// <summary>The drift area against an ensemble that shares no code or table with it: its own dice, steps and sphere.</summary>
public sealed class DriftTests(ITestOutputHelper output)
{
    private const int Objects = 5000;

    private static readonly Dictionary<
        DriftObject,
        (double Down, double DownSpread, double Cross, double CrossSpread)
    > Coefficients = new()
    {
        [DriftObject.SlideRaft] = (2.71, 3.8, 0.72, 3.4),
        [DriftObject.SmallRaft] = (3.39, 2.4, 1.49, 2.4),
        [DriftObject.Person] = (0.96, 12.0, 0.54, 9.4),
        [DriftObject.Debris] = (1.97, 8.3, 0.36, 6.7),
    };

    [Theory]
    [InlineData(DriftObject.SlideRaft, 53, -25, 8, 24, 25)]
    [InlineData(DriftObject.SlideRaft, 0, 0, 1, 1, 10)]
    [InlineData(DriftObject.SmallRaft, -17, 179.6, 2, 48, 35)]
    [InlineData(DriftObject.SmallRaft, 78, 5, 1, 72, 50)]
    [InlineData(DriftObject.Person, 36, 15, 5, 6, 15)]
    [InlineData(DriftObject.Person, -45, -179.9, 1, 24, 0)]
    [InlineData(DriftObject.Debris, -35, 92, 20, 240, 20)]
    public void The_area_holds_95_per_cent_and_is_no_larger_than_that_needs(
        DriftObject drifting,
        double lat,
        double lon,
        double radiusNm,
        int hours,
        double windKt
    )
    {
        var start = TestLadr.Start;
        DriftPeriod[] periods =
        [
            new(null, 270, windKt, 45, 0.6),
            new(start.AddHours(hours * 0.75), 200, windKt / 2, 120, 1.1),
        ];
        var datum = Footprint.Circle(SearchAreaKind.Datum, "", new GeoPoint(lat, lon), radiusNm);

        var area = Drift.Of(datum, start, start.AddHours(hours), Leeway.Of(drifting), periods);

        var dice = new Random(hours);
        List<(double Lat, double Lon)> Ensemble(double error) =>
            [
                .. Enumerable
                    .Range(0, Objects)
                    .Select(_ => Float(dice, drifting, lat, lon, radiusNm, hours, periods, error)),
            ];
        double Held(List<(double Lat, double Lon)> ends) =>
            ends.Average(end => area.Holds(new GeoPoint(end.Lat, Math.IEEERemainder(end.Lon, 360))) ? 1 : 0);
        var exact = Held(Ensemble(error: 0));
        var withErrors = Ensemble(error: 1);
        var ratio = area.AreaNm2 / SmallestNm2(withErrors);
        output.WriteLine(
            $"held {exact:P1} exact, {Held(withErrors):P1} with errors; {ratio:0.00} times the smallest hull"
        );
        Assert.InRange(exact, 0.95, 1);
        Assert.InRange(Held(withErrors), 0.95, 0.99);
        Assert.InRange(ratio, 0.9, 1.45);
    }

    private static (double Lat, double Lon) Float(
        Random dice,
        DriftObject drifting,
        double lat,
        double lon,
        double radiusNm,
        int hours,
        DriftPeriod[] periods,
        double error
    )
    {
        const double Rad = Math.PI / 180;
        const int Steps = 40;
        double Gauss() => Enumerable.Range(0, 12).Sum(_ => dice.NextDouble()) - 6;
        var table = Coefficients[drifting];
        var outNm = radiusNm * Math.Sqrt(dice.NextDouble());
        var towards = dice.NextDouble() * Math.Tau;
        lon += outNm * Math.Sin(towards) / 60 / Math.Cos(lat * Rad);
        lat += outNm * Math.Cos(towards) / 60;
        var down = Enumerable
            .Range(0, 100)
            .Select(_ => Gauss() * table.DownSpread)
            .First(e => table.Down + (e / 20) >= 0);
        var cross = Gauss() * table.CrossSpread;
        var side = dice.NextDouble() < 0.5 ? 1 : -1;
        double[] off = [error * Gauss(), error * Gauss(), error * Gauss(), error * Gauss()];
        for (var step = 0; step < Steps; step++)
        {
            var period = periods[step < 0.75 * Steps ? 0 : 1];
            var wind = period.WindKt * 0.514444 * (1 + (0.1 * off[0]));
            var from = (period.WindFromDeg + (10 * off[1])) * Rad;
            var along = (((table.Down + (down / 20)) * wind) + (down / 2)) / 51.4444;
            var across = side * (((table.Cross + (cross / 20)) * wind) + (cross / 2)) / 51.4444;
            var doubt = Math.Sqrt(0.01 + (0.01 * period.CurrentKt * period.CurrentKt));
            var east =
                (-along * Math.Sin(from))
                + (across * Math.Cos(from))
                + (period.CurrentKt * Math.Sin(period.CurrentToDeg * Rad))
                + (doubt * off[2]);
            var north =
                (-along * Math.Cos(from))
                - (across * Math.Sin(from))
                + (period.CurrentKt * Math.Cos(period.CurrentToDeg * Rad))
                + (doubt * off[3]);
            lon += east * hours / Steps / 60.04 / Math.Cos(lat * Rad);
            lat += north * hours / Steps / 60.04;
        }

        return (lat, lon);
    }

    /// <summary>Peels hulls off the ensemble for as long as 95% of it is left.</summary>
    private static double SmallestNm2(List<(double Lat, double Lon)> ends)
    {
        var middle = ends.Average(end => end.Lon);
        var left = ends.Select(end => new Coordinate(
                (end.Lon - middle) * 60 * double.CosPi(end.Lat / 180),
                end.Lat * 60
            ))
            .ToHashSet();
        while (true)
        {
            var hull = new GeometryFactory().CreateMultiPointFromCoords([.. left]).ConvexHull();
            left.ExceptWith(hull.Coordinates);
            if (left.Count < 0.95 * ends.Count)
            {
                return hull.Area;
            }
        }
    }
}
