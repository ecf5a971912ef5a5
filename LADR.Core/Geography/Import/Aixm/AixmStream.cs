using System.Text;
using System.Xml;
using System.Xml.Linq;
using LADR.Core.Files;

namespace LADR.Core.Geography.Import.Aixm;

/// <summary>
/// One pass through an AIXM file, giving the features of some kinds one at a time. Memory stays bounded whatever the
/// file holds. Names lose their namespace, so that 5.1 and 5.1.1 read alike.
/// </summary>
internal static class AixmStream
{
    /// <summary>For all the features that are held at once, by an estimate of what they take in memory.</summary>
    public const long MaxHeldBytes = 96 * 1024 * 1024;

    private const int NodeBytes = 120;
    private const int LongestValue = 8 * 1024 * 1024;
    private const int MaxNameCharacters = 1_000_000;

    private static readonly HashSet<string> Unused =
    [
        "annotation",
        "activation",
        "class",
        "extension",
        "Att",
        "txtRmk",
    ];
    private static readonly HashSet<string> UsedAttributes =
    [
        "id",
        "href",
        "title",
        "srsName",
        "srsDimension",
        "uom",
        "orientation",
        "nilReason",
        "mid",
    ];

    public static IEnumerable<(XElement Feature, long Bytes)> Features(
        ImportSource file,
        string? codePage,
        Func<string, bool> isWanted
    )
    {
        using var text = new MeteredText(OpenText(file, codePage));
        using var reader = XmlFile.Open(text, new BoundedNames());
        string? messageSystem = null;
        while (Advance(reader, text))
        {
            if (reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (reader is { LocalName: "Envelope", Depth: 2 })
            {
                messageSystem = reader.GetAttribute("srsName");
            }
            else if (isWanted(reader.LocalName))
            {
                long bytes = 0;
                var feature = Load(reader, text, ref bytes);

                // A shape with no system of its own has that of the nearest envelope round it.
                var envelope = feature.Element("boundedBy")?.Element("Envelope");
                feature.SetAttributeValue("srsName", envelope?.Attribute("srsName")?.Value ?? messageSystem);
                yield return (feature, bytes);
            }
        }
    }

    /// <summary>The file's text from its first mark, in the encoding that it shows or declares.</summary>
    public static StreamReader OpenText(ImportSource file, string? codePage)
    {
        var head = file.Head();
        var named = codePage ?? XmlFile.DeclaredCodePage(head);
        var encoding = head switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => named is null ? Encoding.UTF8 : TextFile.Named(named),
        };
        var text = new StreamReader(file.Open(), encoding, detectEncodingFromByteOrderMarks: true, 64 * 1024);
        for (var skipped = 0; skipped < 1000 && text.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF'; skipped++)
        {
            text.Read();
        }

        return text;
    }

    public static void RequireRoom(long bytes) =>
        ImportLimits.Require(
            bytes <= MaxHeldBytes,
            $"{MaxHeldBytes >> 20} MiB for the airspaces and borders that are used"
        );

    private static bool Advance(XmlReader reader, MeteredText text)
    {
        text.SinceLastNode = 0;
        var hasMore = reader.Read();
        XmlFile.RequireShallow(reader);
        return hasMore;
    }

    private static XElement Load(XmlReader reader, MeteredText text, ref long bytes)
    {
        var element = new XElement(reader.LocalName);
        var depth = reader.Depth;
        var isEmpty = reader.IsEmptyElement;
        RequireRoom(bytes += NodeBytes);
        while (reader.MoveToNextAttribute())
        {
            if (UsedAttributes.Contains(reader.LocalName))
            {
                element.SetAttributeValue(reader.LocalName, reader.Value);
                bytes += NodeBytes + (2L * reader.Value.Length);
            }
        }

        while (!isEmpty && Advance(reader, text) && reader.Depth > depth)
        {
            if (reader.Depth > depth + 1)
            {
                continue;
            }

            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                RequireRoom(bytes += NodeBytes + (2L * reader.Value.Length));
                element.Add(new XText(reader.Value));
            }
            else if (reader.NodeType == XmlNodeType.Element && !Unused.Contains(reader.LocalName))
            {
                element.Add(Load(reader, text, ref bytes));
            }
        }

        return element;
    }

    /// <summary>The XML reader holds a whole tag or value in memory, so it is given only so much for each.</summary>
    private sealed class MeteredText(StreamReader text) : TextReader
    {
        public int SinceLastNode { get; set; }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var count = text.Read(buffer);
            SinceLastNode += count;
            ImportLimits.Require(SinceLastNode <= LongestValue, "8 MiB for one tag or value");
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            text.Dispose();
            base.Dispose(disposing);
        }
    }

    /// <summary>The XML reader also keeps every name that it has met.</summary>
    private sealed class BoundedNames : NameTable
    {
        private int characters;

        public override string Add(char[] key, int start, int len) =>
            Get(key, start, len) ?? Add(new string(key, start, len));

        public override string Add(string key)
        {
            if (Get(key) is null)
            {
                characters += key.Length;
                ImportLimits.Require(characters <= MaxNameCharacters, "1 MB of different names");
            }

            return base.Add(key);
        }
    }
}
