using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Events.Readings;

/// <summary>How far apart two reports are in place and in time, and whether one aircraft could have sent both.</summary>
internal static class Separation
{
    public const double FastestKt = 1000;

    /// <summary>Within this distance an impossible move is taken for an error of timing or of the receiver.</summary>
    public const double FarNm = 50;

    /// <summary>A beacon that is heard again this near has not moved.</summary>
    public const double SamePlaceNm = 6;

    private const double UnnoticedNm = 2;

    public static double LeastNm(GeoPoint a, bool aIsCoarse, GeoPoint b, bool bIsCoarse)
    {
        var from = aIsCoarse ? new HalfDegreeCell(a).NearestTo(b) : a;
        var to = bIsCoarse ? new HalfDegreeCell(b).NearestTo(from) : b;
        return from == to ? 0 : from.DistanceNmTo(to);
    }

    public static double LeastNm(Position a, Position b) =>
        LeastNm(a.Point, a.Has(PositionMarks.Coarse), b.Point, b.Has(PositionMarks.Coarse));

    public static bool CouldFly(double distanceNm, TimeSpan time) =>
        distanceNm <= UnnoticedNm || distanceNm <= FastestKt * time.Duration().TotalHours;

    public static bool CouldFly(Position a, Position b) => CouldFly(LeastNm(a, b), LongestTime(a, b));

    /// <summary>So far apart that one of the two is wrong, or is of another aircraft. False if either has no place.</summary>
    public static bool AreInTwoPlaces(Position a, Position b)
    {
        if (a.Has(PositionMarks.NoFix) || b.Has(PositionMarks.NoFix))
        {
            return false;
        }

        var distanceNm = LeastNm(a, b);
        return distanceNm > FarNm && !CouldFly(distanceNm, LongestTime(a, b));
    }

    /// <summary>The time from one to the other by one clock, or null if no clock timed both.</summary>
    public static double? Seconds(Position from, Position to)
    {
        var areWellTimed = !from.HasDoubtfulTime && !to.HasDoubtfulTime;
        var shareAFastClock =
            from.Has(PositionMarks.FutureTime) && to.Has(PositionMarks.FutureTime) && from.HasSenderOf(to);
        return areWellTimed || shareAFastClock ? (to.Time - from.Time).TotalSeconds : null;
    }

    /// <summary>The longest that can have passed between the two, as far as their times and receipts show.</summary>
    public static TimeSpan LongestTime(Position a, Position b)
    {
        var byClock = Math.Abs(Seconds(a, b) ?? 0);
        if (!a.HasDoubtfulTime && !b.HasDoubtfulTime)
        {
            return TimeSpan.FromSeconds(byClock);
        }

        var byOrder = Math.Abs((a.OrderTime - b.OrderTime).TotalSeconds);
        var byReceipt = Math.Abs((a.ReceivedAt - b.ReceivedAt).TotalSeconds);
        return TimeSpan.FromSeconds(Math.Max(byClock, Math.Max(byOrder, byReceipt)));
    }
}
