using System.Text;
using System.Web;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;

namespace LADR.Tests.Notifications.Channels;

public sealed class SmsChannelTests
{
    private static readonly Envelope Envelope = Envelopes.To("+447700900123");

    [SkippableFact]
    public async Task A_message_goes_through_kannel_whole_and_a_wrong_password_is_told_from_a_wrong_number()
    {
        using var gateway = new SmsGateway();
        await gateway.Start();
        var settings = new SmsSettings
        {
            Provider = "kannel",
            Url = gateway.Url,
            User = "ladr",
            From = "LADR",
        };
        var wrong = ChannelClients.Sms(settings with { Password = "wrong" });
        var right = ChannelClients.Sms(settings with { Password = gateway.Password });

        var refused = await wrong.Send(Envelope, default);
        Assert.Equal(OutcomeKind.WrongSetUp, refused.Kind);
        Assert.Contains("Authorization failed", refused.Detail, StringComparison.Ordinal);
        Assert.Equal(OutcomeKind.WrongAddress, (await right.Send(Envelopes.To("+15550100123"), default)).Kind);
        Assert.Equal(Outcome.Delivered, await right.Send(Envelope, default));

        await Wait.Until(() => gateway.Received.Contains("Got message", StringComparison.Ordinal));
        Assert.Contains(
            $"<LADR +447700900123 text {SmsText.Write(Envelope)}>",
            gateway.Received,
            StringComparison.Ordinal
        );
    }

    // The request and the error are as Twilio documents them for its Message resource.
    [Fact]
    public async Task Twilio_gets_its_documented_request_and_its_errors_are_told_apart()
    {
        using var authority = new PrivateAuthority();
        await using var twilio = await WebReceiver.Started(authority.Server);
        var channel = ChannelClients.Sms(
            new()
            {
                Provider = "twilio",
                Url = twilio.Url,
                User = "AC0123",
                Password = "token",
                From = "+15005550006",
                CaFile = authority.CaFile,
            }
        );

        twilio.Status = 201;
        twilio.Reply = """{"sid": "SM1", "status": "queued"}""";
        var taken = await channel.Send(Envelope, default);
        Assert.Equal((OutcomeKind.Unconfirmed, "SM1"), (taken.Kind, taken.Receipt));
        var request = Assert.Single(twilio.Received);
        var form = HttpUtility.ParseQueryString(request.Body);
        Assert.Equal(("POST", "/2010-04-01/Accounts/AC0123/Messages.json"), (request.Method, request.Path));
        Assert.Equal(
            $"Basic {Convert.ToBase64String(Encoding.ASCII.GetBytes("AC0123:token"))}",
            request.Headers["Authorization"]
        );
        Assert.Equal("application/x-www-form-urlencoded", request.Headers["Content-Type"]);
        Assert.Equal(
            ("+447700900123", "+15005550006", SmsText.Write(Envelope)),
            (form["To"], form["From"], form["Body"])
        );

        twilio.Status = 400;
        twilio.Reply = """{"code": 21211, "message": "Not a number.", "status": 400}""";
        Assert.Equal(
            new Outcome(OutcomeKind.WrongAddress, "The SMS gateway answered 400 21211 Not a number."),
            await channel.Send(Envelope, default)
        );
        foreach (var accountFault in new[] { 21408, 21606, 29999 })
        {
            twilio.Reply = $$"""{"code": {{accountFault}}, "message": "Not with this account.", "status": 400}""";
            Assert.Equal(OutcomeKind.WrongSetUp, (await channel.Send(Envelope, default)).Kind);
        }

        twilio.Status = 429;
        Assert.Equal(OutcomeKind.Retry, (await channel.Send(Envelope, default)).Kind);
    }

    [Fact]
    public async Task With_no_gateway_nothing_is_delivered()
    {
        var channel = ChannelClients.Sms(new());

        Assert.Equal(OutcomeKind.NotSetUp, (await channel.Send(Envelope, default)).Kind);
    }
}
