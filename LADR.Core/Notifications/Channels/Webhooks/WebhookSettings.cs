using System.ComponentModel.DataAnnotations;
using System.Net;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Webhooks;

[Settings("Ladr:Webhook", RefusesUnknownKeys = true)]
internal sealed record WebhookSettings : IValidatableObject
{
    /// <summary>Networks that are not public and may be called all the same.</summary>
    public string[] AllowedNetworks { get; init; } = [];

    public string? CaFile { get; init; }

    public IReadOnlyList<IPNetwork> Allowed() => [.. Networks().Select(network => IPNetwork.Parse(network))];

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        foreach (var network in Networks())
        {
            if (!IPNetwork.TryParse(network, out _))
            {
                yield return context.Wrong($"AllowedNetworks has '{network}', not a network like 10.1.0.0/16");
            }
        }

        if (ServerTrust.Problem(CaFile) is { } problem)
        {
            yield return context.Wrong(problem);
        }
    }

    private IEnumerable<string> Networks() =>
        AllowedNetworks.SelectMany(item => item.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
