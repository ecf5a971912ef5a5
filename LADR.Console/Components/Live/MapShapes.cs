using System.Runtime.CompilerServices;
using LADR.Console.Components.Map;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Intake;

namespace LADR.Console.Components.Live;

/// <summary>Events, positions and quarantined messages as the map draws them.</summary>
internal static class MapShapes
{
    /// <summary>Boards share their views of an event, and so can share its marker.</summary>
    private static readonly ConditionalWeakTable<EventView, MapMarker> Markers = [];

    /// <summary>Nothing for an event whose beacon has never had a fix.</summary>
    public static MapMarker? Marker(EventView e, DateTime now)
    {
        var p = e.LastKnown;
        if (p.Has(PositionMarks.NoFix))
        {
            return null;
        }

        var state = StateOf(e, now);
        if (Markers.TryGetValue(e, out var marker) && marker.State == state)
        {
            return marker;
        }

        marker = new MapMarker(
            e.Id,
            e.Label,
            state,
            p.Latitude,
            p.Longitude,
            Milliseconds(p.LikelyTime),
            e.Motion.TrackDeg ?? p.HeadingDeg,
            p.AccuracyM,
            p.Has(PositionMarks.Coarse)
        );
        Markers.AddOrUpdate(e, marker);
        return marker;
    }

    public static IEnumerable<MapMarker> Marker(Receipt message) =>
        message.Salvage?.Point is { } at
            ? [new(message.Id, LabelOf(message), MarkerState.Unvalidated, at.Latitude, at.Longitude)]
            : [];

    public static string LabelOf(Receipt message) =>
        message.Salvage?.Aircraft is { } aircraft
            ? aircraft.Callsign ?? aircraft.Registration ?? aircraft.Address ?? "Unidentified"
            : "Unidentified";

    public static MapFix Fix(Position p) =>
        new(
            p.Id,
            Milliseconds(p.OrderTime),
            p.Latitude,
            p.Longitude,
            Height.Of(p)?.Label,
            p.GroundSpeedKt ?? p.AirspeedKt,
            p.Has(PositionMarks.NoFix) ? FixKind.Nowhere
                : !p.IsOnTrackLine ? FixKind.Aside
                : p.Has(PositionMarks.Jump) ? FixKind.Jump
                : FixKind.Normal
        );

    private static MarkerState StateOf(EventView e, DateTime now)
    {
        if (e.IsStoodDownAt(now))
        {
            return MarkerState.Ended;
        }

        return e.IsCancelled || e.IsSignalLostAt(now) ? MarkerState.Silent : MarkerState.Active;
    }

    private static long Milliseconds(DateTime time) => (long)(time - DateTime.UnixEpoch).TotalMilliseconds;
}
