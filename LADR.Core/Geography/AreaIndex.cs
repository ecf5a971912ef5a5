using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;

namespace LADR.Core.Geography;

/// <summary>Finds the areas at and near a point. Immutable, so any number of threads may share it.</summary>
internal sealed class AreaIndex
{
    /// <summary>The margin that every geographic filter gets (UN-M-190).</summary>
    public const double BufferNm = 80;

    // The straight chord is 3 m shorter than 80 NM over the surface.
    private const double BufferChordM = (BufferNm * Wgs84.MetresPerNm) - 3;

    // Somewhat more than the buffer spans in latitude anywhere.
    private const double BufferDeg = 1.35;

    private readonly Dictionary<AreaKey, (Area Area, Part[] Parts)> byKey = [];
    private readonly STRtree<Part> reach = new();

    public AreaIndex(IEnumerable<Area> areas, long revision)
    {
        Revision = revision;
        Areas = [.. areas.OrderBy(area => area.Key)];
        foreach (var area in Areas)
        {
            Part[] parts =
            [
                .. PolygonExtracter
                    .GetPolygons(area.Shape)
                    .Where(polygon => !polygon.IsEmpty)
                    .Select(polygon => new Part(area.Key, (Polygon)polygon)),
            ];
            byKey.Add(area.Key, (area, parts));
            foreach (var part in parts)
            {
                foreach (var box in Reach(part.Bounds))
                {
                    reach.Insert(box, part);
                }
            }
        }

        reach.Build();
    }

    public static AreaIndex Empty { get; } = new([], 0);

    public long Revision { get; }

    /// <summary>Sorted by key.</summary>
    public IReadOnlyList<Area> Areas { get; }

    public Area? Find(AreaKey key) => byKey.GetValueOrDefault(key).Area;

    /// <summary>A point on a shared boundary is inside both areas.</summary>
    public AreaHits Locate(GeoPoint point)
    {
        var inSpace = EarthCentred.Of(point);
        List<AreaKey> inside = [],
            nearby = [];
        var spot = new Envelope(point.Longitude, point.Longitude, point.Latitude, point.Latitude);
        foreach (var part in reach.Query(spot))
        {
            if (inside.Contains(part.Key))
            {
                continue;
            }

            if (part.Covers(point))
            {
                inside.Add(part.Key);
                nearby.Remove(part.Key);
            }
            else if (!nearby.Contains(part.Key) && part.IsNear(inSpace))
            {
                nearby.Add(part.Key);
            }
        }

        inside.Sort();
        nearby.Sort();
        return new AreaHits(inside, nearby);
    }

    /// <summary>Zero inside the area, and infinite if there is no such area.</summary>
    public double DistanceNm(GeoPoint point, AreaKey key)
    {
        var parts = byKey.GetValueOrDefault(key).Parts ?? [];
        var inSpace = EarthCentred.Of(point);
        return parts.Any(part => part.Covers(point))
            ? 0
            : parts
                .SelectMany(part => part.Rings)
                .Select(ring => point.DistanceNmTo(ring.Nearest(inSpace).ToGeoPoint()))
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();
    }

    // The boxes that hold everything within the buffer: two where it spills over 180°.
    private static IEnumerable<Envelope> Reach(Envelope bounds)
    {
        var south = bounds.MinY - BufferDeg;
        var north = bounds.MaxY + BufferDeg;
        var polewards = Math.Max(-south, north);
        var margin = polewards >= 89 ? 360 : BufferDeg / Math.Cos(double.DegreesToRadians(polewards));
        var west = bounds.MinX - margin;
        var east = bounds.MaxX + margin;
        yield return new Envelope(west, east, south, north);
        if (east - west < 720 && west <= -180)
        {
            yield return new Envelope(west + 360, 180, south, north);
        }

        if (east - west < 720 && east >= 180)
        {
            yield return new Envelope(-180, east - 360, south, north);
        }
    }

    /// <summary>
    /// One polygon of an area. It is indexed when a position first comes near, to keep start-up short.
    /// </summary>
    private sealed class Part(AreaKey key, Polygon polygon)
    {
        /// <summary>Fewer corners are walked in microseconds, and an index takes 130 bytes for each.</summary>
        private const int CornersWorthIndexing = 1000;

        private readonly Lazy<BoundaryTree[]> rings = new(() =>
            [.. polygon.Holes.Prepend(polygon.Shell).Select(ring => new BoundaryTree(ring))]
        );

        private readonly Lazy<IPointOnGeometryLocator> locator = new(() =>
        {
            if (polygon.NumPoints < CornersWorthIndexing)
            {
                return new SimplePointInAreaLocator(polygon);
            }

            var built = new IndexedPointInAreaLocator(polygon);

            // The locator builds itself on first use, which must happen before other threads see it.
            built.Locate(polygon.Coordinate);
            return built;
        });

        public AreaKey Key => key;

        public Envelope Bounds { get; } = polygon.EnvelopeInternal;

        public BoundaryTree[] Rings => rings.Value;

        public bool IsNear(EarthCentred point) => Array.Exists(Rings, ring => ring.IsWithin(point, BufferChordM));

        public bool Covers(GeoPoint point) =>
            Covers(point.Longitude, point.Latitude)
            || (Math.Abs(point.Longitude) == 180 && Covers(-point.Longitude, point.Latitude))
            || (point.Latitude == 90 && Bounds.MaxY == 90)
            || (point.Latitude == -90 && Bounds.MinY == -90);

        private bool Covers(double x, double y) =>
            Bounds.Covers(x, y) && locator.Value.Locate(new Coordinate(x, y)) != Location.Exterior;
    }
}
