using LADR.Core.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;

namespace LADR.Core.Geography.Import;

/// <summary>
/// Looks at the result of an import as a person would at a map, for what a valid file can still get wrong.
/// </summary>
internal static class Plausibility
{
    // An oceanic FIR can lie this far off the coast that names it.
    private const double FarNm = 500;

    // Neighbours that were drawn apart overlap in slivers, which the 80 NM buffer dwarfs.
    private const double LeastOverlap = 0.05;
    private const int MaxPairs = 5000;

    /// <summary>As "40.0°N to 44.0°N, and 170.0°E to 170.0°W".</summary>
    public static string Extent(IEnumerable<Envelope> boxes)
    {
        var eastwards = boxes.OrderBy(box => box.MinX).ToList();
        var latitudes =
            $"{Degrees(eastwards.Min(box => box.MinY), "NS")} to {Degrees(eastwards.Max(box => box.MaxY), "NS")}";

        // The extent is all but the widest gap in longitude, which need not be the one across 180°.
        var reached = eastwards.Max(box => box.MaxX) - 360;
        var gap = (From: 0.0, To: 0.0);
        foreach (var box in eastwards)
        {
            if (box.MinX - reached > gap.To - gap.From)
            {
                gap = (reached, box.MinX);
            }

            reached = Math.Max(reached, box.MaxX);
        }

        return gap.From == gap.To
            ? $"{latitudes}, at all longitudes"
            : $"{latitudes}, and {Degrees(gap.To, "EW")} to {Degrees(Wgs84.WrapLongitude(gap.From), "EW")}";
    }

    public static void CheckOverlaps(IReadOnlyList<Area> firs, Notes doubts)
    {
        var tree = new STRtree<Area>();
        var outlines = firs.Select(fir => fir with { Shape = DouglasPeuckerSimplifier.Simplify(fir.Shape, 0.005) })
            .Where(fir => fir.Shape.Area > 0)
            .ToList();
        outlines.ForEach(fir => tree.Insert(fir.Shape.EnvelopeInternal, fir));
        var pairs =
            from first in outlines
            from second in tree.Query(first.Shape.EnvelopeInternal)
            where first.Key < second.Key
            select first.Shape.Area < second.Shape.Area ? (first, second) : (second, first);
        foreach (var (number, (smaller, larger)) in pairs.Index())
        {
            if (number == MaxPairs)
            {
                doubts.Add($"Only the first {MaxPairs:N0} pairs of neighbouring FIRs were checked for overlaps.");
                return;
            }

            var shared = OverlayNGRobust.Overlay(smaller.Shape, larger.Shape, OverlayNG.INTERSECTION).Area;
            var part = shared / smaller.Shape.Area;
            if (part >= LeastOverlap)
            {
                doubts.Add(
                    "FIRs that overlap",
                    $"{larger.Key.Code} overlaps {part * 100:0}% of {smaller.Key.Code}, so a position there is in both."
                );
            }
        }
    }

    /// <returns>The FIRs and UIRs that are far from every airport of their prefix.</returns>
    public static List<Area> CheckPlaces(IReadOnlyList<Area> regions, IEnumerable<Airport> airports, Notes doubts)
    {
        var byPrefix = airports
            .Where(airport => airport.Code.Length == 4 && airport.Code.All(char.IsAsciiLetterUpper))
            .ToLookup(airport => PrefixOf(airport.Code), airport => new GeoPoint(airport.Latitude, airport.Longitude));
        if (byPrefix.Count == 0)
        {
            doubts.Add("No airports are known, so the FIRs were not checked against them.");
        }

        var index = new AreaIndex(regions, 0);
        var far = new List<Area>();
        foreach (var region in regions)
        {
            var prefix = PrefixOf(region.Key.Code);
            var places = byPrefix[prefix];
            bool IsNear(GeoPoint place) => index.DistanceNm(place, region.Key) <= FarNm;

            // ICAO gives out no indicator that begins with these letters.
            if (prefix[0] is 'I' or 'J' or 'Q' or 'X' || !places.Any() || places.Any(IsNear))
            {
                continue;
            }

            var distance = places.Min(place => index.DistanceNm(place, region.Key));
            var fitsSwapped = places.Any(place =>
                Math.Abs(place.Longitude) <= 90 && IsNear(new GeoPoint(place.Longitude, place.Latitude))
            );
            far.Add(region);
            doubts.Add(
                "FIRs far from their airports",
                $"{region.Key.Label} is {distance:N0} NM from the nearest airport whose code begins with {prefix}. "
                    + (
                        fitsSwapped
                            ? "Its latitudes and longitudes seem to be swapped."
                            : "Check its designator and its place."
                    )
            );
        }

        return far;
    }

    // The United States, Canada and Australia each have a whole letter.
    private static string PrefixOf(string code) => code[0] is 'K' or 'C' or 'Y' ? code[..1] : code[..2];

    private static string Degrees(double value, string sides) => $"{Math.Abs(value):0.0}°{sides[value < 0 ? 1 : 0]}";
}
