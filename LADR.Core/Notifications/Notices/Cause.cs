using LADR.Core.Events;

namespace LADR.Core.Notifications.Notices;

/// <summary>Exactly why a notification is sent. A subscription chooses among the coarser <see cref="Reason"/>s.</summary>
internal enum Cause
{
    FirstMatch,

    /// <summary>Only an unconfirmed position makes the event match.</summary>
    DoubtfulMatch,
    DoubtConfirmed,
    DoubtContradicted,

    /// <summary>The address is still concerned, but the position that it was given was wrong.</summary>
    PositionCorrected,

    /// <summary>A merge was undone, and what the address last heard may have been about the other aircraft.</summary>
    Parted,
    CancellationLapsed,
    TestProvedReal,
    FalseActivationReset,
    HeardAgain,
    PlaceFound,

    /// <summary>The alert has not reached another address of the organisation.</summary>
    PassedOn,
    Unacknowledged,
    EnteredFir,
    ReturnedToFir,
    Validated,
    SignalLost,
    SignalRestored,
    Cancelled,

    /// <summary>A sign of distress has overturned the closure.</summary>
    Reopened,
    ReopenedByHand,
    Closed,
    PhaseChanged,
    CoordinatorChanged,

    /// <summary>See <see cref="Notice.Summons"/>.</summary>
    Summoned,

    /// <summary>See <see cref="Notice.News"/>.</summary>
    CaseChanged,
    OperatorAnswered,
    SignOfImpact,

    /// <summary>LADR was restored from a backup.</summary>
    WentBack,
}

internal static class Causes
{
    public static Cause Of(Overturn overturn) =>
        overturn switch
        {
            Overturn.CancellationLapsed => Cause.CancellationLapsed,
            Overturn.TestProvedReal => Cause.TestProvedReal,
            Overturn.FalseActivationReset => Cause.FalseActivationReset,
            Overturn.HeardAgain => Cause.HeardAgain,
            Overturn.Parted => Cause.Parted,
            Overturn.Reopened => Cause.Reopened,
            _ => throw new ArgumentOutOfRangeException(nameof(overturn)),
        };

    /// <summary>Whatever has no reason of its own is an alert, which every subscription gets.</summary>
    public static Reason ToReason(this Cause cause) =>
        cause switch
        {
            Cause.DoubtContradicted or Cause.PositionCorrected => Reason.Contradicted,
            Cause.OperatorAnswered => Reason.OperatorAnswer,
            Cause.SignOfImpact => Reason.SignOfImpact,
            Cause.WentBack => Reason.WentBack,
            Cause.Unacknowledged => Reason.Unacknowledged,
            Cause.EnteredFir or Cause.ReturnedToFir => Reason.FirTransit,
            Cause.Validated => Reason.Validated,
            Cause.SignalLost => Reason.SignalLost,
            Cause.SignalRestored => Reason.SignalRestored,
            Cause.Cancelled => Reason.Cancelled,
            Cause.ReopenedByHand
            or Cause.Closed
            or Cause.PhaseChanged
            or Cause.CoordinatorChanged
            or Cause.Summoned
            or Cause.CaseChanged => Reason.Coordination,
            _ => Reason.NewEvent,
        };
}
