using LADR.Benchmarks.Peers;

namespace LADR.Benchmarks.Measures;

/// <summary>Sustained uploads on each store, beside the floor and PostGIS.</summary>
internal static class Uploads
{
    public static async Task MeasureAsync(Run run)
    {
        var warmUp = TimeSpan.FromSeconds(run.Choose(20, 15));
        var duration = TimeSpan.FromSeconds(run.Choose(15, 10));
        var floor = await Floor.MeasureAsync(warmUp, duration);
        run.Report("Floor", $"{floor:N0} uploads a second");

        using var postgres = PostgresServer.Start();
        var postGis = PostGis.Measure(postgres, duration);
        run.Report("PostGIS", $"{postGis:N0} transactions a second");

        var (sqlite, cost) = await SustainAsync(run.Program, null, warmUp, duration);
        run.Report(
            "Uploads on SQLite",
            $"{sqlite:N0} a second: {sqlite / floor:0.00} × the floor, {sqlite / postGis:0.00} × PostGIS"
        );
        run.Report("Server's processor time an upload, on SQLite", $"{cost.TotalMicroseconds:N0} µs");

        var (shared, _) = await SustainAsync(
            run.Program,
            postgres.ConnectionString(postgres.CreateDatabase()),
            warmUp,
            duration
        );
        run.Report("Uploads on PostgreSQL", $"{shared:N0} a second: {shared / postGis:0.00} × PostGIS");
    }

    private static async Task<(double Rate, TimeSpan Cost)> SustainAsync(
        Build build,
        string? postgres,
        TimeSpan warmUp,
        TimeSpan duration
    )
    {
        await using var site = await Site.CreateAsync(build, postgres);
        await site.Server.StartAsync();
        using var sender = site.Contributor();
        var fleet = Aircraft.Fleet();
        await sender.FloodAsync(fleet, warmUp);
        await site.UntilAllIsDeliveredAsync();
        Run.Require(site.Mail.Received.Count >= fleet.Length, "Some aircraft were not notified.");

        var accepted = sender.Accepted;
        var used = site.Server.Usage().Processor;
        var rate = await sender.FloodAsync(fleet, duration);
        var cost = (site.Server.Usage().Processor - used) / (sender.Accepted - accepted);
        await site.RequireStoredAsync(sender.Accepted);
        return (rate, cost);
    }
}
