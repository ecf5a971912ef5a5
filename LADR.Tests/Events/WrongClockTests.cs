using LADR.Core.Events.Positions;
using LADR.Core.Notifications.Notices;
using LADR.Tests.Notifications;

namespace LADR.Tests.Events;

public sealed class WrongClockTests
{
    [SkippableTheory, BothStores]
    public async Task After_one_good_fix_a_fast_clock_still_gives_the_newest_position_flagged(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        await t.Ladr.SendAsync(t.Ladr.Report().At(37.5, -76));

        for (var minute = 1; minute <= 13; minute++)
        {
            await t.PassAsync(1);
            var receipt = await t.Ladr.SendAsync(t.Ladr.Report().After(3600).At(37.5, -76 + (minute * 0.15)));
            Assert.Equal("future-time", Assert.Single(receipt.Warnings).Code);
        }

        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal(
            (-74.05, PositionMarks.FutureTime, EventStatus.Active),
            (Math.Round(e.LastKnown.Longitude, 2), e.LastKnown.Flags, e.StatusAt(t.Ladr.Now))
        );
        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
        var transit = await t.LastWordAsync();
        Assert.EndsWith("in KZWY", transit.Subject);
        Assert.Matches(
            @"Time: +2026-01-05 11:07:00Z\s+Received: +2026-01-05 10:07:00Z\s+Caution: +timed in the future",
            transit.Text
        );
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 1, "1 h")]
    [InlineData(StoreKind.Sqlite, 1024 * 7 * 24, "7168 days")]
    [InlineData(StoreKind.Postgres, 1024 * 7 * 24, "7168 days")]
    public async Task A_slow_clock_is_receiving_and_never_signal_lost_until_positions_stop(
        StoreKind store,
        int hoursSlow,
        string age
    )
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Reasons = [Reason.SignalLost] });

        for (var minute = 0; minute < 6; minute++)
        {
            var receipt = await t.Ladr.SendAsync(t.Ladr.Report().After(-3600.0 * hoursSlow));
            Assert.Equal("late", Assert.Single(receipt.Warnings).Code);
            await t.PassAsync(1);
        }

        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal((EventStatus.Silent, true), (e.StatusAt(t.Ladr.Now), e.IsReceivingAt(t.Ladr.Now)));
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Contains(
            $"still arriving, timed {age} ago: delayed, or the clock is wrong",
            (await t.LastWordAsync()).Text
        );
        await t.PassAsync(2);
        Assert.Equal(["DISTRESS", "DISTRESS SIGNAL LOST"], await t.ToldAsync());
    }
}
