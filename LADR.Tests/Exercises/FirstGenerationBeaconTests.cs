using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Tests.Exercises;

/// <summary>The model against Cospas-Sarsat T.001 issue 4 revision 12.</summary>
public sealed class FirstGenerationBeaconTests
{
    private static readonly FirstGenerationBeacon Beacon = new();
    private static readonly FirstGenerationBeacon FineOnly = new() { SendsOperator = false };

    [Fact]
    public void It_sends_24_bursts_5_s_apart_then_18_bursts_10_s_apart_then_one_every_27_to_30_s()
    {
        var gaps = Gaps(FineOnly.Bursts(Flying, 7200));

        Assert.Equal(Enumerable.Repeat(5.0, 23), gaps[..23]);
        Assert.Equal(Enumerable.Repeat(10.0, 18), gaps[23..41]);
        Assert.Equal([27, 28, 29, 30], gaps[41..].Distinct().Order());
    }

    [Fact]
    public void Its_operator_replaces_six_quick_bursts_and_then_comes_in_extra_ones()
    {
        var regular = FineOnly.Bursts(Flying, 2700).Select(burst => burst.Seconds).ToList();
        double Quick(int burst) => regular[burst - 1];
        double Middle(int burst) => regular[24 + burst - 1];
        double Slow(int burst) => regular[24 + 18 + burst - 1];
        double[] replaced = [Quick(2), Quick(6), Quick(10), Quick(14), Quick(18), Quick(22)];
        double[] extra = [Middle(1) + 5, Middle(7) + 5, Middle(13) + 5, Slow(16) + 15, Slow(46) + 15, Slow(76) + 15];

        var bursts = Beacon.Bursts(Flying, 2700).ToList();

        Assert.Equal([.. replaced, .. extra], bursts.Where(burst => burst.IsCoarse).Select(burst => burst.Seconds));
        Assert.Equal(regular.Concat(extra).Order(), bursts.Select(burst => burst.Seconds));
        Assert.DoesNotContain(FineOnly.Bursts(Flying, 2700), burst => burst.IsCoarse);
    }

    [Fact]
    public void A_fine_burst_gives_the_nearest_4_seconds_of_arc_and_a_coarse_one_the_nearest_half_degree()
    {
        var place = new GeoPoint(12 + (47 / 60.0) + (9 / 3600.0), -(33 + (14 / 60.0) + (31 / 3600.0)));

        var bursts = Beacon.Bursts(_ => new Whereabouts(place, null), 5).ToList();

        Assert.Equal(12 + (47 / 60.0) + (8 / 3600.0), bursts[0].Point.Latitude, 1e-5);
        Assert.Equal(-(33 + (14 / 60.0) + (32 / 3600.0)), bursts[0].Point.Longitude, 1e-5);
        Assert.Equal(new GeoPoint(13, -33), bursts[1].Point);
        Assert.All(bursts, burst => Assert.Null(burst.AltitudeFt));
    }

    [Theory]
    [InlineData(false, new[] { 0, 400, 800, 1200, 1600, 2200, 2800, 3400, 4000, 4800, 5600, 6600, 7600, 8800, 10_000 })]
    [InlineData(true, new[] { 400, 800, 1200, 1600, 2200, 2800, 3400, 4000, 4800, 5600, 6600, 7600, 8800, 10_000 })]
    public void An_altitude_is_the_nearest_band_limit_on_one_side_and_the_top_band_is_open(bool upper, int[] limitsM)
    {
        double SentM(int metres)
        {
            var aircraft = new Whereabouts(new GeoPoint(1, 1), metres / Units.MetresPerFoot);
            var burst = (Beacon with { GivesUpperLimit = upper }).Bursts(_ => aircraft, 0).Single();
            return Math.Round(burst.AltitudeFt!.Value * Units.MetresPerFoot);
        }

        Assert.All(Enumerable.Range(0, 140).Select(step => 50 + (100 * step)), metres =>
            Assert.Equal(
                upper ? limitsM.FirstOrDefault(limit => limit > metres, 10_000) : limitsM.Last(limit => limit < metres),
                SentM(metres)
            )
        );
    }

    [Fact]
    public void Without_a_new_fix_it_repeats_the_last_one_for_4_hours_and_then_gives_no_place()
    {
        const double fourHours = 4 * 3600;
        var bursts = (FineOnly with { LosesFixAt = 60 }).Bursts(Flying, fourHours + 300).ToList();
        var lastFix = bursts.Single(burst => burst.Seconds == 60);

        var repeats = bursts.Where(burst => burst.Seconds is > 60 and <= 60 + fourHours);

        Assert.Equal(13, bursts.Where(burst => burst.Seconds <= 60).DistinctBy(burst => burst.Point).Count());
        Assert.Equal([(lastFix.Point, lastFix.AltitudeFt)], repeats.Select(b => (b.Point, b.AltitudeFt)).Distinct());
        Assert.Equal(new GeoPoint(0, 0), bursts[^1].Point);
    }

    [Fact]
    public void A_crash_starts_the_schedule_again_changes_the_activation_and_slows_it_after_30_minutes()
    {
        var bursts = (FineOnly with { CrashesAt = 400.5 }).Bursts(Flying, 4000).ToList();

        var before = bursts.FindAll(burst => burst.Seconds <= 400.5);
        var after = bursts.FindAll(burst => burst.Seconds > 400.5);

        Assert.InRange(after[0].Seconds, 400.5, 405.5);
        Assert.Equal([.. Enumerable.Repeat(5.0, 23), .. Enumerable.Repeat(10.0, 18)], Gaps(after)[..41]);
        Assert.InRange(Gaps(after.Where(burst => burst.Seconds < 2200))[^1], 27, 30);
        Assert.All(Gaps(after.Where(burst => burst.Seconds > 2250)), gap => Assert.InRange(gap, 115, 125));
        Assert.Equal([FirstGenerationBeacon.Automatic], before.Select(burst => burst.Activation).Distinct());
        Assert.Equal([FirstGenerationBeacon.CrashSensor], after.Select(burst => burst.Activation).Distinct());
    }

    [Fact]
    public void Switched_off_it_sends_ten_cancellations_10_s_apart_and_nothing_else()
    {
        var bursts = (Beacon with { CancelsAt = 42 }).Bursts(Flying, 1000).ToList();

        var after = bursts.FindAll(burst => burst.Seconds > 42);

        Assert.Equal(after, bursts.Where(burst => burst.Cancels));
        Assert.Equal(Enumerable.Repeat(10.0, 9), Gaps(after));
    }

    [Fact]
    public void Where_nobody_hears_it_the_schedule_runs_on()
    {
        var heard = Beacon.Bursts(seconds => seconds is > 20 and < 200 ? null : Flying(seconds), 400);

        Assert.Equal(Beacon.Bursts(Flying, 400).Where(burst => burst.Seconds is <= 20 or >= 200), heard);
    }

    [Fact]
    public void Its_id_is_that_of_a_first_generation_beacon_and_no_test()
    {
        var id = BeaconId.Decode(FirstGenerationBeacon.IdFor(0x39BEBE));

        Assert.Equal(1, id.Generation);
        Assert.Equal("39BEBE", id.Address);
        Assert.False(id.IsTest);
    }

    private static Whereabouts? Flying(double seconds) =>
        new(new GeoPoint(10.1, 20.1 + (seconds / 500)), 20_000 + seconds);

    private static List<double> Gaps(IEnumerable<BeaconBurst> bursts)
    {
        var times = bursts.Select(burst => burst.Seconds).ToList();
        return [.. times.Zip(times.Skip(1), (from, to) => to - from)];
    }
}
