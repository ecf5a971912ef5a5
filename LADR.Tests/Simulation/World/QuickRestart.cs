namespace LADR.Tests.Simulation.World;

/// <summary>
/// A beacon is cancelled and is soon activated in earnest, and two centres hear parts of that on different clocks. Left to
/// chance, this would come up once in many thousands of timelines.
/// </summary>
internal static class QuickRestart
{
    public const Troubles Needs = Troubles.FurtherActivations | Troubles.WrongClocks | Troubles.Backlogs;

    public static IEnumerable<Step> Invent(Random random, Aircraft aircraft)
    {
        var beacon = new Device(aircraft, "ELT_DT", Stage.RealBeacons[0]);
        var start = Stage.Start + random.Minutes(0.1, 6);
        var mistake = new Activation(aircraft, Nature.Inadvertent, start, start + random.Minutes(1, 3), "100001");
        var cancelledAt = mistake.End.AddSeconds(20);
        var restart = cancelledAt + random.Minutes(0.2, 2);
        var distress = new Activation(aircraft, Nature.Real, restart, restart + random.Minutes(0, 2), "100001");

        List<Step> steps = [];
        foreach (var centre in new[] { Stage.NorthMcc, Stage.SouthMcc })
        {
            var relay = new Relay(centre, Troubles.None, random)
            {
                ClockError = TimeSpan.FromMinutes(random.OneOf(0, 4, -4)),
                OutageFrom = cancelledAt,
                OutageUntil = cancelledAt.AddMinutes(random.OneOf(0, 3.5)),
            };
            if (random.Chance(0.7))
            {
                steps.AddRange(Heard(relay, mistake, beacon));
                steps.AddRange(relay.Pass(mistake, beacon, Saying.Cancellation, cancelledAt));
            }

            if (random.Chance(0.6))
            {
                steps.AddRange(Heard(relay, distress, beacon));
            }
        }

        return steps;
    }

    private static IEnumerable<Step> Heard(Relay relay, Activation activation, Device beacon) =>
        Enumerable
            .Range(0, (int)(activation.End - activation.Start).TotalMinutes + 1)
            .SelectMany(minute => relay.Pass(activation, beacon, Saying.Distress, activation.Start.AddMinutes(minute)));
}
