using LADR.Core.Geography;

namespace LADR.Console.Components.Map;

public sealed record MapPlace(double Lat, double Lon)
{
    public static MapPlace Of(GeoPoint point) => new(point.Latitude, point.Longitude);
}
