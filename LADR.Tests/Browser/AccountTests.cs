using System.Net;
using System.Net.Http.Headers;
using System.Text.RegularExpressions;
using LADR.Core.Accounts;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser;

public sealed class AccountTests
{
    [SkippableFact]
    public async Task From_an_empty_folder_to_an_installation_that_alerts_with_no_command_line_or_restart()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(cast: false);
        await using var admin = await Tab.OpenAsync(site.Url);
        await admin.GoAsync(LinkIn($"{site.Output}", "set-up"));
        await admin.FillAsync(("Organisation", "Administration"), ("Your name", "Admin"), ("Email", "a@ladr.example"));
        await admin.ChoosePasswordAsync();

        var wanting = admin.Page.Locator("[data-checklist]");
        await Expect(wanting).ToContainTextAsync("FIRs, Mail, Contributor, Rescue centre");
        await admin.Button("Test and save").WaitForAsync();
        await admin.ScreenshotAsync("first-run");
        await Expect(admin.Page.Locator(".subsections")).Not.ToContainTextAsync("Exercises");
        await admin.FillAsync(("Host", "127.0.0.1"), ("Port", $"{mail.Port}"), ("Sender's address", "l@ladr.example"));
        await admin.ChooseAsync("Security", "None");
        await admin.Button("Test and save").ClickAsync();
        await mail.WaitFor("a@ladr.example", "LADR can send mail");
        await admin.SeesAsync("It goes to 127.0.0.1");
        await site.LoadFirsAsync(TestAreas.Washington);

        await admin.Page.GetByLabel("Open: Contributor").ClickAsync();
        await FillApplicationAsync(admin, "MCC", "Contributor of positions");
        await admin.FillAsync("Contributor codes", "001");
        await admin.ScreenshotAsync("accredit");
        await admin.Button("Accredit").ClickAsync();
        await admin.SeesAsync("MCC is a developmental submitter");
        await admin.FillAsync("How it was verified", "Verified in integration.");
        await admin.Button("Accredit contributor").ClickAsync();
        await admin.SeesAsync("MCC is accredited");
        await admin.Page.GetByText("Open the organisation").ClickAsync();
        await admin.Button("Issue a key").ClickAsync();
        await admin.FillAsync("Key name", "uplink");
        await admin.Button("Issue").ClickAsync();
        site.Keys[Cast.Mcc] = await admin.Page.Locator("[data-secret]").InnerTextAsync();

        await ApplyWithoutScriptsAsync(site.Url);
        await admin.GoAsync("/admin/organisations");
        await admin.Page.GetByText("Review").ClickAsync();
        await admin.SeesAsync("Listed in the regional plan.");
        await admin.Button("Accredit").ClickAsync();

        await using var chief = await Tab.OpenAsync(site.Url);
        await chief.GoAsync(LinkIn((await mail.WaitFor("chief@RCC.example")).Text, "password"));
        await chief.ChoosePasswordAsync();
        await chief.GoAsync("/organisation/notifications");
        await chief.Button("Add subscription").ClickAsync();
        await chief.FillAsync("Address", "desk@rcc.example");
        await chief.Button("Save subscription").ClickAsync();
        await chief.SeesAsync("Email to desk@rcc.example");
        await chief.GoAsync("/organisation/users");
        await chief.Button("Invite a user").ClickAsync();
        await chief.FillAsync(("Name", "Night watch"), ("Email", "night@rcc.example"));
        await chief.Button("Invite").ClickAsync();

        await using var watch = await Tab.OpenAsync(site.Url);
        await watch.GoAsync(LinkIn((await mail.WaitFor("night@rcc.example")).Text, "password"));
        await watch.ChoosePasswordAsync();
        var upload = await site.PostAsync((site.Report() with { Callsign = "AAL9" }).ToBytes());
        Assert.Equal(HttpStatusCode.Created, upload.StatusCode);
        await Expect(watch.Page.Locator(".board-row")).ToContainTextAsync("AAL9");
        await mail.WaitFor("desk@rcc.example", "AAL9");
        await Expect(wanting).ToHaveCountAsync(0);
        Assert.All([admin, chief, watch], tab => tab.AssertClean());
    }

    [SkippableFact]
    public async Task Suspending_a_user_ends_their_open_page_and_their_keys()
    {
        await using var site = await TestSite.StartAsync();
        var rcc = Cast.Member(Cast.Rcc) with { Rcc = true };
        await site.ProvisionAsync(rcc with { Users = [.. rcc.Users, new(Cast.Email("night"), "Night watch")] });
        await site.SendAsync(site.Report());
        var chief = site.As(Cast.Rcc);
        var night = site.As("night");
        var key = await site.Get<Keyring>().IssueAsync(chief, chief.OrganisationId, new("own", new(), night.Id));
        var client = site.Client(null);
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", key.Secret);
        await using var tab = await Tab.SignedInAsync(site.Url, "night");
        await tab.SeesAsync("AC82EC");
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/api/v1/events")).StatusCode);

        Assert.True((await site.Get<Members>().SuspendAsync(chief, night.Id)).IsDone);

        await Expect(tab.Page.Locator("body")).Not.ToContainTextAsync("AC82EC");
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync("/api/v1/events")).StatusCode);
    }

    [SkippableFact]
    public async Task With_scripts_off_a_password_is_reset_by_mail_and_changed_and_the_link_works_once()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        await using var tab = await Tab.OpenAsync(site.Url, javaScript: false);
        await tab.Page.GotoAsync("/password/forgotten");
        await tab.FillAsync("Email", Cast.Email(Cast.Rcc));
        await tab.Button("Send me a link").ClickAsync();
        var link = LinkIn((await mail.WaitFor(Cast.Email(Cast.Rcc))).Text, "password");

        await tab.Page.GotoAsync(link);
        await tab.ScreenshotAsync("password-link");
        await tab.Page.GetByLabel("New password").FillAsync($"first {Cast.Password}");
        await tab.Button("Save and sign in").ClickAsync();
        await tab.SeesAsync("No aircraft in distress");
        await tab.Page.GotoAsync("/account");
        await tab.FillAsync("Current password", $"first {Cast.Password}");
        await tab.Page.GetByLabel("New password").FillAsync($"second {Cast.Password}");
        await tab.Button("Change password").ClickAsync();
        await tab.SeesAsync("Saved.");
        await tab.Page.ReloadAsync();
        await tab.SeesAsync("Saved.");

        await tab.Page.GotoAsync("/events");
        await tab.SeesAsync("No events found");
        await tab.Page.GotoAsync(link);
        await tab.SeesAsync("expired or has been used");
        await tab.Page.GotoAsync("/sign-in");
        await tab.SignInAsync(Cast.Email(Cast.Rcc), $"first {Cast.Password}");
        await tab.SeesAsync("The email or password is wrong");
    }

    [SkippableFact]
    public async Task An_authenticator_is_asked_for_and_five_wrong_passwords_lock_the_account()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, Cast.Rcc);
        await tab.GoAsync("/account/authenticator");
        var key = await tab.Page.Locator("[data-key]").InnerTextAsync();
        await tab.FillAsync(("Code from the app", AuthenticatorApp.Code(key)), ("Current password", Cast.Password));
        await tab.Button("Turn on").ClickAsync();
        var recovery = (await tab.Page.Locator("[data-secret]").InnerTextAsync()).Split('\n')[0];
        await tab.Page.ReloadAsync();
        await tab.SeesAsync(recovery);

        foreach (
            var (code, result) in new[]
            {
                (AuthenticatorApp.Code(key, stepsAhead: 1), "No aircraft"),
                (recovery, "No aircraft"),
                (recovery, "The code is wrong"),
            }
        )
        {
            await tab.ForgetSignInAsync();
            await tab.GoAsync("/");
            await tab.SignInAsync(Cast.Email(Cast.Rcc), Cast.Password);
            await Expect(tab.Page.GetByRole(AriaRole.Textbox, new() { Name = "Code", Exact = true }))
                .ToBeFocusedAsync();
            await tab.FillAsync("Code", code);
            await tab.Button("Sign in").ClickAsync();
            await tab.SeesAsync(result);
        }

        foreach (var password in Enumerable.Repeat("not the password", 5).Append(Cast.Password))
        {
            await tab.GoAsync("/sign-in");
            await tab.SignInAsync(Cast.Email(Cast.Ansp), password);
            await tab.SeesAsync("or the account is locked");
        }
    }

    private static string LinkIn(string text, string page) => Regex.Match(text, $@"http\S+/{page}\?token=\S+").Value;

    // The first attempt is refused, and the second types only the correction.
    private static async Task ApplyWithoutScriptsAsync(string siteUrl)
    {
        await using var tab = await Tab.OpenAsync(siteUrl, javaScript: false);
        await tab.GoAsync("/accreditation");
        await FillApplicationAsync(tab, "RCC", "Rescue centre");
        await tab.Page.GetByLabel("Aircraft operator").CheckAsync();
        await tab.FillAsync(("Why the organisation is eligible", "Listed in the regional plan."), ("Desk phone", "12"));
        await tab.Page.GetByLabel("Our contacts with ICAO").CheckAsync();
        await tab.Button("Send the request").ClickAsync();

        await Expect(tab.Page.GetByLabel("Desk phone")).ToHaveAccessibleDescriptionAsync(new Regex("international"));
        await Expect(tab.Page.Locator(".role", new() { HasText = "Aircraft operator" }))
            .ToContainTextAsync("at least one designator");
        await tab.ScreenshotAsync("application-refused");
        await tab.Page.GetByLabel("Aircraft operator").UncheckAsync();
        await tab.FillAsync("Desk phone", "+44 20 7946 0001");
        await tab.Button("Send the request").ClickAsync();
        await tab.SeesAsync("The administrator has your request");
    }

    private static async Task FillApplicationAsync(Tab tab, string name, string role)
    {
        await tab.Page.GetByLabel(role).CheckAsync();
        await tab.FillAsync(
            ("Organisation", name),
            ("Super user's name", "Chief"),
            ("Super user's email", $"chief@{name}.example"),
            ("Desk", "Operations room"),
            ("Desk phone", "+44 20 7946 0001")
        );
    }
}
