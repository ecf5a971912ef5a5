using System.Net;

namespace LADR.Tests.Api;

public sealed class QueryValueTests
{
    [Fact]
    public async Task Nine_decimals_are_read_and_a_value_of_the_wrong_kind_gets_a_plain_message()
    {
        await using var site = await TestSite.StartAsync();
        await site.SendAsync(site.Report());

        var found = await site.GetJsonAsync("/api/v1/events?from=2020-01-01T00:00:00.123456789Z");
        var features = await site.GetJsonAsync(
            "/ogc/collections/events/items?datetime=2020-01-01T00:00:00.123456789%2B01:00/.."
        );

        Assert.Equal(
            (1, 1),
            (found.GetProperty("items").GetArrayLength(), features.GetProperty("features").GetArrayLength())
        );
        foreach (var list in new[] { "/api/v1/events", "/api/v1/messages", "/ogc/collections/events/items" })
        {
            var refusal = await site.Client(Cast.Rcc).GetAsync($"{list}?limit=unlimited");
            Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
            Assert.Contains(
                "The parameter 'limit' is 'unlimited'; expected a whole number.",
                await refusal.Content.ReadAsStringAsync()
            );
        }
    }
}
