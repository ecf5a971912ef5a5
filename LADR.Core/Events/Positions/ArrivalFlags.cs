using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Events.Positions;

/// <summary>What can be said of a position from its own message and the time of its receipt.</summary>
internal static class ArrivalFlags
{
    /// <summary>Clocks that differ by less than this are taken to agree.</summary>
    public static readonly TimeSpan FutureAfter = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan LateAfter = TimeSpan.FromMinutes(15);

    public static PositionMarks Of(PositionReport report, DateTime receivedAt, bool cancels)
    {
        var flags = cancels ? PositionMarks.Cancellation : PositionMarks.None;
        if (report.Point is { Latitude: 0, Longitude: 0 })
        {
            flags |= PositionMarks.NoFix;
        }

        if (report.Time - receivedAt > FutureAfter)
        {
            flags |= PositionMarks.FutureTime;
        }

        if (receivedAt - report.Time > LateAfter)
        {
            flags |= PositionMarks.Late;
        }

        // One test beacon in a list of those that the aircraft carries does not make the report a test.
        var beacons = report.Aircraft.Beacons;
        if (beacons.Count > 0 && beacons.All(id => BeaconId.Decode(id).IsTest))
        {
            flags |= PositionMarks.TestBeacon;
        }

        return flags | GenerationOf(beacons);
    }

    /// <summary>The first 15 digits of a second-generation ID are sometimes sent alone.</summary>
    public static PositionMarks GenerationOf(IReadOnlyList<string> beacons) =>
        beacons.Any(id => !Identity.IsPlaceholder(id) && BeaconId.Decode(id) is { Hex.Length: 15, Generation: not 2 })
            ? PositionMarks.FirstGeneration
            : PositionMarks.None;

    /// <summary>
    /// No position is later than its receipt. One whose time is plainly wrong goes a little earlier still, so that it
    /// gives way to a well-timed one that arrived with it.
    /// </summary>
    public static DateTime OrderTime(DateTime time, DateTime receivedAt, PositionMarks flags) =>
        (flags & (PositionMarks.FutureTime | PositionMarks.NoTime)) == 0
            ? Clock.Earlier(time, receivedAt)
            : receivedAt - FutureAfter;
}
