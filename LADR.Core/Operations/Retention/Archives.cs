using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Retention;

/// <summary>What the administrator does with archives: list, verify and reopen them.</summary>
internal sealed class Archives(
    Store store,
    Roster roster,
    ArchiveFolder folder,
    OperationsSettings settings,
    TimeProvider clock
)
{
    public async Task<(List<Archive> Items, int Total)> ListAsync(
        Viewer viewer,
        string? aircraft,
        int skip,
        int take,
        ListOrder order = default,
        CancellationToken ct = default
    ) =>
        !roster.MayInspect(viewer)
            ? ([], 0)
            : await store.ReadAsync(async db =>
            {
                var identifier = Tags.Normalise(aircraft ?? "");
                var found = db.Set<Archive>()
                    .Where(archive => identifier == "" || archive.Aircraft.Contains(identifier));
                var sorted = order.Column switch
                {
                    "submitted" => order.Sort(found, archive => archive.To),
                    "holds" => order.Sort(found, archive => archive.Kind),
                    "file" => order.Sort(found, archive => archive.Name),
                    "state" => order.Sort(found, archive => archive.Fault == null),
                    "last-verified" => order.Sort(found, archive => archive.VerifiedAt),
                    _ => found.OrderByDescending(archive => archive.To),
                };
                return (
                    await sorted.ThenBy(a => a.Name).Skip(skip).Take(take).ToListAsync(ct),
                    await found.CountAsync(ct)
                );
            });

    public Task<Result> VerifyAsync(Viewer viewer, string name, CancellationToken ct = default) =>
        WithRowsAsync(viewer, name, "archive-verified", (_, _, _) => { }, ct);

    /// <summary>Puts its content back, as it was, for another period of retention. Nobody is notified again.</summary>
    public async Task<Result> ReopenAsync(Viewer viewer, string name, CancellationToken ct = default)
    {
        try
        {
            return await WithRowsAsync(viewer, name, "archive-reopened", Restore, ct);
        }
        catch (DbUpdateException error) when (!Store.IsUnavailable(error))
        {
            return Result.Invalid("Its content is already in the repository, from this archive or a later one.");
        }
    }

    private void Restore(LadrDb db, Archive archive, List<object> rows)
    {
        db.AddRange(rows);
        archive.ReopenedUntil = clock.Now().AddDays(settings.RetentionDays);
        db.Ledger!.PurgeRevision++;
    }

    private async Task<Result> WithRowsAsync(
        Viewer viewer,
        string name,
        string kind,
        Action<LadrDb, Archive, List<object>> use,
        CancellationToken ct
    )
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        var (rows, fault) = await store.ReadAsync(db => LoadAsync(db, name, ct));
        return await store.WriteAsync(
            async db =>
            {
                if (await db.FindAsync<Archive>([name], ct) is not { } archive)
                {
                    return Result.NotFound("There is no such archive.");
                }

                archive.VerifiedAt = clock.Now();
                archive.Fault = fault;
                var (outcome, text) = fault is null ? (kind, name) : ("archive-faulty", fault);
                db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, outcome, text));
                if (fault is not null)
                {
                    return Result.Invalid(fault);
                }

                use(db, archive, rows);
                return Result.Done;
            },
            ct
        );
    }

    private async Task<(List<object> Rows, string? Fault)> LoadAsync(LadrDb db, string name, CancellationToken ct)
    {
        try
        {
            if (await db.FindAsync<Archive>([name], ct) is not { } archive)
            {
                return ([], null);
            }

            Dictionary<Guid, string> topics = [];
            var rows = ArchiveFormat.Read(db.Model, await folder.ReadAsync(archive, ct), topics);
            return (DataUpgrade.Of(rows, topics, roster.Current.Organisations, clock.Now()), null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return ([], error.Message);
        }
    }
}
