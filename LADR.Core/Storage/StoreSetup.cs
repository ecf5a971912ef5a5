using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Storage;

/// <summary>Brings the database to this version's format, and checks that it belongs to this environment.</summary>
internal static class StoreSetup
{
    /// <param name="beforeCreating">Runs if the database is empty, and may refuse.</param>
    /// <param name="upgradeAsync">Brings data of an older format to this one. Without it, such data is refused.</param>
    public static async Task PrepareAsync(
        this Store store,
        LadrSettings settings,
        Action beforeCreating,
        Func<LadrDb, CancellationToken, Task>? upgradeAsync,
        CancellationToken ct
    )
    {
        PrivateFiles.CreateFolder(settings.DataDirectory);
        using var turn = store.LockSchema();
        store.MakePrivate();
        await using var db = store.Open();
        var (applied, pending) = await MigrationsAsync(db, ct);
        if (applied > 0 && await EnvironmentAsync(db, ct) is { } environment)
        {
            CheckEnvironment(environment, settings);
            if (pending > 0 || await db.Set<Ledger>().AnyAsync(ledger => ledger.Format < Ledger.CurrentFormat, ct))
            {
                await (
                    upgradeAsync?.Invoke(db, ct)
                    ?? throw new SetupException(
                        "This data is of an older LADR. Stop every node, then run \"ladr upgrade\" or start the server."
                    )
                );
            }
        }
        else
        {
            beforeCreating();
            await MigrateAsync(db, ct);
            await db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO "Ledger" ("Id", "Format", "Sequence", "RosterRevision", "AreasRevision", "PurgeRevision", "Environment")
                VALUES (1, {Ledger.CurrentFormat}, 0, 0, 0, 0, {settings.EnvironmentName})
                """,
                ct
            );
        }

        await db.PrepareForUseAsync(ct);
        var unnamed = db.Set<Ledger>().Where(ledger => ledger.InstallationId == Guid.Empty);
        if (await unnamed.AnyAsync(ct))
        {
            var id = Guid.NewGuid();
            await unnamed.ExecuteUpdateAsync(set => set.SetProperty(ledger => ledger.InstallationId, id), ct);
        }
    }

    /// <summary>The environment that the data belongs to, in any format. Null if it has not been set up.</summary>
    public static Task<string?> EnvironmentAsync(LadrDb db, CancellationToken ct) =>
        db.Set<Ledger>().Select(ledger => ledger.Environment).SingleOrDefaultAsync(ct);

    /// <summary>Refuses data of a newer version, and applies the migrations that older data lacks.</summary>
    public static async Task MigrateAsync(LadrDb db, CancellationToken ct)
    {
        if ((await MigrationsAsync(db, ct)).Pending > 0)
        {
            await db.MigrateAsync(ct);
        }
    }

    public static void CheckEnvironment(string environment, LadrSettings settings)
    {
        if (environment != settings.EnvironmentName && !settings.OpensAnyEnvironment)
        {
            throw new SetupException(
                $"This data belongs to the {environment} environment and cannot be opened as "
                    + $"{settings.EnvironmentName}; set Ladr:Environment to {environment}, or use other data."
            );
        }
    }

    private static async Task<(int Applied, int Pending)> MigrationsAsync(LadrDb db, CancellationToken ct)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync(ct)).ToList();
        if (applied.Except(known).FirstOrDefault() is { } newer)
        {
            throw new SetupException(
                $"This data was written by a newer LADR ({newer}). Run that version, or restore an older backup."
            );
        }

        return (applied.Count, known.Count - applied.Count);
    }
}
