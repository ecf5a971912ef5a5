using System.Text;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Xml;

namespace LADR.Tests.Messages;

/// <summary>One report with every field that XML carries, in each of the three forms.</summary>
internal static class Examples
{
    public const string Json = """
        {
          "contributor": "001",
          "dataSource": "ELT_DT",
          "time": "2026-01-05T10:25:45Z",
          "latitude": 45.5017,
          "longitude": -73.565,
          "operator": "MXA",
          "address": "AC82EC",
          "registration": "XABJH",
          "callsign": "MXA123",
          "selcal": "ABCD",
          "beacons": ["2DD25787B3BFDFF"],
          "altitudeFt": 35000,
          "altitudeSource": "BARO",
          "groundSpeedKt": 450,
          "headingDeg": 90,
          "headingReference": "TRUE",
          "accuracyM": 62,
          "activation": "100001"
        }
        """;

    public static readonly DateTime Time = new(2026, 1, 5, 10, 25, 45, DateTimeKind.Utc);

    public static readonly Guid Id = new("3f2b8c1e-7a54-4d09-9b61-0c5e8d7f2a13");

    public static readonly PositionReport Report = new()
    {
        Contributor = "001",
        DataSource = "ELT_DT",
        Time = Time,
        Point = new GeoPoint(45.5017, -73.565),
        Operator = "MXA",
        Aircraft = new()
        {
            Address = "AC82EC",
            Registration = "XABJH",
            Callsign = "MXA123",
            Selcal = "ABCD",
            Beacons = ["2DD25787B3BFDFF"],
        },
        AltitudeFt = 35000,
        AltitudeSource = "BARO",
        GroundSpeedKt = 450,
        HeadingDeg = 90,
        HeadingReference = "TRUE",
        AccuracyM = 62,
        Activation = "100001",
    };

    public static readonly string Upload = Encoding.UTF8.GetString(UploadMessage.Write(Report, Id, Time));

    public static readonly string Event = Encoding.UTF8.GetString(EventMessage.Write(Report, Id, Time, Time));

    public static Reading Read(this string text) => MessageReader.Read(Encoding.UTF8.GetBytes(text));

    /// <summary>Replaces text that must be there, so that a test cannot pass on an unchanged message.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static int LineOf(this string text, string part) =>
        text[..text.IndexOf(part, StringComparison.Ordinal)].Count(c => c == '\n') + 1;
}
