using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace LADR.Console.Components.Help;

/// <summary>One Markdown page as HTML that links only to this server.</summary>
internal sealed record ManualPage(string Name, string Title, string Html)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .DisableHtml()
        .Build();

    public static MarkdownDocument Parse(string markdown) => Markdown.Parse(markdown, Pipeline);

    public static ManualPage Of(string name, string markdown, IReadOnlyList<string> served)
    {
        var document = Parse(markdown);
        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            if (AddressOf(link, name, served) is { } address)
            {
                link.Url = address;
            }
            else
            {
                WriteOut(link);
            }
        }

        // On a phone a wide table scrolls, and a keyboard must be able to scroll it too.
        foreach (var table in document.Descendants<Table>())
        {
            table.GetAttributes().AddProperty("tabindex", "0");
        }

        var title = document.Descendants<HeadingBlock>().First().Inline!.Descendants<LiteralInline>();
        return new ManualPage(name, string.Concat(title), document.ToHtml(Pipeline));
    }

    // Every address counts from the page's base, which is the console's root. So even an anchor must name its page.
    private static string? AddressOf(LinkInline link, string name, IReadOnlyList<string> served)
    {
        var url = link.Url ?? "";
        if (link.IsImage)
        {
            return url.StartsWith("images/", StringComparison.Ordinal) ? $"help/{url}" : null;
        }

        var file = url.Split('#')[0];
        var page = file.Length == 0 ? name : served.FirstOrDefault(other => file == $"{other}.md");
        return page is null ? null : $"help/{page}{url[file.Length..]}";
    }

    /// <summary>A link to what the console does not serve becomes its text, followed by where the thing is.</summary>
    private static void WriteOut(LinkInline link)
    {
        var url = link.Url ?? "";
        var place = url.Contains(':', StringComparison.Ordinal)
            ? url
            : $"{(url.StartsWith("../", StringComparison.Ordinal) ? url[3..] : $"docs/{url}")} in LADR's source code";
        link.InsertAfter(new LiteralInline($" ({place})"));
        link.ReplaceBy(new ContainerInline());
    }
}
