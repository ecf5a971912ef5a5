using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Operations.Backups;

/// <summary>Notices when backups have stopped. It is a loop, because the scheduler itself may be what has stopped.</summary>
internal sealed class BackupWatch(
    ScheduledBackup schedule,
    BackupSettings backup,
    OperationsMail mail,
    Measurements measurements,
    Store store,
    TimeProvider clock
) : ILoop
{
    /// <summary>After a start the first backup is due within a minute, and may take some more.</summary>
    private static readonly TimeSpan StartGrace = TimeSpan.FromMinutes(10);

    private readonly DateTime startedAt = clock.Now();
    private DateTime? lastAt;

    public bool IsNeeded => backup.Interval > TimeSpan.Zero;

    private TimeSpan OverdueAfter => (2 * backup.Interval) + StartGrace;

    public Task StartAsync(CancellationToken stopping)
    {
        measurements.Meter.CreateObservableGauge(
            "ladr.backup.age",
            Age,
            "s",
            "Time since the last backup that was read back whole."
        );
        return Task.CompletedTask;
    }

    /// <returns>The time of the last good backup, and what is wrong, if anything.</returns>
    public async Task<(DateTime? LastAt, string? Problem)> LookAsync(CancellationToken ct)
    {
        var last = (await schedule.LatestAsync([ScheduledBackup.Done], ct))?.At;
        lastAt = last;
        var attempt = await schedule.LatestAsync([ScheduledBackup.Done, ScheduledBackup.Failed], ct);
        var problem =
            attempt?.Kind == ScheduledBackup.Failed ? attempt.Text
            : clock.Now() - (last ?? startedAt) <= OverdueAfter ? null
            : last is null ? "No backup has been made."
            : $"The last backup is from {last:u}.";
        return (last, problem);
    }

    public async Task RunAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var (last, problem) = await LookAsync(ct);
        if (now - startedAt > StartGrace && now - (last ?? startedAt) > OverdueAfter)
        {
            var text = $"{problem} A backup is due every {backup.IntervalMinutes} minutes. Read the server's log.";
            var alert = new Alert(
                "backup-overdue",
                now.AddHours(-12),
                "The last backup is too old",
                text,
                "admin/checklist"
            );
            await store.WriteAsync(db => mail.RaiseAsync(db, alert), ct);
        }
    }

    private double Age() => Math.Max(0, (clock.Now() - (lastAt ?? startedAt)).TotalSeconds);
}
