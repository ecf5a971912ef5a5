using System.Diagnostics;
using System.Diagnostics.Metrics;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Operations.SelfTesting;

/// <summary>
/// LADR is idle for weeks, and must know that it would work. Each node runs the <see cref="TrialUpload"/> and the
/// <see cref="SelfChecks"/> at start and every minute, on a loop of its own, since the scheduler is among what it checks.
/// </summary>
internal sealed class SelfTest(
    ServerProbes probes,
    SelfChecks checks,
    Watchdog watchdog,
    Measurements measurements,
    PlainMail mail,
    TimeProvider clock,
    ILogger<SelfTest> log
) : ILoop
{
    /// <summary>Two minutes or more: a failover or a restarted mail server is over by then, and wakes nobody.</summary>
    private const int FailuresBeforeTelling = 9;

    /// <summary>Just under a minute, so that the loop's fourth pass finds the test due. After a failure every pass tests.</summary>
    private static readonly TimeSpan PassLastsFor = TimeSpan.FromSeconds(50);

    private readonly Stopwatch sinceStart = Stopwatch.StartNew();
    private readonly TaskCompletionSource firstTrial = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Run? latest;
    private int failuresInARow;

    /// <summary>Null until the first has ended.</summary>
    public SelfTestResult? Current => latest?.Result.After(latest.Age.Elapsed);

    /// <summary>Ends with the first trial distress, passed or not. Until then nothing shows that this node can store one.</summary>
    public Task FirstTrial => firstTrial.Task;

    public Task StartAsync(CancellationToken stopping)
    {
        var meter = measurements.Meter;
        meter.CreateObservableGauge("ladr.selftest.passing", Passing, null, "1 while this node's self-test passes.");
        meter.CreateObservableGauge("ladr.selftest.check", EachCheck, null, "1 for each check that passes.");
        return Task.CompletedTask;
    }

    /// <param name="hasCaughtUp">False while work may still be left over from before the start.</param>
    public async Task<SelfTestResult> RunAsync(bool hasCaughtUp, CancellationToken ct)
    {
        var started = Stopwatch.GetTimestamp();
        var rehearsed = await probes.RehearseAsync(ct);
        measurements.RecordRehearsal(Stopwatch.GetElapsedTime(started));
        firstTrial.TrySetResult();
        var result = new SelfTestResult(clock.Now(), [rehearsed, .. await checks.RunAsync(hasCaughtUp, ct)]);
        latest = new Run(result, Stopwatch.StartNew());
        if (result.HasPassed)
        {
            failuresInARow = 0;
            await watchdog.CallAsync(ct);
            return result;
        }

        failuresInARow++;
        if (failuresInARow == 1)
        {
            log.LogWarning("The self-test fails. {Faults}", Describe(result).ReplaceLineEndings(" "));
        }
        else if (failuresInARow == FailuresBeforeTelling)
        {
            await TellAdministratorAsync(result, ct);
        }

        return result;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        if (latest is not { Result.HasPassed: true } passed || passed.Age.Elapsed >= PassLastsFor)
        {
            await RunAsync(hasCaughtUp: sinceStart.Elapsed > SelfChecks.StuckAfter, ct);
        }
    }

    private static string Describe(SelfTestResult result) =>
        string.Join('\n', result.Faults.Select(fault => $"{fault.Subject}: {fault.Text} {fault.Remedy}"));

    private int Passing() => Current?.HasPassed == true ? 1 : 0;

    private IEnumerable<Measurement<int>> EachCheck() =>
        (Current?.Findings ?? []).Select(finding => new Measurement<int>(
            finding.Grade == Grade.Fault ? 0 : 1,
            new KeyValuePair<string, object?>("check", finding.Subject)
        ));

    private async Task TellAdministratorAsync(SelfTestResult result, CancellationToken ct)
    {
        var letter = new Letter(
            "The self-test fails: LADR may not notify anyone of a distress",
            Describe(result),
            "/admin/checklist"
        );
        async Task<string?> TellAsync(CancellationToken limit)
        {
            await mail.TellAdministratorAsync("self-test", letter, limit);
            return null;
        }

        // The database may be the very thing that fails, and must not hold up the next self-test.
        await ServerProbes.ProblemOfAsync(TellAsync, ct);
    }

    private sealed record Run(SelfTestResult Result, Stopwatch Age);
}
