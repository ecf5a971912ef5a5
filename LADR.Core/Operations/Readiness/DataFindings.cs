using LADR.Core.Audit;
using LADR.Core.Mending;
using LADR.Core.Operations.Backups;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

/// <summary>The checklist's lines on backups and on damaged data.</summary>
internal sealed class DataFindings(BackupWatch backups, Mender mender, Store store, TimeProvider clock)
{
    private const int DamageShownForDays = 7;

    public async Task<List<Finding>> ReadAsync(CancellationToken ct) => [await BackupAsync(ct), await DamageAsync(ct)];

    private async Task<Finding> BackupAsync(CancellationToken ct)
    {
        const string Subject = "Backup";
        if (!backups.IsNeeded)
        {
            return new(Subject, Grade.Note, "The schedule is off, so LADR makes none.");
        }

        return await backups.LookAsync(ct) switch
        {
            (_, { } problem) => new(
                Subject,
                Grade.Fault,
                problem,
                "Check Ladr:Backup:Directory and the server's log.",
                "admin/audit"
            ),
            ({ } last, _) => new(Subject, Grade.Good, $"The last was made at {last:u}, and read back whole."),
            _ => new(Subject, Grade.Note, "None has been made yet."),
        };
    }

    private async Task<Finding> DamageAsync(CancellationToken ct)
    {
        const string Subject = "Stored data";
        await mender.MendAsync(CheckScope.Alerting, ct);
        var since = clock.Now().AddDays(-DamageShownForDays);
        var mended = await store.ReadAsync(db =>
            db.Set<AuditEntry>()
                .CountAsync(
                    entry =>
                        entry.Log == AuditLogName.Administrative
                        && entry.At > since
                        && entry.Kind == RowMending.AuditKind,
                    ct
                )
        );
        return mended == 0
            ? new(Subject, Grade.Good, "The organisations, the live events and the outbox can be read.")
            : new(
                Subject,
                Grade.Note,
                $"Damaged rows that were mended in the last {DamageShownForDays} days: {mended}.",
                "Check the disk and the memory, and read the audit log for what was lost.",
                "admin/audit"
            );
    }
}
