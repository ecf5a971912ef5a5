using LADR.Core.Access;
using LADR.Core.Events;

namespace LADR.Tests.Simulation.World;

/// <summary>Someone who never heard the aircraft speaks of it.</summary>
internal static class Meddling
{
    public static Step[] Invent(Random random, Activation activation, Device device)
    {
        var aircraft = activation.Aircraft;
        var at = activation.Start + random.Minutes(0, 8);
        Arrives Upload(Organisation by, bool cancels, Organisation? named = null)
        {
            var invented = new Message(activation, device, Saying.Invention, at, by)
            {
                Stamp = at,
                Point = aircraft.PlaceAt(at),
            };
            return new Arrives(at, invented with { Body = Relay.Write(invented, cancels, named?.Designators[0]) });
        }

        var otherAirline = Stage.Airlines.Single(airline => airline != aircraft.Operator);
        Step[] cancelled = [Upload(Stage.Stranger, cancels: true)];
        Step[] claimedByRival =
        [
            Upload(Stage.Rival, cancels: false, Stage.Rival),
            new Validates(at + random.Minutes(0, 2), aircraft, Stage.Rival, EventValidation.FalseActivation),
        ];
        Step[] misnamed =
        [
            Upload(Stage.Careless, cancels: false, otherAirline),
            new Disowns(at + random.Minutes(0, 6), aircraft, otherAirline),
        ];
        return random.OneOf(cancelled, claimedByRival, misnamed);
    }
}
