using System.Globalization;
using LADR.Core.Exercises;
using LADR.Core.Geography;

namespace LADR.Tests.Rescue;

/// <summary>A recorded fatal accident, and its published place of impact. For tests only: never for the demo.</summary>
internal sealed record Accident(string Name, IReadOnlyList<FlownPoint> Points, GeoPoint Impact)
{
    /// <summary>
    /// From data/n722bd-adsb-2026-11-01.csv in github.com/DravenToothman/n722bd-reconstruction at 72708a5. The last two
    /// altitudes are geometric.
    /// </summary>
    private static readonly FlownPoint[] N722bdPoints =
    [
        new(0.00, 26.559357, -80.545539, 35000, 469.2, 51.7),
        new(17.92, 26.58333, -80.511193, 35000, 473.6, 52.5),
        new(24.99, 26.592819, -80.497396, 35000, 474.4, 52.6),
        new(30.56, 26.600418, -80.486306, 34975, 475.8, 52.6),
        new(41.27, 26.614892, -80.46561, 35025, 472.9, 51.9),
        new(50.33, 26.627243, -80.44832, 35025, 471.6, 51.3),
        new(54.56, 26.633011, -80.440392, 35000, 469.9, 51.0),
        new(67.05, 26.650085, -80.416911, 35025, 467.9, 51.1),
        new(72.78, 26.657822, -80.406189, 34975, 465.7, 51.0),
        new(78.91, 26.666245, -80.394684, 35000, 463.1, 50.4),
        new(86.69, 26.676853, -80.38073, 35025, 458.9, 49.5),
        new(93.16, 26.685791, -80.369084, 35025, 453.9, 49.5),
        new(97.20, 26.691147, -80.361933, 35000, 451.2, 50.7),
        new(102.41, 26.697739, -80.352346, 35000, 447.7, 54.2),
        new(107.44, 26.703434, -80.342489, 34950, 444.1, 59.9),
        new(112.86, 26.708322, -80.331503, 35000, 439.1, 65.9),
        new(117.95, 26.711975, -80.320786, 35025, 438.0, 71.4),
        new(122.29, 26.714328, -80.311432, 34950, 437.8, 76.7),
        new(125.66, 26.715538, -80.303879, 34950, 436.2, 81.2),
        new(131.70, 26.716562, -80.290516, 35025, 432.4, 87.6),
        new(138.11, 26.71637, -80.276011, 35075, 432.4, 92.5),
        new(144.56, 26.7155, -80.261708, 34975, 433.8, 95.3),
        new(150.60, 26.714172, -80.24839, 35000, 432.5, 97.3),
        new(155.25, 26.712884, -80.238014, 35075, 435.3, 98.1),
        new(167.69, 26.708974, -80.210337, 35400, 443.4, 98.9),
        new(172.72, 26.70726, -80.198744, 35425, 449.0, 99.4),
        new(177.70, 26.705566, -80.187136, 35175, 458.2, 99.4),
        new(182.16, 26.70401, -80.176772, 34675, 466.2, 99.4),
        new(187.33, 26.702177, -80.164648, 33725, 472.6, 99.6),
        new(192.16, 26.700256, -80.152467, 32050, 484.6, 100.8),
        new(197.31, 26.697476, -80.139876, 30175, 498.8, 106.2),
        new(202.32, 26.693207, -80.127489, 28450, 506.4, 115.0),
        new(207.14, 26.687485, -80.116813, 26875, 499.3, 125.8),
        new(212.04, 26.679832, -80.107762, 25000, 487.1, 137.8),
        new(217.35, 26.669952, -80.100904, 22650, 470.1, 154.4),
        new(222.32, 26.659882, -80.097691, 19600, 437.6, 169.3),
        new(227.34, 26.650314, -80.097121, 16350, 398.1, 181.3),
        new(232.45, 26.641753, -80.098519, 12575, 343.0, 194.5),
        new(237.41, 26.635483, -80.101837, 8750, 285.4, 214.6),
        new(242.29, 26.632256, -80.107023, 4850, 238.8, 251.9),
        new(247.10, 26.632675, -80.112674, 325, 238.2, 289.9),
    ];

    /// <summary>A dive from cruise, with one recovery on the way down.</summary>
    public static Accident Mu5735 => Read("MU5735", new(23.323756, 111.112306));

    /// <summary>A roll and a dive in the climb.</summary>
    public static Accident Sj182 => Read("SJ182", new(-5.96389, 106.57444));

    /// <summary>A spiral dive from 35,000 ft.</summary>
    public static Accident N722bd => new("N722BD", N722bdPoints, new(26.632889, -80.113111));

    private static Accident Read(string name, GeoPoint impact)
    {
        var path = Needs.Shared($"tracks/{name.ToLowerInvariant()}.csv");
        var rows = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        double Number(string[] row, string column) =>
            double.Parse(row[Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture);
        DateTime Time(string[] row) =>
            DateTime.ParseExact(row[0], "yyyy-MM-dd HH:mm:ss'Z'.fff", CultureInfo.InvariantCulture);

        var points = rows.Skip(1)
            .Where(row => Number(row, "latitude") != 0)
            .Select(row => new FlownPoint(
                (Time(row) - Time(rows[1])).TotalSeconds,
                Number(row, "latitude"),
                Number(row, "longitude"),
                Number(row, "altitude"),
                Number(row, "speed"),
                Number(row, "track")
            ))
            .OrderBy(point => point.Seconds);
        return new Accident(name, [.. points], impact);
    }
}
