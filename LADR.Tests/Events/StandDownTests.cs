using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Queries;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Tests.Notifications;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Events;

/// <summary>Cancelled, false and test are claims. Each covers only what its author can speak for.</summary>
public sealed class StandDownTests
{
    private static readonly string[] Beacon = [Stage.RealBeacons[0]];

    [SkippableTheory, BothStores]
    public async Task A_real_beacon_after_a_test_alerts_afresh_with_no_test_label(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        var test = await t.Ladr.SendAsync(t.Ladr.Report() with { Beacons = [Stage.TestBeacons[0]] });
        await t.Ladr.Get<EventActions>().AcknowledgeAsync(t.Ladr.As(Cast.Rcc), test.EventId!.Value);
        await t.PassAsync(10);

        await t.Ladr.SendAsync(t.Ladr.Report() with { Beacons = Beacon });

        Assert.Equal(["TEST BEACON DISTRESS", "DISTRESS"], await t.ToldAsync());
        Assert.DoesNotContain("test", (await t.LastWordAsync()).Text, StringComparison.OrdinalIgnoreCase);
        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal((false, 0, t.Ladr.Now), (e.IsTestBeacon, e.Acknowledgements.Count, e.AlertedAt));
    }

    [SkippableTheory, BothStores]
    public async Task Each_sign_of_a_real_distress_resets_a_false_activation_and_alerts_afresh(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        (double Minutes, Func<Report, Report> Next, bool Resets)[] cases =
        [
            (2.9, report => report, false),
            (3, report => report, true),
            (1, report => report with { AltitudeFt = 24_000 }, false),
            (1, report => report with { AltitudeFt = 23_900 }, true),
            (1, report => report with { Activation = "100003" }, true),
            (1, report => report with { Activation = "100004" }, false),
            (1, report => report with { DataSource = "OTHER" }, true),
        ];
        foreach (var (index, (minutes, next, resets)) in cases.Index())
        {
            Report Level() =>
                t.Ladr.Report() with
                {
                    Address = $"A0000{index}",
                    AltitudeFt = 30_000,
                    Activation = "100001",
                };
            var alerts = (await t.ToldAsync()).Length;
            await t.Ladr.SendAsync(Level());
            await t.ValidateAsync(EventValidation.FalseActivation);
            await t.PassAsync(minutes);

            await t.Ladr.SendAsync(next(Level()));

            var verdict = (await t.Ladr.EventsAsync())[^1].Validation.Value;
            Assert.Equal(
                (index, resets ? EventValidation.Undetermined : EventValidation.FalseActivation),
                (index, verdict)
            );
            Assert.Equal(resets ? ["DISTRESS", "DISTRESS"] : ["DISTRESS"], (await t.ToldAsync())[alerts..]);
        }
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 28_000, true)]
    [InlineData(StoreKind.Sqlite, 27_900, false)]
    [InlineData(StoreKind.Postgres, 20_000, false)]
    public async Task A_false_verdict_folds_a_silent_event_away_unless_it_was_last_seen_descending(
        StoreKind store,
        double lastFt,
        bool folds
    )
    {
        await using var t = await Timeline.StartAsync(store);
        await t.Ladr.SendAsync(t.Ladr.Report().After(-60) with { AltitudeFt = 30_000 });
        await t.Ladr.SendAsync(t.Ladr.Report() with { AltitudeFt = lastFt });

        await t.ValidateAsync(EventValidation.FalseActivation);

        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal((false, folds), (e.IsStoodDownAt(t.Ladr.Now), e.IsStoodDownAt(t.Ladr.Now.AddMinutes(3))));
    }

    [Fact]
    public async Task An_operator_is_shown_truly_who_will_be_sent_its_verdict()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = [Reason.Validated] });
        await t.SubscribeAsync(new() { Address = "unit@ansp.example" }, Cast.Ansp);
        await t.FlyAsync(-77);
        async Task<IReadOnlyList<string>> ReachAsync(string asker = Cast.Operator) =>
            await t.Ladr.Get<VerdictPreview>().OfAsync(t.Ladr.As(asker), await t.Ladr.SingleEventAsync());

        Assert.Equal([Cast.Rcc], await ReachAsync());
        Assert.Empty(await ReachAsync(Cast.Mcc));
        await t.ValidateAsync(EventValidation.FalseActivation);
        Assert.Equal([Cast.Ansp, Cast.Rcc], await ReachAsync());
    }

    [SkippableTheory, BothStores]
    public async Task A_tracking_provider_that_lists_the_beacon_cancels_only_its_own_alert(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var tracked = ladr.Report() with { Contributor = "003", DataSource = "TRACKER", Beacons = Beacon };
        await ladr.SendAsync(ladr.Report() with { Beacons = Beacon });
        await ladr.SendAsync(tracked.After(1), Cast.Tracker);

        await ladr.SendAsync(tracked.After(2) with { Cancellation = true }, Cast.Tracker);
        Assert.False((await ladr.SingleEventAsync()).IsCancelled);

        await ladr.SendAsync(ladr.Report().After(3) with { Beacons = Beacon, Cancellation = true });
        Assert.True((await ladr.SingleEventAsync()).IsCancelled);
    }

    [SkippableTheory, BothStores]
    public async Task A_cancellation_counts_only_from_a_contributor_that_has_reported_the_device(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var relayed = ladr.Report() with { Contributor = "003", Beacons = Beacon };
        await ladr.SendAsync(ladr.Report() with { Beacons = Beacon });

        await ladr.SendAsync(relayed.After(2) with { Cancellation = true }, Cast.Tracker);
        var e = await ladr.SingleEventAsync();
        Assert.False(e.IsCancelled);
        Assert.Contains(await ladr.Get<EventQueries>().LogAsync(e), entry =>
            entry.Kind == EventLogKind.CancellationClaimed
        );

        await ladr.SendAsync(relayed.After(1), Cast.Tracker);
        Assert.True((await ladr.SingleEventAsync()).IsCancelled);
    }

    [SkippableTheory, BothStores]
    public async Task An_old_cancellation_relayed_on_a_fast_clock_does_not_cancel_the_restart(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        Report Own() => t.Ladr.Report() with { Beacons = Beacon };
        Report Relayed() => Own().After(3600) with { Contributor = "003" };
        await t.Ladr.SendAsync(Own());
        await t.Ladr.SendAsync(Own().After(10) with { Cancellation = true });
        await t.PassAsync(2);
        var restart = await t.Ladr.SendAsync(Own());
        await t.PassAsync(2);

        await t.Ladr.SendAsync(Relayed().After(-240), Cast.Tracker);
        await t.Ladr.SendAsync(Relayed().After(-230) with { Cancellation = true }, Cast.Tracker);

        Assert.False((await t.Ladr.EventsAsync()).Single(e => e.Id == restart.EventId).IsCancelled);
    }

    [Theory]
    [InlineData(50, 20)]
    [InlineData(50, 90)]
    [InlineData(200, 20)]
    [InlineData(200, 300)]
    public async Task A_cancellation_that_its_own_restart_overtook_does_not_cancel_it(int aheadSeconds, int lateSeconds)
    {
        await using var t = await Timeline.StartAsync();
        await t.FlyAsync(-77);
        await t.PassAsync(1);
        var restart = t.Ladr.Report().At(37.5, -77.05).After(aheadSeconds);
        await t.Ladr.SendAsync(restart);
        await t.PassAsync(lateSeconds / 60.0);

        await t.Ladr.SendAsync(restart.After(-10) with { Cancellation = true });

        Assert.False((await t.Ladr.SingleEventAsync()).IsCancelled);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(true, null)]
    [InlineData(true, -1.0)]
    public async Task A_false_verdict_does_not_outlast_any_message_that_names_another_operator(
        bool? cancels,
        double? heading
    )
    {
        await using var t = await Timeline.StartAsync();
        await t.FlyAsync(-77);
        await t.ValidateAsync(EventValidation.FalseActivation);

        var report = t.Ladr.Report().At(37.5, -77).After(5) with { Operator = "BAW" };
        await t.Ladr.SendAsync(report with { Cancellation = cancels, HeadingDeg = heading });

        Assert.Equal(EventValidation.Undetermined, (await t.Ladr.SingleEventAsync()).Validation.Value);
    }

    [Fact]
    public async Task A_wrong_merge_does_not_let_one_aircrafts_cancellation_cover_anothers_damaged_reports()
    {
        await using var ladr = await TestLadr.StartAsync();
        var report = ladr.Report() with { Address = null, DataSource = "TRACKER" };
        var other = report.After(10) with { Registration = "XA-BJH", Beacons = Beacon, Cancellation = true };
        var distress = await ladr.SendAsync(report with { Registration = "N123AA", HeadingDeg = -1 });
        var cancelled = await ladr.SendAsync(other);

        Timeline.AssertDone(
            await ladr.Get<EventActions>()
                .MergeAsync(ladr.As(Cast.Rcc), distress.EventId!.Value, cancelled.EventId!.Value, "One aircraft")
        );

        Assert.False((await ladr.SingleEventAsync()).IsCancelled);
    }

    [SkippableTheory, BothStores]
    public async Task A_cancellation_long_after_the_last_fix_cancels_that_event(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Reasons = [Reason.Cancelled] });
        await t.FlyAsync(-77);
        await t.PassAsync(20);

        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = true });

        Assert.True((await t.Ladr.SingleEventAsync()).IsCancelled);
        Assert.Equal(["DISTRESS", "DISTRESS CANCELLED"], await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task An_airline_that_uploads_with_anothers_address_sees_its_own_position_alone(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.Ladr.ProvisionAsync(
            Cast.Member("rival") with
            {
                Contributor = new(["009"]),
                Operator = new(["XRV"], "FR"),
            },
            Cast.Member("france") with
            {
                State = new("FR"),
            }
        );
        await t.SubscribeAsync(new() { Address = "desk@rival.example" }, "rival");
        var id = (await t.Ladr.SendAsync(t.Ladr.Report())).EventId!.Value;
        var actions = t.Ladr.Get<EventActions>();
        await actions.AddNoteAsync(t.Ladr.As(Cast.Rcc), id, "For the centre's eyes");

        await t.Ladr.SendAsync(t.Ladr.Report().After(1) with { Contributor = "009", Operator = "XRV" }, "rival");

        var theirs = await t.Ladr.SingleEventAsync("rival");
        Assert.Equal((false, 1), (theirs.IsWhole, theirs.PositionCount));
        Assert.DoesNotContain(await t.Ladr.Get<EventQueries>().LogAsync(theirs), entry =>
            entry.Kind == EventLogKind.Note
        );
        Assert.Equal(
            ResultKind.Forbidden,
            (await actions.ValidateAsync(t.Ladr.As("rival"), id, EventValidation.FalseActivation)).Kind
        );
        Assert.Equal("AAL", (await t.Ladr.SingleEventAsync(Cast.Operator)).Operator);
        Assert.Empty(await t.Ladr.EventsAsync("france"));
        Assert.Empty(await t.ToldAsync("desk@rival.example"));
    }

    [SkippableTheory, BothStores]
    public async Task One_operator_cannot_overwrite_anothers_genuine(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.Ladr.ProvisionAsync(Cast.Member("partner") with { Operator = new(["XRV"], "FR") });
        await t.Ladr.SendAsync(t.Ladr.Report());
        await t.Ladr.SendAsync(t.Ladr.Report().After(5) with { Operator = "XRV" });
        var id = (await t.Ladr.SendAsync(t.Ladr.Report().After(10) with { Operator = "XRV" })).EventId!.Value;
        await t.ValidateAsync(EventValidation.Genuine);

        var refusal = await t
            .Ladr.Get<EventActions>()
            .ValidateAsync(t.Ladr.As("partner"), id, EventValidation.FalseActivation);

        Assert.Contains("only it may change that", refusal.Message);
        await t.ValidateAsync(EventValidation.Undetermined);
    }

    [Fact]
    public async Task A_cancellation_says_so_when_the_aircraft_is_in_distress_in_another_event()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = [Reason.Cancelled] });
        var first = t.Ladr.Report();
        await t.Ladr.SendAsync(first);
        await t.PassAsync(30);
        await t.FlyAsync(-77);

        await t.Ladr.SendAsync(first.After(10) with { Cancellation = true });

        Assert.Equal(["DISTRESS", "DISTRESS", "DISTRESS CANCELLED, BUT ANOTHER IS OPEN"], await t.ToldAsync());
    }
}
