using LADR.Core.Messages;
using LADR.Tests.Exercises;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Api;

public sealed class PeerFeedTests
{
    [Fact]
    public async Task The_positions_of_an_exercise_are_not_fed_to_a_peer()
    {
        await using var north = await TestSite.StartAsync(ExerciseScene.Settings());
        await using var south = await TestSite.StartAsync(ExerciseScene.Settings());
        var peer = Cast.Member("peer") with { Rcc = true, Contributor = new(Peer: true) };
        await north.ProvisionAsync(peer);
        await south.ProvisionAsync(peer);
        north.Settings["Ladr:Peers:Other:Url"] = south.Url;
        north.Settings["Ladr:Peers:Other:Key"] = south.Keys["peer"];
        north.Settings["Ladr:Peers:Other:Organisation"] = "peer";
        await north.RestartAsync();

        await north.StartAsync(Cast.Rcc, north.Plan());
        await Wait.Until(async () => await north.EventsAsync() is [_]);
        await north.SendAsync(north.Report());

        // A feed goes in order, so the exercise would have arrived first.
        await Wait.Until(async () => (await south.EventsAsync()).Any(view => view.Label == "AC82EC"));
        Assert.Single(await south.EventsAsync());
    }

    [Fact]
    public async Task Two_installations_feed_each_other_across_an_outage_without_a_loop()
    {
        await using var north = await TestSite.StartAsync();
        await using var south = await TestSite.StartAsync();
        TestSite[] both = [north, south];
        foreach (var site in both)
        {
            await site.ProvisionAsync(Cast.Member("peer") with { Rcc = true, Contributor = new(Peer: true) });
        }

        foreach (var (site, other) in new[] { (north, south), (south, north) })
        {
            site.Settings["Ladr:Peers:Other:Url"] = other.Url;
            site.Settings["Ladr:Peers:Other:Key"] = other.Keys["peer"];
            site.Settings["Ladr:Peers:Other:Organisation"] = "peer";
            await site.RestartAsync();
        }

        var report = north.Report().After(-60);
        await north.SendAsync(report);
        await UntilBothHaveAsync(1);
        await south.StopAsync();
        await north.SendAsync(report.After(10));
        await south.RestartAsync();
        await south.SendAsync(report.After(20));
        await UntilBothHaveAsync(3);

        // A feed goes in order, so an echo, or the damaged message of another aircraft, would have arrived before these.
        await north.SendAsync(report with { Address = "A00001", DataSource = null });
        await north.SendAsync(report.After(30));
        await south.SendAsync(report.After(40) with { Cancellation = true });
        await UntilBothHaveAsync(5);
        foreach (var (site, damaged) in new[] { (north, 1), (south, 0) })
        {
            var events = await site.EventsAsync();
            Assert.Equal(1 + damaged, events.Count);
            Assert.True(events.Single(e => e.Label == "AC82EC").IsCancelled);
            Assert.Equal(5 + damaged, await site.Store.ReadAsync(db => db.Set<RawMessage>().CountAsync()));
        }

        Task UntilBothHaveAsync(int positions) =>
            Task.WhenAll(both.Select(site => Wait.Until(async () => await CountAsync(site) == positions)));

        static async Task<int> CountAsync(TestSite site) =>
            (await site.EventsAsync()).Where(e => e.Label == "AC82EC").Sum(e => e.PositionCount);
    }
}
