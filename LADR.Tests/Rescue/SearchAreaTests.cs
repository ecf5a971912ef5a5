using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;

namespace LADR.Tests.Rescue;

public sealed class SearchAreaTests
{
    private static readonly GeoPoint Last = new(50, -20);
    private static readonly DateTime Heard = TestLadr.Start;

    [Fact]
    public void The_likely_area_lies_ahead_of_the_last_position()
    {
        var likely = Estimate(Eastbound())[0];

        Assert.True(likely.Holds(Last));
        Assert.True(likely.Holds(Last.Towards(90, 9)));
        Assert.False(likely.Holds(Last.Towards(270, 5)));
        Assert.InRange(Last.BearingTo(likely.Centre), 88, 92);
        Assert.Equal(12, likely.Corners.Count);
        Assert.Equal(
            "The flight ended within 60 s of the last report, from 10,000 ft at 480 kt, on a track of 090° true.",
            likely.Assumptions
        );
    }

    [Fact]
    public void With_one_position_it_is_a_circle_that_says_what_it_had_to_assume()
    {
        var likely = Assert.Single(Estimate([Flights.At(0, Last) with { HeadingDeg = 90 }]));

        Assert.InRange(likely.RadiusNm!.Value, 9, 12);
        Assert.Contains("an assumed 500 kt, in any direction", likely.Assumptions);
    }

    [Fact]
    public void A_device_that_reports_more_often_gets_a_smaller_area_and_one_lost_report_changes_nothing()
    {
        var usual = Estimate(Eastbound())[0].AreaNm2;
        var oneLost = Eastbound();
        oneLost.RemoveAt(oneLost.Count - 2);

        Assert.InRange(Estimate(Eastbound(everySeconds: 10))[0].AreaNm2, 10, usual / 2);
        Assert.Equal(usual, Estimate(oneLost)[0].AreaNm2, 1.0);
        Assert.True(Estimate(Eastbound(everySeconds: 600))[0].Holds(Last.Towards(270, 50)));
    }

    [Theory]
    [InlineData(1, 20)]
    [InlineData(10, 40)]
    [InlineData(30, 60)]
    [InlineData(60, 60)]
    [InlineData(3000, 900)]
    public void The_interval_allows_for_as_many_lost_reports_as_fit_into_a_minute(int everySeconds, int interval) =>
        Assert.Equal(interval, SearchAreas.CourseOf(Eastbound(everySeconds: everySeconds))!.IntervalSeconds);

    [Fact]
    public void Poor_accuracy_widens_it_and_a_magnetic_heading_does_not_turn_it()
    {
        var track = Eastbound();
        var beside = Last.Towards(270, 3.2);

        Assert.False(Estimate(track)[0].Holds(beside));
        Assert.True(Estimate([.. track[..^1], track[^1] with { AccuracyM = 2500 }])[0].Holds(beside));
        var magnetic = track[^1] with { HeadingDeg = 130, HeadingReference = "MAGNETIC" };
        Assert.Contains("090° true", Estimate([.. track[..^1], magnetic])[0].Assumptions);
    }

    [Fact]
    public void After_a_jump_it_covers_both_ends_and_says_so()
    {
        var wild = Flights.At(60, Last.Towards(0, 30));

        var likely = Estimate([.. Eastbound(), wild])[0];

        Assert.True(likely.Holds(wild.Point.Towards(0, 8)));
        Assert.True(likely.Holds(Last.Towards(90, 9)));
        Assert.Contains("is a jump", likely.Assumptions);
    }

    [Fact]
    public void A_report_without_a_fix_is_a_doubt_and_never_a_place()
    {
        var noFix = Flights.At(60, new GeoPoint(0, 0)) with { Flags = PositionMarks.NoFix };

        var likely = Estimate([.. Eastbound(), noFix])[0];

        Assert.Empty(Estimate([noFix]));
        Assert.True(likely.Holds(Last));
        Assert.Contains("without a fix at 10:01:00Z", likely.Assumptions);
    }

    [Fact]
    public void A_beacon_at_rest_gets_a_small_circle_and_does_not_fly_on()
    {
        var onGround = Flights.At(2400, Last.Towards(90, 4)) with { AltitudeFt = 0 };

        var likely = Assert.Single(Estimate([.. Eastbound(), onGround]));

        Assert.Equal(onGround.Point, likely.Centre);
        Assert.InRange(likely.RadiusNm!.Value, 1, 2);
    }

    [Theory]
    [InlineData(null, null, 120, "not known")]
    [InlineData(300, 60, 120, "until 12:00Z")]
    [InlineData(90, 60, 30, "fuel ran out at 10:30Z")]
    [InlineData(90, null, 90, "whole endurance")]
    [InlineData(30, 60, 120, "is not used")]
    public void It_glides_by_its_height_and_flies_on_until_now_or_its_endurance_from_departure(
        int? enduranceMinutes,
        int? departedMinutesBefore,
        int flownMinutes,
        string words
    )
    {
        var departedAt = departedMinutesBefore is { } before ? Heard.AddMinutes(-before) : (DateTime?)null;
        var fuel = enduranceMinutes is { } minutes ? new Fuel(TimeSpan.FromMinutes(minutes), departedAt) : null;

        var areas = SearchAreas.Estimate(Eastbound(), Heard.AddHours(2), fuel);

        Assert.Equal(32, areas[1].RadiusNm!.Value, 0.2);
        Assert.Equal(8 * flownMinutes, areas[2].RadiusNm!.Value, 0.5);
        Assert.Contains(words, areas[2].Assumptions);
    }

    [Fact]
    public void An_officers_assumptions_replace_the_reported_values_and_are_checked()
    {
        var assumed = new SearchAssumptions
        {
            TrackDeg = 180,
            SpeedKt = 300,
            AltitudeFt = 20_000,
            GlideNmPer1000Ft = 2,
            FlownMinutes = 30,
        };

        var areas = SearchAreas.Estimate(Eastbound(), Heard, fuel: null, assumed);

        Assert.InRange(Last.BearingTo(areas[0].Centre), 178, 182);
        Assert.Equal(40, areas[1].RadiusNm!.Value, 0.2);
        Assert.Equal(150, areas[2].RadiusNm!.Value, 0.2);
        Assert.Null(new SearchPlan { Assumed = assumed }.Refusal(start: null));
        Assert.Contains(
            "speed",
            new SearchPlan { Assumed = assumed with { SpeedKt = double.NaN } }
                .Refusal(start: null)!
                .Message
        );
    }

    [Theory]
    [InlineData(0, 180)]
    [InlineData(-17, -179.99)]
    [InlineData(89.95, 10)]
    [InlineData(90, 0)]
    [InlineData(-89.9, 179)]
    [InlineData(-90, 0)]
    [InlineData(70, 170)]
    public void Every_area_is_valid_and_the_same_size_across_180_and_at_the_poles(double latitude, double longitude)
    {
        var last = new GeoPoint(latitude, longitude);
        double[] hoursSince = [0.1, 3, 11.25, 14, 500];

        foreach (var hours in hoursSince)
        {
            var areas = SearchAreas.Estimate(Eastbound(last), Heard.AddHours(hours));

            Assert.Equal(Estimate(Eastbound())[0].AreaNm2, areas[0].AreaNm2, 1.0);
            Assert.All(areas, area => Assert.True(area.Shape.IsValid && area.Holds(last) && area.Holds(area.Centre)));
            foreach (var circle in areas.Skip(1))
            {
                Assert.All(Enumerable.Range(0, 24).Select(step => 7.0 + (15 * step)), bearing =>
                {
                    Assert.True(circle.Holds(last.Towards(bearing, circle.RadiusNm!.Value * 0.99)));
                    Assert.False(circle.Holds(last.Towards(bearing, circle.RadiusNm!.Value * 1.01)));
                });
            }
        }
    }

    [Fact]
    public void Any_positions_at_all_give_valid_areas_that_hold_the_last_one()
    {
        var random = new Random(5);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        for (var run = 0; run < 300; run++)
        {
            var place = new GeoPoint(Any(1, 60, -89.999, 90), Any(-180, 0, 179.999));
            var seconds = 0.0;
            List<Position> track = [];
            for (var count = random.Next(1, 6); count > 0; count--)
            {
                seconds += Any(0.001, 1, 60, 5000);
                place = place.Towards(random.Next(360), Any(0, 0.01, 8, 45));
                track.Add(
                    Flights.At(seconds, place) with
                    {
                        AltitudeFt = Any<double?>(null, -1000, 0, 400_000),
                        GroundSpeedKt = Any<double?>(null, 0, 5000),
                        HeadingDeg = Any<double?>(null, 0, 360),
                        AccuracyM = Any<double?>(null, 0, 1e5, 1e9),
                        Flags = Any(PositionMarks.None, PositionMarks.Jump),
                    }
                );
            }

            Assert.All(SearchAreas.Estimate(track, Heard.AddHours(Any(-1, 1, 30))), area =>
                Assert.True(area.Shape.IsValid && area.Holds(place) && area.AreaNm2 > 1, $"Run {run}, {area.Kind}")
            );
        }
    }

    private static IReadOnlyList<SearchArea> Estimate(List<Position> track) =>
        SearchAreas.Estimate(Belief.Mark(track), Heard);

    /// <summary>At 480 kt and 10,000 ft, with no reported speed or heading, as an ELT(DT) gives it.</summary>
    private static List<Position> Eastbound(GeoPoint? last = null, int everySeconds = 60) =>
        [
            .. Enumerable
                .Range(-6, 7)
                .Select(report => report * everySeconds)
                .Select(seconds =>
                    Flights.At(
                        seconds,
                        seconds == 0 ? last ?? Last : (last ?? Last).Towards(270, -seconds * 8.0 / 60)
                    ) with
                    {
                        AltitudeFt = 10_000,
                    }
                ),
        ];
}
