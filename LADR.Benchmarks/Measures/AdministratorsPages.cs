using System.Reflection;
using System.Text;
using LADR.Console.Components;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Tests.Browser;
using Microsoft.AspNetCore.Components;
using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;

namespace LADR.Benchmarks.Measures;

/// <summary>Each of the administrator's pages in Chromium, with 300 organisations and with 3,000.</summary>
internal sealed class AdministratorsPages(Site site, Tab tab)
{
    private const int Events = 10;

    private const string ServerTime =
        "performance.getEntriesByType('navigation').map(page => page.responseEnd - page.requestStart)[0]";

    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private static readonly string[] Countries =
    [
        .. Letters
            .SelectMany(_ => Letters, (first, second) => $"{first}{second}")
            .Where(code => CountryCodes.NameOf(code) != code)
            .Take(190),
    ];

    private Guid someone;

    public static async Task MeasureAsync(Run run)
    {
        await using var smallSite = await Site.CreateAsync(run.Program, subscribers: []);
        await using var largeSite = await Site.CreateAsync(run.Program, subscribers: []);
        await using var smallTab = await SignInAsync(smallSite);
        await using var largeTab = await SignInAsync(largeSite);
        AdministratorsPages[] both = [new(smallSite, smallTab), new(largeSite, largeTab)];
        await both[0].FillAsync(run, 300);
        await both[1].FillAsync(run, 3000);
        foreach (var path in Paths())
        {
            Timings[] server = [new(), new()];
            Timings[] usable = [new(), new()];
            await both[0].OpenAsync(path, new(), new());
            await both[1].OpenAsync(path, new(), new());
            for (var round = 0; round < run.Choose(9, 5); round++)
            {
                // Pages share what they know of subscriptions for two seconds, and that must not flatter them.
                await Task.Delay(TimeSpan.FromSeconds(2));
                await both[0].OpenAsync(path, server[0], usable[0]);
                await both[1].OpenAsync(path, server[1], usable[1]);
            }

            run.Report(
                $"`{path}`, 300 and 3,000 organisations",
                $"server {Compared(server)}; usable {Compared(usable)}"
            );
        }
    }

    private static string Compared(Timings[] pair) =>
        FormattableString.Invariant(
            $"{pair[0].Median:0} and {pair[1].Median:0} ms, {pair[1].Median / pair[0].Median:0.00} ×"
        );

    private static IEnumerable<string> Paths() =>
        typeof(Routes)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetCustomAttributes<RouteAttribute>())
            .Select(route => route.Template)
            .Where(path => path.StartsWith("/admin/", StringComparison.Ordinal))
            .Where(path => !path.Contains('{') || path.StartsWith("/admin/organisations/", StringComparison.Ordinal))
            .Append("/admin/organisations?view=states")
            .Append("/admin/organisations?needs=Any&sort=-country")
            .Order();

    private static async Task<Tab> SignInAsync(Site site)
    {
        await site.StartUntilReadyAsync();
        return await Tab.SignedInAsync(site.Server.Url, Cast.Admin, "/admin/organisations/import");
    }

    /// <summary>Twelve to a State, of which two are rescue centres. One organisation in five has no alert address.</summary>
    private static byte[] Table(int count)
    {
        var firs = TestAreas
            .World()
            .Where(area => area.Key.Kind == AreaKind.Fir)
            .Select(area => area.Key.Code)
            .ToList();
        var table = new StringBuilder(
            "name,role,FIRs,designators,contributor codes,country,phone,user email,alert email\n"
        );
        for (var i = 0; i < count; i++)
        {
            var fir = firs[i / 12 % firs.Count];
            var designator = $"{(char)('B' + (i / 676))}{(char)('A' + (i / 26 % 26))}{(char)('A' + (i % 26))}";
            var isContributor = i % 100 == 99;
            var scope = (i % 12) switch
            {
                _ when isContributor => $"contributor,,,{300 + (i / 100)}",
                0 or 1 => $"rescue centre,{fir},,",
                2 => $"air traffic unit,{fir},,",
                3 => "State,,,",
                _ => $"operator,,{designator},",
            };
            var alerts = isContributor || i % 5 == 0 ? "" : $"desk{i}@ladr.example";
            var country = Countries[i / 12 % Countries.Length];
            table.Append($"Organisation {i},{scope},{country},+44 20 7946 0000,chief{i}@ladr.example,{alerts}\n");
        }

        return Encoding.UTF8.GetBytes(table.ToString());
    }

    private async Task FillAsync(Run run, int count)
    {
        using var sender = site.Contributor();
        var aircraft = new Aircraft(0);
        await sender.FloodAsync([aircraft], TimeSpan.FromSeconds(1));
        var importing = ImportAsync(count);
        var waits = new Timings();
        while (!importing.IsCompleted)
        {
            await waits.TimeAsync(() => sender.SendAsync(aircraft.NextMessage()));
            await Task.Delay(20);
        }

        run.Report(
            $"Previewing and importing {count:N0} organisations on the page",
            $"{(await importing).TotalSeconds:0.0} s; an upload waited {waits.Median:0} ms, and at most {waits.Percentile(100):0} ms"
        );
        for (var number = 1; number < Events; number++)
        {
            await sender.SendAsync(new Aircraft(number).NextMessage());
        }

        await site.Store.WriteAsync(AddSignInsAsync);
        await site.UntilAllIsDeliveredAsync();
        await tab.Page.GotoAsync("about:blank");
    }

    private async Task AddSignInsAsync(Core.Storage.LadrDb db)
    {
        var ids = await db.Set<Organisation>().OrderBy(o => o.Name).Select(o => o.Id).ToListAsync();
        db.Ledger!.RosterRevision++;
        someone = ids[ids.Count / 2];
        db.AddRange(
            ids.Select(id => new AuditEntry
            {
                At = DateTime.UtcNow.AddDays(-1),
                Log = AuditLogName.Security,
                Kind = "signed-in",
                Text = "Signed in.",
                OrganisationId = id,
            })
        );
    }

    private async Task<TimeSpan> ImportAsync(int count)
    {
        var file = new FilePayload
        {
            Name = "organisations.csv",
            MimeType = "text/csv",
            Buffer = Table(count),
        };
        var watch = Stopwatch.StartNew();
        await tab.Page.GetByLabel("Table of organisations").SetInputFilesAsync(file);
        await tab.Button("Import").ClickAsync();
        await tab.Page.GetByText("The import is finished").WaitForAsync();
        return watch.Elapsed;
    }

    private async Task OpenAsync(string path, Timings server, Timings usable)
    {
        await usable.TimeAsync(async () =>
        {
            await tab.GoAsync(path.Replace("{Id:guid}", $"{someone}", StringComparison.Ordinal));
            if (path == "/admin/checklist")
            {
                await tab.Page.GetByText("Everything else").WaitForAsync();
            }
        });
        Run.Require(await tab.Page.GetByText("could not be shown").CountAsync() == 0, $"{path} failed.");
        server.Add(TimeSpan.FromMilliseconds(await tab.Page.EvaluateAsync<double>(ServerTime)));
        await tab.Page.GotoAsync("about:blank");
    }
}
