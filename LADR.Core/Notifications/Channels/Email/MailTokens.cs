using System.Text.Json;
using Duende.IdentityModel.Client;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>The token server gave no token.</summary>
internal sealed class NoTokenException(Outcome outcome) : Exception(outcome.Detail)
{
    public Outcome Outcome => outcome;
}

/// <summary>Gets OAuth 2.0 access tokens for the mail server, and keeps each while it lasts.</summary>
internal sealed class MailTokens(MailSettings settings, HttpClient http, TimeProvider clock)
{
    public const string Client = "mail-tokens";
    private static readonly TimeSpan RenewBefore = TimeSpan.FromMinutes(2);

    private volatile Token? kept;

    /// <exception cref="NoTokenException">There is none to be had now.</exception>
    public async Task<string> GetAsync(CancellationToken cancel)
    {
        var token = kept;
        if (token is null || token.RenewAt <= clock.GetUtcNow())
        {
            token = await AskAsync(cancel);
            kept = token;
        }

        return token.Value;
    }

    /// <summary>For a token that the mail server refused.</summary>
    public void Forget() => kept = null;

    private async Task<Token> AskAsync(CancellationToken cancel)
    {
        var request = new TokenRequest
        {
            Address = settings.TokenUrl,
            GrantType = settings.RefreshToken is null ? "client_credentials" : "refresh_token",
            ClientId = settings.ClientId!,
            ClientSecret = settings.ClientSecret,
            ClientCredentialStyle = ClientCredentialStyle.PostBody,
        };
        request.Parameters.AddOptional("refresh_token", settings.RefreshToken);
        request.Parameters.AddOptional("scope", settings.ScopeOrDefault);
        var reply = await http.RequestTokenAsync(request, cancel);
        cancel.ThrowIfCancellationRequested();
        if (reply is { IsError: false, AccessToken.Length: > 0 })
        {
            var lasts = TimeSpan.FromSeconds(Math.Clamp(reply.ExpiresIn, 0, TimeSpan.SecondsPerDay));
            return new Token(reply.AccessToken, clock.GetUtcNow() + lasts - RenewBefore);
        }

        if (reply.Exception is HttpRequestException error)
        {
            throw new NoTokenException(Failures.Unreached(Service.TokenServer, "Mail:TokenUrl", error));
        }

        var words = reply.Exception is JsonException ? "not JSON" : reply.TryGet("error");
        var answer = Wording.Join($"{(int)reply.HttpStatusCode}", words);
        throw new NoTokenException(
            Failures.Of(Service.TokenServer, answer, $"Mail:TokenUrl gave no token. It answered {answer}.")
        );
    }

    private sealed record Token(string Value, DateTimeOffset RenewAt);
}
