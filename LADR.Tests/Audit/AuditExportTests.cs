using System.Net;
using LADR.Core.Accounts;
using LADR.Core.Events.Actions;

namespace LADR.Tests.Audit;

public sealed class AuditExportTests
{
    [Fact]
    public async Task The_export_has_every_entry_that_was_found_and_no_users_name_address_or_words()
    {
        await using var site = await TestSite.StartAsync();
        var rcc = site.As(Cast.Rcc);
        var receipt = await site.SendAsync(site.Report());
        await site.SendAsync(site.Report() with { Operator = null });
        await site.Get<EventActions>().AddNoteAsync(rcc, receipt.EventId!.Value, "Phoned the captain at home");
        await site.Get<Members>().InviteAsync(rcc, rcc.OrganisationId, "night@rcc.example", new("Night", false, new()));
        using var admin = await site.SignedInClientAsync(Cast.Admin);

        var all = await admin.GetStringAsync("/admin/audit.csv");
        var security = await admin.GetStringAsync("/admin/audit.csv?log=security");

        Assert.All([$"{receipt.Id}", $"{receipt.EventId}", ",signed-in,", ",validation,"], kept =>
            Assert.Contains(kept, all)
        );
        Assert.All(["Duty officer", "@", "Night", "captain", "127.0.0.1"], left => Assert.DoesNotContain(left, all));
        Assert.All(security.TrimEnd().Split("\r\n")[1..], row => Assert.Contains(",security,", row));
        Assert.Equal(HttpStatusCode.BadRequest, (await admin.GetAsync("/admin/audit.csv?from=soon")).StatusCode);
        Assert.NotEqual(HttpStatusCode.OK, (await site.Client(Cast.Rcc).GetAsync("/admin/audit.csv")).StatusCode);
    }
}
