using System.Text;
using System.Xml.Linq;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Xml;

namespace LADR.Tests.Messages;

public sealed class WritingTests
{
    private static readonly DateTime Now = Examples.Time;

    private static readonly string[] Awkward =
    [
        "--",
        "-->",
        "-",
        "<",
        "&",
        "]]>",
        "\"",
        "\n",
        "\0",
        "\uD800",
        "\uFFFF",
        "😀",
        " ",
        "é",
    ];

    [SkippableFact]
    public void Any_report_is_written_validly_and_reads_back_the_same()
    {
        var random = new Random(7);
        for (var i = 0; i < 500; i++)
        {
            var report = AnyReport(random);
            var upload = UploadMessage.Write(report, Examples.Id, Now);
            var relayed = EventMessage.Write(report, Examples.Id, Now, Now);
            OfficialSchemas.Upload.AssertValidIfFetched(upload);
            OfficialSchemas.Event.AssertValidIfFetched(relayed);
            Assert.Equal(report, MessageReader.Read(upload).Report);
            Assert.Equal(
                report with
                {
                    Aircraft = report.Aircraft with { Callsign = report.Aircraft.Callsign ?? "UNKNOWN" },
                    AltitudeFt = report.AltitudeSource is null ? null : report.AltitudeFt,
                    HeadingDeg = report.HeadingReference is null ? null : report.HeadingDeg,
                },
                MessageReader.Read(relayed).Report
            );
        }
    }

    [SkippableFact]
    public void An_identifier_that_the_schema_cannot_carry_is_left_out_and_never_shortened()
    {
        var aircraft = new AircraftIdentity
        {
            Registration = "XA-BJH",
            Callsign = "SPEEDBIRD1234",
            Selcal = "ABCDEF",
        };
        var message = EventMessage.Write(Examples.Report with { Aircraft = aircraft }, Examples.Id, Now, Now);
        OfficialSchemas.Event.AssertValidIfFetched(message);
        Assert.Equal(
            new AircraftIdentity { Registration = "XABJH", Callsign = "UNKNOWN" },
            MessageReader.Read(message).Report!.Aircraft
        );
    }

    [Fact]
    public void A_relayed_cancellation_needs_no_table()
    {
        var message = EventMessage.Write(Examples.Report with { Cancellation = true }, Examples.Id, Now, Now);
        var report = MessageReader.Read(message).Report!;
        Assert.Equal((true, "CANCELLATION"), (report.Cancellation, report.Activation));
    }

    [SkippableFact]
    public void The_notification_is_valid_and_names_the_event()
    {
        var message = NotificationMessage.Write(Examples.Id, Now, Now.AddSeconds(1));
        OfficialSchemas.Notification.AssertValid(message);
        Assert.Equal(Examples.Id.ToString(), ValueIn(message, "identifier"));
        Assert.Equal("2026-01-05T10:25:45Z", ValueIn(message, "eventIssuedTime"));
    }

    [SkippableTheory]
    [InlineData("81E47548-9F00-4970-B641-8FF8F99098A5", "81e47548-9f00-4970-b641-8ff8f99098a5")]
    [InlineData("81e47548-9f00-1970-b641-8ff8f99098a5", "3f2b8c1e-7a54-4d09-9b61-0c5e8d7f2a13")]
    [InlineData("81e47548-9f00-4970-0641-8ff8f99098a5", "3f2b8c1e-7a54-4d09-9b61-0c5e8d7f2a13")]
    [InlineData(null, "3f2b8c1e-7a54-4d09-9b61-0c5e8d7f2a13")]
    public void The_reply_refers_to_the_message_or_else_to_the_receipt(string? messageId, string referenced)
    {
        var reply = ValidationReply.Write(Examples.Id, messageId, Now, Now, valid: true, [], []);
        OfficialSchemas.Validation.AssertValidIfFetched(reply);
        Assert.Equal(referenced, ValueIn(reply, "referencedMessageIdentifier"));
        Assert.Equal("VALID", ValueIn(reply, "validationStatus"));
    }

    [SkippableFact]
    public void No_error_text_can_break_out_of_the_replys_comment() =>
        ForAwkwardText(text =>
        {
            var reply = ValidationReply.Write(
                Examples.Id,
                text,
                Now,
                Now,
                valid: false,
                [new("code", text, text, 3)],
                []
            );
            OfficialSchemas.Validation.AssertValidIfFetched(reply);
            Assert.Single(XDocument.Load(new MemoryStream(reply)).DescendantNodes().OfType<XComment>());
        });

    [Fact]
    public void No_senders_text_reaches_a_report_or_a_problem_unfit_for_storage() =>
        ForAwkwardText(text =>
        {
            var escaped = string.Concat(text.Select(c => $"\\u{(int)c:x4}"));
            var reading = Examples.Json.With("ELT_DT", $"x{escaped}").With("\"selcal\"", $"\"x{escaped}\"").Read();
            var refusal = Examples.Json.With("MXA123", $"?{escaped}").Read().Errors.Single();
            string[] kept =
            [
                reading.Report!.DataSource,
                refusal.Message,
                .. reading.Warnings.Select(w => w.Field + w.Message),
            ];
            Assert.All(kept, value => Assert.Equal(value, Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(value))));
            Assert.All(kept, value => Assert.DoesNotContain(value, char.IsControl));
            Assert.InRange(reading.Report.DataSource.Length, 1, MessageLimits.TextLength);
            Assert.NotNull(MessageReader.Read(EventMessage.Write(reading.Report, Examples.Id, Now, Now)).Report);
        });

    private static void ForAwkwardText(Action<string> assert)
    {
        var random = new Random(11);
        string Part() => random.Next(3) == 0 ? $"{(char)random.Next(0x10000)}" : Awkward[random.Next(Awkward.Length)];

        for (var i = 0; i < 500; i++)
        {
            assert(string.Concat(Enumerable.Range(0, random.Next(80)).Select(_ => Part())));
        }
    }

    private static string ValueIn(byte[] xml, string name) =>
        XDocument.Load(new MemoryStream(xml)).Descendants().Single(element => element.Name.LocalName == name).Value;

    private static PositionReport AnyReport(Random random)
    {
        T? Maybe<T>(T? value) => random.Next(3) == 0 ? default : value;
        double Number(double min, double max) => Math.Round(min + (random.NextDouble() * (max - min)), random.Next(9));

        var altitude = Maybe<double?>(Number(-1000, 50000));
        var heading = Maybe<double?>(Number(0, 360));
        return Examples.Report with
        {
            DataSource = Maybe("Tracker <&> é") ?? "GCP_02",
            Time = Now.AddMicroseconds(Maybe(random.Next())),
            Point = new GeoPoint(Maybe<double?>(Number(-90, 90)) ?? 0.00001, Maybe<double?>(Number(-180, 180)) ?? -180),
            Aircraft = new()
            {
                Address = "0A0001",
                Registration = Maybe("GABCD"),
                Callsign = Maybe("BAW1"),
                Selcal = Maybe("ABCD"),
                Beacons = Maybe<string[]>(["ADF7FFF0BBD40F0F0F18540", "2DD25787B3BFDFF"]) ?? [],
            },
            AltitudeFt = altitude,
            AltitudeSource = altitude is null ? null : Maybe(Maybe("BARO") ?? "GNSS"),
            GroundSpeedKt = Maybe<double?>(Number(0, 600)),
            HeadingDeg = heading,
            HeadingReference = heading is null ? null : Maybe(Maybe("TRUE") ?? "MAGNETIC"),
            AccuracyM = Maybe<double?>(Number(0, 5000)),
            Activation = Maybe("100002"),
        };
    }
}
