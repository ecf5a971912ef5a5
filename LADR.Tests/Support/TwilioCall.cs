using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.WebUtilities;

namespace LADR.Tests.Support;

/// <summary>A call that LADR has asked for, with what Twilio's documents say happens next.</summary>
internal sealed record TwilioCall(string Sid, Dictionary<string, string> Fields)
{
    public const string Token = "the account's token";

    public XElement Script => XElement.Parse(Fields["Twiml"]);

    public static TwilioCall Of(string sid, ReceivedRequest request) =>
        new(sid, QueryHelpers.ParseQuery(request.Body).ToDictionary(field => field.Key, field => $"{field.Value}"));

    /// <summary>Twilio signs the address, followed by the name and value of each field in the order of the names.</summary>
    public static string Sign(string token, string url, Dictionary<string, string> fields)
    {
        using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA1, Encoding.UTF8.GetBytes(token));
        hmac.AppendData(Encoding.UTF8.GetBytes(url));
        foreach (var (name, value) in new SortedDictionary<string, string>(fields, StringComparer.Ordinal))
        {
            hmac.AppendData(Encoding.UTF8.GetBytes(name + value));
        }

        return Convert.ToBase64String(hmac.GetHashAndReset());
    }

    public Task<HttpResponseMessage> PressAsync(string key, string token = Token) =>
        PostAsync(
            Script.Element("Gather")!.Attribute("action")!.Value,
            token,
            new() { ["Digits"] = key, ["CallStatus"] = "in-progress" }
        );

    public Task<HttpResponseMessage> EndAsync(string status, string answeredBy = "", string token = Token) =>
        PostAsync(Fields["StatusCallback"], token, new() { ["CallStatus"] = status, ["AnsweredBy"] = answeredBy });

    private async Task<HttpResponseMessage> PostAsync(string url, string token, Dictionary<string, string> fields)
    {
        fields = new(fields)
        {
            ["To"] = Fields["To"],
            ["CallSid"] = Sid,
            ["Caller"] = Fields["From"],
        };
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.Add("X-Twilio-Signature", Sign(token, url, fields));
        using var body = new FormUrlEncodedContent(fields);
        return await client.PostAsync(url, body);
    }
}
