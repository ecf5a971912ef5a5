using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Reference;

/// <summary>What is loaded: the sets of areas in force or waiting for their date, and the lists.</summary>
internal sealed record LoadedData(List<AreaSet> InForce, List<AreaSet> Waiting, List<ImportedList> Lists);

/// <summary>Stores reference data. An import replaces all data of its kind. For areas and operators that is one transaction.</summary>
internal sealed class ReferenceData(Store store, LongWrites longWrites, Atlas atlas, Roster roster, TimeProvider clock)
{
    public Task<LoadedData> ReadAsync(CancellationToken ct) =>
        store.ReadAsync(async db =>
        {
            var sets = await db.Set<AreaSet>().OrderBy(set => set.EffectiveFrom).ToListAsync(ct);
            var now = clock.Now();
            return new LoadedData(
                Atlas.InForce(sets, now),
                sets.FindAll(set => set.EffectiveFrom > now),
                await db.Set<ImportedList>().ToListAsync(ct)
            );
        });

    public async Task<Result> ApplyAsync(Viewer viewer, ImportPlan plan, CancellationToken ct)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        await ApplyAsync(plan, viewer.Name, viewer.OrganisationId, ct);
        return Result.Done;
    }

    /// <summary>For a command, whose user already holds the data folder.</summary>
    public Task ApplyAsync(ImportPlan plan, string command, CancellationToken ct) =>
        ApplyAsync(plan, command, null, ct);

    /// <summary>Removes a set that was loaded ahead and has not yet taken effect.</summary>
    public async Task<Result> WithdrawAsync(Viewer viewer, Guid setId, CancellationToken ct) =>
        !roster.MayAdminister(viewer)
            ? Administration.Refused
            : await store.WriteAsync(
                async db =>
                {
                    var now = clock.Now();
                    if (await db.FindAsync<AreaSet>([setId], ct) is not { } set || set.EffectiveFrom <= now)
                    {
                        return Result.NotFound("That cycle has already taken effect, or has been withdrawn.");
                    }

                    db.Remove(set);
                    var text = $"Cycle {set.AiracCycle} from {set.Source}.";
                    db.Add(AuditEntry.By(viewer, now, AuditLogName.Administrative, "import-withdrawn", text));
                    db.Ledger!.AreasRevision++;
                    return Result.Done;
                },
                ct
            );

    /// <summary>Makes every node load the areas again once a waiting cycle's date has come.</summary>
    public Task StartDueCycleAsync(CancellationToken ct) =>
        atlas.NextChangeAt <= clock.Now()
            ? store.WriteAsync(db => Task.FromResult(db.Ledger!.AreasRevision++), ct)
            : Task.CompletedTask;

    private async Task ApplyAsync(ImportPlan plan, string actor, Guid? organisationId, CancellationToken ct)
    {
        if (plan.Kind == ReferenceKind.Airports)
        {
            // The world has some 80,000. They are only shown, so it does no harm that they change a step at a time.
            var stored = await store.ReadAsync(db => db.Set<Airport>().ToListAsync(ct));
            await longWrites.PutAsync(plan.Airports, ct);
            await longWrites.DeleteAsync(stored.ExceptBy(plan.Airports.Select(one => one.Code), one => one.Code), ct);
        }

        var areas = plan.Areas.Select(StoredArea.Of).ToList();
        await store.WriteAsync(
            async db =>
            {
                switch (plan.Kind)
                {
                    case ReferenceKind.Airports:
                        await NoteListAsync(db, plan, plan.Airports.Count, actor, ct);
                        db.Ledger!.AreasRevision++;
                        break;
                    case ReferenceKind.Operators:
                        await ReplaceOperatorsAsync(db, plan, ct);
                        await NoteListAsync(db, plan, plan.Operators.Count, actor, ct);
                        db.Ledger!.RosterRevision++;
                        break;
                    default:
                        await AddSetAsync(db, plan, areas, actor, ct);
                        db.Ledger!.AreasRevision++;
                        break;
                }

                var cycle = plan.Cycle is null ? "" : $", AIRAC {plan.Cycle}";
                var summary = $"{plan.Content} from {plan.Source}{cycle}: {plan.Changes}.";
                db.Add(
                    new AuditEntry
                    {
                        At = clock.Now(),
                        Log = AuditLogName.Administrative,
                        Kind = "imported",
                        Actor = actor,
                        OrganisationId = organisationId,
                        Text = string.Join(' ', plan.Warnings.Concat(plan.Doubts.Summary().Take(20)).Prepend(summary)),
                    }
                );
            },
            ct
        );
    }

    private static async Task ReplaceOperatorsAsync(LadrDb db, ImportPlan plan, CancellationToken ct)
    {
        await db.Set<OperatorRecord>().ExecuteDeleteAsync(ct);
        using var rows = new RowWriter(db);
        plan.Operators.ToList().ForEach(rows.Insert);
        await rows.FlushAsync();
    }

    private async Task NoteListAsync(LadrDb db, ImportPlan plan, int count, string actor, CancellationToken ct)
    {
        await db.Set<ImportedList>().Where(list => list.Kind == plan.Kind).ExecuteDeleteAsync(ct);
        db.Add(new ImportedList(plan.Kind, count, plan.Source, plan.Cycle?.ToString(), clock.Now(), actor));
    }

    private async Task AddSetAsync(
        LadrDb db,
        ImportPlan plan,
        List<StoredArea> areas,
        string actor,
        CancellationToken ct
    )
    {
        var now = clock.Now();
        var kind = ImportPlanner.AreaKindOf(plan.Kind);
        var from = Clock.Later(plan.StartsAt ?? now, now);
        var ofKind = db.Set<AreaSet>().Where(set => set.Kind == kind);
        var inForce = Atlas.InForce(await ofKind.AsNoTracking().ToListAsync(ct), now).ConvertAll(set => set.Id);

        // The set in force stays only until a later one begins; a cycle loaded twice replaces itself.
        await ofKind
            .Where(set =>
                set.EffectiveFrom == from || (set.EffectiveFrom <= now && (from == now || !inForce.Contains(set.Id)))
            )
            .ExecuteDeleteAsync(ct);
        db.Add(
            new AreaSet
            {
                Kind = kind,
                Source = plan.Source,
                AiracCycle = plan.Cycle?.ToString(),
                EffectiveFrom = from,
                ImportedAt = now,
                ImportedBy = actor,
                AreaCount = areas.Count,
                Areas = areas,
            }
        );
    }
}
