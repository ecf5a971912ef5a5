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
    private readonly double wrongBits;
    private readonly int timesLaterBySeconds;

    /// <summary>A centre may pass on only one burst in so long, and may leave the coarse ones out.</summary>
    private readonly TimeSpan leastInterval;

    private readonly bool passesCoarse;
    private readonly Dictionary<Device, DateTime> lastPassed = [];

    public Relay(Organisation contributor, Troubles troubles, Random random)
    {
        this.random = random;
        this.contributor = contributor;
        loss = random.OneOf(0, 0, 0.1, 0.3);
        longestDelayMinutes = random.OneOf(0.05, 0.05, 0.5, 1.5);
        damage = troubles.HasFlag(Troubles.Damage) ? random.OneOf(0, 0.15, 0.15, 1) : 0;
        wildness = troubles.HasFlag(Troubles.WildPositions) ? random.OneOf(0, 0.05) : 0;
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
        wrongBits = troubles.HasFlag(Troubles.WrongBits) ? 0.1 : 0;
        timesLaterBySeconds = random.Next(2);
        leastInterval = TimeSpan.FromSeconds(random.OneOf(0, 0, 25, 55));
        passesCoarse = random.Chance(0.8);
    }

    public TimeSpan ClockError { get; init; }

    public DateTime OutageFrom { get; init; } = DateTime.MaxValue;

    public DateTime OutageUntil { get; init; }

    public IEnumerable<Arrives> Pass(Transmission sent)
    {
        var sentAt = sent.SentAt;
        var saying = sent.Saying;
        var isTooSoon =
            (sentAt - lastPassed.GetValueOrDefault(sent.Device)).Duration() < leastInterval
            && saying == Saying.Distress;
        if (random.Chance(loss) || isTooSoon || (sent.IsCoarse && !passesCoarse))
        {
            yield break;
        }

        lastPassed[sent.Device] = sentAt;
        var message = new Message(sent, contributor)
        {
            Stamp = (sentAt >= clockWrongFrom ? sentAt + ClockError : sentAt).AddSeconds(timesLaterBySeconds),
            Damage = random.Chance(damage) ? random.OneOf(habits) : Damage.None,
        };
        if (saying == Saying.Distress && random.Chance(wildness))
        {
            message = message with { IsWild = true, Point = WildPlace(random, message.Point) };
        }
        else if (
            sent is { IsWild: false, Device.Beacon: not null, Device.Aircraft.Address: not null }
            && random.Chance(wrongBits)
        )
        {
            message = message with { HasWrongBit = true };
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
            var garbled = new Message(
                new Transmission(activation, device, Saying.Invention, at, activation.Aircraft.PlaceAt(at)),
                contributor
            )
            {
                Stamp = at >= clockWrongFrom ? at + ClockError : at,
                Damage = Damage.BadHeading,
                ClaimsToCancel = true,
            };
            yield return new Arrives(at, garbled with { Body = Write(garbled, cancels: true) });
        }
    }

    public static byte[] Write(Message message, bool cancels)
    {
        var isTracker = message.Device.Beacon is null || message.Device.DataSource != "ELT_DT";
        var json = new JsonObject
        {
            ["contributor"] = message.Damage == Damage.ForeignCode ? "777" : message.Contributor.ContributorCodes[0],
            ["dataSource"] = message.Device.DataSource,
            ["time"] = Time(message),
            ["operator"] =
                message.Damage == Damage.ShortOperator
                    ? "XA"
                    : (message.Misnames ?? message.Aircraft.Operator).Designators[0],
            ["address"] = message.Damage == Damage.BadAddress ? "G00D" : Address(message),
            ["registration"] = message.Aircraft.IsKnownByBeaconOnly ? null : message.Aircraft.Registration,
            ["beacons"] = message.Device.Beacon is null ? null : new JsonArray(message.Device.Beacon),
            ["activation"] = cancels ? CancellationCode : message.Sent.Code,
            ["cancellation"] = cancels && isTracker ? true : null,
            ["latitude"] = message.HasPlace ? message.Point.Latitude : null,
            ["longitude"] = message.HasPlace ? message.Point.Longitude : null,
            ["altitudeFt"] = message.Sent.AltitudeFt,
            ["altitudeSource"] = message.Sent.AltitudeFt is null ? null : "GNSS",
            ["callsign"] = message.Damage == Damage.BadCallsign ? "XAA-1" : null,
            ["headingDeg"] = message.Damage == Damage.BadHeading ? -1 : null,
        };
        if (message.Damage == Damage.NoOperator)
        {
            json.Remove("operator");
        }

        var text = json.ToJsonString();
        return Encoding.UTF8.GetBytes(message.Damage == Damage.CutShort ? text[..^2] : text);
    }

    private static string? Address(Message message) =>
        message.HasWrongBit
            ? $"{Convert.ToInt32(message.Aircraft.Address, 16) ^ (0x100 << (message.SentAt.Second % 8)):X6}"
            : message.Aircraft.Address;

    private static string Time(Message message) =>
        message.Damage switch
        {
            Damage.NoTime => "soon",
            Damage.TimeWithoutZone => $"{message.Stamp:s}",
            _ => $"{message.Stamp:s}Z",
        };

    /// <summary>In Australia, or a few hundred miles along the route.</summary>
    public static GeoPoint WildPlace(Random random, GeoPoint real) =>
        random.Chance(0.5)
            ? new GeoPoint(-25.1 - random.Next(3), 125.1 + random.Next(3))
            : new GeoPoint(
                real.Latitude,
                Math.Round(real.Longitude + (random.OneOf(-1, 1) * random.Next(5, 9)) + 0.01, 5)
            );
}
