namespace LADR.Benchmarks.Measures;

/// <summary>From starting the process until it reports ready, and until it has accepted a first message.</summary>
internal sealed class StartUp(Site site) : IAsyncDisposable
{
    private readonly Sender sender = site.Contributor();
    private readonly Timings ready = new();
    private readonly Timings accepting = new();

    public static async Task MeasureAsync(Run run)
    {
        await using var now = new StartUp(await Site.CreateAsync(run.Program));
        while (now.ready.Count < run.Choose(11, 3))
        {
            await now.TimeOnceAsync();
        }

        run.Report("Start to ready, median", $"{now.ready.Median / 1000:0.00} s");
        run.Report("Start to the first upload accepted, median", $"{now.accepting.Median / 1000:0.00} s");
    }

    public ValueTask DisposeAsync()
    {
        sender.Dispose();
        return site.DisposeAsync();
    }

    private async Task TimeOnceAsync()
    {
        await accepting.TimeAsync(async () =>
        {
            await ready.TimeAsync(site.StartUntilReadyAsync);
            await sender.SendAsync(new Aircraft(accepting.Count).NextMessage());
        });
        await site.RequireStoredAsync(sender.Accepted);
    }
}
