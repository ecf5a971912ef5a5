using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;

namespace LADR.Tests.Rescue;

/// <summary>What an ELT(DT)'s schedule, coarse bursts and repeated positions do to the search area.</summary>
public sealed class BeaconSearchAreaTests
{
    private static readonly GeoPoint FrozenAt = new(54, -20.63);

    [Theory]
    [InlineData(60, 20)]
    [InlineData(110, 35)]
    [InlineData(200, 40)]
    [InlineData(285, 70)]
    [InlineData(600, 90)]
    public void The_interval_follows_the_schedule_and_allows_for_lost_bursts(int heardForSeconds, int interval)
    {
        var track = BeaconTrack.Of(new FirstGenerationBeacon().Bursts(Westbound, heardForSeconds));

        Assert.Equal(interval, SearchAreas.CourseOf(track)!.IntervalSeconds);
    }

    [Theory]
    [InlineData(150, 180, 40)]
    [InlineData(400, 480, 90)]
    public void A_beacon_that_is_first_heard_late_is_not_taken_for_a_new_one(int from, int until, int interval)
    {
        var bursts = new FirstGenerationBeacon().Bursts(Westbound, until).Where(burst => burst.Seconds >= from);

        Assert.Equal(interval, SearchAreas.CourseOf(BeaconTrack.Of(bursts))!.IntervalSeconds);
    }

    [Fact]
    public void One_short_gap_does_not_shorten_the_interval_of_a_device_that_reports_once_a_minute()
    {
        double[] times = [0, 60, 65];
        var reports = times.Select(at => new BeaconBurst(at, Westbound(at + 7)!.Value.Point, null, "100003"));

        Assert.Equal(60, SearchAreas.CourseOf(BeaconTrack.Of(reports))!.IntervalSeconds);
    }

    [Theory]
    [InlineData(0.5, 100)]
    [InlineData(54, -20.5)]
    [InlineData(-17, 180)]
    [InlineData(-89.5, 30)]
    public void With_only_a_coarse_burst_the_area_holds_its_cell_and_a_minutes_flight(double latitude, double longitude)
    {
        var centre = new GeoPoint(latitude, longitude);
        var track = BeaconTrack.Of([new BeaconBurst(5, centre, null, FirstGenerationBeacon.Automatic)]);
        double[] edgesDeg = [-0.25, 0, 0.25];
        var cell = edgesDeg.SelectMany(north =>
            edgesDeg.Select(east => new GeoPoint(latitude + north, Wgs84.WrapLongitude(longitude + east)))
        );

        var likely = SearchAreas.Estimate(track, track[^1].Time)[0];

        Assert.All(cell, place => Assert.True(likely.Holds(place)));
        Assert.All(cell, place => Assert.True(likely.Holds(place.Towards(place.BearingTo(centre) + 180, 8))));
        Assert.False(likely.Holds(centre.Towards(0, 30)));
        Assert.Contains("within 21 NM", likely.Assumptions);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_frozen_fix_at_cruise_gives_an_area_that_holds_both_the_fix_and_the_flight_since(bool asBeacon)
    {
        var recorded = Enumerable
            .Range(0, 6)
            .Select(minute => new FlownPoint(60 * minute, 54, -20 - (0.21 * Math.Min(minute, 3)), 35_000, null, null))
            .ToList();
        var track = asBeacon
            ? BeaconTrack.Of(new FirstGenerationBeacon().Bursts(new RecordedFlight(recorded).At, 300))
            : Belief.Mark(recorded.ConvertAll(AsReported));

        var areas = SearchAreas.Estimate(track, track[^1].Time.AddMinutes(4));

        Assert.Equal(["likely", "glide", "endurance"], areas.Select(area => area.Code));
        Assert.True(areas[0].Holds(FrozenAt));
        Assert.True(areas[0].Holds(new GeoPoint(54, -21.05)));
        Assert.True(areas[2].Holds(Westbound(500)!.Value.Point));
        Assert.Contains("frozen", areas[0].Assumptions);
    }

    [Theory]
    [InlineData(9, false)]
    [InlineData(11, true)]
    [InlineData(120, true)]
    public void After_ten_minutes_without_a_fix_the_two_answers_are_separate_areas(int minutes, bool isSeparate)
    {
        var lastsSeconds = 180 + (60 * minutes);
        var track = BeaconTrack.Of(new FirstGenerationBeacon { LosesFixAt = 180 }.Bursts(Westbound, lastsSeconds));
        var flownOn = Westbound(lastsSeconds)!.Value.Point;

        var areas = SearchAreas.Estimate(track, track[^1].Time);

        Assert.True(areas[0].Holds(FrozenAt));
        Assert.Equal(!isSeparate, areas[0].Holds(flownOn));
        Assert.Equal(isSeparate, areas.Any(area => area.Kind == SearchAreaKind.Unfixed && area.Holds(flownOn)));
        Assert.Contains(areas, area => area.Kind == SearchAreaKind.Endurance);
    }

    [Fact]
    public void A_beacon_that_survives_the_impact_gives_a_small_area_at_the_wreck()
    {
        const double impactSeconds = 200;
        static Whereabouts? Crashing(double seconds) =>
            Westbound(Math.Min(seconds, impactSeconds))!.Value with
            {
                AltitudeFt = 100 * Math.Max(0, impactSeconds - seconds),
            };
        var track = BeaconTrack.Of(new FirstGenerationBeacon { CrashesAt = impactSeconds }.Bursts(Crashing, 1200));

        var likely = SearchAreas.Estimate(track, track[^1].Time)[0];

        Assert.True(likely.Holds(Crashing(impactSeconds)!.Value.Point));
        Assert.InRange(likely.AreaNm2, 1, 38);
        Assert.Contains("Sign of impact", likely.Assumptions);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(900)]
    public void A_crash_some_time_after_the_fix_froze_gives_an_area_that_holds_the_wreck(int unfixedSeconds)
    {
        var impactSeconds = 180 + unfixedSeconds;
        var beacon = new FirstGenerationBeacon { LosesFixAt = 180, CrashesAt = impactSeconds };
        var track = BeaconTrack.Of(beacon.Bursts(Westbound, impactSeconds + 1200));

        var likely = SearchAreas.Estimate(track, track[^1].Time)[0];

        Assert.True(likely.Holds(Westbound(impactSeconds)!.Value.Point));
        Assert.False(likely.Holds(Westbound(impactSeconds + 180)!.Value.Point));
    }

    /// <summary>Along 54°N at 35,000 ft and about 445 kt.</summary>
    private static Whereabouts? Westbound(double seconds) => new(new GeoPoint(54, -20 - (0.21 * seconds / 60)), 35_000);

    private static Position AsReported(FlownPoint point) =>
        Flights.At(point.Seconds, new GeoPoint(point.Latitude, point.Longitude)) with
        {
            AltitudeFt = point.AltitudeFt,
        };
}
