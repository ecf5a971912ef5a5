using System.Text.RegularExpressions;

namespace LADR.Core.Files;

/// <summary>The row of units that loggers write just above or below the headings.</summary>
internal static partial class UnitsRow
{
    public static bool Fits(string[] cells)
    {
        var filled = cells.Select(Bare).Where(cell => cell is not ("" or "-")).ToList();
        var units = filled.Count(Unit().IsMatch);
        return (units >= 2 || (units == 1 && filled.Count == 1)) && !filled.Exists(Value().IsMatch);
    }

    public static string Bare(string cell) => cell.Trim(' ', '#', '(', ')', '[', ']');

    [GeneratedRegex(
        @"^(°.?|(deg|degrees?|rad|radians|ft|feet|m|met(re|er)s|kts?|knots"
            + @"|km/h|m/s|mph|utc|hh:mm|y{3,4}-mm)(\b|_).{0,20})$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();

    [GeneratedRegex("^[-+']?[0-9]+([^/0-9]|/[0-9]|$)")]
    private static partial Regex Value();
}
