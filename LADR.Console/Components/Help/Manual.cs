using System.Collections.Concurrent;
using System.Reflection;

namespace LADR.Console.Components.Help;

/// <summary>The files of docs/, which are built into the program, since a centre may have no internet.</summary>
internal static class Manual
{
    private const string PageFolder = "docs/";
    private const string PictureFolder = "docs/images/";
    private const string Extension = ".md";

    private static readonly Assembly Program = typeof(Manual).Assembly;
    private static readonly ConcurrentDictionary<string, ManualPage> Read = new();

    /// <summary>The pages for those who use the console, in the order in which to read them.</summary>
    public static IReadOnlyList<string> ForUsers { get; } =
    [
        "duty-officer",
        "desk-card",
        "glossary",
        "rescue",
        "case",
        "search-area",
        "positions",
        "events",
        "notifications",
        "exercises",
        "super-user",
        "administrator",
    ];

    public static IReadOnlyList<string> Names { get; } =
    [
        .. from resource in Program.GetManifestResourceNames()
        where resource.StartsWith(PageFolder, StringComparison.Ordinal)
        where resource.EndsWith(Extension, StringComparison.Ordinal)
        orderby resource
        select resource[PageFolder.Length..^Extension.Length],
    ];

    public static ManualPage? Find(string name) => Names.Contains(name) ? Read.GetOrAdd(name, ReadPage) : null;

    public static void MapManualPictures(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/help/images/{name}", Picture).AllowAnonymous().ExcludeFromDescription();

    private static IResult Picture(string name) =>
        Program.GetManifestResourceStream(PictureFolder + name) is { } picture
            ? TypedResults.Stream(picture, "image/png")
            : TypedResults.NotFound();

    private static ManualPage ReadPage(string name)
    {
        using var reader = new StreamReader(Program.GetManifestResourceStream(PageFolder + name + Extension)!);
        return ManualPage.Of(name, reader.ReadToEnd(), Names);
    }
}
