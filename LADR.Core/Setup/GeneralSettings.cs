using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Configuration;

namespace LADR.Core.Setup;

/// <summary>The part of <see cref="LadrSettings"/> that configuration may set.</summary>
[Settings("Ladr")]
internal sealed class GeneralSettings : IValidatableObject
{
    public static readonly IReadOnlyDictionary<string, LadrEnvironment> Environments = Enum.GetValues<LadrEnvironment>()
        .ToDictionary(LadrSettings.NameOf, StringComparer.OrdinalIgnoreCase);

    public string? Environment { get; init; }

    public string? PublicUrl { get; init; }

    public string? Postgres { get; init; }

    public string KeyFile { get; init; } = LadrSettings.DefaultKeyFile;

    [ConfigurationKeyName("Events:GapMinutes")]
    [Range(1, 1440)]
    public int GapMinutes { get; init; } = LadrSettings.DefaultGapMinutes;

    [ConfigurationKeyName("Limits:MessagesPerSecond")]
    [Range(0, 1_000_000)]
    public int MessagesPerSecond { get; init; } = LadrSettings.DefaultMessagesPerSecond;

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Environment is not null && !Environments.ContainsKey(Environment))
        {
            yield return context.Wrong(
                $"Environment is '{Environment}'; expected {string.Join(", ", Environments.Keys)}"
            );
        }

        if (PublicUrl is not null && !IsWebAddress(PublicUrl))
        {
            yield return context.Wrong($"PublicUrl is '{PublicUrl}'; expected an address like https://ladr.example");
        }
    }

    private static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";
}
