using System.Globalization;
using System.Text.RegularExpressions;
using LADR.Core.Events.Coordination;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Flights;

/// <summary>How each flight detail is named, checked, stored and shown.</summary>
internal static partial class FlightFields
{
    public const int MaxPersons = 999;
    public const int LongestEnduranceMinutes = (99 * 60) + 59;

    private const string StoredTime = "yyyy-MM-dd'T'HH:mm:ss'Z'";
    private const int LongestRoute = 2000;
    private const int LongestText = 500;
    private const int EarliestYear = 2000;
    private const int LatestYear = 2200;

    private static readonly string[] TypedTimes = [StoredTime, "yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm'Z'"];

    public static string Name(this FlightField field) =>
        field switch
        {
            FlightField.PersonsOnBoard => "Persons on board",
            FlightField.EnduranceMinutes => "Endurance",
            FlightField.AircraftType => "Aircraft type",
            FlightField.Colour => "Colour and markings",
            FlightField.DepartedAt => "Departure time",
            FlightField.Radios => "Emergency radios",
            FlightField.SurvivalEquipment => "Survival equipment",
            FlightField.LifeJackets => "Life jackets",
            _ => field.ToString(),
        };

    public static int Longest(this FlightField field) => field == FlightField.Route ? LongestRoute : LongestText;

    /// <summary>What was typed as it will be stored, or what is wrong with it. An empty value removes the detail.</summary>
    public static (string Value, string? Problem) Read(this FlightField field, string typed)
    {
        var text = Spaces().Replace(typed, " ").Trim();
        if (text.Length == 0)
        {
            return ("", null);
        }

        var (value, expected) = field switch
        {
            FlightField.PersonsOnBoard => (ReadPersons(text), $"a whole number from 0 to {MaxPersons}"),
            FlightField.EnduranceMinutes => (ReadEndurance(text), "hours and minutes from departure, such as 07:30"),
            FlightField.DepartedAt => (ReadTime(text), "a UTC date and time, such as 2026-01-05 08:15"),
            _ => (ReadText(text, field.Longest()), $"text of at most {field.Longest():N0} characters"),
        };
        return value is null ? (text, $"{field.Name()} must be {expected}.") : (value, null);
    }

    /// <summary>A stored value in the form in which it is typed.</summary>
    public static string Typed(this FlightField field, string value) =>
        field switch
        {
            FlightField.EnduranceMinutes => HoursAndMinutes(Number(value)),
            FlightField.DepartedAt => Time(value).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            _ => value,
        };

    /// <summary>A stored value as it is read out.</summary>
    public static string Shown(this FlightField field, string value) =>
        field switch
        {
            FlightField.EnduranceMinutes => $"{Number(value) / 60} h {Number(value) % 60:00} min from departure",
            FlightField.DepartedAt => $"{field.Typed(value)}Z",
            _ => value,
        };

    public static string Shown(this FlightDetail detail) => detail.Field.Shown(detail.Value);

    public static string HoursAndMinutes(int minutes) =>
        string.Create(CultureInfo.InvariantCulture, $"{minutes / 60:00}:{minutes % 60:00}");

    public static string Write(DateTime time) => time.ToString(StoredTime, CultureInfo.InvariantCulture);

    public static string? Text(this IEnumerable<FlightDetail> flight, FlightField field) =>
        flight.FirstOrDefault(detail => detail.Field == field)?.Value;

    public static int? PersonsOnBoard(this IEnumerable<FlightDetail> flight) =>
        flight.Text(FlightField.PersonsOnBoard) is { } value ? Number(value) : null;

    public static int? EnduranceMinutes(this IEnumerable<FlightDetail> flight) =>
        flight.Text(FlightField.EnduranceMinutes) is { } value ? Number(value) : null;

    public static DateTime? DepartedAt(this IEnumerable<FlightDetail> flight) =>
        flight.Text(FlightField.DepartedAt) is { } value ? Time(value) : null;

    public static DateTime Time(string stored) =>
        DateTime.Parse(stored, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static string? ReadPersons(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var persons) && persons <= MaxPersons
            ? persons.ToString(CultureInfo.InvariantCulture)
            : null;

    /// <summary>A bare 450 is refused: it may be minutes, or 4 h 50 min.</summary>
    private static string? ReadEndurance(string text)
    {
        var match = Endurance().Match(text);
        var minutes = match.Success ? (Number(match.Groups["h"].Value) * 60) + Number(match.Groups["m"].Value) : 0;
        return minutes > 0 ? minutes.ToString(CultureInfo.InvariantCulture) : null;
    }

    private static string? ReadTime(string text)
    {
        const DateTimeStyles utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        var isTime = DateTime.TryParseExact(text, TypedTimes, CultureInfo.InvariantCulture, utc, out var time);
        return isTime && time.Year is >= EarliestYear and <= LatestYear ? Write(time) : null;
    }

    private static string? ReadText(string text, int longest) =>
        text.Length <= longest ? SafeText.Line(text, longest) : null;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("^((?<h>[0-9]{1,2}):|(?<h>[0-9]{2}))(?<m>[0-5][0-9])$")]
    private static partial Regex Endurance();
}
