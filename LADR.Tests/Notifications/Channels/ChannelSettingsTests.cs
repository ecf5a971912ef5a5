using LADR.Core.Notifications.Channels;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Notifications.Channels;

public sealed class ChannelSettingsTests
{
    [Fact]
    public void With_no_settings_nothing_is_set_up()
    {
        var settings = Read("");

        Assert.False(settings.Mail.IsSetUp || settings.Amqp.IsSetUp || settings.Sms.IsSetUp || settings.Aftn.IsSetUp);
    }

    [Fact]
    public void The_mail_port_follows_from_the_security_in_any_case() =>
        Assert.Equal(465, Read("Mail:Host=mail.example Mail:From=a@b.example Mail:Security=TLS").Mail.PortOrDefault);

    [Theory]
    [InlineData("Mail:Host=smtp.office365.com", 3, 30)]
    [InlineData("Mail:Host=smtp.office365.com Mail:Connections=1 Mail:MessagesPerMinute=15", 1, 15)]
    [InlineData("Mail:Host=mail.example", 50, null)]
    public void Microsofts_limits_are_the_default_for_its_server(string settings, int? connections, int? perMinute)
    {
        var mail = Read($"{settings} Mail:From=a@b.example").Mail;

        Assert.Equal((connections, perMinute), (mail.ConnectionsOrDefault, mail.MessagesPerMinuteOrDefault));
    }

    [Theory]
    [InlineData("Webhook:AllowedNetworks=10.1.0.0/16,10.2.0.0/16")]
    [InlineData("Webhook:AllowedNetworks:0=10.1.0.0/16 Webhook:AllowedNetworks:1=10.2.0.0/16")]
    public void Allowed_networks_are_one_value_or_an_array(string settings) =>
        Assert.Equal("10.1.0.0/16 10.2.0.0/16", string.Join(' ', Read(settings).Webhook.Allowed()));

    [Theory]
    [InlineData("Mail:Host=mail.example", "Ladr:Mail:From")]
    [InlineData("Mail:Hots=mail.example", "Ladr:Mail:Hots is not a setting")]
    [InlineData("Mail:Port=many", "Ladr:Mail:Port")]
    [InlineData("Mail:Security=ssl", "Ladr:Mail:Security")]
    [InlineData(
        "Mail:Host=m.example Mail:From=a@b.example Mail:Security=none Mail:User=u Mail:Password=s3cret",
        "unencrypted"
    )]
    [InlineData("Mail:ClientSecret=s3cret", "Ladr:Mail:TokenUrl must be set")]
    [InlineData("Mail:TokenUrl=http://login.example Mail:ClientSecret=s3cret", "Ladr:Mail:TokenUrl must be like")]
    [InlineData("Mail:TokenUrl=https://login.example Mail:ClientSecret=s3cret", "Ladr:Mail:TokenUrl needs")]
    [InlineData("Mail:Connections=0", "Ladr:Mail:Connections")]
    [InlineData("Mail:CaFile=absent.pem", "Ladr:Mail:CaFile")]
    [InlineData("Amqp:Url=amqp://u:s3cret@broker.example", "Ladr:Amqp:Url")]
    [InlineData("Amqp:Address=/queue/shared", "Ladr:Amqp:Address")]
    [InlineData("Sms:Password=s3cret", "Ladr:Sms:Provider")]
    [InlineData("Sms:Provider=kannel", "Ladr:Sms:Url")]
    [InlineData("Aftn:Originator=EUECLADR", "Ladr:Aftn:SpoolFolder")]
    [InlineData("Aftn:SpoolFolder=spool Aftn:Originator=LADR", "Ladr:Aftn:Originator")]
    [InlineData("Webhook:AllowedNetworks=intranet", "Ladr:Webhook:AllowedNetworks")]
    public void A_wrong_setting_is_named_and_no_secret_is_shown(string settings, string expected)
    {
        var error = Assert.Throws<SetupException>(() => Read(settings));

        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("s3cret", error.Message, StringComparison.Ordinal);
    }

    private static ChannelSettings Read(string settings)
    {
        var arguments = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(s => $"Ladr:{s}");
        var configuration = new ConfigurationBuilder().AddCommandLine([.. arguments]).Build();
        using var services = new ServiceCollection().AddChannels(configuration).BuildServiceProvider();
        services.CheckSettings();
        return services.GetRequiredService<ChannelSettings>();
    }
}
