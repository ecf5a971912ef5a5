using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Core.Events;

internal enum EventAct
{
    Acknowledge,
    Note,
    Validate,
    AddIdentity,

    /// <summary>Merging, and undoing a merge.</summary>
    Merge,

    /// <summary>Holding for an investigation, and lifting one's own hold.</summary>
    Hold,
    RecordPhase,
    GiveFlightDetails,

    /// <summary>Taking, handing over and calling in. Some of these are the coordinator's alone.</summary>
    Coordinate,

    /// <summary>Closing and reopening.</summary>
    Close,

    MarkRadarPosition,

    /// <summary>Any other kind of mark.</summary>
    Mark,

    SavePlan,

    /// <summary>A situation report or a broadcast.</summary>
    IssueMessage,
}

/// <summary>Who may add what to an event that they see.</summary>
internal static class EventRights
{
    public static bool May(this Viewer viewer, EventAct act, EventView view, RosterSnapshot roster)
    {
        if (!viewer.May(Privileges.Act))
        {
            return false;
        }

        var organisation = viewer.Organisation;
        var isItsOperator = view.OperatorsWithSay.Any(organisation.Designators.Contains);
        var isItsState =
            organisation.IsState
            && view.OperatorsWithSay.Any(designator =>
                roster.StateOf(designator) == organisation.StateCountry
                && viewer.Grants.Contains(Tags.Operator(designator))
            );
        // An airline that few reports name speaks for the aircraft only once it has confirmed the distress.
        var speaksForIt =
            isItsOperator
            && (
                view.Votes.MostName(organisation)
                || view.Validation is { Value: EventValidation.Genuine } verdict
                    && verdict.By?.OrganisationId == organisation.Id
            );
        var rescue = view.Rescue;
        var isItsCentre = organisation.IsRcc && (rescue.Coordinator is null || rescue.IsCoordinatedBy(organisation.Id));
        return act switch
        {
            EventAct.Acknowledge or EventAct.Note => true,
            _ when !view.IsWhole => false,
            EventAct.Validate => isItsOperator,
            EventAct.Merge when rescue.IsCase => isItsCentre,
            EventAct.AddIdentity or EventAct.Merge => speaksForIt || viewer.SeesEverything,
            EventAct.Hold => isItsState || viewer.SeesEverything,
            EventAct.RecordPhase => organisation.IsRcc || ServesIt(organisation, view),
            EventAct.SavePlan => isItsCentre,
            EventAct.GiveFlightDetails or EventAct.MarkRadarPosition => speaksForIt
                || organisation.IsRcc
                || ServesIt(organisation, view),
            EventAct.Close => isItsCentre
                || (rescue is { IsCase: true, Coordinator: null } && ServesIt(organisation, view)),
            _ => organisation.IsRcc,
        };
    }

    public static string Who(EventAct act, EventView view) =>
        (act, view.Rescue.Coordinator?.Organisation) switch
        {
            (EventAct.Validate, _) => "Only the aircraft's operator may validate an event.",
            (EventAct.AddIdentity, _) =>
                "Only the operator, a rescue centre or the administrator may add an identifier.",
            (EventAct.Merge, { } centre) =>
                $"Only {centre}, which coordinates {view.Label}, may merge it or undo a merge.",
            (EventAct.Merge, _) when view.Rescue.IsCase =>
                $"{view.Label} has an emergency phase, so only a rescue centre may merge it or undo a merge.",
            (EventAct.Merge, _) =>
                "Only the operator, a rescue centre or the administrator may merge events or undo a merge.",
            (EventAct.RecordPhase, _) =>
                "Only an air traffic unit of its airspace, or a rescue centre, may record the phase.",
            (EventAct.GiveFlightDetails, _) =>
                "Only the operator, an air traffic unit or a rescue centre may give flight details.",
            (EventAct.MarkRadarPosition, _) =>
                "Only the operator, an air traffic unit or a rescue centre may mark a radar position.",
            (EventAct.Mark, _) => "Only a rescue centre may add a mark of this kind.",
            (EventAct.SavePlan, { } centre) =>
                $"Only {centre}, which coordinates this event, may save its search plan.",
            (EventAct.SavePlan, _) => "Only a rescue centre may save a search plan.",
            (EventAct.IssueMessage, _) => "Only a rescue centre may issue a situation report or a broadcast.",
            (EventAct.Coordinate, _) => "Only a rescue centre may coordinate an event or call others in.",
            (EventAct.Close, { } centre) => $"Only {centre}, which coordinates this event, may close or reopen it.",
            (EventAct.Close, _) =>
                "Only a rescue centre may close or reopen an event, or an air traffic unit once it has a phase.",
            _ => "Only a rescue centre, the State of the operator or the administrator may hold an event.",
        };

    /// <summary>Whether it sees the event as an air navigation service provider, and not only in another role.</summary>
    private static bool ServesIt(Organisation organisation, EventView view) =>
        organisation
            .Firs.Select(Tags.Fir)
            .Concat(organisation.Uirs.Select(uir => Tags.Area(AreaKind.Uir, uir)))
            .Any(view.BelievedTags.Contains);
}
