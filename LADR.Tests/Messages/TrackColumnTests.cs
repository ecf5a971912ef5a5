using System.IO.Compression;
using System.Text;
using LADR.Core.Messages.Tracks;

namespace LADR.Tests.Messages;

/// <summary>A column that changes the meaning of a row is read, and any other is named.</summary>
public sealed class TrackColumnTests
{
    private const string Ten = "2026-03-04T10:00:00Z";

    [Theory]
    [InlineData("hemisphere-columns.csv", "04 10:00:00 -33.9 -70.7 3000|04 10:01:00 -33.92 -70.7 3000", "")]
    [InlineData("utc-offset-column.csv", "04 15:00:00 40.1 -74.1 3500|04 15:01:00 40.1 -74.05 3400", "'UTC Offset'")]
    [InlineData(
        "speed-in-other-rows.csv",
        "04 10:00:00 54 -2 35000 450 91.5|04 10:00:00 54 -1.998 34975 451 91.5",
        "'vertical_rate'"
    )]
    [InlineData("track-altitude-amsl.csv", "04 10:25:45 54.2 -21.7 35000 450|04 10:26:45 54.2 -21.49 34000 448", "")]
    [InlineData("no-value-marker.csv", "04 10:00:00 54 -2  10 90|04 10:01:00 54 -1.97 900 140 90", "'ground'")]
    [InlineData("garmin-log.csv", "04 15:00:00 40.1 -74.1 3510 120 92", "'AtvWpt', 'AltB', 'HDG'")]
    [InlineData("readsb-trace.json", "04 10:00:00 54 -2  12 90|04 10:01:00 54 -1.95 900 140 90", "vertical rate")]
    [InlineData(
        "midnight.csv",
        "04 23:58:00 54 -21 35000|04 23:59:00 54 -21.2 30000|05 00:00:00 54 -21.4 20000|05 00:01:00 54 -21.6 9000",
        "Line 4: the time steps back"
    )]
    public void A_file_is_read_as_it_is_meant(string name, string points, string note)
    {
        var track = TrackFile.Read(Inputs.Read(name));

        Assert.Equal(points, Described(track));
        Assert.Contains(note, string.Concat(track.Notes));
    }

    [Theory]
    [InlineData("lat,lat_dir,lon,lon_dir", "33.9,s,70.7,w")]
    [InlineData("lat,lon,Latitude hemisphere,Longitude hemisphere", "33.9,70.7,South,West")]
    [InlineData("lat,Hem,lon,Hem", "33.9,S,70.7,W")]
    [InlineData("lat,,lon,", "33.9,S,70.7,W")]
    [InlineData("a,b,lat,lon", "W,S,33.9,70.7")]
    [InlineData("lat,lon,hemisphere", "33.9,70.7,SW")]
    [InlineData("lat,N or S,lon,E or W", "-33.9,S,70.7W,W")]
    [InlineData("lat,lat_sign,lon,lon_sign", "33.9,-,70.7,-1")]
    [InlineData("lat_deg,lat_min,lat_sec,NS,lon_deg,lon_min,EW", "33,53,60,S,70,42,W", "lat_sec")]
    [InlineData("lat_deg,lat_min,NS,lon_deg,lon_min,lon_sec,EW", "33,54,S,70,42,0,W")]
    [InlineData("lat,lon,mlat", "-33.9,-70.7,N")]
    [InlineData("lat,NS,lon,EW", "-33.9,N,70.7,W", "contradicts")]
    [InlineData("lat,NS,lon,EW", "33.9N,S,70.7,W", "contradicts")]
    [InlineData("lat,NS,lon,EW", "33.9,,70.7,W", "is not N or S")]
    [InlineData("lat,NS,lon,EW", "33.9,W,70.7,S", "is not N or S")]
    public void The_parts_of_a_coordinate_are_put_together_or_refused(
        string header,
        string row,
        string? cause = null
    ) => AssertRead($"time,{header}\n{Ten},{row}", "04 10:00:00 -33.9 -70.7", cause);

    [Theory]
    [InlineData("utc_offset", "-5", "15:00")]
    [InlineData("Offset", "-0500", "15:00")]
    [InlineData("TZ", "UTC+05:30", "04:30")]
    [InlineData("Time zone", "GMT-5", "15:00")]
    [InlineData("GMT offset (h)", "5.75", "04:15")]
    [InlineData("utc_offset_minutes", "-300", "15:00")]
    [InlineData("tz_offset_s", "3600", "09:00")]
    [InlineData("timezone", "America/Lima", "15:00")]
    [InlineData("zone", "Z", "10:00")]
    [InlineData("utc_offset", "-300", null)]
    [InlineData("utc_offset", "5.30", null)]
    [InlineData("timezone", "CST", null)]
    public void An_offset_is_applied_or_refused(string heading, string offset, string? utc) =>
        AssertRead(
            $"time,{heading},lat,lon\n2026-03-04 10:00:00,{offset},1,2",
            $"04 {utc}:00 1 2",
            utc is null ? "not an offset" : null
        );

    [Theory]
    [InlineData($"time,utc_offset,lat,lon\n{Ten},-05:00,1,2", "04 10:00:00 1 2", null)]
    [InlineData("date,time,lat,lon\n46085,10:00,1,2", "", "'46085 10:00' is not a date")]
    [InlineData("// saved\n{\"timestamp\":1772618400,\"trace\":[[0,1,2]]}", "04 10:00:00 1 2", null)]
    [InlineData("Local time,lat,lon\n2026-03-04 10:00,1,2", "", "is a local time")]
    [InlineData("time,lat,lon\nlocal,deg,deg\n2026-03-04 10:00,1,2", "", "is a local time")]
    [InlineData($"time,lat,lon\nUTC,rad,rad\n{Ten},1,2", "", "signed degrees")]
    [InlineData($"time,lat,lon\nUTC,deg N,deg W\n{Ten},1,2", "", "signed degrees")]
    [InlineData($"time,lat,lon,alt_ft\n,deg,deg,m\n{Ten},1,2,3", "", "two different units")]
    [InlineData(
        $"time,lat,lon,alt,speed\n(UTC),[deg],[deg],[m],[km/h]\n{Ten},1,2,10668,833",
        "04 10:00:00 1 2 35000 450",
        null
    )]
    [InlineData(
        $"time,lat,lon,Altitude (ft AMSL),Height (ft AGL),Airspeed (kt)\n{Ten},1,2,900,9,80",
        "04 10:00:00 1 2 900",
        null
    )]
    [InlineData(
        "Date (yyyy-mm-dd),Time (hh:mm:ss),UTC Time (hh:mm:ss),UTC Offset (hh:mm),Latitude (deg),Longitude (deg),"
            + "GPS Altitude (ft),GPS Fix Status,GPS Ground Speed (kt),GPS Ground Track (deg)\n"
            + "Lcl Date,Lcl Time,UTC Time,UTCOfst,Latitude,Longitude,AltGPS,GPSfix,GndSpd,TRK\n"
            + ",,,,,,,NoSoln,0,\n2026-03-04,20:59:00,01:59:00,-05:00,+9,+9,0,NoSoln,0,0\n"
            + "2026-03-04,21:00:00,02:00:00,-05:00,+1,-2,900,3D,120,92",
        "05 02:00:00 1 -2 900 120 92",
        null
    )]
    public void Units_and_zones_count_wherever_they_are_written(string text, string points, string? cause) =>
        AssertRead(text, points, cause);

    [Theory]
    [InlineData("-1,-1,-1")]
    [InlineData("GND,-1.0,999")]
    [InlineData("-9999,-999,---")]
    [InlineData("99999,NA,?")]
    [InlineData("On ground,unknown,nil")]
    public void A_mark_for_no_value_gives_none_and_is_named(string values)
    {
        var track = Read($"time,lat,lon,alt_ft,gs_kt,track\n{Ten},1,2,{values}\n{Ten},-999,-999,1,1,1");

        Assert.Equal("04 10:00:00 1 2", Described(track));
        Assert.Equal(3, track.Notes.Count(note => note.Contains("taken as no value")));
    }

    [Theory]
    [InlineData("04,23:59|04,00:01", "04 23:59|05 00:01")]
    [InlineData("04,00:02|04,00:01|04,23:59|04,23:58", "04 23:58|04 23:59|05 00:01|05 00:02")]
    [InlineData("04,23:59|04,00:00|05,00:01", "04 23:59|05 00:00|05 00:01")]
    [InlineData("05,00:01|04,23:59", "04 23:59|05 00:01")]
    [InlineData("04,01:00|04,15:00", "04 01:00|04 15:00")]
    [InlineData("04,21:59|05,22:00|05,23:59|05,00:00", null)]
    public void A_date_that_misses_midnight_is_moved_on_or_refused(string rows, string? times) =>
        AssertRead(
            "date,time,lat,lon\n" + string.Concat(rows.Split('|').Select(row => $"2026-03-{row},1,2\n")),
            string.Join('|', (times ?? "").Split('|').Select(time => $"{time}:00 1 2")),
            times is null ? "steps back" : null
        );

    [Fact]
    public void A_speed_from_long_before_is_not_lent() =>
        AssertRead("time,lat,lon,gs_kt\n1772618300,,,450\n1772618400,1,2,", "04 10:00:00 1 2", cause: null);

    [Fact]
    public void A_trace_is_told_from_an_upload_and_unpacked_within_the_limit()
    {
        var trace = Inputs.Read("readsb-trace.json");
        var packed = Gzip(trace);

        Assert.True(TrackFile.IsTrace(trace) && TrackFile.IsTrace(packed));
        Assert.False(TrackFile.IsTrace(Inputs.Read("upload-leading-comment.json")));
        Assert.Equal(TrackFile.Read(trace).Points, TrackFile.Read(packed).Points);
        Assert.Contains("cut short", Assert.Throws<InvalidDataException>(() => TrackFile.Read(packed[..^20])).Message);
        var bomb = Gzip(new byte[TrackFile.LargestBytes + 1]);
        Assert.Contains("16 MiB", Assert.Throws<InvalidDataException>(() => TrackFile.Read(bomb)).Message);
    }

    [Theory]
    [InlineData("""[0.5,1,2,null,null,null,1,0,{"flight":"XAA9"},"adsb_icao",900,0,null,null],[9,null,null]""", null)]
    [InlineData("""[0,1,2,"high"]""", "Entry 1 of the trace has 'high'")]
    [InlineData("[0,1,2],[1,91,2]", "Entry 2 of the trace is not on Earth")]
    public void A_trace_may_have_gaps_and_more_values(string entries, string? cause) =>
        AssertRead($$"""{"timestamp":1772618400,"trace":[{{entries}}]}""", "04 10:00:00 1 2", cause);

    internal static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    private static void AssertRead(string text, string points, string? cause)
    {
        if (cause is null)
        {
            Assert.Equal(points, Described(Read(text)));
        }
        else
        {
            Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(text)).Message);
        }
    }

    private static TrackFile Read(string text) => TrackFile.Read(Encoding.UTF8.GetBytes(text));

    private static string Described(TrackFile track) =>
        string.Join(
            '|',
            track.Points.Select(p =>
                $"{p.Time:dd HH:mm:ss} {p.Point.Latitude} {p.Point.Longitude} {p.AltitudeFt} {p.GroundSpeedKt} {p.HeadingDeg}".Trim()
            )
        );
}
