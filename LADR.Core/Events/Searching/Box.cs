using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Events.Searching;

/// <summary>A box in degrees. One whose west edge is east of its east edge lies across 180°.</summary>
internal readonly record struct Box(double West, double South, double East, double North)
{
    public bool Crosses180 => West > East;

    /// <summary>On a map layer, what has no place is not left out by a box.</summary>
    public bool Admits(Position position) => position.Has(PositionMarks.NoFix) || Holds(position);

    /// <summary>A position with no fix lies in no box.</summary>
    public bool Holds(Position position) => !position.Has(PositionMarks.NoFix) && Holds(position.Point);

    public bool Holds(GeoPoint point)
    {
        var isEastOfWestEdge = point.Longitude >= West;
        var isWestOfEastEdge = point.Longitude <= East;
        var isBetweenSides = Crosses180 ? isEastOfWestEdge || isWestOfEastEdge : isEastOfWestEdge && isWestOfEastEdge;
        return isBetweenSides && point.Latitude >= South && point.Latitude <= North;
    }
}
