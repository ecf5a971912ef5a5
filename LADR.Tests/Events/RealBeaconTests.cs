using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;
using static LADR.Tests.Events.BeaconScene;

namespace LADR.Tests.Events;

/// <summary>What a first-generation ELT(DT) really sends: coarse bursts, bands of altitude and repeated positions.</summary>
public sealed class RealBeaconTests
{
    private static readonly Subscription Everything = new()
    {
        Reasons = [Reason.FirTransit, Reason.Cancelled, Reason.Validated, Reason.SignalLost],
    };

    [SkippableTheory]
    [BothStores]
    public async Task In_level_cruise_the_last_known_position_stays_on_the_track(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;

        await ladr.PlayAsync(new FirstGenerationBeacon().Bursts(Cruise, 200), async burst =>
            Assert.InRange(
                (await ladr.SingleEventAsync()).LastKnown.Point.DistanceNmTo(Cruise(burst.Seconds)!.Value.Point),
                0,
                0.8
            )
        );
        await timeline.ListenAsync();

        var view = await ladr.SingleEventAsync();
        Assert.Equal(8, (await ladr.TrackAsync(view)).Count(position => position.Has(PositionMarks.Coarse)));
        Assert.InRange(view.Motion.TrackDeg!.Value, 85, 95);
        Assert.InRange(view.Motion.SpeedKt!.Value, 435, 465);
        Assert.Null(view.Motion.VerticalFtPerMin);
        string[] facts = ["KT (DERIVED)", "TRUE (DERIVED)", "ABOVE 32,800 FT"];
        Assert.All((await timeline.InWordsAsync())[..2], text =>
            Assert.All(facts, fact => Assert.Contains(fact, text))
        );
        Assert.Contains("\"motion\":{", await timeline.WebhookAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_coarse_first_report_is_given_as_within_21_NM_and_its_area_holds_the_aircraft(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.ListenAsync();

        await ladr.PlayAsync(new FirstGenerationBeacon().Bursts(Cruise, 5).Skip(1));

        string[] texts = [.. await timeline.InWordsAsync(), await ladr.SituationReportAsync()];
        Assert.All(texts, text => Assert.Contains("WITHIN 21 NM", text));
        Assert.Contains("\"uncertaintyM\":39355", await timeline.WebhookAsync());
        await timeline.PassAsync(4);
        Assert.True((await ladr.PaperAsync()).SearchAreas[0].Holds(Cruise(10)!.Value.Point));
        Assert.False((await ladr.SingleEventAsync()).LastKnown.IsOnTrackLine);
    }

    [SkippableTheory]
    [BothStores]
    public async Task The_80_NM_count_from_the_cell_of_a_coarse_position(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        await timeline.SubscribeAsync(by: Cast.Ansp);

        // Its centre is 90 NM north of KZDC, and its southern edge 75.
        await timeline.Ladr.SendAsync(timeline.Ladr.Burst(new GeoPoint(41.5, -77.5)));

        Assert.Equal(["DISTRESS"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_gentle_descent_across_a_band_limit_is_no_dive_and_a_real_one_is(StoreKind store)
    {
        static Whereabouts? Descent(double seconds) =>
            Cruise(seconds)!.Value with
            {
                AltitudeFt = 33_500 - (seconds * 1000 / 60) - (Math.Max(0, seconds - 115) * 300),
            };
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();
        var bursts = new FirstGenerationBeacon().Bursts(Descent, 180).ToList();
        await ladr.PlayAsync(bursts[..2]);
        await timeline.ValidateAsync(EventValidation.FalseActivation);

        await ladr.PlayAsync(bursts[2..24]);

        var view = await ladr.SingleEventAsync();
        Assert.NotEqual(bursts[0].AltitudeFt, bursts[23].AltitudeFt);
        Assert.Equal((true, null), (view.IsMarkedFalse, view.Motion.VerticalFtPerMin));
        Assert.Equal(["DISTRESS"], await timeline.ToldAsync());

        await ladr.PlayAsync(bursts[24..]);

        view = await ladr.SingleEventAsync();
        Assert.False(view.IsMarkedFalse);
        Assert.InRange(view.Motion.VerticalFtPerMin!.Value, -19_000, -6_000);
        Assert.Equal(["DISTRESS", "DISTRESS"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_position_that_repeats_after_cruise_is_frozen_and_the_area_covers_flying_on(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.ListenAsync(Reason.SignalLost);
        foreach (var longitude in (double[])[-20, -20.21, -20.42, -20.63, -20.63, -20.63])
        {
            await timeline.PassAsync(1);
            await ladr.SendAsync(ladr.Report().At(54, longitude) with { AltitudeFt = 35_000 });
        }

        await timeline.PassAsync(3.1);

        var paper = await ladr.PaperAsync();
        Assert.Equal(Stop.Frozen, paper.View.Stop);
        Assert.Contains("frozen", paper.View.LastKnown.Flags.Names());
        Assert.All((GeoPoint[])[new(54, -20.63), new(54, -21.05)], place =>
            Assert.True(paper.SearchAreas[0].Holds(place))
        );
        Assert.Contains("FLYING ON", (await timeline.InWordsAsync())[0]);
        Assert.Contains("FLYING ON", await ladr.SituationReportAsync());
    }

    [Theory]
    [InlineData(700, false)]
    [InlineData(700, true)]
    [InlineData(300, true)]
    public async Task A_band_that_may_be_above_the_ground_does_not_make_a_frozen_fix_an_aircraft_at_rest(
        double metres,
        bool givesUpperLimit
    )
    {
        await using var ladr = await TestLadr.StartAsync();
        var beacon = new FirstGenerationBeacon { LosesFixAt = 35, GivesUpperLimit = givesUpperLimit };

        await ladr.PlayAsync(
            beacon.Bursts(seconds => Cruise(seconds)!.Value with { AltitudeFt = metres / 0.3048 }, 90)
        );

        Assert.Equal(Stop.Frozen, (await ladr.SingleEventAsync()).Stop);
    }

    [Fact]
    public async Task A_frozen_beacon_does_not_pull_the_aircraft_back_from_where_its_tracker_puts_it()
    {
        await using var ladr = await TestLadr.StartAsync();

        await ladr.PlayAsync(new FirstGenerationBeacon { LosesFixAt = 12 }.Bursts(Cruise, 800), async burst =>
        {
            if (burst is { Seconds: > 200, IsCoarse: false })
            {
                var place = Cruise(burst.Seconds)!.Value.Point;
                await ladr.RelayAsync(
                    ladr.Report().At(place.Latitude, place.Longitude) with
                    {
                        DataSource = "TRACKER",
                    }
                );
            }

            var behindNm = (await ladr.SingleEventAsync()).LastKnown.Point.DistanceNmTo(
                Cruise(burst.Seconds)!.Value.Point
            );
            Assert.True(burst.Seconds <= 210 || behindNm < 4, $"{behindNm} NM behind at {burst.Seconds} s");
        });

        Assert.Null((await ladr.SingleEventAsync()).Unconfirmed);
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_beacon_that_survives_gives_a_sign_of_impact_and_the_centre_is_told(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        await timeline.SubscribeAsync();
        var beacon = new FirstGenerationBeacon { CrashesAt = 60 };

        await timeline.Ladr.PlayAsync(
            beacon.Bursts(
                seconds => Cruise(Math.Min(seconds, 60))!.Value with { AltitudeFt = Math.Max(0, 60 - seconds) * 100 },
                110
            )
        );

        var view = await timeline.Ladr.SingleEventAsync();
        Assert.Equal((Stop.AtRest, ImpactSignKind.CrashSensor), (view.Stop, view.ImpactSign?.Kind));
        Assert.Equal(["DISTRESS", "DISTRESS, SIGN OF IMPACT"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_wild_burst_is_set_aside_however_many_centres_relay_it(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync(Everything);
        var ocean = new GeoPoint(37.27, -65.1);

        for (var burst = 1; burst <= 40; burst++)
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(10));
            var report = ladr.Burst(burst % 10 == 0 ? ocean : Cruise(burst * 10)!.Value.Point);
            await ladr.SendAsync(report);
            await ladr.RelayAsync(report.After(1));
            Assert.Equal(["KZDC"], (await ladr.SingleEventAsync()).LastKnown.Firs);
        }

        Assert.Equal(ocean, (await ladr.SingleEventAsync()).Unconfirmed?.Point);
        Assert.Equal(["DISTRESS"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_wreck_that_is_heard_in_eight_passes_gives_one_alert(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();
        var wreck = await ladr.CruiseAsync();
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), wreck.Id).DoneAsync();

        for (var pass = 0; pass < 8; pass++)
        {
            await timeline.PassAsync(40);
            var bursts = new FirstGenerationBeacon().Bursts(_ => new Whereabouts(wreck.LastKnown.Point, 100), 15);
            await ladr.PlayAsync(bursts.Skip(pass % 2));
        }

        var view = await ladr.SingleEventAsync();
        Assert.Equal(wreck.LastKnown.Point, view.LastKnown.Point);
        Assert.Single(view.Acknowledgements);
        Assert.Single(await timeline.OutboxAsync(), row => row.Reason == Reason.NewEvent);
    }

    [SkippableTheory]
    [BothStores]
    public async Task One_wrong_bit_in_the_address_does_not_make_another_aircraft(StoreKind store)
    {
        await using var timeline = await Timeline.StartAsync(store);
        var ladr = timeline.Ladr;
        await timeline.SubscribeAsync();

        for (var burst = 0; burst < 40; burst++)
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(10));
            var address = 0xAC82EC ^ (burst % 10 == 0 ? 1 << (burst / 10) : 0);
            await ladr.SendAsync(ladr.Burst(Cruise(burst * 10)!.Value.Point) with { Address = $"{address:X6}" });
        }

        Assert.Equal("AC82EC", (await ladr.SingleEventAsync()).Aircraft.Address);
        Assert.Equal(["DISTRESS"], await timeline.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task The_last_known_position_follows_when_the_servers_clock_steps_back(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var activatedAt = ladr.Now;

        for (var seconds = 0; seconds <= 480; seconds += 30)
        {
            ladr.Clock.AdjustTime(activatedAt.AddSeconds(seconds < 120 ? seconds : seconds - 600));
            var report = ladr.Burst(Cruise(seconds)!.Value.Point) with { Time = activatedAt.AddSeconds(seconds) };
            await ladr.SendAsync(report);
            Assert.Equal(report.Longitude, (await ladr.SingleEventAsync()).LastKnown.Longitude);
        }
    }

    [SkippableTheory]
    [BothStores]
    public async Task Reports_that_arrive_half_a_minute_late_and_stop_are_active_and_then_silent(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        for (var seconds = 0; seconds <= 60; seconds += 10)
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(10));
            await ladr.SendAsync(ladr.Burst(Cruise(seconds)!.Value.Point).After(-30));
        }

        var view = await ladr.SingleEventAsync();

        var shown = Enumerable
            .Range(0, 300)
            .Select(seconds => ladr.Now.AddSeconds(seconds))
            .Select(now => (view.StatusAt(now), view.IsSignalLostAt(now)));
        Assert.Equal([(EventStatus.Active, false), (EventStatus.Silent, true)], shown.Distinct());
    }

    [Fact]
    public async Task The_third_activation_in_an_hour_at_one_place_still_alerts_and_links_to_the_mute()
    {
        await using var timeline = await Timeline.StartAsync();
        await timeline.SubscribeAsync();

        for (var activation = 0; activation < 3; activation++)
        {
            var beacon = new FirstGenerationBeacon { CancelsAt = 12 };
            await timeline.Ladr.PlayAsync(beacon.Bursts(_ => new Whereabouts(Start, 100), 12).Take(5));
            await timeline.PassAsync(8);
        }

        Assert.Equal(["DISTRESS", "DISTRESS", "DISTRESS, BEACON KEEPS RESTARTING"], await timeline.ToldAsync());
        Assert.Contains("mute", (await timeline.LastWordAsync()).Text);
    }

    [Fact]
    public async Task A_wild_burst_that_is_sent_again_with_the_time_that_it_lacked_is_still_one_burst()
    {
        await using var ladr = await TestLadr.StartAsync();
        var before = await ladr.CruiseAsync();
        ladr.Clock.Advance(TimeSpan.FromSeconds(20));
        var wild = ladr.Burst(new GeoPoint(-25.1, 130.1)).After(-10);
        var withoutTime = System.Text.Json.Nodes.JsonNode.Parse(wild.ToBytes())!;
        withoutTime["time"] = "soon";

        await ladr.SendAsync(System.Text.Encoding.UTF8.GetBytes(withoutTime.ToJsonString()));
        await ladr.SendAsync(wild);

        var after = await ladr.SingleEventAsync();
        Assert.Equal((before.PositionCount + 2, before.LastKnown.Point), (after.PositionCount, after.LastKnown.Point));
    }
}
