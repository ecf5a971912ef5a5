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
    private static readonly TimeSpan LongSilence = TimeSpan.FromMinutes(16);

    public static string? Broken(Run run, List<Delivered> open)
    {
        if (
            run.Story.Steps[run.Moment - 1] is Arrives { Message.IsRealDistress: true }
            && Untold(run, run.Delivered[^1]) is { } untold
        )
        {
            return untold;
        }

        foreach (
            var reports in open.GroupBy(report => (Event: run.EventOf(report), report.Message.Aircraft.Registration))
        )
        {
            var e = reports.Key.Event;
            var afterStandDown = e.Family.Max(member =>
                Math.Max(run.StoodDownAt.GetValueOrDefault(member.Key), run.ClosedAt.GetValueOrDefault(member.Key)) + 1
            );

            // While a person holds two aircraft to be one, the second is no news.
            var since = run.IsMerged ? afterStandDown : Math.Max(afterStandDown, NewActivation(run, reports));
            foreach (var subscription in run.Subscriptions.Where(one => IsListening(run, one, reports)))
            {
                var told = run.ToldOf(e, subscription.Address);
                var hasHeard =
                    Screen.StandsDown(e) || e.Rescue.IsClosed
                        ? told.Count > 0
                        : told.Exists(one => one.Moment >= since && Screen.IsAlarming(one));
                if (!hasHeard)
                {
                    return $"{subscription.Address} holds no standing alert for event {e.Key}.";
                }
            }
        }

        return null;
    }

    /// <summary>A position that came with a wild one, or from a wrong clock, may be taken for the wild one.</summary>
    public static bool Concerns(Run run, Organisation owner, Message message)
    {
        var isBelievable = message.HasPlace && !message.IsWild && !MayLookWild(run);
        return owner.IsRcc
            || (owner == message.Aircraft.Operator && message.NamesOperator)
            || (isBelievable && owner.Firs.Exists(fir => Stage.DistanceNm(message.Point, fir) <= NearNm));
    }

    private static bool MayLookWild(Run run) =>
        run.IsMerged || run.Delivered.Exists(one => one.Message.IsWild || !one.Message.IsWellTimed);

    /// <summary>Even one that is already over is told, as that, to whoever never mutes.</summary>
    private static string? Untold(Run run, Delivered report)
    {
        if (report.PositionId is null)
        {
            return $"A real distress gave no position: {report.Message}";
        }

        var isRepeat = run.Delivered.Exists(one => one.Moment < report.Moment && one.PositionId == report.PositionId);
        var e = run.EventOf(report);
        var missed = run.Subscriptions.Find(one =>
            !isRepeat
            && one.OrganisationId != Stage.BusyCentre.Id
            && IsListening(run, one, [report])
            && run.ToldOf(e, one.Address).Count == 0
        );
        return missed is null ? null : $"{missed.Address} has never heard of event {e.Key}.";
    }

    private static bool IsListening(Run run, Subscription subscription, IEnumerable<Delivered> reports)
    {
        var owner = Stage.OwnerOf(subscription);
        return !run.IsMuted(subscription, run.Now)
            && reports.Any(report =>
                Concerns(run, owner, report.Message) && report.At > subscription.Since.AddMinutes(-59)
            );
    }

    /// <summary>The moment at which an activation was first heard, if the aircraft had long been silent before it.</summary>
    private static int NewActivation(Run run, IEnumerable<Delivered> reports)
    {
        var latest = reports.MaxBy(report => report.Message.Activation.Start)!.Message.Activation;
        var ofAircraft = run.Delivered.FindAll(one => ReferenceEquals(one.Message.Aircraft, latest.Aircraft));
        var first = ofAircraft.Find(one => ReferenceEquals(one.Message.Activation, latest))!;
        var cameAfterSilence = ofAircraft.TrueForAll(one =>
            one.Moment >= first.Moment
            || (first.At - one.At > LongSilence && first.Message.SentAt - one.Message.SentAt > LongSilence)
        );
        var isNews = cameAfterSilence && first.Message.IsRealDistress && reports.Contains(first);
        return isNews && !LooksLikeWreckage(run, ofAircraft, first) ? first.Moment : 0;
    }

    /// <summary>Until it moves, a beacon where a known distress was last heard cannot be told from that one.</summary>
    private static bool LooksLikeWreckage(Run run, List<Delivered> ofAircraft, Delivered first)
    {
        var here = first.Message.Point;
        var placed = ofAircraft.FindAll(one =>
            one is { PositionId: not null, Message: { HasPlace: true, IsWild: false, Saying: Saying.Distress } }
            && run.EventOf(one) == run.EventOf(first)
        );
        var isConfirmed = run.Verdicts.Exists(given =>
            given.Step.Verdict == EventValidation.Genuine && given.Moment < first.Moment
        );
        var isWorkedOn = run.Work.Exists(done =>
            done.Moment < first.Moment
            && (
                done.Step.Deed is Deed.Take or Deed.TakeOver
                || done.Step is { Deed: Deed.Close, Outcome: ClosureOutcome.Located }
            )
        );
        return (isConfirmed || isWorkedOn)
            && ofAircraft.Exists(one => one.Moment < first.Moment && one.Message.Point.DistanceNmTo(here) <= AtRestNm)
            && placed.TrueForAll(one =>
                one.Moment < first.Moment || one.Message.Point.DistanceNmTo(here) <= 2 * AtRestNm
            );
    }
}
