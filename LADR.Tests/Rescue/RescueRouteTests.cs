using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;
using LADR.Tests.Events;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Rescue;

public sealed class RescueRouteTests
{
    [Fact]
    public async Task The_routes_take_an_event_from_alert_to_closure_and_a_contributor_sees_none_of_it()
    {
        await using var site = await StartAsync();
        var path = $"/api/v1/events/{await site.OpenAsync()}";

        await site.CallAsync(Cast.Ansp, "PUT", $"{path}/phase", """{"phase": "distress"}""");
        await site.CallAsync(Cast.Operator, "PUT", $"{path}/flight", """{"personsOnBoard": 187}""");
        await site.CallAsync(Cast.Rcc, "POST", $"{path}/coordination");
        await site.CallAsync(West, "POST", $"{path}/coordination", status: 409);
        await site.CallAsync(Cast.Rcc, "POST", $"{path}/handovers", """{"to": null}""", 422);
        var offered = await site.CallAsync(Cast.Rcc, "POST", $"{path}/handovers", """{"to": "west"}""");
        await site.CallAsync(West, "POST", $"{path}/coordination");
        await site.CallAsync(West, "PUT", $"{path}/closure", """{"outcome": "false-alert", "reason": " "}""", 422);
        var closed = await site.CallAsync(
            West,
            "PUT",
            $"{path}/closure",
            """{"outcome": "located", "reason": "Found"}"""
        );
        var contributors = await site.GetJsonAsync(path, Cast.Mcc);
        var reopened = await site.CallAsync(West, "DELETE", $"{path}/closure");

        Assert.Equal("rcc west", Values(offered, "coordinator", "handover.to"));
        Assert.Equal(
            "distress west 187 located Found west",
            Values(
                closed,
                "phase",
                "coordinator",
                "flight.personsOnBoard",
                "closure.outcome",
                "closure.reason",
                "closure.by"
            )
        );
        Assert.Equal("", Values(reopened, "closure"));
        Assert.Equal("", Values(contributors, "phase", "coordinator", "flight", "closure").Trim());
        await site.CallAsync(Cast.Mcc, "GET", $"{path}?format=sitrep", status: 404);
        await site.CallAsync(Cast.Mcc, "GET", $"{path}?format=dossier", status: 404);
    }

    [Fact]
    public async Task A_wrong_or_missing_choice_is_refused_with_what_was_expected_and_changes_nothing()
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync();
        (string Route, string Body, string Expected)[] cases =
        [
            ("phase", """{"phase": "DETRESFA"}""", "uncertainty, alert, distress"),
            ("phase", """{"phase": "uncertainty, alert"}""", "uncertainty, alert, distress"),
            ("phase", "{}", "'phase'"),
            ("phase", "", "needs a JSON body"),
            ("closure", """{"outcome": "located, exercise", "reason": "Over"}""", "landed, located, false-alert"),
            ("closure", """{"reason": "Over"}""", "'outcome'"),
        ];

        foreach (var (route, body, expected) in cases)
        {
            var problem = await site.CallAsync(Cast.Rcc, "PUT", $"/api/v1/events/{id}/{route}", body, 400);
            Assert.Contains(expected, Values(problem, "detail"));
        }

        Assert.Equal("", Values(await site.GetJsonAsync($"/api/v1/events/{id}", Cast.Rcc), "phase", "closure").Trim());
    }

    [Fact]
    public async Task A_second_plan_replaces_the_first_and_a_departure_on_another_day_is_warned_of()
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync(site.Report() with { Callsign = "XAA9" });
        async Task<string> PutAsync(object body) =>
            (
                await site.CallAsync(Cast.Rcc, "PUT", $"/api/v1/events/{id}/flight", JsonSerializer.Serialize(body))
            ).ToString();

        Assert.DoesNotContain("Check the date", await PutAsync(new { message = PastedPlanTests.Plan }));
        Assert.Contains(
            "removes: Persons on board 212",
            await PutAsync(new { message = $"(FPL-{PastedPlanTests.Fields})" })
        );
        Assert.Null((await site.EventAsync(id)).Rescue.Flight.PersonsOnBoard());
        Assert.Contains("is after this event began", await PutAsync(new { departedAt = site.Now.AddDays(9) }));
        Assert.Contains("more than a day before", await PutAsync(new { departedAt = site.Now.AddDays(-9) }));
    }

    [Fact]
    public async Task A_pasted_alert_gives_its_details_and_offers_its_phase_and_fields_left_out_stay()
    {
        await using var site = await StartAsync();
        var path =
            $"/api/v1/events/{await site.OpenAsync(site.Report() with { Callsign = "AAL9", GroundSpeedKt = 480 })}";
        var message = JsonSerializer.Serialize(new { message = AtsMessageTests.Alr });

        var preview = await site.CallAsync(Cast.Ansp, "PUT", $"{path}/flight?preview=true", message);
        var pasted = await site.CallAsync(Cast.Ansp, "PUT", $"{path}/flight", message);
        var typed = await site.CallAsync(
            Cast.Operator,
            "PUT",
            $"{path}/flight",
            """{"personsOnBoard": 188, "route": null, "souls": 1}"""
        );

        Assert.Equal(" 187", Values(preview, "flight", "reading.fields.personsOnBoard"));
        Assert.Equal(
            " alert 465 2026-01-05T08:15:00Z",
            Values(pasted, "phase", "reading.offeredPhase", "flight.enduranceMinutes", "flight.departedAt")
        );
        Assert.Contains("callsign AAL123", Values(pasted, "reading.warnings"));
        Assert.Equal(
            "188 operator EGLL ansp ",
            Values(
                typed,
                "flight.personsOnBoard",
                "flight.sources.personsOnBoard.by",
                "flight.destination",
                "flight.sources.destination.by",
                "flight.route"
            )
        );
        Assert.Contains("souls", Values(typed, "reading.warnings"));
        Assert.DoesNotContain("PILOTNAME", $"{pasted}{await site.GetJsonAsync($"{path}/log")}");
        site.Clock.Advance(TimeSpan.FromHours(9));
        Assert.Contains("fuel ran out at 16:00Z", $"{await site.GetJsonAsync($"{path}/search-area")}");
    }

    [Fact]
    public async Task Flight_details_that_cannot_be_read_are_refused_by_name_and_change_nothing()
    {
        await using var site = await StartAsync();
        var id = await site.OpenAsync();
        (string Body, int Status, string Named)[] cases =
        [
            ("""{"colour": "RED", "personsOnBoard": -1}""", 422, "personsOnBoard"),
            ("""{"personsOnBoard": 1.5}""", 422, "personsOnBoard"),
            ("""{"personsOnBoard": 1e99}""", 422, "personsOnBoard"),
            ("""{"enduranceMinutes": "0745"}""", 422, "enduranceMinutes"),
            ("""{"departedAt": "2026-01-05T08:15:00"}""", 422, "zone"),
            ("""{"departedAt": "0001-01-01T00:00:00Z"}""", 422, "Departure time"),
            ("""{"colour": "\ud800"}""", 422, "colour"),
            ("""{"souls": 3}""", 422, "souls"),
            ("""{"message": "Call me"}""", 422, "no ATS message"),
            ("""{"message": 7}""", 422, "message"),
            ($$"""{"message": "(FPL-{{new string('A', 16 * 1024)}})"}""", 413, "16 KiB"),
            ("[]", 400, "JSON"),
        ];

        foreach (var (body, status, named) in cases)
        {
            var problem = await site.CallAsync(Cast.Rcc, "PUT", $"/api/v1/events/{id}/flight", body, status);
            Assert.Contains(named, Values(problem, "detail"));
        }

        Assert.Empty((await site.EventAsync(id)).Rescue.Flight);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_situation_report_fits_one_AFTN_message_and_keeps_what_matters_most(bool isOverfull)
    {
        await using var site = await StartAsync();
        await site.SendAsync(site.Report().After(-60).At(37.5, -77.64) with { AltitudeFt = 9000 });
        var id = await site.OpenAsync(site.Report() with { Callsign = "AAL123", AltitudeFt = 4000 });
        var details = AtsMessage.Read(AtsMessageTests.Alr, site.Now).Details.ToDictionary();
        foreach (
            var field in Enum.GetValues<FlightField>().Where(field => isOverfull && field > FlightField.DepartedAt)
        )
        {
            details[field] = string.Concat(Enumerable.Repeat("NNNN é😀 ", 50));
        }

        await site.Rescue().GiveFlightDetailsAsync(site.As(West), id, details).DoneAsync();
        await site.Rescue().TakeAsync(site.As(West), id).DoneAsync();
        await site.Rescue().RecordPhaseAsync(site.As(West), id, EmergencyPhase.Distress).DoneAsync();
        site.Clock.Advance(TimeSpan.FromMinutes(7));

        var text = await site.Client(Cast.Ansp).GetStringAsync($"/api/v1/events/{id}?format=sitrep");

        Assert.InRange(text.Length, 500, 1800);
        Assert.All(text.Split("\r\n"), line => Assert.Matches("^[A-Z0-9 ?:().,'=/+-]{0,69}$", line));
        Assert.DoesNotContain("NNNN", text);
        Assert.All(
            [
                "AAL123",
                "N37 30.0 W077 30.0",
                "7 MIN AGO",
                "DETRESFA",
                "PERSONS AT RISK: 187",
                WestPhone,
                "CORNERS",
                $"{id}".ToUpperInvariant(),
            ],
            fact => Assert.Contains(fact, text)
        );
        Assert.Equal(isOverfull, text.Contains("MORE IN LADR"));
    }

    [SkippableTheory]
    [BothStores]
    public async Task The_dossier_holds_every_message_as_sent_with_its_checksum_and_names_no_person(StoreKind store)
    {
        await using var site = await StartAsync(store);
        await site.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "ops@rcc.example")],
            }
        );
        var report = site.Report();
        var id = await site.OpenAsync(report);
        Report[] others = [report with { MessageId = $"{Guid.NewGuid()}" }, report.After(5) with { HeadingDeg = 999 }];
        foreach (var other in others)
        {
            await site.SendAsync(other);
        }

        await site.SendAsync(report with { Address = "A00001" });
        await site.Get<EventActions>().AddNoteAsync(site.As(Cast.Rcc), id, "Ships sent").DoneAsync();

        using var zip = new ZipArchive(
            await site.Client(Cast.State).GetStreamAsync($"/api/v1/events/{id}?format=dossier")
        );

        var files = zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new StreamReader(entry.Open()).ReadToEnd()
        );
        var sums = files
            .Where(file => file.Key != "manifest.sha256")
            .Select(file =>
                $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(file.Value)))}  {file.Key}\n"
            );
        Assert.Equal(string.Concat(sums), files["manifest.sha256"]);
        Assert.Equal(
            others.Prepend(report).Select(sent => Encoding.UTF8.GetString(sent.ToBytes())),
            files.Where(file => file.Key.StartsWith("messages/", StringComparison.Ordinal)).Select(file => file.Value)
        );
        Assert.Contains("Ships sent", files["log.json"]);
        Assert.Contains("\"organisation\": \"rcc\"", files["who-was-told.json"]);
        Assert.All(["Duty officer", "@", ".example"], personal =>
            Assert.DoesNotContain(personal, string.Concat(files.Values))
        );
    }

    [Fact]
    public async Task The_routes_report_what_was_said_of_a_case_and_end_it_only_on_a_confirmed_closure()
    {
        await using var site = await StartAsync();
        var path = $"/api/v1/events/{(await site.CruiseAsync()).Id}";
        const string falseAlert = """{"outcome": "false-alert", "reason": "Quiet"}""";
        await site.CallAsync(Cast.Rcc, "POST", $"{path}/coordination");

        var checking = await site.CallAsync(Cast.Operator, "POST", $"{path}/answers", """{"answer": "checking"}""");
        var calledFalse = await site.CallAsync(
            Cast.Operator,
            "PUT",
            $"{path}/validation",
            """{"validation": "false-activation"}"""
        );
        await site.CallAsync(Cast.Operator, "POST", $"{path}/answers", """{"answer": "genuine"}""");
        await site.CallAsync(Cast.Rcc, "PUT", $"{path}/closure", falseAlert, 409);
        var closed = await site.CallAsync(
            Cast.Rcc,
            "PUT",
            $"{path}/closure",
            falseAlert.Replace("}", """, "confirm": true}""")
        );

        Assert.Equal("checking", checking.GetProperty("operatorAnswers")[0].GetProperty("answer").GetString());
        Assert.Equal("false-activation False", Values(calledFalse, "validation", "stoodDown"));
        Assert.Equal("True", Values(closed, "stoodDown"));
        Assert.InRange(closed.GetProperty("motion").GetProperty("speedKt").GetDouble(), 430, 470);
    }

    private static async Task<TestSite> StartAsync(StoreKind store = StoreKind.Sqlite)
    {
        var site = await TestSite.StartAsync(
            new() { ["Ladr:Limits:RequestsPerSecond"] = "0" },
            fakeClock: true,
            store: store
        );
        await site.LoadFirsAsync(TestAreas.Washington);
        await site.ProvisionAsync(WestCentre);
        return site;
    }

    /// <summary>The values at these dotted paths, with spaces between. Null is empty.</summary>
    private static string Values(JsonElement json, params string[] paths) =>
        string.Join(
            ' ',
            paths.Select(path => path.Split('.').Aggregate(json, (inner, name) => inner.GetProperty(name)))
        );
}
