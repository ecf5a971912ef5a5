using System.Data;
using LADR.Core.Access;
using LADR.Core.Messages;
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
        await using (var source = store.Open())
        {
            source.Database.SetCommandTimeout(TimeSpan.FromHours(6));
            if (store.IsPostgres)
            {
                await CopyFromPostgresAsync(source, draft.Path, ct);
            }
            else
            {
                await source.Database.ExecuteSqlAsync($"VACUUM INTO {draft.Path}", ct);
            }
        }

        await CheckAsync(draft.Path, path, ct);
        draft.MoveTo(path);
    }

    /// <summary>Makes the store hold what the backup does. No server may be running on it.</summary>
    /// <returns>Where the SQLite database that was replaced now lies, if there was one.</returns>
    public async Task<string?> RestoreAsync(string path, bool replace, CancellationToken ct)
    {
        StoreSetup.CreateDataDirectory(settings.DataDirectory);
        if (!store.IsPostgres && File.Exists(store.SqliteFile) && !replace)
        {
            throw new SetupException(
                $"{settings.DataDirectory} holds a database already; restore into a new folder, or add --replace."
            );
        }

        using var draft = new DraftDatabase(store.SqliteFile + ".restoring");
        await using (var backup = File.OpenRead(path))
        await using (var copy = File.OpenWrite(draft.Path))
        {
            await backup.CopyToAsync(copy, ct);
        }

        await CheckAsync(draft.Path, path, ct);
        await using (var restored = Open(draft.Path))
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
            if (store.IsPostgres)
            {
                await CopyToPostgresAsync(restored, ct);
                return null;
            }
        }

        var aside = SetAside();
        draft.MoveTo(store.SqliteFile);
        return aside;
    }

    private static SqliteDb Open(string path) => new(StoreOptions.Sqlite(path, pooled: false));

    private static async Task CopyFromPostgresAsync(LadrDb source, string path, CancellationToken ct)
    {
        await using var target = Open(path);
        // Both stores have the same migrations, and the source may not have had them all.
        var applied = await source.Database.GetAppliedMigrationsAsync(ct);
        await target.Database.MigrateAsync(target.Database.GetMigrations().ElementAt(applied.Count() - 1), ct);
        await target.Database.ExecuteSqlRawAsync("PRAGMA journal_mode=DELETE", ct);
        await using var snapshot = await source.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, ct);
        await using var writing = await target.Database.BeginTransactionAsync(ct);
        await TableCopy.CopyAsync(source, target, ct);
        await writing.CommitAsync(ct);
    }

    private static async Task CheckAsync(string path, string name, CancellationToken ct)
    {
        await using var db = Open(path);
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

    private async Task CopyToPostgresAsync(LadrDb restored, CancellationToken ct)
    {
        using var turn = StoreSetup.LockSchema(store);
        await using var target = store.Open();
        var hasTables = (await target.Database.GetAppliedMigrationsAsync(ct)).Any();
        if (hasTables && (await target.Set<Organisation>().AnyAsync(ct) || await target.Set<RawMessage>().AnyAsync(ct)))
        {
            throw new SetupException("The PostgreSQL database is in use already; restore into a new, empty one.");
        }

        await StoreSetup.MigrateAsync(target, ct);

        await using var reading = await restored.Database.BeginTransactionAsync(ct);
        await using var writing = await target.Database.BeginTransactionAsync(ct);
        var tables = string.Join(", ", target.Model.GetRelationalModel().Tables.Select(table => $"\"{table.Name}\""));
        var emptyAll = $"TRUNCATE {tables}";
        await target.Database.ExecuteSqlRawAsync(emptyAll, ct);
        await TableCopy.CopyAsync(restored, target, ct);
        await writing.CommitAsync(ct);
    }

    /// <summary>The old database is kept with its journal: it may hold positions that came after the backup.</summary>
    private string? SetAside()
    {
        var aside = $"{store.SqliteFile}.replaced-{clock.Now():yyyyMMddTHHmmss}Z";
        var found = DraftDatabase.Suffixes.Where(suffix => File.Exists(store.SqliteFile + suffix)).ToList();
        foreach (var suffix in found)
        {
            File.Move(store.SqliteFile + suffix, aside + suffix);
        }

        return found.Count > 0 ? aside : null;
    }
}
