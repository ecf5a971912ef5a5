using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Tests.Notifications;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Events;

public sealed class WildPositionTests
{
    private const string Melbourne = "desk@melbourne.example";

    [SkippableTheory, BothStores]
    public async Task One_position_on_the_far_side_of_the_world_alerts_only_there_as_doubtful_until_contradicted(
        StoreKind store
    )
    {
        await using var t = await WithMelbourneAsync(store);

        await t.Ladr.SendAsync(t.Ladr.Report().After(10).At(-30, 135));

        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal((-77, 135), (e.LastKnown.Longitude, e.Unconfirmed?.Longitude));
        Assert.Equal(["jump", "unconfirmed"], e.Unconfirmed!.Flags.Names());
        Assert.EndsWith("in YMMM", (await t.LastWordAsync(Melbourne)).Subject);
        await t.FlyAsync(-76.95);
        Assert.Null((await t.Ladr.SingleEventAsync()).Unconfirmed);
        Assert.Equal(["DISTRESS, POSITION UNCONFIRMED", "DISTRESS POSITION CORRECTED"], await t.ToldAsync(Melbourne));
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task A_second_position_there_confirms_it(StoreKind store)
    {
        await using var t = await WithMelbourneAsync(store);

        await t.Ladr.SendAsync(t.Ladr.Report().After(10).At(-30, 135));
        await t.Ladr.SendAsync(t.Ladr.Report().After(10).At(-30, 135) with { Contributor = "003" }, Cast.Tracker);
        Assert.Equal(-77, (await t.Ladr.SingleEventAsync()).LastKnown.Longitude);
        await t.Ladr.SendAsync(t.Ladr.Report().After(20).At(-30, 135.02));

        Assert.Equal(135.02, (await t.Ladr.SingleEventAsync()).LastKnown.Longitude);
        Assert.Equal(["DISTRESS, POSITION UNCONFIRMED", "DISTRESS"], await t.ToldAsync(Melbourne));
        Assert.Equal(["DISTRESS", "DISTRESS POSITION CORRECTED", "DISTRESS ENTERED YMMM"], await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task A_wild_point_in_the_next_fir_does_not_use_up_the_real_transit(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();

        await t.FlyAsync(-75.2, -70, -75.1);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        await t.FlyAsync(-74.98);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task One_address_on_two_aircraft_gives_two_events_and_two_alerts(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();

        for (var step = 0; step < 3; step++)
        {
            await t.PassAsync(1);
            await t.Ladr.SendAsync(
                t.Ladr.Report().At(35.2, -77) with
                {
                    Registration = "N1AA",
                    Beacons = [Stage.RealBeacons[0]],
                }
            );
            await t.Ladr.SendAsync(
                t.Ladr.Report().At(39.9, -77) with
                {
                    Registration = "N2AA",
                    Beacons = [Stage.RealBeacons[1]],
                }
            );
        }

        var events = await t.Ladr.EventsAsync();
        Assert.Equal([3, 3], events.Select(e => e.PositionCount));
        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync());
        var related = await t.Ladr.Get<RelatedEvents>().OfAsync(t.Ladr.As(Cast.Rcc), events[0]);
        Assert.Equal(events[1].Id, Assert.Single(related.PossiblySame).Id);
    }

    private static async Task<Timeline> WithMelbourneAsync(StoreKind store)
    {
        var t = await Timeline.StartAsync(store);
        await t.Ladr.LoadFirsAsync(Stage.Firs);
        await t.Ladr.ProvisionAsync(Cast.Member("melbourne") with { Ansp = new(["YMMM"]) });
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = Melbourne }, "melbourne");
        await t.FlyAsync(-77);
        return t;
    }
}
