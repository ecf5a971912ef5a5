using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;
using Xunit.Abstractions;

namespace LADR.Tests.Rescue;

/// <summary>The likely area from one report a minute, against where flights ended. docs/search-area.md quotes the output.</summary>
public sealed class SearchAreaReplayTests(ITestOutputHelper output)
{
    private const double RingNm = 6;

    /// <summary>A sector of ±45° and 1.3 minutes' flight, widened by 1 NM, holds both accidents at this mean size.</summary>
    private const double SectorNm2 = 87;

    private static readonly bool[] WithAndWithout = [true, false];

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_likely_area_holds_each_real_impact_in_every_replay_and_is_smaller_than_a_sector(bool interpolated)
    {
        Accident[] accidents = [Accident.Mu5735, Accident.Sj182];
        List<Replay> all = [];

        foreach (var accident in accidents)
        {
            var flight = Flights.Recorded(accident, interpolated);
            foreach (var reported in WithAndWithout)
            {
                List<Replay> replays = [.. Enumerable.Range(0, 61).Select(second => Run(flight, second, reported))];
                Print(accident.Name, reported, replays);
                all.AddRange(replays);
            }
        }

        output.WriteLine($"Mean {all.Average(replay => replay.AreaNm2):0.0} NM²");
        Assert.All(all, replay => Assert.True(replay.IsHeld));
        Assert.InRange(all.Average(replay => replay.AreaNm2), 1, SectorNm2);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_likely_area_holds_the_end_of_a_real_spiral_dive_in_every_replay(bool reported)
    {
        var flight = Flights.Recorded(Accident.N722bd, interpolated: true);

        List<Replay> replays = [.. Enumerable.Range(0, 61).Select(second => Run(flight, second, reported))];

        Print(Accident.N722bd.Name, reported, replays);
        Assert.All(replays, replay => Assert.True(replay.IsHeld));
    }

    [Theory]
    [InlineData(Ending.Dive, 1.0)]
    [InlineData(Ending.Glide, 1.0)]
    [InlineData(Ending.BreakUp, 1.0)]
    [InlineData(Ending.Spin, 1.0)]
    [InlineData(Ending.AfterTakeOff, 0.98)]
    [InlineData(Ending.Spiral, 0.88)]
    public void The_likely_area_holds_simulated_impacts_anywhere_on_earth(Ending ending, double leastShare)
    {
        GeoPoint[] starts = [new(50, -20), new(-17, 179.8), new(89.7, 40), new(-89.7, -100)];
        var random = new Random(13);
        var flights = Enumerable.Range(0, 200).Select(n => Flights.Simulated(ending, random, starts[n % 4])).ToList();

        foreach (var reported in WithAndWithout)
        {
            var replays = flights.ConvertAll(flight => Run(flight, random.Next(60), reported));

            Print($"{ending}", reported, replays);
            Assert.InRange(replays.Count(replay => replay.IsHeld), leastShare * replays.Count, replays.Count);
        }
    }

    private static Replay Run(Flight flight, int secondsBeforeEnd, bool reported)
    {
        var reports = Belief.Mark(flight.Reports(secondsBeforeEnd, reported));
        var likely = SearchAreas.Estimate(reports, reports[^1].Time)[0];
        var isInRing = reports[^1].Point.DistanceNmTo(flight.Impact) <= RingNm;
        return new Replay(likely.Holds(flight.Impact), isInRing, likely.AreaNm2);
    }

    private void Print(string name, bool reported, List<Replay> replays) =>
        output.WriteLine(
            $"{name}, speed and heading {(reported ? "reported" : "derived")}: "
                + $"holds {replays.Count(replay => replay.IsHeld)} of {replays.Count}, "
                + $"ring {replays.Count(replay => replay.IsInRing)}, mean {replays.Average(r => r.AreaNm2):0} NM²"
        );

    private sealed record Replay(bool IsHeld, bool IsInRing, double AreaNm2);
}
