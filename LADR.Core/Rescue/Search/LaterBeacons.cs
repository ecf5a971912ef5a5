using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;

namespace LADR.Core.Rescue.Search;

/// <summary>Tells the flight from beacons that were first heard after it had ended, such as a raft's.</summary>
internal static class LaterBeacons
{
    private const double SlowestFlightKt = 30;
    private const double StillWithinNm = 0.5;

    /// <summary>No raft is this high, and few wrecks are.</summary>
    private const double AloftFromFt = 10_000;

    /// <summary>A device that is first heard sooner than this after the flight's last fix carries that flight on.</summary>
    private static readonly TimeSpan RaftNeeds = TimeSpan.FromMinutes(3);

    /// <param name="positions">With their marks, in track order. Each part is marked afresh.</param>
    public static (IReadOnlyList<Position> Flight, IReadOnlyList<Position> Later) Split(
        IReadOnlyList<Position> positions
    )
    {
        HashSet<string> later = [];
        DateTime? endedAt = null;
        foreach (var fixes in positions.Where(p => p.IsFix).GroupBy(DeviceOf))
        {
            List<Position> own = [.. fixes];
            if (own[0].OrderTime - endedAt > RaftNeeds && !Flies(own))
            {
                later.Add(fixes.Key);
            }
            else
            {
                // A beacon at the wreck goes on sending, so the flight ended when the beacon got there.
                var arrival = own.FindLastIndex(p => p.Point.DistanceNmTo(own[^1].Point) > StillWithinNm) + 1;
                endedAt = Setup.Clock.Later(endedAt, own[arrival].OrderTime);
            }
        }

        if (later.Count == 0)
        {
            return (positions, []);
        }

        var parts = positions.ToLookup(p => later.Contains(DeviceOf(p)));
        return (Belief.Mark([.. parts[false]]), Belief.Mark([.. parts[true]]));
    }

    private static string DeviceOf(Position p) =>
        p.Beacons is [var id, ..] ? Access.Tags.Normalise(id) : $"{p.HomeKey}";

    private static bool Flies(List<Position> fixes)
    {
        var fine = fixes.FindAll(p => !p.Has(PositionMarks.Coarse));
        var movedNm = fine.Count == 0 ? 0 : fine[0].Point.DistanceNmTo(fine[^1].Point);
        return fixes.Exists(p =>
                (p.GroundSpeedKt ?? p.AirspeedKt) > SlowestFlightKt || Height.Of(p)?.LowestFt > AloftFromFt
            )
            || (
                movedNm > StillWithinNm
                && movedNm > (fine[^1].OrderTime - fine[0].OrderTime).TotalHours * SlowestFlightKt
            );
    }
}
