using System.ComponentModel;
using LADR.Console.Auth;
using LADR.Core.Exports;
using LADR.Core.Operations.Reports;
using LADR.Core.Setup;

namespace LADR.Console.Api;

internal static class ReportRoute
{
    public static void MapReportRoute(this RouteGroupBuilder api) =>
        api.MapGet("/reports/{month}", GetReport)
            .WithTags("Administration")
            .WithName("getMonthlyReport")
            .WithSummary("Get a month's report, as the administrator")
            .Produces<MonthlyReport>()
            .RequireAuthorization(Policies.Administrator);

    private static async Task<IResult> GetReport(
        [Description("The year and the month in UTC, such as 2027-01.")] string month,
        [Description("Either json or csv.")] string? format,
        HttpContext context,
        MonthlyReports reports,
        CancellationToken ct
    )
    {
        var isCsv = format?.ToUpperInvariant() switch
        {
            null or "" or "JSON" => false,
            "CSV" => true,
            _ => throw QueryValues.Wrong("format", format, "json or csv"),
        };
        var (result, report) = await reports.ReadAsync(context.Viewer(), month, ct);
        if (report is null)
        {
            return result.Kind == ResultKind.Invalid ? Problems.Of(400, result.Message) : Problems.Of(result);
        }

        return isCsv
            ? TypedResults.File(
                ReportExport.Write(report),
                "text/csv; charset=utf-8",
                $"ladr-report-{report.Month}.csv"
            )
            : TypedResults.Ok(report);
    }
}
