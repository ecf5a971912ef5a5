using System.Text.Json;
using System.Text.Json.Serialization;

namespace LADR.Core.Messages.Json;

/// <summary>The JSON upload, as a contributor sends it.</summary>
internal static class JsonUpload
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static byte[] Write(PositionReport report) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                report.Contributor,
                report.DataSource,
                Time = TimeSyntax.Write(report.Time),
                report.Point.Latitude,
                report.Point.Longitude,
                report.Operator,
                report.Aircraft.Address,
                report.Aircraft.Registration,
                report.Aircraft.Callsign,
                report.Aircraft.Selcal,
                Beacons = report.Aircraft.Beacons.Count == 0 ? null : report.Aircraft.Beacons,
                report.AltitudeFt,
                report.AltitudeSource,
                report.GroundSpeedKt,
                report.AirspeedKt,
                report.HeadingDeg,
                report.HeadingReference,
                report.AccuracyM,
                report.Activation,
                Cancellation = report.Cancellation ? true : (bool?)null,
            },
            Options
        );
}
