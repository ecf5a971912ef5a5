using System.Globalization;
using System.Text;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Files;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Messages;
using LADR.Core.Messages.Json;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Tracks;
using LADR.Core.Messages.Xml;
using LADR.Core.Setup;
using LADR.Tests.Messages;
using static LADR.Tests.Geography.AixmText;

namespace LADR.Tests.Fuzzing;

/// <summary>A short seeded run. <c>.ci/fuzz</c> makes it a long one, with a new seed.</summary>
public sealed class ReaderFuzzTests
{
    private const string Ring = "[[170,-10],[190,-10],[190,10],[170,10],[170,-10]]";

    private const string Circle = """
        <gml:CircleByCenterPoint><gml:pos>1.5 2</gml:pos><gml:radius uom="NM">9</gml:radius></gml:CircleByCenterPoint>
        """;

    private static readonly byte[] Json = (
        new Report(TestLadr.Start)
        {
            Registration = "XA-BJH",
            Beacons = ["1F52780000BFDFF"],
            AltitudeFt = 35_000,
            HeadingDeg = 90,
        }
    ).ToBytes();

    private static readonly Dictionary<string, (byte[] Sample, Action<byte[]> Read)> Readers = new()
    {
        ["json"] = (Json, ReadMessage),
        ["upload"] = (UploadMessage.Write(Parsed, Guid.Empty, TestLadr.Start), ReadMessage),
        ["event"] = (EventMessage.Write(Parsed, Guid.Empty, TestLadr.Start, TestLadr.Start), ReadMessage),
        ["geojson"] = Area(
            $$$"""
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"designator":"NFFF"},
             "geometry":{"type":"Polygon","coordinates":[{{{Ring}}}]}}]}
            """
        ),
        ["topojson"] = Area(
            $$$$"""
            {"type":"Topology","transform":{"scale":[1,1],"translate":[0,0]},"arcs":[[[0,0],[9,0],[0,9],[-9,-9]]],
             "objects":{"a":{"type":"GeometryCollection","geometries":[
               {"type":"Polygon","arcs":[[0]],"properties":{"designator":"NFFF"}} ]} } }
            """
        ),
        ["kml"] = Area(
            """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>NFFF</name><Polygon><outerBoundaryIs><LinearRing>
            <coordinates>0,80 120,80 -120,80 0,80</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>
            """
        ),
        ["track"] = Text(
            "time;lat;lon;alt_ft\n25.01.2026 10:00:00;47,5;-8,25;100\n25.01.2026 10:01:00;47,6;-8,3;200\n",
            bytes => TrackFile.Read(bytes)
        ),
        ["airports"] = Text(
            "code,name,latitude,longitude\nEINN,\"Shannon, Clare\",52.7,-8.9\nBIKF,Keflavík,63.9,-22.6\n",
            bytes => AirportFile.Read(bytes)
        ),
        ["operators"] = Text("designator,name,state\nXAA,Example Air,GB\n", bytes => OperatorFile.Read(bytes)),
        ["aixm5"] = Area(
            Message(
                Border("ridge", "2 5 2 4 3 2 2 0"),
                Airspace(
                    "XAAA",
                    Volume(Line("2 0 1 0 1 4 2 4", "GeodesicString") + Link("ridge")) + Contributor("part", "SUBTR"),
                    dates: Dates("BASELINE", 1, 0, "2026-01-01")
                ),
                Airspace("part", Volume(Curve(Circle)), "PART")
            )
        ),
        ["aixm4"] = Area(
            Snapshot(
                Corner("FNT", "02N", "000E", "<GbrUid><txtName>RIDGE</txtName></GbrUid>"),
                Corner("CWA", "0200N", "00400E", "<geoLatArc>01N</geoLatArc><geoLongArc>004E</geoLongArc>"),
                Corner("RHL", "000000.0N", "0040000E")
            )
        ),
        ["projected"] = Area(
            """
            {"type":"Feature","crs":{"properties":{"name":"EPSG:32631"}},"id":"XAAA","geometry":{"type":"Polygon",
             "coordinates":[[[400000,5000000],[500000,5000000],[500000,5100000],[400000,5000000]]]}}
            """
        ),
        ["description"] = (Inputs.Read("kml-attributes-in-description.kml"), ReadFirs),
        ["zip"] = (Inputs.Read("shapefile-edited-larger.zip"), ReadFirs),
        ["shp"] = Within("shapefile-edited-larger.zip", "firs.shp", ReadFirs),
        ["shx"] = Within("shapefile-edited-larger.zip", "firs.shx", ReadFirs),
        ["dbf"] = Within("shapefile-edited-larger.zip", "firs.dbf", ReadFirs),
        ["geopackage"] = (Inputs.Read("firs.gpkg"), ReadFirs),
        ["geopackage shape"] = ([.. "GP"u8, 0, 1, 0, 0, 0, 0, .. TestAreas.Washington.Shape.AsBinary()], bytes =>
            new GeoPackageShape(bytes).AddTo(new SourceFeature())
        ),
        ["sheet"] = Within("operators.xlsx", "sheet1.xml", bytes => OperatorFile.Read(bytes)),
        ["openflights"] = (Inputs.Read("operators-headerless.dat"), bytes => OperatorFile.Read(bytes)),
        ["flightradar24"] = (Inputs.Read("track-fr24.csv"), bytes => TrackFile.Read(bytes)),
        ["granular"] = (Inputs.Read("track-fr24-granular.csv"), bytes => TrackFile.Read(bytes)),
        ["garmin"] = (Inputs.Read("garmin-log.csv"), bytes => TrackFile.Read(bytes)),
        ["hemispheres"] = (Inputs.Read("hemisphere-columns.csv"), bytes => TrackFile.Read(bytes)),
        ["midnight"] = (Inputs.Read("midnight.csv"), bytes => TrackFile.Read(bytes)),
        ["speed apart"] = (Inputs.Read("speed-in-other-rows.csv"), bytes => TrackFile.Read(bytes)),
        ["readsb"] = (Inputs.Read("readsb-trace.json"), bytes => TrackFile.Read(bytes)),
        ["gzip"] = (TrackColumnTests.Gzip(Inputs.Read("readsb-trace.json")), bytes => TrackFile.Read(bytes)),
        ["airport hemispheres"] = (Inputs.Read("airports-hemisphere-columns.csv"), bytes => AirportFile.Read(bytes)),
        ["closed line"] = (Inputs.Read("boundary-as-closed-line.kml"), ReadFirs),
        ["gpx"] = (Inputs.Read("track.gpx"), bytes => TrackFile.Read(bytes)),
        ["kml points"] = Text(TrackFileTests.Placemarks, bytes => TrackFile.Read(bytes)),
        ["kml track"] = Text(TrackFileTests.GxTrack, bytes => TrackFile.Read(bytes)),
        ["organisations"] = (Inputs.Read("organisations.csv"), bytes =>
            OrganisationTable.Read(bytes).Rows.ConvertAll(row => row.Over(stored: null, subscribed: []))
        ),
        ["provision"] = Text(
            """{"organisations":[{"name":"A","contributor":{"codes":["001"]},"users":[{"email":"a@ladr.example"}]}]}""",
            bytes => ProvisionFile.Parse(TextFile.Decode(bytes))
        ),
    };

    // Each case of these packs a zip, opens a database or draws curves.
    private static readonly string[] Costly =
    [
        "aixm5",
        "aixm4",
        "projected",
        "shp",
        "shx",
        "dbf",
        "geopackage",
        "sheet",
    ];

    public static TheoryData<string> Names => [.. Readers.Keys];

    private static PositionReport Parsed => MessageReader.Read(Json).Report!;

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_damaged_file_is_read_or_refused_and_never_crashes_or_hangs_its_reader(string name)
    {
        var (sample, read) = Readers[name];
        var mutator = new Mutator(Setting("LADR_FUZZ_SEED", 1));
        var cases = Setting("LADR_FUZZ_CASES", 1000) / (Costly.Contains(name) ? 5 : 1);
        var input = sample;
        read(sample);

        foreach (var batch in Enumerable.Range(0, cases).Chunk(500))
        {
            var fault = await Record.ExceptionAsync(() =>
                Task.Run(() =>
                    {
                        foreach (var _ in batch)
                        {
                            if (
                                Record.Exception(() => read(input = mutator.Mutate(sample)))
                                is not (null or InvalidDataException or SetupException or DesignatorUnknownException)
                                    and var crash
                            )
                            {
                                throw new InvalidOperationException("The reader crashed.", crash);
                            }
                        }
                    })
                    .WaitAsync(Wait.Limit)
            );
            Assert.True(fault is null, $"{Convert.ToBase64String(input)}\n{fault}");
        }
    }

    // The message reader refuses by listing errors, so any exception at all is a crash.
    private static void ReadMessage(byte[] bytes) =>
        Assert.Null(
            Record.Exception(() =>
            {
                var reading = MessageReader.Read(bytes);
                Assert.Equal(reading.Report is null, reading.Errors.Count > 0);
                var namesSomething =
                    reading.Salvage.Point is not null || reading.Salvage.Aircraft != new AircraftIdentity();
                Assert.Equal(reading.Errors.Count > 0 && namesSomething, reading.Damaged is not null);
                if (reading.Damaged is not null)
                {
                    // Whatever is kept is a good value: sent again as a clean message, it reads the same.
                    var kept = reading.Damaged.Report with { Contributor = "001" };
                    kept = kept with { Aircraft = kept.Aircraft with { Selcal = "ABCD" } };
                    Assert.False(kept.Cancellation);
                    Assert.Equal(kept, MessageReader.Read(JsonUpload.Write(kept)).Report);
                }
            })
        );

    private static void ReadFirs(byte[] bytes) => AreaFile.Read(bytes, AreaKind.Fir);

    private static (byte[], Action<byte[]>) Area(string text) => Text(text, ReadFirs);

    /// <summary>Damages one file within a sound zip, which would otherwise be refused before that file is read.</summary>
    private static (byte[], Action<byte[]>) Within(string archive, string name, Action<byte[]> read)
    {
        using var zip = new Zip(new MemoryStream(Inputs.Read(archive)));
        var files = zip.Entries.Select(entry => (entry.FullName, Zip.Read(entry, int.MaxValue))).ToList();
        var (path, sample) = files.Single(file => file.FullName.EndsWith(name, StringComparison.Ordinal));
        return (sample, bytes => read(Inputs.Zip([.. files.Where(file => file.FullName != path), (path, bytes)])));
    }

    private static (byte[], Action<byte[]>) Text(string text, Action<byte[]> read) =>
        (Encoding.UTF8.GetBytes(text), read);

    private static int Setting(string name, int otherwise) =>
        Environment.GetEnvironmentVariable(name) is { } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : otherwise;
}
