using System.Text;
using System.Text.RegularExpressions;

namespace LADR.Core.Exports;

/// <summary>RFC 4180, with a row for each position.</summary>
internal static partial class CsvExport
{
    public static byte[] Write(ExportedEvent e) =>
        Table(Fields.PositionColumns, e.Positions.Select(p => Fields.OfPosition(e, p)));

    /// <summary>A row for each event instead, with its last known position.</summary>
    public static byte[] WriteList(IEnumerable<ExportedEvent> events) =>
        Table(Fields.EventColumns, events.Select(Fields.OfEvent));

    public static byte[] Table(IEnumerable<Column> columns, IEnumerable<Field[]> rows)
    {
        var csv = new StringBuilder();
        csv.AppendJoin(',', columns.Select(column => column.Name)).Append("\r\n");
        foreach (var fields in rows)
        {
            csv.AppendJoin(',', fields.Select(field => field.Value is string text ? Cell(text) : field.Text))
                .Append("\r\n");
        }

        // Excel needs the mark to read accents. Scripts trip over it, so it is there only when needed.
        var all = csv.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(all) ? all : '\uFEFF' + all);
    }

    /// <summary>Text that no spreadsheet runs as a formula, even one set to split lines at semicolons.</summary>
    public static string Cell(string text)
    {
        text = FormulaStart().Replace(text, "'");
        return text.Any(c => c is ',' or ';' or '"' or '\r' or '\n' or '\t')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}
