using System.Text;
using System.Text.Json;
using LADR.Core.Messages.Readers;

namespace LADR.Tests.Api;

public sealed class ExportTests
{
    private static readonly (double Lat, double Lon)[] Track = [(-20.5, 179.9), (-20.45, 179.98), (-20.4, -179.95)];

    [SkippableFact]
    public async Task Gdal_reads_each_format_with_the_coordinates_and_counts_of_the_api()
    {
        Needs.Program("ogr2ogr");
        await using var site = await TestSite.StartAsync();
        var id = await FlyAsync(site);
        using var folder = new TempFolder();
        (string Format, string[] Options)[] formats =
        [
            ("geojson", []),
            ("gml", ["Position"]),
            ("kml", ["Positions"]),
            ("gpx", ["track_points"]),
            ("csv", ["-oo", "X_POSSIBLE_NAMES=longitude", "-oo", "Y_POSSIBLE_NAMES=latitude"]),
        ];

        foreach (var (format, options) in formats)
        {
            var file = folder.File($"event.{format}");
            await File.WriteAllBytesAsync(file, await ExportAsync(site, id, format));

            var points = await PointsAsync(folder, [file, .. options]);

            Assert.Equal($"{format}: {string.Join(' ', Track)}", $"{format}: {string.Join(' ', points)}");
        }
    }

    [SkippableFact]
    public async Task Gdal_pages_through_the_ogc_api_and_filters_by_box()
    {
        Needs.Program("ogr2ogr");
        await using var site = await TestSite.StartAsync();
        await FlyAsync(site);
        using var folder = new TempFolder();
        string[] source = [$"OAPIF:{site.Url}/ogc", "-oo", $"USERPWD=any:{site.Keys[Cast.Rcc]}", "-oo", "PAGE_SIZE=2"];

        Assert.Equal(Track.Order(), (await PointsAsync(folder, [.. source, "positions"])).Order());
        Assert.Equal([Track[^1]], await PointsAsync(folder, [.. source, "events"]));
        Assert.Equal(
            [Track[0]],
            await PointsAsync(folder, [.. source, "positions", "-spat", "179", "-21", "179.95", "-20"])
        );
    }

    [Fact]
    public async Task A_track_is_cut_at_180_and_boxes_times_and_polygons_choose_the_right_features()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        var id = await FlyAsync(site);
        await site.SendAsync(site.Report().After(-3660).At(-20.5, 0.1) with { Address = "400001" });
        await site.SendAsync(site.Report().After(-3600).At(-20.5, 0) with { Address = "400001" });
        async Task<int> CountAsync(string query) =>
            (await site.GetJsonAsync($"/ogc/collections/{query}")).GetProperty("features").GetArrayLength();

        var line = (await site.GetJsonAsync($"/ogc/collections/tracks/items/{id}")).GetProperty("geometry");
        var parts = line.GetProperty("coordinates").Deserialize<double[][][]>()!;

        Assert.Equal(
            [
                [179.9, 179.98, 180],
                [-180, -179.95],
            ],
            parts.Select(part => part.Select(point => point[0]))
        );
        Assert.Equal(2, await CountAsync("positions/items?bbox=179.95,-21,-179,-20"));
        Assert.Equal(1, await CountAsync("tracks/items?bbox=179,-21,-179,-20"));
        Assert.Equal(1, await CountAsync("events/items?datetime=../2026-01-05T09:30:00Z"));
        var area = """{"type":"Polygon","coordinates":[[[179,-21],[181,-21],[181,-20],[179,-20],[179,-21]]]}""";
        var reply = await site.Client(Cast.Rcc).PostAsync("/api/v1/events/search", new StringContent(area));
        var found = JsonElement.Parse(await reply.Content.ReadAsStringAsync()).GetProperty("items");
        Assert.Equal(id, Assert.Single(found.EnumerateArray()).GetProperty("id").GetGuid());
    }

    [SkippableFact]
    public async Task The_event_message_is_valid_and_invents_no_value()
    {
        await using var site = await TestSite.StartAsync();
        var id = (await site.SendAsync(site.Report())).EventId!.Value;

        var xml = await ExportAsync(site, id, "xml");

        Assert.Empty(OfficialSchemas.Errors(xml, Core.Messages.Xml.MessageSchemas.Event));
        OfficialSchemas.Event.AssertValidIfFetched(xml);
        var report = MessageReader.Read(xml).Report!;
        Assert.Equal((37.5, -77.5), (report.Point.Latitude, report.Point.Longitude));
        Assert.All([report.AltitudeFt, report.GroundSpeedKt, report.HeadingDeg, report.AccuracyM], Assert.Null);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+1")]
    [InlineData("-1")]
    [InlineData("@SUM(A1)")]
    public async Task A_spreadsheet_gets_no_formula_and_negative_coordinates_as_numbers(string source)
    {
        await using var site = await TestSite.StartAsync();
        var id = (await site.SendAsync(site.Report() with { DataSource = source })).EventId!.Value;

        var cells = Encoding.UTF8.GetString(await ExportAsync(site, id, "csv")).Split('\n')[1].Split(',');

        Assert.Contains($"'{source}", cells);
        Assert.Contains("-77.5", cells);
    }

    [Fact]
    public async Task The_stream_resumes_after_a_restart_with_what_was_missed_and_nothing_older()
    {
        await using var site = await TestSite.StartAsync();
        async Task<(string Id, string Data)> NextAsync(string? after, Func<Task> meanwhile)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/api/v1/stream");
            request.Headers.TryAddWithoutValidation("Last-Event-ID", after);
            using var reply = await site.Client(Cast.Rcc).SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            await meanwhile();
            var items = System.Net.ServerSentEvents.SseParser.Create(await reply.Content.ReadAsStreamAsync());
            var item = await items.EnumerateAsync().FirstAsync().AsTask().WaitAsync(Wait.Limit);
            return (item.EventId!, item.Data);
        }

        var first = await NextAsync(null, () => site.SendAsync(site.Report() with { Callsign = "LIVE1" }));
        await site.SendAsync(site.Report() with { Address = "400001", Callsign = "MISSED1" });
        await site.RestartAsync();
        var second = await NextAsync(first.Id, () => Task.CompletedTask);

        Assert.Contains("LIVE1", first.Data);
        Assert.Contains("MISSED1", second.Data);
    }

    private static async Task<Guid> FlyAsync(TestSite site)
    {
        foreach (var (index, (lat, lon)) in Track.Index())
        {
            await site.SendAsync(site.Report().After((index - 3) * 60).At(lat, lon) with { AltitudeFt = 10_000 });
        }

        return (await site.SingleEventAsync()).Id;
    }

    private static Task<byte[]> ExportAsync(TestSite site, Guid id, string format) =>
        site.Client(Cast.Rcc).GetByteArrayAsync($"/api/v1/events/{id}?format={format}");

    private static async Task<List<(double Lat, double Lon)>> PointsAsync(TempFolder folder, string[] source)
    {
        var output = folder.File($"{Guid.NewGuid()}.geojson");
        using var gdal = new Daemon(Needs.Program("ogr2ogr"), [output, .. source], new() { ["no_proxy"] = "*" });
        await gdal.Finish();
        return
        [
            .. from feature in JsonElement
                .Parse(await File.ReadAllTextAsync(output))
                .GetProperty("features")
                .EnumerateArray()
            let geometry = feature.GetProperty("geometry")
            where geometry.GetProperty("type").GetString() == "Point"
            let at = geometry.GetProperty("coordinates")
            select (Math.Round(at[1].GetDouble(), 6), Math.Round(at[0].GetDouble(), 6)),
        ];
    }
}
