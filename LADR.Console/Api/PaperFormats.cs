using LADR.Core.Events;
using LADR.Core.Exports;
using LADR.Core.Exports.Features;
using LADR.Core.Papers;
using LADR.Core.Setup;

namespace LADR.Console.Api;

/// <summary>The drafts of messages and the dossier, which only those who see the whole event get.</summary>
internal static class PaperFormats
{
    private const string Report = "sitrep";
    private const string Zip = "dossier";

    public static IReadOnlyList<string> Names { get; } =
    [.. Enum.GetValues<CaseMessageKind>().Select(kind => ApiNames.Of(kind)), Zip];

    /// <summary>The paper that is named, or that is the caller's first choice. Null for any other format.</summary>
    public static string? Asked(HttpRequest request, string? name)
    {
        if (!string.IsNullOrEmpty(name))
        {
            return Names.FirstOrDefault(paper => paper.Equals(name, StringComparison.OrdinalIgnoreCase));
        }

        var first = request
            .GetTypedHeaders()
            .Accept.Where(range => range.Quality != 0)
            .MaxBy(range => range.Quality ?? 1);
        return first?.MediaType.Value?.ToUpperInvariant() switch
        {
            "TEXT/PLAIN" => Report,
            "APPLICATION/ZIP" => Zip,
            _ => null,
        };
    }

    public static async Task<IResult> WriteAsync(
        HttpContext context,
        EventView view,
        string paper,
        CancellationToken ct
    )
    {
        if (!view.IsWhole)
        {
            return Problems.NotFound(paper);
        }

        var services = context.RequestServices;
        var e = await services.GetRequiredService<FeatureQueries>().WithTrackAsync(view, ct);
        if (Enum.TryParse<CaseMessageKind>(paper, ignoreCase: true, out var kind))
        {
            return TypedResults.Text(
                services.GetRequiredService<CaseMessages>().Draft(context.Viewer(), e, kind),
                "text/plain; charset=utf-8"
            );
        }

        var document = await services.GetRequiredService<EventDocuments>().OfAsync(context.Viewer(), view, ct);
        var zip = await services.GetRequiredService<Dossier>().WriteAsync(e, document, ct);
        return TypedResults.File(zip, "application/zip", ExportFormat.FileName(view, "zip"));
    }
}
