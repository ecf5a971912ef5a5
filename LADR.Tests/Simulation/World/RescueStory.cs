using LADR.Core.Access;
using LADR.Core.Events.Coordination;

namespace LADR.Tests.Simulation.World;

internal enum Deed
{
    RecordPhase,
    Take,
    TakeOver,
    Offer,
    EndOffer,
    CallIn,
    Close,
    Reopen,
}

/// <summary>A rescue centre's act, which LADR may refuse. An offer or a call-in is to the other centre.</summary>
internal sealed record Works(DateTime At, Aircraft Aircraft, Organisation By, Deed Deed) : Step(At)
{
    public EmergencyPhase Phase { get; init; }

    public ClosureOutcome Outcome { get; init; }

    public Organisation Other => By == Stage.Centre ? Stage.BusyCentre : Stage.Centre;

    public override string ToString() => $"{By.Name} on {Aircraft.Registration}: {Deed} ({Phase}, {Outcome})";
}

/// <summary>Two centres work on events, and now and then a unit on the far side of the world, with no regard for each other or for what is true.</summary>
internal static class RescueStory
{
    public static List<Works> Invent(Random random, IEnumerable<Step> others)
    {
        var arrivals = others.OfType<Arrives>().ToArray();
        List<Works> steps = [];
        for (var left = arrivals.Length == 0 ? 0 : random.Next(3, 14); left > 0; left--)
        {
            var after = random.OneOf(arrivals);
            var centre = random.OneOf(Stage.Centre, Stage.BusyCentre);
            var deed = random.OneOf([.. Enum.GetValues<Deed>(), Deed.Take, Deed.Close, Deed.Close]);
            if (random.Chance(0.1))
            {
                centre = Stage.FarUnit;
                deed = Deed.RecordPhase;
            }

            steps.Add(
                new Works(after.At + random.Minutes(0.1, 6), after.Message.Aircraft, centre, deed)
                {
                    Phase = random.OneOf(Enum.GetValues<EmergencyPhase>()),
                    Outcome = random.OneOf([.. Enum.GetValues<ClosureOutcome>(), ClosureOutcome.Located]),
                }
            );
        }

        return steps;
    }
}
