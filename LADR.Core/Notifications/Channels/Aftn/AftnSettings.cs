using System.ComponentModel.DataAnnotations;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Aftn;

[Settings("Ladr:Aftn", RefusesUnknownKeys = true)]
internal sealed record AftnSettings : IValidatableObject
{
    public string? Originator { get; init; }

    public string? SpoolFolder { get; init; }

    public string? Host { get; init; }

    [Range(1, 65535)]
    public int? Port { get; init; }

    public string Priority { get; init; } = "FF";

    /// <summary>The three letters that begin the transmission identification.</summary>
    public string Circuit { get; init; } = "LDA";

    public string Format
    {
        get;
        init => field = value.ToLowerInvariant();
    } = "ia5";

    /// <summary>The gateway never closes a connection, so LADR cannot take its closing for a receipt.</summary>
    public bool KeepsLineOpen { get; init; }

    public bool? ChannelChecks { get; init; }

    /// <summary>A gateway with a spool folder runs the circuit itself.</summary>
    public bool SendsChannelChecks => IsSetUp && (ChannelChecks ?? Host is not null);

    public bool IsSetUp => this != new AftnSettings();

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (!IsSetUp)
        {
            yield break;
        }

        if (!IsCapitals(Originator, 8))
        {
            yield return context.Wrong("Originator must be 8 capital letters");
        }

        if ((SpoolFolder is null) == (Host is null))
        {
            yield return context.Wrong("SpoolFolder or Host must be set, and not both");
        }

        if (Host is not null && Port is null)
        {
            yield return context.Wrong("Port must be set with Host");
        }

        if (Priority is not ("SS" or "DD" or "FF" or "GG" or "KK"))
        {
            yield return context.Wrong("Priority must be SS, DD, FF, GG or KK");
        }

        if (!IsCapitals(Circuit, 3))
        {
            yield return context.Wrong("Circuit must be 3 capital letters");
        }

        if (Format is not ("ia5" or "ita2"))
        {
            yield return context.Wrong("Format must be ia5 or ita2");
        }
    }

    private static bool IsCapitals(string? text, int length) =>
        text?.Length == length && text.All(char.IsAsciiLetterUpper);
}
