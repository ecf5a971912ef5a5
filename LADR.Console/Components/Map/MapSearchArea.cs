using LADR.Core.Geography;
using LADR.Core.Rescue.Search;

namespace LADR.Console.Components.Map;

/// <summary>A search area of the selected event. Its label stands at the place given, on its northern edge.</summary>
public sealed record MapSearchArea(string Kind, string Label, double Lat, double Lon, string GeoJson)
{
    public static MapSearchArea Of(SearchArea area)
    {
        var top = area.Corners.MaxBy(corner => corner.Latitude);
        var geoJson = GeoJsonShape.Of(area.Shape).ToJsonString();
        return new MapSearchArea(
            area.Code,
            $"{area.Title}{(area.At is { } at ? $" {at:ddHHmm}Z" : "")} · {area.Size}",
            top.Latitude,
            top.Longitude,
            geoJson
        );
    }
}
