using System.Net;
using System.Text;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Files;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Reference;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace LADR.Tests.Geography;

public sealed class ImportTests
{
    private const string RoundTheReport = "[[-80,35],[-75,35],[-75,40],[-80,40],[-80,35]]";

    private static readonly string Washington = AreaFileTests.GeoJson(RoundTheReport, "\"ident\":\"KZDC\"");
    private static readonly string Elsewhere = AreaFileTests.GeoJson();

    [Fact]
    public async Task A_running_server_takes_up_an_import_and_a_refused_one_changes_nothing()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report());
        Assert.Empty(await site.EventsAsync(Cast.Ansp));

        Assert.Contains(
            "Imported 1 FIR, named by 'ident': 1 added",
            (await CommandAsync(site, "firs", Washington)).Output
        );
        await Wait.Until(async () => (await site.EventsAsync(Cast.Ansp)).Count == 1);
        var layer = await site.Client(Cast.Ansp).GetAsync("/map/firs");
        Assert.Contains("KZDC", await layer.Content.ReadAsStringAsync());

        Assert.Contains("cut short", (await CommandAsync(site, "firs", Elsewhere[..99])).Error);
        Assert.Contains(
            "KZDC would be dropped, and is used by ansp",
            (await CommandAsync(site, "firs", Elsewhere)).Error
        );
        Assert.Contains("Removed: KZDC.", (await CommandAsync(site, "firs", Elsewhere, "--dry-run")).Output);
        Assert.Contains("not an AIRAC cycle", (await CommandAsync(site, "firs", Washington, "--airac", "2615")).Error);
        Assert.Contains("1 unchanged", (await CommandAsync(site, "firs", Washington, "--dry-run")).Output);
        Assert.Equal(HttpStatusCode.NotModified, await RevalidateAsync());

        Assert.Equal(0, (await CommandAsync(site, "firs", Elsewhere, "--force")).ExitCode);
        await Wait.Until(async () => await RevalidateAsync() == HttpStatusCode.OK);
        Assert.Equal(HttpStatusCode.Unauthorized, (await site.Client(null).GetAsync("/map/firs")).StatusCode);

        async Task<HttpStatusCode> RevalidateAsync()
        {
            var client = site.Client(Cast.Ansp);
            client.DefaultRequestHeaders.IfNoneMatch.Add(layer.Headers.ETag!);
            return (await client.GetAsync("/map/firs")).StatusCode;
        }
    }

    [Fact]
    public async Task Imported_airports_replace_the_bundled_ones_and_operators_give_a_state_its_events()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report() with { Operator = "XAA" });
        Assert.Equal("KRIC", await NearestAsync());
        Assert.Empty(await site.EventsAsync(Cast.State));

        await CommandAsync(site, "airports", "code;name;lat;lon\nXAAA;Example Field;1,5;2,5");
        await CommandAsync(site, "operators", "Designator,Name,State\nxaa,Example Air,us");

        await Wait.Until(async () => await NearestAsync() == "XAAA" && (await site.EventsAsync(Cast.State)).Count == 1);
        Assert.Contains("Example Field", await site.Client(Cast.Rcc).GetStringAsync("/map/airports"));
        Assert.Contains(
            "state would stop seeing the events of XAA.",
            (await CommandAsync(site, "operators", "Designator,Name,State\nXAA,Example Air,FRA")).Error
        );
        Assert.Contains("Only areas", (await CommandAsync(site, "airports", "", "--airac", "9901")).Error);

        async Task<string> NearestAsync() =>
            (await site.Get<MapLayers>().NearestAirportsAsync(new(37.5, -77.3), 1))[0].Airport.Code;
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_cycle_loaded_ahead_takes_effect_on_its_date_unless_withdrawn(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var atlas = ladr.Get<Atlas>();
        var data = ladr.Get<ReferenceData>();
        Assert.Contains("No FIRs", atlas.FirWarning(ladr.Now));
        await LoadAsync(Elsewhere, "2513");
        await LoadAsync(Elsewhere, "2601");
        await LoadAsync(Washington, "2601");
        await LoadAsync(Elsewhere, "2602");
        var waiting = (await data.ReadAsync(default)).Waiting;
        Assert.Equal(["2601", "2602"], waiting.Select(set => set.AiracCycle));
        Assert.Equal(ResultKind.Forbidden, (await data.WithdrawAsync(ladr.As(Cast.Rcc), waiting[1].Id, default)).Kind);
        await data.WithdrawAsync(ladr.As(Cast.Admin), waiting[1].Id, default);

        Assert.Equal("XAAA", await InForceAsync("2026-01-21T23:59:59Z"));
        Assert.Equal("KZDC", await InForceAsync("2026-01-22T00:00:00Z"));
        Assert.Null(atlas.FirWarning(ladr.Now));
        Assert.Equal("KZDC", await InForceAsync("2026-02-19T00:00:00Z"));
        Assert.Contains("2601, which has passed", atlas.FirWarning(ladr.Now));

        async Task LoadAsync(string json, string cycle)
        {
            var request = new ImportRequest(ReferenceKind.Firs, new("file", Encoding.UTF8.GetBytes(json)))
            {
                Cycle = cycle,
            };
            await data.ApplyAsync(
                ladr.As(Cast.Admin),
                await ladr.Get<ImportPlanner>().PlanAsync(request, default),
                default
            );
        }

        async Task<string> InForceAsync(string time)
        {
            ladr.Clock.AdjustTime(DateTimeOffset.Parse(time, null));
            await ladr.RunAsync("start-airac-cycle");
            return Assert.Single(atlas.Index.Areas).Key.Code;
        }
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_custom_area_catches_live_events_and_belongs_to_its_organisation(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var areas = ladr.Get<CustomAreas>();
        var owner = ladr.As(Cast.Rcc);
        await ladr.SendAsync(ladr.Report());

        var drawn = $$"""{"type":"Polygon","coordinates":[{{RoundTheReport}}]}""";
        var key = await areas.AddAsync(owner, "Bay", Encoding.UTF8.GetBytes(drawn));

        await Wait.Until(async () => (await ladr.SingleEventAsync()).Tags.Contains(key.ToString()));
        Assert.Equal("Bay", Assert.Single(await areas.ListAsync(owner)).Name);
        Assert.Empty(await areas.ListAsync(ladr.As(Cast.Ansp)));
        Assert.Equal(ResultKind.NotFound, (await areas.RemoveAsync(ladr.As(Cast.Ansp), key)).Kind);
        var filter = new NamedFilter
        {
            OrganisationId = owner.OrganisationId,
            Name = "Near",
            Criteria = new() { CustomAreas = [key.Code] },
        };
        await ladr.Store.WriteAsync(db => Task.FromResult(db.Add(filter)));
        Assert.Contains("'Near' uses", (await areas.RemoveAsync(owner, key)).Message);
        await ladr.Store.WriteAsync(db => Task.FromResult(db.Remove(filter)));
        Assert.True((await areas.RemoveAsync(owner, key)).IsDone);
        Assert.Null(ladr.Get<Atlas>().Index.Find(key));
    }

    [Fact]
    public async Task Dropping_an_fir_warns_of_each_filter_and_subscription_that_uses_it()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Fir("XBBB", 0, 0, 1, 1), TestAreas.Fir("XCCC", 2, 0, 3, 1));
        await ladr.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "ops@rcc.example", ["XBBB"])],
            }
        );
        await ladr.Store.WriteAsync(db =>
            Task.FromResult(
                db.Add(
                    new NamedFilter
                    {
                        OrganisationId = ladr.As(Cast.Rcc).OrganisationId,
                        Name = "East",
                        Criteria = new() { Firs = ["XCCC"] },
                    }
                )
            )
        );

        var file = new ImportSource("file", Encoding.UTF8.GetBytes(Elsewhere));
        var plan = await ladr.Get<ImportPlanner>().PlanAsync(new(ReferenceKind.Firs, file), default);

        Assert.Equal(
            [
                "XBBB would be dropped, and is used by a subscription of rcc.",
                "XCCC would be dropped, and is used by the filter 'East' of rcc.",
            ],
            plan.Warnings
        );
        Assert.Contains("KZDC is not in the file, though it is used by ansp.", plan.Notes);
    }

    [Fact]
    public async Task An_implausible_result_is_pointed_out_and_needs_force_if_it_moves_an_fir_in_use()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var swapped = AreaFileTests.GeoJson("[[35,-80],[40,-80],[40,-75],[35,-75],[35,-80]]", "\"ident\":\"KZDC\"");

        var (exitCode, output, error) = await CommandAsync(ladr, "firs", swapped);

        Assert.Equal(1, exitCode);
        Assert.Contains("Extent: 80.0°S to 75.0°S, and 35.0°E to 40.0°E.", output);
        Assert.Matches("Warning: KZDC is .* NM from the nearest airport .* seem to be swapped", output);
        Assert.Contains("KZDC would move far from its airports, and is used by ansp", error);
    }

    [Fact]
    public void Firs_that_overlap_are_pointed_out_and_an_extent_may_cross_180()
    {
        Area[] firs =
        [
            TestAreas.Fir("XAAA", 170, 0, 180, 4),
            TestAreas.Fir("XBBB", 169, 0, 171, 4),
            TestAreas.Fir("XCCC", -180, 0, -170, 4),
        ];
        Notes doubts = [];

        Plausibility.CheckOverlaps(firs, doubts);

        Assert.StartsWith("XAAA overlaps 50% of XBBB", Assert.Single(doubts));
        Assert.EndsWith("169.0°E to 170.0°W", Plausibility.Extent(firs.Select(fir => fir.Shape.EnvelopeInternal)));
    }

    [Fact]
    public async Task An_address_is_fetched_and_recorded_without_its_secret()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var publisher = builder.Build();
        publisher.Run(context =>
        {
            context.Response.StatusCode = context.Request.Path == "/gone" ? 404 : 200;
            context.Response.ContentLength = context.Request.Path == "/huge" ? ImportLimits.MaxBytes + 1 : null;
            return context.Response.WriteAsync(Washington);
        });
        await publisher.StartAsync();
        var url = publisher.Urls.First();

        var source = await ImportSource.OpenAsync(ChannelClients.Downloads, $"{url}/firs.json?key=secret", default);

        Assert.Equal(($"{url}/firs.json", Washington), (source.Name, Encoding.UTF8.GetString(source.Bytes)));
        Assert.Contains("404", await RefusalAsync($"{url}/gone"));
        Assert.Contains("64 MiB", await RefusalAsync($"{url}/huge"));
        Assert.Contains("https://", await RefusalAsync(url.Replace("http", "ftp")));

        static async Task<string> RefusalAsync(string url) =>
            (
                await Assert.ThrowsAsync<InvalidDataException>(() =>
                    ImportSource.DownloadAsync(ChannelClients.Downloads, url, default)
                )
            ).Message;
    }

    private static async Task<(int ExitCode, string Output, string Error)> CommandAsync(
        TestLadr ladr,
        string kind,
        string content,
        params string[] options
    )
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.File("data"), content);
        return await LadrProcess.RunAsync([
            "import",
            kind,
            folder.File("data"),
            "--data",
            ladr.DataDirectory,
            .. options,
        ]);
    }
}
