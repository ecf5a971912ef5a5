using LADR.Core.Events;
using LADR.Core.Events.Readings;

namespace LADR.Core.Rescue.Search;

/// <summary>How long after its last report a device can have gone on sending without another report arriving.</summary>
internal static class ReportingInterval
{
    /// <summary>ICAO asks for a report at least once a minute.</summary>
    private const double UsualSeconds = 60;

    private const double LongestSeconds = 900;
    private const int GapsConsidered = 5;

    // An ELT(DT) sends every 5 s for 115 s, every 10 s until 295 s, and then about every 30 s.
    private const double QuickSeconds = 5;
    private const double MiddleSeconds = 10;
    private const double SlowSeconds = 30;
    private const double MiddleFromSeconds = 110;
    private const double SlowFromSeconds = 290;

    /// <summary>For each of those three: the next burst, and those after it for as long as all may have been lost.</summary>
    private const double AfterQuickSeconds = 25;

    private const double AfterMiddleSeconds = 40;
    private const double AfterSlowSeconds = 90;

    /// <param name="track">The <see cref="TrackReading.Excerpt"/> of the track.</param>
    public static double SecondsAfter(TrackReading reading, IReadOnlyList<Position> track)
    {
        var last = reading.LastKnown;
        var bursts = track
            .Where(report =>
                report.HasDeviceOf(last) && report.HasSenderOf(last) && !report.Has(PositionMarks.Cancellation)
            )
            .ToList();
        var gaps = bursts
            .Zip(bursts.Skip(1), Separation.Seconds)
            .OfType<double>()
            .Where(seconds => seconds >= 1)
            .TakeLast(GapsConsidered)
            .Order()
            .ToList();
        if (gaps.Count == 0)
        {
            return UsualSeconds;
        }

        // The median, so that a lost report does not count as the device's habit.
        var habit = gaps[(gaps.Count - 1) / 2];
        if (last.Beacons.Count > 0 && gaps[0] <= SlowSeconds + 1)
        {
            var sinceFirst = (last.OrderTime - (reading.FirstFix?.Time ?? last.OrderTime)).TotalSeconds;
            habit = Math.Max(
                Math.Min(habit, ScheduledSeconds(gaps[0])),
                sinceFirst switch
                {
                    >= SlowFromSeconds => SlowSeconds,
                    >= MiddleFromSeconds => MiddleSeconds,
                    _ => QuickSeconds,
                }
            );
            return AfterBursts(habit);
        }

        habit = gaps[gaps.Count / 2];
        return habit <= MiddleSeconds + 2 ? AfterBursts(habit) : Math.Clamp(habit, UsualSeconds, LongestSeconds);
    }

    /// <summary>The step of the schedule that a gap belongs to, or could with lost bursts.</summary>
    private static double ScheduledSeconds(double shortestGap) =>
        shortestGap switch
        {
            <= QuickSeconds + 2 => QuickSeconds,
            < SlowSeconds - 4 => MiddleSeconds,
            _ => SlowSeconds,
        };

    private static double AfterBursts(double everySeconds) =>
        everySeconds switch
        {
            <= QuickSeconds + 2 => AfterQuickSeconds,
            <= MiddleSeconds + 2 => AfterMiddleSeconds,
            _ => AfterSlowSeconds,
        };
}
