using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Exercises;
using LADR.Core.Messages.Tracks;
using LADR.Core.Setup;
using LADR.Tests.Rescue;
using static LADR.Tests.Exercises.ExerciseScene;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Exercises;

public sealed class DirectingTests
{
    [SkippableTheory]
    [BothStores]
    public async Task An_exercise_waits_for_its_start_holds_still_in_a_pause_and_survives_restarts(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(store, Settings(mail)).WithListenersAsync();
        var director = ladr.As(Cast.Rcc);
        var id = await ladr.StartAsync(Cast.Rcc, ladr.Plan(West, Cast.Ansp) with { StartsAt = ladr.Now.AddMinutes(1) });
        var sighting = new DirectorMessage(Guid.NewGuid(), 2, "A ship sees a raft.", [ladr.As(West).OrganisationId]);
        await ladr.Get<ExerciseControl>().AddMessageAsync(director, id, sighting).DoneAsync();
        Assert.Empty(await ladr.EventsAsync());

        await ladr.FlyOnAsync(minutes: 2);
        await ladr.Get<ExerciseControl>().PauseAsync(director, id).DoneAsync();
        await ladr.RestartAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(3));
        await ladr.UntilSentAsync();
        Assert.Equal(13, (await ladr.SingleEventAsync()).PositionCount);
        Assert.DoesNotContain((await ladr.ExerciseAsync(id, West)).Messages, message => message.Id == sighting.Id);

        await ladr.Get<ExerciseControl>().ResumeAsync(director, id).DoneAsync();
        await ladr.RestartAsync();
        await ladr.FlyOnAsync(minutes: 1);
        var view = await ladr.SingleEventAsync();
        Assert.Equal((24, EventStatus.Active, null), (view.PositionCount, view.StatusAt(ladr.Now), view.ImpactSign));
        Assert.Equal(TimeSpan.FromMinutes(2), (await ladr.ExerciseAsync(id, West)).Ran);
        await Wait.Until(() => mail.To(Desk(West)).Any(one => one.Text.Contains(sighting.Text)));

        await ladr.Get<ExerciseControl>().StopAsync(director, id).DoneAsync();
        await ladr.UntilSentAsync();
        Assert.True((await ladr.SingleEventAsync()).IsCancelled);
        await Wait.Until(() => mail.To(Desk(Cast.Ansp)).Any(one => one.Text.Contains("The exercise is over")));
        var letter = Assert.Single(mail.Received, one => one.Text.Contains(sighting.Text));
        Assert.StartsWith("EXERCISE", letter.Subject);
        Assert.Empty(mail.To(Desk(Cast.Operator)));
    }

    [SkippableTheory]
    [BothStores]
    public async Task What_is_sent_twice_is_done_once(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, Settings());
        var director = ladr.As(Cast.Rcc);
        var plan = ladr.Plan();
        var control = ladr.Get<ExerciseControl>();
        var message = new DirectorMessage(Guid.NewGuid(), 5, "Debris.", [director.OrganisationId]);
        Func<Task<Result>>[] acts =
        [
            () => ladr.Get<ExercisePlanner>().StartAsync(director, plan),
            () => control.AddMessageAsync(director, plan.Id, message),
            () => control.PauseAsync(director, plan.Id),
            () => control.ResumeAsync(director, plan.Id),
            () => control.RemoveMessageAsync(director, plan.Id, message.Id),
            () => control.StopAsync(director, plan.Id),
        ];

        foreach (var act in acts)
        {
            var results = await Task.WhenAll(Task.Run(act), Task.Run(act));
            Assert.All(results, result => Assert.True(result.IsDone, result.Message));
            Assert.Single(results, result => result == Result.Done);
        }

        var exercise = Assert.Single(await ladr.Get<ExerciseQueries>().ListAsync(director));
        Assert.Single(await ladr.Get<ExerciseQueries>().FlightsAsync(exercise));
        Assert.Single(exercise.Pauses);
    }

    [Fact]
    public async Task A_bad_plan_or_message_is_refused_with_its_cause()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings());
        var director = ladr.As(Cast.Rcc);
        var plan = ladr.Plan();
        (ExercisePlan Plan, string Cause)[] bad =
        [
            (plan with { Name = " " }, "The name needs"),
            (plan with { Name = new string('n', 101) }, "this has 101"),
            (plan with { StartsAt = ladr.Now.AddHours(-1) }, "The start must"),
            (plan with { Participants = [Guid.NewGuid()] }, "not an accredited"),
            (plan with { Flights = [] }, "from 1 to 10 flights"),
            (plan with { Flights = [Flight(), Flight() with { Operator = "A1" }] }, "Flight 2: The operator"),
            (plan with { Flights = [Flight() with { HeadingDeg = double.NaN }] }, "The heading"),
            (plan with { Flights = [Flight() with { Minute = -1 }] }, "The minute"),
            (plan with { Flights = [Flight(Scenario.RecordedTrack)] }, "Choose the file"),
            (plan with { Played = [PlayedRole.AirTrafficUnit] }, "near an FIR"),
        ];
        foreach (var (wrong, cause) in bad)
        {
            Assert.Contains(cause, (await ladr.Get<ExercisePlanner>().StartAsync(director, wrong)).Message);
        }

        await ladr.StartAsync(Cast.Rcc, plan);
        await ladr.FlyOnAsync(minutes: 1);
        var message = new DirectorMessage(Guid.NewGuid(), 5, "Debris.", [director.OrganisationId]);
        (DirectorMessage Message, string Cause)[] badMessages =
        [
            (message with { To = [ladr.As(Cast.Ansp).OrganisationId] }, "Choose one or more participants"),
            (message with { Text = "" }, "needs some text"),
            (message with { Minute = 0 }, "is at minute 1"),
        ];
        foreach (var (wrong, cause) in badMessages)
        {
            Assert.Contains(
                cause,
                (await ladr.Get<ExerciseControl>().AddMessageAsync(director, plan.Id, wrong)).Message
            );
        }
    }

    [Fact]
    public async Task Each_ready_scenario_is_read_as_the_story_that_it_tells()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings());
        await ladr.LoadFirsAsync(TestAreas.Fir("EGGX", -30, 45, -15, 61), TestAreas.Fir("CZQX", -53, 45, -30, 61));
        var flights = ReadyScenario
            .All.Take(4)
            .Select(one => new FlightPlan(one.Scenario, "XAA", one.Origin, one.HeadingDeg));
        await ladr.StartAsync(Cast.Rcc, ladr.Plan() with { Flights = [.. flights] });

        await ladr.FlyOnAsync(minutes: 12);
        var frozen = (await ladr.EventsAsync()).Single(view => view.Label == "XAA104X");
        await ladr.FlyOnAsync(minutes: 11);

        var events = (await ladr.EventsAsync()).OrderBy(view => view.Label).ToList();
        Assert.Equal(4, events.Count);
        Assert.All(events, view =>
            Assert.Matches("^F0.{4} XX", $"{view.Aircraft.Address} {view.Aircraft.Registration}")
        );
        Assert.Equal(["EGGX", "CZQX"], events[0].FirsEntered);
        Assert.Equal(EventStatus.Silent, events[0].StatusAt(ladr.Now));
        Assert.NotNull(events[1].ImpactSign);
        Assert.Equal(EventStatus.Active, events[1].StatusAt(ladr.Now));
        Assert.True(events[2].IsCancelled);
        Assert.Equal(Stop.Frozen, frozen.Stop);
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_recorded_track_is_flown_from_its_minute_across_a_restart(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, Settings());
        var track = FlightPlan.Of("a.csv", TrackFile.Read(Inputs.Read("track-fr24.csv")), "xaa") with { Minute = 1 };
        await ladr.StartAsync(Cast.Rcc, ladr.Plan() with { Flights = [track] });
        await ladr.FlyOnAsync(minutes: 1);
        Assert.Equal(1, (await ladr.SingleEventAsync()).PositionCount);

        await ladr.StopAsync();
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await ladr.RestartAsync();

        await Wait.Until(async () => await ladr.EventsAsync() is [{ PositionCount: 13 }]);
        var last = (await ladr.SingleEventAsync()).LastKnown;
        Assert.Equal((ladr.Now, -21.49, 32_808), (last.Time, last.Longitude, last.AltitudeFt));
    }

    [Fact]
    public async Task Ladr_plays_the_operator_and_the_unit_for_a_centre_that_trains_alone_and_leaves_it_the_case()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings()).WithListenersAsync();
        await ladr.StartAsync(Cast.Rcc, ladr.Plan() with { Played = Enum.GetValues<PlayedRole>() });

        await ladr.FlyOnAsync(minutes: 5);
        await Wait.Until(async () => (await ladr.SingleEventAsync()).Rescue.Phase?.Value == EmergencyPhase.Alert);
        await ladr.FlyOnAsync(minutes: 9);
        await Wait.Until(async () => (await ladr.SingleEventAsync()).Rescue.Phase?.Value == EmergencyPhase.Distress);

        var view = await ladr.SingleEventAsync();
        Assert.Equal(
            (EventValidation.Genuine, "Operator played by LADR"),
            (view.Validation.Value, view.Validation.By!.Organisation)
        );
        Assert.Equal(3, view.Acknowledgements.Count);
        Assert.Null(view.Rescue.Coordinator);
        Assert.Empty(await ladr.EventsAsync(Cast.Operator));

        const string Played = "Rescue centre played by LADR";
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), view.Id).DoneAsync();
        await ladr.Rescue().OfferAsync(ladr.As(Cast.Rcc), view.Id, Played).DoneAsync();
        await ladr.FlyOnAsync(minutes: 1);
        await Wait.Until(async () => (await ladr.SingleEventAsync()).Rescue.Coordinator?.Organisation == Played);
    }

    [Fact]
    public async Task Ladr_plays_the_centre_when_none_takes_part_and_calls_a_cancelled_beacon_false()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings()).WithListenersAsync();
        var plan = ladr.Plan(Cast.Ansp) with
        {
            Played = [PlayedRole.Operator, PlayedRole.RescueCentre],
            Flights = [Flight(), Flight(Scenario.FalseActivation)],
        };
        await ladr.StartAsync(Cast.Admin, plan);

        await ladr.FlyOnAsync(minutes: 7);

        await Wait.Until(async () =>
            (await ladr.EventsAsync(Cast.Ansp)).OrderBy(view => view.Label).ToList()
                is [
                    { Rescue.Coordinator.Organisation: "Rescue centre played by LADR" },
                    { IsMarkedFalse: true, Rescue.IsCase: false },
                ]
        );
    }
}
