using System.Text;
using LADR.Core.Events.Positions;

namespace LADR.Tests.Hosting;

public sealed class ToolkitTests
{
    [Fact]
    public async Task Validate_and_send_take_a_folder_name_what_is_wrong_and_fail_with_it()
    {
        await using var site = await TestSite.StartAsync();
        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder.File("good.json"), site.Report().ToBytes());
        Assert.Equal(0, (await LadrProcess.RunAsync("validate", folder.Path)).ExitCode);
        await File.WriteAllBytesAsync(folder.File("wrong.json"), site.Report().At(95, 0).ToBytes());

        var checking = await LadrProcess.RunAsync("validate", folder.Path);
        var sending = await LadrProcess.RunAsync("send", folder.Path, "--to", site.Url, "--key", site.Keys[Cast.Mcc]);
        var refused = await LadrProcess.RunAsync("send", folder.Path, "--to", site.Url, "--key", "ladr_unknown");

        Assert.Equal((1, 1, 1), (checking.ExitCode, sending.ExitCode, refused.ExitCode));
        Assert.Contains("latitude", checking.Output);
        Assert.Contains("1 accepted, 0 duplicate, 1 quarantined.", sending.Output);
        Assert.DoesNotContain("ladr_unknown", refused.Error);
    }

    [Fact]
    public async Task Send_replays_a_gpx_track_and_can_thin_it()
    {
        await using var site = await TestSite.StartAsync();
        string[] send =
        [
            "send",
            Inputs.PathOf("track.gpx"),
            "--to",
            site.Url,
            "--key",
            site.Keys[Cast.Mcc],
            "--speed",
            "max",
        ];

        var whole = await LadrProcess.RunAsync(send);
        var thinned = await LadrProcess.RunAsync([.. send, "--every", "120", "--callsign", "THIN"]);

        Assert.Contains("2 accepted, 0 duplicate, 0 quarantined.", whole.Output);
        Assert.Contains("1 accepted, 0 duplicate, 0 quarantined.", thinned.Output);
    }

    [SkippableFact]
    public async Task Send_replays_the_end_of_a_recorded_accident_as_a_first_generation_beacon()
    {
        var track = Needs.Shared("tracks/mu5735.csv");
        await using var site = await TestSite.StartAsync();
        string[] send =
        [
            "send",
            track,
            "--to",
            site.Url,
            "--key",
            site.Keys[Cast.Mcc],
            "--speed",
            "max",
            "--as",
            "elt-dt",
        ];

        var sent = await LadrProcess.RunAsync([.. send, "--last", "113"]);
        var thinned = await LadrProcess.RunAsync([.. send, "--every", "60"]);

        var view = await site.SingleEventAsync();
        var positions = await site.TrackAsync(view);
        Assert.Contains("23 accepted, 0 duplicate, 0 quarantined.", sent.Output);
        Assert.Equal(6, positions.Count(position => position.Has(PositionMarks.Coarse)));
        Assert.All(positions, position => Assert.Null(position.GroundSpeedKt));
        Assert.InRange(view.LastKnown.Point.DistanceNmTo(new(23.323756, 111.112306)), 0, 2);
        Assert.True(view is { Motion.IsSpeedDerived: true, WasDescendingSteeply: true });
        Assert.Contains("--every cannot go with --as elt-dt", thinned.Error);
    }

    [Theory]
    [InlineData("utf-8", "time,lat,lon\n2026-01-25T10:00:00Z,47.5,-8.25\n2026-01-25T10:01:00Z,47.55,-8.25\n")]
    [InlineData(
        "utf-16",
        "Time\tLatitude\tLongitude\r\n2026-01-25 10:00:00\t47.5\t-8.25\r\n2026-01-25 10:01:00\t47.55\t-8.25"
    )]
    [InlineData(
        "latin1",
        "Vol Zürich\n\nTIME;LAT;LON\n25.01.2026 10:00:00;47,5;-8,25\n25.01.2026 10:01:00;47,55;-8,25\n;;\n"
    )]
    [InlineData("utf-8", "sep=;\ntime;lat;lon\n1/25/2026 10:00:00;47.5;-8.25\n1/25/2026 10:01:00;47.55;-8.25\n")]
    public async Task A_track_as_a_spreadsheet_saves_it_reads_like_a_clean_one(string encoding, string text)
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.File("track.csv"), text, Encoding.GetEncoding(encoding));

        var (exitCode, output, error) = await LadrProcess.RunAsync("validate", folder.File("track.csv"), "--show");

        Assert.True(exitCode == 0, output + error);
        Assert.Contains("2 positions from 2026-01-25T10:00:00", output);
        Assert.All(["47.55", "-8.25"], value => Assert.Contains(value, output));
    }

    [Fact]
    public async Task A_date_that_could_be_either_way_round_is_asked_about()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.File("track.csv"), "time,lat,lon\n02/01/2026 10:00:00,47.5,-8.25\n");

        var (exitCode, output, _) = await LadrProcess.RunAsync("validate", folder.File("track.csv"));

        Assert.Equal(1, exitCode);
        Assert.Contains("--dates", output);
    }
}
