using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Geography;

namespace LADR.Tests.Simulation.World;

/// <summary>Someone who never heard the aircraft speaks of it.</summary>
internal static class Meddling
{
    /// <summary>On the far side of the world, and in no FIR of the stage.</summary>
    public static readonly GeoPoint Bench = new(1.35, 103.99);

    public static List<Step> Invent(Random random, Activation activation, Device device)
    {
        var aircraft = activation.Aircraft;
        var at = activation.Start + random.Minutes(0, 8);
        Arrives Upload(Organisation by, Transmission sent, bool cancels, Organisation? named = null)
        {
            var invented = new Message(sent, by) { Misnames = named, ClaimsToCancel = cancels };
            return new Arrives(sent.SentAt, invented with { Body = Relay.Write(invented, cancels) });
        }

        var onTrack = new Transmission(activation, device, Saying.Invention, at, aircraft.PlaceAt(at));
        var onBench = onTrack with { Point = Bench, IsWild = true, AltitudeFt = 0 };
        var otherAirline = Stage.Airlines.Single(airline => airline != aircraft.Operator);
        List<Step> cancelled = [Upload(Stage.Stranger, onTrack, cancels: true)];
        List<Step> benchTested =
        [
            .. Enumerable
                .Range(0, random.Next(1, 5))
                .Select(burst =>
                    Upload(Stage.Stranger, onBench with { SentAt = at.AddSeconds(5 * burst) }, cancels: false)
                ),
            Upload(Stage.Stranger, onBench with { SentAt = at.AddSeconds(30) }, cancels: true),
        ];

        // Nobody can tell this from a second centre that heard the beacon and its cancellation, until the beacon goes on.
        List<Step> forged =
        [
            Upload(Stage.Stranger, onTrack, cancels: false),
            Upload(
                Stage.Stranger,
                onTrack with
                {
                    Saying = Saying.Cancellation,
                    SentAt = at.AddSeconds(3),
                },
                cancels: true
            ),
        ];
        List<Step> claimedByRival =
        [
            Upload(Stage.Rival, onTrack, cancels: false, Stage.Rival),
            new Validates(at + random.Minutes(0, 2), aircraft, Stage.Rival, EventValidation.FalseActivation),
        ];
        List<Step> misnamed =
        [
            Upload(Stage.Careless, onTrack, cancels: false, otherAirline),
            new Validates(at + random.Minutes(0, 6), aircraft, otherAirline, EventValidation.FalseActivation),
        ];
        return random.OneOf(cancelled, benchTested, forged, claimedByRival, misnamed);
    }
}
