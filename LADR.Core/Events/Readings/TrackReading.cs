using System.Text.Json.Serialization;
using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>
/// What LADR believes of an event's reports. Airspace, access, notifications, the search area, screens and paper all
/// take the position, its uncertainty, the height and the motion from here. It is stored as JSON, so its members keep
/// their names.
/// </summary>
internal sealed record TrackReading
{
    /// <summary>
    /// A reading looks no further back than this from the latest report, and from the last known position. That is why a
    /// new position costs the same however long its track is.
    /// </summary>
    public const int ReportsNeeded = Belief.LooksBack + 24;

    private const int MaxUnconfirmed = 4;

    /// <summary>An altitude that is this much older than the last known position is not given with it.</summary>
    private static readonly TimeSpan HeightLasts = TimeSpan.FromMinutes(5);

    /// <summary>Of an event that has no position yet.</summary>
    public static TrackReading None { get; } = new();

    /// <summary>The fix that places the aircraft best. Without one, the latest report that has any place.</summary>
    public Position LastKnown { get; init; } = null!;

    /// <summary>The fix from which the last known position jumped, if it did.</summary>
    public Fix? BeforeJump { get; init; }

    public Fix? FirstFix { get; init; }

    /// <summary>The latest positions that are not believed and not contradicted either, newest first.</summary>
    public IReadOnlyList<Position> Unconfirmed { get; init; } = [];

    /// <summary>More than one burst speaks for the last known position.</summary>
    public bool IsCorroborated { get; init; }

    public Height? Height { get; init; }

    /// <summary>The position that gave the height and the vertical rate.</summary>
    public long? HeightId { get; init; }

    public Motion Motion { get; init; } = Motion.Unknown;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Stop Stop { get; init; }

    public ImpactSign? ImpactSign { get; init; }

    /// <summary>The time of the latest report since the last known position that shows the device alive, with no better fix.</summary>
    public DateTime? AliveAt { get; init; }

    /// <summary>The time of the first fix of the present stay in the FIRs of the last known position.</summary>
    public DateTime? InFirSince { get; init; }

    public BelievedCounts Counts { get; init; } = new();

    /// <summary>The tags of the areas that an unconfirmed position lies in or near.</summary>
    [JsonIgnore]
    public IEnumerable<string> UnconfirmedAreas =>
        Unconfirmed.SelectMany(position => position.Inside.Concat(position.Nearby));

    /// <summary>The tags of the areas that a fix lies inside, in the order entered.</summary>
    [JsonIgnore]
    public IEnumerable<string> Entered =>
        Counts
            .Areas.Where(area => area.Value.Inside > 0)
            .OrderBy(area => area.Value.EnteredAt)
            .ThenBy(area => area.Key, StringComparer.Ordinal)
            .Select(area => area.Key);

    /// <summary>Two unconfirmed bursts agree, and yet have not moved the last known position: another beacon has its ID.</summary>
    [JsonIgnore]
    public bool HasSecondBeacon =>
        Unconfirmed is [var latest, ..]
        && Unconfirmed.Skip(1).Any(other => other.HasSenderOf(latest) && Separation.CouldFly(other, latest));

    /// <summary>The reading of a whole track that <see cref="Belief.Mark"/> has marked.</summary>
    public static TrackReading Of(IReadOnlyList<Position> track) =>
        Before(track).After(Excerpt(track), removed: [], added: track);

    /// <summary>The same for one who needs no areas, which saves going through every position.</summary>
    public static TrackReading WithoutCounts(IReadOnlyList<Position> track)
    {
        var first = track.Where(position => position.IsFix).Take(1);
        return Before(track).After(Excerpt(track), removed: [], added: [.. first]);
    }

    /// <summary>The part of a marked track that a reading needs.</summary>
    public static List<Position> Excerpt(IReadOnlyList<Position> track)
    {
        var lastFix = track.Count - 1;
        while (lastFix >= 0 && !track[lastFix].IsFix)
        {
            lastFix--;
        }

        var latest = Math.Max(0, track.Count - ReportsNeeded);
        var upToFix = Math.Max(0, lastFix + 1 - ReportsNeeded);
        return [.. track.Take(upToFix..Math.Min(latest, lastFix + 1)), .. track.Skip(latest)];
    }

    /// <summary>The reading once some positions have been added, or have been replaced by themselves with other marks.</summary>
    /// <param name="excerpt">The <see cref="Excerpt"/> of the track as it is after the change.</param>
    public TrackReading After(List<Position> excerpt, IReadOnlyList<Position> removed, IReadOnlyList<Position> added)
    {
        var last = excerpt.FindLast(position => position.IsFix) ?? LatestWithoutFix(excerpt);
        var since = excerpt[(excerpt.LastIndexOf(last) + 1)..];
        var state = since.FindLast(position => position.Has(PositionMarks.Frozen) && position.Point == last.Point)
            ?? last;
        var heights = Motion.HeightsIn(excerpt);
        var height = heights is [.., var latest] && last.OrderTime - latest.OrderTime <= HeightLasts ? latest : null;
        return new TrackReading
        {
            LastKnown = last,
            BeforeJump = last.Has(PositionMarks.Jump) ? FixBefore(last, excerpt) : null,
            FirstFix = FirstFixAfter(excerpt, removed, added),
            Unconfirmed = [.. AwaitingConfirmation(since)],
            IsCorroborated = excerpt.Exists(other => Corroborates(other, last)),
            Height = height is null ? null : Height.Of(height),
            HeightId = height?.Id,
            Motion = last.IsFix ? Motion.Of(last, excerpt, height is null ? [] : heights) : Motion.Unknown,
            Stop = StopOf(state),
            ImpactSign = ImpactSignOf(state, excerpt),
            AliveAt = since
                .FindLast(position => !position.Has(PositionMarks.Cancellation | PositionMarks.Unconfirmed))
                ?.OrderTime,
            InFirSince = InFirSinceAfter(last, excerpt, added),
            Counts = Counts.After(removed, added),
        };
    }

    public bool HasSameAreasAs(TrackReading other) =>
        Counts.Areas.Count == other.Counts.Areas.Count
        && Counts.Areas.Keys.All(other.Counts.Areas.ContainsKey)
        && Unconfirmed.Select(position => position.Id).SequenceEqual(other.Unconfirmed.Select(position => position.Id));

    /// <summary>What may have begun long before the excerpt does.</summary>
    private static TrackReading Before(IReadOnlyList<Position> track)
    {
        var sign = track.FirstOrDefault(position => position.Has(PositionMarkSets.Impact));
        return None with
        {
            ImpactSign = sign is null ? null : ImpactSign.Of(sign),
            LastKnown = track.LastOrDefault(position => !position.Has(PositionMarks.NoFix))!,
        };
    }

    private static IEnumerable<Position> AwaitingConfirmation(List<Position> sinceLastKnown) =>
        Enumerable
            .Reverse(sinceLastKnown)
            .Where(position => position.Has(PositionMarks.Unconfirmed))
            .Where(position => !position.Has(PositionMarks.Contradicted | PositionMarks.PossibleDuplicate))
            .Take(MaxUnconfirmed);

    private static Fix? FixBefore(Position last, List<Position> excerpt) =>
        excerpt.FindLast(other => other.IsFix && last.IsAfter(other) && other.Point != last.Point) is { } before
            ? Fix.Of(before)
            : null;

    private static bool Corroborates(Position other, Position last) =>
        other.Id != last.Id
        && !other.Has(Position.NoFixOfAircraft | PositionMarks.Unconfirmed)
        && (
            other.Point != last.Point || (other.HasSenderOf(last) && other.Time != last.Time && !other.MayCorrect(last))
        );

    private static Stop StopOf(Position latestAtThePlace)
    {
        if (latestAtThePlace.Has(PositionMarks.AtRest))
        {
            return Stop.AtRest;
        }

        return latestAtThePlace.Has(PositionMarks.Frozen) ? Stop.Frozen : Stop.None;
    }

    /// <summary>A cancellation has a place, which is better than none.</summary>
    private Position LatestWithoutFix(List<Position> excerpt)
    {
        var placed = excerpt.FindLast(position => !position.Has(PositionMarks.NoFix));
        return placed ?? (LastKnown?.Has(PositionMarks.NoFix) == false ? LastKnown : excerpt[^1]);
    }

    private Fix? FirstFixAfter(List<Position> excerpt, IReadOnlyList<Position> removed, IReadOnlyList<Position> added)
    {
        var held = removed.Any(position => position.Id == FirstFix?.Id) ? null : FirstFix;
        var first = (held is null ? added.Concat(excerpt) : added)
            .Where(position => position.IsFix)
            .MinBy(position => (position.OrderTime, position.Id));
        return first is null || (held is not null && (held.Time, held.Id).CompareTo((first.OrderTime, first.Id)) < 0)
            ? held
            : Fix.Of(first);
    }

    private ImpactSign? ImpactSignOf(Position latestAtThePlace, List<Position> excerpt)
    {
        if (!latestAtThePlace.Has(PositionMarkSets.Impact))
        {
            return null;
        }

        var first = ImpactSign.Of(excerpt.Find(position => position.Has(PositionMarkSets.Impact))!);
        return ImpactSign?.At < first.At ? ImpactSign : first;
    }

    private DateTime? InFirSinceAfter(Position last, List<Position> excerpt, IReadOnlyList<Position> added)
    {
        var fixes = (added.Count > excerpt.Count ? added : excerpt).Where(position => position.IsFix).ToList();
        var entry = fixes.FindLastIndex(fix => !fix.IsInSameFirs(last)) + 1;
        if (entry == fixes.Count)
        {
            return null;
        }

        var beganEarlier = entry == 0 && LastKnown?.IsInSameFirs(last) == true && InFirSince < fixes[0].OrderTime;
        return beganEarlier ? InFirSince : fixes[entry].OrderTime;
    }
}
