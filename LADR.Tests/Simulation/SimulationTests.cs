using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LADR.Core.Notifications.Notices;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;
using Xunit.Abstractions;

namespace LADR.Tests.Simulation;

/// <summary>Whole situations, invented from seeds and judged by the three promises.</summary>
public sealed class SimulationTests(ITestOutputHelper output)
{
    private const int ShownOfAKind = 5;
    private const string Misreading = "The reading depends on the order of arrival";

    /// <summary>These lie beyond the timelines that are always played, and each shows a rule that few others need.</summary>
    private const string RareSeeds = """
        853 1342 1835 2595 3258 4241 4483 4548 5538 5876 7925 10172 10821 11181 12005 13493 19451 27219 27252 30013
        30776 30969 31249 31872 32452 36024 36159 36261 36575 38080 38375 40344 40768 42523 42770 44025 50573 51470
        52097 52854 53183 54412 54837 55972 56345 59670 63754 66653 66741 67303 67432 71966 72512 72935 75525 76507
        76798 78028 78869 86336 87803 88188 88789 89217 90645 91525 91808 91934 92388 97599 104741
        """;

    public static TheoryData<int> RareTimelines => [.. SeedsIn(RareSeeds)];

    [Fact]
    public async Task The_three_promises_hold_whatever_contributors_clocks_and_users_get_wrong()
    {
        var chosen = Environment.GetEnvironmentVariable("LADR_SEEDS") is { } list ? SeedsIn(list) : null;
        var seeds = chosen ?? [.. Enumerable.Range(Setting("LADR_FIRST_TIMELINE", 1), Setting("LADR_TIMELINES", 600))];

        var enough = Setting("LADR_STOP_AT_BROKEN", int.MaxValue);
        var broken = new ConcurrentBag<(int Seed, int Steps, string Promise)>();
        var causes = new ConcurrentDictionary<string, int>();

        await Parallel.ForEachAsync(seeds, async (seed, _) =>
        {
            if (broken.Count >= enough)
            {
                return;
            }

            var ladr = new MemoryLadr();
            var run = new Run(Storyteller.Tell(seed), ladr);
            if ((await run.PlayAsync() ?? Misread(ladr)) is { } promise)
            {
                broken.Add((seed, run.Delivered.Count, promise));
            }

            run.Told.ForEach(told => causes.AddOrUpdate(told.Cause, 1, (_, sum) => sum + 1));
        });

        output.WriteLine(
            $"{seeds.Count} timelines, {broken.Count} broken. {string.Join(", ", causes.OrderBy(cause => cause.Key))}"
        );
        if (!broken.IsEmpty)
        {
            var report = new StringBuilder($"{broken.Count} of {seeds.Count} timelines broke a promise.\n");
            var kinds = broken
                .OrderBy(one => (one.Steps, one.Seed))
                .GroupBy(one => Regex.Replace(one.Promise, @"(?s)\S*[@\d]\S*|:.*", ""));
            foreach (
                var (kind, seed) in kinds.SelectMany(kind =>
                    kind.Take(chosen?.Count ?? ShownOfAKind).Select(one => (kind, one.Seed))
                )
            )
            {
                var ladr = new MemoryLadr();
                var again = new Run(Storyteller.Tell(seed), ladr);
                var promise = await again.PlayAsync(kind.Key == Misreading ? () => Misread(ladr) : null);
                report.AppendLine($"{kind.Count()} like timeline {seed}: {promise}\n{again.Describe()}");
            }

            Assert.Fail(report.ToString());
        }

        // Stories in which some rule never comes up would show nothing of it. None has a restore, which GoingBackTests covers.
        Assert.Equal([nameof(Cause.WentBack)], Enum.GetNames<Cause>().Except(causes.Keys));
    }

    [Theory]
    [MemberData(nameof(RareTimelines))]
    public async Task The_promises_hold_in_rare_timelines(int seed)
    {
        var ladr = new MemoryLadr();

        Assert.Null(await new Run(Storyteller.Tell(seed), ladr).PlayAsync() ?? Misread(ladr));
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_real_store_keeps_the_promises_and_tells_what_the_quick_model_does(StoreKind store)
    {
        var troubled = Enumerable
            .Range(1, 1000)
            .Select(Storyteller.Tell)
            .Where(story => int.PopCount((int)story.Troubles) >= 7);
        foreach (var story in troubled.Take(Setting("LADR_STORED_TIMELINES", 4)))
        {
            await using var ladr = await StoredLadr.StartAsync(store);
            var stored = new Run(story, ladr);
            var quick = new Run(story, new MemoryLadr());

            Assert.Null(await stored.PlayAsync());
            await quick.PlayAsync();

            Assert.Equal(Notifications(quick), Notifications(stored));
        }
    }

    /// <summary>Keeping a reading up to date must give what reading every report again does, whatever their order of arrival.</summary>
    private static string? Misread(MemoryLadr ladr) =>
        ladr.Readings()
            .Where(both => both.Kept != both.Read)
            .Select(both => $"{Misreading}: {Only(both.Kept, both.Read)} against {Only(both.Read, both.Kept)}")
            .FirstOrDefault();

    private static string Only(string these, string notThose) =>
        string.Join(' ', these.Split(' ').Except(notThose.Split(' ')));

    private static List<string> Notifications(Run run) =>
        [
            .. run
                .Told.Select(told =>
                    $"{run.Story.Seed} {told.Moment:000} {told.Address} {told.Cause} {told.Says.Status} {told.Place?.Point}"
                )
                .Order(),
        ];

    private static List<int> SeedsIn(string list) =>
        [.. Regex.Matches(list, @"\d+").Select(seed => int.Parse(seed.Value, CultureInfo.InvariantCulture))];

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;
}
