using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Events;

/// <summary>
/// One activation of one aircraft. Only the event writer changes it; everyone else reads a copy, and shows it through
/// <see cref="EventView"/>.
/// </summary>
internal sealed class DistressEvent
{
    private Track? whole;
    private HashSet<string>? indexTags;
    private IReadOnlySet<string>? allTags;
    private EventView? wholeView;

    /// <summary>The key of its first message. Rows refer to this, since it is small and rises.</summary>
    public long Key { get; init; }

    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>The ledger's number for its latest change.</summary>
    public long Sequence { get; set; }

    /// <summary>The event that absorbed it. It then has no positions and no tags, and its ID redirects.</summary>
    public long? MergedIntoKey { get; set; }

    /// <summary>What each contributing organisation sent. A contributor sees its own part alone.</summary>
    public Dictionary<Guid, Track> Parts { get; set; } = [];

    /// <summary>What is believed of all those reports.</summary>
    public TrackReading Reading { get; set; } = TrackReading.None;

    /// <summary>Not stored: the <see cref="TrackReading.Excerpt"/> of its track, while the writer has it at hand.</summary>
    public List<Position>? Excerpt { get; set; }

    public EventAnnotations Annotations { get; set; } = new();

    public EventFindings Findings { get; set; } = new();

    /// <summary>The phase, coordination, flight details and closure.</summary>
    public RescueRecord Rescue
    {
        get => StoredRescue ?? RescueRecord.None;
        set => StoredRescue = value;
    }

    /// <summary>Null until the first act, as it stays for most events.</summary>
    public RescueRecord? StoredRescue { get; private set; }

    public int QuarantinedCount { get; set; }

    /// <summary>Rises when positions already stored move or change, so that a screen reloads the track.</summary>
    public int TrackVersion { get; set; }

    /// <summary>The oldest revision of the areas that any of its positions was located with.</summary>
    public long AreasRevision { get; set; }

    /// <summary>Its loss of signal has been published as a change. The status itself is always derived from the time.</summary>
    public bool IsMarkedSilent { get; set; }

    // Copies of what Parts and Annotations hold, for the database to filter and sort by. Refresh sets them.
    public string Operator { get; private set; } = "";

    public DateTime StartedAt { get; private set; }

    public DateTime LastTime { get; private set; }

    public DateTime LastReceivedAt { get; private set; }

    public DateTime? HeardAt { get; private set; }

    public int PositionCount { get; private set; }

    public bool IsCancelled { get; private set; }

    public bool IsHeld { get; private set; }

    public bool IsCoordinated { get; private set; }

    public bool IsClosed { get; private set; }

    /// <summary>The copy of <see cref="IsUnresolved"/>.</summary>
    public bool IsListedUnresolved { get; private set; }

    public double? West { get; private set; }

    public double? South { get; private set; }

    public double? East { get; private set; }

    public double? North { get; private set; }

    public double? GapWest { get; private set; }

    public double? GapEast { get; private set; }

    /// <summary>A known distress that nobody has ended. It stays on the board and in the database, however old.</summary>
    public bool IsUnresolved => IsKnownDistress && !Rescue.IsClosed;

    /// <summary>It is a case, or its operator has confirmed it and it is not cancelled.</summary>
    public bool IsKnownDistress =>
        Rescue.IsCase || (Annotations.Validation.Value == EventValidation.Genuine && !IsCancelled);

    /// <summary>No report has come since a restore, so its silence or cancellation may be only a gap in LADR's data.</summary>
    public bool IsUnheardSinceRestore => LastReceivedAt <= Findings.WentBack?.To;

    public Track Whole => whole ??= Parts.Count == 1 ? Parts.Values.First() : Track.Sum(Parts.Values);

    /// <summary>The exercise to whose participants it is confined. One report from anyone but the simulator ends that.</summary>
    public Guid? ExerciseId =>
        Parts.Count == 1 ? Parts.GetValueOrDefault(Organisation.SimulatorId)?.Latest.ExerciseId : null;

    /// <summary>The tags under which the database finds it.</summary>
    public IReadOnlySet<string> IndexTags => indexTags ??= MergedIntoKey is null ? MakeIndexTags() : [];

    /// <summary>The tags that decide who sees it and which filters it passes.</summary>
    public IReadOnlySet<string> AllTags => allTags ??= WithoutDiscountedOperators(IndexTags);

    /// <summary>The areas that it would lie in or near if every report were believed, and does not.</summary>
    public IEnumerable<string> DisprovedAreas => Whole.Areas.Where(area => !IndexTags.Contains(area));

    /// <summary>This event and all that it absorbed. Log entries and deliveries stay under the ID they were made for.</summary>
    public IEnumerable<EventRef> Family => Annotations.Absorbed.Prepend(new EventRef(Key, Id));

    public EventView WholeView => wholeView ??= EventView.OfWhole(this);

    public Visibility VisibilityFor(Viewer viewer) =>
        MergedIntoKey is null ? viewer.VisibilityOf(AllTags, () => OwnTags(viewer.OrganisationId)) : Visibility.None;

    /// <summary>The event as this viewer sees it, or null if they do not.</summary>
    public EventView? ViewFor(Viewer viewer) =>
        VisibilityFor(viewer) switch
        {
            Visibility.Whole => WholeView,
            Visibility.OwnPositions => EventView.OfPart(this, viewer.OrganisationId),
            _ => null,
        };

    public IReadOnlySet<string> OwnTags(Guid organisationId) =>
        Parts[organisationId]
            .TagsWithoutAreas.Concat(Parts[organisationId].Areas)
            .Append(Tags.SentBy(organisationId))
            .ToHashSet();

    public EventStatus StatusAt(DateTime now) => EventTimes.Status(IsCancelled, HeardAt, now);

    public bool IsSignalLostAt(DateTime now) => EventTimes.IsSignalLost(IsCancelled, HeardAt, Whole.NewsAt, now);

    /// <summary>Whether it belongs on the live board.</summary>
    public bool IsLiveAt(DateTime now) => IsUnresolved || now - LastReceivedAt < EventTimes.LiveFor;

    /// <summary>Adds a position, with the reading that follows from it. Says whether that changed the event's tags.</summary>
    public bool Add(Position position, TrackReading reading)
    {
        // A new dictionary tells the writer that this column has changed.
        var part = Parts.GetValueOrDefault(position.OrganisationId) ?? new Track();
        Parts = new(Parts) { [position.OrganisationId] = part };

        var before = (part.TagCount, part.SelfNamedOperators.Count);
        part.Add(Track.Of(position));
        var tagsChanged = before != (part.TagCount, part.SelfNamedOperators.Count) || !reading.HasSameAreasAs(Reading);
        Reading = reading;
        Refresh(tagsChanged);
        return tagsChanged;
    }

    /// <summary>Makes these its whole track, as <see cref="Belief.Mark"/> gave them.</summary>
    public void TakeTrack(List<Position> track)
    {
        Parts = track
            .GroupBy(p => p.OrganisationId)
            .ToDictionary(part => part.Key, part => Track.Sum(part.Select(Track.Of)));
        Reading = TrackReading.Of(track);
        Excerpt = TrackReading.Excerpt(track);
        Refresh();
    }

    /// <summary>To be called after any change to its reports, annotations, findings or rescue work.</summary>
    public void Refresh(bool tagsToo = true)
    {
        whole = null;
        wholeView = null;
        if (tagsToo)
        {
            indexTags = null;
            allTags = null;
        }

        if (tagsToo || Whole.Operators.Count > 1)
        {
            Operator = Whole.Operator;
        }

        StartedAt = Whole.First;
        LastTime = Whole.Last;
        LastReceivedAt = Whole.LastReceivedAt;
        HeardAt = Whole.HeardAt;
        PositionCount = Whole.Count;
        IsCancelled = Cancellations.CoverAll(Whole.DeviceRecords, Reading);
        IsHeld = Annotations.Holds.Count > 0;
        IsCoordinated = Rescue.Coordinators.Count > 0;
        IsClosed = Rescue.IsClosed;
        IsListedUnresolved = IsUnresolved && MergedIntoKey is null;
        West = Whole.Extent?.West;
        South = Whole.Extent?.South;
        East = Whole.Extent?.East;
        North = Whole.Extent?.North;
        GapWest = Whole.Extent?.GapWest;
        GapEast = Whole.Extent?.GapEast;
    }

    private HashSet<string> MakeIndexTags() =>
        [
            .. Whole.TagsWithoutAreas,
            .. Reading.Counts.Areas.Keys,
            .. Reading.UnconfirmedAreas,
            .. Parts.Keys.Select(Tags.SentBy),
            .. Annotations.AddedIdentity.Select(added => Tags.AddedByHand(added.Value)),
            .. Findings.KeptInSight,
            .. ExerciseId is { } exercise ? [Tags.Exercise(exercise)] : Array.Empty<string>(),
        ];

    private IReadOnlySet<string> WithoutDiscountedOperators(IReadOnlySet<string> tags)
    {
        var discounted = Whole.DiscountedOperators;
        return discounted.Count == 0 ? tags : tags.Except(discounted.Select(Tags.Operator)).ToHashSet();
    }

    private sealed class Table : IEntityTypeConfiguration<DistressEvent>
    {
        public void Configure(EntityTypeBuilder<DistressEvent> builder)
        {
            builder.HasKey(e => e.Key);
            builder.Property(e => e.Key).ValueGeneratedNever();

            builder.Property(e => e.Parts).AsJson();
            builder.Property(e => e.Reading).AsJson();
            builder.Property(e => e.Annotations).AsJson();
            builder.Property(e => e.Findings).AsJson();
            builder.Property(e => e.StoredRescue).HasColumnName("Rescue").AsJson();
            builder.Ignore(e => e.Rescue);
            builder
                .Ignore(e => e.Whole)
                .Ignore(e => e.Excerpt)
                .Ignore(e => e.DisprovedAreas)
                .Ignore(e => e.WholeView)
                .Ignore(e => e.IndexTags)
                .Ignore(e => e.AllTags)
                .Ignore(e => e.Family);
            builder.HasIndex(e => e.Id).IsUnique();
            builder.HasIndex(e => e.Sequence);
            builder.HasIndex(e => e.StartedAt);
            builder.HasIndex(e => e.IsListedUnresolved).HasFilter("\"IsListedUnresolved\"");

            // Searches walk this in order, and test time and place on it without reading the rows, which are large.
            builder
                .HasIndex(e => new
                {
                    e.LastReceivedAt,
                    e.Key,
                    e.StartedAt,
                    e.LastTime,
                    e.South,
                    e.North,
                    e.West,
                    e.East,
                })
                .HasDatabaseName("IX_DistressEvent_Search");
        }
    }
}

/// <summary>One row of the index from <see cref="Tags"/> to events.</summary>
internal sealed record EventTag(string Tag, long EventKey)
{
    private sealed class Table : IEntityTypeConfiguration<EventTag>
    {
        public void Configure(EntityTypeBuilder<EventTag> builder)
        {
            builder.HasKey(tag => new { tag.Tag, tag.EventKey });
            builder.HasIndex(tag => new { tag.EventKey, tag.Tag });
        }
    }
}
