using System.Globalization;
using System.Text;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Flights;

/// <summary>Reads flight details from a pasted FPL, SPL or ALR. A damaged one gives what it can and names the rest.</summary>
internal static class AtsMessage
{
    public const int LargestBytes = 16 * 1024;

    /// <summary>The fields that give LADR something, and what their loss is called.</summary>
    private static readonly Dictionary<AtsField, string> Wanted = new()
    {
        [AtsField.Emergency] = "the phase",
        [AtsField.Callsign] = "the callsign",
        [AtsField.AircraftType] = "the aircraft type",
        [AtsField.Departure] = "the departure and its time",
        [AtsField.Route] = "the route",
        [AtsField.Destination] = "the destination",
        [AtsField.Supplementary] = "endurance, persons on board and survival equipment",
    };

    public static bool IsTooLarge(string pasted) => Encoding.UTF8.GetByteCount(pasted) > LargestBytes;

    /// <summary>Reads it for this event: warns if it is of another aircraft, and removes what it replaces.</summary>
    public static AtsReading Read(string pasted, EventView view)
    {
        var reading = Read(pasted, view.StartedAt);
        PlanCheck.NoteOtherAircraft(reading, view);
        PlanCheck.ReplaceEarlierPlan(reading, view.Rescue.Flight);
        return reading;
    }

    /// <param name="inFlightAt">A time at which the aircraft was flying, which dates a departure given as HHMM.</param>
    public static AtsReading Read(string pasted, DateTime inFlightAt)
    {
        if (IsTooLarge(pasted))
        {
            return AtsReading.Refused($"The text is over the limit of {LargestBytes / 1024} KiB for an ATS message.");
        }

        if (AtsText.Find(pasted) is not { } message)
        {
            return AtsReading.Refused("The text holds no ATS message. One begins with (FPL-, (SPL- or (ALR-.");
        }

        var reading = new AtsReading { Type = message.Type };
        var fields = FieldsOf(message, reading, out var unfinished);
        var updates = new AtsUpdates(fields, reading);
        foreach (var update in message.Later)
        {
            updates.Apply(update);
        }

        NoteMissing(message, fields, reading);
        var other = new OtherItems(fields.GetValueOrDefault(AtsField.OtherInformation, ""));
        HashSet<string> used = ["DOF", "REG", "CODE"];

        // ZZZZ says that there is no designator, and that field 18 gives a name.
        string Named(string designator, string indicator)
        {
            if (designator is not ("ZZZZ" or "AFIL"))
            {
                return designator;
            }

            used.Add(indicator);
            if (message.Unwrap(other.Text(indicator) ?? "") is { Length: > 0 } name)
            {
                return name;
            }

            reading.Note($"{designator} stands for a name, but field 18 has no {indicator}/ to give it.");
            return designator;
        }

        foreach (var (field, text) in fields.OrderBy(field => field.Key))
        {
            var code = AtsText.Squeeze(text);
            switch (field)
            {
                case AtsField.Emergency:
                    reading.Phase = PhaseOf(code);
                    break;
                case AtsField.Callsign:
                    reading.Callsign = code.Split('/')[0];
                    break;
                case AtsField.AircraftType:
                    var type = code[..^2].TrimStart("0123456789".ToCharArray());
                    reading.Add(FlightField.AircraftType, Named(type, "TYP"));
                    break;
                case AtsField.Departure:
                    reading.Add(FlightField.Departure, Named(code[..4], "DEP"));
                    if (code[4..] != "????")
                    {
                        ReadDepartureTime(code[4..], updates.FiledTime, other.Text("DOF"), inFlightAt, reading);
                    }

                    break;
                case AtsField.Route:
                    reading.Add(FlightField.Route, message.Unwrap(text).Replace(AtsLayout.UnknownSpeedAndLevel, ""));
                    break;
                case AtsField.Destination:
                    reading.Add(FlightField.Destination, Named(code[..4], "DEST"));
                    var codes = code[8..].Chunk(4).Select(letters => new string(letters)).Distinct().ToList();
                    var alternates = codes.Select(alternate => Named(alternate, "ALTN"));
                    reading.Add(FlightField.Alternates, string.Join(codes.Contains("ZZZZ") ? ", " : " ", alternates));
                    break;
                case AtsField.OtherInformation when unfinished != field:
                    ReadAircraft(other, reading);
                    break;
                case AtsField.FlightRules:
                    reading.PassOver("the flight rules");
                    break;
                case AtsField.Equipment:
                    reading.PassOver("the equipment");
                    break;
                case AtsField.Supplementary:
                    SupplementaryItems.Read(text, message, unfinished == field, reading);
                    break;
            }
        }

        NoteUnread(message, other.Indicators.Except(used), reading);
        return reading;
    }

    /// <summary>The fields that can be trusted.</summary>
    private static Dictionary<AtsField, string> FieldsOf(AtsText message, AtsReading reading, out AtsField? unfinished)
    {
        var fields = AtsLayout.Split(message, out unfinished);
        if (message.IsCutShort)
        {
            reading.Note("The message has no closing bracket, so it may have been cut short.");
        }

        if (message.Skipped.Count > 0)
        {
            var types = string.Join(", ", message.Skipped);
            reading.Note($"The text holds other messages that were not read: {types}. Paste the plan first.");
        }

        if (unfinished is AtsField.Callsign or AtsField.Route)
        {
            fields.Remove(unfinished.Value);
        }

        // An aerodrome with four digits has the shape of both ends. With no route beside it, it could be either.
        var hasOtherEnd = fields.ContainsKey(AtsField.Route) || fields.ContainsKey(AtsField.Destination);
        if (!hasOtherEnd && !message.IsCutShort)
        {
            fields.Remove(AtsField.Departure);
        }

        // People often leave out the hyphen before field 19.
        var other = fields.GetValueOrDefault(AtsField.OtherInformation, "");
        if (
            !fields.ContainsKey(AtsField.Supplementary) && AtsText.SureField19().Match(other) is { Success: true } stray
        )
        {
            fields[AtsField.OtherInformation] = other[..stray.Index];
            fields[AtsField.Supplementary] = other[stray.Index..];
            unfinished = unfinished is null ? null : AtsField.Supplementary;
        }

        if (message.Trailer is { } trailer)
        {
            fields[AtsField.Supplementary] = $"{fields.GetValueOrDefault(AtsField.Supplementary)} {trailer}";
        }

        return fields;
    }

    private static void NoteMissing(AtsText message, Dictionary<AtsField, string> fields, AtsReading reading)
    {
        foreach (var field in AtsLayout.FieldsOf(message.Type).Where(Wanted.ContainsKey).Except(fields.Keys))
        {
            var isOptional = field == AtsField.Supplementary && message.Type == "FPL";
            reading.Note(
                isOptional
                    ? $"This FPL has no field 19, with {Wanted[field]}. Ask for the SPL."
                    : $"Field {(int)field} is missing or damaged: {Wanted[field]}."
            );
        }
    }

    private static void NoteUnread(AtsText message, IEnumerable<string> indicators, AtsReading reading)
    {
        if (string.Join(' ', indicators.Take(30).Select(indicator => $"{indicator}/")) is { Length: > 0 } items)
        {
            reading.PassOver($"{items} in field 18");
        }

        if (message.Type == "ALR")
        {
            reading.PassOver("the nature of the emergency, and field 20 with the last contact");
        }

        if (message.HasTextAfter)
        {
            reading.PassOver("the text after the closing bracket");
        }
    }

    private static void ReadAircraft(OtherItems other, AtsReading reading)
    {
        var registrations = (other.Text("REG") ?? "").Split([' ', '\n', ','], StringSplitOptions.RemoveEmptyEntries);
        reading.Registrations = Array.FindAll(registrations, registration => !Identity.IsPlaceholder(registration));
        var code = AtsText.Squeeze(other.Text("CODE") ?? "");
        if (Identity.IsPlaceholder(code))
        {
            return;
        }

        reading.Address = AircraftAddress.Read(code)?.ToString();
        if (reading.Address is null)
        {
            reading.Note($"CODE/ in field 18 is {SafeText.Quote(code)}, not an aircraft address.");
        }
    }

    private static EmergencyPhase PhaseOf(string field) =>
        field[0] switch
        {
            'I' => EmergencyPhase.Uncertainty,
            'A' => EmergencyPhase.Alert,
            _ => EmergencyPhase.Distress,
        };

    private static void ReadDepartureTime(
        string hhmm,
        string? filed,
        string? dateOfFlight,
        DateTime inFlightAt,
        AtsReading reading
    )
    {
        var culture = CultureInfo.InvariantCulture;
        if (!TimeSpan.TryParseExact(hhmm, "hhmm", culture, out var timeOfDay))
        {
            reading.Note($"Field 13 gives {hhmm}, which is not a time of day.");
            return;
        }

        var latest = inFlightAt + PlanCheck.Earliness;
        var departedAt = latest.Date + timeOfDay;
        if (departedAt > latest)
        {
            departedAt = departedAt.AddDays(-1);
        }

        if (dateOfFlight is not null)
        {
            var digits = $"20{AtsText.Squeeze(dateOfFlight)}";
            if (!DateTime.TryParseExact(digits, "yyyyMMdd", culture, DateTimeStyles.None, out var day))
            {
                reading.Note("DOF/ in field 18 is not a date as YYMMDD, so the day is taken from the event.");
            }
            else if (Dated(day, timeOfDay, filed) is var dated && dated != departedAt)
            {
                reading.Note(
                    $"DOF/ dates the flight {dated:yyyy-MM-dd}, but this event began on {inFlightAt:yyyy-MM-dd}."
                );
                departedAt = dated;
            }
        }

        reading.Add(FlightField.DepartedAt, FlightFields.Write(departedAt));
    }

    /// <summary>DOF/ is the day of the time that was filed. A delay may take the departure past midnight.</summary>
    private static DateTime Dated(DateTime day, TimeSpan timeOfDay, string? filed)
    {
        if (!TimeSpan.TryParseExact(filed, "hhmm", CultureInfo.InvariantCulture, out var planned))
        {
            return day + timeOfDay;
        }

        var earliest = day + planned - TimeSpan.FromHours(6);
        var sameDay = earliest.Date + timeOfDay;
        return sameDay < earliest ? sameDay.AddDays(1) : sameDay;
    }
}
