using LADR.Core.Events.Searching;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;

namespace LADR.Core.Exports;

internal static class PolygonFilter
{
    /// <summary>A little more than 80 NM, in degrees of latitude anywhere.</summary>
    private const double MarginDeg = 1.36;

    /// <summary>Narrows a search to events with a position in the file's polygons, or within 80 NM of them.</summary>
    /// <exception cref="InvalidDataException">The file holds no usable area; the message says why.</exception>
    public static EventSearch Inside(this EventSearch search, byte[] file, bool buffered)
    {
        var area = AreaFile.Read(file, AreaKind.Custom).Areas[0];
        var index = new AreaIndex([area], 0);
        var bounds = area.Shape.EnvelopeInternal;
        var south = Math.Max(-90, bounds.MinY - MarginDeg);
        var north = Math.Min(90, bounds.MaxY + MarginDeg);
        var margin = MarginDeg / Math.Cos(double.DegreesToRadians(Math.Max(-south, north)));
        return search with
        {
            Box =
                bounds.Width + (2 * margin) >= 360
                    ? new Box(-180, south, 180, north)
                    : new Box(
                        Math.IEEERemainder(bounds.MinX - margin, 360),
                        south,
                        Math.IEEERemainder(bounds.MaxX + margin, 360),
                        north
                    ),
            Within = point => index.Locate(point) is var hits && (hits.Inside.Any() || (buffered && hits.Nearby.Any())),
        };
    }
}
