using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Events.Readings;

/// <summary>The straight line between two fixes of a track.</summary>
internal sealed record Leg(Position From, Position To)
{
    private readonly (double Metres, double BearingDeg) back = Wgs84.Inverse(To.Point, From.Point);

    /// <summary>By one clock, or else by their order in the track.</summary>
    public double Seconds { get; } = SecondsBetween(From, To);

    public double DistanceNm => back.Metres / Wgs84.MetresPerNm;

    /// <summary>The true direction on arrival, which near a pole is not the one on setting out.</summary>
    public double TrackDeg => (back.BearingDeg + 180) % 360;

    public double GroundSpeedKt => back.Metres == 0 ? 0 : DistanceNm / Seconds * 3600;

    /// <summary>Whether it is long enough, beside the errors at its ends, to give a direction.</summary>
    public bool ShowsDirection => back.Metres > From.UncertaintyM + To.UncertaintyM;

    /// <summary>The shortest leg to this fix that lasts so long, or else the longest that there is.</summary>
    /// <param name="fixes">In track order. Those from the end onwards are passed over.</param>
    public static Leg? EndingAt(Position end, IReadOnlyList<Position> fixes, double seconds)
    {
        Position? start = null;
        for (var i = fixes.Count - 1; i >= 0; i--)
        {
            var lasts = end.IsAfter(fixes[i]) ? SecondsBetween(fixes[i], end) : 0;
            if (lasts >= 1)
            {
                start = fixes[i];
            }

            if (lasts >= seconds)
            {
                break;
            }
        }

        return start is null ? null : new Leg(start, end);
    }

    /// <summary>The turn from the leg before onto this one, from -180 to 180, positive to the right.</summary>
    public double TurnFrom(Leg before) => Math.IEEERemainder(From.Point.BearingTo(To.Point) - before.TrackDeg, 360);

    private static double SecondsBetween(Position from, Position to) =>
        Separation.Seconds(from, to) ?? (to.OrderTime - from.OrderTime).TotalSeconds;
}
