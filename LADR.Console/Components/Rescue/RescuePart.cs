using LADR.Console.Components.Events;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Rescue;

/// <summary>A part of the event's page that offers rescue acts. Several offer the same ones.</summary>
public abstract class RescuePart : EventPart
{
    [Inject]
    internal RescueActions Actions { get; set; } = null!;

    protected RescueRecord Work => Event.Rescue;

    protected bool IsOurs => Work.IsCoordinatedBy(Viewer.OrganisationId);

    [Inject]
    private EventActions Rights { get; set; } = null!;

    internal bool May(EventAct act) => Rights.May(Viewer, act, Event);

    protected Task<bool> TakeAsync() =>
        ActAsync(() => Actions.TakeAsync(Viewer, Event.Id), $"Your centre coordinates {Event.Label}.");

    protected Task<bool> EndOfferAsync() =>
        ActAsync(() => Actions.EndOfferAsync(Viewer, Event.Id), "The offer is ended.");

    protected Task AskPhaseAsync() => Dialogs.OpenAsync<PhaseDialog>("Emergency phase", Event);

    protected Task AskFlightDetailsAsync() => Dialogs.OpenAsync<FlightDialog>("Flight details", Event);

    protected Task AskClosureAsync() => Dialogs.OpenAsync<CloseDialog>("Close", Event);

    protected Task ShowReportAsync() => Dialogs.OpenAsync<SituationReportDialog>("Situation report", Event);
}
