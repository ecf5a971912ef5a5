using System.Text;
using LADR.Core.Access;
using LADR.Core.Events.Actions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class AdministrationTests
{
    [SkippableFact]
    public async Task A_spreadsheet_is_corrected_imported_summed_up_and_its_organisations_are_invited()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/organisations/import");
        var table = Encoding.UTF8.GetString(Inputs.Read("organisations.csv"));

        await ChooseAsync(tab, table.Replace("Norway", "Narnia"));
        await Expect(tab.Page.Locator("tbody tr").First).ToContainTextAsync("'Narnia' is not");
        await Expect(tab.Button("Import")).ToHaveCountAsync(0);
        await tab.CheckAsync("import-errors");
        await ChooseAsync(tab, table);
        await tab.Button("Import").ClickAsync();
        await tab.Page.GetByText("the organisations that have not signed in").ClickAsync();
        await tab.SeesAsync("11 of 12 organisations");

        await tab.Button("Sum up by State").ClickAsync();
        var state = tab.Page.GetByLabel("Organisations by State").Locator("tr", new() { HasText = "United States" });
        await Expect(state.Locator("[data-label=Operators]")).ToHaveTextAsync("2");
        await tab.CheckAsync("states");
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "United States" }).ClickAsync();
        await tab.Page.GetByLabel("Choose Example Air").CheckAsync();
        await tab.Button("Send reminders").ClickAsync();
        await tab.Button("Send").ClickAsync();
        await tab.SeesAsync("A reminder is on its way (1): Example Air.");
        await mail.WaitFor("chief@air.example", "You are invited");
        await tab.CheckAsync("organisations");

        await tab.Page.SetViewportSizeAsync(390, 844);
        var told = tab.Page.Locator("td[data-label='Would be told'] .chip").First;
        await told.ScrollIntoViewIfNeededAsync();
        await Expect(told).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.True(await tab.Page.Locator(".table-scroll").EvaluateAsync<bool>("e => e.scrollWidth <= e.clientWidth"));
        await tab.ScreenshotAsync("organisations-phone");

        await tab.Page.SetViewportSizeAsync(1366, 768);
        await tab.GoAsync("/admin/checklist");
        await tab.Page.GetByText("Show each of the").Last.ClickAsync();
        await Expect(tab.Page.Locator(".finding-members")).ToContainTextAsync("Nobody there can sign in.");
        await tab.CheckAsync("checklist-group");
        tab.AssertClean();
    }

    [SkippableFact]
    public async Task Old_contacts_say_their_age_until_a_super_user_confirms_them()
    {
        await using var site = await TestSite.StartAsync();
        await site.Store.WriteAsync(async db =>
        {
            var centre = await db.Set<Organisation>().SingleAsync(o => o.Name == Cast.Rcc);
            centre.Contacts = [new("Watch", "+44 20 7946 0001")];
            centre.ContactsConfirmedAt = site.Now.AddMonths(-14).AddDays(-5);
        });
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc, "/events");

        await tab.Page.GetByText("Confirm the contacts").ClickAsync();
        await tab.SeesAsync("Confirmed 14 months ago");
        await tab.CheckAsync("old-contacts");
        await tab.Button("Save and confirm contacts").ClickAsync();

        await tab.SeesAsync($"last confirmed on {site.Now:yyyy-MM-dd}");
        await Expect(tab.Page.GetByText("months ago")).ToHaveCountAsync(0);
        await Expect(tab.Page.GetByText("Confirm the contacts")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task The_monthly_report_shows_the_months_events_and_downloads_as_CSV()
    {
        await using var site = await TestSite.StartAsync();
        var id = (await site.SendAsync(site.Report())).EventId!.Value;
        await site.Get<EventActions>().AcknowledgeAsync(site.As(Cast.Rcc), id);
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Admin, "/admin/reports");

        await tab.SeesAsync("1 event began in this month");
        await tab.CheckAsync("report");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Page.GetByText("Download CSV").ClickAsync());
        Assert.Contains(",operators,AAL,total,1", await File.ReadAllTextAsync(await download.PathAsync()));
        await tab.Page.GetByText("Month before").ClickAsync();
        await tab.SeesAsync("No event began in this month");
        await tab.GoAsync("/admin/reports?month=soon");
        await tab.SeesAsync("'soon' is not a month");
        tab.AssertClean();
    }

    private static Task ChooseAsync(Tab tab, string table) =>
        tab
            .Page.GetByLabel("Table of organisations")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "organisations.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(table),
                }
            );
}
