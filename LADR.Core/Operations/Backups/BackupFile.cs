using LADR.Core.Mending;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Retention;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>
/// A backup is one SQLite database, whichever store it came from. So it restores to either, which is also the way from
/// one store to the other, and a later version upgrades it as it would any database.
/// </summary>
internal sealed class BackupFile(Store store, Mender mender, ArchiveFolder archives, TimeProvider clock)
{
    /// <summary>The archives that belong to a backup lie in this folder.</summary>
    public static string ArchivesBeside(string backup) =>
        Path.Combine(Path.GetDirectoryName(Path.GetFullPath(backup))!, "archives");

    /// <exception cref="SetupException">SQLite finds it damaged, or it is not LADR's.</exception>
    public static async Task CheckPagesAsync(DraftDatabase draft, string name, CancellationToken ct)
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

    /// <summary>
    /// Writes a consistent copy while uploads go on. The file appears only after every row of it has been read back. If a
    /// row is damaged, it is mended in the store and the copy is made again.
    /// </summary>
    /// <returns>A sentence on the archives that could not be copied beside it, or null.</returns>
    public async Task<string?> WriteAsync(string path, CancellationToken ct)
    {
        // The regular search may have mended the row first, so one try in vain is allowed.
        for (var inVain = 0; inVain < 2; inVain += await mender.MendAsync(CheckScope.Everything, ct) ? 0 : 1)
        {
            if (await TryWriteAsync(path, ct) is { } missing)
            {
                return missing == 0
                    ? null
                    : $"Archive files that it lacks, because they are missing or damaged in {archives.Location}: {missing}.";
            }
        }

        throw new SetupException($"{path} did not read back as it was written. Check its disk.");
    }

    /// <summary>For data of an older format, whose rows this version cannot read.</summary>
    public async Task WriteOlderAsync(string path, CancellationToken ct)
    {
        using var draft = await CopyAsync(path, ct);
        draft.MoveTo(path);
    }

    /// <summary>An invitation or a reset that is still in the outbox would let the backup's reader sign in.</summary>
    private static async Task DropSignInLinksAsync(LadrDb copy, CancellationToken ct)
    {
        await copy.Database.ExecuteSqlRawAsync("PRAGMA secure_delete=ON", ct);
        await copy.Set<Delivery>()
            .Where(d => d.Reason == Reason.Letter && d.Content!.Contains("?token="))
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(d => d.Content, (string?)null)
                        .SetProperty(d => d.State, DeliveryState.Withdrawn)
                        .SetProperty(d => d.Detail, "A backup holds no link that signs in. Send a new one."),
                ct
            );
    }

    /// <returns>How many archives it lacks. Null if a row is damaged, and nothing was written.</returns>
    private async Task<int?> TryWriteAsync(string path, CancellationToken ct)
    {
        using var draft = await CopyAsync(path, ct);
        int missing;
        await using (var copy = draft.Open())
        {
            if ((await DataCheck.FindAsync(copy, CheckScope.Everything, clock.Now(), ct)).Count > 0)
            {
                return null;
            }

            await DropSignInLinksAsync(copy, ct);
            missing = await ArchiveFolder.CopyAsync(
                await copy.Set<Archive>().ToListAsync(ct),
                archives.Location,
                ArchivesBeside(path),
                ct
            );
        }

        draft.MoveTo(path);
        return missing;
    }

    private async Task<DraftDatabase> CopyAsync(string path, CancellationToken ct)
    {
        if (File.Exists(path))
        {
            throw new SetupException($"{path} exists already; name a new file.");
        }

        var draft = new DraftDatabase(path + ".partial");
        try
        {
            await store.CopyToAsync(draft, ct);
            await CheckPagesAsync(draft, path, ct);
            return draft;
        }
        catch
        {
            draft.Dispose();
            throw;
        }
    }
}
