using System.Text.RegularExpressions;
using LADR.Tests.Cluster;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

/// <summary>A page that nobody touches says when it is stale, and then shows what it missed.</summary>
public sealed partial class RecoveryTests
{
    // Blazor keeps the function that it first called, so the beat is wrapped before the page's own script runs.
    private const string BeatsAlteredOnRequest = """
        {
          let ladr;
          Object.defineProperty(window, "ladr", {
            get: () => ladr,
            set: real => {
              const beatFor = (script, time, isCurrent) =>
                real.beatFor(window.otherScript ?? script, time, isCurrent && !window.isDatabaseLost);
              ladr = { ...real, beatFor };
            },
          });
        }
        """;

    [SkippableFact]
    public async Task After_the_server_is_killed_and_restarted()
    {
        await using var deployment = await Deployment.CreateAsync();
        await deployment.ProvisionAsync();
        var node = deployment.Node();
        await node.StartAsync();
        await using var tab = await Tab.SignedInAsync(node.Url, Cast.Rcc);

        node.Kill();
        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();
        await node.StartAsync();
        await deployment
            .Client(node.Url, deployment.ContributorKey)
            .PostAsync("/api/v1/messages", new ByteArrayContent(Missed(DateTime.UtcNow).ToBytes()));

        await AssertCaughtUpAsync(tab);
    }

    [SkippableFact]
    public async Task After_the_network_drops_without_a_word()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);

        await tab.Page.Context.SetOfflineAsync(true);
        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();
        await site.SendAsync(Missed(site.Now));
        await tab.Page.Context.SetOfflineAsync(false);

        await AssertCaughtUpAsync(tab);
    }

    [SkippableFact]
    public async Task After_the_tab_was_frozen()
    {
        var link = new LinkWitness();
        await using var site = await TestSite.StartAsync(configure: services =>
            services
                .AddSingleton<CircuitHandler>(link)
                .Configure<HubOptions>(hub => hub.ClientTimeoutInterval = TimeSpan.FromSeconds(8))
        );
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        var tools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await tools.SendAsync("Debugger.enable");

        await tools.SendAsync("Debugger.pause");
        await Wait.Until(() => link.IsDown, "the server gives the silent browser up");
        await site.SendAsync(Missed(site.Now));
        await tools.SendAsync("Debugger.disable");

        await AssertCaughtUpAsync(tab);
    }

    [SkippableFact]
    public async Task After_its_own_node_lost_the_database_while_another_is_ready()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await BoardWithAlterableBeatsAsync(site);

        // The page hears a node without a database, and its probes find another ready later. The drills use real ones.
        await tab.Page.RouteAsync("**/health/ready", route => route.FulfillAsync(new() { Status = 503 }));
        await tab.Page.EvaluateAsync("window.isDatabaseLost = true");
        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".stale-banner")).ToContainTextAsync("cannot reach its database");

        await AssertReloadsOnceProbesPassAsync(site, tab);
    }

    [SkippableFact]
    public async Task After_it_was_handed_to_a_node_of_another_version()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await BoardWithAlterableBeatsAsync(site);

        // Versions differ by this hash. The failing probe keeps the page from reloading before its banner is seen.
        await Expect(tab.Page.Locator("script[data-app]")).ToHaveAttributeAsync("src", HashedScript());
        await tab.Page.RouteAsync("**/health/live", route => route.FulfillAsync(new() { Status = 503 }));
        await tab.Page.EvaluateAsync("window.otherScript = 'dist/app.0000000000.js'");
        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();

        await AssertReloadsOnceProbesPassAsync(site, tab);
    }

    [SkippableTheory]
    [InlineData(@"\.(js|css)$")]
    [InlineData(@"/dist/app\.\w+\.js$")]
    [InlineData(@"/blazor\.web\.")]
    public async Task After_the_connection_broke_between_the_page_and_its_files(string lostFiles)
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.RouteAsync(new Regex(lostFiles), route => route.AbortAsync("connectionclosed"));

        await tab.Page.ReloadAsync();

        await Expect(tab.Page.Locator(".stale-banner")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".stale-banner")).ToContainTextAsync("did not load whole");
        await AssertReloadsOnceProbesPassAsync(site, tab);
    }

    [SkippableFact]
    public async Task A_page_that_cannot_use_web_sockets_is_not_taken_for_another_version()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.AddInitScriptAsync("window.WebSocket = undefined");

        var poll = tab.Page.WaitForRequestAsync(request => request.Url.Contains("_blazor?id="));
        await tab.GoAsync("/");
        await poll;
        await site.SendAsync(Missed(site.Now));

        await AssertCaughtUpAsync(tab);
    }

    [GeneratedRegex(@"^dist/app\.\w+\.js$")]
    private static partial Regex HashedScript();

    private static Report Missed(DateTime now) => new(now) { Callsign = "MISSED1" };

    private static async Task<Tab> BoardWithAlterableBeatsAsync(TestSite site)
    {
        var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.Page.AddInitScriptAsync(BeatsAlteredOnRequest);
        await tab.GoAsync("/");
        return tab;
    }

    private static async Task AssertReloadsOnceProbesPassAsync(TestSite site, Tab tab)
    {
        await site.SendAsync(Missed(site.Now));
        await tab.Page.UnrouteAllAsync();

        // Only loading the page afresh ends the altered beats.
        await Expect(tab.Page.Locator(".stale-banner")).ToBeHiddenAsync();
        await tab.WaitUntilLiveAsync();
        await AssertCaughtUpAsync(tab);
    }

    private static async Task AssertCaughtUpAsync(Tab tab)
    {
        await Expect(tab.Page.Locator(".new-events")).ToContainTextAsync("MISSED1");
        await Expect(tab.Page.Locator(".board-row")).ToContainTextAsync("MISSED1");
        await Expect(tab.Page.Locator(".stale-banner")).ToBeHiddenAsync();
        await tab.MapHoldsAsync("view.scene.markers.size === 1");
    }

    private sealed class LinkWitness : CircuitHandler
    {
        public bool IsDown { get; private set; }

        public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken)
        {
            IsDown = true;
            return Task.CompletedTask;
        }
    }
}
