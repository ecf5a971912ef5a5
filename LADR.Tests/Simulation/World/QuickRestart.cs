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

        var devices = new Devices(random, Troubles.None);
        var mistaken = devices
            .Send(mistake, beacon, mistake.End, TimeSpan.Zero, survives: false)
            .FindAll(one => one.SentAt <= cancelledAt);
        var earnest = devices.Send(distress, beacon, distress.End, cancelsAfter: null, survives: false);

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
                steps.AddRange(mistaken.SelectMany(relay.Pass));
            }

            if (random.Chance(0.6))
            {
                steps.AddRange(earnest.SelectMany(relay.Pass));
            }
        }

        return steps;
    }
}
