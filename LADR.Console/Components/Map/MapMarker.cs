using System.Text.Json.Serialization;

namespace LADR.Console.Components.Map;

/// <summary>An aircraft's last known position, or a quarantined one. Times are Unix milliseconds.</summary>
public sealed record MapMarker(
    Guid Id,
    string Label,
    MarkerState State,
    double Lat,
    double Lon,
    long? Time = null,
    double? HeadingDeg = null,
    double? AccuracyM = null,
    bool Coarse = false
);

[JsonConverter(typeof(CamelCaseEnum<MarkerState>))]
public enum MarkerState
{
    Active,
    Silent,
    Ended,
    Unvalidated,

    /// <summary>No aircraft, but a place that someone has chosen.</summary>
    Picked,
}
