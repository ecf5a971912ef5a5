namespace LADR.Core.Geography;

/// <summary>The next of each. In polar day or night, one may be months away.</summary>
/// <param name="SunDeg">How high the middle of the sun stands now, without refraction.</param>
public sealed record Daylight(double SunDeg, DateTime FirstLight, DateTime Sunrise, DateTime Sunset, DateTime LastLight)
{
    /// <summary>The sun's upper edge touches a sea horizon, with the usual refraction.</summary>
    private const double HorizonDeg = -0.8333;

    /// <summary>Civil twilight.</summary>
    private const double TwilightDeg = -6;

    /// <summary>No sun moves up or down faster than the Earth turns, a quarter of a degree a minute.</summary>
    private const double FastestDegPerMinute = 0.2507;

    private static readonly DateTime J2000 = new(2000, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    public string Words =>
        SunDeg switch
        {
            >= HorizonDeg => "Day",
            >= TwilightDeg => "Twilight",
            _ => "Night",
        };

    /// <summary>In the order in which they come.</summary>
    public IEnumerable<(string Name, DateTime At)> Changes =>
        new (string Name, DateTime At)[]
        {
            ("First light", FirstLight),
            ("Sunrise", Sunrise),
            ("Sunset", Sunset),
            ("Last light", LastLight),
        }.OrderBy(change => change.At);

    public static Daylight At(GeoPoint point, DateTime now) =>
        new(
            SunDegAt(point, now),
            Next(point, now, TwilightDeg, rising: true),
            Next(point, now, HorizonDeg, rising: true),
            Next(point, now, HorizonDeg, rising: false),
            Next(point, now, TwilightDeg, rising: false)
        );

    /// <summary>Each step is as long as the sun needs at least to reach the height, so no crossing is stepped over.</summary>
    private static DateTime Next(GeoPoint point, DateTime time, double heightDeg, bool rising)
    {
        // The second term is the sun's own travel, 0.4° a day at most, which alone raises it at a pole.
        var degPerMinute = (FastestDegPerMinute * Math.Cos(double.DegreesToRadians(point.Latitude))) + 0.0003;
        var above = SunDegAt(point, time) - heightDeg;
        while (true)
        {
            var minutes = Math.Max(1, Math.Abs(above) / degPerMinute);
            var next = SunDegAt(point, time.AddMinutes(minutes)) - heightDeg;
            if (above < 0 == rising && next < 0 != rising)
            {
                return time.AddMinutes(minutes * above / (above - next));
            }

            time = time.AddMinutes(minutes);
            above = next;
        }
    }

    /// <summary>The low-precision solar coordinates of Meeus, good to about 0.01°.</summary>
    private static double SunDegAt(GeoPoint point, DateTime time)
    {
        static double Sin(double degrees) => double.SinPi(degrees / 180);
        static double Cos(double degrees) => double.CosPi(degrees / 180);
        var days = (time - J2000).TotalDays;
        var centuries = days / 36525;
        var anomaly = 357.52911 + (35999.05029 * centuries);
        var node = 125.04 - (1934.136 * centuries);
        var centre = ((1.914602 - (0.004817 * centuries)) * Sin(anomaly)) + (0.019993 * Sin(2 * anomaly));
        var longitude = 280.46646 + (36000.76983 * centuries) + centre - 0.00569 - (0.00478 * Sin(node));
        var tilt = 23.439291 - (0.0130042 * centuries) + (0.00256 * Cos(node));
        var declination = double.RadiansToDegrees(Math.Asin(Sin(tilt) * Sin(longitude)));
        var ascension = double.RadiansToDegrees(Math.Atan2(Cos(tilt) * Sin(longitude), Cos(longitude)));
        var hourAngle = 280.46061837 + (360.98564736629 * days) + point.Longitude - ascension;
        var sine = (Sin(point.Latitude) * Sin(declination)) + (Cos(point.Latitude) * Cos(declination) * Cos(hourAngle));

        // Seen from the ground, the sun stands 0.0024° lower than from the Earth's centre.
        return double.RadiansToDegrees(Math.Asin(Math.Clamp(sine, -1, 1))) - 0.0024;
    }
}
