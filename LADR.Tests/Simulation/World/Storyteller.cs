using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Geography;

namespace LADR.Tests.Simulation.World;

/// <summary>Invents one timeline from a seed: what aircraft really do, and what reaches LADR of it.</summary>
internal sealed class Storyteller
{
    /// <summary>Long enough for every silence to be noticed and every notification that waits to go.</summary>
    private const int QuietMinutesAtEnd = 11;

    private const Troubles HarmlessToTwins = Troubles.Verdicts | Troubles.Mutes | Troubles.RescueWork;

    private readonly Random random;

    /// <summary>The centres have dice of their own, so that a seed gives the same flights with and without them.</summary>
    private readonly Random centres;
    private readonly Troubles troubles;
    private readonly bool isQuickRestart;
    private readonly Dictionary<Organisation, Relay> relays;
    private readonly Devices devices;
    private readonly List<Step> steps = [];

    private Storyteller(int seed)
    {
        random = new Random(seed);
        centres = new Random(int.MaxValue - seed);
        var share = random.OneOf(0, 0.2, 0.4, 0.4, 0.7);
        troubles = Enum.GetValues<Troubles>()
            .Where(trouble => trouble == Troubles.RescueWork ? centres.Chance(0.5) : random.Chance(share))
            .Aggregate(Troubles.None, (all, one) => all | one);
        isQuickRestart = random.Chance(0.08);
        troubles |= isQuickRestart ? QuickRestart.Needs : Troubles.None;
        devices = new Devices(random, troubles);
        relays = new[] { Stage.NorthMcc, Stage.SouthMcc, Stage.Tracker }.ToDictionary(
            o => o,
            o => new Relay(o, troubles, random)
        );
    }

    public static Story Tell(int seed)
    {
        var teller = new Storyteller(seed);
        return new Story(seed, teller.troubles, teller.Invent());
    }

    private bool Has(Troubles trouble) => troubles.HasFlag(trouble);

    /// <summary>Only their places tell these two apart, so nothing may put a place or its time in doubt.</summary>
    private bool AreTwins => (troubles & ~HarmlessToTwins) == Troubles.SharedAddress;

    private List<Step> Invent()
    {
        var first = NewAircraft(0, "A00001");
        if (isQuickRestart)
        {
            steps.AddRange(QuickRestart.Invent(random, first));
        }
        else
        {
            Fly(first, 0);
        }

        if (Has(Troubles.SharedAddress) || Has(Troubles.Merges) || random.Chance(0.2))
        {
            // Events that were sent with different addresses cannot be merged.
            var ownAddress = Has(Troubles.Merges) ? null : "A00002";
            var second = NewAircraft(1, Has(Troubles.SharedAddress) ? first.Address : ownAddress);
            Fly(second, 1);
            MergeByMistake(first, second);
        }

        if (Has(Troubles.Mutes))
        {
            var from = Stage.Start + random.Minutes(0, 15);
            steps.Add(new Mutes(from, Stage.BusyCentre, from + random.Minutes(1, 20)));
            var since = Stage.Start + random.Minutes(1, 40);
            steps.Add(
                new Subscribes(since, Stage.Address("late", Stage.BusyCentre, Stage.AllReasons) with { Since = since })
            );
        }

        steps.Add(new Restarts(Stage.Start + random.Minutes(1, 20)));
        if (Has(Troubles.RescueWork))
        {
            steps.AddRange(RescueStory.Invent(centres, steps));
        }

        AddQuietMinutes();
        return [.. steps.OrderBy(step => step.At)];
    }

    private Aircraft NewAircraft(int index, string? address) =>
        new($"XX-AA{index}", address, Stage.Airlines[random.Chance(0.8) ? index : 0])
        {
            Base = new GeoPoint(
                35.2 + (index * (AreTwins ? 9 : 4)),
                Math.Round(random.OneOf(-80, -75) - (random.NextDouble() * random.OneOf(0.2, 1, 3)), 4)
            ),
            LegNm = random.OneOf(12, 30, 60, 200),
            IsKnownByBeaconOnly = AreTwins,
            Searches =
            [
                .. new[] { $"XX-AA{index}", Stage.RealBeacons[index], Stage.TestBeacons[index] }.Select(Tags.Aircraft),
            ],
        };

    private void Fly(Aircraft aircraft, int index)
    {
        var beacon = new Device(aircraft, "ELT_DT", Stage.RealBeacons[index]);
        var testBeacon = new Device(aircraft, "ELT_DT", Stage.TestBeacons[index]);

        // A tracking provider may list the beacon that the aircraft carries.
        var tracker = new Device(aircraft, "TRACKER", random.Chance(0.5) ? beacon.Beacon : null);
        var start = Stage.Start + random.Minutes(0.1, 6);
        var count = Has(Troubles.FurtherActivations) ? random.Next(2, 4) : 1;
        for (var number = 1; number <= count; number++)
        {
            var isLast = number == count;
            var nature = isLast
                ? Nature.Real
                : random.OneOf(Nature.Test, Nature.Inadvertent, Nature.Inadvertent, Nature.Real);
            var end = start + random.Minutes(0, 9);
            var crashes = isLast && random.Chance(0.4);
            var activation = new Activation(aircraft, nature, start, end, random.OneOf("100001", "100003", "100003"))
            {
                DivesFrom = crashes && random.Chance(0.6) ? end.AddSeconds(-random.Next(30, 120)) : DateTime.MaxValue,
                DiveFtPerMinute = random.OneOf(9_000, 25_000),
                SinkFtPerMinute = random.OneOf(0, 1_000),
            };
            aircraft.CameDownAt = crashes ? end : DateTime.MaxValue;
            Device[][] choices = AreTwins
                ?
                [
                    [beacon],
                ]
                :
                [
                    [beacon],
                    [beacon],
                    [tracker],
                    [beacon, tracker],
                ];
            var used = nature == Nature.Test ? [testBeacon] : random.OneOf(choices);
            foreach (var device in used)
            {
                // A crew may think of cancelling only when it has landed.
                var cancelsAfter = isLast && random.Chance(0.15) ? random.Minutes(16, 60) : TimeSpan.Zero;
                Transmit(
                    activation,
                    device,
                    !crashes && random.Chance(0.6) ? cancelsAfter : null,
                    crashes && random.Chance(0.4)
                );
            }

            Judge(activation);
            if (random.Chance(0.3))
            {
                steps.Add(
                    new Acknowledges(
                        start + random.Minutes(0.5, 8),
                        aircraft,
                        random.OneOf(Stage.Centre, Stage.CutOffCentre)
                    )
                );
            }

            if (Has(Troubles.Meddling))
            {
                steps.AddRange(Meddling.Invent(random, activation, used[0]));
            }

            if (crashes && Has(Troubles.FurtherActivations))
            {
                HearOnTheGround(activation, used[0]);
            }

            start = end + random.OneOf(random.Minutes(2, 4), random.Minutes(4, 14), random.Minutes(14, 40));
        }
    }

    /// <param name="cancelsAfter">Null if it never does.</param>
    private void Transmit(Activation activation, Device device, TimeSpan? cancelsAfter, bool survives)
    {
        var hearing = Hearing(device);

        // Of two devices, one may be switched off early.
        var end =
            survives || random.Chance(0.8)
                ? activation.End
                : activation.Start.AddSeconds((int)(activation.End - activation.Start).TotalSeconds / 2);
        foreach (var sent in devices.Send(activation, device, end, cancelsAfter, survives))
        {
            steps.AddRange(hearing.SelectMany(relay => relay.Pass(sent)));
        }

        steps.AddRange(hearing[0].Garble(activation, device, activation.Start + random.Minutes(0, 10)));
    }

    private Relay[] Hearing(Device device)
    {
        if (device.DataSource != "ELT_DT")
        {
            return [relays[Stage.Tracker]];
        }

        var north = relays[Stage.NorthMcc];
        var south = relays[Stage.SouthMcc];
        return random.OneOf<Relay[]>([north], [north], [south], [north, south]);
    }

    private void HearOnTheGround(Activation activation, Device device)
    {
        var time = activation.End;
        for (var left = random.Next(3); left > 0; left--)
        {
            time += random.Minutes(20, 50);
            var code = steps
                .OfType<Arrives>()
                .Select(step => step.Message)
                .Where(one => one.Device == device && one.Saying == Saying.Distress)
                .MaxBy(one => one.SentAt)
                ?.Sent.Code;
            steps.AddRange(
                devices.Pass(activation, device, time, code ?? activation.Code).SelectMany(Hearing(device)[0].Pass)
            );
        }
    }

    /// <summary>The operator is usually right.</summary>
    private void Judge(Activation activation)
    {
        if (!Has(Troubles.Verdicts) || random.Chance(0.2))
        {
            return;
        }

        var saysGenuine = random.Chance(activation.Nature == Nature.Real ? 0.6 : 0.1);
        var verdict = saysGenuine ? EventValidation.Genuine : EventValidation.FalseActivation;
        var at = activation.Start + random.Minutes(0.5, 10);
        steps.Add(new Validates(at, activation.Aircraft, activation.Aircraft.Operator, verdict));
        if (random.Chance(0.2))
        {
            var second = random.OneOf(Enum.GetValues<EventValidation>());
            steps.Add(
                new Validates(at + random.Minutes(0.5, 6), activation.Aircraft, activation.Aircraft.Operator, second)
            );
        }
    }

    private void MergeByMistake(Aircraft first, Aircraft second)
    {
        if (Has(Troubles.Merges))
        {
            var at = Stage.Start + random.Minutes(3, 15);
            steps.Add(random.Chance(0.5) ? new Merges(at, first, second) : new Merges(at, second, first));
            steps.Add(new UndoesMerge(at + random.Minutes(0.5, 8)));
        }
    }

    /// <summary>Time is looked at each minute for a while after anything has happened.</summary>
    private void AddQuietMinutes()
    {
        var moments = steps
            .Select(step => step is Mutes mute ? mute.Until : step.At)
            .Select(time => (int)(time - Stage.Start).TotalMinutes);
        var minutes = moments
            .Distinct()
            .SelectMany(minute => Enumerable.Range(minute + 1, QuietMinutesAtEnd))
            .Distinct()
            .ToList();
        steps.AddRange(minutes.Select(minute => new TimePasses(Stage.Start.AddMinutes(minute))));
    }
}
