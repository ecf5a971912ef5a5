using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>
/// Extends a path along a curve, with enough corners that LADR's edges, which are straight in longitude and latitude,
/// stay well within 0.1 NM of it. It counts the corners that it makes against the limit.
/// </summary>
internal sealed class Edges
{
    private const double ToleranceNm = 0.02;
    private const int MaxHalvings = 20;

    private long corners;

    public static Coordinate[] ToCoordinates(List<GeoPoint> path) =>
        [.. path.Select(point => new Coordinate(point.Longitude, point.Latitude))];

    /// <summary>The point a part of the way along an edge that is straight in longitude and latitude.</summary>
    public static GeoPoint Between(GeoPoint from, GeoPoint to, double part) =>
        new(
            Math.Clamp(double.Lerp(from.Latitude, to.Latitude, part), -90, 90),
            Wgs84.WrapLongitude(from.Longitude + (part * Wgs84.WrapLongitude(to.Longitude - from.Longitude)))
        );

    public void Count(long more) => ImportLimits.RequireCorners(corners += more);

    public void Straight(List<GeoPoint> path, GeoPoint to)
    {
        Count(1);
        path.Add(to);
    }

    public void Geodesic(List<GeoPoint> path, GeoPoint to)
    {
        var from = path[^1];
        if (TryMeridian(path, to))
        {
            return;
        }

        var (metres, bearing) = Wgs84.Inverse(from, to);
        if (metres < Wgs84.MetresPerNm && Math.Abs(from.Latitude) < 85)
        {
            Straight(path, to);
            return;
        }

        Follow(path, part => part == 1 ? to : Wgs84.Direct(from, bearing, part * metres));
    }

    /// <summary>A line of constant bearing, along which longitude changes in step with Mercator's northing.</summary>
    public void Rhumb(List<GeoPoint> path, GeoPoint to)
    {
        var from = path[^1];
        if (TryMeridian(path, to))
        {
            return;
        }

        var start = IsometricLatitude(from.Latitude);
        var rise = IsometricLatitude(to.Latitude) - start;
        if (Math.Abs(rise) < 1e-9)
        {
            Straight(path, to);
            return;
        }

        Follow(path, part =>
        {
            var latitude = Between(from, to, part).Latitude;
            var longitude = Between(from, to, (IsometricLatitude(latitude) - start) / rise).Longitude;
            return part == 1 ? to : new GeoPoint(latitude, longitude);
        });
    }

    /// <summary>Adds an arc from its own start. A positive sweep is clockwise.</summary>
    public void Arc(List<GeoPoint> path, GeoPoint centre, double radiusNm, double fromBearingDeg, double sweepDeg)
    {
        Straight(path, centre.Towards(fromBearingDeg, radiusNm));
        var pieces = Math.Ceiling(Math.Abs(sweepDeg) / 15);
        for (var piece = 0; piece < pieces; piece++)
        {
            var done = piece;
            Follow(path, part => centre.Towards(fromBearingDeg + (sweepDeg * (done + part) / pieces), radiusNm));
        }
    }

    /// <param name="path">It ends where the curve begins.</param>
    /// <param name="curve">The point at each part of the way, from 0 to 1.</param>
    public void Follow(List<GeoPoint> path, Func<double, GeoPoint> curve) => Halve(path, curve, 0, 1, 0);

    private void Halve(List<GeoPoint> path, Func<double, GeoPoint> curve, double start, double end, int depth)
    {
        var from = path[^1];
        var to = curve(end);
        bool Strays(double part) =>
            curve(double.Lerp(start, end, part)).DistanceNmTo(Between(from, to, part)) > ToleranceNm;

        // The middle alone would pass a curve that crosses its chord there, as one does at the equator.
        if (depth < MaxHalvings && (Strays(0.5) || Strays(0.25) || Strays(0.75)))
        {
            var middle = (start + end) / 2;
            Halve(path, curve, start, middle, depth + 1);
            Halve(path, curve, middle, end, depth + 1);
        }
        else
        {
            Straight(path, to);
        }
    }

    // The longitude of a pole means nothing: an edge to or from it runs along the meridian of its other end.
    private bool TryMeridian(List<GeoPoint> path, GeoPoint to)
    {
        var from = path[^1];
        if (Math.Abs(to.Latitude) == 90)
        {
            Straight(path, new GeoPoint(to.Latitude, from.Longitude));
            return true;
        }

        if (Math.Abs(from.Latitude) == 90)
        {
            Straight(path, new GeoPoint(from.Latitude, to.Longitude));
            Straight(path, to);
            return true;
        }

        return false;
    }

    private static double IsometricLatitude(double degrees)
    {
        var eccentricity = Math.Sqrt(Wgs84.EccentricitySquared);
        var radians = double.DegreesToRadians(degrees);
        return Math.Asinh(Math.Tan(radians)) - (eccentricity * Math.Atanh(eccentricity * Math.Sin(radians)));
    }
}
