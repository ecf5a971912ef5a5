using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;

namespace LADR.Core.Notifications.Channels;

/// <summary>How LADR proves itself to Twilio, and Twilio to LADR.</summary>
/// <param name="Root">Another root for Twilio's API.</param>
internal sealed record TwilioAccount(string? Root, string Sid, string Token)
{
    public HttpRequestMessage Request(HttpMethod method, string resource)
    {
        var root = (Root ?? "https://api.twilio.com").TrimEnd('/');
        var credentials = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{Sid}:{Token}"));
        return new(method, $"{root}/2010-04-01/Accounts/{Uri.EscapeDataString(Sid)}/{resource}.json")
        {
            Headers = { Authorization = new AuthenticationHeaderValue("Basic", credentials) },
        };
    }

    /// <summary>Twilio signs the address and then the sorted fields. For a call it may leave out the port.</summary>
    public bool HasSigned(string url, IEnumerable<KeyValuePair<string, string>> fields, string signature)
    {
        var text = string.Concat(
            fields.OrderBy(field => field.Key, StringComparer.Ordinal).Select(field => field.Key + field.Value)
        );
        string[] spellings =
        [
            url,
            new UriBuilder(url) { Port = -1 }
                .Uri
                .AbsoluteUri,
        ];
        return spellings.Any(spelling =>
        {
            var hash = CryptographicOperations.HmacData(
                HashAlgorithmName.SHA1,
                Encoding.UTF8.GetBytes(Token),
                Encoding.UTF8.GetBytes(spelling + text)
            );
            return CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(Convert.ToBase64String(hash)),
                Encoding.UTF8.GetBytes(signature)
            );
        });
    }

    /// <summary>A record would print its token.</summary>
    public override string ToString() => Sid;
}
