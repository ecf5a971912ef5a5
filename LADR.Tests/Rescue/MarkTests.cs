using System.IO.Compression;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Rescue.Marks;
using LADR.Tests.Notifications;

namespace LADR.Tests.Rescue;

public sealed class MarkTests
{
    private const string Sighting =
        """{"kind": "sighting", "latitude": 37.6, "longitude": -77.4, "accuracyNm": 2, "text": "=Orange <b>raft</b>"}""";
    private const string Searched =
        """{"kind": "searched", "area": {"type": "Polygon", "coordinates": [[[179, 10], [-179, 10], [-179, 11], [179, 11], [179, 10]]]}}""";

    [SkippableTheory]
    [BothStores]
    public async Task A_mark_is_added_corrected_and_withdrawn_by_those_who_may_and_the_log_keeps_each_version(
        StoreKind store
    )
    {
        await using var site = await StartAsync(store);
        var id = await site.OpenAsync();
        var path = $"/api/v1/events/{id}/marks";
        var radar = Sighting.Replace("sighting", "radar");

        var mark = (await site.CallAsync(Cast.Rcc, "POST", path, Sighting, 201)).GetProperty("id");
        var again = (await site.CallAsync(Cast.Rcc, "POST", path, Sighting, 201)).GetProperty("id");
        await site.CallAsync(Cast.Ansp, "POST", path, Sighting, 403);
        await site.CallAsync(Cast.State, "POST", path, radar, 403);
        await site.CallAsync(Cast.Mcc, "POST", path, radar, 403);
        await site.CallAsync(Cast.Mcc, "GET", path, status: 404);
        var plot = (await site.CallAsync(Cast.Ansp, "POST", path, radar, 201)).GetProperty("id");
        await site.CallAsync(Cast.Operator, "DELETE", $"{path}/{plot}", status: 403);
        await site.CallAsync(Cast.Ansp, "PUT", $"{path}/{mark}", radar, 403);
        await site.CallAsync(Cast.Ansp, "PUT", $"{path}/{plot}", Sighting, 403);
        await site.CallAsync(Cast.Rcc, "PUT", $"{path}/{mark}", Sighting.Replace("37.6", "37.7"));
        await site.CallAsync(Cast.Ansp, "DELETE", $"{path}/{plot}", status: 204);

        Assert.Equal(mark.GetGuid(), again.GetGuid());
        Assert.Equal(37.7, Assert.Single(await site.MarksAsync(id)).Latitude);
        var log = (await site.GetJsonAsync($"/api/v1/events/{id}/log")).GetProperty("items").EnumerateArray().ToList();
        Assert.Equal(
            ["mark-added", "mark-added", "mark-corrected", "mark-withdrawn"],
            log.TakeLast(4).Select(entry => $"{entry.GetProperty("kind")}")
        );
        Assert.Matches("(?s)N37°42.0'.*Before.*N37°36.0'", $"{log[^2].GetProperty("text")}");
    }

    [Theory]
    [InlineData("""{"kind": "wreck", "latitude": 91, "longitude": 0}""", 422, "latitude")]
    [InlineData("""{"kind": "wreck", "latitude": 1}""", 422, "longitude")]
    [InlineData("""{"kind": "wreck", "latitude": 1, "longitude": 1, "accuracyNm": -1}""", 422, "accuracy")]
    [InlineData("""{"kind": "wreck", "latitude": 1, "longitude": 1, "time": "2026-01-05T12:00:00Z"}""", 422, "future")]
    [InlineData("""{"kind": "wreck", "latitude": 1, "longitude": 1, "time": "2025-01-05T09:00:00Z"}""", 422, "before")]
    [InlineData("""{"kind": "wreck", "latitude": 1, "longitude": 1, "time": "noon"}""", 400, "ISO 8601")]
    [InlineData("""{"kind": "wreck", "latitude": 1, "longitude": 1, "text": "a\u0000"}""", 422, "control character")]
    [InlineData("""{"kind": "searched", "latitude": 1, "longitude": 1}""", 422, "needs its area")]
    [InlineData(
        """{"kind": "searched", "area": {"type": "Point", "coordinates": [1, 1]}}""",
        422,
        "area cannot be used"
    )]
    [InlineData("""{"kind": "raft"}""", 400, "radar, beacon")]
    public async Task A_wrong_mark_is_refused_with_its_cause(string body, int status, string cause)
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync();

        var refusal = await site.CallAsync(Cast.Rcc, "POST", $"/api/v1/events/{id}/marks", body, status);

        Assert.Contains(cause, $"{refusal.GetProperty("detail")}", StringComparison.Ordinal);
        Assert.Empty(await site.MarksAsync(id));
    }

    [Fact]
    public async Task Marks_are_in_every_file_as_text_and_a_contributor_gets_none()
    {
        await using var site = await StartAsync();
        var path = $"/api/v1/events/{await site.OpenAsync()}";
        await site.CallAsync(Cast.Rcc, "POST", $"{path}/marks", Sighting, 201);
        var area = (await site.CallAsync(Cast.Rcc, "POST", $"{path}/marks", Searched, 201)).GetProperty("area");

        Assert.Equal("MultiPolygon", area.GetProperty("type").GetString());
        foreach (var format in new[] { "geojson", "kml", "gpx", "gml" })
        {
            var text = await site.Client(Cast.Operator).GetStringAsync($"{path}?format={format}");
            Assert.Contains("Orange", text, StringComparison.Ordinal);
            Assert.Contains("searched", text, StringComparison.OrdinalIgnoreCase);
            Assert.DoesNotContain("<b>", text, StringComparison.Ordinal);
            Assert.DoesNotContain(
                "Orange",
                await site.Client(Cast.Mcc).GetStringAsync($"{path}?format={format}"),
                StringComparison.Ordinal
            );
        }

        Assert.Contains(
            "ORANGE",
            await site.Client(Cast.Rcc).GetStringAsync($"{path}?format=sitrep"),
            StringComparison.Ordinal
        );
        using var zip = new ZipArchive(
            new MemoryStream(await site.Client(Cast.Rcc).GetByteArrayAsync($"{path}?format=dossier"))
        );
        using var table = new StreamReader(await zip.GetEntry("marks.csv")!.OpenAsync());
        Assert.Contains(",'=Orange", await table.ReadToEndAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_event_takes_1000_marks_and_no_more()
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await ladr.OpenAsync();

        var results = await Task.WhenAll(
            Enumerable
                .Range(0, MarkActions.MaxMarks + 1)
                .Select(i =>
                    ladr.Get<MarkActions>()
                        .AddAsync(
                            ladr.As(Cast.Rcc),
                            id,
                            new MarkDraft(MarkKind.Debris, new GeoPoint(i / 100.0, 0), null, null, null)
                        )
                )
        );

        Assert.Contains(
            "at most 1,000 marks",
            Assert.Single(results, one => !one.Result.IsDone).Result.Message,
            StringComparison.Ordinal
        );
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_merge_shows_the_marks_of_both_and_its_undoing_loses_none(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var rcc = ladr.As(Cast.Rcc);
        var one = await ladr.OpenAsync();
        var other = await ladr.OpenAsync(ladr.Report() with { Address = "A00001" });
        await ladr.MarkAsync(one, latitude: 37.1);
        await ladr.SaveDriftAsync(other, await ladr.MarkAsync(other, latitude: 37.2));
        await ladr.Get<EventActions>().MergeAsync(rcc, one, other, "One aircraft").DoneAsync();
        await ladr.MarkAsync(other, latitude: 37.3);

        Assert.Equal(3, (await ladr.MarksAsync(one)).Count);
        Assert.Equal(37.2, (await ladr.EventAsync(one)).Rescue.Plan.Datum!.Point.Latitude);
        await ladr.Get<EventActions>().UndoMergeAsync(rcc, one, other).DoneAsync();

        Assert.Equal(
            [(37.1, false), (37.3, true)],
            (await ladr.MarksAsync(one)).Select(mark => (mark.Latitude, mark.IsInDoubt))
        );
        Assert.Equal(
            [(37.2, false), (37.3, true)],
            (await ladr.MarksAsync(other)).Select(mark => (mark.Latitude, mark.IsInDoubt))
        );
        Assert.Null((await ladr.EventAsync(one)).Rescue.Plan.By);
        Assert.Equal(37.2, (await ladr.EventAsync(other)).Rescue.Plan.Datum!.Point.Latitude);
    }

    [Fact]
    public async Task After_an_undone_merge_each_plan_starts_from_its_own_mark_as_that_now_is()
    {
        await using var ladr = await TestLadr.StartAsync();
        var rcc = ladr.As(Cast.Rcc);
        var one = await ladr.OpenAsync();
        var other = await ladr.OpenAsync(ladr.Report() with { Address = "A00001" });
        var theirs = await ladr.MarkAsync(other, latitude: 37.2);
        await ladr.SaveDriftAsync(other, theirs);
        await ladr.SaveDriftAsync(one, await ladr.MarkAsync(one, latitude: 37.1));
        await ladr.Get<EventActions>().MergeAsync(rcc, one, other, "One aircraft").DoneAsync();
        await ladr.SaveDriftAsync(one, theirs);
        await ladr.Get<MarkActions>()
            .CorrectAsync(rcc, one, theirs.Id, new(MarkKind.Beacon, new GeoPoint(37.7, -77), null, null, null))
            .DoneAsync();

        await ladr.Get<EventActions>().UndoMergeAsync(rcc, one, other).DoneAsync();

        Assert.Equal(37.1, (await ladr.EventAsync(one)).Rescue.Plan.Datum!.Point.Latitude);
        Assert.Equal(37.7, (await ladr.EventAsync(other)).Rescue.Plan.Datum!.Point.Latitude);
    }

    [Fact]
    public async Task The_coordinating_centre_hears_of_anothers_mark_and_an_alert_nearby_names_its_case()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();
        await timeline.SubscribeAsync(new() { Address = "ops@air.example" }, Cast.Operator);
        var id = await ladr.OpenAsync(ladr.Report() with { Operator = "BAW", Callsign = "BAW1" });
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();

        await ladr.MarkAsync(id, MarkKind.Radar, by: Cast.Ansp);
        Assert.Contains(
            "ansp: Marked: Radar position at N37°36.0'",
            (await timeline.LastWordAsync()).Text,
            StringComparison.Ordinal
        );

        await ladr.OpenAsync(ladr.Report().At(37.75, -77.5) with { Address = "A00001" });
        Assert.Contains(
            "The open case of BAW1 is 15 NM away, and rcc coordinates it.",
            (await timeline.LastWordAsync()).Text,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("BAW1", (await timeline.LastWordAsync("ops@air.example")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_pasted_alert_message_offers_its_positions_its_time_of_detection_and_its_beacon()
    {
        const string Message = """
            FF EGXXYCYX 05 JAN 26 1012 UTC
            1. DISTRESS COSPAS-SARSAT INITIAL LOCATED ALERT
            2. MSG NO 00189 MCC REF 2DC753D464FFBFF
            3. DETECTED AT 05 JAN 26 0958 UTC BY MEOSAR
            4. POSITIONS
               GNSS - 54 12.3 N 021 40.8 W
               DOA - 54 10.1 N 021 44.0 W ESTIMATED ERROR 003 NMS
            """;

        var read = PastedMark.Read(Message, TestLadr.Start);

        Assert.Equal(
            [("GNSS", "N54°12.3' W021°40.8'", null), ("DOA", "N54°10.1' W021°44.0'", (double?)3)],
            read.Places.Select(place => (place.Label, place.Point.ToDegreesMinutes(), place.AccuracyNm))
        );
        Assert.Equal(TestLadr.Start.AddMinutes(-2), read.Time);
        Assert.Equal("2DC753D464FFBFF", read.Beacon);
    }

    private static async Task<TestSite> StartAsync(StoreKind store = StoreKind.Sqlite)
    {
        var site = await TestSite.StartAsync(
            new() { ["Ladr:Limits:RequestsPerSecond"] = "0" },
            fakeClock: true,
            store: store
        );
        await site.LoadFirsAsync(TestAreas.Washington);
        return site;
    }
}
