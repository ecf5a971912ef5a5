using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Operations;

/// <summary>Dates that are kept apart from the <see cref="Organisation"/>, so that no node reads its roster again for them.</summary>
internal sealed class OrganisationActivity
{
    private const string SignInKind = "signed-in";

    public Guid OrganisationId { get; init; }

    /// <summary>The latest sign-in that retention has taken out of the security log.</summary>
    public DateTime? ArchivedSignInAt { get; set; }

    public DateTime? RemindedAt { get; set; }

    /// <summary>The rows of these organisations, to be changed. Those that are missing are added.</summary>
    public static async Task<Dictionary<Guid, OrganisationActivity>> OfAsync(
        LadrDb db,
        List<Guid> ids,
        CancellationToken ct
    )
    {
        var rows = await db.Set<OrganisationActivity>()
            .Where(row => EF.Parameter(ids).Contains(row.OrganisationId))
            .ToDictionaryAsync(row => row.OrganisationId, ct);
        foreach (var id in ids.Except(rows.Keys).ToList())
        {
            rows[id] = db.Add(new OrganisationActivity { OrganisationId = id }).Entity;
        }

        return rows;
    }

    /// <summary>When someone of each organisation last signed in, as far as the security log still tells.</summary>
    public static Task<Dictionary<Guid, DateTime>> LoggedSignInsAsync(
        LadrDb db,
        DateTime since,
        CancellationToken ct
    ) =>
        db.Set<AuditEntry>()
            .Where(e =>
                e.Log == AuditLogName.Security && e.At >= since && e.Kind == SignInKind && e.OrganisationId != null
            )
            .GroupBy(e => e.OrganisationId!.Value)
            .Select(own => new { own.Key, At = own.Max(e => e.At) })
            .ToDictionaryAsync(own => own.Key, own => own.At, ct);

    /// <summary>For the transaction that deletes these entries.</summary>
    public static async Task KeepSignInsAsync(LadrDb db, IEnumerable<AuditEntry> leaving, CancellationToken ct)
    {
        var latest = leaving
            .Where(e => e is { Log: AuditLogName.Security, Kind: SignInKind, OrganisationId: not null })
            .GroupBy(e => e.OrganisationId!.Value)
            .ToDictionary(own => own.Key, own => own.Max(e => e.At));
        foreach (var (id, row) in await OfAsync(db, [.. latest.Keys], ct))
        {
            row.ArchivedSignInAt = Clock.Later(row.ArchivedSignInAt ?? latest[id], latest[id]);
        }
    }

    private sealed class Table : IEntityTypeConfiguration<OrganisationActivity>
    {
        public void Configure(EntityTypeBuilder<OrganisationActivity> builder)
        {
            builder.HasKey(row => row.OrganisationId);
            builder.Property(row => row.OrganisationId).ValueGeneratedNever();
        }
    }
}
