using LADR.Core.Geography;

namespace LADR.Core.Events.Tracks;

/// <summary>
/// The least and greatest coordinates of a track. One that crosses 180° spans the world, so a track in both
/// hemispheres also has the gap around 0° in which none of its positions lies.
/// </summary>
internal readonly record struct Extent(double West, double South, double East, double North)
{
    /// <summary>Its greatest western longitude. Null within one hemisphere.</summary>
    public double? GapWest { get; init; }

    /// <summary>Its least eastern longitude.</summary>
    public double? GapEast { get; init; }

    private double GreatestWestern => West >= 0 ? -180 : GapWest ?? East;

    private double LeastEastern => East < 0 ? 180 : GapEast ?? West;

    public static Extent Of(GeoPoint point) => new(point.Longitude, point.Latitude, point.Longitude, point.Latitude);

    public Extent And(Extent other)
    {
        var both = new Extent(
            Math.Min(West, other.West),
            Math.Min(South, other.South),
            Math.Max(East, other.East),
            Math.Max(North, other.North)
        );
        if (both.West >= 0 || both.East < 0)
        {
            return both;
        }

        return both with
        {
            GapWest = Math.Max(GreatestWestern, other.GreatestWestern),
            GapEast = Math.Min(LeastEastern, other.LeastEastern),
        };
    }
}
