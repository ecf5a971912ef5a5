using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Retention;

/// <summary>What the administrator does with archives: list, verify and reopen them.</summary>
internal sealed class Archives(
    Store store,
    LongWrites longWrites,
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

    public async Task<Result> VerifyAsync(Viewer viewer, string name, CancellationToken ct = default)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        var (_, fault) = await store.ReadAsync(db => LoadAsync(db, name, ct));
        return await RecordAsync(viewer, name, "archive-verified", fault, (_, _) => Task.FromResult(Result.Done), ct);
    }

    /// <summary>
    /// Puts its content back, as it was, for another period of retention. Nobody is notified again. An event appears
    /// only in the last step, when all its positions are there.
    /// </summary>
    public async Task<Result> ReopenAsync(Viewer viewer, string name, CancellationToken ct = default)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        var present = Result.Invalid("Its content is already in the repository, from this archive or a later one.");
        var (rows, fault) = await store.ReadAsync(db => LoadAsync(db, name, ct));
        var keys = rows.OfType<DistressEvent>().Select(e => e.Key).ToList();
        if (await store.ReadAsync(db => db.Set<DistressEvent>().AnyAsync(e => keys.Contains(e.Key), ct)))
        {
            return present;
        }

        var bulk = Expired.Bulk(rows);
        if (bulk.Count > 0)
        {
            await store.WriteUnorderedAsync(
                db =>
                    db.Set<Archive>()
                        .Where(one => one.Name == name)
                        .ExecuteUpdateAsync(set => set.SetProperty(one => one.HasLeftovers, true), ct),
                ct
            );
            await longWrites.PutAsync(bulk, ct);
        }

        var rest = rows.Except(bulk, ReferenceEqualityComparer.Instance).ToList();
        async Task<Result> FinishAsync(LadrDb db, Archive archive)
        {
            if (
                bulk.Count > 0
                && await db.Set<Position>().CountAsync(p => keys.Contains(p.EventKey), ct)
                    != bulk.OfType<Position>().Count()
            )
            {
                return Result.Conflict("Retention ran at the same time. Reopen it again.");
            }

            db.AddRange(rest!);
            archive.HasLeftovers = false;
            archive.ReopenedUntil = clock.Now().AddDays(settings.RetentionDays);
            db.Ledger!.PurgeRevision++;
            return Result.Done;
        }

        try
        {
            return await RecordAsync(viewer, name, "archive-reopened", fault, FinishAsync, ct);
        }
        catch (DbUpdateException error) when (!Store.IsUnavailable(error))
        {
            return present;
        }
    }

    /// <summary>Notes what reading the archive has shown, and goes on if it was whole.</summary>
    private Task<Result> RecordAsync(
        Viewer viewer,
        string name,
        string kind,
        string? fault,
        Func<LadrDb, Archive, Task<Result>> goOn,
        CancellationToken ct
    ) =>
        store.WriteAsync(
            async db =>
            {
                if (await db.FindAsync<Archive>([name], ct) is not { } archive)
                {
                    return Result.NotFound("There is no such archive.");
                }

                archive.VerifiedAt = clock.Now();
                archive.Fault = fault;
                var result = fault is null ? await goOn(db, archive) : Result.Invalid(fault);
                if (result.IsDone || fault is not null)
                {
                    db.Add(
                        AuditEntry.By(
                            viewer,
                            clock.Now(),
                            AuditLogName.Administrative,
                            fault is null ? kind : "archive-faulty",
                            fault ?? name
                        )
                    );
                }

                return result;
            },
            ct
        );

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
