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
}

/// <summary>It flies east and west along one parallel, over the boundaries of the <see cref="Stage"/>.</summary>
internal sealed record Aircraft(string Registration, string? Address, Organisation Operator)
{
    private const double NmPerMinute = 7.5;

    public required GeoPoint Base { get; init; }

    public required double LegNm { get; init; }

    /// <summary>It has no tracker, and its messages give no registration.</summary>
    public bool IsKnownByBeaconOnly { get; init; }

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

    public double AltitudeAt(DateTime time) =>
        time > DivesFrom ? 30_000 - (9_000 * (time - DivesFrom).TotalMinutes) : 30_000;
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

/// <summary>One upload, with the truth behind it.</summary>
/// <param name="SentAt">When the device really sent it.</param>
internal sealed record Message(
    Activation Activation,
    Device Device,
    Saying Saying,
    DateTime SentAt,
    Organisation Contributor
)
{
    /// <summary>The time that it gives.</summary>
    public DateTime Stamp { get; init; }

    /// <summary>The place that it gives.</summary>
    public GeoPoint Point { get; init; }

    /// <summary>Its damaged form, which its contributor sent first.</summary>
    public Message? Corrects { get; init; }

    public bool IsWild { get; init; }

    public Damage Damage { get; init; }

    public byte[] Body { get; init; } = [];

    public Aircraft Aircraft => Activation.Aircraft;

    public bool IsRealDistress => Saying == Saying.Distress && Activation.Nature == Nature.Real;

    public bool HasPlace => Damage != Damage.NoPlace;

    public bool HasTime => Damage != Damage.NoTime;

    public bool NamesOperator => Damage is not (Damage.NoOperator or Damage.ShortOperator);

    public bool IsWellTimed => HasTime && Stamp == SentAt;

    public override string ToString() =>
        $"{Contributor.Name}: {Activation.Nature} {Saying} of {Aircraft.Registration} {Device.DataSource}, sent {SentAt:HH:mm:ss}, "
        + $"timed {Stamp:HH:mm:ss}, at {Point.Longitude}{(IsWild ? " wild" : "")}{(Damage == Damage.None ? "" : $", {Damage}")}";
}
