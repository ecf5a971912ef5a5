using System.Text.Json;
using System.Text.Json.Serialization;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Channels;

/// <summary>What Twilio says of a message or a call, or of a request that it refused.</summary>
/// <param name="Status">A word for a message, and a number for a refusal.</param>
internal sealed record TwilioMessage(
    string? Sid,
    JsonElement Status,
    [property: JsonPropertyName("error_code")] int? ErrorCode,
    int? Code,
    string? Message,
    [property: JsonPropertyName("answered_by")] string? AnsweredBy = null
)
{
    public string? Complaint => Message is null ? null : Wording.Join($"{Code}", Message);

    /// <summary>"Sent" means only that a network has taken it, and can still become "undelivered".</summary>
    public Outcome Outcome =>
        $"{Status}" switch
        {
            "delivered" or "read" => Outcome.Delivered,
            "failed" or "undelivered" or "canceled" => Outcome.Failure(
                OutcomeKind.WrongAddress,
                Wording.Join(
                    $"Twilio reports it as {Status}.",
                    ErrorCode is null ? null : $"Its error code is {ErrorCode}."
                )
            ),
            _ => Outcome.Unconfirmed("Twilio has not yet reported it as delivered.") with { Receipt = Sid },
        };

    /// <summary>A body that is not Twilio's JSON says nothing.</summary>
    public static TwilioMessage Parse(string body)
    {
        var nothing = new TwilioMessage(null, default, null, null, null);
        try
        {
            return JsonSerializer.Deserialize<TwilioMessage>(body, JsonSerializerOptions.Web) ?? nothing;
        }
        catch (JsonException)
        {
            return nothing;
        }
    }
}
