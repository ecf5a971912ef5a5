using System.Xml.Linq;
using LADR.Core.Exports;

namespace LADR.Console.Api.Ogc;

/// <summary>
/// A layer's fields and geometry as a GML application schema. Without it GDAL guesses them from the first features, and
/// on most days there is none.
/// </summary>
internal static class LayerSchema
{
    private const string Gml = "http://www.opengis.net/gml/3.2";
    private const string Own = "urn:ladr:layers";
    private static readonly XNamespace Xs = "http://www.w3.org/2001/XMLSchema";

    private static readonly Dictionary<Type, string> Types = new()
    {
        [typeof(string)] = "xs:string",
        [typeof(double)] = "xs:double",
        [typeof(int)] = "xs:int",
        [typeof(bool)] = "xs:boolean",
        [typeof(DateTime)] = "xs:dateTime",
    };

    public static byte[] Of(Layer layer)
    {
        var members = new XElement(
            Xs + "sequence",
            Optional("geometry", layer.HasLines ? "gml:MultiCurvePropertyType" : "gml:PointPropertyType"),
            layer.Columns.Select(column => Optional(column.Name, Types[column.Type]))
        );
        var extension = new XElement(Xs + "extension", new XAttribute("base", "gml:AbstractFeatureType"), members);
        return XmlFile.Of(
            new XStreamingElement(
                Xs + "schema",
                new XAttribute(XNamespace.Xmlns + "xs", Xs),
                new XAttribute(XNamespace.Xmlns + "gml", Gml),
                new XAttribute(XNamespace.Xmlns + "ladr", Own),
                new XAttribute("targetNamespace", Own),
                new XAttribute("elementFormDefault", "qualified"),
                new XElement(Xs + "import", new XAttribute("namespace", Gml)),
                new XElement(
                    Xs + "element",
                    new XAttribute("name", layer.Id),
                    new XAttribute("type", $"ladr:{layer.Id}Type"),
                    new XAttribute("substitutionGroup", "gml:AbstractFeature")
                ),
                new XElement(
                    Xs + "complexType",
                    new XAttribute("name", $"{layer.Id}Type"),
                    new XElement(Xs + "complexContent", extension)
                )
            )
        );
    }

    private static XElement Optional(string name, string type) =>
        new(Xs + "element", new XAttribute("name", name), new XAttribute("type", type), new XAttribute("minOccurs", 0));
}
