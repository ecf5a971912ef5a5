using LADR.Core.Events.Positions;

namespace LADR.Tests.Events;

public sealed class PositionFlagTests
{
    [SkippableTheory, BothStores]
    public async Task A_position_dated_next_year_gives_way_to_a_normal_one(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(new Report(ladr.Now.AddYears(1)).At(37.51, -77.5));
        Assert.Equal(["future-time"], (await ladr.SingleEventAsync()).LastKnown.Flags.Names());

        await ladr.SendAsync(ladr.Report().After(-20));

        var e = await ladr.SingleEventAsync();
        Assert.Equal((ladr.Now.AddSeconds(-20), PositionMarks.None), (e.LastKnown.Time, e.LastKnown.Flags));
        Assert.Equal(EventStatus.Silent, e.StatusAt(ladr.Now.AddMinutes(3)));
    }

    [Fact]
    public async Task A_position_at_zero_zero_is_shown_but_lies_in_no_area_and_leaves_the_marker()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Fir("KZDC", -5, -5, 5, 5));
        await ladr.SendAsync(ladr.Report().After(-20));
        await ladr.SendAsync(ladr.Report().After(-10).At(0, 0));
        Assert.Equal(37.5, (await ladr.SingleEventAsync()).LastKnown.Latitude);
        await ladr.SendAsync(ladr.Report());

        var track = await ladr.TrackAsync(await ladr.SingleEventAsync());

        Assert.Equal([PositionMarks.None, PositionMarks.NoFix, PositionMarks.None], track.Select(p => p.Flags));
        Assert.Empty(await ladr.EventsAsync(Cast.Ansp));
    }

    [SkippableTheory, BothStores]
    public async Task A_jump_is_worked_out_again_when_a_position_arrives_between(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var start = ladr.Report().After(-100);
        await ladr.SendAsync(start.At(10, 10));
        await ladr.SendAsync(start.After(60).At(10.5, 10));
        var before = await ladr.SingleEventAsync();
        Assert.Equal(PositionMarks.Jump, before.LastKnown.Flags);

        await ladr.SendAsync(start.After(50).At(10.49, 10));

        var after = await ladr.SingleEventAsync();
        Assert.Equal(
            [PositionMarks.None, PositionMarks.Jump, PositionMarks.None],
            (await ladr.TrackAsync(after)).Select(p => p.Flags)
        );
        Assert.Equal(PositionMarks.None, after.LastKnown.Flags);
        Assert.NotEqual(before.TrackVersion, after.TrackVersion);
    }

    [Fact]
    public async Task Flags_begin_just_past_their_thresholds()
    {
        await using var ladr = await TestLadr.StartAsync();
        (Report Report, PositionMarks Expected)[] cases =
        [
            (ladr.Report().After(-900), PositionMarks.None),
            (ladr.Report().After(-901), PositionMarks.Late),
            (ladr.Report().After(60), PositionMarks.None),
            (ladr.Report().After(61), PositionMarks.FutureTime),
            (ladr.Report().At(37.4, -77.4) with { Beacons = ["21F20000003FDFF"] }, PositionMarks.TestBeacon),
        ];
        foreach (var (index, (report, expected)) in cases.Index())
        {
            var receipt = await ladr.SendAsync(report with { Address = $"A0000{index}" });
            Assert.Equal(
                expected.Names(),
                (await ladr.EventsAsync()).Single(e => e.Id == receipt.EventId).LastKnown.Flags.Names()
            );
        }
    }

    [Fact]
    public async Task A_step_across_180_degrees_is_no_jump_and_of_two_at_one_time_the_later_receipt_is_the_last_known()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report().After(-60).At(50, 179.95));
        await ladr.SendAsync(ladr.Report().At(50, -179.95));
        await ladr.SendAsync(ladr.Report().At(50, -179.95) with { AccuracyM = 10 });

        var e = await ladr.SingleEventAsync();

        Assert.Equal(
            [PositionMarks.None, PositionMarks.None, PositionMarks.PossibleDuplicate],
            (await ladr.TrackAsync(e)).Select(p => p.Flags)
        );
        Assert.Equal(10, e.LastKnown.AccuracyM);
    }
}
