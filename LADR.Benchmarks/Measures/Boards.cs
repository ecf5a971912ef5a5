using System.Net;
using LADR.Tests.Browser;

namespace LADR.Benchmarks.Measures;

/// <summary>The specified peak, watched on 100 rescue centres' boards that each show all 1,000 aircraft.</summary>
internal static class Boards
{
    private const int Open = 100;

    // A position's time is taken as its upload starts. The map paints in the frame that this callback follows.
    private const string RecordDelays = """
        {
          const apply = view.apply.bind(view);
          window.delays = [];
          view.apply = change => {
            const moved = change.markers.filter(marker => marker.time !== view.scene.markers.get(marker.id)?.time);
            apply(change);
            requestAnimationFrame(() => delays.push(...moved.map(marker => Date.now() - marker.time)));
          };
          return true;
        }
        """;

    public static async Task MeasureAsync(Run run)
    {
        await using var site = await Site.CreateAsync(run.Program);
        await site.Server.StartAsync();
        using var sender = site.Contributor();
        var fleet = Aircraft.Fleet();
        await sender.FloodAsync(fleet, TimeSpan.FromMilliseconds(100));
        await site.UntilAllIsDeliveredAsync();
        await using var tab = await Tab.SignedInAsync(site.Server.Url, Cast.Rcc);
        await tab.MapHoldsAsync($"view.scene.markers.size === {fleet.Length}");
        var circuits = await OpenCircuitsAsync(site.Server.Url, tab);

        await MinuteAtPeakAsync(sender, fleet);
        await tab.AskMapAsync<bool>(RecordDelays);

        var minutes = run.Choose(2, 1);
        var used = site.Server.Usage().Processor;
        var updates = circuits.ConvertAll(c => c.MapUpdates);
        List<long> megabytes = [];
        List<long> ofFiles = [];
        for (var minute = 0; minute < minutes; minute++)
        {
            await MinuteAtPeakAsync(sender, fleet);
            megabytes.Add(site.Server.Usage().MemoryBytes / 1_000_000);
            ofFiles.Add(site.Server.MappedFileBytes() / 1_000_000);
        }

        var cores = (site.Server.Usage().Processor - used).TotalMinutes / minutes;
        await tab.MapHoldsAsync($"delays.length >= {minutes * fleet.Length}");
        var delays = new Timings();
        Array.ForEach(await tab.AskMapAsync<double[]>("delays"), ms => delays.Add(TimeSpan.FromMilliseconds(ms)));
        Run.Require(
            circuits.Zip(updates).All(c => c.First.MapUpdates - c.Second > minutes * 30),
            "A board fell silent."
        );
        await Task.WhenAll(circuits.Select(circuit => circuit.DisposeAsync().AsTask()));
        await site.RequireStoredAsync(sender.Accepted);

        run.Report($"Upload to visible, {Open} boards", $"median {delays.Median:0} ms, p95 {delays.P95:0} ms");
        run.Report($"Server's memory, each minute", $"{string.Join(", ", megabytes)} MB");
        run.Report($"Of that, mapped files", $"{string.Join(", ", ofFiles)} MB");
        run.Report($"Server's processor use", $"{cores:0.00} cores");
    }

    private static async Task<List<Circuit>> OpenCircuitsAsync(string url, Tab signedIn)
    {
        var cookies = new CookieContainer();
        foreach (var cookie in await signedIn.Page.Context.CookiesAsync())
        {
            cookies.Add(new Uri(url), new Cookie(cookie.Name, cookie.Value));
        }

        List<Circuit> circuits = [];
        while (circuits.Count < Open - 1)
        {
            circuits.Add(await Circuit.OpenAsync(url, cookies));
        }

        return circuits;
    }

    // Uploads start on schedule whether or not earlier ones have been answered.
    private static Task MinuteAtPeakAsync(Sender sender, Aircraft[] fleet) =>
        Task.WhenAll(
            fleet.Select(
                async (aircraft, index) =>
                {
                    await Task.Delay(TimeSpan.FromMinutes(1) * (index + 1) / fleet.Length);
                    await sender.SendAsync(aircraft.NextMessage());
                }
            )
        );
}
