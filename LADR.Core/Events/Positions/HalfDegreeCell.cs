using LADR.Core.Geography;

namespace LADR.Core.Events.Positions;

/// <summary>All the places that a first-generation beacon rounds to one half degree in a coarse burst.</summary>
internal readonly record struct HalfDegreeCell(GeoPoint Centre)
{
    /// <summary>From the centre to a corner at the equator, where a cell is largest.</summary>
    public const double RadiusNm = 21.25;

    public const string Words = "within 21 NM";

    public const double HalfSideDeg = 0.25;

    /// <summary>Its corners, and three places between each two of them.</summary>
    public IEnumerable<GeoPoint> Outline()
    {
        for (var north = -2; north <= 2; north++)
        {
            for (var east = -2; east <= 2; east += Math.Abs(north) == 2 ? 1 : 4)
            {
                yield return Beside(north * HalfSideDeg / 2, east * HalfSideDeg / 2);
            }
        }
    }

    /// <summary>The place in the cell that is nearest to another.</summary>
    public GeoPoint NearestTo(GeoPoint other)
    {
        var northDeg = other.Latitude - Centre.Latitude;
        var eastDeg = Wgs84.WrapLongitude(other.Longitude - Centre.Longitude);
        return Beside(Math.Clamp(northDeg, -HalfSideDeg, HalfSideDeg), Math.Clamp(eastDeg, -HalfSideDeg, HalfSideDeg));
    }

    private GeoPoint Beside(double northDeg, double eastDeg) =>
        new(Math.Clamp(Centre.Latitude + northDeg, -90, 90), Wgs84.WrapLongitude(Centre.Longitude + eastDeg));
}
