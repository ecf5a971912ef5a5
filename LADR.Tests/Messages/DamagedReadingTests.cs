using System.Text;
using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;

namespace LADR.Tests.Messages;

public sealed class DamagedReadingTests
{
    private static readonly string Json = Examples.Json.With("\"accuracyM\"", "\"airspeedKt\": 430,\n  \"accuracyM\"");

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["json"] = Json,
        ["json on one line"] = Regex.Replace(Json, @"\s", ""),
        ["upload"] = Examples.Upload.TrimEnd(),
        ["upload on one line"] = Regex.Replace(Examples.Upload.TrimEnd(), @">\s+<", "><"),
        ["event"] = Examples.Event.TrimEnd(),
    };

    /// <summary>Each field's value as the examples spell it, and the fields that mean nothing without it.</summary>
    private static readonly (string Value, string[] Fields)[] Values =
    [
        ("001", ["contributor"]),
        ("ELT_DT", ["dataSource"]),
        ("(?<=(timeAtPosition>|time\": ?\"))2026-01-05T10:25:45Z", ["time"]),
        (@"45\.5017( -73\.565)?", ["place"]),
        (@"-73\.565", ["place"]),
        ("MXA", ["operator"]),
        ("AC82EC", ["address"]),
        ("XABJH", ["registration"]),
        ("MXA123", ["callsign"]),
        ("ABCD", ["selcal"]),
        ("2DD25787B3BFDFF", ["beacons"]),
        ("35000", ["altitude", "altitudeSource"]),
        ("BARO(METRIC)?", ["altitudeSource"]),
        ("450", ["groundSpeed"]),
        ("90", ["heading", "headingReference"]),
        ("TRUE(_NORTH)?", ["headingReference"]),
        ("62", ["accuracy"]),
        ("100001", ["activation"]),
    ];

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void One_bad_field_is_null_and_costs_no_other(string form)
    {
        var whole = Forms[form];
        string[] strays = form.StartsWith("json", StringComparison.Ordinal)
            ? ["\"", "\\x"]
            : ["<", "&", "&bad;", "<b>", "</b>", "<!--", "<![CDATA["];
        foreach (var (pattern, fields) in Values)
        {
            var value = Regex.Match(whole, $@"(?<![\w.-]){pattern}(?![\w.-])");
            Assert.True(value.Success, pattern);
            foreach (var stray in strays.Concat(["\0", "\u00FF"]))
            {
                for (var offset = 1; offset <= value.Length; offset++)
                {
                    // In Latin-1, U+00FF is a byte that UTF-8 does not allow.
                    var text = whole.Insert(value.Index + offset, stray);
                    AssertLost(fields, whole, MessageReader.Read(Encoding.Latin1.GetBytes(text)), text);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_message_cut_at_any_byte_gives_each_field_right_or_null_and_keeps_what_it_had(string form)
    {
        var whole = Forms[form];
        var right = Fields(whole.Read());
        foreach (var ending in new[] { "", "\n" })
        {
            var before = new Dictionary<string, object>();
            for (var length = 0; length < whole.Length; length++)
            {
                var reading = (whole[..length] + ending).Read();
                var found = Fields(reading);
                Assert.NotEmpty(reading.Errors);
                Assert.Empty(found.Except(right));
                Assert.True(!before.Except(found).Any(), whole[..length]);
                before = found;
            }

            Assert.Equal(right, before);
        }
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_lost_or_stray_mark_anywhere_costs_at_most_one_field_and_falsifies_none(string form)
    {
        var whole = Forms[form];
        var right = Fields(whole.Read());
        var marks = form.StartsWith("json", StringComparison.Ordinal) ? "\"{}[]:" : "<>\"&";
        for (var at = 0; at < whole.Length; at++)
        {
            var texts = marks.Select(mark => whole.Insert(at, $"{mark}")).ToList();
            if (marks.Contains(whole[at], StringComparison.Ordinal) || whole[at] == ',')
            {
                texts.Add(whole.Remove(at, 1));
            }

            foreach (var text in texts)
            {
                var reading = text.Read();
                if (reading.Errors.Count == 0)
                {
                    continue;
                }

                var found = Fields(reading);
                var lost = right.Keys.Except(found.Keys).ToHashSet();
                Assert.True(!found.Except(right).Any(), $"{string.Join(' ', found.Except(right))} from {text}");
                Assert.True(
                    lost.Count <= 1 || Values.Any(value => lost.SetEquals(value.Fields)),
                    $"{string.Join(' ', lost)} from {text}"
                );
            }
        }
    }

    [Theory]
    [InlineData("json", "\"MXA\"", "\"AA\"", "operator")]
    [InlineData("json", "\"operator\": \"MXA\",", "", "operator")]
    [InlineData("json", "MXA123", "AAL-123", "callsign")]
    [InlineData("json", ": 90", ": -1", "heading headingReference")]
    [InlineData("json", "BARO", "GPS", "altitudeSource")]
    [InlineData("json", "430", "\"fast\"", "airspeed")]
    [InlineData("json", "35000", "35,000", "altitude altitudeSource")]
    [InlineData("json", "35000", "35000, \"altitudeM\": 35000", "altitude altitudeSource")]
    [InlineData("json", "35000", "35000, \"altitudeM\": \"high\"", "")]
    [InlineData("json", "\"altitudeFt\": 35000", "\"altitudeM\": 10668,,", "")]
    [InlineData("json", "45Z", "45", "")]
    [InlineData("json", "2026-01-05T", "2026-13-05T", "time")]
    [InlineData("json", "45.5017", "95", "place")]
    [InlineData("json", "45.5017", "", "place")]
    [InlineData("json", "45.5017", "[45.5017]", "place")]
    [InlineData("json", "45.5017", "{\"latitude\": 45.5017}", "place")]
    [InlineData("json", "45.5017", "45.5017, \"latitude\": 10", "place")]
    [InlineData("json", "45.5017", "45.5017, \"latitude\": 45.50170,,", "")]
    [InlineData("json", "-73.565", "-7 3.565", "place")]
    [InlineData("json", "-73.565", "-7,3.565", "place")]
    [InlineData("json", "\"latitude\": 45.5017,", "/* \"latitude\": 45.5017, */", "place")]
    [InlineData("json", "\"latitude\"", "// \"latitude\"", "place")]
    [InlineData("json", "45.5017,", "45.5017 /* \"latitude\": 1, */ ,,", "")]
    [InlineData("json", "45.5017,", "45.5017, /*", "")]
    [InlineData("json", "45.5017,", "45.5017,, \"via\": [{\"latitude\": 1}, {\"latitude\": 2}],", "")]
    [InlineData("json", "45.5017,", "45.5017,, \"note\": \"was latitude: 1, \\\"latitude\\\": 2,\",", "")]
    [InlineData("json", "\"AC82EC\"", "true", "address")]
    [InlineData("json", "\"MXA123\"", "undefined", "callsign")]
    [InlineData("json", "[\"2DD", "[\"2DD\", \"2DD", "")]
    [InlineData("json", "{", "Via: https://proxy.example\nAccept: */*\naddress: \"ABCDEF\"\n\n{", "")]
    [InlineData("json", "{", "<html>Moved</html>{", "")]
    [InlineData("json", "{", "{\"payload\": {", "")]
    [InlineData("upload", "45Z</fx:timeAt", "45</fx:timeAt", "")]
    [InlineData("upload", "45Z</fx:timeAt", "45+00:00</fx:timeAt", "")]
    [InlineData("upload", "100001", "10000", "activation")]
    [InlineData("upload", "100001", "CANCELLATION", "activation")]
    [InlineData("upload", "ELT_DT", "ELT", "dataSource")]
    [InlineData("upload", ">90<", ">-1<", "heading headingReference")]
    [InlineData("upload", "BAROMETRIC", "GPS", "altitudeSource")]
    [InlineData("upload", "uom=\"FT\"", "uom=\"FL\"", "altitude altitudeSource")]
    [InlineData("upload", "uom=\"FT\"", "", "altitude altitudeSource")]
    [InlineData("upload", "uom=\"FT\"", "uom=\"FT\" uom=\"M\"", "altitude altitudeSource")]
    [InlineData("upload", "\"FT\" altitudeSource=\"BAROMETRIC\">35000", "\"M\" altitudeSource=\"BARO\">10668", "")]
    [InlineData("upload", "uom=\"KT\"", "uom=\"MPH\"", "groundSpeed")]
    [InlineData("upload", "uom=\"M\"", "uom=\"YD\"", "accuracy")]
    [InlineData("upload", "uom=\"DEG\"", "uom=\"RAD\"", "heading headingReference")]
    [InlineData("upload", "45.5017 -73.565", "45.5017", "place")]
    [InlineData("upload", "45.5017 -73.565", "45.5017 -7 3.565", "place")]
    [InlineData("upload", "45.5017 -73.565", "45,5017 -73,565", "")]
    [InlineData("upload", "45.5017 -73.565", "45.5017,-73.565", "")]
    [InlineData("upload", "45.5017 -73.565</fb:pos>", "45.<!-- x -->50<![CDATA[17]]> &#45;73.565</fb:pos>&", "")]
    [InlineData("upload", "EPSG::4326", "OGC::CRS84", "place")]
    [InlineData("upload", "<fb:pos>", "<fb:pos>1 1</fb:pos><fb:pos>", "place")]
    [InlineData("upload", "<fb:pos>45.5017 -73.565</fb:pos>", "<!-- <fb:pos>1 1</fb:pos> -->", "place")]
    [InlineData("upload", "<fx:emergency>", "<fx:route><fb:pos>1 1</fb:pos></fx:route><fx:emergency>", "")]
    [InlineData("upload", "ladr/1.0", "ladr/2.0", "")]
    [InlineData("upload", "<?xml", "HTTP/1.1 200 OK\r\nAccept: */*\r\n\r\n<?xml", "")]
    [InlineData("upload", "utf-8", "IBM037", "")]
    [InlineData("event", ">BARO<", ">GPS<", "altitudeSource")]
    [InlineData("event", "2DD25787B3BFDFF", "<pos>1 1</pos>&", "beacons")]
    [InlineData(
        "event",
        "100001<",
        "CANCELLATION</ladr:adtActivationMethod><ladr:adtActivationMethod>1&<",
        "activation"
    )]
    public void A_fault_costs_what_it_touches(string form, string old, string replacement, string lost)
    {
        var text = Forms[form].With(old, replacement);
        AssertLost(lost.Split(' '), Forms[form], text.Read(), text);
    }

    [Theory]
    [InlineData("\"100001\", \"cancellation\": true,,", true)]
    [InlineData("\"CANCELLATION\",,", true)]
    [InlineData("\"CANCELLATION\", \"cancellation\": null,,", true)]
    [InlineData("\"CANCELLATION\", \"cancellation\": fals", false)]
    [InlineData("\"100001\", \"cancellation\": tru", false)]
    [InlineData("\"100001\", \"cancellation\": trueish", false)]
    [InlineData("\"100001\", \"cancellation\": 1", false)]
    [InlineData("\"100001\", \"cancellation\": [true]", false)]
    [InlineData("\"100001\", \"cancellation\": true, \"cancellation\": false", false)]
    [InlineData("\"100001\", \"cancellation\": true, \"cancellation\": fa", false)]
    [InlineData("\"100001\",, /* \"cancellation\": true, */", false)]
    public void Only_a_cancellation_beyond_doubt_reads_as_one(string ending, bool cancels) =>
        Assert.Equal(cancels, Json.With("\"100001\"", ending).Read().Damaged!.Report.Cancellation);

    [Fact]
    public void A_message_cut_within_a_comment_does_not_give_what_the_comment_held()
    {
        Assert.Null("{\"operator\": \"MXA\", /* \"address\": \"AC82EC\", ".Read().Damaged);
        Assert.Null("<LadrMessage><!-- <aircraftAddress>AC82EC</aircraftAddress> ".Read().Damaged);
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Two_messages_in_one_body_are_not_mixed(string form)
    {
        var other = Forms[form].With("AC82EC", "ABCDEF").With("45.5017", "10").With("ABCD", "?");
        AssertLost([], Forms[form], (other + Forms[form]).Read(), form);
        AssertLost([], Forms[form], $"[{Forms[form]}, {other}]".Read(), form);
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Wide_text_behind_a_narrow_header_is_read_whole(string form)
    {
        byte[] body = [.. "Via: proxy\n"u8, .. Encoding.Unicode.GetBytes(Forms[form])];
        AssertLost([], Forms[form], MessageReader.Read(body), form);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Bad gateway")]
    [InlineData("{\"operator\": \"MXA\", \"latitude\": 45, \"time\": \"2026-01-05T10:25:45Z\"}")]
    [InlineData("{\"origin\": {\"latitude\": 45, \"longitude\": 3}}")]
    [InlineData("<LadrMessage><referencePoint><pos>45 3</pos></referencePoint>")]
    [InlineData(Examples.Json)]
    public void There_is_no_damaged_report_without_a_place_or_an_aircraft_or_for_a_good_message(string text) =>
        Assert.Null(text.Read().Damaged);

    private static void AssertLost(string[] lost, string whole, Reading damaged, string text)
    {
        var expected = Fields(whole.Read()).Where(field => !lost.Contains(field.Key)).ToHashSet();
        Assert.True(damaged.Errors.Count > 0, text);
        Assert.True(expected.SetEquals(Fields(damaged)), $"{string.Join(' ', Fields(damaged))} from {text}");
    }

    /// <summary>The fields that have a value, which a stand-in is not.</summary>
    private static Dictionary<string, object> Fields(Reading reading)
    {
        var report = reading.Report ?? reading.Damaged?.Report;
        if (report is null)
        {
            return [];
        }

        var fields = new Dictionary<string, object?>
        {
            ["contributor"] = report.Contributor == "" ? null : report.Contributor,
            ["dataSource"] = report.DataSource == "UNKNOWN" ? null : report.DataSource,
            ["time"] = reading.Damaged is { HasTime: false } ? null : report.Time,
            ["place"] = report.Point == new GeoPoint(0, 0) ? null : report.Point,
            ["operator"] = report.Operator == "ZZZ" ? null : report.Operator,
            ["address"] = report.Aircraft.Address,
            ["registration"] = report.Aircraft.Registration,
            ["callsign"] = report.Aircraft.Callsign,
            ["selcal"] = report.Aircraft.Selcal,
            ["beacons"] = report.Aircraft.Beacons.SingleOrDefault(),
            ["altitude"] = report.AltitudeFt,
            ["altitudeSource"] = report.AltitudeSource,
            ["groundSpeed"] = report.GroundSpeedKt,
            ["airspeed"] = report.AirspeedKt,
            ["heading"] = report.HeadingDeg,
            ["headingReference"] = report.HeadingReference,
            ["accuracy"] = report.AccuracyM,
            ["activation"] = report.Activation,
            ["cancellation"] = report.Cancellation ? true : null,
        };
        return fields.Where(field => field.Value is not null).ToDictionary(field => field.Key, field => field.Value!);
    }
}
