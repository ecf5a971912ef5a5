using System.Text.RegularExpressions;
using LADR.Core.Geography;

namespace LADR.Core.Messages;

/// <param name="Start">Where it begins in the text.</param>
internal readonly record struct FoundPlace(GeoPoint Point, int Start, int End)
{
    public bool IsLikeliest { get; init; } = true;
}

/// <summary>The one reader of a typed or pasted position. Without hemisphere letters, the latitude comes first.</summary>
internal static partial class PlaceSyntax
{
    public const string Expected = "Give it as N54°12.3' W021°40.8', 5412N 02141W or 54.205, -21.68.";

    private const int LongestTyped = 200;
    private const string Fraction = "([.,][0-9]{1,15})?";
    private const string Sign = """(''|[°º'’′"”″])""";

    // A fraction ends an angle, so that a number after a position is not taken for its seconds.
    private const string Angle =
        $@"[0-9]{{1,7}}(({Sign}[ ]?|[-: ])[0-9]{{1,2}}){{0,2}}([.,][0-9]{{1,15}}{Sign}?|{Sign}{Fraction})?";
    private const string NoHemisphereBefore = @"(?<!\b(N|S|E|W|NORTH|SOUTH|EAST|WEST) ?)";
    private const string NoHemisphereAfter = @"(?!°? ?(N|S|E|W|NORTH|SOUTH|EAST|WEST)\b)";
    private const string Between = @"[\s,;/]{0,20}((LONG?(ITUDE)?|LAT(ITUDE)?)[\s.:=]{0,20})?";

    /// <summary>Null unless the whole text is one position.</summary>
    public static GeoPoint? Read(string typed)
    {
        var text = Plain(typed.Trim().Trim('(', ')'));
        if (text.Length > LongestTyped)
        {
            return null;
        }

        if (SignedPair().Match(text) is { Success: true } pair)
        {
            return PointOf(pair.Groups["lat"].Value, pair.Groups["lon"].Value);
        }

        return WithHemispheres(text).Find(found => found.Start == 0 && found.End == text.Length) is { End: > 0 } whole
            ? whole.Point
            : null;
    }

    /// <summary>Every position in a longer text, such as a message, in the order given.</summary>
    public static List<FoundPlace> FindIn(string pasted)
    {
        if (Read(pasted) is { } only)
        {
            return [new FoundPlace(only, 0, pasted.Length)];
        }

        var text = Plain(pasted);
        var found = WithHemispheres(text).FindAll(place => place.IsLikeliest);
        if (Halves().IsMatch(text))
        {
            return found;
        }

        return
        [
            .. from pair in DecimalsInText().Matches(text)
            let point = PointOf(pair.Groups["lat"].Value, pair.Groups["lon"].Value)
            where point is not null
            select new FoundPlace(point.Value, pair.Index, pair.Index + pair.Length),
        ];
    }

    private static string Plain(string text) =>
        text.ToUpperInvariant().Replace('−', '-').Replace('–', '-').Replace('\u00A0', ' ').Replace('\t', ' ');

    /// <summary>
    /// A number before a position can pass for its degrees, as in <c>PASS 10 54 12.3N 021 40.8W</c>. So of the readings
    /// that end in one place, the likeliest is the one whose two halves have as many parts.
    /// </summary>
    private static List<FoundPlace> WithHemispheres(string text) =>
        [
            .. from match in Halves().Matches(text)
            let first = match.Groups["first"]
            let second = match.Groups["second"]
            orderby second.Index, Parts().Count(first.Value) != Parts().Count(second.Value), first.Index
            group (First: first, Second: second) by second.Index into readings
            from reading in readings.Index()
            let one = reading.Item.First
            let other = reading.Item.Second
            let point = PointOf(one.Value, other.Value) ?? PointOf(other.Value, one.Value)
            where point is not null
            select new FoundPlace(point.Value, one.Index, other.Index + other.Length)
            {
                IsLikeliest = reading.Index == 0,
            },
        ];

    private static GeoPoint? PointOf(string latitude, string longitude) =>
        CoordinateSyntax.Latitude(latitude) is { } north && CoordinateSyntax.Longitude(longitude) is { } east
            ? new GeoPoint(north, east)
            : null;

    // A sign beside a hemisphere could mean either side, so no position starts just after a lone minus.
    [GeneratedRegex(
        $@"(?<![A-Z0-9°º'’′]|[0-9][-.,:]|(^|\s)-)(?=(?<first>[NSEW][ ]?{Angle}){Between}(?<second>[NSEW][ ]?{Angle})(?![0-9]|[.,:][0-9]| ?(KT|NM|FT))"
            + $@"|(?<first>{Angle}[ ]?[NSEW]){Between}(?<second>{Angle}[ ]?[NSEW])(?![A-Z0-9]))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Halves();

    // "54,2" alone is one number with a decimal comma, not a position.
    [GeneratedRegex(
        @"^(?<lat>[-+]?[0-9]+(\.[0-9]+)?)°?(,\s+|[\s;/]+|,(?=-)|(?<=\.[0-9]+°?),)(?<lon>[-+]?[0-9]+(\.[0-9]+)?)°?$"
            + @"|^(?<lat>[-+]?[0-9]+,[0-9]+)°?(,\s+|[\s;/]+)(?<lon>[-+]?[0-9]+,[0-9]+)°?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SignedPair();

    [GeneratedRegex(
        $@"(?<![A-Z0-9.-]){NoHemisphereBefore}(?<lat>[-+]?[0-9]{{1,2}}\.[0-9]{{2,15}})°?{Between}"
            + $@"(?<=[\s,;/:=])(?<lon>[-+]?[0-9]{{1,3}}\.[0-9]{{2,15}})(?![0-9]){NoHemisphereAfter}",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex DecimalsInText();

    [GeneratedRegex("(?<![.,0-9])[0-9]+")]
    private static partial Regex Parts();
}
