using LADR.Console.Components.Events;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Papers;
using LADR.Core.Rescue;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LADR.Console.Components.Rescue;

/// <summary>A part of the event's page that offers rescue acts. Several offer the same ones.</summary>
public abstract class RescuePart : EventPart
{
    internal RescueActions Actions => Rescue with { Seen = Work };

    protected RescueRecord Work => Event.Rescue;

    protected bool IsOurs => Work.IsCoordinatedBy(Viewer.OrganisationId);

    [Inject]
    private EventActions Rights { get; set; } = null!;

    [Inject]
    private RescueActions Rescue { get; set; } = null!;

    internal bool May(EventAct act) => Rights.May(Viewer, act, Event);

    protected Task<bool> TakeAsync() =>
        ActAsync(() => Actions.TakeAsync(Viewer, Event.Id), $"Your centre coordinates {Event.Label}.");

    protected Task<bool> EndOfferAsync() =>
        ActAsync(() => Actions.EndOfferAsync(Viewer, Event.Id), $"The offer of {Event.Label} is ended.");

    protected Task AskPhaseAsync() => Dialogs.OpenAsync<PhaseDialog>("Emergency phase", Event);

    protected Task AskFlightDetailsAsync() => Dialogs.OpenAsync<FlightDialog>("Flight details", Event);

    protected Task AskClosureAsync() => Dialogs.OpenAsync<CloseDialog>("Close", Event);

    protected Task DraftAsync(CaseMessageKind kind) =>
        Dialogs.ShowAsync<IssueDialog>(
            $"{CaseMessages.Title(kind)}: {Event.Label}",
            new DialogParameters<IssueDialog> { { d => d.Opened, Event }, { d => d.Kind, kind } }
        );
}
