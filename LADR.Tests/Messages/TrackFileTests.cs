using System.Text;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Tracks;

namespace LADR.Tests.Messages;

public sealed class TrackFileTests
{
    public const string Placemarks = """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark>
        <description><![CDATA[<div><span><b>Altitude:</b></span> <span>35,000 ft</span></div>
        <div><span><b>Speed:</b></span> <span>450 kt</span></div><div><b>Heading:</b> 90&deg;</div>]]></description>
        <TimeStamp><when>2026-03-04T10:25:45+00:00</when></TimeStamp>
        <Point><altitudeMode>absolute</altitudeMode><coordinates>-21.7,54.2,10668</coordinates></Point></Placemark>
        <Placemark><name>Airport</name><Point><coordinates>-8.9,52.7</coordinates></Point></Placemark>
        </Folder></Document></kml>
        """;

    public const string GxTrack = """
        <kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Placemark><gx:Track><altitudeMode>absolute</altitudeMode>
        <when>2026-03-04T10:25:45Z</when><when>2026-03-04T10:26:45Z</when>
        <gx:coord>-21.7 54.2 10668</gx:coord><gx:coord></gx:coord></gx:Track></Placemark></kml>
        """;

    private const string Whole = "10:25:45.000 54.2 -21.7 35000 450 90";

    [Theory]
    [InlineData("track-fr24.csv", Whole, "")]
    [InlineData("track-fr24-granular.csv", "10:25:45.250 54.2 -21.7 35000 450 90", "Line 3: skipped")]
    [InlineData("track-row-without-fix.csv", Whole, "Line 3: skipped")]
    [InlineData("track-local-and-utc.csv", "10:25:45.000 40.5 -70.5", "No altitude")]
    [InlineData("track.gpx", "10:25:45.000 54.2 -21.7 35000", "")]
    public void Each_kind_of_file_gives_its_two_positions(string name, string first, string note)
    {
        var track = TrackFile.Read(Inputs.Read(name));

        Assert.Equal((2, first), (track.Points.Count, Described(track.Points[0])));
        Assert.StartsWith(note, string.Concat(track.Notes));
        Assert.Equal(note == "", track.Notes.Count == 0);
    }

    [SkippableTheory]
    [InlineData("fr24-standard.csv", "07:22:55.000 42.787994 141.685074 0 0 73")]
    [InlineData("mu5735.csv", "05:16:42.802 25.09502 102.91204 8100 178 218")]
    [InlineData("sj182.csv", "07:19:00.522 -6.12204 106.64761 0 8 284")]
    public void Flightradar24s_own_files_are_read_with_few_notes(string name, string first)
    {
        var track = TrackFile.Read(File.ReadAllBytes(Needs.Shared($"tracks/{name}")));

        Assert.Equal(first, Described(track.Points[0]));
        Assert.InRange(track.Notes.Summary().Count, 0, 3);
    }

    [Theory]
    [InlineData(Placemarks, Whole)]
    [InlineData(GxTrack, "10:25:45.000 54.2 -21.7 35000")]
    [InlineData(
        "Time (UTC),Lat,Lon,Altitude (m),Speed [km/h],Course\n2026-03-04 10:25:45,54.2,-21.7,10668,833,90",
        Whole
    )]
    [InlineData("Date,Time,Lat,Lon,FL,Speed (m/s),Track (°)\n2026-03-04,10:25:45,54.2,-21.7,350,231.5,90", Whole)]
    [InlineData(
        "time,timestamp,lat,lon,feet,mph,heading\n2026-03-04 05:25:45,1772619945,54.2,-21.7,35000,518,90",
        Whole
    )]
    [InlineData("time,lat,lon,altitude,speed\n1772619945,54.2,-21.7,10668,231", "10:25:45.000 54.2 -21.7")]
    [InlineData(
        "time,lat,lon\n1772620005,54.3,-21\n1772619975,NaN,NaN\n1772619945,54.2,-21.7",
        "10:25:45.000 54.2 -21.7"
    )]
    public void Units_come_from_the_file_and_the_earliest_position_is_first(string text, string first) =>
        Assert.Equal(first, Described(Read(text).Points[0]));

    [Fact]
    public void A_kmz_is_unpacked_within_the_limit()
    {
        var bomb = Inputs.Zip(("doc.kml", new byte[TrackFile.LargestBytes + 1]));

        Assert.Single(TrackFile.Read(Inputs.Zip(("doc.kml", Encoding.UTF8.GetBytes(GxTrack)))).Points);
        Assert.Contains("16 MiB", Assert.Throws<InvalidDataException>(() => TrackFile.Read(bomb)).Message);
    }

    [Theory]
    [InlineData(
        "<kml><Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></kml>",
        "with a time"
    )]
    [InlineData("time,lat,lon\n1772619945,0,0", "Line 2: skipped")]
    [InlineData("time,hex,lat,lon\n1772619945,f000aa,1,1\n1772619946,f000ab,1,1", "one aircraft")]
    public void What_is_no_track_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(text)).Message);

    [Fact]
    public void A_track_is_thinned_to_the_first_position_of_each_minute()
    {
        var track = Read(
            "time,lat,lon\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"{1772619945 + (i * 7)},1,1\n"))
        );

        var seconds = track
            .Every(TimeSpan.FromMinutes(1))
            .Points.Select(p => (p.Time - track.Points[0].Time).TotalSeconds);

        Assert.Equal([0, 63, 126], seconds);
    }

    [Theory]
    [InlineData("upload-leading-comment.json", "")]
    [InlineData("upload-address-as-number.json", "0D001D")]
    public void An_upload_written_by_hand_is_accepted_with_its_doubt(string name, string doubt)
    {
        var reading = MessageReader.Read(Inputs.Read(name));

        Assert.NotNull(reading.Report);
        Assert.Equal(doubt == "" ? 0 : 1, reading.Warnings.Count);
        Assert.Contains(doubt, string.Concat(reading.Warnings.Select(warning => warning.Message)));
    }

    private static TrackFile Read(string text) => TrackFile.Read(Encoding.UTF8.GetBytes(text));

    private static string Described(TrackPoint p) =>
        $"{p.Time:HH:mm:ss.fff} {p.Point.Latitude} {p.Point.Longitude} {p.AltitudeFt} {p.GroundSpeedKt} {p.HeadingDeg}".Trim();
}
