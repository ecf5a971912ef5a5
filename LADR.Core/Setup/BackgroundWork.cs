using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Setup;

/// <summary>Work that each node repeats while its server runs. <see cref="LoopRunner"/> does the repeating.</summary>
internal interface ILoop
{
    /// <summary>False where the settings leave it nothing to do.</summary>
    bool IsNeeded => true;

    /// <summary>Starts a pass before its time.</summary>
    Signal? WakeUp => null;

    /// <summary>Runs before the server takes a request.</summary>
    Task StartAsync(CancellationToken stopping) => Task.CompletedTask;

    /// <summary>One pass. A fault is logged, and the next pass comes as usual.</summary>
    Task RunAsync(CancellationToken ct);

    /// <summary>Runs after the last pass.</summary>
    Task StopAsync() => Task.CompletedTask;
}

/// <summary>When the loops of one type run.</summary>
internal sealed record LoopSchedule(string Name, TimeSpan Every, Func<IServiceProvider, IEnumerable<ILoop>> Find)
{
    public static LoopSchedule Of<T>(string name, double everySeconds)
        where T : ILoop =>
        new(name, TimeSpan.FromSeconds(everySeconds), services => services.GetServices<T>().Cast<ILoop>());
}

/// <summary>Work that one node does for all. It must be safe to repeat, and keep its state in the database.</summary>
/// <param name="Cron">Five fields, or six with seconds first.</param>
internal sealed record RecurringTask(string Name, string Cron, Func<IServiceProvider, CancellationToken, Task> Run)
{
    /// <summary>It acts on what is old, or due, and so waits while the clock has just jumped.</summary>
    public bool NeedsSteadyClock { get; init; }

    public static RecurringTask Of<T>(string name, string cron, Func<T, CancellationToken, Task> run)
        where T : notnull => new(name, cron, (services, ct) => run(services.GetRequiredService<T>(), ct));
}
