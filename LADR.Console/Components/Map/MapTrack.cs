using System.Text.Json.Serialization;

namespace LADR.Console.Components.Map;

/// <summary>
/// The positions of one event. Pass a new list when they change: the same list is not looked at again.
/// </summary>
public sealed record MapTrack(Guid Id, string Label, IReadOnlyList<MapFix> Fixes, bool Earlier = false);

/// <summary>What the map needs to draw and label a position. The rest is fetched when it is clicked.</summary>
public sealed record MapFix(
    long Id,
    long Time,
    double Lat,
    double Lon,
    string? Altitude,
    double? SpeedKt,
    FixKind Kind = FixKind.Normal
);

[JsonConverter(typeof(CamelCaseEnum<FixKind>))]
public enum FixKind
{
    Normal,

    /// <summary>Reached by a dashed line.</summary>
    Jump,

    /// <summary>Shown, but not joined to the track.</summary>
    Aside,

    /// <summary>Set aside, and left out when the view is fitted to the track.</summary>
    Nowhere,
}

/// <summary>A row in a position's popup.</summary>
public sealed record MapProperty(string Name, string Value);
