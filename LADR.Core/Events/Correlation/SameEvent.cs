using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Setup;

namespace LADR.Core.Events.Correlation;

/// <summary>Which stored events a new position belongs with. More than one means that it bridges them.</summary>
internal static class SameEvent
{
    /// <param name="report">The track of the one new position.</param>
    /// <param name="candidates">Events that share some identifier with it, or with an event that it joins.</param>
    public static List<DistressEvent> Find(Track report, IReadOnlyCollection<DistressEvent> candidates, TimeSpan gap)
    {
        if (report.Identity.IsEmpty)
        {
            return FindUnidentified(report, candidates, gap);
        }

        var ofAircraft = candidates.Where(e => SameAircraft.Are(report.Identity, report.Latest, e)).ToList();
        var cancelled = BeyondTheGap.CancelledBy(report, ofAircraft);
        if (cancelled is not null && !AreOneActivation(report, cancelled, gap))
        {
            return [cancelled];
        }

        var joined = FindWithinGap(report, [.. candidates.Where(e => !IsRestartedBy(report, e, ofAircraft))], gap);
        var isApartFromAll = joined.TrueForAll(e => Separation.AreInTwoPlaces(report.Latest, e.Reading.LastKnown));
        if (
            isApartFromAll
            && BeyondTheGap.ContinuedBy(report, ofAircraft) is { } continued
            && !joined.Contains(continued)
        )
        {
            // One wild burst of a wreck has opened an event, which this report contradicts.
            var opened = joined.Where(e =>
                !e.Reading.IsCorroborated && !e.Rescue.IsCase && !SameAircraft.AreKeptApart(e, continued)
            );
            return continued.Rescue.IsClosed || continued.IsCancelled ? [continued] : [continued, .. opened];
        }

        return joined;
    }

    /// <summary>
    /// On a slow clock a restart is timed before another contributor's cancellation. Its sender's own cancellation gives it
    /// away, which for the same reason lies in an earlier event.
    /// </summary>
    private static bool IsRestartedBy(Track report, DistressEvent e, List<DistressEvent> ofAircraft) =>
        e is { IsCancelled: true, IsUnresolved: false }
        && report.HeardAt is not null
        && !e.Parts.ContainsKey(report.Latest.OrganisationId)
        && ofAircraft.Exists(earlier =>
            earlier.Parts.GetValueOrDefault(report.Latest.OrganisationId) is { } own
            && Cancellations.IsRestart(report.DeviceRecords[0], own.DeviceRecords, since: e.Whole.FirstReceivedAt)
        );

    private static List<DistressEvent> FindWithinGap(
        Track report,
        IReadOnlyCollection<DistressEvent> candidates,
        TimeSpan gap
    )
    {
        // The event that was running at the report's time comes first. A cancellation then closes that one, and not an
        // earlier one that it could also pass for a repeat of.
        var open = candidates
            .OrderBy(e => e.StartedAt > report.First)
            .ThenBy(e => (e.StartedAt - report.First).Duration())
            .ThenBy(e => e.Key)
            .ToList();
        var joined = new List<DistressEvent>();
        var united = report;
        while (open.Count > 0)
        {
            var fitting = open.FindAll(e =>
                AreOneActivation(united, e, gap)
                && SameAircraft.Are(united.Identity, report.Latest, e)
                && !joined.Exists(other => SameAircraft.AreKeptApart(e, other, report))
            );
            var next = fitting.Find(e => !fitting.Exists(rival => Outbids(rival, e, report)));
            if (next is null)
            {
                break;
            }

            joined.Add(next);
            open.Remove(next);
            if (open.Count > 0)
            {
                united = Track.Sum([united, next.Whole]);
            }
        }

        return joined;
    }

    /// <summary>Of two that fit but may not be joined, the one with the report's beacon has it, or else the nearer.</summary>
    private static bool Outbids(DistressEvent rival, DistressEvent e, Track report)
    {
        if (rival == e || !SameAircraft.AreKeptApart(e, rival, report))
        {
            return false;
        }

        var rivalHasBeacon = report.Identity.Shares(rival.Whole.Identity, IdentifierType.Beacon);
        var hasBeacon = report.Identity.Shares(e.Whole.Identity, IdentifierType.Beacon);
        return rivalHasBeacon == hasBeacon
            ? Nearness(report, rival).CompareTo(Nearness(report, e)) < 0
            : rivalHasBeacon;
    }

    /// <summary>With nothing to tell aircraft apart, only events that lie either side of the report are bridged.</summary>
    private static List<DistressEvent> FindUnidentified(
        Track report,
        IReadOnlyCollection<DistressEvent> candidates,
        TimeSpan gap
    )
    {
        var fitting = candidates
            .Where(e =>
                e.Whole.Identity.IsEmpty && AreOneActivation(report, e, gap) && CouldFly(report.Latest, e.Reading)
            )
            .OrderBy(e => Nearness(report, e))
            .ToList();
        var before = fitting.Find(e => e.LastTime < report.First);
        var after = fitting.Find(e => e.StartedAt > report.First);
        if (before is null || after is null)
        {
            return [.. fitting.Take(1)];
        }

        var bridges =
            (fitting[0] == before || fitting[0] == after)
            && !SameAircraft.AreKeptApart(before, after)
            && AreOneActivation(Track.Sum([before.Whole, report]), after, gap);
        return bridges ? [before, after] : [fitting[0]];
    }

    private static bool AreOneActivation(Track reports, DistressEvent e, TimeSpan gap)
    {
        var isWithinGap = Clock.Later(reports.First, e.StartedAt) - Clock.Earlier(End(reports), End(e.Whole)) <= gap;

        // A case goes on until it is closed, so what follows its cancellation overturns that.
        var restartsEvent = e.IsCancelled && !e.IsUnresolved && BeginsAfter(e.Whole, reports);
        return isWithinGap
            && !restartsEvent
            && !(BeginsAfter(reports, e.Whole) && Cancellations.CoverAll(reports.DeviceRecords, reading: null));
    }

    /// <summary>A cancellation does not prolong an event, or one that does not count would hide the next restart.</summary>
    private static DateTime End(Track track) => track.LastDistressAt ?? track.Last;

    /// <summary>Distress that begins after a cancellation is a new event; a repeat of the cancellation is not.</summary>
    private static bool BeginsAfter(Track earlier, Track later) =>
        later.First > earlier.Last && later.HeardAt is not null;

    private static bool CouldFly(Position position, TrackReading reading)
    {
        if (position.Has(PositionMarks.NoFix) || reading.LastKnown.Has(PositionMarks.NoFix))
        {
            return true;
        }

        return reading.FirstFix is { } first && position.OrderTime < first.Time
            ? Separation.CouldFly(first.LeastDistanceNmTo(Fix.Of(position)), first.Time - position.LikelyTime)
            : Separation.CouldFly(reading.LastKnown, position);
    }

    private static (double DistanceNm, long Key) Nearness(Track report, DistressEvent e) =>
        (report.Latest.Point.DistanceNmTo(e.Reading.LastKnown.Point), e.Key);
}
