using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using LADR.Core.Events.Searching;

namespace LADR.Console.Api;

/// <summary>
/// Reads query parameters. A wrong one ends the request with 400, and the answer says what was expected.
/// </summary>
internal static partial class QueryValues
{
    private static readonly string[] TimeForms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    public static BadHttpRequestException Wrong(string name, string? value, string expected) =>
        new($"The parameter '{name}' is '{value}'; expected {expected}.");

    public static string[] List(string? text) =>
        text?.Replace('\0', ' ').Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        ?? [];

    public static int Limit(int? limit) =>
        limit is < 1 or > EventSearch.LargestPage
            ? throw Wrong("limit", $"{limit}", $"1 to {EventSearch.LargestPage}")
            : limit ?? 100;

    public static T Choice<T>(string name, string text)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>()
            .ToDictionary(
                value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()),
                StringComparer.OrdinalIgnoreCase
            );
        return choices.TryGetValue(text, out var choice)
            ? choice
            : throw Wrong(name, text, string.Join(", ", choices.Keys));
    }

    /// <summary>An unescaped plus in an offset arrives as a space.</summary>
    public static DateTime? Time(string name, string? text) =>
        string.IsNullOrEmpty(text) ? null
        : DateTime.TryParseExact(
            BeyondTicks().Replace(text.Replace(' ', '+').ToUpperInvariant(), ""),
            TimeForms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out var time
        )
            ? time
        : throw Wrong(name, text, "an ISO 8601 time such as 2026-01-05T10:25:45Z");

    public static Box? Box(string? text)
    {
        var numbers = Array.ConvertAll(List(text), part =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var n) ? n : double.NaN
        );
        return numbers switch
        {
            [] => null,
            [>= -180 and <= 180, >= -90, >= -180 and <= 180, <= 90] when numbers[1] <= numbers[3] => new Box(
                numbers[0],
                numbers[1],
                numbers[2],
                numbers[3]
            ),
            _ => throw Wrong("bbox", text, "west,south,east,north in degrees"),
        };
    }

    /// <summary>RFC 3339 allows any number of decimals, and .NET reads seven.</summary>
    [GeneratedRegex(@"(?<=\.[0-9]{7})[0-9]+")]
    private static partial Regex BeyondTicks();
}
