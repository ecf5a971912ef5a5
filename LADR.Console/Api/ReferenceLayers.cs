using LADR.Console.Auth;
using LADR.Core.Geography;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Net.Http.Headers;

namespace LADR.Console.Api;

internal sealed record TownDocument(string Name, float Lat, float Lon);

/// <summary>The reference data, as GeoJSON for the console's map.</summary>
internal static class ReferenceLayers
{
    private const int TownsInAView = 250;

    public static void MapReferenceLayers(this WebApplication app)
    {
        app.MapGet("/map/towns", GetTowns).RequireAuthorization(Policies.Caller).ExcludeFromDescription();
        app.MapGet("/map/{layer}", GetLayer).RequireAuthorization(Policies.Caller).ExcludeFromDescription();
    }

    public static Stream OpenBundledTowns() =>
        typeof(ReferenceLayers).Assembly.GetManifestResourceStream("towns.tsv.gz")!;

    public static Airports ReadBundledAirports(IWebHostEnvironment host)
    {
        using var json = host.WebRootFileProvider.GetFileInfo("dist/airports.json").CreateReadStream();
        return Airports.FromGeoJson(json);
    }

    private static Ok<IEnumerable<TownDocument>> GetTowns(string? bbox, Towns towns) =>
        TypedResults.Ok(
            QueryValues.Box(bbox) is { } box
                ? towns
                    .Largest(box.Holds, TownsInAView)
                    .Select(town => new TownDocument(town.Name, town.Latitude, town.Longitude))
                : []
        );

    private static async Task<IResult> GetLayer(
        string layer,
        HttpContext context,
        MapLayers layers,
        CancellationToken ct
    )
    {
        if (await layers.FindAsync(layer, ct) is not { } found)
        {
            return Problems.NotFound("layer");
        }

        var gzip = context
            .Request.GetTypedHeaders()
            .AcceptEncoding.Any(coding => coding.Value == "gzip" && coding.Quality != 0);
        context.Response.Headers.ContentEncoding = gzip ? "gzip" : null;
        context.Response.Headers.Vary = HeaderNames.AcceptEncoding;
        context.Response.Headers.CacheControl = "private, no-cache";
        return TypedResults.Bytes(
            gzip ? found.Gzipped : found.Json,
            "application/geo+json",
            entityTag: new EntityTagHeaderValue($"\"{found.Tag}\"", isWeak: true)
        );
    }
}
