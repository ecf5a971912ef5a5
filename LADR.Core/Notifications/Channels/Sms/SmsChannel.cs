using System.Text;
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

    /// <summary>Where Kannel reports what became of a message.</summary>
    public const string ReportPath = "/sms/report";

    /// <summary>Delivered to the phone, not delivered, taken by the SMS centre, and refused by it.</summary>
    private const string WantedReports = "27";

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
        if (service == Service.Kannel && envelope.ReportToken is { } token)
        {
            request.Headers.Add("X-Kannel-DLR-Mask", WantedReports);
            request.Headers.Add(
                "X-Kannel-DLR-Url",
                $"{envelope.PublicUrl.AbsoluteUri.TrimEnd('/')}{ReportPath}?token={token}&status=%d"
            );
        }

        try
        {
            using var response = await http.SendAsync(request, cancel);
            if (response.IsSuccessStatusCode)
            {
                var body = await BodyOf(response, cancel);
                return service == Service.Twilio ? TwilioMessage.Parse(body).Outcome : KannelOutcome(body);
            }

            var answer = $"{(int)response.StatusCode} {await Complaint(response, cancel)}";
            return Failures.Of(service, answer, $"The SMS gateway answered {answer}");
        }
        catch (HttpRequestException error)
        {
            return Failures.Unreached(service, "The SMS gateway", error);
        }
    }

    /// <summary>What Twilio now says of a message that it took. Null if it cannot be asked just now.</summary>
    public async Task<Outcome?> AskAsync(string receipt, CancellationToken cancel)
    {
        using var request = TwilioRequest(HttpMethod.Get, $"Messages/{Uri.EscapeDataString(receipt)}");
        try
        {
            using var response = await http.SendAsync(request, cancel);
            return response.IsSuccessStatusCode ? TwilioMessage.Parse(await BodyOf(response, cancel)).Outcome : null;
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    /// <summary>Asks the gateway whether it knows LADR, in a way that sends no message.</summary>
    public async Task<string?> SignInProblem(CancellationToken cancel)
    {
        using var request = settings.Provider == "twilio" ? TwilioRequest(HttpMethod.Get, "Messages") : Kannel("", "");
        request.Headers.Remove("X-Kannel-To");

        // Kannel checks the password first, and only then misses the receiver.
        using var response = await http.SendAsync(request, cancel);
        var complaint = response.IsSuccessStatusCode ? null : await Complaint(response, cancel);
        var isLetIn = complaint is null || complaint.Contains("Missing receiver", StringComparison.OrdinalIgnoreCase);
        return isLetIn ? null : Wording.OneLine($"It answered {(int)response.StatusCode}: {complaint}", 300);
    }

    /// <summary>Kannel answers "3: Queued for later delivery" while it has no SMS centre.</summary>
    private static Outcome KannelOutcome(string body) =>
        body.StartsWith('3')
            ? Outcome.Unconfirmed(
                "The SMS gateway has no link to its SMS centre, and keeps the message until it has."
            ) with
            {
                BlamesChannel = true,
            }
            : Outcome.Delivered;

    private static async Task<string> BodyOf(HttpResponseMessage response, CancellationToken cancel) =>
        Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(cancel));

    private static async Task<string> Complaint(HttpResponseMessage response, CancellationToken cancel)
    {
        var body = await BodyOf(response, cancel);
        return TwilioMessage.Parse(body).Complaint ?? body;
    }

    private HttpRequestMessage Twilio(string to, string text)
    {
        var request = TwilioRequest(HttpMethod.Post, "Messages");
        request.Content = new FormUrlEncodedContent([new("To", to), new("From", settings.From), new("Body", text)]);
        return request;
    }

    private HttpRequestMessage TwilioRequest(HttpMethod method, string resource) =>
        new TwilioAccount(settings.Url, settings.User!, settings.Password!).Request(method, resource);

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
}
