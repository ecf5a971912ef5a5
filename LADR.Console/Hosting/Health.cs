using LADR.Core.Events.Watching;
using LADR.Core.Events.Writing;
using LADR.Core.Operations.SelfTesting;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace LADR.Console.Hosting;

/// <summary>
/// Live means that the process answers; ready, that it can store a message and keep a screen current.
/// </summary>
internal static class Health
{
    public static void AddLadrHealth(this IServiceCollection services) =>
        services.AddHealthChecks().AddCheck<Database>("database");

    public static void MapLadrHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready").AllowAnonymous();
    }

    /// <summary>
    /// It reads what the server already knows, so that strangers cannot load the database through it.
    /// </summary>
    private sealed class Database(ChangeFeed feed, EventWriter writer, SelfTest selfTest) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken = default
        )
        {
            await selfTest.FirstTrial.WaitAsync(cancellationToken);
            return Check();
        }

        private HealthCheckResult Check()
        {
            if (!feed.IsCurrent)
            {
                return HealthCheckResult.Unhealthy("The database does not answer.");
            }

            if (writer.IsFailing)
            {
                return HealthCheckResult.Unhealthy("The database refuses writes.");
            }

            return HealthCheckResult.Healthy();
        }
    }
}
