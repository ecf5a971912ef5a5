using System.ComponentModel.DataAnnotations;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;

namespace LADR.Core.Exports.Peers;

/// <summary>Another LADR that this one feeds.</summary>
[Settings("Ladr:Peers")]
internal sealed record PeerSettings : IValidatableObject
{
    /// <summary>The name of its section, under which the feed's progress is stored.</summary>
    public string Name { get; init; } = "";

    public string Url { get; init; } = "";

    public string Key { get; init; } = "";

    public string? CaFile { get; init; }

    /// <summary>Its name here, under which its own uploads arrive.</summary>
    public string Organisation { get; init; } = "";

    /// <summary>It gets nothing that any peer relayed, as when every LADR feeds every other.</summary>
    public bool OwnOnly { get; init; }

    public static IReadOnlyList<PeerSettings> ReadAll(IConfiguration configuration) =>
        configuration
            .ReadNamedSettings<PeerSettings>()
            .ConvertAll(peer => peer.Settings with { Name = peer.Name.ToLowerInvariant() });

    /// <summary>The name of its HTTP client.</summary>
    internal string Client => $"peer-{Name}";

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Url == "")
        {
            return [context.Wrong("Url is missing")];
        }

        if (Key == "")
        {
            return [context.Wrong("Key is missing")];
        }

        try
        {
            Uploader.Check(Url, Key, CaFile);
        }
        catch (SetupException wrong)
        {
            return [new ValidationResult($"{context.DisplayName}: {wrong.Message}")];
        }

        if (Organisation == "")
        {
            return [context.Wrong("Organisation is missing")];
        }

        return [];
    }
}
