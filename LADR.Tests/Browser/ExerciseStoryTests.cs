using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Exercises;
using LADR.Tests.Exercises;
using LADR.Tests.Rescue;
using Microsoft.Playwright;
using static LADR.Tests.Exercises.ExerciseScene;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class ExerciseStoryTests
{
    private const string East = "Eastern";
    private const string West = "Western";
    private const string Unit = "Oceanic";
    private const string Airline = "Airline";

    [SkippableFact]
    public async Task A_director_runs_an_ocean_loss_with_two_centres_a_unit_and_an_operator_and_reads_its_debrief()
    {
        var pdfToText = Needs.Program("pdftotext");
        await using var mail = await MailServer.Started();
        await using var site = await StartAsync(mail);
        await using var director = await Tab.SignedInAsync(site.Url, Cast.Admin, "/exercises");
        await using var east = await Tab.SignedInAsync(site.Url, East, "/events");

        await PlanAsync(director);
        await site.UntilSentAsync();
        var exercise = Assert.Single(await site.Get<ExerciseQueries>().ListAsync(site.As(Cast.Admin)));
        var id = (await site.SingleEventAsync(East)).Id;
        await director.FillAsync(("Message", "A tanker has heard a beacon on 121.5."), ("At minute", "6"));
        await director.Page.GetByLabel($"To {East}").CheckAsync();
        await director.Button("Add the message").ClickAsync();
        await director.SeesAsync("At minute 6");
        await Expect(Row(director, West)).ToContainTextAsync("0 s");

        var actions = site.Get<EventActions>();
        await site.FlyOnAsync(minutes: 1);
        await actions.AcknowledgeAsync(site.As(Airline), id).DoneAsync();
        await site.FlyOnAsync(minutes: 1.5);
        await east.GoAsync($"/events/{id}");
        await east.Button("Acknowledge").First.ClickAsync();
        await Expect(Row(director, East)).ToContainTextAsync("2 min 30 s");
        await site.FlyOnAsync(minutes: 1.5);
        await actions.ValidateAsync(site.As(Airline), id, EventValidation.Genuine).DoneAsync();
        await site.FlyOnAsync(minutes: 2);
        await site.Rescue().RecordPhaseAsync(site.As(Unit), id, EmergencyPhase.Distress).DoneAsync();
        await Expect(east.Page.Locator("[data-exercise-message]")).ToContainTextAsync("A tanker has heard");
        await east.ScreenshotAsync("exercise-message");

        await director.Button("Pause").DblClickAsync(new() { Delay = 150 });
        await Expect(east.Page.Locator("[data-exercise-message]")).ToContainTextAsync("The exercise is paused");
        await site.FlyOnAsync(minutes: 2);
        await director.Button("Resume").ClickAsync();
        await Expect(director.Button("Pause")).ToBeEnabledAsync();
        await site.FlyOnAsync(minutes: 1);
        await site.Rescue().TakeAsync(site.As(East), id).DoneAsync();
        await Expect(Row(director, East)).ToContainTextAsync("9 min");
        await LookAsync(director, "exercise-running");

        await site.FlyOnAsync(minutes: 16);
        await site.Rescue().OfferAsync(site.As(East), id, West).DoneAsync();
        await site.FlyOnAsync(minutes: 2);
        await site.Rescue().TakeAsync(site.As(West), id).DoneAsync();
        await site.FlyOnAsync(minutes: 5);
        await Wait.Until(() => mail.To(Desk(West)).Any(letter => letter.Text.Contains("two life rafts at N53°")));
        await site.Rescue().CloseAsync(site.As(West), id, ClosureOutcome.Located, "Rafts found.").DoneAsync();
        await director.Button("Stop…").ClickAsync();
        await director.Button("Stop the exercise").ClickAsync();
        await director.SeesAsync("The exercise is over");

        await east.GoAsync($"/events/{id}/debrief");
        await east.FillAsync("Finding", "The air traffic unit gave a phase, but never acknowledged the alert.");
        await east.Button("Add the finding").DblClickAsync();
        await Expect(east.Page.GetByLabel("Finding", new() { Exact = true })).ToHaveValueAsync("");
        await LookAsync(east, "debrief");
        var download = await east.Page.RunAndWaitForDownloadAsync(() =>
            east.Page.GetByText("Download as CSV").ClickAsync()
        );
        var csv = await File.ReadAllLinesAsync(await download.PathAsync());
        Assert.Single(csv, line => line.Contains($"{Airline},Operator,0,60,240,"));
        Assert.Single(csv, line => line.Contains(",finding,"));

        await director.GoAsync($"/exercises/{exercise.Id}/debrief");
        var paper = await PrintAsync(director, pdfToText);
        Assert.All(
            ["(EXERCISE)", $"No acknowledgement from {Unit}.", "27 min", "never acknowledged", "9. The rescue centre"],
            fact => Assert.Contains(fact, paper)
        );
        Assert.DoesNotMatch("Duty officer|Add the finding", paper);
        Assert.Empty(mail.To(Desk(Cast.Rcc)));
        Assert.Empty(await site.EventsAsync(Cast.Rcc));
        Assert.All([director, east], tab => tab.AssertClean());
    }

    private static async Task<TestSite> StartAsync(MailServer mail)
    {
        var site = await TestSite.StartAsync(Settings(mail), fakeClock: true);

        // The browser drops a cookie that has expired by its own clock.
        site.Clock.SetUtcNow(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()));
        await site.LoadFirsAsync(TestAreas.Fir("EGGX", -30, 45, -15, 61), TestAreas.Fir("CZQX", -53, 45, -30, 61));
        await site.ProvisionAsync(
            Listening(Cast.Member(East)) with
            {
                Rcc = true,
                Regions = new(Firs: ["EGGX"]),
            },
            Listening(Cast.Member(West)) with
            {
                Rcc = true,
                Regions = new(Firs: ["CZQX"]),
            },
            Listening(Cast.Member(Unit)) with
            {
                Ansp = new(["EGGX"]),
            },
            Listening(Cast.Member(Airline)) with
            {
                Operator = new(["XBB"], "US"),
            },
            Listening(Cast.Member(Cast.Rcc)) with
            {
                Rcc = true,
            }
        );
        return site;
    }

    private static async Task PlanAsync(Tab director)
    {
        await director.Page.GetByRole(AriaRole.Link, new() { Name = "Plan an exercise" }).ClickAsync();
        foreach (var name in new[] { East, West, Unit, Airline, Cast.Ansp })
        {
            await director.Page.GetByLabel(name, new() { Exact = true }).CheckAsync();
        }

        await director.SeesAsync($"No flight lies in the scope of {Cast.Ansp}.");
        await director.Page.GetByLabel(Cast.Ansp, new() { Exact = true }).UncheckAsync();
        await director.SeesAsync("The flight starts in EGGX, and ends in CZQX.");
        await director.FillAsync(("Name", "North Atlantic drill"), ("Heading, true", "400"));
        await director.Button("Start now").ClickAsync();
        await director.SeesAsync("Give a number from 0 to 360");
        await director.FillAsync("Heading, true", "270");
        await LookAsync(director, "exercise-plan");
        await director.Button("Start now").DblClickAsync();
        await director.SeesAsync("An exercise directed by");
    }

    private static ILocator Row(Tab tab, string organisation) =>
        tab.Page.Locator("tr", new() { HasText = organisation });

    /// <summary>The main part scrolls by itself, so a picture of the whole page needs a tall window.</summary>
    private static async Task LookAsync(Tab tab, string picture)
    {
        await tab.Page.Mouse.MoveAsync(0, 0);
        await tab.Page.SetViewportSizeAsync(390, 3000);
        await tab.Page.Locator("main").EvaluateAsync("main => main.scrollTo(0, 0)");
        await tab.CheckAsync($"{picture}-phone");
        Assert.False(
            await tab.Page.Locator("main").EvaluateAsync<bool>("main => main.scrollWidth > main.clientWidth + 1")
        );
        await tab.Page.SetViewportSizeAsync(1366, 2000);
        await tab.CheckAsync(picture);
    }

    private static async Task<string> PrintAsync(Tab tab, string pdfToText)
    {
        using var folder = new TempFolder();
        var file = Path.Combine(Environment.GetEnvironmentVariable("LADR_SCREENSHOTS") ?? folder.Path, "debrief.pdf");
        await tab.Page.PdfAsync(new() { Path = file, PreferCSSPageSize = true });
        using var reader = new Daemon(pdfToText, ["-layout", file, "-"]);
        return await reader.Finish();
    }
}
