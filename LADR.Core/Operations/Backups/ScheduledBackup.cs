using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>Backs up on a schedule, and never takes the disk space that uploads need.</summary>
internal sealed class ScheduledBackup(
    BackupFile file,
    BackupShelf shelf,
    BackupSettings backup,
    OperationsSettings operations,
    PlainMail mail,
    OperationsMail alerts,
    Store store,
    TimeProvider clock
)
{
    public const string Done = "backup";
    public const string Failed = "backup-failed";
    private const long SpareBytes = 256L * 1024 * 1024;

    /// <summary>The audit entry of the latest attempt of these kinds. One that a wrong clock put in the future is passed over.</summary>
    public Task<AuditEntry?> LatestAsync(string[] kinds, CancellationToken ct)
    {
        var until = clock.Now().AddMinutes(1);
        return store.ReadAsync(db =>
            db.Set<AuditEntry>()
                .Where(entry =>
                    entry.Log == AuditLogName.Administrative && entry.At <= until && kinds.Contains(entry.Kind)
                )
                .OrderByDescending(entry => entry.At)
                .FirstOrDefaultAsync(ct)
        );
    }

    public async Task RunIfDueAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var last = await LatestAsync([Done, Failed], ct);

        // The schedule ticks each minute, and a tick that comes a moment early must not put the backup off by one more.
        if (backup.Interval == TimeSpan.Zero || now - last?.At < backup.Interval - TimeSpan.FromSeconds(30))
        {
            return;
        }

        var entry = new AuditEntry
        {
            At = now,
            Log = AuditLogName.Administrative,
            Kind = Done,
            Text = "",
        };
        try
        {
            entry = entry with { Text = $"Backed up to {await WriteAsync(now, ct)}." };
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            entry = entry with { Kind = Failed, Text = $"The scheduled backup failed: {error.Message}" };
        }

        await store.WriteUnorderedAsync(db => Task.FromResult(db.Add(entry)), ct);
        if (entry.Kind == Failed && last?.Kind != Failed)
        {
            await mail.TellAdministratorAsync(
                "backup",
                new Letter("The scheduled backup is failing", entry.Text, "/admin/audit"),
                ct
            );
        }
    }

    private async Task<string> WriteAsync(DateTime now, CancellationToken ct)
    {
        PrivateFiles.CreateFolder(shelf.Folder);
        shelf.DeleteAbandoned();
        var installationId = (await store.ReadLedgerAsync(ct)).InstallationId;
        var size = await store.SizeInBytesAsync(ct);
        shelf.MakeRoom(installationId, size + Math.Max(SpareBytes, (long)operations.LowDiskMiB << 20));
        if (shelf.FreeBytes < size + SpareBytes)
        {
            throw new SetupException(
                $"{shelf.Folder} has {shelf.FreeBytes >> 20} MiB free, and a backup needs {(size + SpareBytes) >> 20} MiB to leave room for uploads."
            );
        }

        var path = shelf.PathFor(now);
        var lacking = await file.WriteAsync(path, ct);
        shelf.Rotate(installationId);
        if (lacking is not null)
        {
            var text = $"The backup was made. {lacking} Copy them back from another place.";
            var alert = new Alert(
                "backup-lacks-archives",
                now.AddDays(-7),
                "The backup lacks archives",
                text,
                "admin/archives"
            );
            await store.WriteAsync(db => alerts.RaiseAsync(db, alert), ct);
        }

        return path;
    }
}
