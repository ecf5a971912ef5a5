using System.Globalization;
using System.IO.Compression;

namespace LADR.Core.Geography;

/// <summary>Opens the packed list of towns: gzipped lines of name, country, population, latitude and longitude, largest first.</summary>
internal delegate Stream BundledTowns();

public readonly record struct Town(string Name, string Country, int Population, float Latitude, float Longitude)
{
    public GeoPoint Point => new(Latitude, Longitude);
}

/// <param name="BearingDeg">True, from the town to the position.</param>
public sealed record NearTown(Town Town, double DistanceNm, double BearingDeg)
{
    /// <summary>As <c>4.2 NM on 245° true from Zermatt (CH)</c>.</summary>
    public string Words =>
        FormattableString.Invariant(
            $"{DistanceNm:0.#} NM on {Math.Round(BearingDeg) % 360:000}° true from {Town.Name} ({Town.Country})"
        );
}

/// <summary>The world's places of 1,000 people or more. They are read when first needed, and stay on the server.</summary>
internal sealed class Towns(BundledTowns? bundled = null)
{
    /// <summary>A town further away than this says nothing of where a position is.</summary>
    private const double FarthestNm = 100;

    /// <summary>Someone in another country may know a town of this size.</summary>
    private const int WellKnownFrom = 20_000;

    private readonly Lazy<Town[]> all = new(() => bundled is null ? [] : Read(bundled()));

    /// <summary>The two nearest, and the nearest that is large. None in the open ocean.</summary>
    public IReadOnlyList<NearTown> Near(GeoPoint point)
    {
        var here = EarthCentred.Of(point);
        var nearestFirst = all
            .Value.Where(town => Math.Abs(town.Latitude - point.Latitude) < FarthestNm / 59)
            .OrderBy(town => here.SquaredDistanceTo(EarthCentred.Of(town.Point)))
            .ToList();
        return
        [
            .. nearestFirst
                .Take(2)
                .Union(nearestFirst.Where(town => town.Population >= WellKnownFrom).Take(1))
                .Select(town => new NearTown(town, town.Point.DistanceNmTo(point), town.Point.BearingTo(point)))
                .Where(near => near.DistanceNm <= FarthestNm),
        ];
    }

    public IEnumerable<Town> Largest(Func<GeoPoint, bool> isInView, int count) =>
        all.Value.Where(town => isInView(town.Point)).Take(count);

    private static Town[] Read(Stream packed)
    {
        using var lines = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        var culture = CultureInfo.InvariantCulture;
        List<Town> towns = [];
        while (lines.ReadLine()?.Split('\t') is [var name, var country, var people, var north, var east])
        {
            towns.Add(
                new Town(
                    name,
                    string.Intern(country),
                    int.Parse(people, culture),
                    float.Parse(north, culture),
                    float.Parse(east, culture)
                )
            );
        }

        return [.. towns];
    }
}
