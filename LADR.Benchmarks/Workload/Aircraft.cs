using System.Text;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Xml;

namespace LADR.Benchmarks.Workload;

/// <summary>
/// An aircraft in distress somewhere on Earth, flying straight at 450 kt. One sender uses it at a time.
/// </summary>
internal sealed class Aircraft
{
    public const int FleetSize = 1000;
    public const int Operators = 50;
    public const string Contributor = "001";

    private const double SpeedKt = 450;
    private static readonly DateTime TimeMark = new(2001, 2, 3, 4, 5, 6, DateTimeKind.Utc);

    private readonly DateTime created = DateTime.UtcNow;
    private readonly Lazy<string[]> template;
    private readonly int number;
    private readonly GeoPoint origin;
    private readonly double headingDeg;

    public Aircraft(int number)
    {
        var random = new Random(number);
        this.number = number;
        origin = new GeoPoint((random.NextDouble() * 125) - 55, (random.NextDouble() * 360) - 180);
        headingDeg = random.Next(360);
        Operator = Designator(number);
        template = new Lazy<string[]>(Template);
    }

    public string Operator { get; init; }

    public string Callsign => $"{Operator}{number / Operators}";

    public string Address => $"{0x400000 + number:X6}";

    public static Aircraft[] Fleet() => [.. Enumerable.Range(0, FleetSize).Select(number => new Aircraft(number))];

    public static string Designator(int number) =>
        $"B{(char)('A' + (number % Operators / 26))}{(char)('A' + (number % Operators % 26))}";

    public PositionReport Report(DateTime time, TimeSpan flown) =>
        new()
        {
            Contributor = Contributor,
            DataSource = "ELT_DT",
            Activation = "100003",
            Time = time,
            Point = PointAfter(flown),
            Operator = Operator,
            Aircraft = new AircraftIdentity
            {
                Address = Address,
                Registration = $"XB{number:D5}",
                Callsign = Callsign,
            },
            AltitudeFt = 35_000,
            AltitudeSource = "GNSS",
            GroundSpeedKt = SpeedKt,
            HeadingDeg = headingDeg,
            HeadingReference = "TRUE",
            AccuracyM = 62,
        };

    /// <summary>Where it is now, as a Distress Event Upload Message of about 2 kB.</summary>
    public byte[] NextMessage()
    {
        var now = DateTime.UtcNow;
        var parts = template.Value;
        var time = now.ToString("O");
        var point = PointAfter(now - created);
        var place = FormattableString.Invariant($"{point.Latitude:0.00000} {point.Longitude:0.00000}");
        return Encoding.UTF8.GetBytes(
            $"{parts[0]}{Guid.NewGuid()}{parts[1]}{time}{parts[2]}{place}{parts[3]}{time}{parts[4]}"
        );
    }

    private GeoPoint PointAfter(TimeSpan flown) => origin.Towards(headingDeg, SpeedKt * flown.TotalHours);

    /// <summary>
    /// The message cut where its values go. Writing XML for each would take processor time from the server.
    /// </summary>
    private string[] Template()
    {
        var id = Guid.NewGuid();
        var report = Report(TimeMark, TimeSpan.Zero) with { Point = new GeoPoint(12.25, 34.75) };
        var parts = Encoding
            .UTF8.GetString(UploadMessage.Write(report, id, TimeMark))
            .Split([id.ToString(), TimeSyntax.Write(TimeMark), "12.25 34.75"], StringSplitOptions.None);
        Run.Require(parts.Length == 5, "The upload message no longer has the expected values.");
        return parts;
    }
}
