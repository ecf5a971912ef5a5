using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;

namespace LADR.Core.Events.Tracks;

/// <summary>When an event is cancelled. A cancellation is a claim, and covers only what its sender can speak for.</summary>
internal static class Cancellations
{
    /// <summary>How much longer a position may take to arrive than the cancellation that followed it.</summary>
    private static readonly TimeSpan StragglesFor = TimeSpan.FromMinutes(3);

    /// <summary>A delay of up to this can hide a clock that is as much fast.</summary>
    private static readonly TimeSpan UsualDelay = TimeSpan.FromMinutes(15);

    /// <summary>A cancellation's place is kept to a whole degree, and may be as wrong as any other.</summary>
    private const double NearNm = 2 * Separation.FarNm;

    /// <summary>A clock that is far wrong would otherwise leave time to fly anywhere.</summary>
    private const double MaxHoursOfFlight = 2;

    /// <summary>Whether every report of distress is followed by a cancellation that counts.</summary>
    /// <param name="reading">Null for one contributor's own reports among others, which are taken as they came.</param>
    public static bool CoverAll(IReadOnlyList<DeviceRecord> all, TrackReading? reading)
    {
        if (!all.Any(record => record.Cancellation is not null || record.FutureCancellation is not null))
        {
            return !all.Any(record => record.HasReported);
        }

        var ofThisAircraft = all.Where(record =>
            reading is null || IsFromTheTrack(record, reading) || IsFromItsSendersPlace(record, all)
        );
        var records = DeviceRecord.Sum([], [.. ofThisAircraft.Select(record => record with { CancelledNear = null })]);
        foreach (var reported in records.Where(record => record.HasReported))
        {
            var cancelling = records.FindAll(other => SpeaksFor(other, reported, records, reading));
            var reportIsCovered = reported.Report is null || cancelling.Exists(other => CoversReport(other, reported));
            var futureIsCovered =
                reported.FutureReport is null || cancelling.Exists(other => CoversFutureReport(other, reported));
            if (!reportIsCovered || !futureIsCovered || KeepsArriving(reported, cancelling))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the report is timed after its own sender's cancellation, which arrived not long before this time, or later.</summary>
    public static bool IsRestart(DeviceRecord report, IEnumerable<DeviceRecord> earlier, DateTime since) =>
        earlier.Any(own =>
            report.IsOf(own)
            && own.Cancellation?.Time < report.Report?.Time
            && own.Cancellation!.ReceivedAt >= since - StragglesFor
        );

    /// <summary>A centre may put the beacon's first position in a cancellation, or its latest.</summary>
    private static bool IsFromTheTrack(DeviceRecord record, TrackReading reading)
    {
        if (record.CancelledNear is not { } place || reading.FirstFix is not { } first)
        {
            return true;
        }

        var cancellation = Latest.Of(record.Cancellation, record.FutureCancellation)!;
        var last = reading.LastKnown;
        var sinceLast = Longest(cancellation.Time - last.OrderTime, cancellation.ReceivedAt - last.ReceivedAt);
        var sinceFirst = Longest(cancellation.Time - first.Time, cancellation.SentTime - first.Time);
        var fromFirstNm = place.DistanceNmTo(first.Point) - NearNm;
        return fromFirstNm <= 0
            || (
                Separation.CouldFly(fromFirstNm, sinceFirst)
                && Separation.CouldFly(place.DistanceNmTo(last.Point) - NearNm, sinceLast)
            );
    }

    private static bool IsFromItsSendersPlace(DeviceRecord record, IReadOnlyList<DeviceRecord> all) =>
        record.CancelledNear is { } place
        && all.Any(own => own.Source == record.Source && own.AnyReport?.Near?.DistanceNmTo(place) <= NearNm);

    /// <summary>Far apart, they may be two beacons with one ID, such as one in a wreck and one on a bench.</summary>
    private static bool AreOnOneTrack(Latest a, Latest b)
    {
        if (a.Near is not { } here || b.Near is not { } there)
        { // A report without a place may be the only one from the aircraft.
            return a.Near == b.Near;
        }

        var hours = Math.Abs(Longest(a.Time - b.Time, a.ReceivedAt - b.ReceivedAt).TotalHours);
        return Separation.CouldFly(
            here.DistanceNmTo(there) - NearNm,
            TimeSpan.FromHours(Math.Min(hours, MaxHoursOfFlight))
        );
    }

    private static TimeSpan Longest(TimeSpan a, TimeSpan b) => a.Duration() > b.Duration() ? a : b;

    /// <summary>A contributor cancels a device of which it has sent a position. For others' reports, that must be believed.</summary>
    private static bool SpeaksFor(
        DeviceRecord cancelling,
        DeviceRecord reported,
        List<DeviceRecord> records,
        TrackReading? reading
    )
    {
        if ((cancelling.Cancellation is null && cancelling.FutureCancellation is null) || !reported.IsOf(cancelling))
        {
            return false;
        }

        bool IsBelieved(DeviceRecord record) => reading?.Counts.Sources.ContainsKey(record.Source) != false;

        var own = records.FindAll(one => one.Sender == cancelling.Sender && one.HasReported && one.IsOf(cancelling));
        return own.Exists(one =>
            cancelling.Sender == reported.Sender
            || ((reading?.FirstFix is null || IsBelieved(one)) && AreOnOneTrack(one.AnyReport!, reported.AnyReport!))
        );
    }

    /// <summary>A beacon that is off sends nothing, so whatever their times say, these reports are of one that is on.</summary>
    private static bool KeepsArriving(DeviceRecord reported, List<DeviceRecord> cancelling)
    {
        var report = reported.AnyReport!;
        var cancellation = cancelling
            .Select(one => Latest.Of(one.Cancellation, one.FutureCancellation))
            .Aggregate(Latest.Of)!;
        return report.Id > cancellation.Id && report.NewsAt - cancellation.ReceivedAt > StragglesFor;
    }

    private static bool CoversReport(DeviceRecord cancelling, DeviceRecord reported)
    {
        var report = reported.Report!;
        if (cancelling.Sender != reported.Sender)
        {
            return CoversAnothers(cancelling, reported, report);
        }

        return Follows(cancelling.Cancellation, report) || Follows(cancelling.FutureCancellation, report);
    }

    /// <summary>A report that is timed a little ahead is ordered by its receipt, so the sender's own times must agree too.</summary>
    private static bool Follows(Latest? cancellation, Latest report) =>
        cancellation?.Time >= report.Time && cancellation.SentTime >= report.SentTime;

    private static bool CoversFutureReport(DeviceRecord cancelling, DeviceRecord reported)
    {
        var report = reported.FutureReport!;
        if (cancelling.Sender != reported.Sender)
        {
            // Its own time says nothing, so it may be as new as its receipt.
            return CoversAnothers(cancelling, reported, report with { Time = report.ReceivedAt });
        }

        // One wrong clock still puts its own messages in order, however late each arrives.
        if (cancelling.FutureCancellation?.SentTime >= report.SentTime)
        {
            return true;
        }

        // A cancellation from a clock a few minutes fast looks well timed if it is delayed, and may be an old one.
        var clockMayBeUnchanged = report.SentTime - report.ReceivedAt <= UsualDelay;
        return cancelling.Cancellation?.Time >= (clockMayBeUnchanged ? report.SentTime : report.Time);
    }

    /// <summary>This compares two contributors' clocks, so any sign that one is wrong leaves the distress standing.</summary>
    private static bool CoversAnothers(DeviceRecord cancelling, DeviceRecord reported, Latest report)
    {
        var clockRunsFast = cancelling.FutureReport is not null;
        if (cancelling.Cancellation is not { } cancellation || clockRunsFast)
        {
            return false;
        }

        // On a slow clock, a restart is timed before the cancellation that it followed.
        var hasRestarted = reported.Cancellation?.Time < report.Time;
        return cancellation.Time >= report.Time && !hasRestarted;
    }
}
