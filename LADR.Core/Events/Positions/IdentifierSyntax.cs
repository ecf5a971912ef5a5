using System.Text.RegularExpressions;

namespace LADR.Core.Events.Positions;

/// <summary>Reads an identifier that a person typed. Forms use it to check as one types.</summary>
internal static partial class IdentifierSyntax
{
    /// <summary>The identifier as it will be stored, or what is wrong with it.</summary>
    public static (string Value, string? Problem) Read(IdentifierKind kind, string? typed)
    {
        var value = Spacing().Replace((typed ?? "").ToUpperInvariant(), "");
        if (kind != IdentifierKind.Registration)
        {
            value = value.Replace("-", "", StringComparison.Ordinal);
        }

        var (pattern, expected) = kind switch
        {
            IdentifierKind.Address => ("[0-9A-F]{6}", "six hexadecimal digits, such as AC82EC"),
            IdentifierKind.Registration => (
                "[A-Z0-9][A-Z0-9-]{1,9}",
                "2 to 10 letters, digits and hyphens, such as XA-BJH"
            ),
            IdentifierKind.Selcal => ("[A-Z1-9]{4}|[A-Z]{6}", "four or six characters, such as ABCD"),
            IdentifierKind.Beacon => ("[0-9A-F]{15}|[0-9A-F]{23}", "15 or 23 hexadecimal digits"),
            _ => ("[A-Z0-9]{2,15}", "2 to 15 letters and digits, such as MXA123"),
        };
        if (!Regex.IsMatch(value, $"^({pattern})$"))
        {
            return (value, $"A {NameOf(kind)} is {expected}.");
        }

        return (value, Identity.IsPlaceholder(value) ? $"{value} is a placeholder, which identifies nothing." : null);
    }

    public static string NameOf(IdentifierKind kind) =>
        kind switch
        {
            IdentifierKind.FlightNumber => "flight number",
            IdentifierKind.Address => "24-bit address",
            IdentifierKind.Selcal => "SELCAL",
            IdentifierKind.Beacon => "beacon ID",
            _ => kind.ToString().ToLowerInvariant(),
        };

    [GeneratedRegex(@"\s")]
    private static partial Regex Spacing();
}
