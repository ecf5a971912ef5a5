using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Tests.Rescue;

namespace LADR.Tests.Browser.Forms;

/// <summary>Each form is typed into key by key and sent twice. What was typed must then be stored, and only once.</summary>
public sealed class EveryFormTests
{
    /// <summary>Forms with nothing to type, and the frames that other forms are made of.</summary>
    private static readonly string[] WithoutFields =
    [
        "ActDialog",
        "CheckedForm",
        "TopBar",
        "EventButtons",
        "DemoSignIn",
        // The button for the directory.
        "SignInPage",
        // "Keep my password".
        "PasswordPage",
        // The two hidden forms that answer a reload.
        "AuthenticatorPage",
        "AuthenticatorPage",
    ];

    /// <summary>Linking an account needs an identity provider, so <see cref="DirectoryTests"/> sends that form.</summary>
    private static readonly string[] SentElsewhere = ["AccountPage"];

    private static IEnumerable<(string Name, string Source)> Components =>
        Directory
            .EnumerateFiles(
                Path.Combine(Needs.RepositoryRoot, "LADR.Console", "Components"),
                "*.razor",
                SearchOption.AllDirectories
            )
            .Select(file => (Path.GetFileNameWithoutExtension(file), File.ReadAllText(file)));

    [Fact]
    public void Every_form_in_the_source_has_a_visit()
    {
        FormVisit[] visits = [.. CaseForms.All, .. DeskForms.All, .. AdminForms.All, .. AccountForms.All];
        var known = visits.Select(visit => visit.Component).Concat(WithoutFields).Concat(SentElsewhere);
        var found = Components.SelectMany(component =>
            Regex
                .Matches(component.Source, @"<(form|EditForm|MudForm|CheckedForm|ActDialog)\b")
                .Select(_ => component.Name)
        );

        Assert.Equal(string.Join(' ', found.Order()), string.Join(' ', known.Order()));
    }

    [Fact]
    public void No_screen_uses_a_field_that_cuts_or_clamps_in_silence() =>
        Assert.Empty(
            from component in Components
            where component.Name != "PostedField"
            where Regex.IsMatch(component.Source, @"maxlength=|<MudNumericField|<MudTextField|type=""number""")
            select component.Name
        );

    [SkippableFact]
    public Task The_forms_of_a_case() => VisitAllAsync(CaseForms.All);

    [SkippableFact]
    public Task The_forms_of_a_desk() => VisitAllAsync(DeskForms.All);

    [SkippableFact]
    public Task The_forms_of_the_administrator() => VisitAllAsync(AdminForms.All);

    [SkippableFact]
    public async Task The_forms_of_an_account()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings, cast: false);
        await using var tab = await Tab.OpenAsync(site.Url);
        var scene = new FormScene(site, tab, mail);
        scene.Values["set-up"] = AccountForms.LinkIn($"{site.Output}", "set-up");

        await VisitAllAsync(scene, AccountForms.All);
    }

    private static async Task VisitAllAsync(FormVisit[] visits)
    {
        await using var mail = await new MailServer { Password = AdminForms.RelayPassword }.Start();
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Environment"] = "exercise" });
        await site.LoadFirsAsync(TestAreas.Washington);
        foreach (var key in new AreaKey[] { new(AreaKind.Srr, "NORTH SEA"), new(AreaKind.Country, "IS") })
        {
            await TestAreas.LoadAsync(site.Store, [TestAreas.Box(key, 0, 54, 5, 58)], site.Now, key.Kind);
        }

        await site.ProvisionAsync(
            RescueScene.WestCentre,
            Cast.Member("all") with
            {
                Administrator = true,
                Rcc = true,
                Operator = new(["NIA"], "GB"),
                Contributor = new(["009"]),
            }
        );
        var id = await site.OpenAsync(site.Report().After(-600) with { Operator = "NIA", AltitudeFt = 9000 });
        await site.OpenAsync(site.Report().At(10, 20) with { Operator = "NIA", Address = "400002" });
        await site.Rescue().TakeAsync(site.As(RescueScene.West), id).DoneAsync();
        await using var tab = await Tab.SignedInAsync(site.Url, "all", "/feedback");
        var scene = new FormScene(site, tab, mail);
        scene.Values["event"] = $"/events/{id}";
        scene.Values["west"] = $"{site.As(RescueScene.West).OrganisationId}";
        scene.Values["mail port"] = $"{mail.Port}";
        var minute = new DateTime(site.Now.Ticks / TimeSpan.TicksPerMinute * TimeSpan.TicksPerMinute, DateTimeKind.Utc);
        foreach (
            var (name, time) in new[]
            {
                ("earlier", minute.AddMinutes(-5)),
                ("later", minute.AddDays(2)),
                ("seven minutes later", minute.AddDays(2).AddMinutes(7)),
            }
        )
        {
            scene.Values[name] = $"{time:yyyy-MM-dd HH:mm}";
            scene.Values[$"{name} day"] = $"{time:yyyy-MM-dd}";
            scene.Values[$"{name} stored"] = $"({time:yyyy-MM-ddTHH:mm}|{(time - DateTime.UnixEpoch).Ticks / 10})";
        }

        await VisitAllAsync(scene, visits);
    }

    private static async Task VisitAllAsync(FormScene scene, FormVisit[] visits)
    {
        List<string> faults = [];
        foreach (var visit in visits)
        {
            if (await Record.ExceptionAsync(() => scene.VisitAsync(visit)) is { } fault)
            {
                faults.Add($"{visit.Component}, {visit.Verb}: {fault.Message}");
                await scene.Tab.ScreenshotAsync($"form-{visit.Component}-{visit.Verb}");
            }
        }

        var rows = await scene.RowsAsync();
        faults.AddRange(visits.SelectMany(visit => scene.Repeats(visit, rows)));
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
        scene.Tab.AssertClean();
    }
}
