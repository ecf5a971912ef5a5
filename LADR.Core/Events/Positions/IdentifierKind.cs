namespace LADR.Core.Events.Positions;

public enum IdentifierKind
{
    Callsign,
    FlightNumber,
    Address,
    Registration,
    Selcal,
    Beacon,
}
