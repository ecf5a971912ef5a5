using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using LADR.Console.Cli;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Exercises;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Xml;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Exercises;

public sealed class ExerciseTests
{
    private static readonly ExerciseFlight Descent = new()
    {
        Operator = "AAL",
        Latitude = 54,
        Longitude = -25,
        HeadingDeg = 270,
    };

    [Fact]
    public void Every_report_of_every_scenario_is_a_valid_upload_even_over_a_pole()
    {
        foreach (var scenario in Enum.GetValues<Scenario>())
        {
            var exercise = new ExerciseFlight
            {
                Scenario = scenario,
                Operator = "XAA",
                Latitude = 89.9,
                Longitude = 180,
                Number = 7,
                StartedAt = TestLadr.Start,
            };
            Assert.All(SimulatedFlight.Reports(exercise, "001"), report =>
            {
                Assert.Empty(MessageReader.Read(UploadMessage.Write(report, Guid.NewGuid(), report.Time)).Errors);
                Assert.Equal("F00007", BeaconId.Decode(report.Aircraft.Beacons[0]).Address);
            });
        }
    }

    [SkippableTheory]
    [BothStores]
    public async Task An_open_flight_survives_a_restart_falls_silent_and_cancels_when_stopped(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, new() { ["Ladr:Environment"] = "integration" });
        Assert.Equal(ResultKind.Forbidden, (await ladr.Get<OpenFlights>().StartAsync(ladr.As(Cast.Rcc), Descent)).Kind);
        Assert.True((await ladr.Get<OpenFlights>().StartAsync(ladr.As(Cast.Admin), Descent)).IsDone);
        await Wait.Until(async () => await ladr.EventsAsync(Cast.Operator) is [{ PositionCount: 1 }]);

        await ladr.StopAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(1));
        await ladr.RestartAsync();
        await Wait.Until(async () => (await ladr.SingleEventAsync()).LastTime >= TestLadr.Start.AddMinutes(8.5));
        Assert.Equal(EventStatus.Silent, (await ladr.SingleEventAsync()).StatusAt(ladr.Now));

        await ladr.Get<OpenFlights>().EndAsync(ladr.As(Cast.Admin), Descent.Id);
        await Wait.Until(async () => (await ladr.SingleEventAsync()).StatusAt(ladr.Now) == EventStatus.Cancelled);
    }

    [Fact]
    public async Task A_flight_that_an_earlier_release_stored_flies_on_in_sight_of_all_and_can_be_stopped()
    {
        await using var ladr = TestLadr.WithoutData(
            StoreKind.Sqlite,
            TestLadr.Start.AddYears(2),
            ExerciseScene.Settings()
        );
        await ReleasedData.InstallAsync(ladr, "2.sql");
        await using (var old = await ReleasedData.OpenSqliteAsync(Path.Combine(ladr.DataDirectory, "ladr.db")))
        {
            await using var insert = old.CreateCommand();
            insert.CommandText = """
                UPDATE "Ledger" SET "Environment" = 'exercise';
                INSERT INTO "Exercises" VALUES
                ('0E8E2C15-0000-4000-8000-000000000001', 0, 54, -25, 270, 'XAA', 1, $at, 'Administrator', NULL, 0, 0, NULL, NULL)
                """;
            insert.Parameters.AddWithValue("$at", (ladr.Now - DateTime.UnixEpoch).Ticks / 10);
            await insert.ExecuteNonQueryAsync();
        }

        await ladr.RestartAsync();
        await ladr.ProvisionAsync(
            Cast.Member("chief") with
            {
                Administrator = true,
            },
            Cast.Member("centre") with
            {
                Rcc = true,
            }
        );

        var flight = Assert.Single(await ladr.Get<OpenFlights>().ListAsync(ladr.As("chief")));
        await Wait.Until(async () => (await ladr.EventsAsync("centre")).Any(view => view.Label == "XAA101"));
        Assert.Equal(ResultKind.NotFound, (await ladr.Get<OpenFlights>().EndAsync(ladr.As("centre"), flight.Id)).Kind);
        Assert.True((await ladr.Get<OpenFlights>().EndAsync(ladr.As("chief"), flight.Id)).IsDone);
        await Wait.Until(async () =>
            (await ladr.EventsAsync("centre")).Single(view => view.Label == "XAA101").IsCancelled
        );
    }

    [Fact]
    public async Task Production_runs_no_exercise()
    {
        await using var ladr = await TestLadr.StartAsync();

        Assert.Contains("production", (await ladr.Get<OpenFlights>().StartAsync(ladr.As(Cast.Admin), Descent)).Message);
        Assert.Contains(
            "production",
            (await ladr.Get<ExercisePlanner>().StartAsync(ladr.As(Cast.Admin), ladr.Plan())).Message
        );
    }

    [Fact]
    public async Task The_demo_tells_its_four_stories_and_keeps_them_coming()
    {
        using var folder = new TempFolder();
        using var output = new StringWriter();
        var clock = new FakeTimeProvider(TestLadr.Start);
        var options = DemoCommand.Options(folder.Path, $"http://127.0.0.1:{Loopback.FreePort()}", output);
        await using var demo = await LadrServer.StartAsync(
            options with
            {
                Services = s => options.Services!(s.AddSingleton<TimeProvider>(clock)),
            }
        );
        using var client = new HttpClient { BaseAddress = new Uri(options.Urls!) };
        client.DefaultRequestHeaders.Add("Authorization", Regex.Match(output.ToString(), "Bearer [^\"]+").Value);

        await UntilBoardAsync(
            "XAA101 active EGGX",
            "XAA102 active EGGX",
            "XBB103 active EGGX",
            "XAA104 active EISN",
            "XCC105 active NFFF"
        );
        Assert.InRange(
            (await EventsAsync()).Min(e => e.GetProperty("lastKnown").GetProperty("longitude").GetDouble()),
            -180,
            -179
        );
        clock.AdjustTime(TestLadr.Start.AddMinutes(11));
        await demo.Services.GetRequiredService<DemoStories>().TellAsync(CancellationToken.None);
        await UntilBoardAsync(
            "XAA101 silent EGGX",
            "XAA102 silent EGGX",
            "XBB103 active EISN",
            "XAA104 cancelled EISN",
            "XAA106 active EGGX"
        );
        await AssertAnExerciseIsConfinedAsync(demo.Services);
        Assert.Contains(await EventsAsync(), e => Line(e) == "XAA106 active EGGX");
        Assert.DoesNotContain(await EventsAsync(), e => Line(e).StartsWith("AAL", StringComparison.Ordinal));
        await AssertMailStaysInTheDemoAsync(demo.Services);
        await demo.StopAsync();
        Assert.Contains("Mail: It goes to the demo's inbox.", await CheckAsync());
        DemoFolder.Record(new LadrSettings { DataDirectory = folder.Path });
        Assert.Contains("Mail: No mail server is set", await CheckAsync());

        async Task<string> CheckAsync() => (await LadrProcess.RunAsync("check", "--data", folder.Path)).Output;

        async Task<List<JsonElement>> EventsAsync() =>
            [.. (await client.GetFromJsonAsync<JsonElement>("/api/v1/events")).GetProperty("items").EnumerateArray()];

        Task UntilBoardAsync(params string[] expected) =>
            Wait.Until(async () =>
                (await EventsAsync()).FindAll(IsFlown) is var events
                && events.TrueForAll(e => !e.GetProperty("lastKnown").GetProperty("flags").EnumerateArray().Any())
                && !expected.Except(events.Select(Line)).Any()
            );

        // The demo also sends one damaged message, with no callsign.
        static bool IsFlown(JsonElement e) => e.GetProperty("aircraft").GetProperty("callsign").GetString() is not null;

        static string Line(JsonElement e) =>
            $"{e.GetProperty("aircraft").GetProperty("callsign")} "
            + $"{e.GetProperty("status")} {e.GetProperty("lastKnown").GetProperty("firs")[0]}";
    }

    [Fact]
    public async Task The_demo_refuses_the_folder_of_a_real_installation()
    {
        await using var ladr = await TestLadr.StartAsync(settings: new() { ["Ladr:Environment"] = "exercise" });
        await ladr.StopAsync();

        var (exitCode, _, error) = await LadrProcess.RunAsync(
            "demo",
            "--data",
            ladr.DataDirectory,
            "--urls",
            "http://127.0.0.1:0"
        );

        Assert.Equal(1, exitCode);
        Assert.Contains("not a demo", error);
    }

    private static async Task AssertAnExerciseIsConfinedAsync(IServiceProvider demo)
    {
        var roster = demo.GetRequiredService<Roster>();
        var centre = roster
            .Current.Users.Keys.Select(roster.ViewerOf)
            .First(user => user.OrganisationName == DemoWorld.OtherRescueCentre);
        var plan = new ExercisePlan(Guid.NewGuid(), "Own staff")
        {
            Flights = [ExerciseScene.Flight() with { Origin = new(54, -25) }],
        };

        Assert.True((await demo.GetRequiredService<ExercisePlanner>().StartAsync(centre, plan)).IsDone);

        await Wait.Until(async () =>
            await demo.GetRequiredService<ExerciseQueries>().EventsAsync(centre, plan.Id) is [_]
        );
    }

    private static async Task AssertMailStaysInTheDemoAsync(IServiceProvider demo)
    {
        await using var server = await MailServer.Started();
        var roster = demo.GetRequiredService<Roster>();
        var admin = roster.Current.Users.Values.Select(user => roster.ViewerOf(user.Id)).First(roster.MayAdminister);
        var entered = new MailSettings
        {
            Host = "127.0.0.1",
            Port = server.Port,
            Security = "none",
            From = "a@ladr.example",
        };

        var result = await demo.GetRequiredService<MailSetUp>().SaveAsync(admin, entered);

        Assert.Contains("own inbox", result.Message);
        Assert.Empty(server.Received);
        await Wait.Until(async () =>
            await demo.GetRequiredService<Store>()
                .ReadAsync(db => db.Set<Delivery>().AnyAsync(d => d.State == DeliveryState.Delivered))
        );
    }
}
