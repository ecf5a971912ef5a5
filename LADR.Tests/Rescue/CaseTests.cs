using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Tests.Events;
using LADR.Tests.Notifications;
using static LADR.Tests.Events.BeaconScene;

namespace LADR.Tests.Rescue;

/// <summary>A case belongs to its centre. No burst, bench beacon or airline can move it or end it.</summary>
public sealed class CaseTests
{
    private const string FarUnit = "far-unit";
    private const string OtherAirline = "other-airline";

    private static readonly GeoPoint Australia = new(-25.1, 130.1);

    [SkippableTheory]
    [BothStores]
    public async Task A_located_wreck_stays_closed_for_one_wild_burst_and_reopens_for_two_that_agree(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        var wreck = await timeline.DetresfaAsync();
        await ladr.Rescue().CloseAsync(ladr.As(Cast.Rcc), wreck.Id, ClosureOutcome.Located, "Found").DoneAsync();
        var away = wreck.LastKnown.Point.Towards(0, 30);

        await timeline.PassAsync(10);
        await ladr.SendAsync(ladr.Burst(away));

        var view = await ladr.SingleEventAsync();
        Assert.Equal((true, wreck.LastKnown.Point), (view.Rescue.IsClosed, view.LastKnown.Point));
        Assert.NotNull(view.Unconfirmed);

        await timeline.PassAsync(0.5);
        await ladr.SendAsync(ladr.Burst(away.Towards(0, 2)));

        Assert.Equal("DISTRESS REOPENED", (await timeline.ToldAsync())[^1]);
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_bench_beacon_with_the_same_ID_neither_moves_nor_cancels_the_distress(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        var crash = await timeline.DetresfaAsync();
        await timeline.PassAsync(5);

        foreach (
            var burst in new FirstGenerationBeacon { CancelsAt = 30 }.Bursts(_ => new Whereabouts(Australia, 100), 30)
        )
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(5));
            await ladr.RelayAsync(ladr.Burst(burst.Point, burst.AltitudeFt) with { Activation = burst.Activation });
        }

        var view = await ladr.SingleEventAsync();
        Assert.Equal((false, crash.LastKnown.Point), (view.IsCancelled, view.LastKnown.Point));
        Assert.Contains(await ladr.Get<EventQueries>().LogAsync(view), entry =>
            entry.Kind == EventLogKind.CancellationClaimed
        );

        // The bench's reports do not stand in the way of the real cancellation.
        await ladr.SendAsync(ladr.Burst(Start) with { Activation = FirstGenerationBeacon.Cancellation });
        Assert.True((await ladr.SingleEventAsync()).IsCancelled);
    }

    [Fact]
    public async Task A_bench_beacon_that_outnumbers_the_only_real_burst_does_not_cancel_that()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Burst(Start));

        foreach (
            var code in (string[])
                [FirstGenerationBeacon.Automatic, FirstGenerationBeacon.Automatic, FirstGenerationBeacon.Cancellation]
        )
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(5));
            await ladr.RelayAsync(ladr.Burst(Australia) with { Activation = code });
        }

        Assert.False((await ladr.SingleEventAsync()).IsCancelled);
    }

    [SkippableTheory]
    [BothStores]
    public async Task An_airline_that_one_report_in_eight_names_can_only_say_that_it_is_not_its_aircraft(
        StoreKind store
    )
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await ladr.ProvisionAsync(Cast.Member(OtherAirline) with { Operator = new(["DAL"], "US") });
        var crash = await timeline.DetresfaAsync();
        await timeline.PassAsync(0.1);
        await ladr.SendAsync(ladr.Burst(Cruise(41)!.Value.Point) with { Operator = "DAL" });

        await ladr.Get<EventActions>()
            .ValidateAsync(ladr.As(OtherAirline), crash.Id, EventValidation.FalseActivation)
            .DoneAsync();

        var view = await ladr.SingleEventAsync();
        Assert.Equal(("AAL", EventValidation.Undetermined), (view.Operator, view.Validation.Value));
        Assert.All((await timeline.InWordsAsync())[..2], text =>
            Assert.Contains("OTHER-AIRLINE SAYS: NOT OUR AIRCRAFT", text)
        );
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_false_verdict_is_news_for_the_centre_and_the_case_stays(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        var crash = await timeline.DetresfaAsync();
        await timeline.PassAsync(4);
        Assert.Equal([Cast.Rcc], await ladr.Get<VerdictPreview>().OfAsync(ladr.As(Cast.Operator), crash));

        await ladr.Get<EventActions>()
            .ValidateAsync(ladr.As(Cast.Operator), crash.Id, EventValidation.FalseActivation, "Crew says all is well")
            .DoneAsync();

        var words = await timeline.InWordsAsync();
        Assert.All(words, text => Assert.Contains("FALSE ACTIVATION, CASE STILL OPEN", text));
        Assert.All(words[..2], text => Assert.Contains("CREW SAYS ALL IS WELL", text));
        await AssertAwaitsItsCentreAsync(ladr);
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_cancellation_is_news_for_the_centre_and_the_case_stays(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.DetresfaAsync();
        await timeline.PassAsync(1);

        await ladr.SendAsync(ladr.Burst(Start) with { Activation = FirstGenerationBeacon.Cancellation });

        var words = await timeline.InWordsAsync();
        Assert.All(words, text => Assert.Contains("DISTRESS CANCELLED, CASE STILL OPEN", text));
        Assert.All(words[..2], text => Assert.Contains("AS REPORTED BY MCC", text));
        await AssertAwaitsItsCentreAsync(ladr);

        await timeline.SubscribeAsync(new Subscription { Address = "second@rcc.example" });
        Assert.Contains("CASE STILL OPEN", Assert.Single(await timeline.ToldAsync("second@rcc.example")));
    }

    [SkippableTheory]
    [BothStores]
    public async Task Reports_that_keep_arriving_overturn_a_cancellation_whatever_their_times(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();
        await ladr.CruiseAsync();
        var cancelledAt = ladr.Now.AddSeconds(30);
        await timeline.PassAsync(0.5);
        await ladr.SendAsync(ladr.Burst(Start) with { Activation = FirstGenerationBeacon.Cancellation });

        for (var minute = 1; minute <= 4; minute++)
        {
            Assert.True((await ladr.SingleEventAsync()).IsCancelled);
            await timeline.PassAsync(0.9);
            await ladr.SendAsync(
                ladr.Burst(Cruise(35 + (5 * minute))!.Value.Point) with
                {
                    Time = cancelledAt.AddSeconds((5 * minute) - 30),
                }
            );
        }

        Assert.False((await ladr.SingleEventAsync()).IsCancelled);
        Assert.Equal(["DISTRESS", "DISTRESS"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task One_wild_position_gives_a_unit_no_say_and_once_contradicted_no_sight(StoreKind store)
    {
        await using var timeline = await StartWithFarUnitAsync(store);
        var ladr = timeline.Ladr;
        var unit = ladr.As(FarUnit);
        var crash = await timeline.DetresfaAsync();
        await timeline.PassAsync(0.1);

        await ladr.SendAsync(ladr.Burst(Australia));

        Assert.NotNull(await ladr.EventAsync(crash.Id, FarUnit));
        Assert.False((await ladr.Rescue().RecordPhaseAsync(unit, crash.Id, EmergencyPhase.Uncertainty)).IsDone);
        Assert.False((await ladr.Rescue().GiveFlightDetailsAsync(unit, crash.Id, RescueScene.Details("2"))).IsDone);

        await timeline.PassAsync(0.1);
        await ladr.SendAsync(ladr.Burst(Cruise(47)!.Value.Point));

        Assert.Null(await ladr.EventAsync(crash.Id, FarUnit));
        Assert.Equal(
            ["DISTRESS, POSITION UNCONFIRMED", "DISTRESS POSITION CORRECTED"],
            await timeline.ToldAsync("desk@far.example")
        );
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_case_that_was_closed_on_a_wrong_first_position_reopens(StoreKind store)
    {
        await using var timeline = await StartWithFarUnitAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();
        var id = await ladr.OpenAsync(ladr.Burst(Australia));
        await ladr.Rescue().RecordPhaseAsync(ladr.As(FarUnit), id, EmergencyPhase.Uncertainty).DoneAsync();
        await ladr.Rescue()
            .CloseAsync(ladr.As(FarUnit), id, ClosureOutcome.FalseAlert, "No such flight here")
            .DoneAsync();

        var view = await ladr.CruiseAsync();

        Assert.Equal((false, "KZDC"), (view.Rescue.IsClosed, view.LastKnown.Firs[0]));
        Assert.Equal("DISTRESS REOPENED", (await timeline.ToldAsync())[1]);
    }

    [SkippableTheory]
    [BothStores]
    public async Task Only_its_centre_merges_a_case_and_it_must_say_why_if_that_cannot_be_one_aircraft(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        var actions = ladr.Get<EventActions>();
        var crash = await timeline.DetresfaAsync();
        var hangar = await ladr.OpenAsync(
            ladr.Report().At(32.9, -97.04) with
            {
                Address = null,
                Registration = "N123AA",
            }
        );

        Result[] byOperator =
        [
            await actions.MergeAsync(ladr.As(Cast.Operator), hangar, crash.Id, "Ours"),
            await actions.MergeAsync(ladr.As(Cast.Operator), crash.Id, hangar, "Ours"),
        ];
        var unexplained = await actions.MergeAsync(ladr.As(Cast.Rcc), crash.Id, hangar);

        Assert.All(byOperator, result => Assert.Equal(ResultKind.Forbidden, result.Kind));
        Assert.Contains("NM apart", unexplained.Message);
        Assert.Equal(2, (await ladr.EventsAsync()).Count);
        await actions.MergeAsync(ladr.As(Cast.Rcc), crash.Id, hangar, "Confirmed by phone").DoneAsync();
    }

    [SkippableTheory]
    [BothStores]
    public async Task Closing_a_confirmed_distress_as_false_needs_a_confirmation_and_the_operator_can_reopen_it(
        StoreKind store
    )
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        var crash = await timeline.DetresfaAsync();
        await timeline.ValidateAsync(EventValidation.Genuine);

        Assert.False(
            (await ladr.Rescue().CloseAsync(ladr.As(Cast.Rcc), crash.Id, ClosureOutcome.FalseAlert, "Quiet")).IsDone
        );
        await ladr.Rescue()
            .CloseAsync(ladr.As(Cast.Rcc), crash.Id, ClosureOutcome.FalseAlert, "Quiet", isConfirmed: true)
            .DoneAsync();
        await timeline.ValidateAsync(EventValidation.Genuine);

        Assert.False((await ladr.SingleEventAsync()).Rescue.IsClosed);
        Assert.Equal("DISTRESS REOPENED", (await timeline.ToldAsync())[^1]);
    }

    [Fact]
    public async Task Checking_with_the_crew_is_told_and_stands_nothing_down()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        var crash = await timeline.DetresfaAsync();

        await ladr.Get<EventActions>()
            .AnswerAsync(ladr.As(Cast.Operator), crash.Id, OperatorAnswer.Checking)
            .DoneAsync();

        Assert.Equal("DISTRESS, OPERATOR IS CHECKING", (await timeline.ToldAsync())[^1]);
        Assert.Equal(OperatorAnswer.Checking, Assert.Single((await ladr.SingleEventAsync(Cast.Ansp)).Remarks).Answer);
        Assert.Equal(EventValidation.Undetermined, (await ladr.SingleEventAsync()).Validation.Value);
    }

    [Fact]
    public async Task A_centre_that_has_muted_everything_hears_that_a_verdict_on_its_case_has_lapsed()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        await timeline.DetresfaAsync();
        await timeline.ValidateAsync(EventValidation.FalseActivation);
        await timeline.PassAsync(1);
        await ladr.SendAsync(ladr.Burst(Start) with { Activation = FirstGenerationBeacon.Cancellation });
        var mute = new Mute
        {
            OrganisationId = ladr.As(Cast.Rcc).OrganisationId,
            StartsAt = ladr.Now,
            EndsAt = ladr.Now.AddHours(1),
            Author = "Officer",
            Why = "Busy",
        };
        await ladr.Store.WriteAsync(db => Task.FromResult(db.Add(mute)));

        await ladr.SendAsync(
            ladr.Burst(Cruise(65)!.Value.Point).After(-30) with
            {
                Activation = FirstGenerationBeacon.Manual,
            }
        );

        Assert.StartsWith("DISTRESS MAY BE GENUINE", (await timeline.ToldAsync())[^1]);
    }

    private static async Task<Timeline> StartWithFarUnitAsync(StoreKind store)
    {
        var timeline = await Timeline.StartAsync(store);
        await timeline.Ladr.LoadFirsAsync(TestAreas.Washington, TestAreas.Fir("YMMM", 120, -40, 150, -20));
        await timeline.Ladr.ProvisionAsync(Cast.Member(FarUnit) with { Ansp = new(["YMMM"]) });
        await timeline.SubscribeAsync(new Subscription { Address = "desk@far.example" }, FarUnit);
        return timeline;
    }

    private static async Task AssertAwaitsItsCentreAsync(TestLadr ladr)
    {
        var paper = await ladr.PaperAsync();
        var roster = ladr.Get<Core.Access.Roster>().Current;
        Assert.False(paper.View.IsStoodDownAt(ladr.Now));
        Assert.True(paper.View.IsLiveAt(ladr.Now.AddDays(60)));
        Assert.NotEmpty(paper.SearchAreas);
        Assert.Equal(NextStep.Decide, NextSteps.For(ladr.As(Cast.Rcc), paper.View, roster, ladr.Now));
    }
}
