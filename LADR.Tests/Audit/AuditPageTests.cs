using LADR.Core.Accounts;
using LADR.Core.Audit;
using LADR.Core.Events.Actions;

namespace LADR.Tests.Audit;

public sealed class AuditPageTests
{
    [Fact]
    public async Task Each_of_the_four_logs_is_searched_on_the_administrators_page()
    {
        await using var site = await TestSite.StartAsync();
        var chief = site.As(Cast.Rcc);
        var id = (await site.SendAsync(site.Report())).EventId!.Value;
        await site.Get<EventActions>().AddNoteAsync(chief, id, "Lifeboat launched");
        await site.SendAsync(site.Report() with { Address = "400BAD", Latitude = 95 });
        await site.Get<Keyring>().IssueAsync(chief, chief.OrganisationId, new("Wallboard", new()));
        await site.Get<OwnDetails>()
            .SetContactsAsync(chief, chief.OrganisationId, [new("Nightdesk", "+44 20 7946 0001")]);
        var marks = new Dictionary<AuditLogName, string>
        {
            [AuditLogName.Data] = "Lifeboat",
            [AuditLogName.Validation] = "latitude",
            [AuditLogName.Security] = "Wallboard",
            [AuditLogName.Administrative] = "Nightdesk",
        };
        using var administrator = await site.SignedInClientAsync(Cast.Admin);
        async Task<string[]> FoundAsync(string query)
        {
            var page = await administrator.GetStringAsync($"/admin/audit?{query}");
            var rows = page.Split("<tbody").ElementAtOrDefault(1)?.Split("</tbody>")[0] ?? "";
            return [.. marks.Values.Where(rows.Contains)];
        }

        Assert.Equal(marks.Values, await FoundAsync(""));
        foreach (var log in Enum.GetValues<AuditLogName>())
        {
            Assert.Equal([marks[log]], await FoundAsync($"log={log}"));
            Assert.Equal([marks[log]], await FoundAsync($"text={marks[log]}"));
            Assert.Empty(await FoundAsync($"log={log}&text=nowhere"));
        }
    }
}
