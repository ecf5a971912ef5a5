using System.Text;
using System.Text.Json.Nodes;
using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Tests.Simulation.World;

/// <summary>One contributor's way of passing on what it hears: late, twice, damaged, or not at all.</summary>
internal sealed class Relay
{
    private const string CancellationCode = "100004";

    private readonly Random random;
    private readonly Organisation contributor;
    private readonly double loss;
    private readonly double damage;
    private readonly double wildness;
    private readonly double longestDelayMinutes;
    private readonly double corrections;
    private readonly Damage[] habits;
    private readonly DateTime clockWrongFrom;

    public Relay(Organisation contributor, Troubles troubles, Random random)
    {
        this.random = random;
        this.contributor = contributor;
        loss = random.OneOf(0, 0, 0.1, 0.3);
        longestDelayMinutes = random.OneOf(0.05, 0.05, 0.5, 1.5);
        damage = troubles.HasFlag(Troubles.Damage) ? random.OneOf(0, 0.15, 0.15, 1) : 0;
        wildness = troubles.HasFlag(Troubles.WildPositions) ? random.OneOf(0, 0.1) : 0;
        if (troubles.HasFlag(Troubles.WrongClocks) && random.Chance(0.5))
        {
            ClockError = TimeSpan.FromMinutes(random.OneOf(60, -60, 4, -4, -1024 * 7 * 24 * 60));
            clockWrongFrom =
                ClockError > TimeSpan.Zero && random.Chance(0.3) ? Stage.Start + random.Minutes(1, 10) : Stage.Start;
        }

        if (troubles.HasFlag(Troubles.Backlogs) && random.Chance(0.5))
        {
            OutageFrom = Stage.Start + random.Minutes(0, 20);
            OutageUntil = OutageFrom + random.Minutes(2, 25);
        }

        // A broken clock often garbles its times too.
        var garblesTimes = ClockError != TimeSpan.Zero && random.Chance(0.5);
        habits = garblesTimes ? [Damage.NoTime] : Enum.GetValues<Damage>()[1..];
        corrections = random.OneOf(0, 0.3, 1);
    }

    public TimeSpan ClockError { get; init; }

    public DateTime OutageFrom { get; init; } = DateTime.MaxValue;

    public DateTime OutageUntil { get; init; }

    public IEnumerable<Arrives> Pass(Activation activation, Device device, Saying saying, DateTime sentAt)
    {
        if (random.Chance(loss))
        {
            yield break;
        }

        var message = new Message(activation, device, saying, sentAt, contributor)
        {
            Stamp = sentAt >= clockWrongFrom ? sentAt + ClockError : sentAt,
            Point = activation.Aircraft.PlaceAt(sentAt),
            Damage = random.Chance(damage) ? random.OneOf(habits) : Damage.None,
        };
        if (saying == Saying.Distress && random.Chance(wildness))
        {
            message = message with { IsWild = true, Point = WildPlace(message.Point) };
        }

        message = message with { Body = Write(message, cancels: saying == Saying.Cancellation) };
        var ready = sentAt >= OutageFrom && sentAt < OutageUntil ? OutageUntil : sentAt;
        var arrival = ready + random.Minutes(0, longestDelayMinutes);
        yield return new Arrives(arrival, message);
        if (random.Chance(0.05))
        {
            yield return new Arrives(arrival + random.Minutes(0, 2), message);
        }

        if (message.Damage != Damage.None && random.Chance(corrections))
        {
            var corrected = message with { Damage = Damage.None, Corrects = message };
            var body = Write(corrected, cancels: saying == Saying.Cancellation);
            yield return new Arrives(arrival + random.Minutes(0.01, 0.2), corrected with { Body = body });
        }
    }

    /// <summary>Damage that happens to read as a cancellation, which nobody sent.</summary>
    public IEnumerable<Arrives> Garble(Activation activation, Device device, DateTime at)
    {
        if (random.Chance(damage))
        {
            var garbled = new Message(activation, device, Saying.Invention, at, contributor)
            {
                Stamp = at >= clockWrongFrom ? at + ClockError : at,
                Point = activation.Aircraft.PlaceAt(at),
                Damage = Damage.BadHeading,
            };
            yield return new Arrives(at, garbled with { Body = Write(garbled, cancels: true) });
        }
    }

    public static byte[] Write(Message message, bool cancels, string? designator = null)
    {
        var isTracker = message.Device.Beacon is null || message.Device.DataSource != "ELT_DT";
        var json = new JsonObject
        {
            ["contributor"] = message.Damage == Damage.ForeignCode ? "777" : message.Contributor.ContributorCodes[0],
            ["dataSource"] = message.Device.DataSource,
            ["time"] = Time(message),
            ["operator"] =
                message.Damage == Damage.ShortOperator ? "XA" : designator ?? message.Aircraft.Operator.Designators[0],
            ["address"] = message.Damage == Damage.BadAddress ? "G00D" : message.Aircraft.Address,
            ["registration"] = message.Aircraft.IsKnownByBeaconOnly ? null : message.Aircraft.Registration,
            ["beacons"] = message.Device.Beacon is null ? null : new JsonArray(message.Device.Beacon),
            ["activation"] = cancels ? CancellationCode : message.Activation.Code,
            ["cancellation"] = cancels && isTracker ? true : null,
            ["latitude"] = message.HasPlace ? message.Point.Latitude : null,
            ["longitude"] = message.HasPlace ? message.Point.Longitude : null,
            ["altitudeFt"] = Math.Round(message.Activation.AltitudeAt(message.SentAt)),
            ["altitudeSource"] = "GNSS",
            ["callsign"] = message.Damage == Damage.BadCallsign ? "XAA-1" : null,
            ["headingDeg"] = message.Damage == Damage.BadHeading ? -1 : 270,
        };
        if (message.Damage == Damage.NoOperator)
        {
            json.Remove("operator");
        }

        var text = json.ToJsonString();
        return Encoding.UTF8.GetBytes(message.Damage == Damage.CutShort ? text[..^2] : text);
    }

    private static string Time(Message message) =>
        message.Damage switch
        {
            Damage.NoTime => "soon",
            Damage.TimeWithoutZone => $"{message.Stamp:s}",
            _ => $"{message.Stamp:s}Z",
        };

    /// <summary>In Australia, or a few hundred miles along the route.</summary>
    private GeoPoint WildPlace(GeoPoint real) =>
        random.Chance(0.5)
            ? new GeoPoint(-25 - random.Next(10), 125 + random.Next(20))
            : new GeoPoint(real.Latitude, real.Longitude + (random.OneOf(-1, 1) * random.Next(5, 9)));
}
