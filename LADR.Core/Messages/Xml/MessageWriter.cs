using System.Text;
using System.Xml;
using System.Xml.Schema;

namespace LADR.Core.Messages.Xml;

/// <summary>Writes an official message. Names carry their prefix, as in <c>fx:aircraft</c>.</summary>
internal sealed class MessageWriter
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(false),
        Indent = true,
        NewLineChars = "\n",
    };

    private readonly XmlWriter xml;

    private MessageWriter(XmlWriter xml) => this.xml = xml;

    public static byte[] Document(string root, bool withFlight, Action<MessageWriter> content)
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, Settings))
        {
            xml.WriteStartElement("ladr", root, MessageSchemas.Ladr);
            if (withFlight)
            {
                xml.WriteAttributeString("xmlns", "fx", null, MessageSchemas.Flight);
                xml.WriteAttributeString("xmlns", "fb", null, MessageSchemas.Base);
                xml.WriteAttributeString("xmlns", "xsi", null, XmlSchema.InstanceNamespace);
            }

            content(new MessageWriter(xml));
            xml.WriteEndDocument();
        }

        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }

    /// <summary>Writes nested elements, such as <c>fx:emergency/fx:lastContact</c>, around the content.</summary>
    public void Within(string path, Action content)
    {
        var names = path.Split('/');
        Array.ForEach(names, Start);
        content();
        Array.ForEach(names, _ => xml.WriteEndElement());
    }

    public void Extension(string type, Action content)
    {
        Start("fx:extension");
        xml.WriteAttributeString("type", XmlSchema.InstanceNamespace, type);
        content();
        xml.WriteEndElement();
    }

    public void Attribute(string name, string value) => xml.WriteAttributeString(name, value);

    /// <summary>Writes nothing for a null value, and leaves out attributes that are null.</summary>
    public void Value(string path, string? value, params (string Name, string? Value)[] attributes)
    {
        if (value is null)
        {
            return;
        }

        Within(path, () =>
        {
            foreach (var attribute in attributes.Where(attribute => attribute.Value is not null))
            {
                Attribute(attribute.Name, attribute.Value!);
            }

            xml.WriteString(value);
        });
    }

    public void Measure(string name, double? value, params (string Name, string? Value)[] attributes) =>
        Value(name, value is { } number ? XmlConvert.ToString(number) : null, attributes);

    public void Time(string name, DateTime utc) => Value(name, TimeSyntax.Write(utc));

    public void Id(string name, Guid id) => Value(name, id.ToString(), ("codeSpace", "urn:uuid"));

    /// <summary>The writer itself keeps a double hyphen in the text from ending the comment.</summary>
    public void Comment(string text) => xml.WriteComment(text);

    private void Start(string name)
    {
        var colon = name.IndexOf(':', StringComparison.Ordinal);
        var space = name[..colon] switch
        {
            "fx" => MessageSchemas.Flight,
            "fb" => MessageSchemas.Base,
            _ => MessageSchemas.Ladr,
        };
        xml.WriteStartElement(name[(colon + 1)..], space);
    }
}
