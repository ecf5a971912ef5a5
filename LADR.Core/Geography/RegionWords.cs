using System.Text.RegularExpressions;

namespace LADR.Core.Geography;

internal static partial class RegionWords
{
    /// <summary>
    /// Whether words such as "France UIR" name a UIR or an FIR. "FIR/UIR" is an FIR with no upper limit.
    /// </summary>
    public static AreaKind? KindOf(string? text)
    {
        var words = NotLetters().Split(text?.ToUpperInvariant() ?? "");
        if (words.Contains("FIR") || words.Contains("FIRS") || words.Contains("LOWER"))
        {
            return UpperFir().IsMatch(string.Join(' ', words)) ? AreaKind.Uir : AreaKind.Fir;
        }

        return words.Any(word => word is "UIR" or "UIRS" or "UPPER") ? AreaKind.Uir : null;
    }

    [GeneratedRegex("[^A-Z]+")]
    private static partial Regex NotLetters();

    [GeneratedRegex("^(?!.*LOWER).*(UPPER FIR|FIR UPPER)")]
    private static partial Regex UpperFir();
}
