using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>The fixes that lie in an area or within 80 NM of it.</summary>
/// <param name="EnteredAt">The time of the first one inside.</param>
internal sealed record AreaCount(int InOrNear, int Inside, DateTime? EnteredAt);

/// <summary>What all the believed positions of an event add up to. A position whose marks change is counted out again.</summary>
internal sealed record BelievedCounts
{
    /// <summary>By the area's tag.</summary>
    public IReadOnlyDictionary<string, AreaCount> Areas { get; init; } = new Dictionary<string, AreaCount>();

    /// <summary>How many positions of each <see cref="DeviceRecord.Source"/> are believed.</summary>
    public IReadOnlyDictionary<string, int> Sources { get; init; } = new Dictionary<string, int>();

    public BelievedCounts After(IEnumerable<Position> removed, IEnumerable<Position> added)
    {
        Dictionary<string, AreaCount> areas = new(Areas);
        Dictionary<string, int> sources = new(Sources);

        // Adding first keeps the time at which an area was entered.
        foreach (var (position, change) in added.Select(one => (one, +1)).Concat(removed.Select(one => (one, -1))))
        {
            if (!position.Has(Position.NoFixOfAircraft | PositionMarks.Unconfirmed))
            {
                CountSource(sources, DeviceRecord.SourceOf(position), change);
            }

            if (position.IsFix)
            {
                CountAreas(areas, position, change);
            }
        }

        return new BelievedCounts { Areas = areas, Sources = sources };
    }

    private static void CountSource(Dictionary<string, int> sources, string source, int change)
    {
        sources[source] = sources.GetValueOrDefault(source) + change;
        if (sources[source] <= 0)
        {
            sources.Remove(source);
        }
    }

    private static void CountAreas(Dictionary<string, AreaCount> areas, Position fix, int change)
    {
        foreach (var tag in fix.Inside.Concat(fix.Nearby))
        {
            var held = areas.GetValueOrDefault(tag) ?? new AreaCount(0, 0, null);
            var isInside = fix.Inside.Contains(tag);
            var inside = held.Inside + (isInside ? change : 0);
            var enteredAt =
                isInside && change > 0 && !(held.EnteredAt < fix.OrderTime) ? fix.OrderTime : held.EnteredAt;
            areas[tag] = new AreaCount(held.InOrNear + change, inside, inside > 0 ? enteredAt : null);
            if (areas[tag].InOrNear <= 0)
            {
                areas.Remove(tag);
            }
        }
    }
}
