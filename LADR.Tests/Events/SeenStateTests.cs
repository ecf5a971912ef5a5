using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Setup;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;

namespace LADR.Tests.Events;

/// <summary>An act lands only on what its author saw, is done once, and can be taken back.</summary>
public sealed class SeenStateTests
{
    [Fact]
    public async Task Each_rescue_act_is_refused_with_the_new_state_if_that_has_changed_since_it_was_seen()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.ProvisionAsync(RescueScene.WestCentre);
        var id = await ladr.OpenAsync();
        var rcc = ladr.As(Cast.Rcc);
        await ladr.Rescue().TakeAsync(rcc, id).DoneAsync();
        var stale = ladr.Rescue() with { Seen = (await ladr.EventAsync(id)).Rescue };
        await ladr.Rescue().RecordPhaseAsync(ladr.As(RescueScene.West), id, EmergencyPhase.Distress).DoneAsync();

        Result[] results =
        [
            await stale.RecordPhaseAsync(rcc, id, EmergencyPhase.Alert),
            await stale.TakeAsync(ladr.As(RescueScene.West), id, "No answer"),
            await stale.OfferAsync(rcc, id, RescueScene.West),
            await stale.CloseAsync(rcc, id, ClosureOutcome.FalseAlert, "Checked"),
        ];

        Assert.All(results, result =>
            Assert.Contains("west has recorded DETRESFA, rcc coordinates", result.Message, StringComparison.Ordinal)
        );
        Assert.True(
            (await ladr.EventAsync(id)).Rescue is { Phase.Value: EmergencyPhase.Distress, Offer: null, IsClosed: false }
        );
    }

    [Fact]
    public async Task A_withdrawn_acknowledgement_lets_the_escalation_go_after_all()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync(new() { Address = "chief@rcc.example", EscalateAfterMinutes = 2 });
        var id = await ladr.OpenAsync();
        await ladr.Get<EventActions>().AcknowledgeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        await timeline.PassAsync(2.5);
        Assert.Empty(await timeline.ToldAsync("chief@rcc.example"));

        await ladr.Get<EventActions>().WithdrawAcknowledgementAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        await timeline.PassAsync(0.1);

        Assert.Contains(
            "NOT ACKNOWLEDGED",
            (await timeline.LastWordAsync("chief@rcc.example")).Subject,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_administrator_lifts_one_hold_and_its_holder_is_told()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        await ladr.ProvisionAsync(RescueScene.WestCentre);
        var actions = ladr.Get<EventActions>();
        var id = await ladr.OpenAsync();
        foreach (var holder in new[] { Cast.Rcc, Cast.Rcc, RescueScene.West })
        {
            await actions.HoldAsync(ladr.As(holder), id, "Inquiry").DoneAsync();
        }

        await actions.ReleaseHoldAsync(ladr.As(Cast.Admin), id, ladr.As(RescueScene.West).OrganisationId).DoneAsync();

        var view = await ladr.EventAsync(id);
        Assert.Equal(Cast.Rcc, Assert.Single(view.Holds).By.Organisation);
        Assert.Equal(
            2,
            (await ladr.Get<EventQueries>().LogAsync(view)).Count(entry => entry.Kind == EventLogKind.Held)
        );
        Assert.Contains(
            "Your hold on AC82EC was lifted",
            (await timeline.LastWordAsync(RescueScene.WestDesk)).Subject,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_mistyped_identifier_is_removed_and_finds_the_event_no_more()
    {
        await using var ladr = await TestLadr.StartAsync();
        var actions = ladr.Get<EventActions>();
        var id = await ladr.OpenAsync();
        await actions.AddIdentityAsync(ladr.As(Cast.Rcc), id, IdentifierKind.Callsign, "AAL160").DoneAsync();

        Assert.Equal(
            ResultKind.Forbidden,
            (await actions.RemoveIdentityAsync(ladr.As(Cast.Operator), id, "AAL160")).Kind
        );
        await actions.RemoveIdentityAsync(ladr.As(Cast.Rcc), id, "aal160").DoneAsync();

        Assert.Empty(
            (await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), new() { Aircraft = ["AAL160"] })).Items
        );
    }
}
