namespace LADR.Core.Messages.Tracks;

/// <summary>A unit in which trackers give an altitude or a speed.</summary>
/// <param name="Convert">To feet or knots.</param>
/// <param name="Names">How it is written, the preferred way first.</param>
internal sealed record TrackUnit(Func<double, double> Convert, params string[] Names)
{
    public static TrackUnit Feet { get; } = new(feet => feet, "ft", "feet", "foot");

    public static TrackUnit Knots { get; } = new(knots => knots, "kt", "kts", "knots", "kn", "knot");

    public static TrackUnit[] OfAltitude { get; } =
    [Feet, new(Units.FeetFromMetres, "m", "metres", "meters"), new(level => level * 100, "fl", "flight level")];

    public static TrackUnit[] OfSpeed { get; } =
    [
        Knots,
        new(Units.KnotsFromKmh, "kmh", "km/h", "kph", "km/hr", "kmph"),
        new(mph => Units.KnotsFromKmh(mph * 1.609344), "mph"),
        new(metresASecond => Units.KnotsFromKmh(metresASecond * 3.6), "m/s", "mps", "m/sec"),
    ];

    public static bool IsAltitude(double feet) => feet is >= -5000 and <= 400_000;

    public static bool IsSpeed(double knots) => knots is >= 0 and <= 5000;
}
