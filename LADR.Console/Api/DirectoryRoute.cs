using LADR.Console.Auth;
using LADR.Core.Reference;

namespace LADR.Console.Api;

internal static class DirectoryRoute
{
    public static void MapDirectoryRoute(this RouteGroupBuilder api) =>
        api.MapGet("/directory", Search)
            .WithTags("Search and rescue")
            .WithName("searchDirectory")
            .WithSummary("Find operational contacts by name, country, FIR, designator or position")
            .Produces<ListDocument<DirectoryEntry>>()
            .RequireAuthorization(Policies.Reader);

    private static IResult Search(string? q, HttpContext context, ContactDirectory directory)
    {
        if (q?.Length > ContactDirectory.LongestQuery)
        {
            return Problems.Of(400, $"The parameter 'q' holds at most {ContactDirectory.LongestQuery} characters.");
        }

        return directory.Search(context.Viewer(), q) is { } found
            ? TypedResults.Ok(new ListDocument<DirectoryEntry>(found, null))
            : Problems.Of(403, "The directory is for rescue centres, air traffic units and operators.");
    }
}
