using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Console.Hosting;
using LADR.Core.Exports.Peers;
using LADR.Core.Intake;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Operations;
using LADR.Core.Operations.Backups;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;

namespace LADR.Tests.Hosting;

public sealed class SettingsTests
{
    private static readonly Dictionary<string, Func<IConfiguration, double>> Numbers = new()
    {
        ["Events:GapMinutes"] = given => LadrSettings.Read(given, ".").Gap.TotalMinutes,
        ["Limits:MessagesPerSecond"] = given => LadrSettings.Read(given, ".").MessagesPerSecond,
        ["Limits:RequestsPerSecond"] = given => given.ReadSettings<RequestRates>().ForCallers,
        ["Limits:AnonymousRequestsPerSecond"] = given => given.ReadSettings<RequestRates>().ForStrangers,
        ["Limits:Streams"] = given => given.ReadSettings<StreamLimits>().InAll,
        ["Limits:StreamsPerOrganisation"] = given => given.ReadSettings<StreamLimits>().PerOrganisation,
        ["Retention:Days"] = given => given.ReadSettings<OperationsSettings>().RetentionDays,
        ["Heartbeats:ExpectedMinutes"] = given => given.ReadSettings<OperationsSettings>().HeartbeatMinutes,
        ["Validation:DigestMinutes"] = given => given.ReadSettings<OperationsSettings>().DigestEvery.TotalMinutes,
        ["Alerts:LowDiskMiB"] = given => given.ReadSettings<OperationsSettings>().LowDiskMiB,
        ["Backup:IntervalMinutes"] = given => given.ReadSettings<BackupSettings>().Interval.TotalMinutes,
        ["Backup:Keep"] = given => given.ReadSettings<BackupSettings>().Keep,
        ["Scanner:Port"] = given => given.ReadSettings<ScannerSettings>().Port,
        ["Scanner:TimeoutMs"] = given => given.ReadSettings<ScannerSettings>().Timeout.TotalMilliseconds,
        ["Mail:Port"] = given => given.ReadSettings<MailSettings>().PortOrDefault,
    };

    [Theory]
    [InlineData("Events:GapMinutes", 15, 1, 1440)]
    [InlineData("Limits:MessagesPerSecond", 500, 0, 1_000_000)]
    [InlineData("Limits:RequestsPerSecond", 200, 0, 1_000_000)]
    [InlineData("Limits:AnonymousRequestsPerSecond", 100, 0, 1_000_000)]
    [InlineData("Limits:Streams", 1000, 1, 100_000)]
    [InlineData("Limits:StreamsPerOrganisation", 50, 1, 100_000)]
    [InlineData("Retention:Days", 30, 30, 36_500)]
    [InlineData("Heartbeats:ExpectedMinutes", 5, 1, Heartbeats.LongestIntervalMinutes)]
    [InlineData("Validation:DigestMinutes", 15, 1, 1440)]
    [InlineData("Alerts:LowDiskMiB", 1024, 0, int.MaxValue)]
    [InlineData("Backup:IntervalMinutes", 30, 0, 60)]
    [InlineData("Backup:Keep", 4, 1, 10_000)]
    [InlineData("Scanner:Port", 3310, 1, 65535)]
    [InlineData("Scanner:TimeoutMs", 1000, 10, 60_000)]
    [InlineData("Mail:Port", 587, 1, 65535)]
    public void A_number_has_its_default_and_its_range(string key, int fallback, int least, int most)
    {
        var read = Numbers[key];

        Assert.Equal(fallback, read(Given()));
        Assert.Equal(fallback, read(Given($"{key}=")));
        Assert.Equal(fallback, read(Given($"{key}= ")));
        Assert.Equal(least, read(Given($"{key}= {least} ")));
        Assert.Equal(most, read(Given($"{key.ToUpperInvariant()}={most}")));
        foreach (var wrong in new[] { $"{least - 1}", $"{most + 1L}", "many", "30.5", "0x20" })
        {
            Assert.Equal(
                $"Ladr:{key} is '{wrong}'; expected a whole number from {least} to {most}.",
                Assert.Throws<SetupException>(() => read(Given($"{key}={wrong}"))).Message
            );
        }
    }

    [Fact]
    public void An_empty_value_is_unset()
    {
        var given = Given("Environment=", "Postgres= ", "Sms:Url=", "Aftn:Priority=", "Tls:AllowTls12=");

        Assert.Equal(LadrEnvironment.Production, LadrSettings.Read(given, ".").Environment);
        Assert.Null(LadrSettings.Read(given, ".").Postgres);
        Assert.False(given.ReadSettings<SmsSettings>().IsSetUp);
        Assert.False(given.ReadSettings<AftnSettings>().IsSetUp);
        Assert.False(given.ReadSettings<TlsSettings>().AllowTls12);
    }

    [Fact]
    public void Values_are_trimmed_but_for_a_channels_password()
    {
        var given = Given("Environment= Pre-Production ", "Mail:User=ladr", "Mail:Password= two words ");

        Assert.Equal(LadrEnvironment.PreProduction, LadrSettings.Read(given, ".").Environment);
        Assert.Equal(" two words ", given.ReadSettings<MailSettings>().Password);
    }

    [Fact]
    public void Configuration_cannot_turn_on_the_demo_or_open_another_environments_data()
    {
        var settings = LadrSettings.Read(Given("IsDemo=true", "OpensAnyEnvironment=true"), ".");

        Assert.False(settings.IsDemo);
        Assert.False(settings.OpensAnyEnvironment);
    }

    [Theory]
    [InlineData("TrustedProxies=192.0.2.1; 198.51.100.0/24,")]
    [InlineData("TrustedProxies:0=192.0.2.1", "TrustedProxies:1=198.51.100.0/24")]
    public void A_list_is_one_value_or_an_array(params string[] settings)
    {
        var networks = Given(settings).ReadSettings<HostingSettings>().ProxyNetworks();

        Assert.Equal(["192.0.2.1/32", "198.51.100.0/24"], networks.Select(network => network.ToString()));
    }

    [Theory]
    [InlineData("Ladr:Tls:AllowTls12 is 'yes'; expected true or false.", "Tls:AllowTls12=yes")]
    [InlineData("Ladr:LogFormat is 'xml'; expected json or text.", "LogFormat=xml")]
    [InlineData("Ladr:TrustedProxies holds 'proxy'", "TrustedProxies=192.0.2.1,proxy")]
    [InlineData("Ladr:Directory:Authority must be like", "Directory:ClientSecret=s3cret")]
    [InlineData("Ladr:Directory:ClientId and ClientSecret", "Directory:TenantId=t", "Directory:ClientSecret=s3cret")]
    [InlineData("Ladr:Peers:B:Url is missing.", "Peers:B:Key=s3cret")]
    [InlineData("Ladr:Peers:B: Plain HTTP", "Peers:B:Key=s3cret", "Peers:B:Url=http://b.example")]
    [InlineData("Ladr:Peers:B:Organisation is missing.", "Peers:B:Key=s3cret", "Peers:B:Url=https://b.example")]
    public void A_broken_rule_is_named_and_no_secret_is_shown(string expected, params string[] settings)
    {
        var given = Given(settings);

        var error = Assert.Throws<SetupException>(() =>
        {
            given.ReadSettings<TlsSettings>();
            given.ReadSettings<HostingSettings>();
            given.ReadSettings<DirectorySettings>();
            PeerSettings.ReadAll(given);
        });

        Assert.StartsWith(expected, error.Message);
        Assert.DoesNotContain("s3cret", error.ToString());
    }

    [Fact]
    public async Task A_command_names_every_wrong_setting_in_one_line_and_creates_nothing()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(
            folder.File("ladr.json"),
            """{"Ladr": {"Mail": {"Host": "mail.example"}, "Backup": {"Keep": 0}}}"""
        );
        await File.WriteAllTextAsync(folder.File("a.json"), """{"organisations": [{"name": "A", "rcc": true}]}""");

        var (exitCode, _, error) = await LadrProcess.RunAsync(
            "provision",
            folder.File("a.json"),
            "--data",
            folder.Path
        );

        Assert.Equal(1, exitCode);
        Assert.Matches(@"^ladr: Ladr:Mail:From must be .*\. Ladr:Backup:Keep is '0'; .*\.$", error.Trim());
        Assert.Equal(2, Directory.GetFileSystemEntries(folder.Path).Length);
    }

    private static IConfiguration Given(params string[] settings) =>
        new ConfigurationBuilder().AddCommandLine([.. settings.Select(setting => $"Ladr:{setting}")]).Build();
}
