using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>Tells a burst that gives only the nearest half degree from a fine one that happens to lie there.</summary>
internal static class CoarseBursts
{
    /// <summary>How many bursts either side may show where the fine track runs.</summary>
    public const int Neighbours = 4;

    private const double PassesWithinNm = 0.5;
    private const double LongestLegSeconds = 150;

    public static bool IsCoarse(List<Burst> bursts, int index)
    {
        var report = bursts[index].Report;
        if (!report.IsOnHalfDegree)
        {
            return false;
        }

        var before = FineBeside(bursts, index, step: -1);
        var after = FineBeside(bursts, index, step: +1);
        return (before, after) switch
        {
            ([var from, ..], [var to, ..]) => !PassesThrough(from, to, report),
            ([var to, var from, ..], _) => !PassesThrough(from, to, report),
            (_, [var from, var to, ..]) => !PassesThrough(from, to, report),
            _ => true,
        };
    }

    /// <summary>The device's fine reports on one side, the nearest first.</summary>
    private static List<Position> FineBeside(List<Burst> bursts, int index, int step)
    {
        var burst = bursts[index];
        return
        [
            .. Enumerable
                .Range(1, Neighbours)
                .Select(distance => bursts.ElementAtOrDefault(index + (step * distance)))
                .OfType<Burst>()
                .Where(other => other.HasPlace && !other.Report.IsOnHalfDegree && other.SharesASourceWith(burst))
                .Select(other => other.Report)
                .Where(other =>
                    Separation.Seconds(other, burst.Report) is >= -LongestLegSeconds and <= LongestLegSeconds
                ),
        ];
    }

    /// <summary>Whether the line through two fixes, flown at their speed, is at the report's place at its time.</summary>
    private static bool PassesThrough(Position from, Position to, Position report)
    {
        if (
            Separation.Seconds(from, to) is not (> 0 and var legSeconds)
            || Separation.Seconds(from, report) is not { } seconds
        )
        {
            return false;
        }

        var flownNm = from.Point.DistanceNmTo(to.Point) * seconds / legSeconds;
        var expected = from.Point.Towards(from.Point.BearingTo(to.Point), flownNm);
        return expected.DistanceNmTo(report.Point) <= PassesWithinNm;
    }
}
