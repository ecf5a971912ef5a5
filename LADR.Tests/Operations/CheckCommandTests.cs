using System.Text.Json;
using LADR.Console.Hosting;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Operations;
using LADR.Core.Operations.Readiness;

namespace LADR.Tests.Operations;

public sealed class CheckCommandTests
{
    [Fact]
    public async Task It_fails_with_each_cause_and_remedy_until_the_installation_can_alert_and_agrees_with_the_page()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings, cast: false);
        async Task<string> FaultsAsync()
        {
            var (exitCode, lines) = await CheckAsync(site);
            var faults = lines.Where(line => line.StartsWith("FAULT", StringComparison.Ordinal)).ToList();
            var onPage = (await site.Get<InstallationCheck>().RunAsync(default)).All.ToList();
            Assert.Equal(faults.Count == 0 ? 0 : 1, exitCode);
            Assert.Equal(
                onPage.Select(found => $"{found.Subject}: {found.Text} {found.Remedy}".TrimEnd()),
                lines.Select(line => line[7..])
            );
            return string.Join('\n', faults);
        }

        Assert.Matches(
            "FIRs: No FIR is loaded.*ladr import firs.\n.*Contributor: There is no contributor.*\n.*Rescue centre",
            await FaultsAsync()
        );

        await site.LoadFirsAsync(TestAreas.Washington, TestAreas.Fir("EGGX", -30, 45, -10, 61));
        var centre = Cast.Member(Cast.Rcc) with
        {
            Rcc = true,
            Subscriptions = [new("email", "a@rcc.example", ["EGXG"])],
        };
        await site.ProvisionAsync(
            Cast.Member(Cast.Mcc) with
            {
                Contributor = new(["001"], Developmental: true),
            },
            centre
        );
        var faults = await FaultsAsync();
        Assert.Contains("is a developmental submitter", faults);
        Assert.Contains("Did you mean EGGX", faults);

        await site.ProvisionAsync(
            Cast.Member(Cast.Mcc) with
            {
                Contributor = new(["001"]),
            },
            centre with
            {
                Subscriptions = [new("email", "a@rcc.example", ["EGGX"])],
            }
        );
        await site.Client(Cast.Mcc).PostAsync("/api/v1/heartbeat", null);
        await site.Get<Heartbeats>().SaveAsync();
        Assert.Equal("", await FaultsAsync());

        await mail.Stop();
        Assert.Contains("Mail: ", await FaultsAsync());
    }

    [Fact]
    public async Task Each_server_that_is_set_and_does_not_answer_is_a_fault_that_gives_away_no_secret()
    {
        var secret = $"{Guid.NewGuid():N}";
        using var port = new ClosedPort();
        var closed = $"{port.Number}";
        await using var site = await TestSite.StartAsync(
            new()
            {
                ["Ladr:Amqp:Url"] = $"amqp://ladr:{secret}@127.0.0.1:{closed}",
                ["Ladr:Sms:Provider"] = "kannel",
                ["Ladr:Sms:Url"] = $"http://127.0.0.1:{closed}/cgi-bin/sendsms",
                ["Ladr:Sms:User"] = "ladr",
                ["Ladr:Sms:Password"] = secret,
                ["Ladr:Sms:From"] = "LADR",
                ["Ladr:Aftn:Originator"] = "EGGYLADR",
                ["Ladr:Aftn:Host"] = "127.0.0.1",
                ["Ladr:Aftn:Port"] = closed,
                ["Ladr:Scanner:Host"] = "127.0.0.1",
                ["Ladr:Scanner:Port"] = closed,
                ["Ladr:Directory:Authority"] = $"http://127.0.0.1:{closed}",
                ["Ladr:Directory:ClientId"] = "ladr",
                ["Ladr:Directory:ClientSecret"] = secret,
            }
        );

        var (exitCode, lines) = await CheckAsync(site);

        Assert.Equal(1, exitCode);
        Assert.All(["AMQP", "SMS", "AFTN", "Virus scanner", "Directory"], subject =>
            Assert.Contains(lines, line => line.StartsWith($"FAULT  {subject}:", StringComparison.Ordinal))
        );
        Assert.Contains(lines, line => line.StartsWith("ok     Database and rules: A trial", StringComparison.Ordinal));
        Assert.DoesNotContain(secret, string.Concat(lines));
    }

    [SkippableFact]
    public async Task A_real_SMS_gateway_passes_with_its_password_fails_with_another_and_is_sent_nothing()
    {
        using var gateway = new SmsGateway();
        await gateway.Start();
        await using var ladr = await TestLadr.StartAsync();
        ladr.Settings["Ladr:Sms:Provider"] = "kannel";
        ladr.Settings["Ladr:Sms:Url"] = gateway.Url;
        ladr.Settings["Ladr:Sms:User"] = "ladr";
        ladr.Settings["Ladr:Sms:From"] = "LADR";

        foreach (var (password, verdict) in new[] { (gateway.Password, "ok     SMS:"), ("wrong", "FAULT  SMS:") })
        {
            ladr.Settings["Ladr:Sms:Password"] = password;
            Assert.Contains(verdict, string.Join('\n', (await CheckAsync(ladr)).Lines));
        }

        Assert.DoesNotContain("Got message", gateway.Received);
    }

    [Fact]
    public async Task A_folder_with_no_installation_is_said_to_be_one_and_none_is_made()
    {
        using var folder = new TempFolder();

        var (exitCode, _, error) = await LadrProcess.RunAsync("check", "--data", folder.File("mistyped"));

        Assert.Equal(1, exitCode);
        Assert.Contains("no installation", error);
        Assert.False(File.Exists(folder.File("mistyped/ladr.db")));
    }

    [Fact]
    public async Task A_centre_that_mutes_its_desk_is_a_fault_though_one_of_its_users_would_still_be_told()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        await ladr.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "desk@rcc.example")],
            }
        );
        var actions = ladr.Get<SubscriptionActions>();
        var officer = ladr.As(Cast.Rcc);
        Assert.True((await actions.SaveAsync(officer, false, new() { Address = Cast.Email(Cast.Rcc) })).IsDone);
        async Task<IEnumerable<Finding>> OfCentreAsync() =>
            (await ladr.Get<Checklist>().RunAsync(default)).Others.Where(finding => finding.Subject == Cast.Rcc);
        Assert.Empty(await OfCentreAsync());

        await actions.MuteAsync(officer, true, null, TimeSpan.FromHours(1), "Moving rooms");

        Assert.Equal([Grade.Fault, Grade.Fault], (await OfCentreAsync()).Select(finding => finding.Grade));
    }

    private static async Task<(int ExitCode, string[] Lines)> CheckAsync(TestLadr ladr)
    {
        await File.WriteAllTextAsync(
            Path.Combine(ladr.DataDirectory, "ladr.json"),
            JsonSerializer.Serialize(ladr.Settings)
        );
        var (exitCode, output, _) = await LadrProcess.RunAsync("check", "--data", ladr.DataDirectory);
        return (exitCode, output.TrimEnd().Split(Environment.NewLine));
    }
}
