using System.Net;
using System.Text.RegularExpressions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;

namespace LADR.Tests.Api;

public sealed class EventListTests
{
    [SkippableTheory, BothStores]
    public async Task Several_names_of_one_event_find_it_and_one_name_may_have_spaces(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(ladr.Report() with { Address = "400001", Callsign = "AAL106", Registration = "N321AA" });
        await ladr.SendAsync(ladr.Report() with { Address = "400002", Callsign = "AAL107", Registration = "G-ABCD" });
        (string Text, string Found)[] cases =
        [
            ("AAL106 N321AA", "400001"),
            ("n321aa, aal106", "400001"),
            ("AAL 106", "400001"),
            ("AAL107/G-ABCD", "400002"),
            ("g abcd", "400002"),
            ("AAL106 G-ABCD", ""),
        ];

        foreach (var (text, found) in cases)
        {
            var page = await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), new EventSearch { Text = text });
            Assert.Equal((text, found), (text, string.Join(' ', page.Items.Select(e => e.Aircraft.Address))));
        }
    }

    [Fact]
    public async Task The_list_comes_as_a_table_that_is_filtered_and_paged_like_the_json()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report() with { Address = "400001" });
        await site.SendAsync(site.Report() with { Address = "400002" });
        var client = site.Client(Cast.Rcc);

        var first = await client.GetAsync("/api/v1/events?format=csv&limit=1");
        var next = Regex.Match(first.Headers.GetValues("Link").Single(), "<(.*)>; rel=\"next\"").Groups[1].Value;

        Assert.Equal("text/csv", first.Content.Headers.ContentType!.MediaType);
        Assert.Equal(["400002"], Addresses(await first.Content.ReadAsStringAsync()));
        Assert.Equal(["400001"], Addresses(await client.GetStringAsync(next)));
        Assert.Equal(["400002", "400001"], Addresses(await client.GetStringAsync("/api/v1/events?format=CSV")));
        Assert.Empty(Addresses(await client.GetStringAsync("/api/v1/events?format=csv&q=NOTHING")));
    }

    [Fact]
    public async Task A_format_that_a_route_lacks_is_refused()
    {
        await using var site = await TestSite.StartAsync();
        var id = (await site.SendAsync(site.Report())).EventId;
        var client = site.Client(Cast.Admin);
        string[] paths =
        [
            "events?format=kml",
            $"events/{id}/positions?format=csv",
            $"events/{id}/log?format=csv",
            $"events/{id}/search-area?format=kml",
            "messages?format=csv",
        ];

        foreach (var path in paths)
        {
            var reply = await client.GetAsync($"/api/v1/{path}");
            Assert.Equal((path, HttpStatusCode.BadRequest), (path, reply.StatusCode));
            Assert.Contains("expected json", await reply.Content.ReadAsStringAsync());
        }

        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync($"/api/v1/events/{id}/log?format=json")).StatusCode);
        Assert.Equal(
            HttpStatusCode.OK,
            (await client.GetAsync($"/api/v1/events/{id}/search-area?format=geojson")).StatusCode
        );
    }

    private static IEnumerable<string> Addresses(string csv)
    {
        var rows = csv.TrimEnd().Split("\r\n").Select(line => line.Split(',')).ToList();
        var column = Assert.Single(rows[0].Index(), cell => cell.Item == "address").Index;
        return rows.Skip(1).Select(row => row[column]);
    }
}
