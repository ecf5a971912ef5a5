using System.ComponentModel.DataAnnotations;
using LADR.Core.Notifications.Notices;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Voice;

[Settings("Ladr:Voice", RefusesUnknownKeys = true)]
internal sealed record VoiceSettings : IValidatableObject
{
    /// <summary>Another root for Twilio's API.</summary>
    public string? Url { get; init; }

    /// <summary>Twilio's account SID.</summary>
    public string? User { get; init; }

    /// <summary>Twilio's auth token.</summary>
    [Untrimmed]
    public string? Password { get; init; }

    public string? From { get; init; }

    /// <summary>Twilio places one call a second for a new account.</summary>
    [Range(1, 10_000)]
    public int CallsPerMinute { get; init; } = 60;

    public string? CaFile { get; init; }

    public bool IsSetUp => this != new VoiceSettings();

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (!IsSetUp)
        {
            yield break;
        }

        if (Url is not null && !Hosts.IsEncryptedOrLocal(Url, "https", "http"))
        {
            yield return context.Wrong("Url must be like https://api.twilio.com; plain http is for this machine only");
        }

        if (User is null || Password is null)
        {
            yield return context.Wrong("User and Password are both needed");
        }

        if (Addresses.Normalise(ChannelKind.Voice, From) is null)
        {
            yield return context.Wrong(
                "From must be the caller's number with its country code, such as +44 7700 900123"
            );
        }

        if (ServerTrust.Problem(CaFile) is { } problem)
        {
            yield return context.Wrong(problem);
        }
    }
}
