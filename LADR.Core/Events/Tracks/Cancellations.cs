namespace LADR.Core.Events.Tracks;

/// <summary>When an event is cancelled. A cancellation is a claim, and covers only what its sender can speak for.</summary>
internal static class Cancellations
{
    /// <summary>How much longer one contributor's copy of a position may take than another's of the cancellation.</summary>
    private static readonly TimeSpan StragglesFor = TimeSpan.FromMinutes(3);

    /// <summary>A delay of up to this can hide a clock that is as much fast.</summary>
    private static readonly TimeSpan UsualDelay = TimeSpan.FromMinutes(15);

    /// <summary>Whether every report of distress is followed by a cancellation that counts.</summary>
    public static bool CoverAll(IReadOnlyList<DeviceRecord> records)
    {
        foreach (var reported in records.Where(record => record.HasReported))
        {
            var cancelling = records.Where(other => SpeaksFor(other, reported, records)).ToList();
            var reportIsCovered = reported.Report is null || cancelling.Exists(other => CoversReport(other, reported));
            var futureIsCovered =
                reported.FutureReport is null || cancelling.Exists(other => CoversFutureReport(other, reported));
            if (!reportIsCovered || !futureIsCovered)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A contributor cancels only a device of which it has itself sent a position.</summary>
    private static bool SpeaksFor(DeviceRecord cancelling, DeviceRecord reported, IReadOnlyList<DeviceRecord> records)
    {
        if (cancelling.Cancellation is null && cancelling.FutureCancellation is null)
        {
            return false;
        }

        var hasSentTheDevice = records.Any(own =>
            own.Sender == cancelling.Sender && own.HasReported && own.IsOf(cancelling)
        );
        return reported.IsOf(cancelling) && hasSentTheDevice;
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
        var isStillArriving = report.ReceivedAt - cancellation.ReceivedAt > StragglesFor;
        return cancellation.Time >= report.Time && !hasRestarted && !isStillArriving;
    }
}
