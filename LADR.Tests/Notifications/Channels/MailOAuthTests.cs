using System.Web;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Outbox;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Notifications.Channels;

public sealed class MailOAuthTests : IDisposable
{
    private readonly PrivateAuthority authority = new();
    private readonly OAuthMailServer mail = new();
    private readonly FakeTimeProvider clock = new(Envelopes.Now);

    [Theory]
    [InlineData(null, "client_credentials")]
    [InlineData("refresh", "refresh_token")]
    public async Task A_token_is_kept_while_it_lasts_and_replaced_when_refused(string? refreshToken, string grant)
    {
        await using var tokens = await WebReceiver.Started(authority.Server);
        using var channel = Channel(tokens, refreshToken);
        void Issue(string token)
        {
            mail.Token = token;
            tokens.Reply = $$"""{"token_type": "Bearer", "access_token": "{{token}}", "expires_in": 3599}""";
        }

        Issue("first");
        Assert.Equal(Outcome.Delivered, await Send(channel));
        Assert.Equal(Outcome.Delivered, await Send(channel));
        var form = HttpUtility.ParseQueryString(Assert.Single(tokens.Received).Body);
        Assert.Equal(
            (grant, "ladr", "s3cret&", "mail/.default", refreshToken),
            (form["grant_type"], form["client_id"], form["client_secret"], form["scope"], form["refresh_token"])
        );

        clock.Advance(TimeSpan.FromMinutes(59));
        Issue("second");
        Assert.Equal(Outcome.Delivered, await Send(channel));

        Issue("third");
        var refusal = Outcome.Failure(
            OutcomeKind.WrongSetUp,
            "The mail server refused LADR's user name or OAuth token."
        );
        Assert.Equal(refusal, await Send(channel));
        Assert.Equal(Outcome.Delivered, await Send(channel));
        Assert.Equal(4, mail.Recipients.Count);
    }

    [Theory]
    [InlineData(401, """{"error": "invalid_client"}""", "WrongSetUp", "401 invalid_client")]
    [InlineData(200, "<html>", "WrongSetUp", "200 not JSON")]
    [InlineData(200, "{}", "WrongSetUp", "200")]
    [InlineData(503, "", "Retry", "503")]
    public async Task Without_a_token_the_mail_is_kept_and_the_cause_named(
        int status,
        string reply,
        string kind,
        string cause
    )
    {
        await using var tokens = await WebReceiver.Started(authority.Server);
        tokens.Status = status;
        tokens.Reply = reply;
        using var channel = Channel(tokens, refreshToken: null);

        var outcome = await Send(channel);

        Assert.Equal(kind, $"{outcome.Kind}");
        Assert.StartsWith(
            $"Mail:TokenUrl gave no token. It answered {cause}",
            outcome.Detail,
            StringComparison.Ordinal
        );
        Assert.Empty(mail.Recipients);
    }

    public void Dispose()
    {
        mail.Dispose();
        authority.Dispose();
    }

    private static Task<Outcome> Send(EmailChannel channel) => channel.Send(Envelopes.To("ops@rcc.example"), default);

    private EmailChannel Channel(WebReceiver tokens, string? refreshToken)
    {
        var settings = new MailSettings
        {
            Host = "127.0.0.1",
            Port = mail.Port,
            Security = "none",
            From = mail.User,
            User = mail.User,
            TokenUrl = $"{tokens.Url}/token",
            ClientId = "ladr",
            ClientSecret = "s3cret&",
            Scope = "mail/.default",
            RefreshToken = refreshToken,
            CaFile = authority.CaFile,
        };
        return ChannelClients.Email(settings, clock);
    }
}
