namespace LADR.Core.Setup;

/// <summary>Notices when the machine's clock jumps.</summary>
internal sealed class ClockWatch(TimeProvider clock) : ILoop
{
    /// <summary>No clock that works is this far from another node's, or from its own reading of a moment ago.</summary>
    public static readonly TimeSpan Tolerance = TimeSpan.FromHours(1);

    private static readonly TimeSpan SteadyAfter = TimeSpan.FromMinutes(1);

    private readonly Lock gate = new();
    private DateTime lastSeen = clock.Now();
    private long? jumpedAt;
    private bool hasGoneBack;

    /// <summary>Raised on the loop's thread.</summary>
    public event Action? WentBack;

    public Task RunAsync(CancellationToken ct)
    {
        Look();
        if (hasGoneBack)
        {
            WentBack?.Invoke();
            hasGoneBack = false;
        }

        return Task.CompletedTask;
    }

    /// <summary>A clock that is years ahead for a moment must not make everything look old.</summary>
    public async Task UntilSteadyAsync(CancellationToken ct)
    {
        while (Look() is { } at && clock.GetElapsedTime(at) < SteadyAfter)
        {
            await Task.Delay(TimeSpan.FromSeconds(1), clock, ct);
        }
    }

    /// <returns>The timestamp of the latest jump.</returns>
    private long? Look()
    {
        lock (gate)
        {
            var now = clock.Now();
            jumpedAt = (now - lastSeen).Duration() > Tolerance ? clock.GetTimestamp() : jumpedAt;
            hasGoneBack |= lastSeen - now > SteadyAfter;
            lastSeen = now;
            return jumpedAt;
        }
    }
}
