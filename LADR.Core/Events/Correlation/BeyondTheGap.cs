using LADR.Core.Events.Coordination;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;

namespace LADR.Core.Events.Correlation;

/// <summary>What still belongs to an event after the gap that would otherwise end it.</summary>
internal static class BeyondTheGap
{
    public static readonly TimeSpan MaxGap = TimeSpan.FromHours(24);

    /// <summary>A cancellation belongs to the latest event of its device.</summary>
    public static DistressEvent? CancelledBy(Track report, List<DistressEvent> ofAircraft)
    {
        if (report.HeardAt is not null)
        {
            return null;
        }

        return ofAircraft
            .Where(e =>
                e.StartedAt <= report.First && report.First - e.LastTime <= MaxGap && ShareADevice(report, e.Whole)
            )
            .MaxBy(e => e.StartedAt);
    }

    /// <summary>The event for a report of distress that is within the gap of no other report.</summary>
    public static DistressEvent? ContinuedBy(Track report, List<DistressEvent> ofAircraft)
    {
        if (report.HeardAt is null)
        {
            return null;
        }

        var resting = ofAircraft.Where(e => IsHeardAtRest(report, e)).MaxBy(e => e.HeardAt);
        return resting ?? ofAircraft.Where(e => ItsCancellationCameFirst(report, e)).MinBy(e => e.LastTime);
    }

    /// <summary>A beacon on the ground is heard only now and then. In a known distress that is no restart.</summary>
    public static bool IsHeardAtRest(Track report, DistressEvent e)
    {
        var position = report.Latest;
        var lastKnown = e.Reading.LastKnown;
        var isLocated = e.Rescue.Closure?.Outcome == ClosureOutcome.Located && !e.IsCancelled;
        return (e.IsKnownDistress || isLocated)
            && report.First >= e.StartedAt
            && report.First - e.Whole.LastDistressAt <= MaxGap
            && !position.IsSetAside
            && !lastKnown.IsSetAside
            && ShareADevice(report, e.Whole)
            && Separation.LeastNm(position, lastKnown) <= Separation.SamePlaceNm;
    }

    private static bool ItsCancellationCameFirst(Track report, DistressEvent e)
    {
        var followsItsReports = e.HeardAt is null || report.First > e.Whole.LastDistressAt;
        return e.IsCancelled
            && followsItsReports
            && report.First <= e.LastTime
            && e.LastTime - report.First <= MaxGap
            && ShareADevice(report, e.Whole);
    }

    private static bool ShareADevice(Track a, Track b) =>
        a.DeviceRecords.Any(one => b.DeviceRecords.Any(other => one.IsOf(other) || other.IsOf(one)));
}
