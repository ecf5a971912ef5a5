using System.Text.RegularExpressions;

namespace LADR.Core.Files;

/// <summary>A coordinate in a table, whose hemisphere, minutes and seconds may be in other columns.</summary>
internal sealed partial class CoordinateColumns
{
    private static readonly Axis NorthSouth = new("lat(itude)?", "NORTH", "SOUTH");
    private static readonly Axis EastWest = new("(lng|lon(g|gitude)?)", "EAST", "WEST");

    private readonly Axis axis;
    private readonly CsvColumn degrees;
    private readonly CsvColumn? minutes;
    private readonly CsvColumn? seconds;
    private readonly CsvColumn? hemisphere;

    private CoordinateColumns(CsvTable table, Axis axis, CsvColumn degrees, Axis other)
    {
        this.axis = axis;
        this.degrees = degrees;
        var unit = table.UnitOf(degrees);
        if (
            !Regex.IsMatch(CsvTable.Plain(unit), $"^(dd|(dec(imal)?)?(deg(rees?)?)?({axis.PositivePattern})?(wgs84)?)$")
        )
        {
            throw new InvalidDataException($"The unit of {degrees.Name} is '{unit}'. Give it in signed degrees.");
        }

        minutes = Headed(table, $"{axis.Pattern}(m|mins?|minutes?)");
        seconds = Headed(table, $"{axis.Pattern}(s|secs?|seconds?)");
        hemisphere = Headed(table, axis.HemispherePattern) ?? ByContent(table, other) ?? Headed(table, "hemispheres?");
    }

    public IEnumerable<CsvColumn?> Columns => [degrees, minutes, seconds, hemisphere];

    public static (CoordinateColumns Latitude, CoordinateColumns Longitude) Of(
        CsvTable table,
        CsvColumn latitude,
        CsvColumn longitude
    ) => (new(table, NorthSouth, latitude, EastWest), new(table, EastWest, longitude, NorthSouth));

    /// <summary>The signed coordinate.</summary>
    /// <param name="row">Where the other parts are.</param>
    /// <param name="value">What the column of degrees gives.</param>
    public double Complete(CsvRow row, double value)
    {
        var size = Math.Abs(value) + (Sixtieths(row, minutes, value) / 60) + (Sixtieths(row, seconds, value) / 3600);
        size = size == Math.Abs(value) ? size : Math.Round(size, 7);
        var written = row.Text(degrees) ?? "";
        var isNegative = value < 0 || (value == 0 && written is ['-' or '\u2212', ..]);
        if (hemisphere is null || size == 0)
        {
            return isNegative ? 0 - size : size;
        }

        var sign = axis.SignOf(row.Text(hemisphere));
        var saysPositive = written.Contains(axis.Positive[0], StringComparison.OrdinalIgnoreCase);
        return sign switch
        {
            null when isNegative && row.Text(hemisphere) is null => -size,
            null => throw row.Error(hemisphere, $"is not {axis.Positive[0]} or {axis.Negative[0]}"),
            > 0 when !isNegative => size,
            < 0 when isNegative || !saysPositive => -size,
            _ => throw row.Error(hemisphere, $"contradicts {degrees.Name} '{written}'"),
        };
    }

    private static CsvColumn? Headed(CsvTable table, string pattern) =>
        table.Others.FirstOrDefault(column => Regex.IsMatch(CsvTable.Plain(column.Name), $"^({pattern})$"));

    private static bool HoldsSides(CsvTable table, CsvColumn column, Axis axis)
    {
        var values = table.ValuesOf(column).Take(200).ToList();
        return values.Count(value => char.IsLetter(value[0]) && axis.SignOf(value) is not null) * 2 > values.Count;
    }

    /// <summary>Whatever its heading. A column of N alone may mean "no", so it needs its fellow of E and W.</summary>
    private CsvColumn? ByContent(CsvTable table, Axis other)
    {
        var hasFellow = table.Others.Any(column => HoldsSides(table, column, other));
        return table
            .Others.Where(column => HoldsSides(table, column, axis))
            .Select(column => (Column: column, Distance: Math.Abs(table.PlaceOf(column) - table.PlaceOf(degrees))))
            .Where(found =>
                hasFellow || (found.Distance == 1 && table.ValuesOf(found.Column).Any(side => axis.SignOf(side) < 0))
            )
            .OrderBy(found => found.Distance)
            .Select(found => found.Column)
            .FirstOrDefault();
    }

    private double Sixtieths(CsvRow row, CsvColumn? column, double wholeDegrees) =>
        (column is null ? null : row.Fraction(column)) switch
        {
            null => 0,
            < 0 or >= 60 => throw row.Error(column!, "is not from 0 to under 60"),
            { } part when double.IsInteger(wholeDegrees) => part,
            _ => throw row.Error(degrees, $"must be whole degrees, since there is a column '{column!.Name}'"),
        };

    [GeneratedRegex("^([NS])[ /,]?([EW])$")]
    private static partial Regex BothSides();

    private sealed record Axis(string Pattern, string Positive, string Negative)
    {
        private const string Side = "(h|hem|hemi|hemis|hemisphere|dir|direction|ref|sign|ind|indicator|side|cardinal)";

        public string PositivePattern => $"{Positive[0]}|{Positive}".ToLowerInvariant();

        public string HemispherePattern => $"({Pattern})?{Side}?{Sides}{Side}?|(gps)?{Pattern}{Side}|{Side}{Pattern}";

        private string Sides => $"({Positive[0]}(or)?{Negative[0]}|{Positive}(or)?{Negative})".ToLowerInvariant();

        public int? SignOf(string? text)
        {
            var side = (text ?? "").ToUpperInvariant().Trim('\'', '.', '°');
            if (BothSides().Match(side) is { Success: true } both)
            {
                return SignOf(both.Groups[1].Value) ?? SignOf(both.Groups[2].Value);
            }

            return side is "+" or "1" or "+1" || side == Positive || side == Positive[..1] ? 1
                : side is "-" or "-1" || side == Negative || side == Negative[..1] ? -1
                : null;
        }
    }
}
