using System.Text.RegularExpressions;
using CsvHelper;

namespace LADR.Core.Files;

/// <summary>A column that a reader wants, by any of its headings, the preferred one first.</summary>
internal sealed class CsvColumn(params string[] headings)
{
    public IReadOnlyList<string> Headings => headings;

    public string Name => headings[0];

    public bool Required { get; init; }

    /// <summary>A table with such a column may have a row of units, or of other headings, next to its header.</summary>
    public bool MayHaveUnit { get; init; }
}

/// <summary>The columns of a table that is published without a header, and how to know one of its rows.</summary>
internal sealed record ImpliedHeader(string[] Headings, Func<string[], bool> Fits);

/// <summary>
/// A table as spreadsheets save it. The header is the first row that names every required column, whatever the
/// separator, the case, spacing and punctuation of the headings, or the title rows above it.
/// </summary>
internal sealed partial class CsvTable
{
    private const int MaxTitleRows = 30;
    private const int MaxUnreadNamed = 100;
    private const int MaxHeadingLength = 60;
    private const int MaxColumns = 1000;
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private readonly Dictionary<CsvColumn, int> places;
    private readonly string[] headings;
    private readonly CsvColumn[] all;
    private readonly string[] units = [];

    private CsvTable(string text, char separator, int headerLine, string[] header, CsvColumn[] columns)
    {
        if (header.Length > MaxColumns && Array.FindLastIndex(header, cell => cell != "") >= MaxColumns)
        {
            throw new InvalidDataException($"The table is over the limit of {MaxColumns:N0} columns.");
        }

        headings = Array.ConvertAll(header, Plain);
        places = columns.ToDictionary(column => column, column => PlaceOf(column, headings));
        foreach (var (column, place) in places)
        {
            if (place >= 0 && Array.LastIndexOf(headings, headings[place]) != place)
            {
                throw new InvalidDataException($"Line {headerLine}: two columns are headed '{column.Name}'.");
            }
        }

        all = [.. header.Take(MaxColumns).Select((heading, place) => new CsvColumn(Shown(heading, place)))];
        Others = [.. all.Where((_, place) => !places.ContainsValue(place))];
        foreach (var (place, column) in all.Index())
        {
            places[column] = place;
        }

        var mayHaveUnits = columns.Any(column => column.MayHaveUnit);
        var rows = new List<CsvRow>();
        foreach (var (line, cells, openQuote) in Records(text, separator))
        {
            if (mayHaveUnits && rows.Count == 0 && line >= headerLine - 1 && line != headerLine && !openQuote)
            {
                if (cells.Length <= header.Length + 1 && UnitsRow.Fits(cells))
                {
                    units = Array.ConvertAll(cells, UnitsRow.Bare);
                    continue;
                }

                var plain = Array.ConvertAll(cells, Plain);
                if (columns.All(column => !column.Required || PlaceOf(column, plain) >= 0))
                {
                    continue;
                }
            }

            // Tables that were pasted one below another repeat their header.
            if (line <= headerLine || cells.All(string.IsNullOrWhiteSpace) || cells.SequenceEqual(header))
            {
                continue;
            }

            if (openQuote)
            {
                throw new InvalidDataException($"Line {line}: a quotation mark opens a value and is never closed.");
            }

            if (cells.Skip(header.Length).Any(cell => !string.IsNullOrWhiteSpace(cell)))
            {
                throw new InvalidDataException(
                    $"Line {line} has {cells.Length} values for {header.Length} columns. "
                        + $"Put quotation marks round any value that contains '{separator}'."
                );
            }

            rows.Add(new CsvRow(this, places, line, cells));
        }

        Rows = rows;

        // Semicolons are how a spreadsheet saves a table where the decimal mark is a comma.
        MayHaveDecimalCommas =
            rows.Exists(row => row.HasDecimalComma) || (separator == ';' && !rows.Exists(row => row.HasDecimalPoint));
    }

    public bool MayHaveDecimalCommas { get; }

    /// <summary>The columns that were not asked for, each under the heading that the file gives it.</summary>
    public IReadOnlyList<CsvColumn> Others { get; }

    /// <summary>The rows below the header, without the empty ones.</summary>
    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>What had to be assumed about the encoding, if anything.</summary>
    public string? Warning { get; private init; }

    /// <summary>From text, or from the first sheet of a workbook that has the required columns.</summary>
    /// <exception cref="InvalidDataException">The file is no such table; the message says why.</exception>
    public static CsvTable Read(byte[] bytes, string? codePage, params CsvColumn[] columns) =>
        Read(bytes, codePage, implied: null, columns);

    /// <inheritdoc cref="Read(byte[], string?, CsvColumn[])"/>
    public static CsvTable Read(byte[] bytes, string? codePage, ImpliedHeader? implied, CsvColumn[] columns)
    {
        var files = Zip.Begins(bytes) ? Workbook.Sheets(bytes) : [TextFile.Read(bytes, codePage)];
        var required = Array.FindAll(columns, column => column.Required);
        var fewestMissing = required;
        foreach (var (file, separator) in files.SelectMany(file => Separators.Select(mark => (file, mark))))
        {
            foreach (var (line, cells, _) in Records(file.Text, separator).Take(MaxTitleRows))
            {
                var headings = Array.ConvertAll(cells, Plain);
                var missing = Array.FindAll(required, column => PlaceOf(column, headings) < 0);
                if (missing.Length == 0 && columns.Any(column => PlaceOf(column, headings) >= 0))
                {
                    return new CsvTable(file.Text, separator, line, cells, columns) { Warning = file.Warning };
                }

                if (implied?.Fits(cells) == true)
                {
                    return new CsvTable(file.Text, separator, line - 1, implied.Headings, columns)
                    {
                        Warning = file.Warning,
                    };
                }

                fewestMissing = missing.Length < fewestMissing.Length ? missing : fewestMissing;
            }
        }

        var wanted = fewestMissing.Select(column => string.Join(" or ", column.Headings.Take(3).Select(h => $"'{h}'")));
        throw new InvalidDataException(
            files.TrueForAll(file => string.IsNullOrWhiteSpace(file.Text))
                ? "The file is empty."
                : $"The table has no column headed {string.Join(", and none headed ", wanted)}."
        );
    }

    public bool Has(CsvColumn column) => places[column] >= 0;

    public bool HasHeading(string heading) => headings.Contains(Plain(heading));

    public bool IsHeaded(CsvColumn column, string heading) => Has(column) && headings[places[column]] == Plain(heading);

    public int PlaceOf(CsvColumn column) => places[column];

    /// <summary>What the row of units gives for it. Empty if there is none.</summary>
    public string UnitOf(CsvColumn column) => units.ElementAtOrDefault(places[column]) ?? "";

    public IEnumerable<string> ValuesOf(CsvColumn column) => Rows.Select(row => row.Text(column)).OfType<string>();

    /// <summary>Names each column that holds something and is not among these. Null if there is none.</summary>
    public string? NoteOfUnread(IEnumerable<CsvColumn?> read)
    {
        var taken = read.OfType<CsvColumn>().Select(PlaceOf).ToHashSet();
        var unread = all.Where((column, place) => !taken.Contains(place) && ValuesOf(column).Any()).ToList();
        var names = unread.Take(MaxUnreadNamed).Select(column => $"'{column.Name}'");
        var more = unread.Count > MaxUnreadNamed ? $" and {unread.Count - MaxUnreadNamed:N0} more" : "";
        return unread.Count == 0 ? null : $"Columns that are not read: {string.Join(", ", names)}{more}.";
    }

    /// <summary>A heading without its case, punctuation, footnote or format, such as "(yyyy-mm-dd)".</summary>
    public static string Plain(string heading) =>
        string.Concat(Aside().Replace(heading, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static int PlaceOf(CsvColumn column, string[] headings) =>
        column.Headings.Select(name => Array.IndexOf(headings, Plain(name))).FirstOrDefault(place => place >= 0, -1);

    private static string Shown(string heading, int place) =>
        string.Concat(heading.Take(MaxHeadingLength).Select(c => char.IsControl(c) ? ' ' : c)).Trim()
            is { Length: > 0 } text
            ? text
            : $"column {place + 1}";

    private static IEnumerable<(int Line, string[] Cells, bool OpenQuote)> Records(string text, char separator)
    {
        using var reader = CsvReader.FromText(
            text,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                TrimWhitespace = true,
                TrackLineNumbers = true,
            }
        );
        while (reader.Read())
        {
            // A stray mark within a line is only text, but one that runs on has swallowed the rows below it.
            var raw = reader.Current.ToString();
            var runsOn = raw.AsSpan().ContainsAny('\r', '\n') && !WellQuoted().IsMatch(raw);
            yield return ((int)reader.LineNumber, reader.Current.ToArray(), runsOn);
        }
    }

    [GeneratedRegex(@"\[[0-9]{1,3}\]|[(\[][-+/]{0,3}(yy|dd|mm|hh)[-ymdhs:/. ]{2,24}[)\]]", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

    [GeneratedRegex("""^([^"]*("[^"]*")+ *([,;\t|]|$))*[^"]*$""", RegexOptions.NonBacktracking)]
    private static partial Regex WellQuoted();
}
