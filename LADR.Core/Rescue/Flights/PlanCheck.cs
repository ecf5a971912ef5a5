using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Flights;

/// <summary>Holds flight details against their event: are they of this aircraft, and of this flight?</summary>
internal static class PlanCheck
{
    /// <summary>A plan gives an estimated time, which the event may precede by a little.</summary>
    public static readonly TimeSpan Earliness = TimeSpan.FromHours(2);

    private static readonly TimeSpan LongestFlight = TimeSpan.FromHours(24);

    /// <summary>An SPL or ALR may give the real time of departure, where the plan gave an estimate.</summary>
    private static readonly TimeSpan LongestDelay = TimeSpan.FromHours(6);

    /// <summary>A warning if the event cannot lie within a flight that departs then.</summary>
    public static string? DoubtAboutDeparture(string typed, EventView view)
    {
        if (TimeOf(typed) is not { } departure)
        {
            return null;
        }

        var began = $"this event began, at {FlightField.DepartedAt.Shown(FlightFields.Write(view.StartedAt))}";
        return departure - view.StartedAt > Earliness ? $"The departure time is after {began}. Check the date."
            : view.StartedAt - departure > LongestFlight
                ? $"The departure time is more than a day before {began}. Check the date."
            : null;
    }

    /// <summary>The address and the registration name the aircraft. A callsign names only a flight.</summary>
    public static void NoteOtherAircraft(AtsReading reading, EventView view)
    {
        bool Knows(string id) => view.Tags.Contains(Tags.Aircraft(id)) || view.Tags.Contains(Tags.AddedByHand(id));
        string? Added(IdentifierKind kind) => view.AddedIdentity.FirstOrDefault(added => added.Kind == kind)?.Value;

        var hasAddress = reading.Address is { } code && Knows(code);
        var hasRegistration = reading.Registrations.Any(Knows) || Knows(string.Concat(reading.Registrations));
        if (reading.Callsign is { } callsign && !Knows(callsign))
        {
            var known = view.Aircraft.Callsign ?? Added(IdentifierKind.Callsign);
            if (!hasAddress && !hasRegistration)
            {
                reading.NoteFirst($"The message is for callsign {callsign}, but this event is of {view.Label}.");
            }
            else if (known is not null)
            {
                reading.NoteFirst(
                    $"The message is for callsign {callsign}, but this event is of {known}. "
                        + "The aircraft is the same, so check that this is the plan of the right flight."
                );
            }
        }

        var registration = view.Aircraft.Registration ?? Added(IdentifierKind.Registration);
        if (reading.Registrations.Count > 0 && !hasRegistration && registration is not null)
        {
            var given = SafeText.Line(string.Join(' ', reading.Registrations), 40);
            reading.NoteFirst($"The message is for registration {given}, but this event is of {registration}.");
        }

        var address = view.Aircraft.Address ?? Added(IdentifierKind.Address);
        if (reading.Address is not null && !hasAddress && address is not null)
        {
            reading.NoteFirst(
                $"The message is for aircraft address {reading.Address}, but this event is of {address}."
            );
        }
    }

    /// <summary>
    /// Removes what an earlier plan gave and this one does not, since the two would read as one flight. Messages of
    /// one flight add up, and what a person typed is never removed.
    /// </summary>
    public static void ReplaceEarlierPlan(AtsReading reading, IReadOnlyList<FlightDetail> flight)
    {
        if (reading.Details.Count == 0)
        {
            return;
        }

        var isOtherFlight = flight.Any(detail => detail.Message is not null && Contradicts(reading, detail));
        var left = flight.Where(detail => !reading.Details.ContainsKey(detail.Field)).OrderBy(d => d.Field).ToList();
        var replaced = left.FindAll(detail =>
            detail.Message is { } earlier && (isOtherFlight || (earlier.Type == "FPL" && reading.Type == "FPL"))
        );
        var kept = left.Except(replaced)
            .Where(detail =>
                isOtherFlight || detail.Field is FlightField.PersonsOnBoard or FlightField.EnduranceMinutes
            )
            .ToList();
        replaced.ForEach(detail => reading.Remove(detail.Field));
        if (replaced.Count > 0)
        {
            reading.Note($"This {reading.Type} replaces an earlier plan, so saving removes: {Listed(replaced)}.");
        }

        if (kept.Count > 0)
        {
            reading.Note(
                $"Not in this {reading.Type}, and kept from before: {Listed(kept)}. Check that this is still true."
            );
        }
    }

    private static bool Contradicts(AtsReading reading, FlightDetail detail)
    {
        if (reading.Callsign is not null && detail.Message?.Callsign is { } callsign && callsign != reading.Callsign)
        {
            return true;
        }

        return reading.Details.TryGetValue(detail.Field, out var given)
            && detail.Field switch
            {
                FlightField.Departure or FlightField.Destination => given != detail.Value,
                FlightField.DepartedAt => (TimeOf(given) - TimeOf(detail.Value))?.Duration() > LongestDelay,
                _ => false,
            };
    }

    private static DateTime? TimeOf(string typed) =>
        FlightField.DepartedAt.Read(typed) is ({ Length: > 0 } value, null) ? FlightFields.Time(value) : null;

    private static string Listed(List<FlightDetail> details) =>
        string.Join("; ", details.Select(detail => $"{detail.Field.Name()} {SafeText.Line(detail.Shown(), 40)}"));
}
