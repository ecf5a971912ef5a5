namespace LADR.Benchmarks.Measures;

/// <summary>The queries behind the screens, on each store, with data of one size and of ten times that.</summary>
internal static class Queries
{
    private const int Samples = 200;

    public static async Task MeasureAsync(Run run)
    {
        await MeasureAsync(run, "SQLite", newDatabase: () => null);
        using var server = PostgresServer.Start();
        await MeasureAsync(run, "PostgreSQL", () => server.ConnectionString(server.CreateDatabase()));
    }

    /// <summary>The two take turns, so that a change in the machine's speed falls on both.</summary>
    public static async Task CompareAsync(Run run, string store, IServiceProvider small, IServiceProvider large)
    {
        var onSmall = await new ScreenQueries(small).AllAsync();
        var onLarge = await new ScreenQueries(large).AllAsync();
        foreach (var name in onLarge.Keys)
        {
            var warmUp = Stopwatch.StartNew();
            while (warmUp.Elapsed < TimeSpan.FromSeconds(1))
            {
                await onSmall[name]();
                await onLarge[name]();
            }

            var tenth = new Trial(name, onSmall[name]);
            var whole = new Trial(name, onLarge[name]);
            while (whole.Timings.Count < Samples)
            {
                await tenth.RunAsync();
                await whole.RunAsync();
            }

            var p95 = whole.Timings.P95;
            var growth = p95 / tenth.Timings.P95;
            run.Report(
                $"{name}, on {store}, p95",
                $"{p95:0.0} ms: {growth:0.0} × the time with a tenth, for {whole.Rows:0} rows against {tenth.Rows:0}"
            );
        }
    }

    private static async Task MeasureAsync(Run run, string store, Func<string?> newDatabase)
    {
        var (events, live) = run.Choose((10_000, 500), (3000, 200));
        await using var small = await Site.CreateAsync(run.Program, newDatabase());
        await using var large = await Site.CreateAsync(run.Program, newDatabase());

        // The live events are the same at both sizes, so that the ratio shows the cost of what is merely stored.
        await new History(small).FillAsync(events / 10, live);
        await new History(large).FillAsync(events, live);
        await CompareAsync(run, store, small.Services, large.Services);

        var positions = events * History.PositionsPerEvent;
        var bytes = await large.Store.SizeInBytesAsync(CancellationToken.None);
        run.Report($"Disk on {store}, with messages and indexes", $"{bytes / positions:N0} bytes × {positions:N0}");
    }

    private sealed class Trial(string name, Func<Task<int>> query)
    {
        private long found;

        public Timings Timings { get; } = new();

        /// <summary>On average.</summary>
        public double Rows => (double)found / Timings.Count;

        public Task RunAsync() =>
            Timings.TimeAsync(async () =>
            {
                var rows = await query();
                Run.Require(rows > 0, $"'{name}' found nothing.");
                found += rows;
            });
    }
}
