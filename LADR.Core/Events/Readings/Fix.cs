using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Events.Readings;

/// <summary>Where and when one position puts the aircraft.</summary>
/// <param name="Id">The position's.</param>
/// <param name="IsCoarse">The aircraft may be anywhere in the <see cref="HalfDegreeCell"/> around the point.</param>
public sealed record Fix(long Id, DateTime Time, GeoPoint Point, bool IsCoarse)
{
    internal static Fix Of(Position position) =>
        new(position.Id, position.OrderTime, position.Point, position.Has(PositionMarks.Coarse));

    /// <summary>How far apart the two must be.</summary>
    internal double LeastDistanceNmTo(Fix other) => Separation.LeastNm(Point, IsCoarse, other.Point, other.IsCoarse);
}
