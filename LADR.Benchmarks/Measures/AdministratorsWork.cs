using System.Text.Json;
using LADR.Core.Access;
using LADR.Core.Operations.Retention;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Measures;

/// <summary>The longest that an upload waits while the administrator does the largest jobs, on each store.</summary>
internal sealed class AdministratorsWork(Run run, Site site, Sender sender, string store)
{
    private const int LongEvent = 50_000;

    private readonly Aircraft aircraft = new(0);

    public static async Task MeasureAsync(Run run)
    {
        await MeasureAsync(run, "SQLite", postgres: null);
        using var server = PostgresServer.Start();
        await MeasureAsync(run, "PostgreSQL", server.ConnectionString(server.CreateDatabase()));
    }

    private static async Task MeasureAsync(Run run, string store, string? postgres)
    {
        await using var site = await Site.CreateAsync(run.Program, postgres);
        await new History(site).AddOldEventAsync(run.Choose(LongEvent, LongEvent / 5));
        await site.Server.StartAsync();
        using var sender = site.Contributor();
        await new AdministratorsWork(run, site, sender, store).MeasureAsync();
        await site.RequireStoredAsync(sender.Accepted + run.Choose(LongEvent, LongEvent / 5));
    }

    private static string Organisations(int count) =>
        JsonSerializer.Serialize(
            new
            {
                organisations = Enumerable
                    .Range(0, count)
                    .Select(i => new
                    {
                        name = $"Airline {i}",
                        @operator = new
                        {
                            designators = new[] { $"Q{(char)('A' + (i / 26 % 26))}{(char)('A' + (i % 26))}" },
                        },
                        apiKeys = new[] { $"key {i}" },
                        users = new[] { new { email = $"officer{i}@airline.example", superUser = true } },
                        subscriptions = new[] { new { channel = "email", to = $"desk{i}@airline.example" } },
                    }),
            }
        );

    private static string Airports(int count) =>
        "ident,type,name,latitude_deg,longitude_deg\n"
        + string.Concat(
            Enumerable
                .Range(0, count)
                .Select(i =>
                    FormattableString.Invariant(
                        $"X{i},small_airport,Field {i},{(i * 0.37 % 140) - 70:0.000},{(i * 1.13 % 358) - 179:0.000}\n"
                    )
                )
        );

    private async Task MeasureAsync()
    {
        using var folder = new TempFolder();
        var count = run.Choose(10_000, 3000);
        await File.WriteAllTextAsync(folder.File("organisations.json"), Organisations(count));
        await File.WriteAllTextAsync(folder.File("airports.csv"), Airports(80_000));
        await sender.FloodAsync([aircraft], TimeSpan.FromSeconds(1));
        var administrator = site
            .Services.GetRequiredService<Roster>()
            .Current.Users.Values.Single(user => user.Email == Cast.Email(Cast.Admin))
            .Id;

        await WatchAsync("backup", () => CommandAsync("backup", folder.File("copy")));
        await WatchAsync("archiving a long event", () =>
            site.Services.GetRequiredService<Archiver>().RunAsync(default)
        );
        await WatchAsync("reopening it", async () =>
        {
            var archive = await site.Store.ReadAsync(db =>
                db.Set<Archive>().SingleAsync(one => one.Kind == ArchiveKind.Events)
            );
            var result = await site
                .Services.GetRequiredService<Archives>()
                .ReopenAsync(site.Services.GetRequiredService<Roster>().ViewerOf(administrator), archive.Name);
            Run.Require(result.IsDone, result.Message);
        });
        await WatchAsync("importing the world's FIRs", () =>
            CommandAsync("import", "firs", Needs.Shared("areas/world-firs.topo.json"))
        );
        await WatchAsync("importing 80,000 airports", () =>
            CommandAsync("import", "airports", folder.File("airports.csv"))
        );
        await WatchAsync($"provisioning {count:N0} organisations", () =>
            CommandAsync("provision", folder.File("organisations.json"))
        );
    }

    private async Task CommandAsync(params string[] arguments)
    {
        using var command = new Daemon("dotnet", [run.Program.Assembly, .. arguments, "--data", site.DataDirectory]);
        await command.Finish();
    }

    private async Task WatchAsync(string job, Func<Task> work)
    {
        var started = Stopwatch.StartNew();
        var working = Task.Run(async () =>
        {
            await work();
            started.Stop();

            // The server takes up a change a moment after it is made.
            await Task.Delay(TimeSpan.FromSeconds(2));
        });
        var longest = TimeSpan.Zero;
        while (!working.IsCompleted)
        {
            var sent = Stopwatch.StartNew();
            await sender.SendAsync(aircraft.NextMessage());
            longest = sent.Elapsed > longest ? sent.Elapsed : longest;
            await Task.Delay(20);
        }

        await working;
        run.Report(
            $"Longest wait of an upload during {job}, on {store}",
            $"{longest.TotalMilliseconds:0} ms, in {started.Elapsed.TotalSeconds:0.0} s"
        );
    }
}
