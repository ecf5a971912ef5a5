using System.Text.Json.Serialization;
using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;

namespace LADR.Core.Events.Tracks;

/// <summary>
/// What some reports said, in a size that does not grow with their number. What to believe of it is for the
/// <see cref="Readings.TrackReading"/>. Tracks add up to the same result in any order. A track is stored as JSON, so its
/// members keep their names.
/// </summary>
internal sealed class Track
{
    public int Count { get; set; }

    public DateTime First { get; set; } = DateTime.MaxValue;

    public DateTime Last { get; set; }

    /// <summary>The latest time that a message gave, which may lie in the future.</summary>
    public DateTime LastSentTime { get; set; }

    /// <summary>The same among reports of distress that have a time of their own.</summary>
    public DateTime? LastDistressSentTime { get; set; }

    public DateTime FirstReceivedAt { get; set; } = DateTime.MaxValue;

    public DateTime LastReceivedAt { get; set; }

    /// <summary>The highest position ID.</summary>
    public long LastId { get; set; }

    /// <summary>When that position arrived. It is before <see cref="LastReceivedAt"/> if the server's clock went back.</summary>
    public DateTime LastIdReceivedAt { get; set; }

    /// <summary>The time of the latest report that is not a cancellation.</summary>
    public DateTime? LastDistressAt { get; set; }

    /// <summary>The same, but the time of receipt for a report that arrived promptly.</summary>
    public DateTime? LastHeardAt { get; set; }

    /// <summary>When a position last arrived that was neither a cancellation nor a copy of another.</summary>
    public DateTime? LastNewsAt { get; set; }

    /// <summary>The latest of the reports whose own messages give the best place. No other report has been asked.</summary>
    public Position Latest { get; set; } = null!;

    /// <summary>Every flag that some position had on arrival.</summary>
    public PositionMarks Flags { get; set; }

    /// <summary>Some report of distress is not from a test beacon.</summary>
    public bool HasRealReport { get; set; }

    /// <summary>Some report has a time of its own.</summary>
    public bool HasTimedReport { get; set; }

    public Identity Identity { get; init; } = new();

    /// <summary>Each designator, with the time of the latest report that named it.</summary>
    public Dictionary<string, DateTime> Operators { get; init; } = [];

    /// <summary>Each designator, with the number of reports that named it.</summary>
    public Dictionary<string, int> OperatorCounts { get; init; } = [];

    /// <summary>Those of the operators that only an organisation that holds the designator has named.</summary>
    public IReadOnlyList<string> SelfNamedOperators { get; set; } = [];

    public IReadOnlyList<DeviceRecord> DeviceRecords { get; set; } = [];

    /// <summary>Activation codes other than cancellations.</summary>
    public HashSet<string> Activations { get; init; } = [];

    /// <summary>The tags of the areas that any report lies in or near, believed or not.</summary>
    public HashSet<string> Areas { get; init; } = [];

    /// <summary>Tags that follow from nothing above, such as that of reports without identity.</summary>
    public HashSet<string> OtherTags { get; init; } = [];

    public Extent? Extent { get; set; }

    /// <summary>The time from which silence is counted. Nothing was heard after the latest arrival.</summary>
    [JsonIgnore]
    public DateTime? HeardAt => LastHeardAt > LastIdReceivedAt ? LastIdReceivedAt : LastHeardAt;

    [JsonIgnore]
    public DateTime? NewsAt => LastNewsAt > LastIdReceivedAt ? LastIdReceivedAt : LastNewsAt;

    [JsonIgnore]
    public bool IsTest => Flags.HasFlag(PositionMarks.TestBeacon) && !HasRealReport;

    /// <summary>The tags under which events of the same aircraft are found.</summary>
    [JsonIgnore]
    public IEnumerable<string> IdentityTags =>
        Identity.IsEmpty ? OtherTags.Where(Tags.IsUnidentified) : Identity.AircraftTags;

    [JsonIgnore]
    public IEnumerable<string> TagsWithoutAreas =>
        Identity.AircraftTags.Concat(Operators.Keys.Select(Tags.Operator)).Concat(OtherTags);

    /// <summary>How many things it has that a tag is made from. Adding positions never takes one away.</summary>
    [JsonIgnore]
    public int TagCount => Identity.Entries.Count + Operators.Count + OtherTags.Count;

    public static Track Of(Position position)
    {
        var time = position.OrderTime;
        var isDistress = !position.Has(PositionMarks.Cancellation);
        var isNews = isDistress && !position.Has(PositionMarks.PossibleDuplicate);
        var isPrompt = isNews && position.ReceivedAt - position.Time < EventTimes.SilentAfter;
        var heardAt = isPrompt ? position.ReceivedAt : Clock.Earlier(position.Time, position.ReceivedAt);
        var track = new Track
        {
            Count = 1,
            First = time,
            Last = time,
            LastSentTime = position.Has(PositionMarks.NoTime) ? time : position.Time,
            LastDistressSentTime = isDistress && !position.Has(PositionMarks.NoTime) ? position.Time : null,
            FirstReceivedAt = position.ReceivedAt,
            LastReceivedAt = position.ReceivedAt,
            LastId = position.Id,
            LastIdReceivedAt = position.ReceivedAt,
            LastDistressAt = isDistress ? time + (position.HasDoubtfulTime ? ArrivalFlags.FutureAfter : default) : null,
            LastHeardAt = isDistress ? heardAt : null,
            LastNewsAt = isNews ? position.ReceivedAt : null,
            Latest = position.Unread(),
            Flags = position.Flags & ~PositionMarkSets.Read,
            HasRealReport = isDistress && !position.Has(PositionMarks.TestBeacon),
            HasTimedReport = !position.Has(PositionMarks.NoTime),
            Identity = Identity.Of(position.Aircraft, position.Operator, time),
            Operators = { [position.Operator] = time },
            OperatorCounts = { [position.Operator] = 1 },
            SelfNamedOperators = position.Has(PositionMarks.OwnOperator) ? [position.Operator] : [],
            DeviceRecords = [DeviceRecord.Of(position)],
            Activations = isDistress && position.Activation is not null ? [position.Activation] : [],
            Areas = [.. position.Inside, .. position.Nearby],
            Extent = position.Has(PositionMarks.NoFix) ? null : Tracks.Extent.Of(position.Point),
        };
        if (track.Identity.IsEmpty)
        {
            track.OtherTags.Add(Tags.Unidentified(position.Contributor, position.Operator));
        }

        if (position.OpenedItsEvent && position.Has(PositionMarks.FailedChecks) && !position.Has(PositionMarks.NoFix))
        {
            track.OtherTags.Add(Tags.OpenedByDamagedReport(position.OrganisationId, position.Point));
        }

        return track;
    }

    public static Track Sum(IEnumerable<Track> tracks)
    {
        var sum = new Track();
        foreach (var track in tracks)
        {
            sum.Add(track);
        }

        return sum;
    }

    public void Add(Track other)
    {
        // These three compare the two tracks as they were.
        Latest = Count == 0 || GivesABetterPlace(other.Latest, Latest) ? other.Latest : Latest;
        LastIdReceivedAt = other.LastId >= LastId ? other.LastIdReceivedAt : LastIdReceivedAt;
        SelfNamedOperators = StillSelfNamed(other);

        Count += other.Count;
        First = Clock.Earlier(First, other.First);
        Last = Clock.Later(Last, other.Last);
        LastSentTime = Clock.Later(LastSentTime, other.LastSentTime);
        LastDistressSentTime = Clock.Later(LastDistressSentTime, other.LastDistressSentTime);
        FirstReceivedAt = Clock.Earlier(FirstReceivedAt, other.FirstReceivedAt);
        LastReceivedAt = Clock.Later(LastReceivedAt, other.LastReceivedAt);
        LastId = Math.Max(LastId, other.LastId);
        LastDistressAt = Clock.Later(LastDistressAt, other.LastDistressAt);
        LastHeardAt = Clock.Later(LastHeardAt, other.LastHeardAt);
        LastNewsAt = Clock.Later(LastNewsAt, other.LastNewsAt);
        Flags |= other.Flags;
        HasRealReport |= other.HasRealReport;
        HasTimedReport |= other.HasTimedReport;
        DeviceRecords = DeviceRecord.Sum(DeviceRecords, other.DeviceRecords);
        Identity.Add(other.Identity);
        Operators.KeepLatest(other.Operators);
        OperatorCounts.AddCounts(other.OperatorCounts);
        Activations.UnionWith(other.Activations);
        Areas.UnionWith(other.Areas);
        OtherTags.UnionWith(other.OtherTags);
        if (other.Extent is { } theirs)
        {
            Extent = Extent?.And(theirs) ?? theirs;
        }
    }

    private static bool GivesABetterPlace(Position position, Position other) =>
        Worth(position) == Worth(other) ? position.IsAfter(other) : Worth(position) > Worth(other);

    private static int Worth(Position position) =>
        position switch
        {
            _ when position.Has(PositionMarks.NoFix) => 0,
            _ when position.Has(PositionMarks.Cancellation) => 1,
            _ when position.Has(PositionMarks.Coarse) => 2,
            _ => 3,
        };

    /// <summary>The designators that one track has only from their holders, and the other has from nobody else either.</summary>
    private IReadOnlyList<string> StillSelfNamed(Track other)
    {
        if (SelfNamedOperators.Count == 0 && other.SelfNamedOperators.Count == 0)
        {
            return SelfNamedOperators;
        }

        var namedByOthers = Operators
            .Keys.Except(SelfNamedOperators)
            .Concat(other.Operators.Keys.Except(other.SelfNamedOperators));
        return [.. SelfNamedOperators.Union(other.SelfNamedOperators).Except(namedByOthers)];
    }
}
