using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Web;

namespace LADR.Tests.Api;

/// <summary>A client that follows a list's links, a page at a time.</summary>
internal sealed class PageWalk(TestSite site, string viewer, string path, string? next)
{
    private const int MaxRequests = 100;

    private int requests;

    public string Path => path;

    /// <summary>The list as one page gave it, just before the walk began.</summary>
    public List<string> AtStart { get; private init; } = [];

    public List<string> Met { get; } = [];

    public bool IsOver => next is null;

    public string Cursor => HttpUtility.ParseQueryString(new Uri(next!).Query)["after"]!;

    public static async Task<PageWalk> BeginAsync(TestSite site, string viewer, string path, int pages)
    {
        var whole = new PageWalk(site, viewer, path, path + "limit=1000");
        await whole.NextAsync();
        var limit = Math.Max(1, whole.Met.Count / pages);
        var walk = new PageWalk(site, viewer, path, $"{path}limit={limit}") { AtStart = whole.Met };
        await walk.NextAsync();
        return walk;
    }

    public async Task FinishAsync()
    {
        while (!IsOver)
        {
            await NextAsync();
        }
    }

    public async Task NextAsync()
    {
        var reply = await GetAsync(new Uri(next!, UriKind.RelativeOrAbsolute));
        while (reply.StatusCode == HttpStatusCode.TemporaryRedirect)
        {
            reply = await GetAsync(reply.Headers.Location!);
        }

        var page = await reply.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
        if (page.TryGetProperty("items", out var rows))
        {
            next = page.GetProperty("next").GetString();
        }
        else
        {
            rows = page.GetProperty("features");
            var links = page.GetProperty("links")
                .EnumerateArray()
                .Where(link => link.GetProperty("rel").ValueEquals("next"));
            next = links.Select(link => link.GetProperty("href").GetString()).SingleOrDefault();
        }

        Met.AddRange(rows.EnumerateArray().Select(IdOf));
    }

    private Task<HttpResponseMessage> GetAsync(Uri address)
    {
        requests++;
        Assert.True(
            requests <= MaxRequests,
            $"{viewer}'s walk of {path} does not end: {string.Join(' ', Met.TakeLast(9))}"
        );
        return site.Client(viewer).GetAsync(address);
    }

    // The API's positions have no ID. The traffic gives each an accuracy of its own.
    private static string IdOf(JsonElement row) =>
        row.TryGetProperty("id", out var id) ? $"{id}" : $"{row.GetProperty("time")} {row.GetProperty("accuracyM")}";
}
