using System.Data;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>
/// A backup is one SQLite database, whichever store it came from. So it restores to either, which is also the way from
/// one store to the other, and a later version upgrades it as it would any database.
/// </summary>
internal sealed class BackupFile(Store store, LadrSettings settings, TimeProvider clock)
{
    /// <summary>
    /// Writes a consistent copy while uploads go on. The file appears whole, checked and synced, or not at all.
    /// </summary>
    public async Task WriteAsync(string path, CancellationToken ct)
    {
        if (File.Exists(path))
        {
            throw new SetupException($"{path} exists already; name a new file.");
        }

        using var draft = new DraftDatabase(path + ".partial");
        await store.CopyToAsync(draft, ct);
        await CheckAsync(draft, path, ct);

        draft.MoveTo(path);
    }

    /// <summary>Makes the store hold what the backup does. No server may be running on it.</summary>
    /// <returns>Where the SQLite database that was replaced now lies, if there was one.</returns>
    public async Task<string?> RestoreAsync(string path, bool replace, CancellationToken ct)
    {
        StoreSetup.CreateDataDirectory(settings.DataDirectory);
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

        await CheckAsync(draft, path, ct);
        await using (var restored = draft.Open())
        {
            StoreSetup.CheckEnvironment((await StoreSetup.EnvironmentAsync(restored, ct))!, settings);
            await DataUpgrade.RunAsync(restored, clock.Now(), ct);

            // Clients of the stream hold numbers from after the backup, which must not be given out again.
            await restored
                .Set<Ledger>()
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(l => l.Sequence, l => l.Sequence + 1_000_000_000)
                            .SetProperty(l => l.PurgeRevision, l => l.PurgeRevision + 1),
                    ct
                );
        }

        return await store.RestoreAsync(draft, clock.Now(), ct);
    }

    private static async Task CheckAsync(DraftDatabase draft, string name, CancellationToken ct)
    {
        await using var db = draft.Open();
        db.Database.SetCommandTimeout(TimeSpan.FromHours(6));
        try
        {
            var verdict = await db.Database.SqlQueryRaw<string>("PRAGMA quick_check(1)").ToListAsync(ct);
            if (verdict is not ["ok"])
            {
                throw new SetupException($"{name} is damaged: {verdict[0]}");
            }

            await db.Set<Ledger>().Select(ledger => ledger.Id).SingleAsync(ct);
        }
        catch (SqliteException error)
        {
            throw new SetupException($"{name} is not a LADR backup, or is damaged: {error.Message}", error);
        }
    }
}
