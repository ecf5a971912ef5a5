using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Notifications.Notices;

internal sealed record PhoneContact(string Organisation, string Phone);

/// <summary>A position that is too far from the last known one to be believed yet.</summary>
internal sealed record UnconfirmedPlace(
    GeoPoint Point,
    DateTime Time,
    IReadOnlyList<string> Firs,
    IReadOnlyList<string> NearbyFirs
)
{
    public bool IsCoarse { get; init; }

    public static UnconfirmedPlace Of(Position position) =>
        new(position.Point, position.Time, position.Firs, position.NearbyFirs)
        {
            IsCoarse = position.Has(PositionMarks.Coarse),
        };
}

internal sealed record RemarkFacts(OperatorAnswer Answer, string Organisation, string? Reason);

/// <summary>An event at its last known position.</summary>
internal sealed record EventFacts
{
    public required Guid Id { get; init; }

    public required string Operator { get; init; }

    public required AircraftIdentity Aircraft { get; init; }

    /// <summary>Null when the device has sent no fix.</summary>
    public required GeoPoint? Point { get; init; }

    public required DateTime PositionTime { get; init; }

    public DateTime? ReceivedAt { get; init; }

    /// <summary>The position's time could not be read, and is that of its receipt.</summary>
    public bool HasNoTime { get; init; }

    public double? AltitudeFt { get; init; }

    public double? GroundSpeedKt { get; init; }

    public double? UncertaintyM { get; init; }

    public Height? Height { get; init; }

    public Motion Motion { get; init; } = Motion.Unknown;

    public Stop Stop { get; init; }

    public ImpactSign? ImpactSign { get; init; }

    /// <summary>The number of this activation among those of its aircraft at its place in the last hour.</summary>
    public int Activation { get; init; } = 1;

    public IReadOnlyList<string> Firs { get; init; } = [];

    public IReadOnlyList<string> NearbyFirs { get; init; } = [];

    /// <summary>By designator, where the imported file gave a name.</summary>
    public IReadOnlyDictionary<string, string> FirNames { get; init; } = new Dictionary<string, string>();

    /// <summary>The position's flags, as the API spells them.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>What was wrong with the position's message, if that failed the checks.</summary>
    public string? Faults { get; init; }

    public UnconfirmedPlace? Unconfirmed { get; init; }

    /// <summary><c>active</c>, <c>silent</c> or <c>cancelled</c>.</summary>
    public string Status { get; init; } = "active";

    /// <summary>New positions are arriving, whatever their times say.</summary>
    public bool Receiving { get; init; }

    /// <summary><c>undetermined</c>, <c>genuine</c> or <c>false-activation</c>.</summary>
    public string Validation { get; init; } = "undetermined";

    /// <summary>The organisation that gave the verdict.</summary>
    public string? ValidatedBy { get; init; }

    public string? ValidationReason { get; init; }

    public IReadOnlyList<RemarkFacts> Remarks { get; init; } = [];

    /// <summary>The contributors that sent the cancellation, if it counts.</summary>
    public string? CancelledBy { get; init; }

    /// <summary>The time of the backup from which the event was restored.</summary>
    public DateTime? WentBackTo { get; init; }

    public bool StoodDown { get; init; }

    public bool TestBeacon { get; init; }

    public RescueFacts? Rescue { get; init; }

    /// <summary>Whom to phone.</summary>
    public IReadOnlyList<PhoneContact> Contacts { get; init; } = [];
}
