using LADR.Core.Access;
using LADR.Core.Setup;

namespace LADR.Core.Exercises;

/// <summary>Keeps the demo's board alive: each story is told again and again, and old ones are cleared away.</summary>
internal sealed class DemoStories(OpenFlights flights, Roster roster, TimeProvider clock)
{
    private static readonly TimeSpan ClearedAfter = TimeSpan.FromMinutes(40);

    private static readonly Story[] Stories =
    [
        // Mid-Atlantic. At the start one has a minute left to transmit, and the next is on its way down. Were it already
        // lost, its last positions would arrive minutes late, which LADR rightly shows as a delay or a wrong clock.
        new(Scenario.DescentThenSilence, "XAA", 53.4, -24.6, 265, EveryMinutes: 14, MinutesAlreadyFlown: [8, 3]),
        // From Shanwick into Shannon, about a minute after the demo starts.
        new(Scenario.Diversion, "XBB", 52.1, -16.6, 95, EveryMinutes: 30, MinutesAlreadyFlown: [8]),
        new(Scenario.FalseActivation, "XAA", 52.7, -8.92, 240, EveryMinutes: 20, MinutesAlreadyFlown: [2]),
        // Eastwards across 180°.
        new(Scenario.Diversion, "XCC", -20.6, 179.2, 85, EveryMinutes: 30, MinutesAlreadyFlown: [11]),
    ];

    public async Task TellAsync(CancellationToken ct)
    {
        var administrator = roster
            .Current.Accredited.Where(o => o.IsAdministrator)
            .Select(o => roster.ViewerOf(o.Id))
            .FirstOrDefault(Viewer.Nobody);
        var now = clock.Now();
        var told = (await flights.ListAsync(administrator, ct)).FindAll(e => e.StartedBy == administrator.Name);
        foreach (var old in told.Where(e => e.StoppedAt is null && now - e.StartedAt > ClearedAfter))
        {
            await flights.EndAsync(administrator, old.Id, ct);
        }

        foreach (var story in Stories)
        {
            var earlier = told.FindAll(e => (e.Scenario, e.Operator) == (story.Scenario, story.Operator));
            foreach (var (run, minutesAgo) in DueStarts(story, earlier, now).Index())
            {
                // Each run in the air lies a little apart from the last, so that their tracks can be told apart.
                var aside = story.Scenario == Scenario.FalseActivation ? 0 : (earlier.Count + run) % 3;
                var flight = new ExerciseFlight
                {
                    Scenario = story.Scenario,
                    Operator = story.Operator,
                    Latitude = story.Latitude + (aside * (story.Scenario == Scenario.Diversion ? -0.6 : 2.3)),
                    Longitude = story.Longitude,
                    HeadingDeg = story.HeadingDeg,
                    StartedAt = now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond)).AddMinutes(-minutesAgo),
                };
                await flights.StartAsync(administrator, flight, ct);
            }
        }
    }

    /// <summary>The runs to start now, each as the minutes that it has already flown.</summary>
    private static int[] DueStarts(Story story, List<ExerciseFlight> earlier, DateTime now)
    {
        if (earlier.Count == 0)
        {
            return story.MinutesAlreadyFlown;
        }

        var minutesSinceLast = (now - earlier.Max(e => e.StartedAt)).TotalMinutes;
        var demoWasStopped = minutesSinceLast > story.EveryMinutes + 1;
        if (demoWasStopped)
        {
            return story.MinutesAlreadyFlown;
        }

        return minutesSinceLast >= story.EveryMinutes ? [0] : [];
    }

    private sealed record Story(
        Scenario Scenario,
        string Operator,
        double Latitude,
        double Longitude,
        double HeadingDeg,
        int EveryMinutes,
        int[] MinutesAlreadyFlown
    );
}
