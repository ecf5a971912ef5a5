using System.ComponentModel.DataAnnotations;
using System.Net.Mail;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Email;

[Settings("Ladr:Mail", RefusesUnknownKeys = true)]
internal sealed record MailSettings : IValidatableObject
{
    public string? Host { get; init; }

    [Range(1, 65535)]
    public int? Port { get; init; }

    public string Security
    {
        get;
        init => field = value.ToLowerInvariant();
    } = "starttls";

    public string? From { get; init; }

    public string? User { get; init; }

    [Untrimmed]
    public string? Password { get; init; }

    /// <summary>With one, LADR signs in as <see cref="User"/> by XOAUTH2, with a token from there.</summary>
    public string? TokenUrl { get; init; }

    public string? ClientId { get; init; }

    public string? ClientSecret { get; init; }

    public string? Scope { get; init; }

    /// <summary>For a provider that gives no token for client credentials alone.</summary>
    public string? RefreshToken { get; init; }

    [Range(1, 1000)]
    public int? Connections { get; init; }

    [Range(1, 100_000)]
    public int? MessagesPerMinute { get; init; }

    public bool CheckRevocation { get; init; } = true;

    public string? CaFile { get; init; }

    public bool IsSetUp => Host is not null;

    public int PortOrDefault =>
        Port
        ?? Security switch
        {
            "tls" => 465,
            "starttls" => 587,
            _ => 25,
        };

    /// <summary>Postfix allows one client 50.</summary>
    public int ConnectionsOrDefault => Connections ?? (IsMicrosoft365 ? 3 : 50);

    public int? MessagesPerMinuteOrDefault => MessagesPerMinute ?? (IsMicrosoft365 ? 30 : null);

    public string? ScopeOrDefault => Scope ?? (IsMicrosoft365 ? "https://outlook.office365.com/.default" : null);

    private bool IsMicrosoft365 => "smtp.office365.com".Equals(Host, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Security is not ("starttls" or "tls" or "none"))
        {
            yield return context.Wrong("Security must be starttls, tls or none");
        }

        if (IsSetUp && Uri.CheckHostName(Host) == UriHostNameType.Unknown)
        {
            yield return context.Wrong("Host must be a host's name or address");
        }

        if ((IsSetUp || From is not null) && !MailAddress.TryCreate(From, out _))
        {
            yield return context.Wrong("From must be the sender's address, such as ladr@example.org");
        }

        if (SignInProblem() is { } wrong)
        {
            yield return context.Wrong(wrong);
        }

        if (Host is not null && User is not null && Security == "none" && !Hosts.IsLoopback(Host))
        {
            yield return context.Wrong(
                "Security must not be none with a User, whose secret would cross the network unencrypted"
            );
        }

        if (ServerTrust.Problem(CaFile) is { } problem)
        {
            yield return context.Wrong(problem);
        }
    }

    private string? SignInProblem()
    {
        if (TokenUrl is null)
        {
            if ((ClientId ?? ClientSecret ?? Scope ?? RefreshToken) is not null)
            {
                return "TokenUrl must be set with the other OAuth settings";
            }

            return (User is null) == (Password is null) ? null : "User and Password go together";
        }

        if (!Hosts.IsEncryptedOrLocal(TokenUrl, "https", "http"))
        {
            return "TokenUrl must be like https://login.example/token";
        }

        var isWhole = User is not null && ClientId is not null && ClientSecret is not null && Password is null;
        return isWhole ? null : "TokenUrl needs User, ClientId and ClientSecret, and no Password";
    }
}
