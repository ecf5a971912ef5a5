using LADR.Core.Events.Readings;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Rescue.Search;
using Xunit.Abstractions;

namespace LADR.Tests.Rescue;

/// <summary>The likely area from an ELT(DT), against where flights ended. docs/search-area.md quotes the output.</summary>
public sealed class BeaconReplayTests(ITestOutputHelper output)
{
    private const double RingNm = 6;
    private const double ThirdOfTheRingNm2 = 38;
    private const double ShareLost = 0.1;

    /// <summary>Seconds from the activation to the end of the flight.</summary>
    private const int Shortest = 8;
    private const int Longest = 300;

    private static readonly GeoPoint[] Starts = [new(50, -20), new(-17, 179.8), new(2, 100), new(-85, -100)];

    private static readonly FirstGenerationBeacon[] Beacons =
    [
        new() { SendsOperator = true, GivesUpperLimit = true },
        new() { SendsOperator = true, GivesUpperLimit = false },
        new() { SendsOperator = false, GivesUpperLimit = true },
        new() { SendsOperator = false, GivesUpperLimit = false },
    ];

    [SkippableFact]
    public void The_likely_area_holds_each_real_impact_in_every_replay_at_a_third_of_the_ring()
    {
        Accident[] accidents = [Accident.Mu5735, Accident.Sj182, Accident.N722bd];
        var random = new Random(1);
        List<Replay> all = [];

        foreach (var accident in accidents)
        {
            var flight = new RecordedFlight(accident.Points);
            var replays = Enumerable
                .Range(Shortest, Longest - Shortest + 1)
                .SelectMany(seconds => Beacons.Select(beacon => Send(beacon, flight, seconds, random)))
                .Where(bursts => bursts.Count > 0)
                .Select(bursts => Judge(bursts, accident.Impact))
                .ToList();
            Print(accident.Name, replays);
            all.AddRange(replays);
        }

        Print("All", all);
        Assert.All(all, replay => Assert.True(replay.IsHeld, $"{replay}"));
        Assert.All(all, replay => Assert.True(replay.IsInRing || replay.IsOnlyCoarse, $"{replay}"));
        Assert.InRange(all.Average(replay => replay.AreaNm2), 1, ThirdOfTheRingNm2);
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_likely_area_holds_each_real_impact_when_the_last_bursts_are_all_lost(int lost)
    {
        Accident[] accidents = [Accident.Mu5735, Accident.Sj182, Accident.N722bd];

        foreach (var accident in accidents)
        {
            var flight = new RecordedFlight(accident.Points);
            var replays = Enumerable
                .Range(Shortest, Longest - Shortest + 1)
                .Select(seconds => Bursts(Beacons[seconds % Beacons.Length], flight, seconds).SkipLast(lost).ToList())
                .Where(bursts => bursts.Count > 0)
                .Select(bursts => Judge(bursts, accident.Impact))
                .ToList();

            Print($"{accident.Name}, last {lost} lost", replays);
            Assert.All(replays, replay => Assert.True(replay.IsHeld, $"{replay}"));
        }
    }

    [Theory]
    [InlineData(Ending.Dive)]
    [InlineData(Ending.Spiral)]
    [InlineData(Ending.Glide)]
    [InlineData(Ending.BreakUp)]
    [InlineData(Ending.Spin)]
    [InlineData(Ending.AfterTakeOff)]
    public void The_likely_area_holds_every_simulated_impact(Ending ending)
    {
        var random = new Random(2);

        var replays = Simulate(start => Flights.Simulated(ending, random, start, Longest), random, Shortest, Longest);

        Print($"{ending}", replays);
        Assert.All(replays, replay => Assert.True(replay.IsHeld, $"{replay}"));
    }

    [Theory]
    [InlineData(Shortest, Longest)]
    [InlineData(Longest, 900)]
    public void The_likely_area_holds_every_simulated_flight_into_terrain(int shortest, int longest)
    {
        var random = new Random(3);

        var replays = Simulate(start => Flights.IntoTerrain(random, start, longest), random, shortest, longest);

        Print($"Into terrain, activated {shortest} to {longest} s before", replays);
        Assert.All(replays, replay => Assert.True(replay.IsHeld, $"{replay}"));
    }

    [Theory]
    [InlineData(Shortest, Longest, 1.0)]
    [InlineData(Longest, 900, 0.998)]
    public void The_likely_area_holds_simulated_losses_of_control(int shortest, int longest, double leastShare)
    {
        var random = new Random(4);

        var replays = Simulate(
            start => Flights.OutOfControl(random, start, longest),
            random,
            shortest,
            longest,
            runs: 600
        );

        Print($"Out of control, activated {shortest} to {longest} s before", replays);
        Assert.InRange(replays.Count(replay => replay.IsHeld), leastShare * replays.Count, replays.Count);
    }

    private static List<Replay> Simulate(
        Func<GeoPoint, Flight> fly,
        Random random,
        int shortest,
        int longest,
        int runs = 150
    )
    {
        List<Replay> replays = [];
        for (var run = 0; run < runs; run++)
        {
            var flight = fly(Starts[run % Starts.Length]);
            var recorded = new RecordedFlight(flight.Points);
            var sent = Beacons.Select(beacon => Send(beacon, recorded, random.Next(shortest, longest + 1), random));
            replays.AddRange(sent.Where(bursts => bursts.Count > 0).Select(bursts => Judge(bursts, flight.Impact)));
        }

        return replays;
    }

    private static IEnumerable<BeaconBurst> Bursts(FirstGenerationBeacon beacon, RecordedFlight flight, int seconds) =>
        beacon.Bursts(since => flight.At(flight.Seconds - (seconds - since)), seconds);

    private static List<BeaconBurst> Send(
        FirstGenerationBeacon beacon,
        RecordedFlight flight,
        int seconds,
        Random random
    ) =>
        [.. Bursts(beacon with { Seed = random.Next() }, flight, seconds).Where(_ => random.NextDouble() >= ShareLost)];

    private static Replay Judge(List<BeaconBurst> bursts, GeoPoint impact)
    {
        var track = BeaconTrack.Of(bursts);
        var likely = SearchAreas.Estimate(track, track[^1].Time)[0];
        var lastKnown = TrackReading.WithoutCounts(track).LastKnown.Point;
        return new Replay(
            likely.Holds(impact),
            lastKnown.DistanceNmTo(impact),
            lastKnown.BearingTo(impact),
            bursts.TrueForAll(burst => burst.IsCoarse),
            likely.AreaNm2,
            $"Last heard at {bursts[^1].Seconds} s. {likely.Assumptions}"
        );
    }

    private void Print(string name, List<Replay> replays) =>
        output.WriteLine(
            $"{name}: holds {replays.Count(replay => replay.IsHeld)} of {replays.Count}, "
                + $"ring {replays.Count(replay => replay.IsInRing)}, "
                + $"only coarse {replays.Count(replay => replay.IsOnlyCoarse)}, "
                + $"mean {replays.Average(replay => replay.AreaNm2):0.0} NM², "
                + $"median {replays.Select(replay => replay.AreaNm2).Order().ElementAt(replays.Count / 2):0.0} NM²"
        );

    private sealed record Replay(
        bool IsHeld,
        double ImpactNm,
        double ImpactBearingDeg,
        bool IsOnlyCoarse,
        double AreaNm2,
        string Words
    )
    {
        public bool IsInRing => ImpactNm <= RingNm;
    }
}
