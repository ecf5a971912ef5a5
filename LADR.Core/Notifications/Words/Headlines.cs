using LADR.Core.Events;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Words;

/// <summary>What happened, as a headline and as a sentence or two.</summary>
internal static class Headlines
{
    private const int LongestFir = 24;
    private const int LongestSubject = 200;
    private const int LongestName = 80;
    private const int LongestReason = 300;

    public static string Of(Notice notice)
    {
        var what = notice.Reason switch
        {
            _ when IsOfRescue(notice) => RescueWording.Headline(notice),
            Reason.NewEvent => Alert(notice),
            Reason.FirTransit => $"DISTRESS ENTERED {Wording.OneLine(notice.Fir!, LongestFir)}",
            Reason.Cancelled => "DISTRESS CANCELLED",
            Reason.Validated => notice.Event!.Validation switch
            {
                "genuine" => "DISTRESS CONFIRMED",
                "false-activation" => "FALSE ACTIVATION",
                _ => "DISTRESS MAY BE GENUINE",
            },
            Reason.SignalLost => "DISTRESS SIGNAL LOST",
            Reason.SignalRestored => "DISTRESS SIGNAL RESTORED",
            Reason.Contradicted => "DISTRESS POSITION CORRECTED",
            Reason.SignOfImpact => "DISTRESS, SIGN OF IMPACT",
            Reason.OperatorAnswer => notice.Event!.Remarks is [{ Answer: OperatorAnswer.NotOurAircraft }, ..]
                ? "DISTRESS, OPERATOR IN DOUBT"
                : "DISTRESS, OPERATOR IS CHECKING",
            Reason.Unacknowledged => "DISTRESS NOT ACKNOWLEDGED",
            Reason.WentBack => "DISTRESS DATA WENT BACK, CHECK IT",
            Reason.Position => "POSITION",
            Reason.Test => "test message",
            _ => Wording.OneLine(notice.Letter!.Subject, LongestSubject),
        };
        var label = notice.Event is { TestBeacon: true } ? "TEST BEACON " : "";
        var caveat = notice.OtherOpenEvent is null ? "" : ", BUT ANOTHER IS OPEN";
        return label + what + RescueWording.OpenCaveat(notice) + RescueWording.ClosedCaveat(notice) + caveat;
    }

    public static string Explanation(Notice notice)
    {
        var other = notice.OtherOpenEvent is null ? null : "Another distress event of this aircraft is still open.";
        return Wording.Join(
            WhatHappened(notice),
            WhatToDo.Of(notice),
            WhyAgain(notice.Cause),
            RescueWording.StillOpen(notice),
            RescueWording.News(notice),
            Doubt(notice),
            Restarts(notice),
            Nearby(notice.NearbyCase),
            other
        );
    }

    private static bool IsOfRescue(Notice notice) => notice.Reason == Reason.Coordination || notice.Summons is not null;

    private static string Alert(Notice notice) =>
        notice switch
        {
            { Event.Status: "cancelled" } => "DISTRESS, ALREADY CANCELLED",
            { Event.Validation: "false-activation" } => "DISTRESS, MARKED FALSE",
            { Cause: Cause.Reopened } => "DISTRESS REOPENED",
            { IsDoubtful: true } => "DISTRESS, POSITION UNCONFIRMED",
            { MutePath: not null } => "DISTRESS, BEACON KEEPS RESTARTING",
            _ => "DISTRESS",
        };

    private static string WhatHappened(Notice notice) =>
        notice.Reason switch
        {
            _ when IsOfRescue(notice) => RescueWording.WhatHappened(notice),
            Reason.NewEvent => notice.Event switch
            {
                { Status: "cancelled" } => "This aircraft sent a distress signal, which has since been cancelled.",
                { Status: "silent", Receiving: false } =>
                    "This aircraft sent a distress signal. No recent position has been received.",
                { Status: "silent" } =>
                    $"This aircraft sent a distress signal. Positions are {FactLines.StillArriving(notice)}.",
                _ => "This aircraft is sending a distress signal.",
            },
            Reason.FirTransit when notice.Cause == Cause.ReturnedToFir =>
                "This aircraft in distress has returned to an earlier FIR.",
            Reason.FirTransit => "This aircraft in distress has entered another FIR.",
            Reason.Cancelled => notice.Event!.CancelledBy is { } by
                ? $"Every device that reported this distress has sent a cancellation, as reported by {Wording.OneLine(by, LongestName)}."
                : "Every device that reported this distress has sent a cancellation.",
            Reason.SignOfImpact => notice.Event!.ImpactSign?.Words() ?? "The beacon gave a sign of impact.",
            Reason.OperatorAnswer =>
                $"{string.Join(". ", notice.Event!.Remarks.Select(FactLines.Remark))}. The distress is still open.",
            Reason.Validated => notice.Event!.Validation switch
            {
                "genuine" => $"{Operator(notice.Event)} confirms that this distress is genuine{Because(notice.Event)}",
                "false-activation" =>
                    $"{Operator(notice.Event)} reports that this was a false activation{Because(notice.Event)}",
                _ => "The operator's earlier answer is no longer valid, so this distress may be genuine.",
            },
            Reason.SignalLost => "Positions from this aircraft have stopped, and nobody has cancelled the distress.",
            Reason.SignalRestored => "Positions from this aircraft are arriving again.",
            Reason.Contradicted when notice.Cause == Cause.PositionCorrected =>
                "The position that you were given was wrong. Later positions agree on the one below.",
            Reason.Contradicted => "The position that you were given was wrong. The aircraft is not there.",
            Reason.Unacknowledged => "Nobody in your organisation has acknowledged this distress.",
            Reason.WentBack => FormattableString.Invariant(
                $"LADR was restored from a backup, and went back to {notice.Event!.WentBackTo:u}. "
            ) + "Everything about this distress after that time is missing, so the facts below may be out of date.",
            Reason.Letter => notice.Letter!.Text,
            _ => "Notifications from LADR reach this address. No action is needed.",
        };

    // These avoid the words "test", "false" and "cancelled", by which a tired reader or a mail rule would file them away.
    private static string? WhyAgain(Cause? cause) =>
        cause switch
        {
            Cause.DoubtConfirmed => "A later position confirms the position that you were given.",
            Cause.Parted =>
                "Two events had been merged, and are now separate again. Your last message may have been about the other event.",
            Cause.CancellationLapsed => "The earlier cancellation is no longer valid.",
            Cause.TestProvedReal => "An operational beacon is now reporting.",
            Cause.FalseActivationReset => "The operator's earlier answer is no longer valid.",
            Cause.HeardAgain => "The beacon is sending again after a long silence, so this may be a new distress.",
            Cause.Reopened => "A rescue centre had closed this event, and the event is now open again.",
            Cause.PassedOn =>
                "This message comes to you because LADR cannot reach another address of your organisation.",
            Cause.PlaceFound => "The position of the aircraft is now known.",
            _ => null,
        };

    private static string Operator(EventFacts facts) =>
        facts.ValidatedBy is { } name ? $"The operator, {Wording.OneLine(name, LongestName)}," : "The operator";

    private static string Because(EventFacts facts) =>
        facts.ValidationReason is { } reason
            ? $". Its reason: {Wording.OneLine(reason, LongestReason).TrimEnd('.')}."
            : ".";

    private static string? Nearby(NearbyCase? near) =>
        near is null
            ? null
            : FormattableString.Invariant(
                $"The open case of {Wording.Identifier(near.Label)} is {near.DistanceNm:0} NM away"
            )
                + (
                    near.Coordinator is { } centre
                        ? $", and {Wording.OneLine(centre, LongestName)} coordinates it."
                        : "."
                )
                + " This signal may belong to that case.";

    private static string? Restarts(Notice notice) =>
        notice.MutePath is null
            ? null
            : $"This is activation {notice.Event!.Activation} of this beacon at this place within an hour. "
                + "If you know that it is faulty, you can mute the aircraft.";

    private static string? Doubt(Notice notice) =>
        notice.IsDoubtful
            ? "You get this message because of one doubtful position, far from the others. LADR will tell you if that position is right or wrong."
            : null;
}
