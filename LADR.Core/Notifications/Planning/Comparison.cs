using LADR.Core.Events;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Planning;

/// <summary>
/// The rule for notifications: what an address last heard, against what is true now. It may be asked at any time and
/// any number of times, so the order in which things happened does not matter, and nothing that a mute hid is lost.
/// </summary>
internal static class Comparison
{
    public static readonly TimeSpan RepeatAfter = TimeSpan.FromMinutes(5);

    /// <summary>What is owed, in the order to be sent.</summary>
    public static IReadOnlyList<Cause> Owed(LastNotified notified, Situation now)
    {
        if (notified.Last is not { Involvement: not Involvement.Released } last)
        {
            return !now.IsOutOfSight && (FirstAlert(notified, now) ?? PassedOn(now)) is { } first ? [first] : [];
        }

        // One that stands in for an address of its organisation was never told because of the place.
        if (now.IsOutOfSight || (now.Match == Match.Disproved && !now.StandsIn))
        {
            return [Cause.DoubtContradicted];
        }

        // Each of these says all that is so by now, none of which is then news.
        if ((ConfirmedDoubt(last, now) ?? FurtherAlert(notified, last, now) ?? Restore(notified, now)) is { } cause)
        {
            return [cause];
        }

        Cause?[] updates =
        [
            Correction(last, now),
            Transit(notified, last, now),
            Impact(last, now),
            Remark(last, now),
            Verdict(last, now),
            Signal(last, now),
            Cancellation(last, now),
            Coordination(last, now),
        ];
        return [.. updates.OfType<Cause>()];
    }

    /// <summary>When this may be sent, if it would repeat a recent notification. No alert waits, but for a repeated doubt.</summary>
    public static DateTime? NotBefore(Cause cause, LastNotified notified)
    {
        Reason? repeated = cause switch
        {
            Cause.DoubtfulMatch => Reason.Contradicted,
            Cause.Validated or Cause.SignalLost or Cause.SignalRestored or Cause.Cancelled => cause.ToReason(),
            _ => null,
        };
        return repeated is { } reason && notified.LastSent.TryGetValue(reason, out var sent)
            ? sent + RepeatAfter
            : null;
    }

    /// <summary>What the event is to the address once it has been told this.</summary>
    public static Involvement InvolvementAfter(Cause cause, LastNotified notified, Situation now)
    {
        if (cause == Cause.DoubtContradicted)
        {
            return Involvement.Released;
        }

        var passesFilters = cause is Cause.Unacknowledged or Cause.PassedOn;
        var isConcerned =
            notified.Last?.Involvement == Involvement.Concerned || now.Match == Match.Certain || passesFilters;
        return isConcerned ? Involvement.Concerned : Involvement.Doubtful;
    }

    private static Cause? FirstAlert(LastNotified notified, Situation now)
    {
        if (!now.Facts.IsLive || now.Match is Match.None or Match.Disproved)
        {
            return null;
        }

        if (notified.IsUnsure)
        {
            return Cause.Parted;
        }

        if (!now.IsNews)
        {
            return null;
        }

        return now.Match == Match.Certain ? Cause.FirstMatch : Cause.DoubtfulMatch;
    }

    private static Cause? PassedOn(Situation now) => now.StandsIn ? Cause.PassedOn : null;

    private static Cause? ConfirmedDoubt(EventState last, Situation now) =>
        last.Involvement == Involvement.Doubtful && now.Match == Match.Certain ? Cause.DoubtConfirmed : null;

    private static Cause? Restore(LastNotified notified, Situation now) =>
        now.Facts.IsLive && now.Facts.Findings.WentBack?.Number > notified.LastNumber ? Cause.WentBack : null;

    private static Cause? Correction(EventState last, Situation now) =>
        last is { Involvement: Involvement.Concerned, PositionId: { } told } && now.Facts.Disproved.Contains(told)
            ? Cause.PositionCorrected
            : null;

    private static Cause? Impact(EventState last, Situation now)
    {
        var mustHear = now.MayHaveToSearch || now.Wanted.Contains(Reason.SignalLost);
        var isNews = now.State is { HasImpactSign: true, Closure: null } && !last.HasImpactSign;
        return mustHear && isNews && now.Facts.IsLive ? Cause.SignOfImpact : null;
    }

    private static Cause? Remark(EventState last, Situation now) =>
        now.Wanted.Contains(Reason.Validated) && now.State.LastRemark > (last.LastRemark ?? 0)
            ? Cause.OperatorAnswered
            : null;

    private static Cause? FurtherAlert(LastNotified notified, EventState last, Situation now)
    {
        if (!now.Facts.IsLive)
        {
            return null;
        }

        if (notified.IsUnsure)
        {
            return Cause.Parted;
        }

        if (now.State.IsCancelled)
        {
            return null;
        }

        // A centre can reopen an event with no new sign of distress. One that such a sign reopened has a fresh alert.
        var standDown = last.ToStandDown() with { IsClosed = false };
        if (standDown.OverturnedBy(now.State.ToStandDown()) is { } overturn)
        {
            return Causes.Of(overturn);
        }

        // It was never sent the stand-down, but may have seen it on a screen.
        if (
            now.Facts.Findings.FreshAlert is { } fresh
            && fresh.Number > notified.LastAlert
            && !HoldsAgain(fresh.Why, now.State)
        )
        {
            return Causes.Of(fresh.Why);
        }

        return now.State.HasPlace && !last.HasPlace ? Cause.PlaceFound : null;
    }

    private static bool HoldsAgain(Overturn overturned, EventState state) =>
        state.Closure is not null
        || overturned switch
        {
            Overturn.TestProvedReal => state.IsTest,
            Overturn.FalseActivationReset => state.Validation == EventValidation.FalseActivation,
            _ => false,
        };

    private static Cause? Transit(LastNotified notified, EventState last, Situation now)
    {
        var entered = now.State.Firs.Except(last.Firs).ToList();
        var follows = last.Involvement == Involvement.Concerned && now.Wanted.Contains(Reason.FirTransit);
        if (!follows || now.State.IsCancelled || now.Facts.IsPlaceInDispute || entered.Count == 0)
        {
            return null;
        }

        if (entered.Except(notified.Firs).Any())
        {
            return Cause.EnteredFir;
        }

        // A flight along a boundary stays quiet.
        return now.Facts.HasSettledOutside(last.Firs) ? Cause.ReturnedToFir : null;
    }

    private static Cause? Verdict(EventState last, Situation now)
    {
        // Nobody is left believing in a false activation, even when the event is too old or too final for an alert.
        var mustHear = now.Wanted.Contains(Reason.Validated) || last.Validation == EventValidation.FalseActivation;
        return mustHear && now.State.Validation != last.Validation ? Cause.Validated : null;
    }

    private static Cause? Signal(EventState last, Situation now)
    {
        if (
            !now.Wanted.Contains(Reason.SignalLost)
            || now.State.IsCancelled
            || now.State.Closure is not null
            || now.Facts.IsUnheardSinceRestore
            || now.State.IsSignalLost == last.IsSignalLost
        )
        {
            return null;
        }

        return now.State.IsSignalLost ? Cause.SignalLost : Cause.SignalRestored;
    }

    private static Cause? Coordination(EventState last, Situation now)
    {
        var state = now.State;
        if (last.Closure is not null && state.Closure is null)
        {
            // Nobody is left believing that it is over.
            return Cause.ReopenedByHand;
        }

        if (!now.Wanted.Contains(Reason.Coordination))
        {
            return null;
        }

        if (state.Closure != last.Closure)
        {
            return Cause.Closed;
        }

        if (state.Phase != last.Phase)
        {
            return Cause.PhaseChanged;
        }

        return state.CoordinatorId == last.CoordinatorId ? null : Cause.CoordinatorChanged;
    }

    private static Cause? Cancellation(EventState last, Situation now) =>
        now.Wanted.Contains(Reason.Cancelled) && now.State.IsCancelled && !last.IsCancelled ? Cause.Cancelled : null;
}
