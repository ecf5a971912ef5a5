using System.Net.Http.Json;
using System.Reflection;
using System.Text;
using System.Text.Json;
using LADR.Console.Components;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Exports;
using LADR.Tests.Browser;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Measures;

/// <summary>Every page, reading route, export and command, and the usual acts, at a usual size and at ten times that.</summary>
internal sealed class Everything(Run run, BusySite busy)
{
    private static readonly string[] Lists =
    [
        "/api/v1/events",
        "/api/v1/events?limit=1000",
        "/api/v1/events?limit=1000&format=csv",
        "/api/v1/events?q=BAA",
        "/api/v1/events?fir=KZAK",
        "/api/v1/events?bbox=-40,40,0,60",
        "/api/v1/messages",
        "/api/v1/directory",
        "/api/v1/directory?q=KZAK",
        "/ogc/collections",
        "/ogc/collections/events/items",
        "/ogc/collections/positions/items",
        "/ogc/collections/tracks/items",
        "/map/firs",
        "/map/towns?bbox=5,44,12,48",
    ];

    private static readonly string[] OfTheCase =
    [
        "",
        "/positions",
        "/log",
        "/marks",
        "/marks?format=csv",
        "/search-plan",
        "/search-area",
        "/recipients",
        "/debrief",
        .. ExportFormat
            .All.Select(format => format.Name)
            .Concat(["sitrep", "alr", "broadcast", "dossier"])
            .Select(name => $"?format={name}"),
    ];

    private readonly OrderedDictionary<string, double> milliseconds = [];
    private readonly string casePath = $"/api/v1/events/{busy.CaseId}";

    private Site Site => busy.Site;

    public static async Task MeasureAsync(Run run)
    {
        await CompareAsync(run, "SQLite", () => null);
        if (run.Choose(true, false))
        {
            using var server = PostgresServer.Start();
            await CompareAsync(run, "PostgreSQL", () => server.ConnectionString(server.CreateDatabase()));
        }
    }

    private static async Task CompareAsync(Run run, string store, Func<string?> newDatabase)
    {
        var (usual, usualMb) = await TimeAllAsync(run, newDatabase(), scale: 1);
        var (large, largeMb) = await TimeAllAsync(run, newDatabase(), scale: 10);
        foreach (var (name, time) in large.OrderByDescending(one => one.Value))
        {
            run.Report($"{store}: {name}", $"{usual[name]:N0} and {time:N0} ms, {time / usual[name]:0.0} ×");
        }

        run.Report(
            $"{store}: the server's memory afterwards",
            $"{usualMb} and {largeMb} MB, {(double)largeMb / usualMb:0.0} ×"
        );
    }

    private static async Task<(OrderedDictionary<string, double> Times, long Megabytes)> TimeAllAsync(
        Run run,
        string? postgres,
        int scale
    )
    {
        var busy = await BusySite.CreateAsync(run.Program, postgres, scale);
        await using var site = busy.Site;
        await site.UntilAllIsDeliveredAsync();
        var all = new Everything(run, busy);
        await all.RoutesAsync();
        await all.ActsAsync();
        await all.PagesAsync();
        var megabytes = site.Server.Usage().MemoryBytes >> 20;
        await all.RosterChangeAsync();
        await all.CommandsAsync();
        return (all.milliseconds, megabytes);
    }

    private static async Task ExpectAsync(Task<HttpResponseMessage> call)
    {
        using var reply = await call;
        Run.Require(reply.IsSuccessStatusCode, $"{reply.RequestMessage!.RequestUri} got {reply.StatusCode}.");
    }

    /// <summary>The median of up to five calls, after one that is not counted. A slow call is repeated less often.</summary>
    private async Task TimeAsync(string name, Func<Task> call, bool warmsUp = true)
    {
        if (warmsUp)
        {
            await call();
        }

        var timings = new Timings();
        var spent = Stopwatch.StartNew();
        do
        {
            await timings.TimeAsync(call);
        } while (warmsUp && timings.Count < 5 && spent.Elapsed < TimeSpan.FromSeconds(0.6));
        milliseconds[name] = timings.Median;
    }

    private async Task RoutesAsync()
    {
        using var centre = Site.Client(Cast.Rcc);
        using var administrator = Site.Client(Cast.Admin);
        foreach (var path in Lists)
        {
            await TimeAsync($"`{path}`", () => ExpectAsync(centre.GetAsync(path)));
        }

        foreach (var part in OfTheCase)
        {
            await TimeAsync($"`/api/v1/events/ID{part}`", () => ExpectAsync(centre.GetAsync(casePath + part)));
        }

        var month = $"/api/v1/reports/{DateTime.UtcNow:yyyy-MM}";
        await TimeAsync("`/api/v1/reports/MONTH`", () => ExpectAsync(administrator.GetAsync(month)));
        await TimeAsync("`/api/v1/reports/MONTH?format=csv`", () =>
            ExpectAsync(administrator.GetAsync($"{month}?format=csv"))
        );
        await TimeAsync("`/metrics`", () => ExpectAsync(administrator.GetAsync("/metrics")));
    }

    private async Task ActsAsync()
    {
        using var centre = Site.Client(Cast.Rcc);
        using var sender = Site.Contributor();
        var count = 0;
        string[] recipients = ["Organisation 0"];
        var mark = (await centre.GetFromJsonAsync<JsonElement>($"{casePath}/marks"))
            .GetProperty("items")[1]
            .GetProperty("id");
        Task PutAsync(string part, object body) => ExpectAsync(centre.PutAsJsonAsync(casePath + part, body));
        Task PostAsync(string part, object body) => ExpectAsync(centre.PostAsJsonAsync(casePath + part, body));
        var plan = await centre.GetFromJsonAsync<JsonElement>($"{casePath}/search-plan");
        await TimeAsync("An upload that opens an event", () =>
            sender.SendAsync(new Aircraft(90_000 + count++).NextMessage())
        );
        await TimeAsync("Adding a note", () => PostAsync("/notes", new { text = $"Note {count++}" }));
        await TimeAsync("Giving flight details", () => PutAsync("/flight", new { personsOnBoard = count++ }));
        await TimeAsync("Recording the phase", () =>
            PutAsync("/phase", new { phase = count++ % 2 == 0 ? "alert" : "distress" })
        );
        await TimeAsync("Correcting a mark", () => PutAsync(
                $"/marks/{mark}",
                new
                {
                    kind = "debris",
                    latitude = 50,
                    longitude = count++ / 100.0,
                }
            ));
        await TimeAsync("Issuing a report", () => PostAsync(
                "/issued-messages",
                new
                {
                    kind = "sitrep",
                    text = $"REPORT {count++}",
                    to = recipients,
                }
            ));
        await TimeAsync("Saving the search plan", () => PutAsync(
                "/search-plan",
                new
                {
                    datumMarkId = plan.GetProperty("datumMarkId"),
                    @object = "debris",
                    windFromDeg = count++,
                    windKt = 20,
                    at = plan.GetProperty("at"),
                }
            ));
    }

    /// <summary>Each page until the server has sent it, and the two with a map until Chromium has drawn that.</summary>
    private async Task PagesAsync()
    {
        var routes = typeof(Routes)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetCustomAttributes<RouteAttribute>())
            .Select(route => route.Template);
        List<string> pages =
        [
            .. routes
                .Where(path => !path.Contains('{') || path.StartsWith("/events/", StringComparison.Ordinal))
                .Append("/admin/audit.csv"),
        ];
        foreach (var role in new[] { Cast.Rcc, Cast.Admin })
        {
            await using var tab = await Tab.SignedInAsync(Site.Server.Url, role, "/notifications");
            await tab.Page.GotoAsync("about:blank");
            foreach (
                var path in pages.Where(path =>
                    path.StartsWith("/admin", StringComparison.Ordinal) == (role == Cast.Admin)
                )
            )
            {
                var address = System.Text.RegularExpressions.Regex.Replace(path, "{.*}", $"{busy.CaseId}");
                await TimeAsync($"The page `{path}`", async () =>
                {
                    var reply = await tab.Page.Context.APIRequest.GetAsync(address);
                    Run.Require(
                        reply.Status < 500
                            && !(await reply.TextAsync()).Contains("could not be shown", StringComparison.Ordinal),
                        $"{path} failed."
                    );
                });
            }

            if (role == Cast.Rcc)
            {
                await TimeAsync("The board in Chromium, with its map", () =>
                    OpenAsync(tab, "/", $"view.scene.markers.size >= {500 * busy.Scale}")
                );
                await TimeAsync("The case in Chromium, with its marks and areas", () =>
                    OpenAsync(tab, $"/events/{busy.CaseId}", "view.scene.marks.length && view.scene.searchAreas.length")
                );
            }
        }
    }

    private static async Task OpenAsync(Tab tab, string path, string drawn)
    {
        await tab.GoAsync(path);
        await tab.MapHoldsAsync(drawn);
    }

    /// <summary>When anyone's scope or subscriptions change, every live event is planned again.</summary>
    private async Task RosterChangeAsync()
    {
        using var sender = Site.Contributor();
        var aircraft = new Aircraft(70_000);
        await sender.SendAsync(aircraft.NextMessage());
        await Site
            .Services.GetRequiredService<Provisioner>()
            .ApplyAsync(
                new ProvisionFile([
                    new("Newcomer")
                    {
                        Operator = new(["NEW"]),
                        Subscriptions = [new("email", "new@subscriber.example")],
                    },
                ])
            );
        var waits = new Timings();
        for (var since = Stopwatch.StartNew(); since.Elapsed < TimeSpan.FromSeconds(5); await Task.Delay(20))
        {
            await waits.TimeAsync(() => sender.SendAsync(aircraft.NextMessage()));
        }

        milliseconds["The longest wait of an upload after a new subscription"] = waits.Percentile(100);
    }

    private async Task CommandsAsync()
    {
        using var folder = new TempFolder();
        string[] data = ["--data", Site.DataDirectory];
        var rows = Enumerable.Range(0, 1000 * busy.Scale).ToList();
        string Table(string name, string heading, Func<int, FormattableString> row)
        {
            File.WriteAllLines(
                folder.File(name),
                rows.Select(i => FormattableString.Invariant(row(i))).Prepend(heading)
            );
            return folder.File(name);
        }

        var track = Table("track.csv", "time,latitude,longitude,altitude_ft", i =>
            $"{DateTime.UtcNow.Date.AddSeconds(i):O},{40 + (i / 1e4)},-30,30000"
        );
        var airports = Table("airports.csv", "ident,name,latitude,longitude", i =>
            $"X{i},Field {i},{(i % 120) - 60},{(i % 359) - 179}"
        );
        await File.WriteAllTextAsync(
            folder.File("organisations.json"),
            JsonSerializer.Serialize(
                new { organisations = BusySite.Organisations(300 * busy.Scale) },
                JsonSerializerOptions.Web
            ),
            Encoding.UTF8
        );
        Directory.CreateDirectory(folder.File("messages"));
        foreach (var i in rows.Take(100 * busy.Scale))
        {
            await File.WriteAllBytesAsync(
                folder.File($"messages/{i}.xml"),
                new Aircraft(80_000 + (i % 10)).NextMessage()
            );
        }

        string[][] commands =
        [
            ["validate", track],
            ["send", folder.File("messages"), "--to", Site.Server.Url, "--key", Site.KeyOf(Cast.Mcc)],
            ["import", "airports", airports, .. data],
            ["provision", folder.File("organisations.json"), .. data],
            ["reset-user", Cast.Email(Cast.State), .. data],
            ["check", .. data],
            ["backup", folder.File("backup"), .. data],
            ["restore", folder.File("backup"), "--data", folder.File("restored")],
            ["upgrade", "--data", folder.File("restored")],
        ];
        foreach (var arguments in commands)
        {
            await TimeAsync(
                $"`ladr {arguments[0]}`",
                async () =>
                {
                    // The check finds faults in any installation that has no backup or TLS, and says so with 1.
                    var done = await Command.RunAsync(run.Program, arguments);
                    Run.Require(
                        done.ExitCode == 0 || (arguments[0], done.ExitCode) == ("check", 1),
                        $"{arguments[0]} failed: {done.Output}"
                    );
                },
                warmsUp: false
            );
        }
    }
}
