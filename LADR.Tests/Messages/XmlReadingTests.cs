using System.Net;
using System.Net.Sockets;
using System.Text;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;

namespace LADR.Tests.Messages;

public sealed class XmlReadingTests
{
    private static readonly string Upload = Examples.Upload;

    [Fact]
    public void The_three_forms_of_one_report_read_alike()
    {
        Reading[] readings = [Upload.Read(), Examples.Event.Read(), Examples.Json.Read()];
        Assert.Equal([MessageForm.Upload, MessageForm.EventMessage, MessageForm.Json], readings.Select(r => r.Form));
        Assert.All(readings, reading => Assert.Equal(Examples.Report, reading.Report));
        Assert.All(readings, reading => Assert.Empty(reading.Warnings));
    }

    [Fact]
    public void Errors_after_a_missing_element_are_all_reported_with_their_lines()
    {
        var text = Upload
            .With("<ladr:contributorCode>001</ladr:contributorCode>", "")
            .With("AC82EC", "AC82")
            .With("45.5017", "95")
            .With("uom=\"KT\"", "uom=\"MPH\"")
            .With(">MXA<", ">MEXICANA<");
        var errors = text.Read().Errors;
        Assert.Equal(
            [
                ("contributorCode", text.LineOf("<ladr:distressEvent")),
                ("aircraftAddress", text.LineOf("AC82<")),
                ("uom", text.LineOf("MPH")),
                ("pos", text.LineOf("95 ")),
                ("designatorIcao", text.LineOf("MEXICANA")),
            ],
            errors.Select(error => (error.Field, error.Line!.Value))
        );
        Assert.Equal("The attribute uom of groundSpeed is 'MPH'. Expected KT or KM_H.", errors[2].Message);
    }

    [Theory]
    [InlineData("45.5017 -73.565", "45.5017", "pos")]
    [InlineData("45.5017 -73.565", "", "pos")]
    [InlineData("45.5017 -73.565", "NaN 10", "pos")]
    [InlineData("45.5017 -73.565", "10 INF", "pos")]
    [InlineData("45.5017 -73.565", "10 180.01", "pos")]
    [InlineData("<fx:timeAtPosition>2026", "<fx:timeAtPosition>0001", "timeAtPosition")]
    [InlineData("<fb:designatorIcao>MXA</fb:designatorIcao>", "", "designatorIcao")]
    [InlineData(">ELT_DT<", "> <", "dataSource")]
    [InlineData(">001<", ">SPMCC<", "contributorCode")]
    [InlineData("LADR_EVENT_MESSAGE", "LADR_CONFIRMATION_OR_ERROR_MESSAGE", "type")]
    public void What_the_schema_allows_but_a_position_needs_is_one_error(
        string old,
        string replacement,
        string field
    ) => Assert.Equal(field, Assert.Single(Examples.Event.With(old, replacement).Read().Errors).Field);

    [Theory]
    [InlineData(" altitudeSource=\"BAROMETRIC\"", "", "no-altitude-source")]
    [InlineData(">35000<", ">NaN<", "ignored")]
    [InlineData("uom=\"M\">62<", "uom=\"NM\">1e308<", "ignored")]
    [InlineData(">XABJH<", ">XABJH XABJI<", "ignored")]
    public void A_doubtful_extra_is_a_warning_and_the_position_is_kept(string old, string replacement, string code)
    {
        var reading = Upload.With(old, replacement).Read();
        Assert.Equal(Examples.Report.Point, reading.Report!.Point);
        Assert.Equal(code, Assert.Single(reading.Warnings).Code);
    }

    [Fact]
    public void Elements_within_a_beacon_id_are_not_fields()
    {
        var reading = Examples.Event.With("2DD25787B3BFDFF", "<pos>1 1</pos>").Read();
        Assert.Equal(Examples.Report.Point, reading.Report!.Point);
    }

    [Fact]
    public void A_value_split_by_a_comment_or_cdata_is_whole() =>
        Assert.Equal(Examples.Report, Upload.With("45.5017 ", "45.<!-- x -->50<![CDATA[17]]> ").Read().Report);

    [Theory]
    [InlineData("<ladr:metadata>", "<ladr:metadata>&", "syntax")]
    [InlineData("</ladr:LadrApplicationMessage>", "", "syntax")]
    [InlineData("xmlns:fx=", "xmlns:f=", "syntax")]
    [InlineData("<?xml", "\n<?xml", "syntax")]
    [InlineData("<fx:aircraft>", "<fx:aircraft xsi:nil='maybe'>", "invalid-value")]
    [InlineData("timestamp>2026-01-05T10:25:45Z", "timestamp>9999-12-31T23:59:59.99999999Z", "invalid-value")]
    [InlineData("<?xml", "Subject: alert\n<?xml", "unknown-form")]
    [InlineData("LadrApplicationMessage", "Envelope", "unknown-form")]
    [InlineData("ladr/1.0", "ladr/2.0", "namespace")]
    [InlineData("<ladr:LadrApp", "<!DOCTYPE x>\n<ladr:LadrApp", "dtd")]
    public void A_broken_message_still_shows_its_aircraft_and_position(string old, string replacement, string code)
    {
        var reading = Upload.With(old, replacement).Read();
        Assert.Equal(code, Assert.Single(reading.Errors).Code);
        Assert.Equal(Upload.Read().Salvage, reading.Salvage);
        Assert.Equal(Examples.Id.ToString(), reading.MessageId);
    }

    [Fact]
    public void A_message_cut_at_any_byte_never_gives_a_wrong_place()
    {
        foreach (var whole in new[] { Upload.TrimEnd(), Examples.Json })
        {
            Assert.All(Enumerable.Range(0, whole.Length).Select(length => whole[..length].Read()), reading =>
            {
                Assert.Null(reading.Report);
                Assert.Equal(Examples.Report.Point, reading.Salvage.Point ?? Examples.Report.Point);
            });
        }
    }

    [Theory]
    [InlineData("utf-8", true, "utf-8")]
    [InlineData("utf-8", false, "utf-16")]
    [InlineData("utf-16", true, "utf-16")]
    [InlineData("utf-16", true, "utf-8")]
    [InlineData("utf-16", false, "utf-16le")]
    [InlineData("utf-16BE", false, "utf-16be")]
    [InlineData("utf-32", true, "utf-32")]
    [InlineData("utf-32BE", false, "utf-32be")]
    [InlineData("iso-8859-1", false, "ISO-8859-1")]
    [InlineData("windows-1252", false, "windows-1252")]
    [InlineData("IBM500", false, "IBM500")]
    public void Any_encoding_gives_the_same_text(string actual, bool withMark, string declared)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        var text = Examples.Event.With("ELT_DT", "Détresse").With("\"utf-8\"", $"\"{declared}\"");
        byte[] body = [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        Assert.Equal(Examples.Report with { DataSource = "Détresse" }, MessageReader.Read(body).Report);
        Assert.Equal(text, BodyText.Decode(body));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("klingon")]
    [InlineData("utf-7")]
    public void Bytes_that_belie_their_declaration_are_named_and_salvaged(string declared)
    {
        var text = Examples.Event.With("ELT_DT", "Détresse").With("\"utf-8\"", $"\"{declared}\"");
        var reading = MessageReader.Read(Encoding.Latin1.GetBytes(text));
        Assert.Equal("encoding", Assert.Single(reading.Errors).Code);
        Assert.Equal(Examples.Report.Point, reading.Salvage.Point);
    }

    [Fact]
    public void Entities_are_never_expanded()
    {
        var entities = Enumerable
            .Range(1, 12)
            .Select(n => $"<!ENTITY e{n} \"{string.Concat(Enumerable.Repeat($"&e{n - 1};", 10))}\">");
        var bomb = $"<!DOCTYPE a [<!ENTITY e0 \"x\">{string.Concat(entities)}]><a>&e12;</a>";
        AssertRefusedCheaply(bomb, "dtd");
    }

    [Fact]
    public void Each_limit_is_refused_by_name()
    {
        static string Times(string part, int count) => string.Concat(Enumerable.Repeat(part, count));

        AssertRefusedCheaply(Examples.Event.With("2DD25787B3BFDFF", Times("<a>", 80_000)), "too-deep");
        AssertRefusedCheaply(Examples.Event.With("2DD25787B3BFDFF", Times("<a/>", 60_000)), "too-many");
        AssertRefusedCheaply(Times("{\"a\":", 50_000), "too-deep");
        AssertRefusedCheaply("{\"a\":[" + Times("1,", 100_000), "too-many");
        AssertRefusedCheaply(Upload + new string(' ', MessageLimits.BodyBytes), "too-large");
    }

    [Fact]
    public void Nothing_that_a_message_points_to_is_fetched()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var url = $"http://{listener.LocalEndpoint}/a";
        var located = Upload.With(" xmlns:fx=", $" xsi:schemaLocation=\"urn:other {url}\" xmlns:fx=");
        Assert.NotNull(located.Read().Report);
        Assert.Null(Upload.With("<ladr:LadrApp", $"<!DOCTYPE a SYSTEM \"{url}\"><ladr:LadrApp").Read().Report);
        Assert.False(listener.Pending());
    }

    [Fact]
    public void Many_threads_read_good_and_bad_messages_alike()
    {
        var bad = Upload.With("AC82EC", "?");
        var errors = bad.Read().Errors;
        Parallel.For(0, 2000, new() { MaxDegreeOfParallelism = 8 }, _ =>
        {
            Assert.Equal(Examples.Report, Upload.Read().Report);
            Assert.Equal(errors, bad.Read().Errors);
        });
    }

    private static void AssertRefusedCheaply(string text, string code)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(code, Assert.Single(text.Read().Errors).Code);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }
}
