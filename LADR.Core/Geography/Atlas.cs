using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Geography;

/// <summary>The areas in force on this node. Readers take <see cref="Index"/> once and keep to that version.</summary>
internal sealed class Atlas
{
    private volatile Edition edition = new(AreaIndex.Empty, [], null);

    public AreaIndex Index => edition.Index;

    /// <summary>
    /// When a set that was loaded ahead of its date takes effect, and the areas must be loaded again.
    /// </summary>
    public DateTime? NextChangeAt => edition.NextChangeAt;

    public bool HoldsMistakenUirs => edition.MistakenUir is not null;

    /// <summary>Of all the sets stored, the one of each kind that is in force.</summary>
    public static List<AreaSet> InForce(IEnumerable<AreaSet> sets, DateTime now) =>
        [
            .. sets.Where(set => set.EffectiveFrom <= now)
                .GroupBy(set => set.Kind)
                .Select(kind => kind.MaxBy(set => (set.EffectiveFrom, set.ImportedAt))!),
        ];

    /// <summary>Where the areas of a kind came from (without the areas), or null if none are loaded.</summary>
    public AreaSet? SetOf(AreaKind kind) => edition.Sets.Find(set => set.Kind == kind);

    /// <summary>What the console must say about the FIRs, if they are missing, misread or out of date.</summary>
    public string? FirWarning(DateTime now) =>
        SetOf(AreaKind.Fir) switch
        {
            null =>
                "No FIRs are loaded. Positions are not placed in any FIR, so air traffic units see no events and FIR filters "
                    + "match nothing.",
            _ when edition.MistakenUir is { } code =>
                $"The FIRs seem to include UIRs, such as {code}, which an earlier release took for FIRs. "
                    + "The wrong air traffic units may see events and be told. Import the file again.",
            { AiracCycle: { } name } when Airac.TryParse(name, out var cycle) && cycle.EndsAt <= now =>
                $"The FIRs are those of AIRAC cycle {cycle}, which has passed. The current cycle is {Airac.At(now)}.",
            _ => null,
        };

    public async Task LoadAsync(DbContext db, long revision, DateTime now, CancellationToken ct)
    {
        var stored = await db.Set<AreaSet>().AsNoTracking().ToListAsync(ct);
        var sets = InForce(stored, now);
        var ids = sets.ConvertAll(set => set.Id);
        var areas = await db.Set<StoredArea>().AsNoTracking().Where(area => ids.Contains(area.SetId)).ToListAsync(ct);
        var custom = await db.Set<CustomArea>().AsNoTracking().ToListAsync(ct);
        edition = new Edition(
            new AreaIndex(areas.Select(area => area.ToArea()).Concat(custom.Select(area => area.ToArea())), revision),
            sets,
            stored.Where(set => set.EffectiveFrom > now).Min(set => (DateTime?)set.EffectiveFrom)
        );
    }

    private sealed record Edition(AreaIndex Index, List<AreaSet> Sets, DateTime? NextChangeAt)
    {
        public string? MistakenUir { get; } = MistakenUirs.Find(Sets.Find(set => set.Kind == AreaKind.Fir), Index);
    }
}
