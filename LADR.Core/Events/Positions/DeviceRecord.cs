using System.Text.Json.Serialization;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Events.Positions;

/// <summary>A data source with the first beacon ID in the report, or else with its contributor.</summary>
/// <param name="Registration">Without a beacon, it keeps two aircraft's devices apart if their events are merged by mistake.</param>
internal readonly record struct Device(string DataSource, string? Beacon, string? Contributor, string? Registration)
{
    public bool MayBe(Device other) =>
        (DataSource, Beacon, Contributor) == (other.DataSource, other.Beacon, other.Contributor)
        && MayBeOnAircraftOf(other);

    public bool MayBeOnAircraftOf(Device other) =>
        Registration is null || other.Registration is null || Registration == other.Registration;

    public static Device Of(Position position)
    {
        var source = position.DataSource.ToUpperInvariant();
        var beacon = position.Beacons.FirstOrDefault(id => !Identity.IsPlaceholder(id));
        if (beacon is not null)
        {
            return new Device(source, Tags.Normalise(beacon), Contributor: null, Registration: null);
        }

        return new Device(source, Beacon: null, position.Contributor, RegistrationIn(position));
    }

    public static string? RegistrationIn(Position position) =>
        position.Registration is { } sent && !Identity.IsPlaceholder(sent) ? Tags.Normalise(sent) : null;
}

/// <summary>A contributor. A peer LADR is one organisation, and relays many codes.</summary>
internal readonly record struct Sender(Guid OrganisationId, string Code);

/// <summary>The latest times among some messages: in the track's order, by the sender's clock, and of receipt.</summary>
internal sealed record Latest(DateTime Time, DateTime SentTime, DateTime ReceivedAt)
{
    /// <summary>The ID of the latest to arrive. Unlike its receipt, that does not go back with the server's clock.</summary>
    public long Id { get; init; }

    /// <summary>When the latest arrived that was no copy of another.</summary>
    public DateTime? NewsAt { get; init; }

    /// <summary>The whole degree nearest to the latest report that has a place.</summary>
    public GeoPoint? Near { get; init; }

    public static Latest? Of(Latest? a, Latest? b)
    {
        if (a is null || b is null)
        {
            return a ?? b;
        }

        return new Latest(
            Clock.Later(a.Time, b.Time),
            Clock.Later(a.SentTime, b.SentTime),
            Clock.Later(a.ReceivedAt, b.ReceivedAt)
        )
        {
            Id = Math.Max(a.Id, b.Id),
            NewsAt = Clock.Later(a.NewsAt, b.NewsAt),
            Near = (a.Time, a.Id).CompareTo((b.Time, b.Id)) > 0 ? a.Near ?? b.Near : b.Near ?? a.Near,
        };
    }
}

/// <summary>What one contributor has sent of one device. Messages timed in the future are kept apart.</summary>
internal sealed record DeviceRecord(Device Device, Sender Sender)
{
    public Latest? Report { get; init; }

    public Latest? FutureReport { get; init; }

    public Latest? Cancellation { get; init; }

    public Latest? FutureCancellation { get; init; }

    /// <summary>Each of its messages failed the checks, so its data source or beacon ID may have been lost.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsDamaged { get; init; }

    /// <summary>Sent beside a beacon ID, where the device leaves it out.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Registration { get; init; }

    /// <summary>Cancellations have a record for each whole degree that they come from, since one may be another beacon's.</summary>
    public GeoPoint? CancelledNear { get; init; }

    /// <summary>The name under which <see cref="Readings.BelievedCounts"/> counts its positions.</summary>
    [JsonIgnore]
    public string Source => SourceOf(Device, Sender);

    [JsonIgnore]
    public bool HasReported => Report is not null || FutureReport is not null;

    [JsonIgnore]
    public Latest? AnyReport => Latest.Of(Report, FutureReport);

    public static string SourceOf(Position position) =>
        SourceOf(Device.Of(position), new Sender(position.OrganisationId, position.Contributor));

    public static DeviceRecord Of(Position position)
    {
        var sender = new Sender(position.OrganisationId, position.Contributor);
        var device = Device.Of(position);
        var record = new DeviceRecord(device, sender)
        {
            Registration = device.Beacon is null ? null : Device.RegistrationIn(position),
            IsDamaged = position.Has(PositionMarks.FailedChecks),
        };
        if (position.IsDamagedCancellation)
        {
            return record;
        }

        // Without a time, only a cancellation after its receipt is sure to come after it.
        var time = position.Has(PositionMarks.NoTime) ? position.ReceivedAt : position.OrderTime;
        var latest = new Latest(time, position.Time, position.ReceivedAt)
        {
            Id = position.Id,
            NewsAt = position.Has(PositionMarks.PossibleDuplicate) ? null : position.ReceivedAt,
        };
        GeoPoint? near = position.Has(PositionMarks.NoFix)
            ? null
            : new GeoPoint(Math.Round(position.Latitude), Math.Round(position.Longitude));

        return (position.Has(PositionMarks.Cancellation), position.Has(PositionMarks.FutureTime)) switch
        {
            (false, false) => record with { Report = latest with { Near = near } },
            (false, true) => record with { FutureReport = latest with { Near = near } },
            (true, false) => record with { Cancellation = latest, CancelledNear = near },
            (true, true) => record with { FutureCancellation = latest, CancelledNear = near },
        };
    }

    public static List<DeviceRecord> Sum(IReadOnlyList<DeviceRecord> some, IReadOnlyList<DeviceRecord> others)
    {
        var sum = some.ToList();
        foreach (var other in others)
        {
            var index = sum.FindIndex(held =>
                held.Device == other.Device && held.Sender == other.Sender && held.CancelledNear == other.CancelledNear
            );
            if (index < 0)
            {
                sum.Add(other);
            }
            else
            {
                sum[index] = sum[index].And(other);
            }
        }

        return sum;
    }

    /// <summary>Whether this is the other's device, or what damage has left of it in the same contributor's messages.</summary>
    public bool IsOf(DeviceRecord other)
    {
        if (Device.MayBe(other.Device))
        {
            return true;
        }

        var sourceFits =
            Device.DataSource == other.Device.DataSource || Device.DataSource == DamagedReport.UnknownDataSource;
        var beaconFits = Device.Beacon is null || Device.Beacon == other.Device.Beacon;
        var itsAircraft = other.Device with { Registration = other.Device.Registration ?? other.Registration };
        return IsDamaged && Sender == other.Sender && sourceFits && beaconFits && Device.MayBeOnAircraftOf(itsAircraft);
    }

    private static string SourceOf(Device device, Sender sender) =>
        $"{sender.OrganisationId:N}/{sender.Code}/{device.DataSource}/{device.Beacon ?? device.Registration}";

    private DeviceRecord And(DeviceRecord other) =>
        this with
        {
            Report = Latest.Of(Report, other.Report),
            FutureReport = Latest.Of(FutureReport, other.FutureReport),
            Cancellation = Latest.Of(Cancellation, other.Cancellation),
            FutureCancellation = Latest.Of(FutureCancellation, other.FutureCancellation),
            IsDamaged = IsDamaged && other.IsDamaged,
            Registration = new[] { Registration, other.Registration }.Min(StringComparer.Ordinal),
        };
}
