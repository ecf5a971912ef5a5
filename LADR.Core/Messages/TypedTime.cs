using System.Globalization;
using System.Text.RegularExpressions;

namespace LADR.Core.Messages;

/// <summary>A UTC time as an officer types it, or as a message to a rescue centre gives it.</summary>
internal static partial class TypedTime
{
    public const string Expected = "Give it in UTC, as 2027-01-31 14:30 or as 14:30.";

    private const string Clock =
        "(?<hour>[01][0-9]|2[0-3]|[0-9](?=:)):?(?<minute>[0-5][0-9])(:?(?<second>[0-5][0-9]))?";
    private const string Zone = " ?(Z|UTC)";
    private const string Month = "(?<month>JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)";
    private const string Year = "(20)?(?<year>[0-9]{2})";
    private const string Dated =
        $"(?<day>[0-9]{{1,2}})[ -]?{Month}[ -]?{Year} {Clock}({Zone})?"
        + $"|(?<day>[0-9]{{2}})(?<hour>[01][0-9]|2[0-3])(?<minute>[0-5][0-9]){Zone} {Month} {Year}"
        + $"|20(?<year>[0-9]{{2}})-(?<month>[0-9]{{2}})-(?<day>[0-9]{{2}})[T ]{Clock}({Zone})?";

    /// <summary>A time with no day is the one nearest to now.</summary>
    public static DateTime? Read(string typed, DateTime now)
    {
        var text = Spaces().Replace(typed.Trim().ToUpperInvariant(), " ");
        return TimeSyntax.Read(text, zoneIsUtc: true)
            ?? (Whole().Match(text) is { Success: true } match ? Of(match.Groups, now) : null);
    }

    /// <summary>The first time in a longer text that has a day, or else the first that says that it is UTC.</summary>
    public static DateTime? FindIn(string pasted, DateTime now)
    {
        var text = Spaces().Replace(pasted.ToUpperInvariant(), " ");
        var times = DatedInText().Matches(text).Concat(UtcInText().Matches(text));
        return times.Select(match => Of(match.Groups, now)).FirstOrDefault(time => time is not null);
    }

    public static string Write(DateTime time) =>
        time.ToString(time.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static DateTime? Of(GroupCollection parts, DateTime now)
    {
        int Part(string name) =>
            parts[name].Success ? int.Parse(parts[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var timeOfDay = new TimeSpan(Part("hour"), Part("minute"), Part("second"));
        if (!parts["day"].Success)
        {
            var today = now.Date + timeOfDay;
            return today.AddDays(Math.Round((now - today).TotalDays));
        }

        var isDay = DateOnly.TryParseExact(
            $"20{parts["year"]} {parts["month"]} {parts["day"]}",
            ["yyyy MM d", "yyyy MMM d"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var day
        );
        return isDay ? day.ToDateTime(TimeOnly.FromTimeSpan(timeOfDay), DateTimeKind.Utc) : null;
    }

    // Six bare digits may be a time with seconds, or a day and a time, so they are refused.
    [GeneratedRegex($"^({Dated}|(?![0-9]{{6}}){Clock}({Zone})?)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Whole();

    // A time with an offset or another zone is not taken for UTC.
    [GeneratedRegex(
        $@"\b(?>{Dated})\b(?! ?[+-][0-9]|:[0-9]| ([AP]M|L|LOCAL|MSK|(?!GMT|AT|LAT|NOT|BUT)[A-Z]{{1,3}}T)\b)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex DatedInText();

    [GeneratedRegex($@"(?<![0-9:])(?![0-9]{{6}}){Clock}{Zone}\b(?! ?[+-][0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex UtcInText();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
