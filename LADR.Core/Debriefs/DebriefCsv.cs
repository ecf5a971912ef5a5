using System.Globalization;
using System.Text;
using System.Text.Json;
using LADR.Core.Exports;

namespace LADR.Core.Debriefs;

/// <summary>One table, with a row for each organisation, step, omission and finding. The column <c>kind</c> says which.</summary>
internal static class DebriefCsv
{
    private static readonly Milestone[] Milestones = Enum.GetValues<Milestone>();

    public static byte[] Write(Debrief debrief)
    {
        var csv = new StringBuilder("eventId,aircraft,kind,organisation,roles,");
        csv.AppendJoin(',', Milestones.Select(milestone => $"{JsonName(milestone)}Seconds"));
        csv.Append(",step,time,seconds,text\r\n");

        void Line(
            string kind,
            string? organisation,
            string text,
            DebriefRow? row = null,
            int? step = null,
            DateTime? time = null
        )
        {
            string[] cells =
            [
                $"{debrief.EventId}",
                CsvExport.Cell(debrief.Aircraft),
                kind,
                CsvExport.Cell(organisation ?? ""),
                CsvExport.Cell(row?.RoleWords() ?? ""),
                .. Milestones.Select(milestone => Number(debrief.SecondsTo(row?.At(milestone)))),
                Number(step),
                time?.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture) ?? "",
                Number(debrief.SecondsTo(time)),
                CsvExport.Cell(text),
            ];
            csv.AppendJoin(',', cells).Append("\r\n");
        }

        foreach (var row in debrief.Rows)
        {
            Line("organisation", row.Organisation, row.WhyNotTold() is { } why ? $"Not told, because {why}." : "", row);
        }

        foreach (var step in debrief.Steps)
        {
            var record = step.IsIndirect ? "LADR does not see this step. Nearest record" : "Record";
            Line(
                "step",
                step.Organisation,
                $"{step.Title}. {record}: {step.Record}.",
                step: step.Number,
                time: step.At
            );
        }

        foreach (var missing in debrief.Missing)
        {
            Line("missing", organisation: null, missing);
        }

        foreach (var finding in debrief.Findings)
        {
            Line("finding", finding.Organisation, finding.Text, time: finding.At);
        }

        // Excel needs the mark to read accents. Scripts trip over it, so it is there only when needed.
        var all = csv.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(all) ? all : '\uFEFF' + all);
    }

    private static string JsonName(Milestone milestone) => JsonNamingPolicy.CamelCase.ConvertName($"{milestone}");

    private static string Number(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";
}
