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
    /// <returns>Null for a cancellation that failed its checks and has no event: it may not open one.</returns>
    public async Task<Correlated?> AddAsync(EventBatch batch, Position position, long areasRevision)
    {
        var report = Track.Of(position);
        var candidates = await CandidatesAsync(batch, [.. report.IdentityTags]);
        List<Position> copies = [];
        foreach (var candidate in candidates)
        {
            copies.AddRange(await batch.CopiesAsync(candidate, position));
        }

        if (copies.Find(copy => Repetition.Repeats(position, copy)) is { } original)
        {
            return new Correlated(candidates.Single(e => e.Key == original.EventKey), original);
        }

        var joined = await JoinedAsync(batch, report, candidates);
        if (position.IsDamagedCancellation)
        {
            // It is shown as a claim, and neither opens an event nor bridges two.
            return joined.Count == 0 ? null : await JoinAsync(batch, [joined[0]], position, isCopy: false);
        }

        if (joined.Count > 0)
        {
            joined.AddRange(await Resending.RejoinBesideAsync(batch, report, joined, candidates));
            var isCopy = copies.Exists(copy =>
                joined.Exists(e => e.Key == copy.EventKey) && Jumps.SameTimeAndPlace(position, copy)
            );
            return await JoinAsync(batch, joined, position, isCopy);
        }

        if (await Resending.RejoinAsync(batch, report) is { } openedByDamaged)
        {
            return await JoinAsync(batch, [openedByDamaged], position, isCopy: true);
        }

        return await OpenAsync(batch, report, candidates, areasRevision);
    }

    private static async Task<List<DistressEvent>> CandidatesAsync(EventBatch batch, IReadOnlyCollection<string> tags)
    {
        var candidates = await batch.WithAnyTagAsync(tags);
        foreach (var e in candidates.Where(e => e.IsLiveAt(batch.Now)))
        {
            await TrackRebuild.UpgradeAsync(batch, e);
        }

        return candidates;
    }

    private static async Task<Correlated> OpenAsync(
        EventBatch batch,
        Track report,
        List<DistressEvent> candidates,
        long areasRevision
    )
    {
        var position = report.LastKnown;
        var e = batch.Create(position.Id, areasRevision);

        // They stay two when their tracks come nearer, or when one falls silent.
        var otherAircraft = candidates.Where(other => SameAircraft.AreInTwoPlaces(report, other.Whole));
        e.Annotations = e.Annotations with { Apart = [.. otherAircraft.Select(other => other.Key)] };

        await Placing.AddAsync(batch, e, position with { EventKey = e.Key, HomeKey = e.Key });
        EventNarration.Opened(batch, e);
        return new Correlated(e, IdentityChanged: true);
    }

    /// <summary>What it joins may be known by other identifiers, and so reach events that the report alone does not.</summary>
    private async Task<List<DistressEvent>> JoinedAsync(EventBatch batch, Track report, List<DistressEvent> candidates)
    {
        var tags = report.IdentityTags.ToHashSet();
        while (true)
        {
            var joined = SameEvent.Find(report, candidates, settings.Gap);
            var knownTags = tags.Count;
            tags.UnionWith(joined.SelectMany(e => e.Whole.IdentityTags));
            if (tags.Count == knownTags)
            {
                return joined;
            }

            candidates = await CandidatesAsync(batch, tags);
        }
    }

    private async Task<Correlated> JoinAsync(
        EventBatch batch,
        List<DistressEvent> joined,
        Position position,
        bool isCopy
    )
    {
        foreach (var one in joined)
        {
            await TrackRebuild.UpgradeAsync(batch, one);
        }

        var e = joined.MinBy(one => one.Key)!;
        var standDown = StandDown.OfAny(joined);
        foreach (var bridged in joined.Where(one => one != e))
        {
            await Merging.JoinAsync(batch, e, bridged, actor: null);
        }

        position = position.With(PositionMarks.PossibleDuplicate, isCopy) with { EventKey = e.Key, HomeKey = e.Key };
        var identifiers = e.Whole.Identity.Entries.Count;
        var narration = EventNarration.Before(e);
        var signs = FreshSigns.Of(e, position, settings.Gap);

        await Placing.AddAsync(batch, e, position);
        signs.ApplyTo(batch, e);
        standDown.AlertIfOverturned(batch, e);
        narration.Tell(batch, e, position);
        return new Correlated(e, IdentityChanged: joined.Count > 1 || e.Whole.Identity.Entries.Count != identifiers);
    }
}
