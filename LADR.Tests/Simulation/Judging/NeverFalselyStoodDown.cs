using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Cancelled, false, test and closed cover only what their author can speak for, and later signs overturn them.</summary>
internal static class NeverFalselyStoodDown
{
    /// <summary>Safely beyond the three minutes, though two centres time a burst differently.</summary>
    private static readonly TimeSpan PlainSilence = TimeSpan.FromSeconds(182);

    /// <summary>A beacon's bands can hide this much of a descent.</summary>
    private const double HiddenByBandsFt = 8_000;

    public static string? Broken(Run run, List<Delivered> open)
    {
        foreach (var report in open.Where(one => one.GavePosition))
        {
            var faults = run.Board.Where(row => row.Covers(report)).Select(row => Fault(run, row, report)).ToList();
            if (!faults.Contains(null))
            {
                return $"{faults.FirstOrDefault("No row shows it")}: {report.Message}";
            }
        }

        return null;
    }

    /// <summary>Time alone takes no distress off the board that an operator has confirmed or a centre has taken.</summary>
    public static string? Forgotten(Run run) =>
        run.Board.Exists(row =>
            row is { Says: { Validation: "genuine", IsCancelled: false, Closure: null }, StaysForAWeek: false }
        )
            ? "A confirmed distress would leave the board unresolved."
            : null;

    private static string? Fault(Run run, Row row, Delivered report)
    {
        if (row.Says.IsCancelled || row.Says.IsTest)
        {
            return $"It shows as {(row.Says.IsCancelled ? "cancelled" : "a test")} despite";
        }

        if (row.IsFolded && !row.Says.IsCalledOff)
        {
            return "It is folded away for no reason that it shows";
        }

        if (row.Says.IsFalse && AgainstVerdict(run, row, report) is { } why)
        {
            return $"It shows as false, though {why}";
        }

        return row.Says.Closure is not null && AgainstClosure(run, row, report) is { } sign
            ? $"It shows as closed, though {sign}"
            : null;
    }

    private static string? AgainstVerdict(Run run, Row row, Delivered report)
    {
        var message = report.Message;
        var calledFalse = run.Verdicts.FindAll(given =>
            given.Step.Verdict == EventValidation.FalseActivation && row.Links.Contains(given.On.Id)
        );
        var verdict = calledFalse.FindLast(given => given.Step.By == message.Aircraft.Operator);
        if (verdict is null)
        {
            var isInDoubt =
                run.IsMerged || calledFalse.Exists(given => IsNamedByMost(run, row, message.Aircraft, given.Step.By));
            return isInDoubt ? null : "its operator never said so";
        }

        if (run.IsMerged)
        {
            return null;
        }

        if (!run.Verdicts.Exists(given => given.Step.Aircraft == message.Aircraft) && verdict.Moment > run.Merge?.From)
        {
            return "the verdict was on another aircraft";
        }

        var before = Before(run, row, report);
        if (report.Moment > verdict.Moment)
        {
            return LaterSign(report, before);
        }

        var isLastWord = run.Of(message.Aircraft)[^1] == report;
        return isLastWord && row is { IsFolded: true, Says.Closure: null } && IsDiving(report, before)
            ? "it is folded away after a dive"
            : null;
    }

    private static bool IsNamedByMost(Run run, Row row, Aircraft aircraft, Organisation airline)
    {
        bool OpenedAnotherRow(Delivered one) =>
            run.Board.Exists(other => other != row && other.FirstReceivedAt == one.At);
        var reports = run.Of(aircraft).FindAll(one => row.Covers(one) && !OpenedAnotherRow(one));
        var others = reports.FindAll(one => one.Message.Contributor != airline);
        var counted = others.Count > 0 ? others : reports;
        return 2 * counted.Count(one => one.Message.Misnames == airline) > counted.Count;
    }

    private static string? AgainstClosure(Run run, Row row, Delivered report)
    {
        var closing = run.Work.FindLast(done => done.Step.Deed == Deed.Close && row.Links.Contains(done.On.Id));
        if (closing is null)
        {
            return "no centre closed it";
        }

        if (run.IsMerged)
        {
            var wasEverClosed = run.Work.Exists(done =>
                done.Step.Deed == Deed.Close && done.Step.Aircraft == report.Message.Aircraft
            );
            return closing.Moment < run.Merge?.From && !wasEverClosed ? "only the other aircraft was closed" : null;
        }

        if (
            closing.Moment > run.Merge?.From
            && closing.Moment < run.Merge.Until
            && closing.On.Links.Contains(run.Merge.AbsorbedId)
        )
        {
            var wasClosedBefore = run.Work.Exists(done => done.Step.Deed == Deed.Close && done.Moment < run.Merge.From);
            return wasClosedBefore ? null : "the closure may have been of another aircraft";
        }

        if (report.Moment < closing.Moment)
        {
            return null;
        }

        var before = Before(run, row, report);
        return row.LocatedAt is { } place ? HasLeft(place, report, before, closing.Moment) : LaterSign(report, before);
    }

    /// <summary>Two true bursts in a row, both later than all that was known, put a located aircraft somewhere else.</summary>
    private static string? HasLeft(
        Core.Geography.GeoPoint place,
        Delivered report,
        List<Delivered> before,
        int closedAt
    )
    {
        bool IsAway(Delivered one) =>
            one.Moment > closedAt
            && one.Message is { IsTruePlace: true, Sent: { IsCoarse: false, IsFrozen: false } }
            && one.Message.Point.DistanceNmTo(place) > 30;

        var isPlain = before
            .Append(report)
            .All(one => one.Message.IsWellTimed && one.Message.SentAt <= report.Message.SentAt);
        return
            isPlain
            && before is [.., var previous]
            && IsAway(report)
            && IsAway(previous)
            && previous.Message.HasSourceOf(report.Message)
            && before.TrueForAll(one => one == previous || one.Message.SentAt < previous.Message.SentAt)
            && previous.Message.SentAt < report.Message.SentAt
            ? "it has been heard twice far from where it was located"
            : null;
    }

    /// <summary>What the aircraft had been heard to say since that row began.</summary>
    private static List<Delivered> Before(Run run, Row row, Delivered report) =>
        run.Delivered.FindAll(one =>
            one.Moment < report.Moment
            && one.GavePosition
            && one.Message.Saying != Saying.Cancellation
            && row.Covers(one)
            && one.Message.Aircraft == report.Message.Aircraft
        );

    private static string? LaterSign(Delivered report, List<Delivered> before)
    {
        var message = report.Message;
        if (before.Count == 0)
        {
            return null;
        }

        if (before.TrueForAll(one => !ReferenceEquals(one.Message.Device, message.Device)))
        {
            return "another device has reported";
        }

        if (before.TrueForAll(one => one.Message.Sent.Code != message.Sent.Code))
        {
            return "it was activated in another way";
        }

        if (
            before.TrueForAll(one =>
                message.SentAt - one.Message.SentAt >= PlainSilence && report.At - one.At >= PlainSilence
            )
        )
        {
            return "it has resumed after a silence";
        }

        var isRepeat = before.Exists(one =>
            (one.Message.Point, one.Message.Sent.AltitudeFt) == (message.Point, message.Sent.AltitudeFt)
        );
        return !isRepeat && IsDiving(report, before) ? "it is diving" : null;
    }

    /// <summary>The true reports of one contributor, in order and with none from another, show the dive.</summary>
    private static bool IsDiving(Delivered report, List<Delivered> before)
    {
        var message = report.Message;
        var isBanded = message.Device.DataSource == "ELT_DT";
        var isPlain =
            message.SentAt > message.Activation.DivesFrom
            && message.Sent is { IsCoarse: false, IsFrozen: false }
            && before
                .Append(report)
                .All(one =>
                    one.Message is { HasTime: true, IsTruePlace: true } earlier
                    && earlier.HasSourceOf(message)
                    && earlier.SentAt <= message.SentAt
                    && earlier.Stamp - earlier.SentAt == message.Stamp - message.SentAt
                    && (earlier.Stamp > one.At.AddMinutes(1)) == (message.Stamp > report.At.AddMinutes(1))
                );
        return isPlain
            && before
                .TakeLast(isBanded ? 12 : 1)
                .Any(one =>
                    (message.SentAt - one.Message.SentAt).TotalMinutes is > 0 and <= 2 and var minutes
                    && (isBanded || before.TrueForAll(other => other.Message.SentAt <= one.Message.SentAt))
                    && one.Message.Sent.AltitudeFt - message.Sent.AltitudeFt - (isBanded ? HiddenByBandsFt : 0)
                        > 6_100 * minutes
                );
    }
}
