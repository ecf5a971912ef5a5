using System.Globalization;
using System.Text.Json;
using LADR.Core.Events.Coordination;

namespace LADR.Core.Rescue.Flights;

/// <summary>Flight details as programs send them.</summary>
internal static class FlightJson
{
    public static string JsonName(this FlightField field) => JsonNamingPolicy.CamelCase.ConvertName(field.ToString());

    public static FlightField? Named(string name) =>
        Enum.GetValues<FlightField>()
            .Cast<FlightField?>()
            .FirstOrDefault(field => field!.Value.JsonName().Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The value as it would be typed, or what is wrong with it. Null is the empty text, which removes it.</summary>
    public static (string Typed, string? Problem) Read(FlightField field, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Null)
        {
            return ("", null);
        }

        var (typed, expected) = field switch
        {
            FlightField.PersonsOnBoard => (
                Count(value, 0, FlightFields.MaxPersons)?.ToString(CultureInfo.InvariantCulture),
                $"a whole number from 0 to {FlightFields.MaxPersons}"
            ),
            FlightField.EnduranceMinutes => (
                Count(value, 1, FlightFields.LongestEnduranceMinutes) is { } minutes
                    ? FlightFields.HoursAndMinutes(minutes)
                    : null,
                $"a whole number of minutes from departure, from 1 to {FlightFields.LongestEnduranceMinutes}"
            ),
            FlightField.DepartedAt => (Time(value), "a time with its zone, such as 2026-01-05T08:15:00Z"),
            _ => (Text(value), "text"),
        };
        return typed is null ? ("", $"'{field.JsonName()}' must be {expected}.") : (typed, null);
    }

    /// <summary>Null also for text with half a surrogate pair, which JSON can spell and .NET cannot read.</summary>
    public static string? Text(JsonElement value)
    {
        try
        {
            return value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static int? Count(JsonElement value, int least, int most)
    {
        if (value.ValueKind != JsonValueKind.Number || !value.TryGetDecimal(out var number))
        {
            return null;
        }

        return decimal.IsInteger(number) && number >= least && number <= most ? (int)number : null;
    }

    private static string? Time(JsonElement value)
    {
        var isTime =
            Text(value) is not null && value.TryGetDateTime(out var time) && time.Kind != DateTimeKind.Unspecified;
        return isTime ? FlightFields.Write(value.GetDateTimeOffset().UtcDateTime) : null;
    }
}
