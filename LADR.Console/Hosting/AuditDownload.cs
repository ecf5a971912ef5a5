using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Exports;
using LADR.Core.Operations;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LADR.Console.Hosting;

/// <summary>What the Audit page has found, as a file. It takes that page's query.</summary>
internal static class AuditDownload
{
    public static void MapAuditDownload(this WebApplication app) =>
        app.MapGet("/admin/audit.csv", DownloadAsync)
            .RequireAuthorization(Policies.Administrator)
            .ExcludeFromDescription();

    private static async Task<Results<FileContentHttpResult, ProblemHttpResult>> DownloadAsync(
        HttpContext context,
        AuditSearch audit,
        Roster roster
    )
    {
        var (query, problem) = AuditQuery.Read(name => context.Request.Query[name].FirstOrDefault());
        if (problem is not null)
        {
            return Problems.Of(400, problem);
        }

        var (entries, _) = await audit.FindAsync(
            context.Viewer(),
            query,
            skip: 0,
            AuditSearch.MaxFound,
            context.RequestAborted
        );
        context.Response.Headers.CacheControl = "no-store";
        return TypedResults.File(AuditExport.Write(entries, roster.Current), "text/csv; charset=utf-8", "audit.csv");
    }
}
