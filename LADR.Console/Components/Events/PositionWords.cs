using LADR.Console.Components.Map;
using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Messages;

namespace LADR.Console.Components.Events;

/// <summary>A position in the words that a duty officer reads out.</summary>
internal sealed class PositionWords(Atlas atlas, Roster roster)
{
    private static readonly (PositionMarks Mark, string Word, string Meaning)[] Marks =
    [
        (PositionMarks.NoFix, "No fix", "The beacon sent no usable position."),
        (
            PositionMarks.FailedChecks,
            "Failed checks",
            "The message was damaged. LADR has left out what it could not read."
        ),
        (PositionMarks.NoTime, "No time", "LADR could not read the time, and shows the time of receipt."),
        (
            PositionMarks.Unconfirmed,
            "Unconfirmed",
            "This position is far from the track. LADR does not use it until another position agrees."
        ),
        (PositionMarks.Contradicted, "Contradicted", "A later position shows that the aircraft was not there."),
        (PositionMarks.Coarse, "Coarse", "The beacon sent only the nearest half degree."),
        (PositionMarks.Frozen, "Frozen", "The beacon repeats its last position, as it does when it has no new fix."),
        (PositionMarks.Jump, "Jump", "No aircraft could have flown here so fast from the position before."),
        (
            PositionMarks.FutureTime,
            "Future time",
            "The position is timed after LADR received it. The sender's clock is wrong."
        ),
        (PositionMarks.Late, "Late", "It reached LADR long after its own time."),
        (PositionMarks.PossibleDuplicate, "Possible duplicate", "Another position is of the same burst."),
        (
            PositionMarks.Cancellation,
            "Cancellation",
            "The message says that the distress is over. The log says whether LADR accepted the cancellation."
        ),
        (PositionMarks.TestBeacon, "Test beacon", "The beacon is coded as a test."),
    ];

    public static IEnumerable<(string Word, string Meaning)> Flags(Position p) =>
        Marks.Where(row => p.Has(row.Mark)).Select(row => (row.Word, row.Meaning));

    public static string Coordinates(Position p) =>
        p.Has(PositionMarks.NoFix) ? "No position" : Within(p, p.Point.ToDegreesMinutes());

    /// <summary>A coarse position is never written as if it were exact.</summary>
    public static string Within(Position p, string coordinates) =>
        p.Has(PositionMarks.Coarse) ? $"{HalfDegreeCell.Words} of {coordinates}" : coordinates;

    public static string Altitude(Position p) => Height.Of(p)?.Words ?? Display.Absent;

    /// <summary>An airspeed or a magnetic heading is given only where nothing better is known.</summary>
    public static string Speed(EventView e) => e.Motion.SpeedWords ?? Speed(e.LastKnown);

    public static string Track(EventView e) => e.Motion.TrackWords ?? Heading(e.LastKnown);

    public static string Speed(Position p) =>
        p is { GroundSpeedKt: null, AirspeedKt: not null }
            ? Display.Quantity(p.AirspeedKt, "kt airspeed")
            : Display.Quantity(p.GroundSpeedKt, "kt");

    public static string Heading(Position p) =>
        p.HeadingDeg is { } degrees
            ? $"{Bearing(degrees)} {p.HeadingReference?.ToLowerInvariant()}".TrimEnd()
            : Display.Absent;

    public static string Bearing(double degrees) => $"{(Math.Round(degrees) + 360) % 360:000}°";

    public static IReadOnlyList<MapProperty> Properties(Receipt message) =>
        Known([
            ("Status", "Failed checks: read from a quarantined message"),
            ("Position", message.Salvage?.Point?.ToDegreesMinutes()),
            ("Time", message.Salvage?.Time is { } time ? Display.Time(time) : null),
            ("Received", Display.Time(message.ReceivedAt)),
            ("Operator", message.Salvage?.Operator),
            .. Identifiers(message.Salvage?.Aircraft ?? new AircraftIdentity()),
            ("Sent by", message.Organisation),
        ]);

    public static IEnumerable<(string Name, string? Value)> Identifiers(AircraftIdentity aircraft) =>
        [
            ("Callsign", aircraft.Callsign),
            ("Registration", aircraft.Registration),
            ("24-bit address", aircraft.Address),
            ("SELCAL", aircraft.Selcal),
            ("Beacon", string.Join(", ", aircraft.Beacons)),
        ];

    public string Place(Position p)
    {
        if (p.Has(PositionMarks.NoFix))
        {
            return "Airspace unknown";
        }

        var index = atlas.Index;
        var inside = p.Firs.Select(code =>
            index.Find(new AreaKey(AreaKind.Fir, code))?.Name is { Length: > 0 } name && name != code
                ? $"{code} {name}"
                : code
        );
        var near = p
            .NearbyFirs.Except(p.Firs)
            .Select(code => new AreaKey(AreaKind.Fir, code))
            .Select(key => (key.Code, Nm: index.Find(key) is null ? double.NaN : index.DistanceNm(p.Point, key)))
            .OrderBy(fir => fir.Nm)
            .Select(fir => double.IsNaN(fir.Nm) ? $"near {fir.Code}" : $"{fir.Nm:N0} NM from {fir.Code}");
        return string.Join(
            ", ",
            [p.Firs.Count > 0 ? $"In {string.Join(" and ", inside)}" : "In no known FIR", .. near]
        );
    }

    /// <summary>The FIRs around whatever place could be read from a quarantined message.</summary>
    public IEnumerable<string> FirsOf(Receipt message)
    {
        var areas = atlas.Index;
        var inside = message.Salvage?.Point is { } place ? areas.Locate(place).Inside : [];
        return inside.Where(key => key.Kind == AreaKind.Fir).Select(key => $"{key.Code} {NameOf(key)}".TrimEnd());

        string? NameOf(AreaKey key) => areas.Find(key)?.Name is { } name && name != key.Code ? name : null;
    }

    public string? Activation(Position p) =>
        ActivationCode.Find(roster.Current.Organisations.GetValueOrDefault(p.OrganisationId), p.Activation) is { } known
            ? $"{known.Meaning} ({known.Code})"
            : p.Activation;

    public string Sender(Position p) =>
        roster.Current.Organisations.GetValueOrDefault(p.OrganisationId) is { } sender
            ? $"{sender.Name} ({p.Contributor})"
            : p.Contributor;

    public IReadOnlyList<MapProperty> Properties(Position p) =>
        Known([
            ("Position", Coordinates(p)),
            ("Time", Display.Time(p.Time)),
            ("Received", Display.Time(p.ReceivedAt)),
            ("Accuracy", Display.Quantity(p.AccuracyM, "m")),
            ("Altitude", p.AltitudeFt is null ? null : $"{Altitude(p)} {p.AltitudeSource}"),
            ("Ground speed", Display.Quantity(p.GroundSpeedKt, "kt")),
            ("Airspeed", Display.Quantity(p.AirspeedKt, "kt")),
            ("Heading", Heading(p)),
            ("Airspace", Place(p)),
            ("Operator", p.Operator),
            .. Identifiers(p.Aircraft),
            ("Activation", Activation(p)),
            ("Contributor", Sender(p)),
            ("Data source", p.DataSource),
            ("Flags", string.Join(", ", Flags(p).Select(flag => flag.Word))),
            ("What was wrong", p.Faults),
        ]);

    private static List<MapProperty> Known(IEnumerable<(string Name, string? Value)> rows) =>
        [
            .. rows.Where(row => !string.IsNullOrEmpty(row.Value) && row.Value != Display.Absent)
                .Select(row => new MapProperty(row.Name, row.Value!)),
        ];
}
