using LADR.Core.Operations.Readiness;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Setup;

namespace LADR.Console.Hosting;

/// <summary>
/// Runs the code of an alert while none is wanted, and leaves no trace. When a start has settled, the runtime links
/// each method afresh at its next call, in order to count the calls. That would fall on the first alert.
/// </summary>
internal sealed class WarmUp(TrialRequests requests, Rehearsal rehearsal, TimeProvider clock, ILogger<WarmUp> log)
    : BackgroundService
{
    /// <summary>A round that meets any new code puts the linking off, so it takes several.</summary>
    private const int EarlyRounds = 3;

    private static readonly TimeSpan EarlyPause = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Every = TimeSpan.FromMinutes(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var round = 0; round < EarlyRounds; round++)
        {
            await Task.Delay(EarlyPause, stoppingToken);
            await TryAsync(_ => rehearsal.RollBackAsync(), stoppingToken);
            await TryAsync(RequestAndMailAsync, stoppingToken);
        }

        // From here on the self-test rehearses.
        while (true)
        {
            await Task.Delay(Every, stoppingToken);
            await TryAsync(RequestAndMailAsync, stoppingToken);
        }
    }

    private async Task<string?> RequestAndMailAsync(CancellationToken ct)
    {
        await requests.SendAsync();
        await TrialMail.HandOverAsync(clock.Now(), ct);
        return null;
    }

    /// <summary>A failure only makes a first alert slower. Faults that matter are the self-test's to report.</summary>
    private async Task TryAsync(Func<CancellationToken, Task<string?>> step, CancellationToken ct)
    {
        if (await ServerProbes.ProblemOfAsync(step, ct) is { } problem)
        {
            log.LogDebug("A step of warming up failed: {Problem}", problem);
        }
    }
}
