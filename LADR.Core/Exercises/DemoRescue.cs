using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Rescue;
using LADR.Core.Rescue.Flights;
using LADR.Core.Rescue.Marks;
using LADR.Core.Rescue.Search;
using LADR.Core.Setup;

namespace LADR.Core.Exercises;

/// <summary>
/// The demo's organisations work each flight that goes down, from the alert to its closure. They leave an event to a
/// visitor who has done more than acknowledge it or add a note.
/// </summary>
internal sealed class DemoRescue(
    EventQueries events,
    EventActions actions,
    RescueActions rescue,
    MarkActions marks,
    PlanActions plans,
    Roster roster,
    TimeProvider clock
)
{
    private const double RaftBearingDeg = 200;
    private const double RaftDistanceNm = 4;

    private static readonly EventLogKind[] Onlooking = [EventLogKind.Acknowledged, EventLogKind.Note];

    public async Task PlayAsync(CancellationToken ct)
    {
        var flights = await events.LiveAsync(As(DemoWorld.Operator), ct);
        foreach (var flight in flights.Where(view => view.Motion.SpeedKt > 0 && !view.IsCancelled))
        {
            var log = await events.LogAsync(flight, ct);
            if (!log.Any(IsByAVisitor))
            {
                await PlayAsync(flight);
            }
        }
    }

    // The demo acts in the organisations' own names.
    private static bool IsByAVisitor(EventLogEntry entry) =>
        entry.Actor != entry.Organisation && !Onlooking.Contains(entry.Kind);

    private static string FlightPlan(EventView flight) =>
        FormattableString.Invariant(
            $"""
            (FPL-{flight.Label}-IS-B789/H-SDFGHIRWXY/LB1-EINN{flight.StartedAt.AddMinutes(-85):HHmm}
            -M085F370 DCT 53N020W 53N030W 52N040W 50N050W DCT-CYYT0410 CYQX-0
            -E/0630 P/214 R/UVE S/M J/LF D/08 320 C YELLOW A/WHITE WITH GREEN TAIL)
            """
        );

    private async Task PlayAsync(EventView flight)
    {
        var id = flight.Id;
        var work = flight.Rescue;
        var minutes = (clock.Now() - flight.StartedAt).TotalMinutes;
        var control = As(DemoWorld.Ansp);
        var airline = As(DemoWorld.Operator);
        var eastern = As(DemoWorld.RescueCentre);
        var western = As(DemoWorld.OtherRescueCentre);
        if (minutes >= 5 && flight.Validation == ValidationState.Initial)
        {
            await actions.AcknowledgeAsync(airline, id);
            await actions.AddNoteAsync(airline, id, "No answer on HF, SATCOM or CPDLC.");
            await actions.ValidateAsync(airline, id, EventValidation.Genuine);
            var plan = AtsMessage.Read(FlightPlan(flight), flight);
            await rescue.GiveFlightDetailsAsync(airline, id, plan.Details, plan);
        }

        if (minutes >= 6 && work.Phase is null)
        {
            await actions.AcknowledgeAsync(control, id);
            await rescue.RecordPhaseAsync(control, id, EmergencyPhase.Alert);
        }

        if (minutes >= 7 && work.Coordinator is null)
        {
            await rescue.TakeAsync(eastern, id);
        }

        if (flight.StatusAt(clock.Now()) == EventStatus.Silent && work.Phase?.Value != EmergencyPhase.Distress)
        {
            await rescue.RecordPhaseAsync(control, id, EmergencyPhase.Distress);
            await actions.AddNoteAsync(eastern, id, "Two ships asked to make for the likely area. MAYDAY relay sent.");
        }

        if (minutes >= 14 && work.Plan.By is null && work.IsCoordinatedBy(eastern.OrganisationId))
        {
            await PlanTheDriftAsync(eastern, flight);
        }

        if (minutes >= 17 && work.IsCoordinatedBy(eastern.OrganisationId) && work.Offer is null)
        {
            await actions.AddNoteAsync(eastern, id, "The western centre has a patrol aircraft nearer than ours.");
            await rescue.OfferAsync(eastern, id, DemoWorld.OtherRescueCentre);
        }

        if (minutes >= 19 && work.IsOfferedTo(western.OrganisationId))
        {
            await rescue.TakeAsync(western, id);
            var seen = flight.LastKnown.Point.Towards(RaftBearingDeg, RaftDistanceNm).Towards(90, 0.6);
            await marks.AddAsync(
                western,
                id,
                new(MarkKind.Sighting, seen, null, 0.5, "The patrol aircraft sees five yellow rafts.")
            );
        }

        if (minutes >= 23 && work.IsCoordinatedBy(western.OrganisationId))
        {
            const string Found = "Ditched. All 214 are in rafts, and ships are on their way to them.";
            await rescue.CloseAsync(western, id, ClosureOutcome.Located, Found);
        }
    }

    /// <summary>A raft's beacon becomes the datum, and is carried to the hour at which the first ship arrives.</summary>
    private async Task PlanTheDriftAsync(Viewer centre, EventView flight)
    {
        var raft = flight.LastKnown.Point.Towards(RaftBearingDeg, RaftDistanceNm);
        var (_, beacon) = await marks.AddAsync(
            centre,
            flight.Id,
            new(MarkKind.Beacon, raft, null, 1, "A survival ELT, from a SIT 185 message.")
        );
        var plan = new SearchPlan
        {
            Drifting = DriftObject.SlideRaft,
            Periods = [new DriftPeriod(null, WindFromDeg: 270, WindKt: 25, CurrentToDeg: 60, CurrentKt: 0.5)],
            At = clock.Now().AddHours(6),
        };
        await plans.SaveAsync(centre, flight.Id, plan, beacon?.Id);
    }

    private Viewer As(string name) =>
        roster
            .Current.Accredited.Where(organisation => organisation.Name == name)
            .Select(organisation => roster.ViewerOf(organisation.Id))
            .FirstOrDefault(Viewer.Nobody);
}
