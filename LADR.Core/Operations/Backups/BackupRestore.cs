using LADR.Core.Mending;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Operations.Retention;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <param name="Aside">Where the SQLite database that was replaced now lies, if there was one.</param>
/// <param name="WentBackTo">The time of the backup. Null if it is known to hold all that the replaced database did.</param>
/// <param name="Lacking">A sentence for each thing that was not restored, and must be entered or copied again.</param>
internal sealed record Restored(string? Aside, DateTime? WentBackTo, List<string> Lacking);

/// <summary>Makes the store hold what a backup does. No server may be running on it.</summary>
internal sealed class BackupRestore(
    Store store,
    KeyFile keyFile,
    ArchiveFolder archives,
    AftnSettings aftn,
    LadrSettings settings,
    TimeProvider clock
)
{
    public async Task<Restored> RunAsync(string path, bool replace, CancellationToken ct)
    {
        PrivateFiles.CreateFolder(settings.DataDirectory);
        if (store is { IsShared: false, Exists: true } && !replace)
        {
            throw new SetupException(
                $"{settings.DataDirectory} holds a database already; restore into a new folder, or add --replace."
            );
        }

        using var draft = new DraftDatabase(Path.Combine(settings.DataDirectory, "ladr.db.restoring"));
        await using (var backup = File.OpenRead(path))
        await using (var copy = File.OpenWrite(draft.Path))
        {
            await backup.CopyToAsync(copy, ct);
        }

        await BackupFile.CheckPagesAsync(draft, path, ct);
        var now = clock.Now();
        var losesNothing = HoldsAllOfThePresentData(draft);
        DateTime? wentBackTo;
        List<string> lacking = [];
        await using (var db = draft.Open())
        {
            StoreSetup.CheckEnvironment((await StoreSetup.EnvironmentAsync(db, ct))!, settings);
            await DataUpgrade.RunAsync(db, now, ct);
            lacking.AddRange(await RowMending.ApplyAloneAsync(db, CheckScope.Everything, now, ct));
            lacking.AddRange(await LostSecrets.ForgetAsync(db, keyFile, ct));
            lacking.AddRange(await CopyArchivesAsync(db, path, ct));
            wentBackTo = losesNothing ? null : await GoingBack.MarkAsync(db, aftn, now, ct);

            // The backups of the installation that this replaces may hold what this one lacks, and are left alone.
            var id = Guid.NewGuid();
            await db.Set<Ledger>()
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(l => l.InstallationId, id)
                            .SetProperty(l => l.PurgeRevision, l => l.PurgeRevision + 1),
                    ct
                );
        }

        return new Restored(await store.RestoreAsync(draft, now, ct), wentBackTo, lacking);
    }

    /// <summary>So it is when a stopped server's data is moved to another store.</summary>
    private bool HoldsAllOfThePresentData(DraftDatabase draft) =>
        DatabaseLabel.Of(draft.Path) is { } backup
        && DatabaseLabel.Of(Path.Combine(settings.DataDirectory, SqliteStore.FileName)) is { } present
        && backup == present with { Path = backup.Path };

    private async Task<List<string>> CopyArchivesAsync(LadrDb db, string backup, CancellationToken ct)
    {
        var listed = await db.Set<Archive>().AsNoTracking().ToListAsync(ct);
        await archives.SetDamagedAsideAsync(listed, ct);
        var missing = await ArchiveFolder.CopyAsync(listed, BackupFile.ArchivesBeside(backup), archives.Location, ct);
        return missing == 0
            ? []
            : [$"Archive files that are missing or damaged: {missing}. Copy them into {archives.Location}."];
    }
}
