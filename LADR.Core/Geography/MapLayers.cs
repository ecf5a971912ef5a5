using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Geography;

/// <summary>The airports that come with the map, which serve until some are imported.</summary>
internal delegate Airports BundledAirports();

/// <summary>A layer's GeoJSON, compressed once for all who ask, and a tag that changes with its content.</summary>
internal sealed record MapLayer(byte[] Json, byte[] Gzipped, string Tag)
{
    public static MapLayer Of(byte[] json)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(json);
        }

        return new MapLayer(json, packed.ToArray(), Convert.ToHexString(SHA256.HashData(json), 0, 12));
    }
}

/// <summary>
/// The reference data as the map draws it. A layer is made when first asked for, and kept until it changes.
/// </summary>
internal sealed class MapLayers(Store store, Atlas atlas, BundledAirports? bundled = null)
{
    private readonly ConcurrentDictionary<string, (object? Version, Lazy<MapLayer> Layer)> layers = [];
    private readonly Lazy<Airports> defaults = new(() => bundled?.Invoke() ?? new Airports([]));
    private Tuple<long, Airports>? imported;

    /// <summary>
    /// Null if there is no layer of that name. With nothing imported, a layer is an empty collection.
    /// </summary>
    public async Task<MapLayer?> FindAsync(string name, CancellationToken ct) =>
        name switch
        {
            "firs" => OfAreas(name, AreaKind.Fir, areas => AreaShapes.ToGeoJson(areas)),
            "srrs" => OfAreas(name, AreaKind.Srr, areas => AreaShapes.ToGeoJson(areas)),
            "fir-buffers" => OfAreas(name, AreaKind.Fir, areas => AreaShapes.BuffersToGeoJson(areas)),
            "srr-buffers" => OfAreas(name, AreaKind.Srr, areas => AreaShapes.BuffersToGeoJson(areas)),
            "countries" => OfAreas(name, AreaKind.Country, areas => AreaShapes.ToGeoJson(areas, filled: true)),
            "airports" when await ImportedAsync(ct) is var airports => Kept(name, airports, airports.ToGeoJson),
            _ => null,
        };

    public async Task<IReadOnlyList<NearAirport>> NearestAirportsAsync(
        GeoPoint point,
        int count,
        CancellationToken ct = default
    ) => (await ImportedAsync(ct) is { All.Count: > 0 } airports ? airports : defaults.Value).Nearest(point, count);

    private MapLayer OfAreas(string name, AreaKind kind, Func<IEnumerable<Area>, byte[]> draw)
    {
        // The set is read first: should the atlas change in between, the next request draws the layer again.
        var version = atlas.SetOf(kind)?.Id;
        var index = atlas.Index;
        return Kept(name, version, () => draw(index.Areas.Where(area => area.Key.Kind == kind)));
    }

    private MapLayer Kept(string name, object? version, Func<byte[]> draw)
    {
        var fresh = (version, new Lazy<MapLayer>(() => MapLayer.Of(draw())));
        return layers.AddOrUpdate(name, fresh, (_, held) => Equals(held.Version, version) ? held : fresh).Layer.Value;
    }

    private async Task<Airports> ImportedAsync(CancellationToken ct)
    {
        var revision = atlas.Index.Revision;
        var held = imported;
        if (held?.Item1 != revision)
        {
            var rows = await store.ReadAsync(db => db.Set<Airport>().OrderBy(airport => airport.Code).ToListAsync(ct));
            imported = held = Tuple.Create(revision, new Airports(rows));
        }

        return held.Item2;
    }
}
