using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using LADR.Console.Components;
using LADR.Console.Components.Help;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Microsoft.AspNetCore.Components;

namespace LADR.Tests.Repository;

public sealed class ManualTests
{
    private static readonly string Docs = Path.Combine(Needs.RepositoryRoot, "docs");

    private static IEnumerable<string> Files =>
        Directory.GetFiles(Docs, "*.md").Concat(Directory.GetFiles(Needs.RepositoryRoot, "*.md"));

    [Fact]
    public void Every_link_anchor_and_picture_in_the_documents_leads_somewhere()
    {
        var broken =
            from file in Files
            from link in LinksIn(file)
            where !link.Url!.Contains(':', StringComparison.Ordinal) && !Exists(file, link.Url)
            select $"{Path.GetFileName(file)}: {link.Url}";

        Assert.True(!broken.Any(), string.Join('\n', broken));
    }

    [Fact]
    public void Every_picture_is_used_and_described_and_together_they_are_small()
    {
        var shown = Files.SelectMany(LinksIn).Where(link => link.IsImage).ToList();
        var stored = new DirectoryInfo(Path.Combine(Docs, "images")).GetFiles();

        Assert.Equal(
            stored.Select(file => file.Name).Order(),
            shown.Select(picture => Path.GetFileName(picture.Url!)).Distinct().Order()
        );
        Assert.All(shown, picture => Assert.NotNull(picture.FirstChild));
        Assert.InRange(stored.Sum(file => file.Length), 1, 1_500_000);
    }

    [Fact]
    public void Every_screen_has_its_part_of_the_manual()
    {
        var routes =
            from type in typeof(Routes).Assembly.GetTypes()
            where type != typeof(HelpPage)
            from route in type.GetCustomAttributes<RouteAttribute>()
            select route.Template;

        Assert.Equal(routes.Order(), ScreenHelp.ByRoute.Keys.Order());
        Assert.All(ScreenHelp.ByRoute.Values.Concat(Manual.ForUsers), part =>
            Assert.True(Exists(Path.Combine(Docs, "glossary.md"), Regex.Replace(part, "^[^#]+", "$0.md")), part)
        );
    }

    [Fact]
    public async Task The_console_serves_every_page_and_all_that_it_links_to_without_a_sign_in()
    {
        await using var site = await TestSite.StartAsync(cast: false);
        var client = site.Client(null);
        var addresses = Manual
            .Names.SelectMany(name => Regex.Matches(Manual.Find(name)!.Html, "(?:href|src)=\"([^\"#]*)"))
            .Select(link => link.Groups[1].Value)
            .Concat(Directory.GetFiles(Docs, "*.md").Select(file => $"help/{Path.GetFileNameWithoutExtension(file)}"));

        foreach (var address in addresses.Distinct())
        {
            Assert.StartsWith("help/", address, StringComparison.Ordinal);
            Assert.Equal((address, HttpStatusCode.OK), (address, (await client.GetAsync(address)).StatusCode));
        }

        Assert.NotEqual(HttpStatusCode.OK, (await client.GetAsync("help/no-such-page")).StatusCode);
        Assert.NotEqual(HttpStatusCode.OK, (await client.GetAsync("help/images/no-such.png")).StatusCode);
    }

    [Theory]
    [InlineData("[a](other.md#b)", "<a href=\"help/other#b\">a</a>")]
    [InlineData("[a](#b)", "<a href=\"help/this#b\">a</a>")]
    [InlineData("[the *list*](../CHANGELOG.md).", "the <em>list</em> (CHANGELOG.md in LADR's source code).")]
    [InlineData("![a](https://tiles.example/a.png)", "a (https://tiles.example/a.png)")]
    [InlineData("<b>a</b>", "&lt;b&gt;a&lt;/b&gt;")]
    public void A_page_links_only_to_what_is_served_and_holds_no_raw_html(string markdown, string html) =>
        Assert.Contains(
            $"<p>{html}</p>",
            ManualPage.Of("this", $"# Title\n\n{markdown}", ["this", "other"]).Html,
            StringComparison.Ordinal
        );

    private static IEnumerable<LinkInline> LinksIn(string file) =>
        ManualPage.Parse(File.ReadAllText(file)).Descendants<LinkInline>();

    private static bool Exists(string from, string url)
    {
        var parts = url.Split('#');
        var target = parts[0].Length == 0 ? from : Path.Combine(Path.GetDirectoryName(from)!, parts[0]);
        return Path.Exists(target)
            && (
                parts.Length == 1
                || ManualPage
                    .Parse(File.ReadAllText(target))
                    .Descendants<HeadingBlock>()
                    .Any(heading => heading.GetAttributes().Id == parts[1])
            );
    }
}
