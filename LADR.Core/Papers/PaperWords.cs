using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Words;
using LADR.Core.Rescue.Flights;

namespace LADR.Core.Papers;

/// <summary>The spelling that a centre's messages share: AFTN's alphabet and line length, and no degree sign.</summary>
internal static class PaperWords
{
    public const string NewLine = "\r\n";

    private const int LongestItem = 240;
    private const int LongestName = 40;

    public static string Lines(string paragraphs) =>
        string.Concat(
            paragraphs.ReplaceLineEndings("\n").Split('\n').SelectMany(AftnMessage.Lines).Select(line => line + NewLine)
        );

    /// <summary>Null if there is no part.</summary>
    public static string? Item(string label, params IEnumerable<string?> parts)
    {
        var value = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        return value.Length == 0 ? null : $"{label}: {SafeText.Line(value, LongestItem)}";
    }

    public static string Name(string organisation) => SafeText.Line(organisation, LongestName);

    public static string Time(DateTime time) => FormattableString.Invariant($"{time:yyyy-MM-dd HH:mm:ss}Z");

    /// <summary>As <c>021430Z JAN 27</c>.</summary>
    public static string DateTimeGroup(DateTime time) => FormattableString.Invariant($"{time:ddHHmm}Z {time:MMM yy}");

    public static string Place(GeoPoint point) => FactLines.Position(point, plain: true);

    public static string Place(Position position) =>
        FactLines.Position(
            position.Has(PositionMarks.NoFix) ? null : position.Point,
            plain: true,
            position.Has(PositionMarks.Coarse)
        );

    /// <summary>A distress signal has the priority of distress, until someone records a lower phase.</summary>
    public static bool IsDistress(EventView view) => view.Rescue.Phase?.Value is null or EmergencyPhase.Distress;

    public static string? Detail(EventView view, FlightField field) =>
        view.Rescue.Flight.FirstOrDefault(one => one.Field == field) is { } detail
            ? (detail.IsInDoubt ? "(may be another aircraft's) " : "") + detail.Shown()
            : null;
}
