using System.Xml.Linq;
using LADR.Core.Exports;
using LADR.Core.Setup;

namespace LADR.Console.Api.Ogc;

/// <summary>
/// The layers, ready to drop on QGIS: styled, labelled and redrawn by themselves. They go through GDAL, which reads the
/// layers' schemas; QGIS's own connection cannot type an empty layer.
/// </summary>
internal static class QgisLayerFile
{
    /// <summary>The ID under which the user keeps their key in QGIS, so that no file holds it.</summary>
    public const string KeyId = "ladrkey";

    private const int RefreshMs = 10_000;

    // The label gives the status and the time, so that an old position cannot pass for a current one.
    private const string Label =
        """ "label" || '\n' || "status" || ' ' || format_date("time", 'dd MMM HH:mm') || 'Z' """;

    public static byte[] Of(LadrSettings settings) =>
        XmlFile.Of(
            new XStreamingElement(
                "qlr",
                new XElement("layer-tree-group", Layer.All.Select(layer => TreeEntry(settings, layer))),
                new XElement("maplayers", Layer.All.Select(layer => MapLayer(settings, layer)))
            )
        );

    private static XElement TreeEntry(LadrSettings settings, Layer layer) =>
        Element(
            "layer-tree-layer",
            ("id", $"ladr_{layer.Id}"),
            ("name", Name(settings, layer)),
            ("checked", "Qt::Checked")
        );

    private static string Name(LadrSettings settings, Layer layer) => OgcDocuments.Marked(settings, layer.Title);

    private static XElement MapLayer(LadrSettings settings, Layer layer)
    {
        var isLabelled = layer.Id == Layer.Events;
        var source = $"OAPIF:{settings.PublicUrl}/ogc|layername={layer.Id}|option:PAGE_SIZE=1000 authcfg='{KeyId}'";
        var element = Element(
            "maplayer",
            ("type", "vector"),
            ("geometry", layer.HasLines ? "Line" : "Point"),
            ("autoRefreshEnabled", 1),
            ("autoRefreshTime", RefreshMs),
            ("labelsEnabled", isLabelled ? 1 : 0)
        );
        element.Add(
            new XElement("id", $"ladr_{layer.Id}"),
            new XElement("datasource", source),
            new XElement("layername", Name(settings, layer)),
            new XElement("srs", new XElement("spatialrefsys", new XElement("authid", "EPSG:4326"))),
            new XElement("provider", "ogr"),
            Renderer(layer),
            isLabelled ? Labels() : null
        );
        return element;
    }

    private static XElement Renderer(Layer layer)
    {
        const string red = "200,30,30,255";
        var look = Element("layer", ("class", layer.HasLines ? "SimpleLine" : "SimpleMarker"), ("enabled", 1));
        look.Add(
            Element("prop", ("k", layer.HasLines ? "line_color" : "color"), ("v", red)),
            Element("prop", ("k", layer.HasLines ? "line_width" : "size"), ("v", SizeMm(layer)))
        );
        var symbol = Element("symbol", ("name", 0), ("type", layer.HasLines ? "line" : "marker"));
        symbol.Add(look);
        return new XElement("renderer-v2", new XAttribute("type", "singleSymbol"), new XElement("symbols", symbol));
    }

    private static double SizeMm(Layer layer) =>
        layer.Id switch
        {
            Layer.Events => 4,
            Layer.Positions => 1.4,
            _ => 0.5,
        };

    private static XElement Labels()
    {
        var text = Element(
            "text-style",
            ("fieldName", Label.Trim()),
            ("isExpression", 1),
            ("fontSize", 10),
            ("textColor", "0,0,0,255")
        );
        text.Add(Element("text-buffer", ("bufferDraw", 1), ("bufferSize", 1), ("bufferColor", "255,255,255,255")));
        var settings = new XElement(
            "settings",
            text,
            Element("placement", ("placement", 0), ("dist", 3)),
            Element("rendering", ("drawLabels", 1), ("displayAll", 1))
        );
        return new XElement("labeling", new XAttribute("type", "simple"), settings);
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
