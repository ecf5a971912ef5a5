using System.ComponentModel.DataAnnotations;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Sms;

[Settings("Ladr:Sms", RefusesUnknownKeys = true)]
internal sealed record SmsSettings : IValidatableObject
{
    public string? Provider
    {
        get;
        init => field = value?.ToLowerInvariant();
    }

    /// <summary>Kannel's sendsms address, or another root for Twilio's API.</summary>
    public string? Url { get; init; }

    /// <summary>Kannel's sendsms user, or Twilio's account SID.</summary>
    public string? User { get; init; }

    /// <summary>That user's password, or Twilio's auth token.</summary>
    [Untrimmed]
    public string? Password { get; init; }

    public string? From { get; init; }

    public string? CaFile { get; init; }

    public bool IsSetUp => this != new SmsSettings();

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (!IsSetUp)
        {
            yield break;
        }

        if (Provider is not ("twilio" or "kannel"))
        {
            yield return context.Wrong("Provider must be twilio or kannel");
        }

        if ((Provider == "kannel" || Url is not null) && !Hosts.IsEncryptedOrLocal(Url, "https", "http"))
        {
            yield return context.Wrong(
                "Url must be like https://gateway.example:13013/cgi-bin/sendsms; plain http is for this machine only"
            );
        }

        if (User is null || Password is null)
        {
            yield return context.Wrong("User and Password are both needed");
        }

        if (From is null)
        {
            yield return context.Wrong("From must be the sender's number or name");
        }

        if (ServerTrust.Problem(CaFile) is { } problem)
        {
            yield return context.Wrong(problem);
        }
    }
}
