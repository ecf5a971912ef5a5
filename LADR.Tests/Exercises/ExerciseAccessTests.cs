using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Exercises;
using LADR.Core.Intake;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;
using static LADR.Tests.Exercises.ExerciseScene;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Exercises;

public sealed class ExerciseAccessTests
{
    [SkippableTheory]
    [BothStores]
    public async Task Two_regions_train_at_once_and_each_sees_and_hears_only_its_own(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, Settings()).WithListenersAsync();
        var eastern = await ladr.StartAsync(Cast.Rcc, ladr.Plan(Cast.Ansp));
        var western = await ladr.StartAsync(West, ladr.Plan(Cast.Operator));
        var shares = new Dictionary<string, Guid?[]>
        {
            [Cast.Rcc] = [eastern],
            [Cast.Ansp] = [eastern],
            [West] = [western],
            [Cast.Operator] = [western],
            [Cast.State] = [],
            [Cast.Admin] = [],
        };

        foreach (var (name, share) in shares)
        {
            var viewer = ladr.As(name);
            var inDatabase = await ladr.Store.ReadAsync(db => db.EventsFor(viewer).ToListAsync());
            Assert.Equal(share, inDatabase.Select(e => e.ExerciseId));
            Assert.Equal(share, (await ladr.Get<EventQueries>().LiveAsync(viewer)).Select(view => view.ExerciseId));
            var told = await ladr.Store.ReadAsync(db =>
                db.Set<Delivery>()
                    .Notifications()
                    .Where(d => d.OrganisationId == viewer.OrganisationId)
                    .Select(d => d.EventKey!.Value)
                    .Distinct()
                    .ToListAsync()
            );
            Assert.Equal(inDatabase.Select(e => e.Key), told);
        }

        var view = await ladr.SingleEventAsync();
        string[] party = [Cast.Ansp, Cast.Rcc];
        Assert.Equal(
            party,
            ladr.Get<Roster>().Current.WhomToPhone(view).Select(call => call.Organisation.Name).Order()
        );
        var recipients = await ladr.Get<EventRecipients>().OfAsync(ladr.As(Cast.Rcc), view.Id);
        Assert.Equal(party, recipients!.Select(told => told.Name).Order());
        Assert.Null(await ladr.Get<ExerciseQueries>().FindAsync(ladr.As(West), eastern));
    }

    [Fact]
    public async Task Taking_part_widens_no_scope_and_the_plan_says_who_would_see_nothing()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings()).WithListenersAsync();
        var plan = ladr.Plan(Cast.Ansp, Cast.Operator) with { Flights = [Flight() with { Operator = "XAA" }] };

        Assert.Equal([Cast.Operator], ladr.Get<ExercisePlanner>().WhoWouldSeeNothing(plan));
        await ladr.StartAsync(Cast.Rcc, plan);

        Assert.Empty(await ladr.EventsAsync(Cast.Operator));
        Assert.Single(await ladr.EventsAsync(Cast.Ansp));
    }

    [Fact]
    public async Task Nothing_is_sent_to_an_outsider_that_is_called_in_or_offered_the_case()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings()).WithListenersAsync();
        await ladr.StartAsync(Cast.Rcc, ladr.Plan());
        var id = (await ladr.SingleEventAsync()).Id;
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();

        Assert.Contains(
            "in this exercise",
            (await ladr.Rescue().CallInAsync(ladr.As(Cast.Rcc), id, Cast.Ansp)).Message
        );
        Assert.Contains("in this exercise", (await ladr.Rescue().OfferAsync(ladr.As(Cast.Rcc), id, West)).Message);

        var addresses = await ladr.Store.ReadAsync(db =>
            db.Set<Delivery>().Where(d => d.EventKey != null).Select(d => d.Address).Distinct().ToListAsync()
        );
        Assert.Equal([Desk(Cast.Rcc)], addresses);
        Assert.Equal(ResultKind.NotFound, (await ladr.Rescue().TakeAsync(ladr.As(West), id)).Kind);
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_real_report_of_the_very_same_aircraft_stays_apart_and_alerts_everyone(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store, Settings()).WithListenersAsync();
        await ladr.StartAsync(Cast.Rcc, ladr.Plan() with { Played = [PlayedRole.Operator] });
        var simulated = await ladr.SingleEventAsync();
        var twin = ladr.Report() with
        {
            Address = simulated.Aircraft.Address,
            Registration = simulated.Aircraft.Registration,
            Callsign = simulated.Aircraft.Callsign,
            Beacons = [.. simulated.Aircraft.Beacons],
        };

        await ladr.SendAsync(twin with { DataSource = null, Cancellation = true });
        var realId = await ladr.OpenAsync(twin);
        await ladr.FlyOnAsync(minutes: 5);
        await Wait.Until(async () => (await ladr.EventAsync(simulated.Id)).Validation.By is not null);
        var merge = await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), simulated.Id, realId, "The same");
        await ladr.Get<ExerciseControl>().StopAsync(ladr.As(Cast.Rcc), simulated.ExerciseId!.Value).DoneAsync();
        await ladr.UntilSentAsync();

        var real = await ladr.SingleEventAsync(West);
        Assert.Equal((realId, null, 1, false), (real.Id, real.ExerciseId, real.PositionCount, real.IsCancelled));
        Assert.Empty(real.Acknowledgements);
        Assert.Equal(ResultKind.Invalid, merge.Kind);
        Assert.Equal(0, (await ladr.EventAsync(simulated.Id)).QuarantinedCount);
        var relatives = await ladr.Get<RelatedEvents>().OfAsync(ladr.As(Cast.Rcc), real);
        Assert.Empty(relatives.PossiblySame.Concat(relatives.Earlier).Concat(relatives.Later));
        var alerted = await ladr.Store.ReadAsync(db =>
            db.Set<Delivery>().Where(d => d.EventKey == real.Key).Select(d => d.Address).Distinct().CountAsync()
        );
        Assert.Equal(4, alerted);
    }

    [Fact]
    public async Task A_real_alert_does_not_name_the_case_of_an_exercise_as_one_that_is_open_nearby()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: Settings(mail)).WithListenersAsync();
        await ladr.StartAsync(Cast.Rcc, ladr.Plan());
        var simulated = await ladr.SingleEventAsync();
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), simulated.Id).DoneAsync();

        await ladr.SendAsync(ladr.Report());

        Assert.DoesNotContain(simulated.Label, (await mail.WaitFor(Desk(Cast.Rcc), "AC82EC")).Text);
    }

    [Fact]
    public async Task Only_the_simulator_can_confine_a_position_and_one_other_report_ends_the_confinement()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings());
        var id = await ladr.StartAsync(Cast.Rcc, ladr.Plan());
        await Assert.ThrowsAsync<InvalidOperationException>(() =>
            ladr.Get<IntakePipeline>().SubmitAsync(ladr.As(Cast.Mcc), ladr.Report().ToBytes(), id)
        );
        var simulated = (await ladr.SingleEventAsync()).LastKnown;
        var other = simulated with { Id = simulated.Id + 1, OrganisationId = ladr.As(Cast.Mcc).OrganisationId };
        var e = new DistressEvent();

        e.TakeTrack([simulated]);
        Assert.Equal(Visibility.None, e.VisibilityFor(ladr.As(Cast.Admin)));
        e.TakeTrack([simulated, other]);
        Assert.Equal(Visibility.Whole, e.VisibilityFor(ladr.As(Cast.Admin)));
        e.TakeTrack([other]);
        Assert.Equal(Visibility.Whole, e.VisibilityFor(ladr.As(Cast.Admin)));
    }

    [Fact]
    public async Task Only_the_director_steers_and_reads_ahead_and_the_administrator_can_only_stop()
    {
        await using var ladr = await TestLadr.StartAsync(settings: Settings()).WithListenersAsync();
        var trainee = new Core.Accounts.Provisioning.ProvisionedUser(Cast.Email("trainee"), "Trainee");
        var centre = Cast.Member(Cast.Rcc);
        await ladr.ProvisionAsync(centre with { Rcc = true, Users = [.. centre.Users!, trainee] });
        var plan = ladr.Plan(West, Cast.Operator) with { Flights = [Flight(Scenario.OceanLoss)] };
        Assert.Equal(
            ResultKind.Forbidden,
            (await ladr.Get<ExercisePlanner>().StartAsync(ladr.As(Cast.Operator), plan)).Kind
        );
        var id = await ladr.StartAsync(Cast.Rcc, plan);
        var control = ladr.Get<ExerciseControl>();

        Assert.Equal(3, (await ladr.ExerciseAsync(id, Cast.Rcc)).Messages.Count);
        foreach (var name in new[] { "trainee", West, Cast.Operator, Cast.Admin })
        {
            var shown = await ladr.ExerciseAsync(id, name);
            Assert.Empty(shown.Messages);
            Assert.Empty(await ladr.Get<ExerciseQueries>().FlightsAsync(shown));
            Assert.False((await control.PauseAsync(ladr.As(name), id)).IsDone);
        }

        Assert.Equal(ResultKind.Forbidden, (await control.StopAsync(ladr.As(West), id)).Kind);
        Assert.Equal(ResultKind.NotFound, (await control.StopAsync(ladr.As(Cast.Ansp), id)).Kind);
        await control.StopAsync(ladr.As(Cast.Admin), id).DoneAsync();
    }
}
