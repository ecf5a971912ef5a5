using System.Text;
using System.Xml.Linq;
using System.Xml.Schema;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Xml;

namespace LADR.Tests.Messages;

/// <summary>
/// The project's XSDs against the official ones, on every single change to a message that this can think of.
/// </summary>
public sealed class SchemaAgreementTests
{
    private static readonly XNamespace Xsi = XmlSchema.InstanceNamespace;

    private static readonly string[] Values =
    [
        "",
        " ",
        "0",
        "1",
        "-1",
        "001",
        "0001",
        "360",
        "360.1",
        "100001",
        "1e3",
        "NaN",
        "INF",
        "1,5",
        "1 2",
        "1 2 3",
        "A",
        "AB",
        "abc",
        "ABC",
        " ABC",
        "ABCD",
        "ABCI",
        "AC82EC",
        "ac82ec",
        "AC82EG",
        "ABCDEFG",
        "ABCDEFGH",
        "XA-BJH",
        "A{|}_^",
        "A~",
        "A`",
        "2DD25787B3BFDFF",
        "2DD25787B3BFDFF0",
        "ADF7FFF0BBD40F0F0F1854Z",
        "FT",
        "M",
        "KT",
        "KM_H",
        "NM",
        "KM",
        "MI",
        "MM",
        "CM",
        "IN",
        "DEG",
        "BARO",
        "BAROMETRIC",
        "GNSS",
        "TRUE_NORTH",
        "MAGNETIC_NORTH",
        "GCP_01",
        "GCP_02",
        "GCP_03",
        "LADR_CONFIRMATION_OR_ERROR_MESSAGE",
        "2026-01-05T10:25:45.123456789Z",
        "2026-01-05T10:25:45",
        "2026-01-05T10:25:45+00:00",
        "2026-02-30T10:25:45Z",
        "2026-01-05T24:00:00Z",
        "2026-01-05T24:00:01Z",
        "2026-01-05T10:25:60Z",
        "02026-01-05T10:25:45Z",
        " 2026-01-05T10:25:45Z ",
        "3f2b8c1e-7a54-1d09-9b61-0c5e8d7f2a13",
        "3F2B8C1E-7A54-4D09-BB61-0C5E8D7F2A13",
        "3f2b8c1e-7a54-4d09-7b61-0c5e8d7f2a13",
        new('A', 60),
        new('A', 61),
        new('A', 4096),
        new('A', 4097),
    ];

    private static readonly Action<XElement>[] Reshapings =
    [
        e => e.Remove(),
        e => e.RemoveNodes(),
        e => e.AddAfterSelf(new XElement(e)),
        e => e.Name = e.Name.Namespace + "other",
        e => e.Name = e.Name.LocalName,
        e => e.Name = XName.Get(e.Name.LocalName, MessageSchemas.Base),
        e => e.Add(new XElement(e.Name.Namespace + "extra")),
        e => e.Add("stray"),
        e => e.SetAttributeValue("extra", "1"),
        e => e.SetAttributeValue(Xsi + "nil", "true"),
        e => e.SetAttributeValue(Xsi + "nil", "false"),
        e => e.ReplaceWith(new XElement(e.Name, e.Attributes(), new XAttribute(Xsi + "nil", "1"))),
        e => e.ReplaceWith(e.Elements()),
        e =>
        {
            var parent = e.Parent!;
            e.Remove();
            parent.Add(e);
        },
    ];

    [SkippableFact]
    public void They_agree_on_the_samples_and_on_seeded_changes_to_them()
    {
        var random = new Random(2026);
        var samples = Directory
            .GetFiles(Needs.Shared("messages/samples"))
            .Order()
            .Select(f => XDocument.Load(f))
            .ToList();
        var changed = samples.SelectMany(sample =>
            Enumerable
                .Range(0, 100)
                .Select(_ =>
                {
                    var copy = new XDocument(sample);
                    for (var count = random.Next(1, 4); count > 0 && Changes(copy) is [_, ..] changes; count--)
                    {
                        changes[random.Next(changes.Count)]();
                    }

                    return copy;
                })
        );
        AssertAgreement(samples.Concat(changed));
    }

    [SkippableTheory]
    [InlineData(MessageForm.Upload)]
    [InlineData(MessageForm.EventMessage)]
    public void They_agree_on_every_single_change_to_a_message_with_all_fields(MessageForm form)
    {
        var full = XDocument.Parse(
            form == MessageForm.Upload
                ? Examples.Upload.With("</ladr:typeOfAdt>", "<ladr:version>001</ladr:version></ladr:typeOfAdt>")
                : Examples
                    .Event.With("</fb:identifier>", "</fb:identifier><fb:identifierDomain/><fb:name>MCC</fb:name>")
                    .With("</fb:designatorIcao>", "</fb:designatorIcao><fb:operatingOrganization/>")
                    .With("<ladr:receiptTime>", "<ladr:originator/><ladr:receiptTime>")
                    .With("<ladr:timestamp>", "<ladr:recipient/><ladr:timestamp>")
        );
        var communication = full.Descendants(XName.Get("communication", MessageSchemas.Flight)).Single();
        communication.AddFirst(new XElement(communication.Name.Namespace + "otherCommunicationCapabilities", "HF"));
        AssertAgreement(
            Enumerable
                .Range(0, Changes(full).Count)
                .Select(index =>
                {
                    var copy = new XDocument(full);
                    Changes(copy)[index]();
                    return copy;
                })
        );
    }

    private static List<Action> Changes(XDocument message)
    {
        var changes = new List<Action>();
        foreach (var element in message.Root!.Descendants())
        {
            changes.AddRange(
                Reshapings
                    .Where(_ => element.Attribute(Xsi + "nil") is null)
                    .Select<Action<XElement>, Action>(reshape => () => reshape(element))
            );
            changes.AddRange(
                Values.Where(_ => !element.HasElements).Select<string, Action>(v => () => element.Value = v)
            );
            foreach (
                var attribute in element.Attributes().Where(a => !a.IsNamespaceDeclaration && a.Name != Xsi + "nil")
            )
            {
                changes.Add(attribute.Remove);
                changes.AddRange(Values.Select<string, Action>(value => () => attribute.Value = value));
            }
        }

        return changes;
    }

    private static void AssertAgreement(IEnumerable<XDocument> messages)
    {
        var verdicts = new List<bool>();
        foreach (var message in messages)
        {
            var text = message.ToString();
            var bytes = Encoding.UTF8.GetBytes(text);
            var upload = message.Root!.Name.LocalName == MessageSchemas.UploadRoot;
            var official = (upload ? OfficialSchemas.Upload : OfficialSchemas.Event).Errors(bytes);
            var own = OfficialSchemas.Errors(bytes, upload ? MessageSchemas.Upload : MessageSchemas.Event);
            var errors = MessageReader.Read(bytes).Errors;
            if ((official.Count == 0) != (own.Count == 0) || (official.Count > 0 && errors.Count == 0))
            {
                Assert.Fail($"Official: {string.Join(' ', official)}\nOwn: {string.Join(' ', own)}\n{text}");
            }

            if (errors.FirstOrDefault(error => error.Code == "schema") is { } unexplained)
            {
                Assert.Fail($"Not in plain words: {unexplained.Message}\n{text}");
            }

            verdicts.Add(official.Count == 0);
        }

        Assert.InRange(verdicts.Count(valid => valid), 100, verdicts.Count - 100);
    }
}
