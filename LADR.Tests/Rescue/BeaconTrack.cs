using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Exercises;
using LADR.Core.Messages;

namespace LADR.Tests.Rescue;

/// <summary>A beacon's bursts as LADR holds them, without a database.</summary>
internal static class BeaconTrack
{
    private static readonly PositionReport Template = new()
    {
        Contributor = "001",
        DataSource = FirstGenerationBeacon.DataSource,
        Operator = "ZGA",
        Aircraft = new AircraftIdentity { Beacons = [FirstGenerationBeacon.IdFor(0xF00001)] },
        Time = TestLadr.Start,
        Point = default,
    };

    /// <summary>The marked positions of a beacon that was activated at <see cref="TestLadr.Start"/>.</summary>
    public static List<Position> Of(IEnumerable<BeaconBurst> bursts) => Belief.Mark([.. bursts.Select(Received)]);

    private static Position Received(BeaconBurst burst, int index)
    {
        var report = burst.Fill(Template, TestLadr.Start);
        return Position.From(report, Guid.Empty, report.Time.AddSeconds(2), burst.Cancels) with { Id = index + 1 };
    }
}
