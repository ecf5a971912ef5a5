namespace LADR.Benchmarks.Measures;

/// <summary>The alert that matters comes to a server that has just started, or has been idle. Both against the usual.</summary>
internal sealed class FirstAlert(Site site) : IAsyncDisposable
{
    private const int Usual = 100;

    private readonly Sender sender = site.Contributor();
    private int sent;

    public static async Task MeasureAsync(Run run)
    {
        await using var server = new FirstAlert(await Site.CreateAsync(run.Program));

        // These also warm this process's own client and mail server, which must not count against LADR.
        var usual = new Timings();
        await server.StartAfreshAsync();
        while (server.sent < 2 * Usual)
        {
            await server.AlertAsync(server.sent < Usual ? new Timings() : usual);
        }

        var afterStart = new Timings();
        while (afterStart.Count < run.Choose(11, 5))
        {
            await server.StartAfreshAsync();
            await server.AlertAsync(afterStart);
        }

        await server.StopAsync();
        run.Report("A usual alert, median", $"{usual.Median:0.0} ms");
        run.Report("The first alert, as soon as it is ready, median", Against(afterStart, usual));

        var idle = TimeSpan.FromMinutes(run.Choose(1, 0.25));
        var afterIdle = await AfterIdlingAsync(run.Program, servers: 3, idle);
        run.Report(
            $"The first alert, {idle.TotalSeconds} idle seconds after a start, median",
            Against(afterIdle, usual)
        );
    }

    public ValueTask DisposeAsync()
    {
        sender.Dispose();
        return site.DisposeAsync();
    }

    /// <summary>A server has only one first alert, so several are left idle side by side.</summary>
    private static async Task<Timings> AfterIdlingAsync(Build build, int servers, TimeSpan idle)
    {
        List<FirstAlert> started = [];
        List<Task> idling = [];
        try
        {
            while (started.Count < servers)
            {
                var server = new FirstAlert(await Site.CreateAsync(build));
                started.Add(server);
                await server.StartAfreshAsync();
                idling.Add(Task.Delay(idle));
            }

            var timings = new Timings();
            foreach (var (server, idled) in started.Zip(idling))
            {
                await idled;
                await server.AlertAsync(timings);
                await server.StopAsync();
            }

            return timings;
        }
        finally
        {
            await Task.WhenAll(started.Select(server => server.DisposeAsync().AsTask()));
        }
    }

    private static FormattableString Against(Timings first, Timings usual) =>
        $"{first.Median:0.0} ms: {first.Median / usual.Median:0.0} × the usual; p95 {first.P95:0.0} ms";

    private Task StartAfreshAsync()
    {
        site.Server.Kill();
        return site.StartUntilReadyAsync();
    }

    private Task StopAsync() => site.RequireStoredAsync(sender.Accepted);

    private async Task AlertAsync(Timings timings)
    {
        var message = new Aircraft(sent++) { Operator = Site.WatchedOperator }.NextMessage();
        timings.Add(await EmailLatency.TimeAsync(site.Mail, Site.Mailbox, () => sender.SendAsync(message)));
        await site.UntilAllIsDeliveredAsync();
    }
}
