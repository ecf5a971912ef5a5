using System.Text.RegularExpressions;
using LADR.Core.Files;

namespace LADR.Core.Messages.Tracks;

/// <summary>The column that says how far a table's local times are from UTC.</summary>
internal sealed partial class TableZones(CsvTable table, CsvColumn column)
{
    private readonly string unit = Heading().Match(FullHeading(table, column)).Groups["unit"].Value;

    public CsvColumn Column => column;

    /// <summary>A bare "offset" or "zone" may be anything, so its values must show what it is.</summary>
    public static TableZones? Of(CsvTable table) =>
        table
            .Others.Where(column =>
                Heading().Match(FullHeading(table, column)) is { Success: true } heading
                && table.ValuesOf(column).FirstOrDefault() is { } first
                && (!heading.Groups["vague"].Success || PlainlyAZone().IsMatch(first))
            )
            .OrderByDescending(column => table.ValuesOf(column).First().Any(char.IsAsciiDigit))
            .Select(column => new TableZones(table, column))
            .FirstOrDefault();

    public TimeSpan OffsetAt(CsvRow row, DateTime local)
    {
        var text = (row.Text(column) ?? "").TrimStart('\'').Replace('\u2212', '-');
        if (ZoneName().IsMatch(text) && TimeZoneInfo.TryFindSystemTimeZoneById(text, out var zone))
        {
            local = DateTime.SpecifyKind(local, DateTimeKind.Unspecified);
            return zone.IsAmbiguousTime(local) || zone.IsInvalidTime(local)
                ? throw row.Error(column, "changes its clocks at this time. Give the offset, such as -05:00")
                : zone.GetUtcOffset(local);
        }

        return MinutesIn(text) is { } minutes && Math.Abs(minutes) <= 14 * 60 && minutes % 15 == 0
            ? TimeSpan.FromMinutes(minutes)
            : throw row.Error(column, "is not an offset from UTC such as -05:00, or a zone such as America/Lima");
    }

    private static string FullHeading(CsvTable table, CsvColumn column) =>
        CsvTable.Plain($"{column.Name} ({table.UnitOf(column)})");

    private double? MinutesIn(string text)
    {
        if (text.ToUpperInvariant() is "Z" or "UTC" or "GMT" or "ZULU")
        {
            return 0;
        }

        var number = FieldSyntax.Number(text.Replace(',', '.'));
        if (number is not null && unit is ['m' or 's', ..])
        {
            return unit[0] == 'm' ? number : number / 60;
        }

        var parts = Offset().Match(text).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        var hours = FieldSyntax.Number(parts["hours"].Value.Replace(',', '.'));
        var size = (hours * 60) + (FieldSyntax.Number(parts["minutes"].Value) ?? 0);
        return parts["sign"].Value == "-" ? -size : size;
    }

    [GeneratedRegex(
        """
            ^((utc|gmt|tz|time|timezone|zone|local)(offset|ofst|ofs|diff|difference)|offset(from|to)?(utc|gmt)
            |(local)?(tz|timezone)(name|id)?|(?<vague>offset|zone))
            (in)?(?<unit>h|hrs?|hours?|mins?|minutes?|s|secs?|seconds?)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Heading();

    [GeneratedRegex(@"^'?([-+\u2212][0-9]|[0-9]{1,2}:|UTC|GMT|Z$|[A-Z]{1,3}[SD]T$|[A-Z][a-z]+/)")]
    private static partial Regex PlainlyAZone();

    [GeneratedRegex("^[A-Z][a-z]{2,12}(/[A-Za-z_-]{2,20}){1,2}$")]
    private static partial Regex ZoneName();

    // -300 is not among these: it could be minutes, or three hours.
    [GeneratedRegex(
        """
            ^(UTC|GMT)?\ ?(?<sign>[-+])?\ ?
            ((?<hours>[0-9]{1,2})[:h](?<minutes>[0-5][0-9])(:00(\.0+)?)?|(?<hours>[0-9]{2})(?<minutes>[0-5][0-9])
            |(?<hours>[0-9]{1,2}([.,][0-9]{1,6})?)\ ?h?)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Offset();
}
