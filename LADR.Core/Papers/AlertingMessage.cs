using System.Text.RegularExpressions;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Exports;
using LADR.Core.Notifications.Words;
using LADR.Core.Rescue.Flights;
using static LADR.Core.Papers.PaperWords;

namespace LADR.Core.Papers;

/// <summary>
/// The draft of an ALR, by the fields of ICAO Doc 4444. LADR invents nothing: a question mark stands for each part that it
/// does not know, and the officer replaces it.
/// </summary>
internal static partial class AlertingMessage
{
    /// <param name="originator">The AFTN address of the unit that sends it.</param>
    public static string Write(ExportedEvent e, string? originator)
    {
        var view = e.View;
        var flight = view.Rescue.Flight.Where(detail => !detail.IsInDoubt).ToList();
        string? Text(FlightField field) => flight.Text(field) is { } value ? Plain(value) : null;
        List<string?> other = [];

        // What has no designator is ZZZZ, and field 18 names it.
        string Coded(FlightField field, string indicator, Regex shape)
        {
            var value = Text(field);
            var isNamed = value is not null && !shape.IsMatch(value);
            other.Add(isNamed ? $"{indicator}/{value}" : null);
            return isNamed ? "ZZZZ" : value ?? "????";
        }

        var departedAt = flight.DepartedAt();
        var departure =
            Coded(FlightField.Departure, "DEP", Aerodromes()) + (departedAt is { } at ? $"{at:HHmm}" : "????");
        var destination = Coded(FlightField.Destination, "DEST", Aerodromes()) + "????";
        other.Add(departedAt is { } day ? $"DOF/{day:yyMMdd}" : null);
        other.Add(view.Aircraft.Registration is { } registration ? $"REG/{Letters(registration)}" : null);
        var type = Coded(FlightField.AircraftType, "TYP", TypeDesignator());
        other.Add(view.Aircraft.Address is { } address ? $"CODE/{address}" : null);
        other.Add($"OPR/{Plain(view.Operator)}");
        var alternates = Text(FlightField.Alternates) is null
            ? null
            : Coded(FlightField.Alternates, "ALTN", Alternates());
        var route = Text(FlightField.Route);
        var phase = (view.Rescue.Phase?.Value ?? EmergencyPhase.Alert).CodeWord();
        string[] fields =
        [
            $"(ALR-{phase}/{originator ?? "????????"}/{Wording.Join(e.Marking, "distress signal received")}",
            $"-{Callsign(view)}-??",
            $"-{type}/?-?/?",
            $"-{departure}",
            $"-{(route is not null && SpeedAndLevel().IsMatch(route) ? route : Wording.Join(AtsLayout.UnknownSpeedAndLevel, route))}",
            $"-{Wording.Join(destination, alternates)}",
            $"-{Wording.Join(other)}",
            $"-{Supplementary(flight)}",
            $"-{Plain(view.Operator)} ???? NIL {LastPosition(view)})",
        ];
        return Lines(string.Join('\n', fields));
    }

    private static string Callsign(EventView view) =>
        Letters(view.Aircraft.Callsign ?? view.Aircraft.Registration ?? "") is { Length: >= 2 and <= 7 } name
            ? name
            : "???????";

    private static string Supplementary(List<FlightDetail> flight)
    {
        string? Item(char letter, FlightField field) =>
            flight.Text(field) is { } value ? $"{letter}/{Plain(SupplementaryItems.Abbreviate(field, value))}" : null;
        return Wording.Join(
            flight.EnduranceMinutes() is { } minutes
                ? $"E/{FlightFields.HoursAndMinutes(minutes).Replace(":", "")}"
                : null,
            Item('P', FlightField.PersonsOnBoard) ?? "P/TBN",
            Item('R', FlightField.Radios),
            Item('S', FlightField.SurvivalEquipment),
            Item('J', FlightField.LifeJackets),
            Item('D', FlightField.Dinghies),
            Item('A', FlightField.Colour),
            Item('N', FlightField.Remarks)
        );
    }

    private static string LastPosition(EventView view) =>
        $"last known {Place(view.LastKnown)} at {view.LastKnown.LikelyTime:HHmm} by its distress beacon"
        + (view.LastKnown.Flags.Names() is [_, ..] flags ? $" flagged {Plain(string.Join(' ', flags))}" : "");

    /// <summary>Hyphens and brackets shape the message, and a slash after a word can start an item, so no text keeps them.</summary>
    private static string Plain(string text) =>
        Wording.OneLine(Structure().Replace(Lines(text).Replace(NewLine, " "), " "), 2000);

    private static string Letters(string text) =>
        string.Concat(text.ToUpperInvariant().Where(char.IsAsciiLetterOrDigit));

    [GeneratedRegex(@"[-()]|(?<=(^|[\s(-])([A-Z]|[A-Z]{3,4}) ?)/(?![NKM][0-9]{3})")]
    private static partial Regex Structure();

    [GeneratedRegex("^[A-Z]{4}$")]
    private static partial Regex Aerodromes();

    [GeneratedRegex("^[A-Z]{4}( [A-Z]{4}){0,3}$")]
    private static partial Regex Alternates();

    [GeneratedRegex("^[A-Z][A-Z0-9]{1,3}$")]
    private static partial Regex TypeDesignator();

    [GeneratedRegex("^([NK][0-9]{4}|M[0-9]{3})([FASM][0-9]{3}|VFR)")]
    private static partial Regex SpeedAndLevel();
}
