using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Search;

/// <summary>How long after its last report a device can have gone on sending without another report arriving.</summary>
internal static class ReportingInterval
{
    public const double ShortestSeconds = 20;

    /// <summary>ICAO asks for a report at least once a minute.</summary>
    private const double UsualSeconds = 60;

    private const double LongestSeconds = 900;
    private const int GapsConsidered = 5;

    /// <summary>Centres time a burst this roughly.</summary>
    private const double TimingSeconds = 2;

    /// <summary>If one report in ten is lost, more than this many in a row are lost once in 10,000 times.</summary>
    private const int MaxLost = 3;

    /// <summary>Beyond this, one lost burst fewer is allowed for. The last would double the area, for one case in 1,000.</summary>
    private const double LongWaitSeconds = 40;

    /// <summary>An ELT(DT) sends a burst every so many seconds, from so many seconds after its first.</summary>
    private static readonly (double FromSeconds, double EverySeconds)[] Schedule = [(0, 5), (115, 10), (295, 30)];

    /// <param name="track">The <see cref="TrackReading.Excerpt"/> of the track.</param>
    public static double SecondsAfter(TrackReading reading, IReadOnlyList<Position> track)
    {
        var last = reading.LastKnown;
        var reports = track
            .Where(report =>
                report.HasDeviceOf(last) && report.HasSenderOf(last) && !report.Has(PositionMarks.Cancellation)
            )
            .ToList();
        var gaps = LatestGaps(reports);
        if (gaps.Count == 0)
        {
            return UsualSeconds;
        }

        // A tracker may list the aircraft's beacon, and a centre may pass on few bursts, so the habit always counts.
        var mayBeABeacon = last.Beacons.Count > 0 && gaps.Min() <= Schedule[^1].EverySeconds + TimingSeconds;
        var bySchedule = mayBeABeacon ? AfterBurst(SecondsIntoSchedule(reading, reports)) : 0;
        return Math.Max(bySchedule, ByHabit(gaps));
    }

    /// <summary>The next report, and as many lost ones as fit into about a minute.</summary>
    private static double ByHabit(List<double> gaps)
    {
        // The median, so that a lost report does not count as the device's habit.
        var habit = gaps.Order().ElementAt(gaps.Count / 2);
        var reports = Math.Clamp(Math.Round(UsualSeconds / habit), 1, MaxLost + 1);
        return Math.Clamp(habit * reports, ShortestSeconds, LongestSeconds);
    }

    private static List<double> LatestGaps(List<Position> reports) =>
        [
            .. reports
                .Zip(reports.Skip(1), Separation.Seconds)
                .OfType<double>()
                .Where(seconds => seconds >= 1)
                .TakeLast(GapsConsidered),
        ];

    /// <summary>The first bursts may not have been heard, so long gaps also show how far the schedule has come.</summary>
    private static double SecondsIntoSchedule(TrackReading reading, List<Position> reports)
    {
        var firstHeard = Clock.Earlier(reports[0].OrderTime, reading.FirstFix?.Time ?? reports[0].OrderTime);
        var byTime = (reports[^1].OrderTime - firstHeard).TotalSeconds;
        var shortestGap = LatestGaps(reports).TakeLast(MaxLost).Min();
        var byGaps = Schedule.LastOrDefault(step => shortestGap >= step.EverySeconds * 0.8).FromSeconds;
        return Math.Max(byTime, byGaps);
    }

    /// <summary>Until the first burst that is unlikely to have been lost as well.</summary>
    private static double AfterBurst(double intoSchedule)
    {
        var longest = SecondsUntilHeard(intoSchedule, MaxLost);
        return Math.Max(Math.Min(longest, LongWaitSeconds), SecondsUntilHeard(intoSchedule, MaxLost - 1));
    }

    private static double SecondsUntilHeard(double intoSchedule, int lost)
    {
        var seconds = 0.0;
        for (var burst = 0; burst <= lost; burst++)
        {
            var sentAt = intoSchedule + seconds + TimingSeconds;
            seconds += Schedule.Last(step => sentAt >= step.FromSeconds).EverySeconds;
        }

        return seconds;
    }
}
