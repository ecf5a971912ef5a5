using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications.Channels.Sms;

/// <summary>Hands a text message to Twilio or to a Kannel gateway.</summary>
internal sealed class SmsChannel(SmsSettings settings, [FromKeyedServices(SmsChannel.Client)] HttpClient http)
    : IChannel
{
    public const string Client = "sms";

    public ChannelKind Kind => ChannelKind.Sms;

    public bool IsSetUp => settings.IsSetUp;

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        if (!IsSetUp)
        {
            return Outcome.NotSetUp("No SMS gateway is set up.");
        }

        var text = SmsText.Write(envelope);
        var service = settings.Provider == "twilio" ? Service.Twilio : Service.Kannel;
        using var request = service == Service.Twilio ? Twilio(envelope.Address, text) : Kannel(envelope.Address, text);
        try
        {
            using var response = await http.SendAsync(request, cancel);
            if (response.IsSuccessStatusCode)
            {
                return Outcome.Delivered;
            }

            var answer = $"{(int)response.StatusCode} {await Complaint(response, cancel)}";
            return Failures.Of(service, answer, $"The SMS gateway answered {answer}");
        }
        catch (HttpRequestException error)
        {
            return Failures.Unreached(service, "The SMS gateway", error);
        }
    }

    /// <summary>Asks the gateway whether it knows LADR, in a way that sends no message.</summary>
    public async Task<string?> SignInProblem(CancellationToken cancel)
    {
        var isTwilio = settings.Provider == "twilio";
        using var request = isTwilio ? Twilio("", "") : Kannel("", "");
        if (isTwilio)
        {
            request.Method = HttpMethod.Get;
            request.Content = null;
        }
        else
        {
            request.Headers.Remove("X-Kannel-To");
        }

        // Kannel checks the password first, and only then misses the receiver.
        using var response = await http.SendAsync(request, cancel);
        var complaint = response.IsSuccessStatusCode ? null : await Complaint(response, cancel);
        var isLetIn = complaint is null || complaint.Contains("Missing receiver", StringComparison.OrdinalIgnoreCase);
        return isLetIn ? null : Wording.OneLine($"It answered {(int)response.StatusCode}: {complaint}", 300);
    }

    private static async Task<string> Complaint(HttpResponseMessage response, CancellationToken cancel)
    {
        var body = Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(cancel));
        try
        {
            var error = JsonSerializer.Deserialize<TwilioError>(body, JsonSerializerOptions.Web);
            return error?.Message is null ? body : Wording.Join($"{error.Code}", error.Message);
        }
        catch (JsonException)
        {
            return body;
        }
    }

    private HttpRequestMessage Twilio(string to, string text)
    {
        var root = (settings.Url ?? "https://api.twilio.com").TrimEnd('/');
        var credentials = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{settings.User}:{settings.Password}"));
        return new(HttpMethod.Post, $"{root}/2010-04-01/Accounts/{Uri.EscapeDataString(settings.User!)}/Messages.json")
        {
            Headers = { Authorization = new AuthenticationHeaderValue("Basic", credentials) },
            Content = new FormUrlEncodedContent([new("To", to), new("From", settings.From), new("Body", text)]),
        };
    }

    // A POST keeps the password out of the address, and so out of access logs.
    private HttpRequestMessage Kannel(string to, string text) =>
        new(HttpMethod.Post, settings.Url)
        {
            Headers =
            {
                { "X-Kannel-Username", settings.User },
                { "X-Kannel-Password", settings.Password },
                { "X-Kannel-From", settings.From },
                { "X-Kannel-To", to },
            },
            Content = new StringContent(text, Encoding.UTF8, "text/plain"),
        };

    private sealed record TwilioError(int? Code, string? Message);
}
