using LADR.Core.Access;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Undoes a merge. Each event gets back what was its own. What was said or done while they were one may have been
/// about either, so it counts for neither.
/// </summary>
internal static class Parting
{
    public static async Task UndoMergeAsync(
        EventBatch batch,
        DistressEvent survivor,
        DistressEvent absorbed,
        Viewer actor
    )
    {
        await UndoWhatFollowedAsync(batch, survivor, absorbed, actor);
        var merge = survivor.Annotations.Merges.Single(merge => merge.Absorbed.Key == absorbed.Key);
        var family = absorbed.Family.Select(member => member.Key).ToHashSet();
        var standDown = StandDown.Of(survivor);
        var alertedWhileMerged = survivor.Findings.FreshAlert?.Number > merge.Number;
        var positions = await batch.TrackAsync(survivor);
        var returning = Returning(positions, survivor, family, merge);
        var staying = positions.Except(returning).ToList();

        var merged = survivor.Annotations;
        var verdictIsInDoubt = merged.Validation.Version != merge.VersionAfter || merged.Validation.By?.At > merge.At;
        ValidationState VerdictOf(ValidationState own, List<Position> track) =>
            verdictIsInDoubt || IsOverturned(own, track, merge)
                ? merged.Validation.Becomes(EventValidation.Undetermined, null)
                : own;
        bool IsSurvivors(Attribution by) => !family.Contains(by.HomeKey);

        batch.Change(absorbed, () =>
        {
            absorbed.MergedIntoKey = null;
            absorbed.QuarantinedCount = 0;
            absorbed.Annotations = absorbed.Annotations with
            {
                Validation = VerdictOf(absorbed.Annotations.Validation, returning),

                // A hold placed on the whole must go on covering every position that it covered.
                Holds = [.. merged.Holds.Where(hold => !IsSurvivors(hold.By) || hold.By.At >= merge.At)],
                Apart = [.. absorbed.Annotations.Apart.Union([survivor.Key])],
            };
        });
        batch.Change(survivor, () =>
        {
            var undone = new UndoneMerge(survivor.Key, merge.Number, batch.NextNumber());
            survivor.Findings = survivor.Findings with
            {
                UndoneMerges = [.. survivor.Findings.UndoneMerges, undone],
                RestingAt = null,
            };
            survivor.Annotations = merged with
            {
                Validation = VerdictOf(merge.Before, staying),
                Remarks =
                [
                    .. merged.Remarks.Where(remark => IsSurvivors(remark.By) && remark.By.Number < merge.Number),
                ],
                Acknowledgements = [.. merged.Acknowledgements.Where(by => IsSurvivors(by) && by.At <= merge.At)],
                AddedIdentity = [.. merged.AddedIdentity.Where(added => IsSurvivors(added.By))],
                Holds = [.. merged.Holds.Where(hold => IsSurvivors(hold.By))],
                Merges = [.. merged.Merges.Where(other => other != merge)],
                Absorbed = [.. merged.Absorbed.Where(member => !family.Contains(member.Key))],
                Apart = [.. merged.Apart.Union([absorbed.Key])],
            };
        });

        TrackRebuild.Apply(batch, survivor, staying);
        TrackRebuild.Apply(batch, absorbed, returning, p =>
            family.Contains(p.HomeKey) ? p : p with { HomeKey = absorbed.Key }
        );
        await batch.ReturnQuarantinedAsync(survivor, absorbed);
        var work = survivor.Rescue;
        var parted = RescueMerging.Part(work, absorbed.Rescue, absorbed.Key, family, merge.Number);
        var wasClosed = absorbed.Rescue.IsClosed;
        Finish(survivor, absorbed, parted.Survivor, staying, standDown);

        // What people last heard of the absorbed event itself may be its own closure.
        var absorbedStandDown = standDown with { IsClosed = standDown.IsClosed || wasClosed };
        Finish(absorbed, survivor, parted.Absorbed, returning, absorbedStandDown);

        // That alert stands under the survivor's ID, and counts for neither.
        if (alertedWhileMerged && absorbedStandDown == default && StandDown.Of(absorbed) == default)
        {
            StandDown.AlertAfresh(batch, absorbed, Overturn.Parted);
        }

        void Finish(DistressEvent e, DistressEvent other, RescueRecord ownWork, List<Position> track, StandDown before)
        {
            e.IsMarkedSilent &= e.IsSignalLostAt(batch.Now);
            batch.Log(e, EventLogKind.MergeUndone, $"Parted from {other.WholeView.Label}, event {other.Id}.", actor);
            batch.PartRescue(e, work, ownWork, track, actor);
            before.AlertIfOverturned(batch, e);
        }
    }

    /// <summary>Since a person merged them, reports may have bridged the whole to other events of the absorbed aircraft. Those leave too.</summary>
    private static async Task UndoWhatFollowedAsync(
        EventBatch batch,
        DistressEvent survivor,
        DistressEvent absorbed,
        Viewer actor
    )
    {
        var merges = survivor.Annotations.Merges.SkipWhile(merge => merge.Absorbed.Key != absorbed.Key).ToList();
        if (merges[0].Organisation is null)
        {
            return;
        }

        foreach (var merge in merges.Where(merge => merge.Organisation is null).Reverse())
        {
            var bridged = (await batch.GetAsync(merge.Absorbed.Key))!;
            var identity = bridged.Whole.Identity;

            // It may have been opened by a report whose address had a wrong bit.
            if (
                identity.CompareWith(absorbed.Whole.Identity) is Likeness.Same or Likeness.SharedBeacon
                || identity.Shares(absorbed.Whole.Identity, IdentifierType.Registration)
            )
            {
                await UndoMergeAsync(batch, survivor, bridged, actor);
            }
        }
    }

    /// <summary>The absorbed event's own positions, and those since the merge that fit it better.</summary>
    private static List<Position> Returning(
        List<Position> positions,
        DistressEvent survivor,
        HashSet<long> family,
        MergeRecord merge
    )
    {
        bool IsTheirs(Position p) => family.Contains(p.HomeKey);
        bool IsMine(Position p) =>
            !IsTheirs(p) && (p.Id == survivor.Key || p.HomeKey != survivor.Key || !CameAfter(p, merge));

        var theirs = Track.Sum(positions.Where(IsTheirs).Select(Track.Of));
        var mine = Track.Sum(positions.Where(IsMine).Select(Track.Of));
        return positions.FindAll(p => IsTheirs(p) || (!IsMine(p) && Fit(p, theirs).CompareTo(Fit(p, mine)) > 0));
    }

    private static bool CameAfter(Position position, MergeRecord merge) => position.Id > merge.Number;

    /// <summary>Greater is better: first by identity, then by nearness.</summary>
    private static (bool IsSame, bool SharesBeacon, bool SharesRegistration, bool MayBeSame, double Nearness) Fit(
        Position position,
        Track track
    )
    {
        var identity = Identity.Of(position.Aircraft, position.Operator, position.OrderTime);
        var likeness = identity.CompareWith(track.Identity);

        var sharesBeacon = identity.Shares(track.Identity, IdentifierType.Beacon);
        var sharesRegistration = identity.Shares(track.Identity, IdentifierType.Registration);
        return (
            likeness is Likeness.Same or Likeness.SharedBeacon,
            sharesBeacon,
            sharesRegistration,
            likeness == Likeness.Unrelated,
            -position.Point.DistanceNmTo(track.Latest.Point)
        );
    }

    /// <summary>Whether a position that came while they were merged would have reset this event's own verdict.</summary>
    private static bool IsOverturned(ValidationState verdict, List<Position> track, MergeRecord merge)
    {
        if (verdict.Value != EventValidation.FalseActivation)
        {
            return false;
        }

        // The report that bridged the two came just before the merge's number.
        bool IsSince(Position position) => position.ReceivedAt >= merge.At || CameAfter(position, merge);

        var known = new Track();
        foreach (var position in track.OrderBy(p => p.Id))
        {
            var report = Track.Of(position);
            if (IsSince(position) && known.Count > 0 && Overturning.SignIn(report, known, known) is not null)
            {
                return true;
            }

            known.Add(report);
        }

        var marked = Belief.Mark(track);
        var since = marked.Index().Where(one => IsSince(one.Item));
        return since.Any(one =>
            Overturning.IsDive(
                TrackReading.Of(marked[Math.Max(0, one.Index - TrackReading.ReportsNeeded)..(one.Index + 1)])
            )
        );
    }
}
