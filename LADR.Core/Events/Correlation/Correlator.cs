using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;

namespace LADR.Core.Events.Correlation;

/// <param name="Repeats">The stored position that it repeats, in which case nothing was added.</param>
/// <param name="IdentityChanged">The event is new, or is now known by more identifiers.</param>
internal sealed record Correlated(DistressEvent Event, Position? Repeats = null, bool IdentityChanged = false);

/// <summary>Adds a position to the event that it belongs to, starting or merging events as the rules say.</summary>
internal sealed class Correlator(LadrSettings settings)
{
    private static readonly TimeSpan RestartsCountFor = TimeSpan.FromHours(1);

    /// <summary>A pause in an exercise must not split the event of a flight in two.</summary>
    private static readonly TimeSpan LongestExercisePause = TimeSpan.FromDays(365);

    /// <returns>Null for a cancellation that failed its checks and has no event: it may not open one.</returns>
    public async Task<Correlated?> AddAsync(EventBatch batch, Position position, long areasRevision)
    {
        var report = Track.Of(position);
        var candidates = await CandidatesAsync(batch, report, [.. report.IdentityTags]);
        foreach (var candidate in candidates)
        {
            if (
                (await batch.CopiesAsync(candidate, position)).Find(copy => Repetition.Repeats(position, copy)) is
                { } original
            )
            {
                return new Correlated(candidate, original);
            }
        }

        if (
            await Ordering.PlaceAsync(batch, report, candidates, settings.Gap) is var placed
            && placed.OrderTime != position.OrderTime
        )
        {
            report = Track.Of(placed);
        }

        var joined = await JoinedAsync(batch, report, candidates);
        if (position.IsDamagedCancellation)
        {
            // It is shown as a claim, and neither opens an event nor bridges two.
            return joined.Count == 0 ? null : await JoinAsync(batch, [joined[0]], report);
        }

        if (joined.Count > 0)
        {
            return await JoinAsync(batch, joined, report);
        }

        if (await Resending.RejoinAsync(batch, report) is { } openedByDamaged)
        {
            return await JoinAsync(batch, [openedByDamaged], report);
        }

        return await OpenAsync(batch, report, candidates, areasRevision);
    }

    /// <summary>A real report never joins the event of an exercise, which few may see, whatever aircraft it names.</summary>
    private static async Task<List<DistressEvent>> CandidatesAsync(
        EventBatch batch,
        Track report,
        IReadOnlyCollection<string> tags
    ) => (await batch.WithAnyTagAsync(tags)).FindAll(e => e.ExerciseId == report.Latest.ExerciseId);

    private static async Task<Correlated> OpenAsync(
        EventBatch batch,
        Track report,
        List<DistressEvent> candidates,
        long areasRevision
    )
    {
        var e = batch.Create(report.Latest.Id, areasRevision);

        // They stay two when their tracks come nearer, or when one falls silent.
        var otherAircraft = candidates.Where(other => SameAircraft.AreInTwoPlaces(report, other));
        e.Annotations = e.Annotations with { Apart = [.. otherAircraft.Select(other => other.Key)] };
        e.Findings = e.Findings with
        {
            EarlierActivations = candidates.Count(other => IsRecentActivationHere(other, report)),
        };
        var narration = new EventNarration(e);
        narration.Opened(
            batch,
            await Placing.AddAsync(batch, e, report.Latest with { EventKey = e.Key, HomeKey = e.Key })
        );
        return new Correlated(e, IdentityChanged: true);
    }

    private static bool IsRecentActivationHere(DistressEvent other, Track report) =>
        other.StartedAt < report.First
        && report.First - other.StartedAt <= RestartsCountFor
        && report.Latest.IsFix
        && other.Reading.LastKnown.IsFix
        && SameAircraft.Are(report.Identity, report.Latest, other)
        && Separation.LeastNm(report.Latest, other.Reading.LastKnown) <= Separation.SamePlaceNm;

    /// <summary>What it joins may be known by other identifiers, and so reach events that the report alone does not.</summary>
    private async Task<List<DistressEvent>> JoinedAsync(EventBatch batch, Track report, List<DistressEvent> candidates)
    {
        var tags = report.IdentityTags.ToHashSet();
        var gap = report.Latest.ExerciseId is null ? settings.Gap : LongestExercisePause;
        while (true)
        {
            var joined = SameEvent.Find(report, candidates, gap);
            var knownTags = tags.Count;
            tags.UnionWith(joined.SelectMany(e => e.Whole.IdentityTags));
            if (tags.Count == knownTags)
            {
                return joined;
            }

            candidates = await CandidatesAsync(batch, report, tags);
        }
    }

    /// <summary>
    /// A slow clock can tie a new activation to an old event. Whoever was alerted only for the old one is owed an alert
    /// from the moment when the new one began.
    /// </summary>
    private FreshAlert? ResumptionAmong(List<DistressEvent> joined)
    {
        var began = joined[0].Whole.FirstReceivedAt;
        return joined.Exists(old => began - old.LastReceivedAt > settings.Gap)
            ? new FreshAlert(joined[0].Key, began, Overturn.HeardAgain)
            : null;
    }

    private async Task<Correlated> JoinAsync(EventBatch batch, List<DistressEvent> joined, Track report)
    {
        var e = joined.MinBy(one => one.Key)!;
        var standDown = StandDown.OfAny(joined);

        // Once they are one, an event that a wild burst has just opened would hide how long the other was silent.
        var overturning = new Overturning(joined[0], report, settings.Gap);
        var resumption = ResumptionAmong(joined);
        foreach (var bridged in joined.Where(one => one != e))
        {
            await Merging.BridgeAsync(batch, e, bridged);
        }

        e.Findings = resumption is null ? e.Findings : e.Findings.And(e.Findings with { FreshAlert = resumption });
        var isOfAWreck =
            e.Rescue.Closure?.Outcome == ClosureOutcome.Located && report.Latest.IsAfter(e.Reading.LastKnown);
        var position = report.Latest.With(PositionMarks.AfterLocated, isOfAWreck) with
        {
            EventKey = e.Key,
            HomeKey = e.Key,
        };
        var identifiers = e.Whole.Identity.Entries.Count;
        var narration = new EventNarration(e);
        position = await Placing.AddAsync(batch, e, position);
        overturning.ApplyTo(batch, e, position);
        standDown.AlertIfOverturned(batch, e);
        narration.Tell(batch, position);
        return new Correlated(e, IdentityChanged: joined.Count > 1 || e.Whole.Identity.Entries.Count != identifiers);
    }
}
