using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Messages;

namespace LADR.Core.Events;

/// <summary>An event as one viewer may see it, at one moment. It holds nothing that they may not.</summary>
public sealed record EventView
{
    /// <summary>An aircraft that was last seen descending faster than this is not stood down by a verdict.</summary>
    private const double WorryingDescentFpm = 2000;

    public required Guid Id { get; init; }

    /// <summary>False for a contributor who sees only its own positions and what follows from them.</summary>
    public required bool IsWhole { get; init; }

    /// <summary>Rises with each change that this viewer can see: of two views, the higher is the newer.</summary>
    public required long Sequence { get; init; }

    public required string Operator { get; init; }

    /// <summary>Every designator that a report gave, latest first. More than one is a disagreement.</summary>
    public required IReadOnlyList<string> Operators { get; init; }

    /// <summary>As received, or decoded from the beacon. What people added is in <see cref="AddedIdentity"/>.</summary>
    public required AircraftIdentity Aircraft { get; init; }

    public required DateTime StartedAt { get; init; }

    /// <summary>The time of the latest position of any kind.</summary>
    public required DateTime LastTime { get; init; }

    public required DateTime FirstReceivedAt { get; init; }

    public required DateTime LastReceivedAt { get; init; }

    /// <summary>The time from which silence is counted.</summary>
    public required DateTime? HeardAt { get; init; }

    /// <summary>When a new position last arrived, whatever its time.</summary>
    public DateTime? NewsAt { get; init; }

    public required bool IsCancelled { get; init; }

    /// <summary>A known distress that nobody has ended. It stays on the board, however old.</summary>
    public bool IsUnresolved { get; init; }

    /// <summary>Every report of distress is from a beacon coded as a test.</summary>
    public required bool IsTestBeacon { get; init; }

    /// <summary>While it is being repeated and nothing decides why, it has the mark <see cref="PositionMarks.Frozen"/>.</summary>
    public required Position LastKnown { get; init; }

    /// <summary>The fix from which the last known position jumped, if it did.</summary>
    public Fix? BeforeJump { get; init; }

    /// <summary>The latest position, if it is too far from the last known to be believed and nothing contradicts it yet.</summary>
    public Position? Unconfirmed { get; init; }

    public Height? Height { get; init; }

    public Motion Motion { get; init; } = Motion.Unknown;

    public Stop Stop { get; init; }

    public ImpactSign? ImpactSign { get; init; }

    /// <summary>The time of the latest report since the last known position that gave no better fix.</summary>
    public DateTime? AliveAt { get; init; }

    /// <summary>Who has sent a cancellation, if the event is cancelled.</summary>
    public IReadOnlyList<Cancellation> Cancellations { get; init; } = [];

    /// <summary>The latest of each operator that has not given a verdict since.</summary>
    public IReadOnlyList<OperatorRemark> Remarks { get; init; } = [];

    /// <summary>When a stand-down was last overturned, so that it alerted afresh.</summary>
    public DateTime? AlertedAfreshAt { get; init; }

    /// <summary>The time of the backup from which it was restored.</summary>
    public DateTime? WentBackTo => Findings.WentBack?.To;

    /// <summary>When it last called for attention.</summary>
    public DateTime AlertedAt => AlertedAfreshAt ?? FirstReceivedAt;

    public required int PositionCount { get; init; }

    /// <summary>The FIRs that a position lies inside, in the order entered.</summary>
    public required IReadOnlyList<string> FirsEntered { get; init; }

    /// <summary>
    /// When it differs from an earlier view's, positions already shown have changed: read the track again.
    /// </summary>
    public required int TrackVersion { get; init; }

    public int LogVersion { get; init; }

    public int QuarantinedCount { get; init; }

    public ValidationState Validation { get; init; } = ValidationState.Initial;

    /// <summary>The first of each organisation.</summary>
    public IReadOnlyList<Attribution> Acknowledgements { get; init; } = [];

    public IReadOnlyList<AddedIdentifier> AddedIdentity { get; init; } = [];

    public IReadOnlyList<InvestigationHold> Holds { get; init; } = [];

    public IReadOnlyList<MergeRecord> Merges { get; init; } = [];

    public RescueRecord Rescue { get; init; } = RescueRecord.None;

    /// <summary>The name that people would call the aircraft by.</summary>
    public string Label =>
        Aircraft.Callsign
        ?? Aircraft.Registration
        ?? Aircraft.Address
        ?? (Aircraft.Beacons.Count > 0 ? Aircraft.Beacons[0] : Aircraft.Selcal)
        ?? $"Unidentified {Operator}";

    /// <summary>The exercise that it is part of, whose participants alone see it.</summary>
    public Guid? ExerciseId { get; init; }

    internal long Key { get; init; }

    internal Identity Identity { get; init; } = new();

    internal IReadOnlyList<EventRef> Family { get; init; } = [];

    internal IReadOnlySet<string> Tags { get; init; } = new HashSet<string>();

    /// <summary>Without the areas that only unconfirmed positions lie in or near. One doubtful burst gives nobody a say.</summary>
    internal IReadOnlySet<string> BelievedTags { get; init; } = new HashSet<string>();

    internal EventFindings Findings { get; init; } = new();

    /// <summary>Without a disputed designator that only its own holder has sent.</summary>
    internal IReadOnlyList<string> OperatorsWithSay { get; init; } = [];

    internal bool HasRivalOperators { get; init; }

    internal OperatorVotes Votes { get; init; } = OperatorVotes.None;

    /// <summary>Set when the viewer sees only this organisation's positions, and others have sent some too.</summary>
    internal Guid? OnlyFrom { get; init; }

    public EventStatus StatusAt(DateTime now) => EventTimes.Status(IsCancelled, HeardAt, now);

    public bool IsReceivingAt(DateTime now) => EventTimes.IsReceiving(IsCancelled, NewsAt, now);

    public bool IsSignalLostAt(DateTime now) => EventTimes.IsSignalLost(IsCancelled, HeardAt, NewsAt, now);

    /// <summary>Whether it belongs on the live board.</summary>
    public bool IsLiveAt(DateTime now) => IsUnresolved || now - LastReceivedAt < EventTimes.LiveFor;

    /// <summary>Whether it moves down the board. Silence alone never does that, and only its closure ends a case.</summary>
    public bool IsStoodDownAt(DateTime now)
    {
        if (Rescue.IsClosed || Rescue.IsCase)
        {
            return Rescue.IsClosed;
        }

        return IsCancelled || (IsMarkedFalse && IsSignalLostAt(now) && !OutlastsFalseVerdict);
    }

    public bool IsMarkedFalse => Validation.Value == EventValidation.FalseActivation;

    public bool WasDescendingSteeply => Motion.VerticalFtPerMin < -WorryingDescentFpm;

    /// <summary>Marking it false would not move it down the board.</summary>
    public bool OutlastsFalseVerdict => Rescue.IsCase || WasDescendingSteeply || HasRivalOperators;

    internal static EventView OfWhole(DistressEvent e) =>
        Of(e, e.Whole).With(e.Reading) with
        {
            IsCancelled = e.IsCancelled,
            Cancellations = e.IsCancelled ? Cancellation.In(e.Whole) : [],
            Tags = e.AllTags,
            BelievedTags =
                e.Reading.Unconfirmed.Count == 0
                    ? e.AllTags
                    : e.AllTags.Except(e.Reading.UnconfirmedAreas.Except(e.Reading.Counts.Areas.Keys)).ToHashSet(),
            Votes = new OperatorVotes(e.Parts),
            Findings = e.Findings,
            IsUnresolved = e.IsUnresolved,
            AlertedAfreshAt = e.Findings.FreshAlert?.At,
            LogVersion = e.Annotations.LogVersion,
            QuarantinedCount = e.QuarantinedCount,
            Validation = e.Annotations.Validation,
            Remarks = e.Annotations.Remarks,
            Acknowledgements =
            [
                .. e.Annotations.Acknowledgements.OrderBy(by => by.At).DistinctBy(by => by.OrganisationId),
            ],
            AddedIdentity = e.Annotations.AddedIdentity,
            Holds = e.Annotations.Holds,
            Merges = e.Annotations.Merges,
            Rescue = e.Rescue,
        };

    internal static EventView OfPart(DistressEvent e, Guid organisationId)
    {
        var part = e.Parts[organisationId];
        var view = Of(e, part) with
        {
            IsWhole = false,
            Sequence = part.LastId,
            Tags = e.OwnTags(organisationId),
            OnlyFrom = e.Parts.Count > 1 ? organisationId : null,
            Acknowledgements =
            [
                .. e.Annotations.Acknowledgements.Where(by => by.OrganisationId == organisationId).Take(1),
            ],
        };
        if (view.OnlyFrom is null)
        {
            return view.With(e.Reading) with { IsCancelled = e.IsCancelled };
        }

        // What is believed of its positions, and whether one is news, may follow from another contributor's.
        return view.With(TrackReading.Of([part.Latest])) with
        {
            IsCancelled = Tracks.Cancellations.CoverAll(part.DeviceRecords, reading: null),

            NewsAt = part.LastReceivedAt,
        };
    }

    /// <summary>One of the event's positions as this viewer may see it, or null if they may not.</summary>
    internal Position? Show(Position position)
    {
        if (IsWhole)
        {
            return position;
        }

        if (position.OrganisationId != LastKnown.OrganisationId)
        {
            return null;
        }

        return OnlyFrom is null ? position : position.Unread();
    }

    private static EventView Of(DistressEvent e, Track track) =>
        new()
        {
            Id = e.Id,
            Key = e.Key,
            ExerciseId = e.ExerciseId,
            Family = [.. e.Family],
            Identity = track.Identity,
            IsWhole = true,
            Sequence = e.Sequence,
            Operator = track.Operator,
            Operators = [.. track.Operators.LatestFirst()],
            OperatorsWithSay = [.. track.Operators.Keys.Except(track.DiscountedOperators)],
            HasRivalOperators = track.HasRivalOperators,
            Aircraft = track.Identity.Show(),
            StartedAt = track.First,
            LastTime = track.Last,
            FirstReceivedAt = track.FirstReceivedAt,
            LastReceivedAt = track.LastReceivedAt,
            HeardAt = track.HeardAt,
            IsCancelled = false,
            NewsAt = track.NewsAt,
            IsTestBeacon = track.IsTest,
            LastKnown = track.Latest,
            PositionCount = track.Count,
            FirsEntered = [],
            TrackVersion = e.TrackVersion,
        };

    private EventView With(TrackReading reading) =>
        this with
        {
            LastKnown = reading.LastKnown.With(PositionMarks.Frozen, reading.Stop == Stop.Frozen),
            BeforeJump = reading.BeforeJump,
            Unconfirmed = reading.Unconfirmed.Count > 0 ? reading.Unconfirmed[0] : null,
            Height = reading.Height,
            Motion = reading.Motion,
            Stop = reading.Stop,
            ImpactSign = reading.ImpactSign,
            AliveAt = reading.AliveAt,
            FirsEntered = Position.FirsAmong(reading.Entered),
        };
}
