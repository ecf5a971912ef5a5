using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Intake;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>The areas that an organisation's users draw or upload for their filters.</summary>
internal sealed class CustomAreas(Store store, Roster roster, UploadScan scan, TimeProvider clock)
{
    public const int MaxPerOrganisation = 100;
    public const int MaxBytes = 4 * 1024 * 1024;
    private static readonly Result NoSuchArea = Result.NotFound("There is no such area.");

    public Task<List<Area>> ListAsync(Viewer viewer, CancellationToken ct = default)
    {
        var organisationId = roster.Renew(viewer).OrganisationId;
        return store.ReadAsync(async db =>
        {
            var own = db.Set<CustomArea>().Where(area => area.OrganisationId == organisationId);
            return (await own.OrderBy(area => area.Name).ToListAsync(ct)).ConvertAll(area => area.ToArea());
        });
    }

    /// <param name="viewer">A user of the organisation that will own it.</param>
    /// <param name="name">What the organisation calls it.</param>
    /// <param name="file">GeoJSON, TopoJSON, KML or a zipped Shapefile. All its polygons together are the area.</param>
    /// <param name="ct">Stops the work.</param>
    /// <exception cref="InvalidDataException">It was refused; the message says why.</exception>
    public async Task<AreaKey> AddAsync(Viewer viewer, string name, byte[] file, CancellationToken ct = default)
    {
        viewer = roster.Renew(viewer);
        name = ImportLimits.Tidy(name);
        Require(viewer.IsUser && viewer.May(Privileges.Read), "You may not add an area.");
        Require(name != "", "Give the area a name.");
        Require(file.Length <= MaxBytes, $"The file is over the limit of {MaxBytes >> 20} MiB for an area.");
        await scan.RequireCleanAsync(viewer, name, file);
        var shape = AreaFile.Read(file, AreaKind.Custom).Areas[0].Shape;
        var area = new CustomArea
        {
            OrganisationId = viewer.OrganisationId,
            Name = name,
            Wkb = shape.AsBinary(),
            CreatedAt = clock.Now(),
        };
        await store.WriteAsync(
            async db =>
            {
                var held = await db.Set<CustomArea>().CountAsync(a => a.OrganisationId == area.OrganisationId, ct);
                Require(
                    held < MaxPerOrganisation,
                    $"An organisation can have {MaxPerOrganisation} areas. Remove one first."
                );
                db.AddRange(
                    area,
                    AuditEntry.By(viewer, area.CreatedAt, AuditLogName.Administrative, "area-added", name)
                );
                db.Ledger!.AreasRevision++;
            },
            ct
        );
        return CustomArea.KeyOf(area.Id);
    }

    /// <summary>Refused while a filter uses it, since that filter would silently stop matching.</summary>
    public Task<Result> RemoveAsync(Viewer viewer, AreaKey key, CancellationToken ct = default) =>
        store.WriteAsync(
            async db =>
            {
                viewer = roster.Renew(viewer);
                if (!viewer.IsUser || !Guid.TryParse(key.Code, out var id))
                {
                    return NoSuchArea;
                }

                var area = await db.FindAsync<CustomArea>([id], ct);
                if (area?.OrganisationId != viewer.OrganisationId)
                {
                    return NoSuchArea;
                }

                var filters = await db.Set<NamedFilter>()
                    .Where(f => f.OrganisationId == area.OrganisationId)
                    .ToListAsync(ct);
                if (filters.Find(filter => filter.Criteria.CustomAreas.Contains(area.Id.ToString())) is { } user)
                {
                    return Result.Invalid($"The filter '{user.Name}' uses this area. Change the filter first.");
                }

                db.Remove(area);
                db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, "area-removed", area.Name));
                db.Ledger!.AreasRevision++;
                return Result.Done;
            },
            ct
        );

    private static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new InvalidDataException(otherwise);
        }
    }
}
