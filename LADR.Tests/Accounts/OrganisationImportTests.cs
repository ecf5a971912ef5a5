using System.Text;
using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Audit;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Accounts;

public sealed class OrganisationImportTests
{
    private static readonly byte[] Sample = Inputs.Read("organisations.csv");

    [SkippableTheory, BothStores]
    public async Task A_table_is_previewed_without_effect_then_stored_and_repeating_it_changes_nothing(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);

        Assert.Equal("New organisations: 5. Changed: 0. Unchanged: 0.", (await PreviewAsync(ladr, Sample)).Summary);
        Assert.Equal(Cast.Everyone().Length, await ladr.Store.ReadAsync(db => db.Set<Organisation>().CountAsync()));
        Assert.Equal(Result.Done, await ladr.Get<OrganisationImport>().ImportAsync(ladr.As(Cast.Admin), Sample));

        var centre = Named(ladr, "Océan RCC");
        Assert.Equal((true, "CI", "fir:KZDC"), (centre.IsRcc, centre.HomeCountry, centre.RescueRegions.Single()));
        Assert.Equal(new OperationalContact("Watch", "+225 20 00 00 01"), centre.Contacts.Single());
        Assert.Null(centre.ContactsConfirmedAt);
        Assert.Equal(["KZDC", "KZWY"], Named(ladr, "Coast Control").Firs);
        Assert.Equal("NA", Named(ladr, "Coast Control").HomeCountry);
        Assert.Equal("US", ladr.Get<Roster>().Current.StateOf("XAB"));
        Assert.Equal("NO", Named(ladr, "Example Authority").StateCountry);
        Assert.True(Named(ladr, "Example MCC").IsDevelopmental);
        Assert.Equal(3, await ladr.Store.ReadAsync(db => db.Set<Subscription>().CountAsync()));
        var logged = await ladr.Store.ReadAsync(db =>
            db.Set<AuditEntry>().SingleAsync(e => e.OrganisationId == centre.Id)
        );
        Assert.Equal(ladr.As(Cast.Admin).Name, logged.Actor);
        Assert.Equal("New organisations: 0. Changed: 0. Unchanged: 5.", (await PreviewAsync(ladr, Sample)).Summary);
    }

    [Fact]
    public async Task Every_wrong_row_is_named_with_its_line_and_cause_and_nothing_is_stored()
    {
        (string Row, string Cause)[] wrong =
        [
            (",operator,,,XAA", "name is missing"),
            ("A,,,", "The role is missing"),
            ("B,administrator", "'administrator' is not a role"),
            ("C,operator", "needs a designator"),
            ("D,operator,Congo,,XAA", "'Congo' is not the English name"),
            ("E,air traffic unit,,KZCD", "Did you mean KZDC"),
            ("F,air traffic unit", "at least one FIR"),
            ("G,State", "needs its country"),
            ("H,rescue centre,,,XAA", "only for the role operator"),
            ("I,contributor,,,,1", "code 001 belongs to mcc"),
            ("J,rescue centre,,,,,4.42079E+11", "international form"),
            ("K,rescue centre,,,,,,rcc@ladr.example", "user of another organisation"),
            ("L,rescue centre,,,,,,,not-an-address", "must be one email address"),
            ("M,operator,,,XA", "XA"),
            ("state,State,France", "already in United States"),
            ("good  CENTRE,rescue centre", "Line 2 has the same name"),
        ];
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var file = Table([
            "name,role,country,FIR,designator,contributor code,phone,user email,alert email",
            "Good centre,RCC",
            .. wrong.Select(one => one.Row),
        ]);

        var preview = await PreviewAsync(ladr, file);
        var result = await ladr.Get<OrganisationImport>().ImportAsync(ladr.As(Cast.Admin), file);

        Assert.Equal(RowOutcome.New, preview.Rows[0].Outcome);
        Assert.All(wrong.Index(), one =>
        {
            var row = preview.Rows[one.Index + 1];
            Assert.Equal((one.Index + 3, RowOutcome.Wrong), (row.Line, row.Outcome));
            Assert.Contains(one.Item.Cause, row.Text);
        });
        Assert.StartsWith("Rows with an error: 16 of 17.", result.Message);
        Assert.Equal(Cast.Everyone().Length, await ladr.Store.ReadAsync(db => db.Set<Organisation>().CountAsync()));
    }

    [Fact]
    public async Task A_row_takes_away_no_role_region_desk_or_setting_that_it_does_not_mention()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.ProvisionAsync(
            Cast.Member(Cast.Admin) with
            {
                Administrator = true,
                Rcc = true,
                Regions = new(["KZDC"], ["NORTH SEA"]),
                Contributor = new(["009"], Peer: true),
                Contacts = [new("Watch", "+44 20 7946 0001", "watch@rcc.example"), new("Night", "+44 20 7946 0002")],
                Subscriptions = [new("email", "ops@rcc.example", ["KZDC"])],
            }
        );
        var file = Table(
            "name;role;FIRs;desk;phone;alert email",
            "ADMIN;RCC;;watch;'0044 20 7946 0003;OPS@rcc.example"
        );

        var row = Assert.Single((await PreviewAsync(ladr, file)).Rows);
        Assert.True((await ladr.Get<OrganisationImport>().ImportAsync(ladr.As(Cast.Admin), file)).IsDone);

        var after = Named(ladr, Cast.Admin);
        Assert.Equal(RowOutcome.Changed, row.Outcome);
        Assert.Contains("After: Watch: +44 20 7946 0003, watch@rcc.example.", row.Text);
        Assert.True(after is { IsAdministrator: true, IsPeer: true, IsDevelopmental: false, Contacts.Count: 2 });
        Assert.Equal(["fir:KZDC", "srr:NORTH SEA"], after.RescueRegions);
        Assert.Equal(["KZDC"], (await ladr.Store.ReadAsync(db => db.Set<Subscription>().SingleAsync())).Firs);
    }

    [Theory]
    [InlineData("Oce\u0301an RCC", true)]
    [InlineData("Ocean RCC", true)]
    [InlineData("Océan\tRCC")]
    [InlineData("\u200BOCÉAN\u00A0 RCC")]
    [InlineData("\"Océan\nRCC\"")]
    public async Task A_name_that_looks_the_same_makes_no_second_organisation(string typed, bool isRefused = false)
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.ProvisionAsync(new ProvisionedOrganisation("Océan RCC") { Rcc = true });

        var row = Assert.Single((await PreviewAsync(ladr, Table("name,role", $"{typed},RCC"))).Rows);

        Assert.Equal(isRefused ? RowOutcome.Wrong : RowOutcome.Unchanged, row.Outcome);
    }

    [Theory]
    [InlineData(Cast.Rcc, "name,role\nA,RCC", "Only a super user of the administrator")]
    [InlineData(Cast.Admin, "", "empty")]
    [InlineData(Cast.Admin, "name,country\nA,US", "no column headed 'role'")]
    [InlineData(Cast.Admin, "name,role\n", "no organisation below")]
    public async Task A_file_is_refused_as_a_whole_with_the_cause(string by, string text, string cause)
    {
        await using var ladr = await TestLadr.StartAsync();

        Assert.Contains(cause, (await ladr.Get<OrganisationImport>().ImportAsync(ladr.As(by), Table(text))).Message);
    }

    [Theory]
    [InlineData("EGGX.")]
    [InlineData("ＥＧＧＸ")]
    [InlineData("EGGX EGTT")]
    public async Task A_centres_FIR_that_could_match_no_position_is_refused_in_JSON_too(string fir)
    {
        await using var ladr = await TestLadr.StartAsync();
        var centre = new ProvisionedOrganisation("Ocean RCC") { Rcc = true, Regions = new([fir]) };

        var error = await Assert.ThrowsAsync<SetupException>(() => ladr.ProvisionAsync(centre));

        Assert.Contains("is not an FIR designator", error.Message);
    }

    [Fact]
    public async Task The_command_takes_a_workbook_and_its_dry_run_and_a_wrong_row_change_nothing()
    {
        await using var ladr = await TestLadr.StartAsync();
        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder.File("good.xlsx"), Workbook(["Name", "Role"], ["Ocean RCC", "RCC"]));
        await File.WriteAllBytesAsync(folder.File("bad.csv"), Table("name,role", "Land RCC,RCC", "Air,airline"));
        Task<(int ExitCode, string Output, string Error)> RunAsync(string name, params string[] more) =>
            LadrProcess.RunAsync(["provision", folder.File(name), "--data", ladr.DataDirectory, .. more]);
        Task<int> CentresAsync() => ladr.Store.ReadAsync(db => db.Set<Organisation>().CountAsync(o => o.IsRcc));

        var bad = await RunAsync("bad.csv");
        var dry = await RunAsync("good.xlsx", "--dry-run");
        Assert.Equal((1, 0, 1), (bad.ExitCode, dry.ExitCode, await CentresAsync()));
        Assert.Contains("Line 3, Air: An operator needs a designator.", bad.Error);
        Assert.Contains("Line 2, Ocean RCC: New.", dry.Output);

        var real = await RunAsync("good.xlsx");
        Assert.Equal((0, 2), (real.ExitCode, await CentresAsync()));
        Assert.StartsWith("{", real.Output);
    }

    private static Organisation Named(TestLadr ladr, string name) =>
        ladr.Get<Roster>().Current.Organisations.Values.Single(o => o.Name == name);

    private static async Task<ImportPreview> PreviewAsync(TestLadr ladr, byte[] file) =>
        (await ladr.Get<OrganisationImport>().PreviewAsync(ladr.As(Cast.Admin), file)).Preview!;

    private static byte[] Table(params string[] lines) => Encoding.UTF8.GetBytes(string.Join('\n', lines));

    /// <summary>The sample workbook, with these rows in place of its own.</summary>
    private static byte[] Workbook(params string[][] rows)
    {
        static string Cell(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

        var file = new MemoryStream();
        file.Write(Inputs.Read("operators.xlsx"));
        using (var zip = new System.IO.Compression.ZipArchive(file, System.IO.Compression.ZipArchiveMode.Update, true))
        {
            using var sheet = new StreamWriter(zip.Entries.Single(entry => entry.Name == "sheet1.xml").Open());
            sheet.BaseStream.SetLength(0);
            sheet.Write("<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>");
            Array.ForEach(rows, row => sheet.Write($"<row>{string.Concat(row.Select(Cell))}</row>"));
            sheet.Write("</sheetData></worksheet>");
        }

        return file.ToArray();
    }
}
