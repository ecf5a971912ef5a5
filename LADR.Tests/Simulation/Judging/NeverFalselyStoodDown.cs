using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Cancelled, false, test and closed cover only what their author can speak for, and later signs overturn them.</summary>
internal static class NeverFalselyStoodDown
{
    private static readonly TimeSpan PlainSilence = TimeSpan.FromMinutes(3);

    public static string? Broken(Run run, List<Delivered> open)
    {
        foreach (var report in open)
        {
            if (report.PositionId is null)
            {
                return $"A real distress gave no position: {report.Message}";
            }

            var e = run.EventOf(report);
            if (e.IsCancelled || e.WholeView.IsTestBeacon)
            {
                return $"Event {e.Key} shows as {(e.IsCancelled ? "cancelled" : "a test")}, despite {report.Message}";
            }

            if (
                e.Annotations.Validation.Value == EventValidation.FalseActivation
                && AgainstVerdict(run, e, report) is { } why
            )
            {
                return $"Event {e.Key} shows as false, though {why}: {report.Message}";
            }

            if (e.Rescue.Closure is { } closure && AgainstClosure(run, e, closure, report) is { } sign)
            {
                return $"Event {e.Key} shows as closed, though {sign}: {report.Message}";
            }
        }

        return null;
    }

    /// <summary>Time alone takes no distress off the board that an operator has confirmed or a centre has taken.</summary>
    public static string? Forgotten(Run run)
    {
        var forgotten = run.Picture.Events.Values.FirstOrDefault(e =>
            e is { MergedIntoKey: null, IsCancelled: false, Rescue.IsClosed: false }
            && (e.Annotations.Validation.Value == EventValidation.Genuine || e.Rescue.Coordinator is not null)
            && !e.WholeView.IsLiveAt(run.Now.AddDays(7))
        );
        return forgotten is null ? null : $"Event {forgotten.Key} would leave the board unresolved.";
    }

    private static string? AgainstVerdict(Run run, DistressEvent e, Delivered report)
    {
        var message = report.Message;
        var isFoldedByVerdict = e.WholeView.IsStoodDownAt(run.Now) && !e.Rescue.IsClosed;
        var verdict = run.Verdicts.FindLast(given =>
            given.Step.Verdict == EventValidation.FalseActivation
            && given.Step.By == message.Aircraft.Operator
            && e.Family.Any(member => member.Key == given.EventKey)
        );
        if (verdict is null)
        {
            var isOutOfSight = isFoldedByVerdict || !run.IsMerged;
            return message.NamesOperator && isOutOfSight ? "its operator never said so" : null;
        }

        if (run.IsMerged)
        {
            return null;
        }

        var wasCalledFalse = run.Verdicts.Exists(given => ReferenceEquals(given.Step.Aircraft, message.Aircraft));
        if (!wasCalledFalse && verdict.Moment > run.Merge?.From)
        {
            return "the verdict was on another aircraft";
        }

        var before = run.Delivered.FindAll(one =>
            one.Moment < report.Moment
            && one.PositionId is not null
            && one.Message.Saying != Saying.Cancellation
            && run.EventOf(one) == e
        );
        if (before.Exists(one => one.PositionId == report.PositionId) || before.Count == 0)
        {
            return null;
        }

        if (report.Moment > verdict.Moment)
        {
            return LaterSign(report, before);
        }

        var isLastWord = run.Delivered.FindLast(one => one.PositionId is not null && run.EventOf(one) == e) == report;
        return isLastWord && IsDiving(report, before) && isFoldedByVerdict ? "it is folded away after a dive" : null;
    }

    private static string? AgainstClosure(Run run, DistressEvent e, Closure closure, Delivered report)
    {
        var closing = run.Work.FindLast(done =>
            done.Step.Deed == Deed.Close && e.Family.Any(member => member.Key == done.EventKey)
        );
        if (closing is null)
        {
            return "no centre closed it";
        }

        if (run.IsMerged)
        {
            var wasEverClosed = run.Work.Exists(done =>
                done.Step.Deed == Deed.Close && ReferenceEquals(done.Step.Aircraft, report.Message.Aircraft)
            );
            return closing.Moment < run.Merge?.From && !wasEverClosed ? "only the other aircraft was closed" : null;
        }

        if (
            closing.Moment > run.Merge?.From
            && closing.Moment < run.Merge.Until
            && closing.EventKey == run.Merge.SurvivorKey
        )
        {
            return closure.By.At == closing.Step.At ? "the closure may have been of another aircraft" : null;
        }

        var before = run.Delivered.FindAll(one =>
            one.Moment < report.Moment
            && one.PositionId is not null
            && one.Message.Saying != Saying.Cancellation
            && run.EventOf(one) == e
        );
        if (
            report.Moment < closing.Moment
            || before.Count == 0
            || before.Exists(one => one.PositionId == report.PositionId)
        )
        {
            return null;
        }

        var message = report.Message;
        var isKnownDevice = before.Exists(one => ReferenceEquals(one.Message.Device, message.Device));
        var isWhereLocated =
            closure.Outcome == ClosureOutcome.Located && closure.Place?.DistanceNmTo(message.Point) <= 6;
        return isKnownDevice && isWhereLocated ? null : LaterSign(report, before);
    }

    private static string? LaterSign(Delivered report, List<Delivered> before)
    {
        var message = report.Message;
        if (before.TrueForAll(one => !ReferenceEquals(one.Message.Device, message.Device)))
        {
            return "another device has reported";
        }

        if (before.TrueForAll(one => one.Message.Activation.Code != message.Activation.Code))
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

        return IsDiving(report, before) ? "it is diving" : null;
    }

    /// <summary>Two positions in a row from one contributor, of an event that has no other, show the dive.</summary>
    private static bool IsDiving(Delivered report, List<Delivered> before)
    {
        var message = report.Message;
        var previous = before[^1].Message;
        return previous.Saying == Saying.Distress
            && previous.SentAt >= message.Activation.DivesFrom
            && message.SentAt <= message.Activation.End
            && message.HasTime
            && before.TrueForAll(one =>
                one.Message is { HasTime: true } earlier
                && earlier.Contributor == message.Contributor
                && earlier.SentAt < message.SentAt
            )
            && message.Stamp - message.SentAt == previous.Stamp - previous.SentAt;
    }
}
