using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications;

public sealed class WhoWouldBeToldTests
{
    private static readonly Area[] Firs =
    [
        TestAreas.Washington,
        TestAreas.Fir("KZNY", -75, 35, -60, 40),
        TestAreas.Fir("EGGX", -30, 45, -10, 61),
    ];

    [Fact]
    public async Task It_names_exactly_the_addresses_that_a_real_distress_there_is_sent_to()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        await ladr.LoadFirsAsync(Firs);
        await ladr.Get<FilterEditor>().SaveAsync(ladr.As(Cast.Rcc), null, "BAW", new() { Operators = ["BAW"] }, []);
        var british = ladr.Get<Roster>().Current.Filters.Keys.Single();
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "all@rcc.example" });
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "ocean@rcc.example", Firs = ["EGGX"] });
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "british@rcc.example", FilterIds = [british] });
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "off@rcc.example", IsOn = false });
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "chief@rcc.example", EscalateAfterMinutes = 30 });
        await SubscribeAsync(ladr, Cast.Ansp, new() { Address = "watch@ansp.example" });
        await SubscribeAsync(ladr, Cast.Operator, new() { Address = "ops@air.example" });
        await SubscribeAsync(ladr, Cast.State, new() { Address = "duty@state.example" });
        await ladr.Get<SubscriptionActions>().MuteAsync(ladr.As(Cast.State), true, "400002", null, "In the hangar");
        GeoPoint[] places = [new(37, -77), new(37, -74), new(37, -70), new(50, -20), new(-20, 5)];
        var number = 0;
        HashSet<string> everTold = [];

        foreach (var (place, designator) in places.SelectMany(_ => new[] { "BAW", "AAL" }, ValueTuple.Create))
        {
            var address = $"{0x400000 + ++number:X6}";
            var foreseen = await ladr.Get<WhoWouldBeTold>().AskAsync(ladr.As(Cast.Admin), place, designator, address);
            var report = ladr.Report().At(place.Latitude, place.Longitude);
            await ladr.SendAsync(report with { Address = address, Operator = designator });

            var sent = await ladr.Store.ReadAsync(db =>
                db.Set<Delivery>().Where(d => d.Reason == Reason.NewEvent && d.Summary.Contains(address)).ToListAsync()
            );
            Assert.Equal(
                sent.Select(delivery => $"Email to {delivery.Address}").Order(),
                foreseen.Where(one => one.Telling == Telling.AtOnce).Select(one => one.Address).Order()
            );
            Assert.All(foreseen.Where(one => one.Telling != Telling.AtOnce), one => Assert.NotEmpty(one.Why));
            everTold.UnionWith(sent.Select(delivery => delivery.Address));
        }

        Assert.Equal(6, everTold.Count);
    }

    [Fact]
    public async Task A_user_learns_of_no_other_organisations_address_and_a_dead_channel_is_no_yes()
    {
        await using var ladr = await TestLadr.StartAsync();
        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "all@rcc.example" });
        var place = new GeoPoint(37, -77);

        var own = Assert.Single(await ladr.Get<WhoWouldBeTold>().AskAsync(ladr.As(Cast.Rcc), place, "AAL", null));
        var other = Assert.Single(
            await ladr.Get<WhoWouldBeTold>().AskAsync(ladr.As(Cast.Operator), place, "AAL", null)
        );

        Assert.Equal(Telling.Blocked, own.Telling);
        Assert.Equal((Cast.Operator, null, Telling.NotTold), (other.Organisation, other.Address, other.Telling));
        Assert.Null(await ladr.Get<Coverage>().GapsAsync(ladr.As(Cast.Rcc)));
    }

    [Fact]
    public async Task The_gaps_are_the_FIRs_that_no_working_centre_or_unit_covers_wholly()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        await ladr.LoadFirsAsync(Firs);
        async Task<IEnumerable<(string, bool)>> GapsAsync() =>
            (await ladr.Get<Coverage>().GapsAsync(ladr.As(Cast.Admin)))!.Select(g => (g.Fir.Key.Code, g.IsPartial));

        await SubscribeAsync(ladr, Cast.Operator, new() { Address = "ops@air.example" });
        await SubscribeAsync(ladr, Cast.Admin, new() { Address = "desk@ladr.example" });
        Assert.Equal([("EGGX", false), ("KZDC", false), ("KZNY", false)], await GapsAsync());

        await SubscribeAsync(ladr, Cast.Ansp, new() { Address = "watch@ansp.example" });
        Assert.Equal([("EGGX", false), ("KZNY", true)], await GapsAsync());

        await SubscribeAsync(ladr, Cast.Rcc, new() { Address = "all@rcc.example" });
        Assert.Empty(await GapsAsync());

        await ladr.Get<SubscriptionActions>().MuteAsync(ladr.As(Cast.Rcc), true, null, TimeSpan.FromHours(1), "Moving");
        Assert.Equal([("EGGX", false), ("KZNY", true)], await GapsAsync());
    }

    private static async Task SubscribeAsync(TestLadr ladr, string organisation, Subscription wanted) =>
        Timeline.AssertDone(await ladr.Get<SubscriptionActions>().SaveAsync(ladr.As(organisation), true, wanted));
}
