using System.Text.Json.Serialization;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Intake;
using LADR.Core.Messages;

namespace LADR.Console.Api;

// The JSON that outside programs rely on. Members may be added, and never renamed or removed.

/// <param name="Next">The address of the next page, or null on the last.</param>
internal sealed record ListDocument<T>(IReadOnlyList<T> Items, string? Next);

/// <param name="Readable">What could be read of a message that failed its checks.</param>
internal sealed record ReceiptDocument(
    Guid Id,
    MessageOutcome Outcome,
    DateTime ReceivedAt,
    Guid? EventId,
    IReadOnlyList<MessageProblem> Errors,
    IReadOnlyList<MessageProblem> Warnings,
    ReadableDocument? Readable
)
{
    public static ReceiptDocument Of(Receipt receipt) =>
        new(
            receipt.Id,
            receipt.Outcome,
            receipt.ReceivedAt,
            receipt.EventId,
            receipt.Errors,
            receipt.Warnings,
            receipt.Salvage is { } read
                ? new ReadableDocument(
                    read.Contributor,
                    read.Operator,
                    read.Aircraft,
                    read.Time,
                    read.Point?.Latitude,
                    read.Point?.Longitude
                )
                : null
        );
}

internal sealed record ReadableDocument(
    string? Contributor,
    string? Operator,
    AircraftIdentity Aircraft,
    DateTime? Time,
    double? Latitude,
    double? Longitude
);

/// <param name="Operators">Every designator that a report gave, latest first. More than one is a disagreement.</param>
/// <param name="Receiving">A new position has arrived in the last 3 minutes, whatever its time.</param>
/// <param name="Unconfirmed">A later position, too far from the last known to be believed yet.</param>
internal sealed record EventDocument(
    Guid Id,
    EventStatus Status,
    EventValidation Validation,
    string Operator,
    AircraftIdentity Aircraft,
    DateTime StartedAt,
    PositionDocument LastKnown,
    int PositionCount,
    int QuarantinedCount,
    Guid? PreviousEventId,
    DateTime LastReceivedAt,
    IReadOnlyList<string> Operators,
    IReadOnlyList<AddedIdentityDocument> AddedIdentity,
    IReadOnlyList<AcknowledgementDocument> Acknowledgements,
    IReadOnlyList<Guid> MergedEventIds,
    bool Held,
    bool Receiving,
    bool TestBeacon,
    PositionDocument? Unconfirmed
)
{
    /// <summary>Whether the board treats it as over. False for an open case, whatever its status and validation.</summary>
    public bool StoodDown { get; init; }

    public MotionDocument Motion { get; init; } = MotionDocument.Of(Core.Events.Readings.Motion.Unknown);

    /// <summary>Where the latest altitude puts the aircraft. A beacon may give only a band.</summary>
    public AltitudeRangeDocument? AltitudeRange { get; init; }

    /// <summary>When the beacon gave a sign of impact, at a place that has stayed since.</summary>
    public DateTime? ImpactSignAt { get; init; }

    /// <summary>Each operator's latest word: the verdict, and any that is checking or says that it is not its aircraft.</summary>
    public IReadOnlyList<OperatorAnswerDocument> OperatorAnswers { get; init; } = [];

    public EmergencyPhase? Phase { get; init; }

    /// <summary>The name of the coordinating rescue centre.</summary>
    public string? Coordinator { get; init; }

    public HandoverDocument? Handover { get; init; }

    public FlightDocument? Flight { get; init; }

    public ClosureDocument? Closure { get; init; }

    /// <summary>Only in the answer to flight details.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ReadingDocument? Reading { get; init; }

    public static EventDocument Of(EventView view, Guid? previousEventId, DateTime now) =>
        new(
            view.Id,
            view.StatusAt(now),
            view.Validation.Value,
            view.Operator,
            view.Aircraft,
            view.StartedAt,
            PositionDocument.Of(view.LastKnown),
            view.PositionCount,
            view.QuarantinedCount,
            previousEventId,
            view.LastReceivedAt,
            view.Operators,
            [
                .. view.AddedIdentity.Select(added => new AddedIdentityDocument(
                    added.Kind,
                    added.Value,
                    added.By.Organisation,
                    added.By.At
                )),
            ],
            [.. view.Acknowledgements.Select(by => new AcknowledgementDocument(by.Organisation, by.At))],
            view.IsWhole ? [.. view.Family.Select(member => member.Id).Where(id => id != view.Id)] : [],
            view.Holds.Count > 0,
            view.IsReceivingAt(now),
            view.IsTestBeacon,
            view.Unconfirmed is null ? null : PositionDocument.Of(view.Unconfirmed)
        )
        {
            StoodDown = view.IsStoodDownAt(now),
            Motion = MotionDocument.Of(view.Motion),
            AltitudeRange = view.Height is { } height
                ? new(Math.Round(height.LowestFt), height.HighestFt is { } top ? Math.Round(top) : null)
                : null,
            ImpactSignAt = view.ImpactSign?.At,
            OperatorAnswers = OperatorAnswerDocument.Of(view),
            Phase = view.Rescue.Phase?.Value,
            Coordinator = view.Rescue.Coordinator?.Organisation,
            Handover = HandoverDocument.Of(view.Rescue.Offer),
            Flight = FlightDocument.Of(view.Rescue.Flight),
            Closure = ClosureDocument.Of(view.Rescue.Closure),
        };
}

/// <param name="VerticalFtPerMin">Negative in a descent. From altitude bands, it is the least that must have happened.</param>
/// <param name="Derived">LADR worked the track or the speed out from positions.</param>
internal sealed record MotionDocument(double? TrackDeg, double? SpeedKt, double? VerticalFtPerMin, bool Derived)
{
    public static MotionDocument Of(Motion motion) =>
        new(motion.TrackDeg, motion.SpeedKt, motion.VerticalFtPerMin, motion.IsDerived);
}

/// <param name="HighestFt">Null in a beacon's top band.</param>
internal sealed record AltitudeRangeDocument(double LowestFt, double? HighestFt);

internal sealed record OperatorAnswerDocument(OperatorAnswer Answer, string Organisation, string? Reason, DateTime At)
{
    public static List<OperatorAnswerDocument> Of(EventView view)
    {
        var verdict = view.Validation;
        OperatorRemark[] all = verdict.By is null
            ? [.. view.Remarks]
            : [new((OperatorAnswer)verdict.Value, verdict.Reason, verdict.By), .. view.Remarks];
        return
        [
            .. all.Select(one => new OperatorAnswerDocument(one.Answer, one.By.Organisation, one.Reason, one.By.At)),
        ];
    }
}

internal sealed record AddedIdentityDocument(IdentifierKind Kind, string Value, string Organisation, DateTime At);

internal sealed record AcknowledgementDocument(string Organisation, DateTime At);

internal sealed record PositionDocument(
    DateTime Time,
    DateTime ReceivedAt,
    double Latitude,
    double Longitude,
    double? AltitudeFt,
    string? AltitudeSource,
    double? GroundSpeedKt,
    double? AirspeedKt,
    double? HeadingDeg,
    double? AccuracyM,
    string Contributor,
    string DataSource,
    string? Activation,
    IReadOnlyList<string> Flags,
    IReadOnlyList<string> Firs,
    IReadOnlyList<string> NearbyFirs,
    string? Faults
)
{
    /// <summary>LADR's own figure for how far off the position may be. Null without a place.</summary>
    public double? UncertaintyM { get; init; }

    public static PositionDocument Of(Position p) =>
        new(
            p.Time,
            p.ReceivedAt,
            p.Latitude,
            p.Longitude,
            p.AltitudeFt,
            p.AltitudeSource,
            p.GroundSpeedKt,
            p.AirspeedKt,
            p.HeadingDeg,
            p.AccuracyM,
            p.Contributor,
            p.DataSource,
            p.Activation,
            p.Flags.Names(),
            p.Firs,
            p.NearbyFirs,
            p.Faults
        )
        {
            UncertaintyM = p.UncertaintyM,
        };
}

internal sealed record LogDocument(DateTime At, EventLogKind Kind, string Text, string? Organisation)
{
    public static LogDocument Of(EventLogEntry entry) => new(entry.At, entry.Kind, entry.Text, entry.Organisation);
}
