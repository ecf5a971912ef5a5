using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Dashboard;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.Storage;
using LADR.Console.Auth;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Hosting;

/// <summary>
/// Runs Core's recurring tasks on Hangfire. Their state is in the main database, so its own may be lost.
/// </summary>
internal static class RecurringJobs
{
    public const string DashboardPath = "/admin/jobs";

    public static void AddRecurringJobs(this IServiceCollection services)
    {
        services.AddSingleton<RecurringJob>();
        services.AddSingleton<JobStorage>(provider =>
            provider.GetRequiredService<Store>() is PostgresStore shared
                ? Postgres(shared)
                : new InMemoryStorage(new InMemoryStorageOptions { MaxExpirationTime = TimeSpan.FromHours(1) })
        );

        // Hangfire's own default is one for the whole process, by which a server could run another's jobs.
        services.AddSingleton<JobActivator, AspNetCoreJobActivator>();
        services.AddHangfire(
            (provider, hangfire) => hangfire.UseLogProvider(new JobLog(provider.GetRequiredService<ILoggerFactory>()))
        );
        services.AddHangfireServer(server =>
        {
            server.WorkerCount = 4;
            server.SchedulePollingInterval = TimeSpan.FromSeconds(2);
        });
    }

    public static void ScheduleRecurringJobs(this WebApplication app)
    {
        Schedule(app);
        app.Services.GetRequiredService<ClockWatch>().WentBack += () => Schedule(app);
    }

    private static void Schedule(WebApplication app)
    {
        // Hangfire counts from a job's last run, so one run under a clock that was ahead would be the last.
        var jobs = app.Services.GetRequiredService<IRecurringJobManager>();
        using var stored = app.Services.GetRequiredService<JobStorage>().GetConnection();
        var soon = DateTime.UtcNow.AddMinutes(1);
        stored
            .GetRecurringJobs()
            .Where(job => (job.LastExecution ?? job.CreatedAt) > soon)
            .ToList()
            .ForEach(job => jobs.RemoveIfExists(job.Id));

        foreach (var task in app.Services.GetServices<RecurringTask>())
        {
            jobs.AddOrUpdate<RecurringJob>(
                task.Name,
                job => job.RunAsync(task.Name, CancellationToken.None),
                task.Cron
            );
        }
    }

    public static void MapRecurringJobs(this WebApplication app) =>
        app.MapHangfireDashboard(
                DashboardPath,
                new DashboardOptions
                {
                    Authorization = Array.Empty<IDashboardAuthorizationFilter>(),
                    DashboardTitle = "LADR jobs",
                    DisplayStorageConnectionString = false,
                }
            )
            .RequireAuthorization(Policies.Administrator);

    private static PostgreSqlStorage Postgres(PostgresStore store)
    {
        // Its schema is made under the same lock as LADR's own, for nodes that start together.
        using var turn = store.LockSchema();
        var options = new PostgreSqlStorageOptions
        {
            QueuePollInterval = TimeSpan.FromSeconds(2),
            InvisibilityTimeout = TimeSpan.FromMinutes(2),
            UseSlidingInvisibilityTimeout = true,

            // Its locks are rows, which outlive a killed node and would stop the schedule for this long.
            DistributedLockTimeout = TimeSpan.FromSeconds(30),
        };
        return new PostgreSqlStorage(new NpgsqlConnectionFactory(store.ConnectionString, options), options);
    }
}

internal sealed class RecurringJob(IServiceProvider services, ClockWatch clock, IEnumerable<RecurringTask> tasks)
{
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, bool> running = [];

    /// <summary>
    /// A failed run is not retried, and a slow one is not doubled: the next on the schedule does the work.
    /// </summary>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    [JobDisplayName("{0}")]
    public async Task RunAsync(string name, CancellationToken ct)
    {
        // The schedule is stored, and may name a task that this version does not have.
        var task = tasks.FirstOrDefault(task => task.Name == name);
        if (task is null || !running.TryAdd(name, true))
        {
            return;
        }

        try
        {
            await (task.NeedsSteadyClock ? clock.UntilSteadyAsync(ct) : Task.CompletedTask);
            await task.Run(services, ct);
        }
        finally
        {
            running.TryRemove(name, out _);
        }
    }
}
