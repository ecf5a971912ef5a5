using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>Backs up on a schedule, keeps the latest few, and never takes the disk space that uploads need.</summary>
internal sealed class ScheduledBackup(
    BackupFile file,
    BackupSettings backup,
    LadrSettings settings,
    Store store,
    TimeProvider clock
)
{
    private const string Done = "backup";
    private const string Failed = "backup-failed";
    private const string Pattern = "ladr-????????T??????Z.backup";
    private const long SpareBytes = 256L * 1024 * 1024;

    /// <summary>Raised with the audit entry of a failure that follows a success.</summary>
    public event Action<AuditEntry>? StartedFailing;

    public string Folder => Path.Combine(settings.DataDirectory, backup.Directory);

    public async Task RunIfDueAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var since = now - TimeSpan.FromDays(1);
        var last = await store.ReadAsync(db =>
            db.Set<AuditEntry>()
                .Where(entry =>
                    entry.Log == AuditLogName.Administrative
                    && entry.At > since
                    && (entry.Kind == Done || entry.Kind == Failed)
                )
                .OrderByDescending(entry => entry.At)
                .FirstOrDefaultAsync(ct)
        );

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
        catch (Exception error)
            when (error is SetupException or IOException or UnauthorizedAccessException || Store.IsUnavailable(error))
        {
            entry = entry with { Kind = Failed, Text = $"The scheduled backup failed: {error.Message}" };
        }

        await store.WriteUnorderedAsync(db => Task.FromResult(db.Add(entry)), ct);
        if (entry.Kind == Failed && last?.Kind != Failed)
        {
            StartedFailing?.Invoke(entry);
        }
    }

    private async Task<string> WriteAsync(DateTime now, CancellationToken ct)
    {
        StoreSetup.CreateDataDirectory(Folder);
        var folder = new DirectoryInfo(Folder);
        var partials = folder.GetFiles(Pattern + ".partial*");
        foreach (var abandoned in partials.Where(left => DateTime.UtcNow - left.LastWriteTimeUtc > backup.Interval))
        {
            abandoned.Delete();
        }

        var needed = await store.SizeInBytesAsync(ct) + SpareBytes;
        var free = new DriveInfo(Folder).AvailableFreeSpace;
        if (free < needed)
        {
            throw new SetupException(
                $"{Folder} has {free >> 20} MiB free, and a backup needs {needed >> 20} MiB to leave room for uploads."
            );
        }

        var path = Path.Combine(Folder, $"ladr-{now:yyyyMMddTHHmmss}Z.backup");
        await file.WriteAsync(path, ct);
        var newestFirst = folder.GetFiles(Pattern).OrderByDescending(made => made.Name, StringComparer.Ordinal);
        foreach (var old in newestFirst.Skip(backup.Keep))
        {
            old.Delete();
        }

        return path;
    }
}
