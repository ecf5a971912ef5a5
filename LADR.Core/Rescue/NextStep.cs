using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Rescue.Flights;

namespace LADR.Core.Rescue;

internal enum NextStep
{
    None,
    AnswerOffer,
    Acknowledge,
    Validate,
    GiveFlightDetails,
    RecordPhase,
    PhoneRescueCentre,
    TakeCoordination,
    AwaitAcceptance,
    PassOnSearchArea,

    /// <summary>The case has been cancelled or called false. Close it, or keep it open.</summary>
    Decide,
}

/// <summary>The one thing that an officer should do next, in the order of the IAMSAR steps. It is only a prompt.</summary>
internal static class NextSteps
{
    public static NextStep For(Viewer viewer, EventView view, RosterSnapshot roster, DateTime now)
    {
        bool May(EventAct act) => viewer.May(act, view, roster);

        var rescue = view.Rescue;
        var own = viewer.OrganisationId;
        if (!view.IsWhole || rescue.IsClosed || !viewer.May(Privileges.Act))
        {
            return NextStep.None;
        }

        if (rescue.IsOfferedTo(own))
        {
            return NextStep.AnswerOffer;
        }

        if (Closing.AwaitsDecision(view) && May(EventAct.Close))
        {
            return NextStep.Decide;
        }

        if (view.IsStoodDownAt(now))
        {
            return NextStep.None;
        }

        if (view.Acknowledgements.All(by => by.OrganisationId != own))
        {
            return NextStep.Acknowledge;
        }

        if (rescue.IsCoordinatedBy(own))
        {
            return ForCoordinator(view, now);
        }

        if (May(EventAct.Coordinate))
        {
            return rescue.Coordinator is null ? NextStep.TakeCoordination : NextStep.None;
        }

        var hasDisowned = view.Remarks.Any(remark =>
            remark.Answer == OperatorAnswer.NotOurAircraft && remark.By.OrganisationId == own
        );
        if (May(EventAct.Validate) && view.Validation.Value == EventValidation.Undetermined && !hasDisowned)
        {
            return NextStep.Validate;
        }

        if (view.IsMarkedFalse && !rescue.IsCase)
        {
            return NextStep.None;
        }

        if (May(EventAct.RecordPhase) && rescue.Phase is null)
        {
            return NextStep.RecordPhase;
        }

        if (May(EventAct.RecordPhase) && rescue.Coordinator is null)
        {
            return NextStep.PhoneRescueCentre;
        }

        var lacksPersons = rescue.Flight.PersonsOnBoard() is null;
        return May(EventAct.GiveFlightDetails) && lacksPersons ? NextStep.GiveFlightDetails : NextStep.None;
    }

    /// <summary>Whoever is in charge of the event or is offered it. Failing those, the next link in the chain.</summary>
    public static PhoneCall? FirstCall(Viewer viewer, EventView view, RosterSnapshot roster)
    {
        var rescue = view.Rescue;
        var nextLink = viewer.Organisation.IsAnsp ? Concern.RescueCentre : Concern.AirNavigation;
        return roster
            .WhomToPhone(view)
            .Where(call => call.Organisation.Id != viewer.OrganisationId)
            .OrderByDescending(call => rescue.IsCoordinatedBy(call.Organisation.Id))
            .ThenByDescending(call => rescue.IsOfferedTo(call.Organisation.Id))
            .ThenByDescending(call => call.Organisation.Concern == nextLink)
            .FirstOrDefault();
    }

    private static NextStep ForCoordinator(EventView view, DateTime now)
    {
        if (view.Rescue.Offer is not null)
        {
            return NextStep.AwaitAcceptance;
        }

        if (view.Rescue.Phase is null)
        {
            return NextStep.RecordPhase;
        }

        if (view.Rescue.Flight.PersonsOnBoard() is null)
        {
            return NextStep.GiveFlightDetails;
        }

        var isDown = view.IsSignalLostAt(now) || view.ImpactSign is not null;
        return isDown && view.Rescue.ReportsIssued == 0 ? NextStep.PassOnSearchArea : NextStep.None;
    }
}
