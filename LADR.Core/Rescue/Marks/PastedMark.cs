using System.Globalization;
using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Marks;

/// <param name="Label">The words before it on its line, such as <c>GNSS</c> or <c>DOPPLER B</c>.</param>
internal sealed record PastedPlace(GeoPoint Point, string Label, double? AccuracyNm);

/// <summary>What some pasted text, such as a SIT 185 message, offers for a mark. The officer checks it before it is saved.</summary>
internal sealed partial record PastedMark(IReadOnlyList<PastedPlace> Places, DateTime? Time, string? Beacon)
{
    private const int MaxPlaces = 10;
    private const int LongestLabel = 30;

    public static PastedMark Read(string text, DateTime now)
    {
        var upper = text.ToUpperInvariant();
        var places = PlaceSyntax.FindIn(upper).Take(MaxPlaces).Select(found => Describe(found, upper)).ToList();

        // A message's heading has the time at which it was sent, which is not when the beacon was there.
        var detected = upper.IndexOf("DETECT", StringComparison.Ordinal);
        var time = (detected < 0 ? null : TypedTime.FindIn(upper[detected..], now)) ?? TypedTime.FindIn(upper, now);
        var beacon = PastedText.BeaconIdsIn(upper).Where(id => id.Any(char.IsAsciiLetter)).MaxBy(id => id.Length);
        return new PastedMark(places, time, beacon);
    }

    private static PastedPlace Describe(FoundPlace found, string text)
    {
        var before = text[..found.Start].Split('\n')[^1];
        var rest = text[found.End..].Split('\n', 2)[0];
        var error = Error().Match(rest);
        return new PastedPlace(
            found.Point,
            SafeText.Line(before[Math.Max(0, before.Length - LongestLabel)..].Trim(' ', '-', ':'), LongestLabel),
            error.Success ? double.Parse(error.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null
        );
    }

    [GeneratedRegex(@"(?:ERROR|ACCURACY|WITHIN)[ :]*([0-9]{1,3}(\.[0-9]{1,2})?) ?NM")]
    private static partial Regex Error();
}
