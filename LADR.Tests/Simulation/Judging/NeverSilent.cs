using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Every real activation that reaches LADR alerts those concerned, and afresh after any stand-down.</summary>
internal static class NeverSilent
{
    /// <summary>Safely within the 80 NM.</summary>
    private const double NearNm = 78;

    private const double AtRestNm = 6;

    /// <summary>Safely beyond the gap that ends an event.</summary>
    private static readonly TimeSpan LongSilence = TimeSpan.FromMinutes(17);

    public static string? Broken(Run run, List<Delivered> open)
    {
        if (run.Arrival is { Message.IsRealDistress: true } arrival && Untold(run, arrival) is { } untold)
        {
            return untold;
        }

        foreach (
            var reports in open.Where(one => one.GavePosition)
                .GroupBy(report => (report.Message.Activation, Rows: RowsCovering(run, report)))
        )
        {
            var rows = run.Board.FindAll(row => row.Covers(reports.First()));

            // While a person holds two aircraft to be one, the second is no news.
            var began = run.IsMerged ? 0 : NewActivation(run, reports.Key.Activation, reports.First(), rows);
            foreach (var subscription in run.Subscriptions)
            {
                if (
                    !rows.Exists(row => HoldsAlert(run, row, subscription, began))
                    && IsListening(run, subscription, reports)
                )
                {
                    return $"{subscription.Address} holds no standing alert: {reports.Last().Message}";
                }
            }
        }

        return null;
    }

    /// <summary>One bit for each row of the board.</summary>
    private static long RowsCovering(Run run, Delivered report) =>
        run.Board.Index().Where(row => row.Item.Covers(report)).Sum(row => 1L << row.Index);

    private static bool HoldsAlert(Run run, Row row, Subscription subscription, int began)
    {
        var told = run.ToldOf(row, subscription.Address);
        if (told is not [.., { Releases: false }])
        {
            return false;
        }

        var since = Math.Max(began, row.Links.Max(link => run.CalledOffAt.GetValueOrDefault(link) + 1));
        var hasTakenIt = run.Work.Exists(done =>
            done.Step.Deed is Deed.Take or Deed.TakeOver
            && done.Step.By.Id == subscription.OrganisationId
            && done.Moment >= since
            && row.Links.Contains(done.On.Id)
        );
        return row.Says.IsCalledOff || hasTakenIt || told.Exists(one => one.Moment >= since && one.IsAlarming);
    }

    /// <summary>Even one that is already over is told, as that, to whoever never mutes.</summary>
    private static string? Untold(Run run, Delivered report)
    {
        if (!report.GavePosition)
        {
            var isRepeat = run.Delivered.Exists(one =>
                one.GavePosition
                && one.Message.Contributor == report.Message.Contributor
                && (
                    one.Message.Sent == report.Message.Sent
                    || (!one.Message.HasTime && one.Message.Body.SequenceEqual(report.Message.Body))
                )
            );
            return isRepeat ? null : $"A real distress gave no position: {report.Message}";
        }

        var rows = run.Board.FindAll(row => row.Covers(report));
        var missed = run.Subscriptions.Find(one =>
            one.OrganisationId != Stage.BusyCentre.Id
            && rows.TrueForAll(row => run.ToldOf(row, one.Address).Count == 0)
            && IsListening(run, one, [report])
        );
        return missed is null ? null : $"{missed.Address} has never heard of it: {report.Message}";
    }

    private static bool IsListening(Run run, Subscription subscription, IEnumerable<Delivered> reports)
    {
        var owner = Stage.OwnerOf(subscription);
        return subscription != Stage.Chief
            && subscription != Stage.Spare
            && !run.IsMuted(subscription, run.Now)
            && reports.Any(report => report.At > subscription.Since.AddMinutes(-59) && Concerns(run, owner, report));
    }

    private static bool Concerns(Run run, Organisation owner, Delivered report)
    {
        var message = report.Message;
        var isNear = message.IsTruePlace && owner.Firs.Exists(fir => Stage.DistanceNm(message.Point, fir) <= NearNm);
        return owner.IsRcc
            || (owner == message.Aircraft.Operator && message.NamesOperator)
            || (isNear && CanBeBelieved(run, report));
    }

    /// <summary>
    /// A true place need not be believed while it stands alone against others. It must be once the report before it from
    /// the same source agrees, or if nothing disagrees with it at all. A coarse one counts where it is all there is.
    /// </summary>
    private static bool CanBeBelieved(Run run, Delivered report)
    {
        var message = report.Message;
        var others = run.Delivered.FindAll(one =>
            one != report
            && one.GavePosition
            && one.Message.HasPlace
            && (one.Message.Aircraft == message.Aircraft || run.IsMerged)
        );
        if (message.Sent.IsCoarse || message.Sent.IsFrozen)
        {
            return others.Count == 0;
        }

        var previous = others
            .Where(one => one.Message.HasSourceOf(message) && one.Message.SentAt < message.SentAt)
            .MaxBy(one => one.Message.SentAt);
        var isSeconded =
            previous is { Message: { IsTruePlace: true, HasTime: true } before }
            && message.HasTime
            && message.SentAt - before.SentAt <= TimeSpan.FromMinutes(2)
            && before.Point != message.Point
            && before.Sent is { IsFrozen: false, IsCoarse: false }
            && Places.LooksWellTimed(previous)
            && (report.Moment < run.Moment ? run.Shown(report.Moment) : run.Board).Exists(row =>
                row.Covers(previous) && row.Covers(report)
            )
            && !run.Work.Exists(done =>
                done.Step.Outcome == ClosureOutcome.Located
                && done.Moment > previous.Moment
                && done.Moment < report.Moment
            )
            && Places.LooksWellTimed(report)
            && !others.Exists(one =>
                one.Message.IsWild
                && one.Message.HasSourceOf(message)
                && (one.Message.SentAt == before.SentAt || !one.Message.HasTime)
            );
        var mayBeAWreck =
            others.Exists(one => one.Message.SentAt > message.Aircraft.CameDownAt)
            || run.Work.Exists(done => done.Step.Outcome == ClosureOutcome.Located);
        return isSeconded
            || (
                !mayBeAWreck
                && others.TrueForAll(one =>
                    Places.Agree(one, report)
                    && !one.Message.IsWild
                    && Places.LooksWellTimed(one)
                    && one.Message.IsWellTimed == message.IsWellTimed
                )
            );
    }

    /// <summary>The moment at which an activation was first heard, if the aircraft had long been silent before it.</summary>
    private static int NewActivation(Run run, Activation activation, Delivered report, List<Row> rows)
    {
        var ofAircraft = run.Of(activation.Aircraft);
        var first = ofAircraft.Find(one => ReferenceEquals(one.Message.Activation, activation))!;
        var cameAfterSilence = ofAircraft.TrueForAll(one =>
            one.Moment >= first.Moment
            || (first.At - one.At > LongSilence && first.Message.SentAt - one.Message.SentAt > LongSilence)
        );
        return cameAfterSilence && first == report && !LooksLikeWreckage(run, ofAircraft, first, rows)
            ? first.Moment
            : 0;
    }

    /// <summary>Until it moves, a beacon where a known distress was last heard cannot be told from that one.</summary>
    private static bool LooksLikeWreckage(Run run, List<Delivered> ofAircraft, Delivered first, List<Row> rows)
    {
        var here = first.Message.Point;
        var isKnown =
            run.Verdicts.Exists(given => given.Step.Verdict == EventValidation.Genuine && given.Moment < first.Moment)
            || run.Work.Exists(done => done.Moment < first.Moment);
        bool IsNear(Delivered one, double nm) =>
            one.Message.Point.DistanceNmTo(here)
            <= nm + (one.Message.Sent.IsCoarse ? 22 : 0) + (first.Message.Sent.IsCoarse ? 22 : 0);

        var away = ofAircraft.FindAll(one =>
            one.Moment > first.Moment
            && one.Message is { IsTruePlace: true, IsWellTimed: true, Sent.IsCoarse: false }
            && !IsNear(one, 2.5 * AtRestNm)
            && rows.Exists(row => row.Covers(one))
        );
        return isKnown
            && ofAircraft.Exists(one => one.Moment < first.Moment && IsNear(one, AtRestNm))
            && (
                !away.Exists(one =>
                    one.Message.SentAt == ofAircraft.Max(other => other.Message.SentAt) && CanBeBelieved(run, one)
                )
                || away.Count < 2
                || ofAircraft.Exists(one => !one.Message.IsWellTimed)
            );
    }
}
