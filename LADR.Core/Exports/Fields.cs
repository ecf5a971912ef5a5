using System.Text.Json;
using System.Xml;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Exports;

/// <param name="Value">Text, a time, a number, a truth value, or null for what was not reported.</param>
internal readonly record struct Field(string Name, object? Value)
{
    public string? Text =>
        Value switch
        {
            DateTime time => TimeSyntax.Write(time),
            double number => XmlConvert.ToString(number),
            int count => XmlConvert.ToString(count),
            bool truth => XmlConvert.ToString(truth),
            _ => (string?)Value,
        };
}

/// <summary>A field's name and type, which a GIS needs before there is any feature.</summary>
internal record Column(string Name, Type Type);

/// <summary>
/// The attributes of exported features, the same in every format. They are flat, with lists joined by spaces, because a
/// GIS table and a spreadsheet have no place for anything else.
/// </summary>
internal static class Fields
{
    private static readonly Source EventId = Of("eventId", row => row.Event.View.Id.ToString());
    private static readonly Source Environment = Of("environment", row => row.Event.Environment);

    private static readonly Source[] Report =
    [
        Of("time", row => row.Position.Time),
        Of("latitude", row => PlaceOf(row)?.Latitude),
        Of("longitude", row => PlaceOf(row)?.Longitude),
        Of("altitudeFt", row => row.Position.AltitudeFt),
        Of("altitudeSource", row => row.Position.AltitudeSource),
        Of("groundSpeedKt", row => row.Position.GroundSpeedKt),
        Of("airspeedKt", row => row.Position.AirspeedKt),
        Of("headingDeg", row => row.Position.HeadingDeg),
        Of("headingReference", row => row.Position.HeadingReference),
        Of("accuracyM", row => row.Position.AccuracyM),
        Of("receivedAt", row => row.Position.ReceivedAt),
        Of("contributor", row => row.Position.Contributor),
        Of("dataSource", row => row.Position.DataSource),
        Of("activation", row => row.Position.Activation),
        Of("flags", row => Joined(row.Position.Flags.Names())),
        Of("firs", row => Joined(row.Position.Firs)),
        Of("nearbyFirs", row => Joined(row.Position.NearbyFirs)),
    ];

    /// <summary>What LADR reads into the reported place and altitude.</summary>
    private static readonly Source[] Exactness =
    [
        Of("uncertaintyM", row => row.Position.UncertaintyM),
        Of("altitudeRange", row => Height.Of(row.Position) is { IsExact: false } range ? range.Label : null),
    ];

    private static readonly Source[] ForPosition =
    [
        EventId,
        .. Report,
        Of("lastKnown", row => row.Event.IsLastKnown(row.Position)),
        Of("operator", row => row.Position.Operator),
        .. Aircraft(row => row.Position.Aircraft),
        Environment,
        .. Exactness,
    ];

    private static readonly Source[] ForTrack =
    [
        EventId,
        Of("label", row => row.Event.Title),
        Of("status", row => Word(row.Event.View.StatusAt(row.Event.Now))),
        Of("validation", row => Word(row.Event.View.Validation.Value)),
        Of("operator", row => row.Event.View.Operator),
        .. Aircraft(row => row.Event.View.Aircraft),
        Of("startedAt", row => row.Event.View.StartedAt),
        Of("latestAt", row => row.Event.View.LastTime),
        Of("positionCount", row => row.Event.View.PositionCount),
        Environment,
    ];

    private static readonly Source[] ForEvent = [.. ForTrack, .. Report, .. Exactness];

    public static IReadOnlyList<Column> PositionColumns => ForPosition;

    public static IReadOnlyList<Column> EventColumns => ForEvent;

    public static IReadOnlyList<Column> TrackColumns => ForTrack;

    public static Field[] OfPosition(ExportedEvent e, Position p) => Read(ForPosition, new Row(e, p));

    /// <summary>The event, with its last known position.</summary>
    public static Field[] OfEvent(ExportedEvent e) => Read(ForEvent, new Row(e, e.View.LastKnown));

    public static Field[] OfTrack(ExportedEvent e) => Read(ForTrack, new Row(e, e.View.LastKnown));

    private static Field[] Read(Source[] sources, Row row) =>
        Array.ConvertAll(sources, source => new Field(source.Name, source.Read(row)));

    private static Source Of<T>(string name, Func<Row, T> read) =>
        new(name, Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T), row => read(row));

    private static Source[] Aircraft(Func<Row, AircraftIdentity> aircraft) =>
        [
            Of("address", row => aircraft(row).Address),
            Of("registration", row => aircraft(row).Registration),
            Of("callsign", row => aircraft(row).Callsign),
            Of("selcal", row => aircraft(row).Selcal),
            Of("beacons", row => Joined(aircraft(row).Beacons)),
        ];

    /// <summary>A report with no fix is stored at 0, 0, where no map may put it.</summary>
    private static GeoPoint? PlaceOf(Row row) => row.Position.Has(PositionMarks.NoFix) ? null : row.Position.Point;

    private static string? Joined(IReadOnlyList<string> words) => words.Count == 0 ? null : string.Join(' ', words);

    private static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private readonly record struct Row(ExportedEvent Event, Position Position);

    private sealed record Source(string Name, Type Type, Func<Row, object?> Read) : Column(Name, Type);
}
