using LADR.Core.Geography;
using LADR.Core.Messages.Tracks;

namespace LADR.Core.Exercises;

/// <summary>A position of a recorded flight, timed from the flight's first.</summary>
internal sealed record FlownPoint(
    double Seconds,
    double Latitude,
    double Longitude,
    double? AltitudeFt,
    double? GroundSpeedKt,
    double? HeadingDeg
);

/// <summary>Where a recorded flight was at any moment, between its positions too.</summary>
internal sealed class RecordedFlight(IReadOnlyList<FlownPoint> points)
{
    /// <summary>Nothing says what the aircraft did in a longer gap, so its beacon is not heard there.</summary>
    private const double LongestBridgedSeconds = 120;

    private readonly double[] times = [.. points.Select(point => point.Seconds)];

    public double Seconds => times[^1];

    public static List<FlownPoint> PointsOf(TrackFile track) =>
        [
            .. track.Points.Select(point => new FlownPoint(
                (point.Time - track.Points[0].Time).TotalSeconds,
                point.Point.Latitude,
                point.Point.Longitude,
                point.AltitudeFt,
                point.GroundSpeedKt,
                point.HeadingDeg
            )),
        ];

    public Whereabouts? At(double seconds)
    {
        var index = Array.BinarySearch(times, seconds);
        if (index >= 0)
        {
            return new Whereabouts(PlaceOf(points[index]), points[index].AltitudeFt);
        }

        if (~index == 0 || ~index == times.Length || times[~index] - times[~index - 1] > LongestBridgedSeconds)
        {
            return null;
        }

        var from = points[~index - 1];
        var to = points[~index];
        var share = (seconds - from.Seconds) / (to.Seconds - from.Seconds);
        var place = PlaceOf(from)
            .Towards(PlaceOf(from).BearingTo(PlaceOf(to)), share * PlaceOf(from).DistanceNmTo(PlaceOf(to)));
        return new Whereabouts(place, from.AltitudeFt + (share * (to.AltitudeFt - from.AltitudeFt)) ?? from.AltitudeFt);
    }

    private static GeoPoint PlaceOf(FlownPoint point) => new(point.Latitude, point.Longitude);
}
