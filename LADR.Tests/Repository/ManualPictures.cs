using System.Text.RegularExpressions;
using LADR.Console.Cli;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Exercises;
using LADR.Tests.Browser;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;

namespace LADR.Tests.Repository;

/// <summary>Remakes docs/images. It runs only when asked: <c>dotnet test --filter Category=Pictures</c>.</summary>
[Trait("Category", "Pictures")]
public sealed class ManualPictures
{
    private const string Flight = "XAA102";
    private const int FlightsMinuteAtStart = 3;

    private static readonly Clip Summary = new()
    {
        X = 4,
        Y = 96,
        Width = 400,
        Height = 540,
    };

    // The next day, since the browser drops a cookie that has expired by its own clock.
    private readonly DateTime start = DateTime.UtcNow.Date.AddDays(1).AddHours(10).AddMinutes(FlightsMinuteAtStart);

    [SkippableFact]
    public async Task The_first_run()
    {
        await using var site = await TestSite.StartAsync(cast: false);
        await using var tab = await Tab.OpenAsync(site.Url, 1100, 720);
        await tab.GoAsync(Regex.Match($"{site.Output}", @"http\S+set-up\S+").Value);
        await tab.FillAsync(("Organisation", "Administration"), ("Your name", "Admin"), ("Email", "a@ladr.example"));
        await SaveAsync(tab.Page.Locator(".plain-card"), "set-up");
        await tab.ChoosePasswordAsync();
        await tab.Button("Test and save").WaitForAsync();
        await SaveAsync(tab, "checklist");
    }

    [SkippableFact]
    public async Task A_case_and_an_exercise_in_the_demo()
    {
        using var folder = new TempFolder();
        var clock = new TestClock(start);
        var url = $"http://127.0.0.1:{Loopback.FreePort()}";
        var options = DemoCommand.Options(folder.Path, url, TextWriter.Null);
        await using var demo = await LadrServer.StartAsync(
            options with
            {
                Services = services => options.Services!(services.AddSingleton<TimeProvider>(clock)),
            }
        );
        await using var tab = await Tab.OpenAsync(url, 1366, 800);
        await tab.GoAsync("/sign-in");
        await tab.Page.Locator("button[value='duty@rcc.example']").ClickAsync();
        await tab.WaitUntilLiveAsync();
        await tab.Page.Locator("[data-action=no-sound]").ClickAsync();

        await FollowTheCaseAsync(tab, demo, clock);
        await DirectAnExerciseAsync(tab, demo, clock);

        await demo.StopAsync();
    }

    private static async Task<List<EventView>> EventsAsync(WebApplication demo)
    {
        var roster = demo.Services.GetRequiredService<Roster>();
        var centre = roster.Current.Accredited.Single(one => one.Name == DemoWorld.RescueCentre);
        return [.. await demo.Services.GetRequiredService<EventQueries>().LiveAsync(roster.ViewerOf(centre.Id))];
    }

    /// <summary>Moves the clock on, and lets the flights catch up after each minute.</summary>
    private static async Task FlyAsync(WebApplication demo, TestClock clock, int minutes)
    {
        for (var minute = 0; minute < minutes; minute++)
        {
            clock.Advance(TimeSpan.FromMinutes(1));
            var recently = clock.GetUtcNow().UtcDateTime.AddSeconds(-40);
            await Wait.Until(async () => (await EventsAsync(demo)).Any(view => view.LastTime >= recently));
        }
    }

    private static async Task DirectAnExerciseAsync(Tab tab, WebApplication demo, TestClock clock)
    {
        await tab.GoAsync("/exercises/new");
        foreach (var name in new[] { DemoWorld.OtherRescueCentre, DemoWorld.Ansp, DemoWorld.Operator })
        {
            await tab.Page.GetByLabel(name, new() { Exact = true }).CheckAsync();
        }

        await tab.FillAsync("Name", "North Atlantic drill");
        await SaveAsync(tab, "exercise-plan");
        await tab.Button("Start now").ClickAsync();
        await tab.SeesAsync("An exercise directed by");
        await FlyAsync(demo, clock, 2);
        await SaveAsync(tab, "exercise-running");
    }

    private static async Task SaveAsync(Tab tab, string name, Clip? part = null)
    {
        // The demo's other flights raise a banner.
        foreach (var dismiss in await tab.Page.Locator(".new-events").GetByText("Dismiss").AllAsync())
        {
            await dismiss.ClickAsync();
        }

        await tab.Page.Mouse.MoveAsync(0, 0);
        await tab.Page.EvaluateAsync("document.querySelector('main').scrollTo(0, 0)");

        // A map gives no sign that its last layer is drawn.
        await Task.Delay(TimeSpan.FromSeconds(3));
        await tab.Page.ScreenshotAsync(
            new PageScreenshotOptions
            {
                Path = PathOf(name),
                Clip = part,
                Style = "#mud-snackbar-container { display: none }",
            }
        );
    }

    private static async Task SaveAsync(ILocator part, string name) =>
        await part.ScreenshotAsync(new LocatorScreenshotOptions { Path = PathOf(name) });

    private static string PathOf(string name) => Path.Combine(Needs.RepositoryRoot, "docs", "images", $"{name}.png");

    private async Task FollowTheCaseAsync(Tab tab, WebApplication demo, TestClock clock)
    {
        async Task ReachAsync(int minute, string text)
        {
            var now = FlightsMinuteAtStart + (int)(clock.GetUtcNow().UtcDateTime - start).TotalMinutes;
            await FlyAsync(demo, clock, minute - now);
            await tab.SeesAsync(text);
            await tab.Page.ReloadAsync();
            await tab.WaitUntilLiveAsync();
        }

        await tab.SeesAsync(Flight);
        await ReachAsync(4, Flight);
        var flight = (await EventsAsync(demo)).Single(view => view.Label == Flight);
        await tab.GoAsync($"/?event={flight.Id}");
        await SaveAsync(tab, "board");

        await tab.GoAsync($"/events/{flight.Id}");
        await SaveAsync(tab, "alert");
        await tab.Button("Acknowledge").First.ClickAsync();

        await ReachAsync(8, $"{DemoWorld.RescueCentre} coordinates");
        await SaveAsync(tab, "coordination", Summary);

        await ReachAsync(15, "Saved by");
        await SaveAsync(tab, "event");
        await tab.Button("Situation report").ClickAsync();
        await tab.Button("Copy the text").WaitForAsync();
        await SaveAsync(tab.Page.GetByRole(AriaRole.Dialog), "situation-report");
        await tab.Button("Cancel").ClickAsync();

        await ReachAsync(18, "Offered to");
        await ReachAsync(20, $"{DemoWorld.OtherRescueCentre} coordinates");
        await ReachAsync(24, "Closed:");
        await SaveAsync(tab, "closed", Summary);

        await tab.Page.SetViewportSizeAsync(1100, 860);
        await tab.GoAsync($"/events/{flight.Id}/debrief");
        await SaveAsync(tab, "debrief");
    }
}
