using System.Text.Json.Serialization;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Events.Positions;

/// <summary>The position of one message, accepted or not. Null means not reported, or not readable.</summary>
public sealed record Position
{
    /// <summary>The flags of a position that says nothing of where the aircraft in distress is.</summary>
    internal const PositionMarks NoFixOfAircraft = PositionMarks.NoFix | PositionMarks.Cancellation;

    /// <summary>What a satellite fix is taken to be good to, where the report does not say.</summary>
    private const double UsualAccuracyM = 200;

    /// <summary>The key of its message, which rises in order of receipt.</summary>
    public long Id { get; init; }

    public long EventKey { get; init; }

    /// <summary>The event that it joined on arrival, so that a merge can be undone.</summary>
    public long HomeKey { get; init; }

    /// <summary>The organisation that sent it.</summary>
    public Guid OrganisationId { get; init; }

    /// <summary>The exercise for which LADR's simulator sent it. No message can set this.</summary>
    public Guid? ExerciseId { get; init; }

    public DateTime Time { get; init; }

    public DateTime ReceivedAt { get; init; }

    /// <summary>Its place in the track: see <see cref="ArrivalFlags.OrderTime"/> and <see cref="Correlation.Ordering"/>.</summary>
    public DateTime OrderTime { get; init; }

    public double Latitude { get; init; }

    public double Longitude { get; init; }

    public double? AltitudeFt { get; init; }

    public string? AltitudeSource { get; init; }

    public double? GroundSpeedKt { get; init; }

    public double? AirspeedKt { get; init; }

    public double? HeadingDeg { get; init; }

    public string? HeadingReference { get; init; }

    public double? AccuracyM { get; init; }

    public string Contributor { get; init; } = "";

    public string DataSource { get; init; } = "";

    public string? Activation { get; init; }

    /// <summary>The message cancelled outright, whatever its activation code.</summary>
    public bool SaidCancellation { get; init; }

    public string Operator { get; init; } = "";

    public string? Address { get; init; }

    public string? Registration { get; init; }

    public string? Callsign { get; init; }

    public string? Selcal { get; init; }

    public IReadOnlyList<string> Beacons { get; init; } = [];

    public PositionMarks Flags { get; init; }

    /// <summary>What was wrong with its message, if that failed the checks.</summary>
    public string? Faults { get; init; }

    /// <summary>A hash of its message, if that gave no time by which to know a repeat.</summary>
    public long? BodyHash { get; init; }

    /// <summary>The tags of the areas that hold it, such as <c>fir:EGGX</c>.</summary>
    public IReadOnlyList<string> Inside { get; init; } = [];

    /// <summary>The tags of the other areas within 80 NM.</summary>
    public IReadOnlyList<string> Nearby { get; init; } = [];

    [JsonIgnore]
    public GeoPoint Point => new(Latitude, Longitude);

    [JsonIgnore]
    public AircraftIdentity Aircraft =>
        new()
        {
            Address = Address,
            Registration = Registration,
            Callsign = Callsign,
            Selcal = Selcal,
            Beacons = Beacons,
        };

    /// <summary>Shown, but no part of the line that the aircraft flew.</summary>
    [JsonIgnore]
    public bool IsSetAside => Has(NoFixOfAircraft | PositionMarks.Unconfirmed | PositionMarks.MovesNothing);

    /// <summary>A line through the centre of a coarse position's cell would show a leg that was never flown.</summary>
    [JsonIgnore]
    public bool IsOnTrackLine => !IsSetAside && !Has(PositionMarks.Coarse);

    /// <summary>How far from this place the device may have been. It is LADR's own figure, and null without a place.</summary>
    [JsonIgnore]
    public double? UncertaintyM
    {
        get
        {
            var least = Has(PositionMarks.Coarse) ? HalfDegreeCell.RadiusNm * Wgs84.MetresPerNm : LeastUncertaintyM;
            return Has(PositionMarks.NoFix) ? null : Math.Max(least, AccuracyM ?? UsualAccuracyM);
        }
    }

    [JsonIgnore]
    public IReadOnlyList<string> Firs => FirsAmong(Inside);

    [JsonIgnore]
    public IReadOnlyList<string> NearbyFirs => FirsAmong(Nearby);

    /// <summary>It is believed, and is news of where the aircraft is.</summary>
    internal bool IsFix => !IsSetAside && !Has(PositionMarks.Frozen);

    /// <summary>It may be coarse: only the fine track around it can show that it is not.</summary>
    internal bool IsOnHalfDegree =>
        Has(PositionMarks.FirstGeneration) && double.IsInteger(Latitude * 2) && double.IsInteger(Longitude * 2);

    internal bool HasDoubtfulTime => Has(PositionMarks.FutureTime | PositionMarks.NoTime);

    /// <summary>When the aircraft was there, as well as can be known.</summary>
    internal DateTime LikelyTime => HasDoubtfulTime ? ReceivedAt : Time;

    /// <summary>A magnetic heading is no use without the local variation, which near the poles is anything.</summary>
    internal double? TrueHeadingDeg => HeadingReference == "MAGNETIC" ? null : HeadingDeg;

    /// <summary>A first-generation beacon rounds a fine position to 4 seconds of arc.</summary>
    private double LeastUncertaintyM => Has(PositionMarks.FirstGeneration) ? 90 : 0;

    /// <summary>It is shown as a claim, and neither cancels nor restarts anything.</summary>
    internal bool IsDamagedCancellation => Has(PositionMarks.Cancellation) && Has(PositionMarks.FailedChecks);

    internal bool OpenedItsEvent => Id == HomeKey;

    public bool Has(PositionMarks anyOf) => (Flags & anyOf) != 0;

    internal static IReadOnlyList<string> FirsAmong(IEnumerable<string> tags) =>
        [.. tags.Where(tag => tag.StartsWith("fir:", StringComparison.Ordinal)).Select(tag => tag[4..])];

    internal static Position From(PositionReport report, Guid organisationId, DateTime receivedAt, bool cancels)
    {
        var time = report.Time.ToMicroseconds();
        var flags = ArrivalFlags.Of(report, receivedAt, cancels);
        return new Position
        {
            OrganisationId = organisationId,
            Time = time,
            ReceivedAt = receivedAt,
            OrderTime = ArrivalFlags.OrderTime(time, receivedAt, flags),
            Latitude = report.Point.Latitude,
            Longitude = report.Point.Longitude,
            AltitudeFt = report.AltitudeFt,
            AltitudeSource = report.AltitudeSource,
            GroundSpeedKt = report.GroundSpeedKt,
            AirspeedKt = report.AirspeedKt,
            HeadingDeg = report.HeadingDeg,
            HeadingReference = report.HeadingReference,
            AccuracyM = report.AccuracyM,
            Contributor = report.Contributor,
            DataSource = report.DataSource,
            Activation = report.Activation,
            SaidCancellation = report.Cancellation,
            Operator = report.Operator,
            Address = report.Aircraft.Address,
            Registration = report.Aircraft.Registration,
            Callsign = report.Aircraft.Callsign,
            Selcal = report.Aircraft.Selcal,
            Beacons = report.Aircraft.Beacons,
            Flags = flags,
        }.Unread();
    }

    /// <summary>The report to pass on, in which a cancellation by code has become an outright one.</summary>
    internal PositionReport ToReport() =>
        new()
        {
            Contributor = Contributor,
            DataSource = DataSource,
            Time = Time,
            Point = Point,
            Operator = Operator,
            Aircraft = Aircraft,
            AltitudeFt = AltitudeFt,
            AltitudeSource = AltitudeSource,
            GroundSpeedKt = GroundSpeedKt,
            AirspeedKt = AirspeedKt,
            HeadingDeg = HeadingDeg,
            HeadingReference = HeadingReference,
            AccuracyM = AccuracyM,
            Activation = Activation,
            Cancellation = Has(PositionMarks.Cancellation),
        };

    /// <summary>A position with no fix lies in no area. For one that may be coarse, the 80 NM count from its cell.</summary>
    internal Position LocatedIn(AreaIndex areas)
    {
        var hits = Has(PositionMarks.NoFix) ? new AreaHits([], []) : areas.Locate(Point);
        var nearby = hits.Nearby.AsEnumerable();
        if (IsOnHalfDegree && !Has(NoFixOfAircraft))
        {
            var fromEdge = new HalfDegreeCell(Point).Outline().Select(areas.Locate);
            nearby = nearby
                .Union(fromEdge.SelectMany(edge => edge.Inside.Concat(edge.Nearby)))
                .Except(hits.Inside)
                .Order();
        }

        return this with
        {
            Inside = [.. hits.Inside.Select(key => key.ToString())],
            Nearby = [.. nearby.Select(key => key.ToString())],
        };
    }

    /// <summary>The same object if it has these marks already.</summary>
    internal Position WithOnly(PositionMarks flags) => flags == Flags ? this : this with { Flags = flags };

    internal Position With(PositionMarks flag, bool set) => WithOnly(set ? Flags | flag : Flags & ~flag);

    /// <summary>With the marks that its own message gives, and none that follow from other positions.</summary>
    internal Position Unread() =>
        WithOnly(
            (Flags & ~PositionMarkSets.Read) | (IsOnHalfDegree && !Has(NoFixOfAircraft) ? PositionMarks.Coarse : 0)
        );

    internal bool HasSenderOf(Position other) =>
        OrganisationId == other.OrganisationId && Contributor == other.Contributor;

    /// <summary>Only one of the two has a time, so the other may be the same message in its damaged form.</summary>
    internal bool MayCorrect(Position other) =>
        Point == other.Point && Has(PositionMarks.NoTime) != other.Has(PositionMarks.NoTime);

    internal bool HasDeviceOf(Position other)
    {
        var isNamedAlike =
            DataSource == other.DataSource
            && Beacons is [var mine, ..]
            && other.Beacons is [var theirs, ..]
            && mine == theirs;
        return (isNamedAlike && HasSenderOf(other)) || Device.Of(this).MayBe(Device.Of(other));
    }

    /// <summary>Track order: by time, the later receipt breaking a tie.</summary>
    internal bool IsAfter(Position other) => (OrderTime, Id).CompareTo((other.OrderTime, other.Id)) > 0;

    internal bool IsInSameFirs(Position other) => Inside.SequenceEqual(other.Inside) || Firs.SequenceEqual(other.Firs);

    /// <summary>Notes whether the sender names itself as the operator.</summary>
    internal Position SentBy(Organisation? sender) =>
        With(PositionMarks.OwnOperator, sender is not null && sender.Designators.Contains(Operator));

    private sealed class Table : IEntityTypeConfiguration<Position>
    {
        public void Configure(EntityTypeBuilder<Position> builder)
        {
            builder.Property(p => p.Id).ValueGeneratedNever();
            builder.HasIndex(p => new
            {
                p.EventKey,
                p.OrderTime,
                p.Id,
            });
            AsLines(builder.Property(p => p.Beacons));
            AsLines(builder.Property(p => p.Inside));
            AsLines(builder.Property(p => p.Nearby));
        }

        private static void AsLines(PropertyBuilder<IReadOnlyList<string>> property) =>
            property.HasConversion(
                list => string.Join('\n', list),
                text => text.Split('\n', StringSplitOptions.RemoveEmptyEntries),
                new ValueComparer<IReadOnlyList<string>>((a, b) => a!.SequenceEqual(b!), list => list.Count)
            );
    }
}
