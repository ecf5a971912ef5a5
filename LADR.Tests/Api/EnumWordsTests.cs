using System.Net;
using System.Net.Http.Json;

namespace LADR.Tests.Api;

public sealed class EnumWordsTests
{
    [Fact]
    public async Task A_list_where_one_word_belongs_is_refused_and_changes_nothing()
    {
        await using var site = await TestSite.StartAsync();
        var path = $"/api/v1/events/{(await site.SendAsync(site.Report())).EventId}";
        var before = (await site.GetJsonAsync(path)).GetRawText();
        var airline = site.Client(Cast.Operator);
        var centre = site.Client(Cast.Rcc);

        HttpResponseMessage[] replies =
        [
            await airline.PutAsJsonAsync($"{path}/validation", new { validation = "genuine, false-activation" }),
            await airline.PostAsJsonAsync($"{path}/identity", new { kind = "callsign,selcal", value = "ABCD" }),
            await centre.PutAsJsonAsync($"{path}/phase", new { phase = "uncertainty,alert" }),
            await centre.PutAsJsonAsync($"{path}/closure", new { outcome = "landed, located", reason = "Seen" }),
        ];

        Assert.All(replies, reply => Assert.Equal(HttpStatusCode.BadRequest, reply.StatusCode));
        Assert.Contains(
            "$.phase must be one of: uncertainty, alert, distress",
            await replies[2].Content.ReadAsStringAsync()
        );
        Assert.Equal(before, (await site.GetJsonAsync(path)).GetRawText());
        foreach (var word in new[] { "false-activation", "FalseActivation" })
        {
            var reply = await airline.PutAsJsonAsync($"{path}/validation", new { validation = word });
            Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
        }
    }
}
