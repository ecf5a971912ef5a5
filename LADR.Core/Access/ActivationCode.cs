namespace LADR.Core.Access;

/// <summary>One row of a contributor's table. A code that is in no row is shown as it came and never cancels.</summary>
public sealed record ActivationCode(string Code, string Meaning, bool Cancels = false)
{
    /// <summary>The code of a beacon whose crash sensor has fired.</summary>
    internal const string ByTheBeacon = "100002";

    /// <summary>For ELT(DT). Inferred from mission control centres' samples; no such table is published.</summary>
    internal static IReadOnlyList<ActivationCode> Default { get; } =
    [
        new("100001", "Manual"),
        new(ByTheBeacon, "Automatic, by the beacon"),
        new("100003", "Automatic, by external means"),
        new("100004", "Cancellation", Cancels: true),
    ];

    internal static ActivationCode? Find(Organisation? contributor, string? code) =>
        (contributor?.ActivationCodes ?? Default).FirstOrDefault(row =>
            string.Equals(row.Code, code, StringComparison.OrdinalIgnoreCase)
        );
}
