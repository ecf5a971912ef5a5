using System.Globalization;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Words;

/// <summary>The words for the phase, the coordinating centre and the closure.</summary>
internal static class RescueWording
{
    /// <summary>A text message must still have room for the position.</summary>
    private const int LongestNameInHeadline = 30;
    private const int LongestName = 80;
    private const int LongestNews = 600;

    public static string Headline(Notice notice)
    {
        var rescue = notice.Event!.Rescue;
        return notice.Summons?.Kind switch
        {
            SummonsKind.CalledIn => "DISTRESS, YOU ARE CALLED IN",
            SummonsKind.HandoverOffered => "DISTRESS HANDOVER OFFERED TO YOU",
            SummonsKind.HandoverWithdrawn => "DISTRESS HANDOVER WITHDRAWN",
            SummonsKind.HandoverDeclined => "DISTRESS HANDOVER DECLINED",
            SummonsKind.HandoverAccepted => "DISTRESS HANDOVER ACCEPTED",
            SummonsKind.CoordinationLost when rescue?.Coordinator is not null => "DISTRESS COORDINATION TAKEN OVER",
            SummonsKind.CoordinationReturned => "DISTRESS IS YOURS TO COORDINATE",
            SummonsKind.RestartTaken => "DISTRESS RESTARTED AND TAKEN",
            SummonsKind.SituationReport => "DISTRESS SITUATION REPORT",
            _ when notice is { Cause: Cause.CaseChanged, News: [.., var latest] } =>
                $"DISTRESS, {NewsHeadline(latest.Kind)}",
            _ => Change(notice.Cause, rescue),
        };
    }

    public static string WhatHappened(Notice notice)
    {
        var rescue = notice.Event!.Rescue;
        var from = Name(notice.Summons?.From ?? "LADR");
        return notice.Summons?.Kind switch
        {
            SummonsKind.CalledIn => $"{from} asks your organisation to help with this distress.",
            SummonsKind.HandoverOffered =>
                $"{from} offers your centre the coordination of this distress, and stays responsible until you accept.",
            SummonsKind.HandoverWithdrawn => $"The offer of a handover has been withdrawn. {Coordinator(rescue)}",
            SummonsKind.HandoverDeclined => $"{from} declines the handover. Your centre is still responsible.",
            SummonsKind.HandoverAccepted => $"{from} accepts the handover, and now coordinates this distress.",
            SummonsKind.CoordinationLost =>
                $"Your centre no longer coordinates this distress. {Coordinator(rescue)} The event's log says why.",
            SummonsKind.CoordinationReturned =>
                "Two events had been merged, and are now separate again. Your centre coordinates this event.",
            SummonsKind.RestartTaken =>
                $"An aircraft whose distress your centre coordinates has a new event, which {from} has taken.",
            SummonsKind.SituationReport => $"{from} has sent your organisation a situation report.",
            _ when notice.Cause == Cause.CaseChanged => "There is news of a case that your centre coordinates.",
            _ => Sentence(notice.Cause, rescue),
        };
    }

    /// <summary>A cancellation or a false verdict must not pass for the end of a case, even in a text message.</summary>
    public static string? OpenCaveat(Notice notice) =>
        notice.Reason is Reason.Cancelled or Reason.Validated or Reason.NewEvent && IsCalledOffButOpen(notice)
            ? ", CASE STILL OPEN"
            : null;

    public static string? StillOpen(Notice notice)
    {
        if (!IsCalledOffButOpen(notice))
        {
            return null;
        }

        return notice.Event!.Rescue!.Coordinator is { } centre
            ? $"The case is open until {Name(centre)} closes it."
            : "The case is open until a rescue centre or the air traffic unit closes it.";
    }

    /// <summary>The log's own words for changes that the facts do not give.</summary>
    public static string? News(Notice notice)
    {
        var untold = notice.News?.Where(news =>
            notice.Cause == Cause.CaseChanged || notice.News.Count > 1 || news.Kind == EventLogKind.PhaseRecorded
        );
        var lines = untold?.Select(news =>
            Wording.Join(news.From is null ? null : $"{Name(news.From)}:", Wording.OneLine(news.Text, LongestNews))
        );
        return lines is null ? null : string.Join(' ', lines);
    }

    /// <summary>For the end of any other headline, since a text message has no room for the facts.</summary>
    public static string? ClosedCaveat(Notice notice)
    {
        var saysSoAlready = notice is { Cause: Cause.Closed, Summons: null };
        return notice.Event?.Rescue?.Closure is null || saysSoAlready ? null : ", EVENT CLOSED";
    }

    public static IEnumerable<(string Label, string? Value)> Facts(RescueFacts? rescue)
    {
        if (rescue is null)
        {
            return [];
        }

        return
        [
            ("Closed", rescue.Closure is { } outcome ? $"{outcome.Words()}: {rescue.ClosureReason}" : null),
            ("Phase", rescue.Phase?.Words()),
            ("Coordinated by", rescue.Coordinator),
            ("Offered to", rescue.OfferedTo),
            ("Persons on board", rescue.PersonsOnBoard?.ToString(CultureInfo.InvariantCulture)),
        ];
    }

    /// <summary>For an organisation that may not see the event. It says nothing of the aircraft.</summary>
    public static Letter CallWithoutSight(string centre, string? phone) =>
        new(
            Wording.Join($"DISTRESS, CONTACT {Wording.OneLine(centre, LongestNameInHeadline)}", phone),
            $"{Name(centre)} asks your organisation to help with a distress that you cannot see in LADR. Contact that centre now."
        );

    public static Letter HoldLifted(string aircraft, Guid eventId) =>
        new(
            $"Your hold on {Wording.Identifier(aircraft)} was lifted",
            "The administrator has lifted your organisation's hold on this event. "
                + "When the event is past its retention, LADR moves it to an archive. Hold it again if you still need it.",
            $"/events/{eventId}"
        );

    private static bool IsCalledOffButOpen(Notice notice) =>
        notice.Event is { Rescue.IsOpenCase: true } and ({ Status: "cancelled" } or { Validation: "false-activation" });

    private static string NewsHeadline(EventLogKind kind) =>
        kind switch
        {
            EventLogKind.Note => "NEW NOTE",
            EventLogKind.FlightDetailsGiven => "FLIGHT DETAILS CHANGED",
            EventLogKind.CancellationClaimed => "A CANCELLATION DOES NOT COUNT",
            EventLogKind.SecondBeacon => "SECOND BEACON WITH ITS ID",
            EventLogKind.MarkAdded => "NEW MARK ON THE MAP",
            EventLogKind.MarkCorrected or EventLogKind.MarkWithdrawn => "A MARK HAS CHANGED",
            EventLogKind.MessageIssued => "MESSAGE ISSUED",
            _ => "CASE CHANGED",
        };

    private static string Change(Cause? cause, RescueFacts? rescue) =>
        (cause, rescue) switch
        {
            (Cause.Closed, { Closure: { } outcome }) => $"DISTRESS CLOSED, {outcome.Words().ToUpperInvariant()}",
            (Cause.ReopenedByHand, _) => "DISTRESS REOPENED",
            (Cause.PhaseChanged, { Phase: { } phase }) => phase.Words().ToUpperInvariant(),
            (Cause.PhaseChanged, _) => "DISTRESS HAS NO RECORDED PHASE",
            (_, { Coordinator: { } centre }) =>
                $"DISTRESS COORDINATED BY {Wording.OneLine(centre, LongestNameInHeadline)}",
            _ => "DISTRESS HAS NO COORDINATING CENTRE",
        };

    private static string Sentence(Cause? cause, RescueFacts? rescue) =>
        (cause, rescue) switch
        {
            (Cause.Closed, { Closure: { } outcome }) => $"A rescue centre has closed this event: {outcome.Words()}.",
            (Cause.ReopenedByHand, _) => "This distress is open again.",
            (Cause.PhaseChanged, { Phase: { } phase }) => $"The emergency phase is now {phase.CodeWord()}.",
            (Cause.PhaseChanged, _) => "No emergency phase is recorded for this aircraft.",
            _ => Coordinator(rescue),
        };

    private static string Coordinator(RescueFacts? rescue) =>
        rescue?.Coordinator is { } centre
            ? $"{Name(centre)} coordinates the search."
            : "No centre coordinates the search.";

    private static string Name(string organisation) => Wording.OneLine(organisation, LongestName);
}
