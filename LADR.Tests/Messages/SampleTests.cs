using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;

namespace LADR.Tests.Messages;

public sealed class SampleTests
{
    [SkippableFact]
    public void Every_real_message_reads_and_only_the_empty_template_fails()
    {
        var files = Directory.GetFiles(Needs.Shared("messages/samples"));
        var failed = files.Where(file => MessageReader.Read(File.ReadAllBytes(file)).Report is null);
        Assert.Equal(36, files.Length);
        Assert.Equal(["empty-template.xml"], failed.Select(Path.GetFileName));
    }

    [SkippableFact]
    public void The_empty_template_gets_an_error_with_a_line_for_each_empty_field()
    {
        var errors = Sample("empty-template").Errors;
        string[] fields =
        [
            "identifier",
            "timestamp",
            "contributorCode",
            "type",
            "aircraftAddress",
            "selectiveCallingCode",
            "carriedEltHexIdentifier",
            "altitude",
            "uom",
            "pos",
            "timeAtPosition",
            "designatorIcao",
        ];
        Assert.All(fields, field => Assert.Contains(errors, error => error.Field == field));
        Assert.All(errors, error => Assert.Contains("Expected ", error.Message, StringComparison.Ordinal));
        Assert.Equal(6, errors.Single(error => error.Field == "timestamp").Line);
    }

    [SkippableFact]
    public void Metric_measures_become_feet_and_knots()
    {
        var report = Sample("satauth-01").Report!;
        Assert.Equal((43448, 504, 15.9), (report.AltitudeFt, report.GroundSpeedKt, report.HeadingDeg));
        Assert.Equal(("GCP_01", "VTWAK"), (report.DataSource, report.Aircraft.Registration));
        Assert.Equal(3937, Sample("spmcc-06").Report!.AltitudeFt);
    }

    [SkippableFact]
    public void Other_namespace_prefixes_and_fractions_of_a_second_are_read()
    {
        var report = Sample("fmcc-01").Report!;
        Assert.Equal(new GeoPoint(28, -82), report.Point);
        Assert.Equal(new DateTime(2022, 7, 19, 14, 52, 32, 340, DateTimeKind.Utc), report.Time);
        Assert.Equal(new AircraftIdentity { Beacons = ["1A72E26E013FDFF"] }, report.Aircraft);
    }

    [SkippableFact]
    public void The_official_event_message_names_contributor_1_which_is_001()
    {
        var reading = Sample("event-message-01");
        Assert.Equal(MessageForm.EventMessage, reading.Form);
        Assert.Equal("81e47548-9f00-4970-b641-8ff8f99098a5", reading.MessageId);
        Assert.Equal(("001", "SPMCC"), (reading.Report!.Contributor, reading.Report.DataSource));
        Assert.Equal((10000, "GNSS"), (reading.Report.AltitudeFt, reading.Report.AltitudeSource));
    }

    private static Reading Sample(string name) =>
        MessageReader.Read(File.ReadAllBytes(Needs.Shared($"messages/samples/{name}.xml")));
}
