using System.Text.RegularExpressions;

namespace LADR.Core.Messages;

/// <summary>A coordinate in decimal degrees, or in degrees and minutes as people write them: N45°30.1', 4530N, 45-30.1N or 45°30'.1N.</summary>
internal static partial class CoordinateSyntax
{
    public const string LatitudeExpected = "degrees from -90 to 90, such as 45.5017 or N45°30.1'";
    public const string LongitudeExpected = "degrees from -180 to 180, such as -73.565 or W073°33.9'";

    public static double? Latitude(string text) => Read(text, "N", "S", 90);

    public static double? Longitude(string text) => Read(text, "E", "W", 180);

    private static double? Read(string text, string positive, string negative, double limit)
    {
        // No coordinate reaches a thousand, so a comma can only be a decimal comma.
        text = text.Trim().Replace(',', '.').Replace('−', '-');
        var degrees = FieldSyntax.Number(text) ?? WithHemisphere(Spaced(text), positive, negative);
        return degrees is { } value && Math.Abs(value) <= limit ? value : null;
    }

    /// <summary>With its parts set apart, and each fraction before its sign: <c>4530N</c> becomes <c>45 30N</c>.</summary>
    private static string Spaced(string text)
    {
        text = FractionAfterSign().Replace(text.ToUpperInvariant().Replace("''", "\""), "${fraction}${sign}");
        text = Joint().Replace(text, " ");
        return Packed()
            .Replace(text, packed => $"{packed.Groups["degrees"]} {string.Join(' ', packed.Groups["pair"].Captures)}");
    }

    private static double? WithHemisphere(string text, string positive, string negative)
    {
        var parts = Sexagesimal().Match(text).Groups;
        var sides = parts["side"].Captures.Select(side => side.Value).Distinct().ToList();
        double Part(string name) => FieldSyntax.Number(parts[name].ValueSpan) ?? 0;

        var degrees = Part("degrees");
        var minutes = Part("minutes");
        var seconds = Part("seconds");
        var fractionTooEarly =
            (parts["minutes"].Success && !double.IsInteger(degrees))
            || (parts["seconds"].Success && !double.IsInteger(minutes));
        if (sides is not [var hemisphere] || (hemisphere != positive && hemisphere != negative) || fractionTooEarly)
        {
            return null;
        }

        var size = Math.Round(degrees + (minutes / 60) + (seconds / 3600), 7);
        return (hemisphere == positive ? size : -size) + 0.0;
    }

    [GeneratedRegex(
        """
            ^(?<side>[NSEW])?\ ?(?<degrees>[0-9]{1,3}(\.[0-9]+)?)
            ([°º]|([°º]\ ?|\ )(?<minutes>[0-5]?[0-9](\.[0-9]+)?)
              (['’′]|(['’′]\ ?|\ )(?<seconds>[0-5]?[0-9](\.[0-9]+)?)["”″]?)?)?
            \ ?(?<side>[NSEW])?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Sexagesimal();

    [GeneratedRegex("""(?<sign>[°º'’′"”″])(?<fraction>\.[0-9]+)""")]
    private static partial Regex FractionAfterSign();

    [GeneratedRegex(@"(?<=[0-9])[-–:](?=[0-9])|\s+")]
    private static partial Regex Joint();

    [GeneratedRegex(@"(?<=^[NSEW]? ?)(?<degrees>[0-9]{2,3}?)(?<pair>[0-9]{2}){1,2}(?=(\.[0-9]+)? ?[NSEW]?$)")]
    private static partial Regex Packed();
}
