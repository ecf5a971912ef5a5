using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LADR.Core.Exports;

internal static class XmlFile
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(false),
        Indent = true,
        NewLineChars = "\n",
    };

    /// <summary>A streaming element makes each child as it is written, so a long track is never held as a tree.</summary>
    public static byte[] Of(XStreamingElement root)
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, Settings))
        {
            root.Save(xml);
        }

        return bytes.ToArray();
    }

    /// <summary>Never with an exponent, which GPX's decimals do not allow and some KML readers stumble on.</summary>
    public static string Number(double value) =>
        value.ToString("0.###############", System.Globalization.CultureInfo.InvariantCulture);
}
