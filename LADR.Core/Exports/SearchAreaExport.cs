using System.Text.Json.Nodes;
using System.Xml.Linq;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;
using NetTopologySuite.Geometries;

namespace LADR.Core.Exports;

/// <summary>Search areas as GeoJSON, KML and GPX. Each is cut at 180°, so that no map draws it the long way round.</summary>
internal static class SearchAreaExport
{
    /// <summary>GPX's longitudes stop short of 180, and -180 would put the point on the other side of the map.</summary>
    private const double EasternmostInGpx = 179.999999;

    public static JsonObject Feature(SearchArea area) =>
        new()
        {
            ["type"] = "Feature",
            ["id"] = $"search-area-{area.Code}",
            ["geometry"] = GeoJsonShape.Of(area.Shape),
            ["properties"] = new JsonObject
            {
                ["kind"] = area.Code,
                ["areaNm2"] = Math.Round((decimal)area.AreaNm2, 1) + 0.0m,
                ["assumptions"] = area.Assumptions,
                ["at"] = area.At,
                ["caveat"] = SearchAreas.Caveat,
            },
        };

    /// <summary>The feature with its centre, its corners and what it touches. Points are longitude first.</summary>
    public static JsonObject Feature(LocatedSearchArea located)
    {
        var area = located.Area;
        var feature = Feature(area);
        var properties = feature["properties"]!;
        properties["centre"] = GeoJsonShape.Pair(area.Centre.Longitude, area.Centre.Latitude);
        properties["radiusNm"] = area.RadiusNm is { } radius ? Math.Round(radius, 1) : null;
        properties["corners"] = new JsonArray([
            .. area.Corners.Select(at => GeoJsonShape.Pair(at.Longitude, at.Latitude)),
        ]);
        properties["firs"] = Codes(located.Firs);
        properties["srrs"] = Codes(located.RescueRegions);
        properties["airports"] = Codes(located.Airports);
        properties["moreAirports"] = located.HasMoreAirports;
        return feature;
    }

    /// <summary>Null if there are no areas.</summary>
    public static XElement? KmlFolder(XNamespace kml, IReadOnlyList<SearchArea> areas)
    {
        XElement Placemark(SearchArea area) =>
            new(
                kml + "Placemark",
                new XElement(kml + "name", Name(area)),
                new XElement(kml + "description", Description(area)),
                new XElement(
                    kml + "Style",
                    new XElement(kml + "LineStyle", new XElement(kml + "color", "ffa82b8a")),
                    new XElement(kml + "PolyStyle", new XElement(kml + "color", KmlFill(area)))
                ),
                KmlShape(kml, GeoJsonShape.Polygons(area.Shape))
            );

        return areas.Count == 0
            ? null
            : new XElement(kml + "Folder", new XElement(kml + "name", "Search areas"), areas.Select(Placemark));
    }

    public static XElement KmlShape(XNamespace kml, IEnumerable<IEnumerable<Coordinate[]>> polygons)
    {
        XElement Boundary(Coordinate[] ring, int index)
        {
            var corners = ring.Select(corner => $"{Number(corner.X)},{Number(corner.Y)}");
            return new XElement(
                kml + (index == 0 ? "outerBoundaryIs" : "innerBoundaryIs"),
                new XElement(kml + "LinearRing", new XElement(kml + "coordinates", string.Join(' ', corners)))
            );
        }

        return new XElement(
            kml + "MultiGeometry",
            polygons.Select(rings => new XElement(kml + "Polygon", rings.Select(Boundary)))
        );
    }

    /// <summary>GPX has no areas, so each edge is a route.</summary>
    public static IEnumerable<XElement> GpxRoutes(XNamespace gpx, IReadOnlyList<SearchArea> areas) =>
        from area in areas
        from piece in TrackLine.Cut(area.Edge)
        select GpxRoute(gpx, Name(area), Description(area), piece);

    public static XElement GpxRoute(XNamespace gpx, string name, string description, IEnumerable<GeoPoint> points) =>
        new(
            gpx + "rte",
            new XElement(gpx + "name", name),
            new XElement(gpx + "desc", description),
            points.Select(point => GpxPoint(gpx + "rtept", point))
        );

    public static XElement GpxPoint(XName kind, GeoPoint point, params XElement[] content) =>
        new(
            kind,
            new XAttribute("lat", Number(point.Latitude)),
            new XAttribute("lon", Number(Math.Min(point.Longitude, EasternmostInGpx))),
            content
        );

    private static string Name(SearchArea area) => $"Search area: {area.Code}, {area.Size}";

    private static string Description(SearchArea area) => $"{area.Assumptions} {SearchAreas.Caveat}";

    private static string KmlFill(SearchArea area) =>
        area.Kind is SearchAreaKind.Glide or SearchAreaKind.Endurance or SearchAreaKind.Unfixed
            ? "10a82b8a"
            : "50a82b8a";

    private static JsonArray Codes(IReadOnlyList<NamedPlace> places) =>
        new([.. places.Select(place => JsonValue.Create(place.Code))]);

    private static string Number(double degrees) => XmlFile.Number(Math.Round(degrees, GeoJsonShape.Decimals));
}
