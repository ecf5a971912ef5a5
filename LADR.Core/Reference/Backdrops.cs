using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Reference;

/// <summary>A tile server, or with <paramref name="WmsLayers"/> a WMS, that users may put behind the map.</summary>
internal sealed record Backdrop(string Name, string Url, string? WmsLayers, string? Attribution)
{
    private sealed class Table : IEntityTypeConfiguration<Backdrop>
    {
        public void Configure(EntityTypeBuilder<Backdrop> builder) => builder.HasKey(backdrop => backdrop.Name);
    }
}

/// <param name="Terms">What an administrator agrees to by adding it.</param>
internal sealed record BackdropPreset(Backdrop Backdrop, string Terms, Uri TermsUrl)
{
    public static IReadOnlyList<BackdropPreset> All { get; } =
    [
        new(
            new(
                "Relief",
                "https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png",
                null,
                "© OpenStreetMap contributors, SRTM. Map style © OpenTopoMap (CC BY-SA)"
            ),
            "Contours, roads and names from OpenTopoMap. It is free with its credit. Volunteers run it, and promise no service.",
            new("https://opentopomap.org/about")
        ),
        new(
            new(
                "Imagery",
                "https://tiles.maps.eox.at/wmts/1.0.0/s2cloudless_3857/default/g/{z}/{y}/{x}.jpg",
                null,
                "Sentinel-2 cloudless by EOX IT Services GmbH, with modified Copernicus Sentinel data 2016 and 2017 (CC BY 4.0)"
            ),
            "Satellite pictures of 2016 and 2017 from EOX, at 10 m. They are free with their credit. EOX limits heavy use, and promises no service.",
            new("https://s2maps.eu")
        ),
    ];
}

internal sealed class Backdrops(Store store, Roster roster, TimeProvider clock)
{
    private const int Most = 10;

    public Task<List<Backdrop>> ListAsync() =>
        store.ReadAsync(db => db.Set<Backdrop>().OrderBy(backdrop => backdrop.Name).ToListAsync());

    public Task<Result> AddAsync(Viewer viewer, Backdrop backdrop) => ChangeAsync(viewer, async db =>
        {
            var held = await db.Set<Backdrop>().Select(other => other.Name).ToListAsync();
            var refusal = FormChecks.Refusal(
                FormChecks.Line("The name", backdrop.Name, 40)
                    ?? (held.Contains(backdrop.Name) ? "That name is taken." : null),
                FormChecks.Line("The address", backdrop.Url, 500) ?? AddressProblem(backdrop),
                backdrop.WmsLayers is null ? null : FormChecks.Line("The list of layers", backdrop.WmsLayers),
                backdrop.Attribution is null ? null : FormChecks.Line("The credit", backdrop.Attribution),
                held.Count >= Most ? $"There can be {Most} backdrops." : null
            );
            return refusal ?? Audit(db, viewer, "backdrop-added", db.Add(backdrop).Entity);
        });

    public Task<Result> RemoveAsync(Viewer viewer, string name) =>
        ChangeAsync(viewer, async db =>
            await db.FindAsync<Backdrop>(name) is { } backdrop
                ? Audit(db, viewer, "backdrop-removed", db.Remove(backdrop).Entity)
                : Result.NotFound("There is no such backdrop.")
        );

    public static string? AddressProblem(Backdrop backdrop)
    {
        string[] places = ["{z}", "{x}", "{y}"];
        var filled = places.Append("{s}").Aggregate(backdrop.Url, (url, place) => url.Replace(place, "a"));
        return !Uri.TryCreate(filled, UriKind.Absolute, out var address) || address.Scheme != Uri.UriSchemeHttps
                ? "The address must start with https://."
            : filled.Contains('{') ? "The address may hold only {z}, {x}, {y} and {s} in braces."
            : backdrop.WmsLayers is null && !places.All(backdrop.Url.Contains)
                ? "A tile address needs {z}, {x} and {y}. For a WMS, name its layers."
            : null;
    }

    // The address may hold a provider's key, so only the name is logged.
    private Result Audit(LadrDb db, Viewer viewer, string kind, Backdrop backdrop)
    {
        db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, kind, backdrop.Name));
        return Result.Done;
    }

    private Task<Result> ChangeAsync(Viewer viewer, Func<LadrDb, Task<Result>> change) =>
        roster.MayAdminister(viewer) ? store.WriteAsync(change) : Task.FromResult(Administration.Refused);
}
