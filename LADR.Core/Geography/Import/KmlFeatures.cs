using System.Globalization;
using System.Xml.Linq;
using LADR.Core.Files;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>Reads the placemarks of any version of KML. Nothing that the file links to is fetched.</summary>
internal static class KmlFeatures
{
    public static List<SourceFeature> Read(string text)
    {
        var root = XmlFile.Parse(text);
        if (root.Name.LocalName is not ("kml" or "Document" or "Folder"))
        {
            throw new InvalidDataException(
                $"The file is XML but not KML or AIXM: it begins with <{ImportLimits.Tidy(root.Name.LocalName)}>."
            );
        }

        var placemarks = root.Descendants().Named("Placemark").ToList();
        ImportLimits.RequireFeatures(placemarks.Count);
        var folders = placemarks
            .Select(placemark => placemark.Parent!)
            .Distinct()
            .ToDictionary(f => f, f => f.Text("name"));
        return placemarks.ConvertAll(placemark => Placemark(placemark, folders[placemark.Parent!]));
    }

    private static SourceFeature Placemark(XElement placemark, string? folder)
    {
        var feature = new SourceFeature { Layer = folder };
        var description = KmlPlacemark.Description(placemark);
        var values = KmlPlacemark
            .ExtendedData(placemark)
            .Append(("name", placemark.Text("name")))
            .Concat(KmlPlacemark.Fields(description))
            .Append(("description", ImportLimits.Tidy(description)));
        foreach (var (name, value) in values)
        {
            feature.Add(name, value);
        }

        foreach (var polygon in placemark.Descendants().Named("Polygon"))
        {
            var boundaries = polygon
                .Elements()
                .Named("outerBoundaryIs")
                .Concat(polygon.Elements().Named("innerBoundaryIs"));
            feature.Polygons.Add([.. boundaries.Descendants().Named("coordinates").Select(Ring)]);
        }

        var lines = placemark
            .Descendants()
            .Where(line => line.Name.LocalName is "LineString" or "LinearRing")
            .Where(line => !line.Ancestors().Named("Polygon").Any());
        feature.AddLines([.. lines.Elements().Named("coordinates").Select(Ring)]);
        return feature;
    }

    private static Coordinate[] Ring(XElement coordinates) =>
        Array.ConvertAll(KmlPlacemark.Tuples(coordinates), tuple =>
            tuple.Split(',') is [var x, var y, ..] and { Length: <= 3 }
            && double.TryParse(x, NumberStyles.Float, CultureInfo.InvariantCulture, out var longitude)
            && double.TryParse(y, NumberStyles.Float, CultureInfo.InvariantCulture, out var latitude)
                ? new Coordinate(longitude, latitude)
                : throw new InvalidDataException(
                    $"Line {coordinates.Line()}: '{ImportLimits.Tidy(tuple)}' is not "
                        + "longitude,latitude with decimal points."
                )
        );
}
