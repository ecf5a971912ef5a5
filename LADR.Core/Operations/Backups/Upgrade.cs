using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>Backs the data up, and then brings it to this version's format.</summary>
internal sealed class Upgrade(Store store, BackupFile file, LadrSettings settings, TimeProvider clock)
{
    /// <summary>What it did, in a sentence. Null if the data needed nothing.</summary>
    public string? Outcome { get; private set; }

    /// <summary>The caller holds the lock on the schema, and on SQLite also the server's.</summary>
    public async Task RunAsync(LadrDb db, CancellationToken ct)
    {
        await RefuseIfAnOldNodeRunsAsync(ct);

        // An upgrade that was interrupted has made its backup already.
        var backup = "";
        if ((await db.Database.GetPendingMigrationsAsync(ct)).Any())
        {
            // It holds secrets in the clear, so it stays out of the folder that is copied off the site.
            var path = Path.Combine(settings.DataDirectory, $"before-upgrade-{clock.Now():yyyyMMddTHHmmssfff}Z.backup");
            PrivateFiles.CreateFolder(settings.DataDirectory);
            await file.WriteOlderAsync(path, ct);
            backup = $" The data as it was is in {path}.";
            await RefuseIfAnOldNodeRunsAsync(ct);
        }

        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await DataUpgrade.RunAsync(db, clock.Now(), ct);
        Outcome = $"Upgraded the data to storage format {Ledger.CurrentFormat}.{backup}";
    }

    private async Task RefuseIfAnOldNodeRunsAsync(CancellationToken ct)
    {
        var hosts = await store.ConnectedServersAsync(ct);
        if (hosts.Count > 0)
        {
            throw new SetupException(
                $"A node of an older LADR is connected to the database, from {string.Join(" and ", hosts)}. Stop every node, then upgrade."
            );
        }
    }
}
