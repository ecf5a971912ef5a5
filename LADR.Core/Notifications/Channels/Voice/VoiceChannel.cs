using System.Collections.Concurrent;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications.Channels.Voice;

/// <summary>Telephones through Twilio. What became of a call is learnt later.</summary>
internal sealed class VoiceChannel(
    VoiceSettings settings,
    [FromKeyedServices(VoiceChannel.Client)] HttpClient http,
    TimeProvider clock
) : IChannel
{
    public const string Client = "voice";

    /// <summary>Where Twilio reports the end of a call, and a key that was pressed.</summary>
    public const string CallbackPath = "/voice/calls";

    private const int MaxCallsToOneNumber = 12;
    private static readonly TimeSpan CallsCountFor = TimeSpan.FromMinutes(10);

    private readonly Pace overall = new(settings.CallsPerMinute, TimeSpan.FromMinutes(1), clock);
    private readonly ConcurrentDictionary<string, Pace> byNumber = [];

    /// <summary>Only a person presses a key, whatever Twilio took the voice for.</summary>
    public static Outcome KeyPressed { get; } = Outcome.Delivered with { Detail = "A key was pressed." };

    public ChannelKind Kind => ChannelKind.Voice;

    public bool IsSetUp => settings.IsSetUp;

    public TwilioAccount Account => new(settings.Url, settings.User!, settings.Password!);

    /// <summary>A call that an answering machine took has told nobody. Null while the call goes on.</summary>
    public static Outcome? OutcomeOf(string? status, string? answeredBy) =>
        status switch
        {
            "completed" when answeredBy is null or "" or "human" => Outcome.Delivered,
            "completed" when answeredBy == "unknown" => Outcome.Unanswered(
                "The call was taken, but nobody spoke or pressed a key."
            ),
            "completed" => Outcome.Unanswered("A machine answered the call."),
            "no-answer" => Outcome.Unanswered("Nobody answered the call."),
            "busy" => Outcome.Unanswered("The line was busy."),
            "failed" or "canceled" => Outcome.Unanswered("The call could not be connected."),
            _ => null,
        };

    public static string CallbackUrl(Uri publicUrl, Guid deliveryId, string step) =>
        $"{publicUrl.AbsoluteUri.TrimEnd('/')}{CallbackPath}/{deliveryId}/{step}";

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        if (!IsSetUp)
        {
            return Outcome.NotSetUp("Telephone calls are not set up.");
        }

        if (WaitFor(envelope) is { } wait)
        {
            return new Outcome(OutcomeKind.Retry, "Too many calls have been made, so this one waits.")
            {
                NotWithin = wait,
            };
        }

        using var request = Account.Request(HttpMethod.Post, "Calls");
        request.Content = new FormUrlEncodedContent([
            new("To", envelope.Address),
            new("From", Addresses.Normalise(Kind, settings.From)),
            new("Twiml", CallScript.Write(envelope, CallbackUrl(envelope.PublicUrl, envelope.Id, "key"))),
            new("StatusCallback", CallbackUrl(envelope.PublicUrl, envelope.Id, "end")),
            new("Timeout", "30"),
            new("MachineDetection", "Enable"),
            new("MachineDetectionTimeout", "4"),
        ]);
        Outcome failure;
        try
        {
            var (answer, refusal) = await AskAsync(request, cancel);
            if (refusal is null)
            {
                return Outcome.Unconfirmed("The call is being made.") with { Receipt = answer.Sid };
            }

            failure = Failures.Of(Service.Twilio, refusal, $"Twilio answered {refusal}");
        }
        catch (HttpRequestException error)
        {
            failure = Failures.Unreached(Service.Twilio, "Twilio", error);
        }

        // No call was made, so an outage must not use up the calls that are allowed.
        byNumber[envelope.Address].GiveBack();
        overall.GiveBack();
        return failure;
    }

    /// <summary>For when Twilio's own report does not reach LADR. Null if it cannot be asked, or the call goes on.</summary>
    public async Task<Outcome?> AskAsync(string receipt, CancellationToken cancel)
    {
        using var request = Account.Request(HttpMethod.Get, $"Calls/{Uri.EscapeDataString(receipt)}");
        try
        {
            var (call, _) = await AskAsync(request, cancel);
            return OutcomeOf($"{call.Status}", call.AnsweredBy);
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    /// <summary>Asks Twilio whether it knows LADR, in a way that calls nobody.</summary>
    public async Task<string?> SignInProblem(CancellationToken cancel)
    {
        using var request = Account.Request(HttpMethod.Get, "Calls");
        return (await AskAsync(request, cancel)).Refusal is { } refusal
            ? Wording.OneLine($"It answered {refusal}", 300)
            : null;
    }

    private TimeSpan? WaitFor(Envelope envelope)
    {
        var isAlert = envelope.Urgency != Urgency.Other;
        var number = byNumber.GetOrAdd(envelope.Address, _ => new(MaxCallsToOneNumber, CallsCountFor, clock));
        if (number.Take(isAlert) is { } own)
        {
            return own;
        }

        var wait = overall.Take(isAlert);
        if (wait is not null)
        {
            number.GiveBack();
        }

        return wait;
    }

    private async Task<(TwilioMessage Answer, string? Refusal)> AskAsync(
        HttpRequestMessage request,
        CancellationToken cancel
    )
    {
        using var response = await http.SendAsync(request, cancel);
        var answer = TwilioMessage.Parse(await response.Content.ReadAsStringAsync(cancel));
        return (answer, response.IsSuccessStatusCode ? null : $"{(int)response.StatusCode} {answer.Complaint}");
    }
}
