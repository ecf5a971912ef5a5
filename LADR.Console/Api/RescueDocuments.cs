using LADR.Core.Events.Coordination;
using LADR.Core.Files;
using LADR.Core.Rescue.Flights;

namespace LADR.Console.Api;

/// <param name="By">The name of an organisation.</param>
internal sealed record ClosureDocument(ClosureOutcome Outcome, string Reason, DateTime At, string By)
{
    public static ClosureDocument? Of(Closure? closure) =>
        closure is null ? null : new(closure.Outcome, closure.Reason, closure.By.At, closure.By.Organisation);
}

/// <summary>An offer that has not been accepted. The coordinator is still responsible.</summary>
internal sealed record HandoverDocument(string To, DateTime At)
{
    public static HandoverDocument? Of(HandoverOffer? offer) => offer is null ? null : new(offer.To, offer.By.At);
}

/// <param name="InDoubt">It was given while this event was merged with another, and may be that aircraft's.</param>
internal sealed record FlightSourceDocument(string By, DateTime At, bool InDoubt);

internal record FlightFieldsDocument
{
    public int? PersonsOnBoard { get; init; }

    /// <summary>Counted from departure.</summary>
    public int? EnduranceMinutes { get; init; }

    public string? AircraftType { get; init; }

    public string? Colour { get; init; }

    public string? Departure { get; init; }

    public DateTime? DepartedAt { get; init; }

    public string? Destination { get; init; }

    public string? Alternates { get; init; }

    public string? Route { get; init; }

    public string? Radios { get; init; }

    public string? SurvivalEquipment { get; init; }

    public string? LifeJackets { get; init; }

    public string? Dinghies { get; init; }

    public string? Remarks { get; init; }
}

internal sealed record FlightDocument : FlightFieldsDocument
{
    /// <summary>Who gave each value and when, by the name of its field.</summary>
    public required IReadOnlyDictionary<string, FlightSourceDocument> Sources { get; init; }

    public static FlightDocument? Of(IReadOnlyList<FlightDetail> flight)
    {
        if (flight.Count == 0)
        {
            return null;
        }

        return new FlightDocument
        {
            PersonsOnBoard = flight.PersonsOnBoard(),
            EnduranceMinutes = flight.EnduranceMinutes(),
            AircraftType = flight.Text(FlightField.AircraftType),
            Colour = flight.Text(FlightField.Colour),
            Departure = flight.Text(FlightField.Departure),
            DepartedAt = flight.DepartedAt(),
            Destination = flight.Text(FlightField.Destination),
            Alternates = flight.Text(FlightField.Alternates),
            Route = flight.Text(FlightField.Route),
            Radios = flight.Text(FlightField.Radios),
            SurvivalEquipment = flight.Text(FlightField.SurvivalEquipment),
            LifeJackets = flight.Text(FlightField.LifeJackets),
            Dinghies = flight.Text(FlightField.Dinghies),
            Remarks = flight.Text(FlightField.Remarks),
            Sources = flight.ToDictionary(
                detail => detail.Field.JsonName(),
                detail => new FlightSourceDocument(detail.By.Organisation, detail.By.At, detail.IsInDoubt)
            ),
        };
    }
}
