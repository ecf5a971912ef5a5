namespace LADR.Core.Events.Coordination;

/// <summary>What can be known of a flight beyond its positions. The numbers are stored.</summary>
public enum FlightField
{
    PersonsOnBoard = 0,

    /// <summary>Counted from departure.</summary>
    EnduranceMinutes = 1,
    AircraftType = 2,
    Colour = 3,
    Departure = 4,
    DepartedAt = 5,
    Destination = 6,
    Alternates = 7,
    Route = 8,
    Radios = 9,
    SurvivalEquipment = 10,
    LifeJackets = 11,
    Dinghies = 12,
    Remarks = 13,
}

/// <param name="Value">As JSON would give it: digits for a count, and ISO 8601 for a time.</param>
public sealed record FlightDetail(FlightField Field, string Value, Attribution By)
{
    /// <summary>It was given while the event stood for two aircraft, so it may be the other's.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>The pasted message that gave it. Null if a person typed it.</summary>
    public PastedMessage? Message { get; init; }
}

/// <param name="Type">FPL, SPL or ALR.</param>
public sealed record PastedMessage(string Type, string? Callsign);
