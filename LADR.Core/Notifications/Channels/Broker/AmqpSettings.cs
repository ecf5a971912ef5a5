using System.ComponentModel.DataAnnotations;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Broker;

[Settings("Ladr:Amqp", RefusesUnknownKeys = true)]
internal sealed record AmqpSettings : IValidatableObject
{
    public string? Url { get; init; }

    /// <summary>How the broker spells a queue's address. Unset, it follows from what the broker says it is.</summary>
    public string? Address { get; init; }

    public string? CaFile { get; init; }

    public bool IsSetUp => Url is not null;

    /// <summary>RabbitMQ's virtual host, which is the path of the URL.</summary>
    public string? VirtualHost
    {
        get
        {
            var path = Uri.TryCreate(Url, UriKind.Absolute, out var url) ? url.AbsolutePath.Trim('/') : "";
            return path == "" ? null : Uri.UnescapeDataString(path);
        }
    }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (IsSetUp && !Hosts.IsEncryptedOrLocal(Url, "amqps", "amqp"))
        {
            yield return context.Wrong(
                "Url must be like amqps://user:password@broker.example; plain amqp is for this machine only"
            );
        }

        if (Address?.Contains("{queue}", StringComparison.Ordinal) == false)
        {
            yield return context.Wrong("Address must contain {queue}");
        }

        if (ServerTrust.Problem(CaFile) is { } problem)
        {
            yield return context.Wrong(problem);
        }
    }
}
