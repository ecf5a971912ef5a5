using System.Globalization;
using System.Text.RegularExpressions;

namespace LADR.Core.Geography.Import;

/// <summary>
/// Tells a file's UIRs from its FIRs. Publishers mark them in the code, a type, the name, the lower limit or the layer,
/// and some type every region "FIR".
/// </summary>
internal sealed partial class UpperRegions(List<SourceFeature> features)
{
    // Oceanic FIRs begin at FL 55, and the lowest UIRs at FL 145.
    private const int LowestUpperLevel = 100;

    private static readonly string[] TypeWords = ["type", "kind", "class", "categ", "layer", "level"];
    private static readonly string[] Flags = ["uir", "is_uir", "isuir", "is_upper", "isupper"];
    private static readonly string[] FloorProperties =
    [
        "min_fl",
        "minfl",
        "min_flight",
        "fl_min",
        "lower_fl",
        "lowerfl",
        "lower",
        "lowerlimit",
        "lower_limit",
        "lower limit",
        "lower_val",
        "floor",
    ];

    private readonly bool typesTellApart = features.Exists(feature => ByType(feature) == AreaKind.Uir);

    // The name of a file's only layer describes the whole file, which may well hold both kinds.
    private readonly bool layersTellApart = features.Exists(feature =>
        RegionWords.KindOf(feature.Layer) != AreaKind.Uir
    );

    /// <param name="feature">One of the file's features.</param>
    /// <param name="code">Its designator as the file writes it.</param>
    public AreaKind KindOf(SourceFeature feature, string? code)
    {
        var byCode = ByCode(code);
        var byType = ByType(feature);
        if (byCode == AreaKind.Uir || byType == AreaKind.Uir)
        {
            return AreaKind.Uir;
        }

        var floor = FloorLevel(feature);
        if (byCode == AreaKind.Fir || (byType == AreaKind.Fir && (typesTellApart || floor == 0)))
        {
            return AreaKind.Fir;
        }

        if (RegionWords.KindOf(feature.Name) is { } byName)
        {
            return byName;
        }

        if (floor is not null)
        {
            return floor >= LowestUpperLevel ? AreaKind.Uir : AreaKind.Fir;
        }

        return layersTellApart ? RegionWords.KindOf(feature.Layer) ?? AreaKind.Fir : AreaKind.Fir;
    }

    private static AreaKind? ByCode(string? code) =>
        CodeSuffix().Match(code?.ToUpperInvariant() ?? "").Groups[1].Value switch
        {
            "UIR" => AreaKind.Uir,
            "FIR" => AreaKind.Fir,
            _ => null,
        };

    private static AreaKind? ByType(SourceFeature feature)
    {
        if (feature.First(Flags)?.ToUpperInvariant() is "YES" or "Y" or "TRUE" or "1")
        {
            return AreaKind.Uir;
        }

        var kinds = feature
            .Properties.Where(property => IsType(property.Key, property.Value))
            .Select(property => RegionWords.KindOf(property.Value))
            .ToList();
        return kinds.Contains(AreaKind.Uir) ? AreaKind.Uir : kinds.Find(kind => kind is not null);
    }

    private static bool IsType(string property, string value) =>
        value.Equals("UIR", StringComparison.OrdinalIgnoreCase)
        || TypeWords.Any(word => property.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The lower limit as a flight level, where the file leaves no doubt of its unit.</summary>
    private static double? FloorLevel(SourceFeature feature)
    {
        var property = Array.Find(FloorProperties, feature.Properties.ContainsKey);
        if (property is null)
        {
            return null;
        }

        var text =
            $"{feature.First(property)} {feature.First("lowerunit", "lower_uom", "lower_unit")}".ToUpperInvariant();
        if (text.Contains("GND", StringComparison.Ordinal) || text.Contains("SFC", StringComparison.Ordinal))
        {
            return 0;
        }

        if (!double.TryParse(Digits().Match(text).Value, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        if (text.Contains("FT", StringComparison.Ordinal) || number >= 10_000)
        {
            return number / 100;
        }

        var isLevel = text.Contains("FL", StringComparison.Ordinal) || FlightLevelName().IsMatch(property);

        // With no unit, 195 and 245 are flight levels: no region begins at such a height in feet or metres.
        var looksLikeLevel = number < 500 && number % 10 == 5 && !text.Contains('M');
        return isLevel || looksLikeLevel || number == 0 ? number : null;
    }

    [GeneratedRegex("^[A-Z]{4}[ _-]?([FU]IR)[A-Z0-9]?$")]
    private static partial Regex CodeSuffix();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("fl(?!oor)")]
    private static partial Regex FlightLevelName();
}
