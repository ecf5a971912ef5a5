using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Exports;

/// <summary>The line through an event's positions. It passes by those that are set aside.</summary>
internal static class TrackLine
{
    /// <summary>Its pieces, cut where it crosses 180° so that no map draws it the long way round.</summary>
    public static List<List<GeoPoint>> Of(IEnumerable<Position> positions) =>
        Cut(positions.Where(p => p.IsOnTrackLine).Select(p => p.Point));

    public static List<List<GeoPoint>> Cut(IEnumerable<GeoPoint> points)
    {
        List<List<GeoPoint>> pieces =
        [
            [],
        ];
        foreach (var to in points)
        {
            if (pieces[^1] is [.., var from] && Crosses180(from, to))
            {
                var edge = 180.0 * Math.Sign(from.Longitude);
                var span = to.Longitude + (2 * edge) - from.Longitude;
                var share = span == 0 ? 0 : Math.Clamp((edge - from.Longitude) / span, 0, 1);
                var latitude = share switch
                {
                    0 => from.Latitude,
                    1 => to.Latitude,
                    _ => Math.Round(from.Latitude + (share * (to.Latitude - from.Latitude)), 7),
                };
                Extend(pieces[^1], new GeoPoint(latitude, edge));
                pieces.Add([new GeoPoint(latitude, -edge)]);
            }

            Extend(pieces[^1], to);
        }

        return pieces.FindAll(piece => piece.Count > 1);
    }

    public static bool Crosses180(GeoPoint from, GeoPoint to) => Math.Abs(to.Longitude - from.Longitude) > 180;

    // A line from a point to itself is not valid geometry.
    private static void Extend(List<GeoPoint> piece, GeoPoint point)
    {
        if (piece.Count == 0 || piece[^1] != point)
        {
            piece.Add(point);
        }
    }
}
