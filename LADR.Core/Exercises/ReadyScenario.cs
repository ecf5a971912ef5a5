using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Core.Exercises;

/// <summary>A message of a scenario, for the participants that have a role.</summary>
/// <param name="Minute">From the start of the flight.</param>
/// <param name="Text">In it, {aircraft} is the callsign, and {end} is where the flight really ends.</param>
internal sealed record ReadyMessage(double Minute, PlayedRole To, string Text)
{
    public bool IsFor(Organisation organisation, string designator) =>
        To switch
        {
            PlayedRole.Operator => organisation.Designators.Contains(designator),
            PlayedRole.AirTrafficUnit => organisation.IsAnsp,
            _ => organisation.IsRcc,
        };

    public string TextFor(ExerciseFlight flight)
    {
        var end = SimulatedFlight.Planned(flight)[^1];
        return Text.Replace("{aircraft}", flight.Callsign, StringComparison.Ordinal)
            .Replace("{end}", new GeoPoint(end.Latitude, end.Longitude).ToDegreesMinutes(), StringComparison.Ordinal);
    }
}

/// <summary>A story that LADR ships, with a place to start from. Every aircraft and ship in it is invented.</summary>
internal sealed record ReadyScenario(Scenario Scenario, string Name, string Story, GeoPoint Origin, double HeadingDeg)
{
    public IReadOnlyList<ReadyMessage> Messages { get; init; } = [];

    public static IReadOnlyList<ReadyScenario> All { get; } =
    [
        new(
            Scenario.OceanLoss,
            "Ocean loss with a handover",
            "The aircraft flies 125 NM in 18 minutes while it loses height, and is not heard again. "
                + "Start it about 70 NM before an FIR boundary.",
            new GeoPoint(53.2, -28),
            HeadingDeg: 270
        )
        {
            Messages =
            [
                new(
                    2,
                    PlayedRole.Operator,
                    "The crew of {aircraft} reported smoke in the cabin. They no longer answer."
                ),
                new(4, PlayedRole.AirTrafficUnit, "{aircraft} does not answer on HF or by data link."),
                new(
                    22,
                    PlayedRole.RescueCentre,
                    "The nearest patrol aircraft belongs to the centre of the region where {aircraft} was last heard. "
                        + "Agree which centre coordinates, and hand the case over."
                ),
                new(30, PlayedRole.RescueCentre, "The ship Example Trader sees two life rafts at {end}."),
            ],
        },
        new(
            Scenario.LandCrash,
            "Land crash",
            "The aircraft hits high ground after four minutes and 17 NM. Its beacon goes on for two hours.",
            new GeoPoint(57.05, -5.2),
            HeadingDeg: 70
        )
        {
            Messages =
            [
                new(3, PlayedRole.Operator, "The crew of {aircraft} reported heavy icing. They no longer answer."),
                new(5, PlayedRole.AirTrafficUnit, "Radar and radio contact with {aircraft} are lost."),
                new(15, PlayedRole.RescueCentre, "The police pass on a call from a walker, who sees smoke near {end}."),
                new(40, PlayedRole.RescueCentre, "A helicopter has found {aircraft} at {end}. There are survivors."),
            ],
        },
        new(
            Scenario.FalseActivation,
            "False activation",
            "A beacon is set off on the ground, and is cancelled three minutes later.",
            new GeoPoint(52.7, -8.92),
            HeadingDeg: 240
        )
        {
            Messages = [new(1, PlayedRole.Operator, "An engineer has set off the beacon of {aircraft} in the hangar.")],
        },
        new(
            Scenario.FrozenFix,
            "Frozen fix",
            "After three minutes the beacon repeats one position, while the aircraft flies on for 125 NM more.",
            new GeoPoint(55.5, -22),
            HeadingDeg: 100
        )
        {
            Messages =
            [
                new(
                    2,
                    PlayedRole.Operator,
                    "The crew of {aircraft} reported an electrical failure. They no longer answer."
                ),
                new(21, PlayedRole.AirTrafficUnit, "Another crew has just seen {aircraft} near {end}, still flying."),
            ],
        },
        new(
            Scenario.DescentThenSilence,
            "Descent, then silence",
            "The aircraft leaves 37,000 ft in a steepening turn. After nine minutes and 60 NM nothing more is heard.",
            new GeoPoint(54.205, -21.68),
            HeadingDeg: 270
        ),
        new(
            Scenario.Diversion,
            "Diversion",
            "The aircraft comes down to 10,000 ft and flies on for 175 NM. The crew cancels after half an hour.",
            new GeoPoint(52.1, -16.6),
            HeadingDeg: 95
        ),
    ];

    /// <summary>Null for a recorded track.</summary>
    public static ReadyScenario? Of(Scenario scenario) => All.FirstOrDefault(ready => ready.Scenario == scenario);

    public static string NameOf(ExerciseFlight flight) =>
        flight.TrackName ?? Of(flight.Scenario)?.Name ?? "Recorded track";
}
