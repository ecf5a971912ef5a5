using System.Text.Json;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;

namespace LADR.Tests.Rescue;

public sealed class SearchPlanTests
{
    private const string Drift =
        """ "object": "slide-raft", "windFromDeg": 270, "windKt": 20, "currentToDeg": 90, "currentKt": 1 """;

    [SkippableTheory]
    [BothStores]
    public async Task Every_route_paper_and_file_gives_the_saved_plan_also_after_the_search_is_suspended(
        StoreKind store
    )
    {
        await using var site = await StartAsync(store);
        var id = await site.OpenAsync(site.Report().After(-600) with { AltitudeFt = 9000, GroundSpeedKt = 300 });
        var path = $"/api/v1/events/{id}";
        var mark = await site.MarkAsync(id);
        await site.Rescue().TakeAsync(site.As(Cast.Rcc), id).DoneAsync();
        var plan = $$"""{"datumMarkId": "{{mark.Id}}", "speedKt": 200, "at": "2026-01-06T10:00:00Z", {{Drift}}}""";

        await site.CallAsync(RescueScene.West, "PUT", $"{path}/search-plan", plan, 403);
        var saved = await site.CallAsync(Cast.Rcc, "PUT", $"{path}/search-plan", plan);
        await site.CallAsync(Cast.Rcc, "PUT", $"{path}/search-plan", saved.GetRawText());
        await site.CallAsync(Cast.Rcc, "PUT", $"{path}/search-plan", """{"version": 0}""", 409);
        await site.CallAsync(Cast.Rcc, "DELETE", $"{path}/marks/{mark.Id}", status: 409);
        await site.CallAsync(Cast.Mcc, "GET", $"{path}/search-plan", status: 404);
        await site.Rescue().CloseAsync(site.As(Cast.Rcc), id, ClosureOutcome.Suspended, "Weather").DoneAsync();
        site.Clock.Advance(TimeSpan.FromHours(1));

        var areas = Areas(await site.GetJsonAsync($"{path}/search-area", Cast.Operator));
        var inFile = Areas(await site.GetJsonAsync($"{path}?format=geojson"));
        var report = await site.Client(Cast.Rcc).GetStringAsync($"{path}?format=sitrep");
        Assert.Equal(["drift", "datum", "likely", "glide", "endurance"], areas.Keys);
        Assert.All(areas, area =>
            Assert.Equal($"{area.Value.GetProperty("geometry")}", $"{inFile[area.Key].GetProperty("geometry")}")
        );
        Assert.Contains(
            "Set by rcc: speed 200 kt",
            $"{areas["likely"].GetProperty("properties").GetProperty("assumptions")}",
            StringComparison.Ordinal
        );
        var centre = CentreOf(areas["drift"]);
        Assert.InRange(mark.Point.DistanceNmTo(centre), 35, 39);
        Assert.InRange(mark.Point.BearingTo(centre), 87, 93);
        Assert.Contains(Core.Papers.PaperWords.Place(centre), report.Replace("\r\n", " "), StringComparison.Ordinal);
        Assert.Contains("SET BY RCC: DATUM (BEACON), SPEED 200 KT", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Query_values_change_one_answer_and_a_corrected_datum_moves_the_plan()
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync();
        var path = $"/api/v1/events/{id}";
        var mark = await site.MarkAsync(id);
        await site.SaveDriftAsync(id, mark);

        var tried = Areas(
            await site.GetJsonAsync(
                $"{path}/search-area?object=person&windKt=0&currentToDeg=180&currentKt=2&at=2026-01-05T20:00Z"
            )
        )["drift"];
        await site.CallAsync(
            Cast.Rcc,
            "PUT",
            $"{path}/marks/{mark.Id}",
            """{"kind": "beacon", "latitude": 38, "longitude": -77}"""
        );

        Assert.InRange(mark.Point.DistanceNmTo(CentreOf(tried)), 19, 21);
        Assert.Contains(
            "Tried, and not saved",
            $"{tried.GetProperty("properties").GetProperty("assumptions")}",
            StringComparison.Ordinal
        );
        Assert.Equal("slide-raft", (await site.GetJsonAsync($"{path}/search-plan")).GetProperty("object").GetString());
        Assert.Equal(new GeoPoint(38, -77), CentreOf(Areas(await site.GetJsonAsync($"{path}/search-area"))["datum"]));
    }

    [Theory]
    [InlineData("object=person", "needs a wind or a current")]
    [InlineData("windFromDeg=10&windKt=10", "needs its object")]
    [InlineData("object=person&windKt=10", "both windFromDeg and windKt")]
    [InlineData("object=boat&windKt=0", "slide-raft")]
    [InlineData("object=person&windFromDeg=361&windKt=10", "wind's direction")]
    [InlineData("object=person&windFromDeg=1&windKt=NaN", "wind's speed")]
    [InlineData("object=person&windKt=0&at=2026-01-04T00:00Z", "begins at")]
    [InlineData("object=person&windKt=0&at=2027-01-04T00:00Z", "at most 30 days")]
    public async Task A_drift_that_would_have_to_be_guessed_is_refused(string query, string cause)
    {
        await using var site = await StartAsync();

        var refusal = await site.CallAsync(
            Cast.Rcc,
            "GET",
            $"/api/v1/events/{await site.OpenAsync()}/search-area?{query}",
            status: 400
        );

        Assert.Contains(cause, $"{refusal.GetProperty("detail")}", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(5, true)]
    [InlineData(180, false)]
    public async Task A_rafts_beacon_that_is_merged_in_gets_an_area_of_its_own_and_the_impact_area_stays(
        int minutesLater,
        bool wreckStillSends
    )
    {
        await using var site = await StartAsync();
        var id = Guid.Empty;
        for (var minute = -4; minute <= 0; minute++)
        {
            id = await site.OpenAsync(
                site.Report().After(60 * minute).At(37.5, -77.5 + (0.1 * minute)) with
                {
                    AltitudeFt = 3000 - (3000 * minute),
                }
            );
        }

        var path = $"/api/v1/events/{id}/search-area";
        var before = Areas(await site.GetJsonAsync(path))["likely"];
        site.Clock.Advance(TimeSpan.FromMinutes(minutesLater));
        var raft = site.Report().At(37.75, -77.5) with { Address = null, Beacons = ["2DC753D464FFBFF"] };
        await site.OpenAsync(raft.After(-60));
        await site.Get<EventActions>()
            .MergeAsync(site.As(Cast.Rcc), id, await site.OpenAsync(raft), "Its raft")
            .DoneAsync();

        if (wreckStillSends)
        {
            await site.OpenAsync(site.Report().After(1) with { AltitudeFt = 0 });
        }

        var after = Areas(await site.GetJsonAsync(path));

        Assert.InRange(CentreOf(after["likely"]).DistanceNmTo(CentreOf(before)), 0, wreckStillSends ? 5 : 0);
        Assert.InRange(CentreOf(after["later-beacon"]).DistanceNmTo(new GeoPoint(37.75, -77.5)), 0, 0.5);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(5, 30_000.0)]
    public async Task A_second_device_that_is_still_in_flight_is_not_taken_for_a_raft(
        int minutesLater,
        double? altitudeFt
    )
    {
        await using var site = await StartAsync();
        await site.OpenAsync(site.Report().After(-60).At(37.5, -77.65));
        var id = await site.OpenAsync();
        site.Clock.Advance(TimeSpan.FromMinutes(minutesLater));
        var further = new GeoPoint(37.5, -77.5 + (0.15 * minutesLater));
        await site.OpenAsync(
            site.Report().At(further.Latitude, further.Longitude) with
            {
                Beacons = ["2DC753D464FFBFF"],
                AltitudeFt = altitudeFt,
            }
        );

        var areas = Areas(await site.GetJsonAsync($"/api/v1/events/{id}/search-area"));

        Assert.DoesNotContain("later-beacon", areas.Keys);
        Assert.True(CentreOf(areas["likely"]).Longitude >= further.Longitude);
    }

    [Fact]
    public async Task An_aircraft_last_seen_by_radar_is_looked_for_as_far_as_it_could_fly_from_there()
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync(
            site.Report().After(-600).At(36, -79) with
            {
                AltitudeFt = 20_000,
                GroundSpeedKt = 360,
            }
        );
        var mark = await site.MarkAsync(id, MarkKind.Radar);
        await site.Get<PlanActions>().SaveAsync(site.As(Cast.Rcc), id, SearchPlan.None, mark.Id).DoneAsync();

        var areas = Areas(await site.GetJsonAsync($"/api/v1/events/{id}/search-area"));

        Assert.InRange(areas["datum"].GetProperty("properties").GetProperty("radiusNm").GetDouble(), 8, 20);
        Assert.Equal(mark.Point, CentreOf(areas["glide"]));
        Assert.Equal(new GeoPoint(36, -79), CentreOf(areas["likely"]));
    }

    private static Dictionary<string, JsonElement> Areas(JsonElement collection) =>
        collection
            .GetProperty("features")
            .EnumerateArray()
            .Where(feature => $"{feature.GetProperty("id")}".StartsWith("search-area", StringComparison.Ordinal))
            .ToDictionary(feature => feature.GetProperty("properties").GetProperty("kind").GetString()!);

    private static GeoPoint CentreOf(JsonElement feature)
    {
        var centre = feature.GetProperty("properties").GetProperty("centre");
        return new GeoPoint(centre[1].GetDouble(), centre[0].GetDouble());
    }

    private static async Task<TestSite> StartAsync(StoreKind store = StoreKind.Sqlite)
    {
        var site = await TestSite.StartAsync(
            new() { ["Ladr:Limits:RequestsPerSecond"] = "0" },
            fakeClock: true,
            store: store
        );
        await site.ProvisionAsync(RescueScene.WestCentre);
        return site;
    }
}
