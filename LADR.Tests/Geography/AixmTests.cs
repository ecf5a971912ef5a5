using System.Text;
using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Geography.Import.Aixm;
using NetTopologySuite.Geometries;
using static LADR.Tests.Geography.AixmText;

namespace LADR.Tests.Geography;

public sealed class AixmTests
{
    private const string Square = "0 0 0 4 4 4 4 0 0 0";
    private const string West = "2 0 1 0 1 4 2 4";

    private static readonly string Ridge = Border("ridge", "2 5 2 4 3 2 2 0 2 -1");
    private static readonly string AlongTheRidge = Airspace("XAAA", Volume(Line(West) + Link("ridge")));

    [SkippableFact]
    public void Donlon_gives_its_firs_and_the_uir_that_refers_to_one()
    {
        var file = Read([File.ReadAllBytes(Needs.Shared("areas/aixm-5.1.1-donlon.xml"))]);

        Assert.Equal(["fir:EAAD", "fir:KAAD", "uir:KAAD"], file.Areas.Select(area => $"{area.Key}"));
        Assert.True(file.Areas[1].Shape.EqualsExact(file.Areas[2].Shape));

        // The northern edge is a geodesic, which bows north of both its ends.
        Assert.True(Covers(file.Areas[0], 57.2, -31));
        Assert.False(Covers(file.Areas[0], 57.3, -31));
        Assert.Empty(file.Notes);
    }

    [SkippableFact]
    public void Reims_follows_three_national_borders()
    {
        var reims = Assert.Single(Read([File.ReadAllBytes(Needs.Shared("areas/aixm-4.5-france.xml"))]).Areas);

        Assert.Equal("fir:LFEE", $"{reims.Key}");
        Assert.True(Covers(reims, 48.58, 7.75), "Strasbourg");
        Assert.False(Covers(reims, 48.57, 7.85), "Kehl, across the Rhine");
        Assert.True(Covers(reims, 48.97, 8.15), "Lauterbourg");
        Assert.False(Covers(reims, 47.42, 7.08), "Porrentruy, in Switzerland");
    }

    [SkippableTheory]
    [InlineData("areas/aixm-5.1.1-donlon.xml", 49, "is a corridor")]
    [InlineData("areas/aixm-4.5-france.xml", 47, "gives no boundary|is not in the file")]
    public void The_samples_other_airspaces_make_valid_shapes(string name, int shapes, string onlyFault)
    {
        var source = new ImportSource(name, File.ReadAllBytes(Needs.Shared(name)));

        var features = AixmFeatures.Read([source], new AreaReading(AreaKind.Custom), []);

        Assert.All(features.Select(feature => feature.Fault).OfType<string>(), fault =>
            Assert.Matches(onlyFault, fault)
        );
        Assert.Equal(shapes, features.Count(feature => feature.Shape is { IsValid: true, IsEmpty: false }));
    }

    [Theory]
    [InlineData(60, -60, 60, 30)]
    [InlineData(-30, 150, 30, -140)]
    [InlineData(85, -100, 85, 70)]
    public void A_geodesic_is_followed_within_a_tenth_of_a_mile(double lat1, double lon1, double lat2, double lon2)
    {
        GeoPoint from = new(lat1, lon1),
            to = new(lat2, lon2);
        List<GeoPoint> path = [from];

        new Edges().Geodesic(path, to);

        foreach (var middle in path.Zip(path.Skip(1), (a, b) => Edges.Between(a, b, 0.5)))
        {
            var onGeodesic = from.Towards(from.BearingTo(to), from.DistanceNmTo(middle));
            Assert.InRange(middle.DistanceNmTo(onGeodesic), 0, 0.1);
        }
    }

    [Fact]
    public void A_rhumb_line_keeps_its_bearing()
    {
        var area = Single(
            Snapshot(
                Corner("RHL", "400000N", "0100000W"),
                Corner("GRC", "6500.00N", "030.0E"),
                Corner("RHL", "40N", "030E")
            )
        );

        var slope = area
            .Shape.Coordinates.Where(c => c is { Y: > 40, X: < 30 })
            .OrderBy(c => c.X)
            .Select(c => new GeoPoint(c.Y, c.X))
            .ToList();
        var bearings = slope.Zip(slope.Skip(1), (a, b) => (a.BearingTo(b) + b.BearingTo(a) - 180) / 2).ToList();
        Assert.True(bearings.Count > 20);
        Assert.InRange(bearings.Max() - bearings.Min(), 0, 0.01);
    }

    [Theory]
    [InlineData("EPSG::4326", "50 10", 0, 180, true)]
    [InlineData("EPSG::4326", "50 10", 0, -180, false)]
    [InlineData("EPSG::4326", "50 10", 360, 180, false)]
    [InlineData("OGC:1.3:CRS84", "10 50", 90, -90, true)]
    [InlineData("OGC:1.3:CRS84", "10 50", 90, 270, false)]
    public void An_arc_turns_as_its_axes_say(string system, string centre, int start, int end, bool isEast)
    {
        var middle = new GeoPoint(50, 10);
        string Position(GeoPoint p) =>
            centre == "50 10" ? $"{p.Latitude} {p.Longitude}" : $"{p.Longitude} {p.Latitude}";
        var arc = Curve(
            $"""
            <gml:ArcByCenterPoint><gml:pos>{centre}</gml:pos><gml:radius uom="km">185.2</gml:radius>
            <gml:startAngle uom="deg">{start}</gml:startAngle><gml:endAngle uom="deg">{end}</gml:endAngle></gml:ArcByCenterPoint>
            """
        );
        var chord = Line($"{Position(middle.Towards(180, 100))} {Position(middle.Towards(0, 100))}");

        var area = Single(Message(Airspace("XAAA", Volume(arc + chord))).Replace("EPSG::4326", system));

        var side = isEast ? 1 : -1;
        Assert.All(Enumerable.Range(1, 179), bearing => AssertEdgeAt(area, middle, side * bearing, 100));
        Assert.False(Covers(area, 50, 10 - side));
    }

    [Theory]
    [InlineData(89.5, 0)]
    [InlineData(-17, 179.5)]
    public void A_circle_holds_its_radius_over_a_pole_and_across_180(double latitude, double longitude)
    {
        var centre = $"""
            <m:hasMember><aixm:Navaid gml:id="uuid.beacon"><aixm:timeSlice><aixm:NavaidTimeSlice><aixm:location><aixm:ElevatedPoint>
            <gml:pos srsName="urn:ogc:def:crs:EPSG::4326">{latitude} {longitude}</gml:pos>
            </aixm:ElevatedPoint></aixm:location></aixm:NavaidTimeSlice></aixm:timeSlice></aixm:Navaid></m:hasMember>
            """;
        var circle = Curve(
            """
            <gml:CircleByCenterPoint><gml:pointProperty xlink:href="urn:uuid:beacon"/>
            <gml:radius uom="[nmi_i]">100</gml:radius></gml:CircleByCenterPoint>
            """
        );

        var area = Single(Message(centre, Airspace("XAAA", Volume(circle))));

        Assert.All(Enumerable.Range(0, 360), bearing => AssertEdgeAt(area, new(latitude, longitude), bearing, 100));
    }

    [Fact]
    public void An_arc_through_three_points_finds_its_centre()
    {
        var centre = new GeoPoint(60, 5);
        var points = string.Join(
            ' ',
            new[] { 10, 100, 250 }.Select(b => centre.Towards(b, 200)).Select(p => $"{p.Latitude} {p.Longitude}")
        );

        var area = Single(
            Message(Airspace("XAAA", Volume(Curve($"<gml:Circle><gml:posList>{points}</gml:posList></gml:Circle>"))))
        );

        Assert.All(Enumerable.Range(0, 360), bearing => AssertEdgeAt(area, centre, bearing, 200));
    }

    [Fact]
    public void A_sector_reaches_the_pole_along_its_meridians()
    {
        var file = Read(
            Message(
                Airspace(
                    "XAAA",
                    Volume(
                        Line("90 0 80 -141", "GeodesicString")
                            + Line("80 -141 80 -60")
                            + Line("80 -60 90 0", "GeodesicString")
                    )
                )
            )
        );

        Assert.Equal(810, Assert.Single(file.Areas).Shape.Area, 3);
        Assert.Empty(file.Notes);
    }

    [Fact]
    public void A_border_is_followed_between_its_corners_from_the_same_file_another_or_a_zip()
    {
        var airspace = Encoding.UTF8.GetBytes(Message(AlongTheRidge));
        var borders = Encoding.UTF8.GetBytes(Message(Ridge));
        var backwards = Message(Border("ridge", "2 -1 2 0 3 2 2 4 2 5"), AlongTheRidge);

        Assert.All(
            [Read(backwards), Read([borders, airspace]), Read([Inputs.Zip(("a/1.xml", airspace), ("2.xml", borders))])],
            file => Assert.Equal(6, Assert.Single(file.Areas).Shape.Area, 6)
        );
    }

    public static TheoryData<string, string> Unresolvable =>
        new()
        {
            { AlongTheRidge, "ridge, which is not in the file" },
            { AlongTheRidge + Border("ridge", "2 5 2 4 3 2 2.1 0"), "NM from the border ridge" },
            { AlongTheRidge + Border("ridge", "2 4 3 2 2 0 1.5 2 2 4"), "either way round" },
            { Airspace("XAAA", Volume(Line(West))), "gap of 240" },
            { Airspace("XAAA", Volume(Line(Square, "CubicSpline"))), "CubicSpline" },
            { Airspace("XAAA", Volume(Line(Square))).Replace("EPSG::4326", "EPSG::4230"), "EPSG::4230" },
            { Regex.Replace(Airspace("XAAA", Volume(Line(Square))), "srsName=\"[^\"]*\"", ""), "no srsName" },
            { Airspace("XAAA", Volume(Line(Square)) + Contributor("gone", "UNION")), "gone, which is not in the file" },
            { Airspace("XAAA", Contributor("XAAA", "BASE")), "made from each other" },
        };

    [Theory]
    [MemberData(nameof(Unresolvable))]
    public void An_edge_that_cannot_be_resolved_leaves_its_area_out_by_name(string members, string cause)
    {
        var file = Read(Message(members, Airspace("XBBB", Volume(Line(Square)))));

        Assert.Equal("XBBB", Assert.Single(file.Areas).Key.Code);
        Assert.StartsWith("XAAA: left out", Assert.Single(file.Unresolved));
        Assert.Contains(cause, file.Unresolved[0]);
    }

    [Theory]
    [InlineData("UNION", "UNL", 28)]
    [InlineData("SUBTR", "UNL", 12)]
    [InlineData("SUBTR", "95", 16)]
    [InlineData("INTERS", "UNL", 4)]
    public void Volumes_combine_and_ground_stays_while_any_level_is_left(string operation, string top, double area)
    {
        var part = Airspace("part", Volume(Line("2 2 2 6 6 6 6 2 2 2"), top), "FIR_P");
        var middle = Airspace("middle", Contributor("part", "BASE"), "PART");
        var whole = Airspace("XAAA", Contributor("middle", operation) + Volume(Line(Square)));

        Assert.Equal(area, Single(Message(part, middle, whole)).Shape.Area, 6);
    }

    [Theory]
    [InlineData("2025-06-01", 0)]
    [InlineData("2026-01-05", 4)]
    [InlineData("2026-02-19", 9)]
    [InlineData("2026-04-01", 25)]
    [InlineData("2026-07-01", 0)]
    public void The_time_slice_in_force_is_read(string day, double area)
    {
        static string Sized(int side, string dates) =>
            Airspace("XAAA", Volume(Line($"0 0 0 {side} {side} {side} {side} 0 0 0")), dates: dates);

        var text = Message(
            Sized(3, Dates("BASELINE", 2, 0, "2026-02-19", "2026-06-01")),
            Sized(2, Dates("BASELINE", 1, 1, "2026-01-01", "2026-02-19")),
            Sized(1, Dates("BASELINE", 1, 0, "2026-01-01")),
            Sized(7, Dates("TEMPDELTA", 1, 0, "2026-01-02")),
            Sized(5, Dates("PERMDELTA", 3, 0, "2026-03-19")),
            Airspace("XBBB", Volume(Line(Square)))
        );

        var file = Read([Encoding.UTF8.GetBytes(text)], at: DateTime.Parse(day, null));

        Assert.Equal(area, file.Areas.Where(a => a.Key.Code == "XAAA").Sum(a => a.Shape.Area));
        Assert.True(area > 0 || file.Notes.Single().StartsWith("XAAA: left out", StringComparison.Ordinal));
    }

    [Fact]
    public void Rescue_regions_are_read_apart_from_firs()
    {
        var text = Message(
            Airspace("XAAA", Volume(Line(Square))),
            Airspace("ALPHA", Volume(Line(Square)), "OTHER:SRR")
        );

        Assert.Equal("srr:ALPHA", $"{Assert.Single(Read([Encoding.Unicode.GetBytes(text)], AreaKind.Srr).Areas).Key}");
    }

    [Fact]
    public async Task A_file_past_the_limit_of_other_formats_is_streamed_and_one_past_its_own_is_refused()
    {
        using var folder = new TempFolder();
        var path = folder.File("state.xml");
        var padding = $"<m:hasMember><aixm:Runway>{new string('x', 1 << 20)}</aixm:Runway></m:hasMember>";
        await File.WriteAllTextAsync(path, Message([Ridge, .. Enumerable.Repeat(padding, 65), AlongTheRidge]));
        var source = await ImportSource.OpenAsync(ChannelClients.Downloads, path, default);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Single(AreaFile.Read([source], new AreaReading(AreaKind.Fir)).Areas);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, source.Length / 4);

        await using (var file = File.OpenWrite(path))
        {
            file.SetLength(ImportLimits.MaxAixmBytes + 1);
        }

        Assert.Contains(
            "1 GiB",
            (
                await Assert.ThrowsAsync<InvalidDataException>(() =>
                    ImportSource.OpenAsync(ChannelClients.Downloads, path, default)
                )
            ).Message
        );
    }

    [Theory]
    [InlineData("<a b='", "x", 9 << 20, "one tag or value")]
    [InlineData("<aixm:Airspace>", "<a/>", 1 << 20, "airspaces and borders that are used")]
    [InlineData("", "<a>", 100, "nested")]
    public void What_would_fill_the_memory_is_refused(string start, string repeated, int times, string cause)
    {
        var text = Message(start + string.Concat(Enumerable.Repeat(repeated, times)));

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(text)).Message);
    }

    private static void AssertEdgeAt(Area area, GeoPoint centre, double bearing, double radiusNm)
    {
        GeoPoint within = centre.Towards(bearing, radiusNm - 0.1),
            beyond = centre.Towards(bearing, radiusNm + 0.1);
        Assert.True(Covers(area, within.Latitude, within.Longitude));
        Assert.False(Covers(area, beyond.Latitude, beyond.Longitude));
    }

    private static bool Covers(Area area, double latitude, double longitude) =>
        area.Shape.Intersects(Plane.Factory.CreatePoint(new Coordinate(longitude, latitude)));

    private static Area Single(string text) => Assert.Single(Read(text).Areas);

    private static AreaFile Read(string text) => Read([Encoding.UTF8.GetBytes(text)]);

    private static AreaFile Read(byte[][] files, AreaKind kind = AreaKind.Fir, DateTime? at = null) =>
        AreaFile.Read(
            [.. files.Select(bytes => new ImportSource("file", bytes))],
            new AreaReading(kind) { At = at ?? TestLadr.Start }
        );
}
