using System.Globalization;
using System.Text.RegularExpressions;

namespace LADR.Core.Files;

/// <summary>
/// A row of a <see cref="CsvTable"/>. A value that cannot be read throws an error that names its line.
/// </summary>
internal sealed partial class CsvRow(
    CsvTable table,
    IReadOnlyDictionary<CsvColumn, int> places,
    int line,
    string[] cells
)
{
    public int Line => line;

    public bool HasDecimalComma => cells.Any(cell => DecimalComma().IsMatch(cell));

    public bool HasDecimalPoint => cells.Any(cell => DecimalPoint().IsMatch(cell) && !MayBeThousands().IsMatch(cell));

    /// <summary>The trimmed value; null if it is empty, is a database's word for that, or has no column.</summary>
    public string? Text(CsvColumn column)
    {
        // NA is Namibia and NAN is Nadi, so neither is among these.
        var text = cells.ElementAtOrDefault(places[column])?.Trim();
        return text is "" or @"\N" or "NULL" or "null" or "N/A" or "n/a" or "#N/A" or "NaN" or "None" ? null : text;
    }

    /// <summary>
    /// A number with a decimal point or comma. <c>35,000</c> could be either, and is refused; so is <c>35.000</c> in a
    /// table that may have decimal commas.
    /// </summary>
    public double? Number(CsvColumn column) =>
        Text(column) is { } text && MayBeThousands().IsMatch(text) && (text.Contains(',') || table.MayHaveDecimalCommas)
            ? throw Error(column, "could have a decimal mark or a thousands separator. Write it without one")
            : Fraction(column);

    /// <summary>A number that never reaches 1,000, such as a coordinate, so that any comma is a decimal one.</summary>
    public double? Fraction(CsvColumn column)
    {
        if (Text(column) is not { } text || MeansNoNumber(text))
        {
            return null;
        }

        var plain = text.TrimStart('\'').TrimEnd('°').Replace('\u2212', '-').Replace(',', '.');
        return
            double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : throw Error(column, "is not a number such as -12.5");
    }

    /// <summary>Where a number is expected, more words mean "none" than where a code or a name is.</summary>
    public static bool MeansNoNumber(string text) => NoNumber().IsMatch(text);

    /// <param name="column">Where the bad value is.</param>
    /// <param name="problem">Continues a sentence that begins with the value, as "is not a time".</param>
    public InvalidDataException Error(CsvColumn column, string problem) =>
        new($"Line {line}: {column.Name} '{Text(column)}' {problem}.");

    [GeneratedRegex(
        @"^([-–—?*.]*|n[/.]?a\.?|nan|nil|null|none|unk|unknown|missing|no ?(data|fix|value))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NoNumber();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}[,.]\d{3}$")]
    private static partial Regex MayBeThousands();

    [GeneratedRegex(@"^\W*\d+,\d+\W*$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^\W*\d+\.\d+\W*$")]
    private static partial Regex DecimalPoint();
}
