using LADR.Core.Events;
using LADR.Tests.Browser;
using Microsoft.EntityFrameworkCore;

namespace LADR.Benchmarks.Measures;

/// <summary>The link of an alert, in a new browser on a slow line, sign-in included.</summary>
internal static class SlowLink
{
    public static async Task MeasureAsync(Run run)
    {
        var (bytes, position, map) = await FollowAsync(run.Program);
        run.Report("Link on a slow line", $"position in {position:0.0} s and {bytes / 1000} kB, map in {map:0.0} s");
    }

    private static async Task<(long Bytes, double Position, double Map)> FollowAsync(Build build)
    {
        await using var site = await Site.CreateAsync(build);
        await site.StartUntilReadyAsync();
        using var sender = site.Contributor();
        await sender.SendAsync(new Report(DateTime.UtcNow).ToBytes());
        var id = await site.Store.ReadAsync(db => db.Set<DistressEvent>().Select(e => e.Id).SingleAsync());
        await using var tab = await Tab.OpenAsync(site.Server.Url);
        var line = new SlowLine(tab);
        await line.ThrottleAsync();

        var watch = Stopwatch.StartNew();
        await line.UntilPositionAsync(id);
        var bytes = line.Bytes;
        var position = watch.Elapsed.TotalSeconds;
        await line.UntilMapAsync();
        return (bytes, position, watch.Elapsed.TotalSeconds);
    }
}
