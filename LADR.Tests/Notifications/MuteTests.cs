using LADR.Core.Notifications.Subscribing;
using LADR.Core.Setup;

namespace LADR.Tests.Notifications;

public sealed class MuteTests
{
    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task When_a_mute_ends_a_silent_event_notifies_and_a_cancelled_one_does_not(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = "own@rcc.example" }, shared: false);
        await MuteAsync(t, aircraft: null, TimeSpan.FromHours(1));
        await t.Ladr.SendAsync(t.Ladr.Report());
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        await t.Ladr.SendAsync(t.Ladr.Report().After(1) with { Address = "A00001", Cancellation = true });

        await t.PassAsync(59.9);
        Assert.Empty(await t.ToldAsync());
        Assert.Equal(2, (await t.ToldAsync("own@rcc.example")).Length);
        Assert.Equal(2, (await t.Ladr.EventsAsync()).Count);
        await t.PassAsync(0.1);

        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Contains("No recent position", t.Mail.To(Timeline.Desk)[0].Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_mute_of_one_aircraft_covers_its_restarts_until_lifted_and_no_other_aircraft()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await MuteAsync(t, "xa bjh", length: null);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Registration = "XA-BJH" });
        await t.PassAsync(25 * 60);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Registration = "XA-BJH" });
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        Assert.Equal(["DISTRESS"], await t.ToldAsync());

        var mute = Assert.Single(await t.Actions.MutesAsync(t.Ladr.As(Cast.Rcc), shared: true));
        Assert.Equal(
            ResultKind.NotFound,
            (await t.Actions.LiftAsync(t.Ladr.As(Cast.Ansp), shared: true, mute.Id)).Kind
        );
        Timeline.AssertDone(await t.Actions.LiftAsync(t.Ladr.As(Cast.Rcc), shared: true, mute.Id));

        // The first activation has left the live board, so only the second is told.
        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync());
        Assert.Equal(("Duty officer (rcc)", "Faulty beacon"), (mute.Author, mute.Why));
    }

    [Fact]
    public async Task A_mute_that_ends_while_ladr_is_stopped_brings_only_what_was_missed()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.FlyAsync(-77);
        await MuteAsync(t, "AC82EC", TimeSpan.FromMinutes(10));
        await t.FlyAsync(-76.9, -74, -73.95);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());

        await t.Ladr.StopAsync();
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(10));
        await t.Ladr.RestartAsync();

        await t.Mail.WaitFor(Timeline.Desk, "ENTERED");
        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
    }

    [Fact]
    public async Task A_mute_needs_a_reason_and_one_of_everything_needs_an_end()
    {
        await using var ladr = await TestLadr.StartAsync();
        var actions = ladr.Get<SubscriptionActions>();
        (string? Aircraft, double? Days, string Why)[] wrong =
        [
            (null, null, "Leave"),
            (null, 31, "Leave"),
            (null, -1, "Leave"),
            ("AC82EC", 1, " "),
            ("--", 1, "Fault"),
        ];

        foreach (var (aircraft, days, why) in wrong)
        {
            var result = await actions.MuteAsync(ladr.As(Cast.Rcc), false, aircraft, days * TimeSpan.FromDays(1), why);
            Assert.Equal(ResultKind.Invalid, result.Kind);
        }

        Assert.Empty(await actions.MutesAsync(ladr.As(Cast.Rcc), shared: false));
    }

    private static async Task MuteAsync(Timeline t, string? aircraft, TimeSpan? length) =>
        Timeline.AssertDone(
            await t.Actions.MuteAsync(t.Ladr.As(Cast.Rcc), shared: true, aircraft, length, "Faulty beacon")
        );
}
