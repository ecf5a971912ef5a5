using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Tests.Simulation.World;

/// <summary>What may go wrong in one timeline. Delay, loss, repeats and reordering happen in all.</summary>
[Flags]
internal enum Troubles
{
    None = 0,
    Damage = 1,
    WrongClocks = 2,
    WildPositions = 4,
    FurtherActivations = 8,
    Verdicts = 16,
    Meddling = 32,
    SharedAddress = 64,
    Merges = 128,
    Mutes = 256,
    Backlogs = 512,
    RescueWork = 1024,
    LostFixes = 2048,
    WrongBits = 4096,
}

/// <summary>It flies east and west along one parallel, over the boundaries of the <see cref="Stage"/>.</summary>
internal sealed class Aircraft(string registration, string? address, Organisation airline)
{
    private const double NmPerMinute = 7.5;

    public string Registration => registration;

    public string? Address => address;

    public Organisation Operator => airline;

    public required GeoPoint Base { get; init; }

    public required double LegNm { get; init; }

    /// <summary>It has no tracker, and its messages give no registration.</summary>
    public bool IsKnownByBeaconOnly { get; init; }

    /// <summary>What someone would type to find it: its registration, or its beacons. Its address may be another's too.</summary>
    public required string[] Searches { get; init; }

    public DateTime CameDownAt { get; set; } = DateTime.MaxValue;

    public GeoPoint PlaceAt(DateTime time)
    {
        var flownNm = ((time < CameDownAt ? time : CameDownAt) - Stage.Start).TotalMinutes * NmPerMinute;
        var fromBaseNm = LegNm - Math.Abs((flownNm % (2 * LegNm)) - LegNm);
        return new GeoPoint(
            Base.Latitude,
            Math.Round(Base.Longitude + (fromBaseNm / Stage.NmPerDegree(Base.Latitude)), 4)
        );
    }
}

internal sealed record Device(Aircraft Aircraft, string DataSource, string? Beacon);

internal enum Nature
{
    Real,
    Inadvertent,
    Test,
}

internal sealed record Activation(Aircraft Aircraft, Nature Nature, DateTime Start, DateTime End, string Code)
{
    public DateTime DivesFrom { get; init; } = DateTime.MaxValue;

    public double DiveFtPerMinute { get; init; }

    /// <summary>An ordinary descent, which is no sign of distress.</summary>
    public double SinkFtPerMinute { get; init; }

    public double AltitudeAt(DateTime time)
    {
        var until = time < Aircraft.CameDownAt ? time : Aircraft.CameDownAt;
        var diveMinutes = until > DivesFrom ? (until - DivesFrom).TotalMinutes : 0;
        return Math.Max(0, 35_000 - (SinkFtPerMinute * (until - Start).TotalMinutes) - (DiveFtPerMinute * diveMinutes));
    }
}

internal enum Damage
{
    None,
    BadHeading,
    BadCallsign,
    ForeignCode,
    TimeWithoutZone,
    CutShort,
    NoOperator,
    ShortOperator,
    NoTime,
    NoPlace,
    BadAddress,
}

internal enum Saying
{
    Distress,
    Cancellation,

    /// <summary>A cancellation or a report that the device never sent.</summary>
    Invention,
}

/// <summary>One transmission as it left the device.</summary>
internal sealed record Transmission(
    Activation Activation,
    Device Device,
    Saying Saying,
    DateTime SentAt,
    GeoPoint Point
)
{
    public string Code { get; init; } = Activation.Code;

    public double? AltitudeFt { get; init; }

    public bool IsCoarse { get; init; }

    /// <summary>It repeats an old fix, and the aircraft has flown on.</summary>
    public bool IsFrozen { get; init; }

    /// <summary>The device itself has the place wrong, so every centre relays the same wrong one.</summary>
    public bool IsWild { get; init; }
}

/// <summary>One upload, with the truth behind it.</summary>
internal sealed record Message(Transmission Sent, Organisation Contributor)
{
    /// <summary>The time that it gives.</summary>
    public DateTime Stamp { get; init; } = Sent.SentAt;

    /// <summary>The place that it gives.</summary>
    public GeoPoint Point { get; init; } = Sent.Point;

    /// <summary>Its damaged form, which its contributor sent first.</summary>
    public Message? Corrects { get; init; }

    public bool IsWild { get; init; } = Sent.IsWild;

    public bool HasWrongBit { get; init; }

    /// <summary>It is worded as a cancellation, though the device sent none.</summary>
    public bool ClaimsToCancel { get; init; }

    /// <summary>The operator that it names, if that is not the aircraft's.</summary>
    public Organisation? Misnames { get; init; }

    public Damage Damage { get; init; }

    public byte[] Body { get; init; } = [];

    public Activation Activation => Sent.Activation;

    public Device Device => Sent.Device;

    public Saying Saying => Sent.Saying;

    /// <summary>When the device really sent it.</summary>
    public DateTime SentAt => Sent.SentAt;

    public Aircraft Aircraft => Activation.Aircraft;

    public bool IsRealDistress => Saying == Saying.Distress && Activation.Nature == Nature.Real;

    public bool HasPlace => Damage != Damage.NoPlace;

    public bool HasTime => Damage != Damage.NoTime;

    public bool NamesOperator => Damage is not (Damage.NoOperator or Damage.ShortOperator) && Misnames is null;

    /// <summary>Centres time one burst a second or so apart.</summary>
    public bool IsWellTimed => HasTime && (Stamp - SentAt).Duration() <= TimeSpan.FromSeconds(1);

    /// <summary>It says truly where the aircraft in distress was, as well as its device can.</summary>
    public bool IsTruePlace => Saying == Saying.Distress && HasPlace && !IsWild;

    public bool HasSourceOf(Message other) => Contributor == other.Contributor && ReferenceEquals(Device, other.Device);

    public override string ToString()
    {
        string?[] oddities =
        [
            IsWild ? "wild" : null,
            Sent.IsCoarse ? "coarse" : null,
            Sent.IsFrozen ? "frozen" : null,
            HasWrongBit ? "wrong bit" : null,
            Misnames?.Name,
            Damage == Damage.None ? null : $"{Damage}",
        ];
        return $"{Contributor.Name}: {Activation.Nature} {Saying} {Sent.Code} of {Aircraft.Registration} {Device.DataSource}, sent {SentAt:HH:mm:ss}, "
            + $"timed {Stamp:HH:mm:ss}, at {Point.Longitude} {Sent.AltitudeFt} {string.Join(' ', oddities.OfType<string>())}";
    }
}
