using System.Globalization;
using System.Text;
using System.Text.Json;
using LADR.Core.Operations.Reports;
using LADR.Core.Operations.Retention;

namespace LADR.Core.Exports;

/// <summary>A monthly report as CSV. Each figure has a row, so that months can be put below one another.</summary>
internal static class ReportExport
{
    public static byte[] Write(MonthlyReport report)
    {
        var csv = new StringBuilder("month,section,name,figure,value\r\n");
        foreach (var (section, name, figures) in Sections(report))
        {
            foreach (var (figure, value) in figures)
            {
                var cell = value is string text
                    ? CsvExport.Cell(text)
                    : Convert.ToString(value, CultureInfo.InvariantCulture);
                csv.AppendJoin(',', report.Month, section, CsvExport.Cell(name), figure, cell).Append("\r\n");
            }
        }

        // Excel needs the mark to read accents. Scripts trip over it, so it is there only when needed.
        var all = csv.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(all) ? all : '\uFEFF' + all);
    }

    private static IEnumerable<(string Section, string Name, (string, object?)[] Figures)> Sections(
        MonthlyReport report
    )
    {
        foreach (var note in report.Notes)
        {
            yield return ("notes", "", [("note", note)]);
        }

        yield return ("events", "", Outcomes(report.Events));
        foreach (var row in report.Operators)
        {
            yield return ("operators", row.Operator, Outcomes(row.Events));
        }

        foreach (var row in report.Acknowledgements)
        {
            yield return (
                "acknowledgements",
                row.Organisation,
                [
                    ("events", row.Events),
                    ("acknowledged", row.Acknowledged),
                    ("medianSeconds", row.MedianSeconds),
                    ("longestSeconds", row.LongestSeconds),
                ]
            );
        }

        foreach (var row in report.Contributors)
        {
            yield return ("contributors", row.Organisation, [("messages", row.Messages), ("errors", row.Errors)]);
        }

        var levels = report.ServiceLevels;
        yield return (
            "serviceLevels",
            "availability",
            [
                ("availabilityPercent", levels.AvailabilityPercent),
                ("downSeconds", levels.DownSeconds),
                ("maintenanceSeconds", levels.MaintenanceSeconds),
            ]
        );
        foreach (var row in levels.Timings)
        {
            yield return (
                "serviceLevels",
                Word(row.Measure),
                [
                    ("count", row.Count),
                    ("averageMs", row.AverageMs),
                    ("longestMs", row.LongestMs),
                    ("overTarget", row.OverTarget),
                ]
            );
        }
    }

    private static (string, object?)[] Outcomes(OutcomeCounts counts) =>
        [
            ("total", counts.Total),
            .. Enum.GetValues<EventOutcome>().Select(outcome => (Word(outcome), (object?)counts.Of(outcome))),
        ];

    private static string Word(Enum value) => JsonNamingPolicy.CamelCase.ConvertName($"{value}");
}
