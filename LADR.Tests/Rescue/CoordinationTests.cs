using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Rescue;

public sealed class CoordinationTests
{
    [Fact]
    public async Task Each_act_is_open_to_its_roles_alone_and_is_audited()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        await ladr.ProvisionAsync(Cast.Member("both") with { Operator = new(["AAL"], "US"), Ansp = new(["EGGX"]) });
        var id = await ladr.OpenAsync();
        var rescue = ladr.Rescue();
        var details = new Dictionary<FlightField, string> { [FlightField.PersonsOnBoard] = "12" };
        string[] roles = [Cast.Mcc, Cast.Admin, Cast.State, Cast.Operator, "both", Cast.Ansp, Cast.Rcc];
        (Func<Viewer, Task<Result>> Act, string[] Allowed)[] acts =
        [
            (by => rescue.RecordPhaseAsync(by, id, EmergencyPhase.Alert), [Cast.Ansp, Cast.Rcc]),
            (by => rescue.GiveFlightDetailsAsync(by, id, details), [Cast.Operator, "both", Cast.Ansp, Cast.Rcc]),
            (by => rescue.TakeAsync(by, id), [Cast.Rcc]),
            (by => rescue.CallInAsync(by, id, Cast.State), [Cast.Rcc]),
            (by => rescue.CloseAsync(by, id, ClosureOutcome.Landed, "On the ground"), [Cast.Rcc]),
            (by => rescue.ReopenAsync(by, id), [Cast.Rcc]),
        ];

        foreach (var (act, allowed) in acts)
        {
            foreach (var role in roles)
            {
                var expected = allowed.Contains(role) ? ResultKind.Done : ResultKind.Forbidden;
                Assert.Equal((role, expected), (role, (await act(ladr.As(role))).Kind));
            }
        }

        var audited = await ladr.Store.ReadAsync(db =>
            db.Set<AuditEntry>().Where(entry => entry.EventId == id).ToListAsync()
        );

        // Taking the event acknowledges it too.
        Assert.Equal(acts.Length + 1, audited.DistinctBy(entry => entry.Kind).Count());
        Assert.Same(RescueRecord.None, (await ladr.EventAsync(id, Cast.Mcc)).Rescue);
    }

    [SkippableFact]
    public async Task Two_centres_that_take_an_event_at_once_on_two_nodes_get_one_coordinator()
    {
        await using var one = await TestLadr.StartAsync(StoreKind.Postgres);
        await one.ProvisionAsync(WestCentre);
        await using var other = await TestLadr.StartAsync(settings: new(one.Settings));

        for (var round = 1; round <= 20; round++)
        {
            var id = await one.OpenAsync(one.Report() with { Address = $"A{round:00000}" });

            var results = await Task.WhenAll(
                Task.Run(() => one.Rescue().TakeAsync(one.As(Cast.Rcc), id)),
                Task.Run(() => other.Rescue().TakeAsync(other.As(West), id))
            );

            Assert.Equal([ResultKind.Done, ResultKind.Conflict], results.Select(result => result.Kind).Order());
            var view = await other.EventAsync(id);
            var coordinator = Assert.Single(view.Rescue.Coordinators);
            Assert.Equal(coordinator.Organisation, Assert.Single(view.Acknowledgements).Organisation);
            Assert.Equal(results[0].IsDone ? Cast.Rcc : West, coordinator.Organisation);
        }
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_centre_stays_responsible_until_its_offer_is_accepted_and_both_hear_past_their_mutes(
        StoreKind store
    )
    {
        await using var line = await Timeline.StartAsync(store);
        var ladr = line.Ladr;
        await ladr.ProvisionAsync(WestCentre);
        await line.SubscribeAsync();
        await MuteAsync(ladr, Cast.Rcc);
        var id = await ladr.OpenAsync();
        var rescue = ladr.Rescue();

        Assert.Equal(ResultKind.Conflict, (await rescue.OfferAsync(ladr.As(Cast.Rcc), id, West)).Kind);
        await rescue.TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        Assert.Equal(ResultKind.Forbidden, (await rescue.OfferAsync(ladr.As(West), id, Cast.Rcc)).Kind);
        Assert.Equal(ResultKind.Invalid, (await rescue.OfferAsync(ladr.As(Cast.Rcc), id, Cast.Ansp)).Kind);
        await rescue.OfferAsync(ladr.As(Cast.Rcc), id, "WEST").DoneAsync();
        await rescue.EndOfferAsync(ladr.As(West), id).DoneAsync();
        await rescue.OfferAsync(ladr.As(Cast.Rcc), id, West).DoneAsync();
        await rescue.EndOfferAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        Assert.Equal(ResultKind.Conflict, (await rescue.TakeAsync(ladr.As(West), id)).Kind);
        await rescue.OfferAsync(ladr.As(Cast.Rcc), id, $"{ladr.As(West).OrganisationId}").DoneAsync();
        Assert.Equal(Cast.Rcc, (await ladr.EventAsync(id)).Rescue.Coordinator!.Organisation);
        await rescue.TakeAsync(ladr.As(West), id).DoneAsync();
        Assert.Equal(
            ResultKind.Forbidden,
            (await rescue.CloseAsync(ladr.As(Cast.Rcc), id, ClosureOutcome.Landed, "Down")).Kind
        );
        await rescue.TakeAsync(ladr.As(Cast.Rcc), id, "It does not answer").DoneAsync();

        const string Offered = "DISTRESS HANDOVER OFFERED TO YOU";
        Assert.Equal(
            [Offered, Offered, "DISTRESS HANDOVER WITHDRAWN", Offered, "DISTRESS COORDINATION TAKEN OVER"],
            await line.ToldAsync(WestDesk)
        );
        Assert.Equal(["DISTRESS HANDOVER DECLINED", "DISTRESS HANDOVER ACCEPTED"], await line.ToldAsync());
    }

    [Fact]
    public async Task A_call_in_passes_filters_and_mutes_once_and_tells_one_out_of_scope_nothing_of_the_aircraft()
    {
        await using var line = await Timeline.StartAsync();
        var ladr = line.Ladr;
        await ladr.ProvisionAsync(WestCentre, Cast.Member("far") with { Ansp = new(["EGGX"]) });
        await line.SubscribeAsync(new() { Address = "desk@ansp.example", Firs = ["KZID"] }, Cast.Ansp);
        await line.SubscribeAsync(new() { Address = "desk@far.example" }, "far");
        await MuteAsync(ladr, Cast.Ansp);
        var id = await ladr.OpenAsync(ladr.Report() with { Callsign = "AAL9" });

        foreach (var name in new[] { Cast.Ansp, Cast.Ansp, "far" })
        {
            Assert.True((await ladr.Rescue().CallInAsync(ladr.As(West), id, name)).IsDone);
        }

        Assert.Equal(["DISTRESS, YOU ARE CALLED IN"], await line.ToldAsync("desk@ansp.example"));
        var reach = await ladr.Get<EventRecipients>().OfAsync(ladr.As(West), id);
        Assert.Equal(ToldState.Delivered, reach!.Single(one => one.Name == Cast.Ansp).State);
        var letter = Assert.Single(line.Mail.To("desk@far.example"));
        Assert.Contains(WestPhone, letter.Subject);
        Assert.All(["AAL", "AC82EC", "37°", $"{id}"], fact =>
            Assert.DoesNotContain(fact, letter.Subject + letter.Text)
        );
        Assert.Null(await ladr.EventAsync(id, "far"));
    }

    [Fact]
    public async Task Those_who_chose_the_reason_hear_of_each_change_once_and_others_do_not()
    {
        await using var line = await Timeline.StartAsync();
        var ladr = line.Ladr;
        await line.SubscribeAsync(new() { Reasons = [Reason.Coordination, Reason.SignalLost] });
        await line.SubscribeAsync(new() { Address = "plain@rcc.example" });
        var id = await ladr.OpenAsync();
        var centre = ladr.As(Cast.Rcc);

        await ladr.Rescue().RecordPhaseAsync(ladr.As(Cast.Ansp), id, EmergencyPhase.Distress).DoneAsync();
        await ladr.Rescue().RecordPhaseAsync(centre, id, EmergencyPhase.Distress).DoneAsync();
        await ladr.Rescue().TakeAsync(centre, id).DoneAsync();
        await ladr.Rescue().CloseAsync(centre, id, ClosureOutcome.Landed, "At KRIC").DoneAsync();
        await line.PassAsync(4);
        await line.SubscribeAsync(new() { Address = "late@rcc.example" });
        await line.PassAsync(1);
        await ladr.Rescue().ReopenAsync(centre, id).DoneAsync();

        Assert.Equal(
            [
                "DISTRESS",
                "DISTRESS PHASE (DETRESFA)",
                "DISTRESS COORDINATED BY rcc",
                "DISTRESS CLOSED, AIRCRAFT LANDED",
                "DISTRESS SIGNAL LOST",
                "DISTRESS REOPENED",
            ],
            await line.ToldAsync()
        );
        Assert.Equal(["DISTRESS"], await line.ToldAsync("plain@rcc.example"));
        Assert.Equal(["DISTRESS, EVENT CLOSED", "DISTRESS REOPENED"], await line.ToldAsync("late@rcc.example"));
    }

    [Fact]
    public async Task A_restart_is_taken_with_the_open_work_before_it_and_the_other_centre_is_told()
    {
        await using var line = await Timeline.StartAsync();
        var ladr = line.Ladr;
        await ladr.ProvisionAsync(WestCentre);
        var rescue = ladr.Rescue();
        var first = await ladr.OpenAsync();
        await rescue.TakeAsync(ladr.As(West), first).DoneAsync();
        await rescue.RecordPhaseAsync(ladr.As(Cast.Ansp), first, EmergencyPhase.Distress).DoneAsync();
        await rescue.GiveFlightDetailsAsync(ladr.As(Cast.Operator), first, Details("187", "WHITE")).DoneAsync();
        await line.PassAsync(30);
        var restart = await ladr.OpenAsync(ladr.Report().At(38.5, -77.5));
        var stranger = await ladr.OpenAsync(ladr.Report() with { Address = "A00001" });
        await rescue.GiveFlightDetailsAsync(ladr.As(Cast.Operator), restart, Details("188")).DoneAsync();

        Assert.Equal(ResultKind.Invalid, (await rescue.CarryOverAsync(ladr.As(Cast.Rcc), stranger, first)).Kind);
        await rescue.CarryOverAsync(ladr.As(Cast.Rcc), restart, first).DoneAsync();

        var work = (await ladr.EventAsync(restart)).Rescue;
        Assert.Equal((Cast.Rcc, Cast.Ansp), (work.Coordinator!.Organisation, work.Phase!.By.Organisation));
        Assert.Equal(["188", "WHITE"], work.Flight.Select(detail => detail.Value));
        Assert.Equal(
            ["DISTRESS PHASE (DETRESFA)", "DISTRESS, FLIGHT DETAILS CHANGED", "DISTRESS RESTARTED AND TAKEN"],
            await line.ToldAsync(WestDesk)
        );
    }

    private static Task MuteAsync(TestLadr ladr, string organisation) =>
        ladr.Store.WriteAsync(db =>
            db.AddRangeAsync(
                new Mute
                {
                    OrganisationId = ladr.As(organisation).OrganisationId,
                    StartsAt = ladr.Now,
                    EndsAt = ladr.Now.AddHours(1),
                    Author = "Officer",
                    Why = "Busy",
                }
            )
        );
}
