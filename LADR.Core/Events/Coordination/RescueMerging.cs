using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Coordination;

/// <summary>What becomes of the rescue work when two events are merged, and when that is undone.</summary>
internal static class RescueMerging
{
    /// <summary>The result is closed only if both were.</summary>
    public static RescueRecord Join(RescueRecord mine, RescueRecord theirs)
    {
        RescueRecord[] both = [mine, theirs];
        var closures = both.Select(one => one.Closure).OfType<Closure>().ToList();
        var callIns = mine.CallIns.Concat(theirs.CallIns).OrderByDescending(call => call.By.Number);
        var joined = new RescueRecord
        {
            Phases = [.. mine.Phases, .. theirs.Phases],
            Coordinators = [.. mine.Coordinators, .. theirs.Coordinators],
            Details = [.. mine.Details, .. theirs.Details],
            ReportsIssued = Math.Max(mine.ReportsIssued, theirs.ReportsIssued),
            CallIns = [.. callIns.DistinctBy(call => call.OrganisationId)],
            WasCaseBeforeDamage = mine.WasCaseBeforeDamage || theirs.WasCaseBeforeDamage,
            Closure = closures.Count == both.Length ? Strictest(closures) : null,
            ClosuresBeforeMerge = [.. mine.ClosuresBeforeMerge.Union(theirs.ClosuresBeforeMerge).Union(closures)],
        };

        // The plan that counts is that of the event whose centre goes on coordinating, or else the latest.
        var plans = both.OrderByDescending(one => (one.Coordinator == joined.Coordinator, one.Plan.By?.Number))
            .SelectMany(one => one.Plans);
        return WithStandingOffer(joined with { Plans = [.. plans] }, mine.Offer, theirs.Offer);
    }

    /// <summary>
    /// A phase or a coordinator from the time that they were one goes on covering both aircraft. A closure from that
    /// time covers neither, and flight details and a plan from it stay with the surviving event, marked as in doubt.
    /// </summary>
    /// <param name="absorbed">As it was when it was absorbed.</param>
    /// <param name="family">The keys of the absorbed event and of all that it had absorbed.</param>
    /// <param name="mergeNumber">From the ledger: what has a higher one was done since the merge.</param>
    /// <returns>Both are open: see <see cref="WithOwnClosure"/>.</returns>
    public static (RescueRecord Survivor, RescueRecord Absorbed) Part(
        RescueRecord merged,
        RescueRecord absorbed,
        long absorbedKey,
        IReadOnlySet<long> family,
        long mergeNumber
    )
    {
        bool IsSurvivors(Attribution by) => !family.Contains(by.HomeKey);
        bool IsSince(Attribution by) => by.Number > mergeNumber;

        // A later merge keeps a closure from that time too.
        var earlierClosures = merged.ClosuresBeforeMerge.Where(closure => !IsSince(closure.By)).ToList();
        var survivor = new RescueRecord
        {
            Phases = [.. merged.Phases.Where(phase => IsSurvivors(phase.By))],
            Coordinators = [.. merged.Coordinators.Where(IsSurvivors)],
            Details =
            [
                .. merged
                    .Details.Where(detail => IsSurvivors(detail.By))
                    .Select(detail => detail with { IsInDoubt = detail.IsInDoubt || IsSince(detail.By) }),
            ],
            Plans =
            [
                .. merged
                    .Plans.Where(plan => IsSurvivors(plan.By!))
                    .Select(plan => plan with { IsInDoubt = plan.IsInDoubt || IsSince(plan.By!) }),
            ],
            ReportsIssued = merged.ReportsIssued,
            CallIns = [.. merged.CallIns.Where(call => IsSurvivors(call.By))],
            ClosuresBeforeMerge = [.. earlierClosures.Where(closure => IsSurvivors(closure.By))],
        };

        // Its own key makes these its own, should it be merged and parted again.
        var phase = merged.Phases.FirstOrDefault(one => IsSince(one.By));
        var coordinator = merged.Coordinators.FirstOrDefault(IsSince);
        var parted = absorbed with
        {
            Phases = phase is null ? absorbed.Phases : [phase with { By = phase.By with { HomeKey = absorbedKey } }],
            Coordinators = coordinator is null ? absorbed.Coordinators : [coordinator with { HomeKey = absorbedKey }],
            Closure = null,
            ClosuresBeforeMerge = [.. earlierClosures.Where(closure => !IsSurvivors(closure.By))],
        };

        var offer = merged.Offer;
        var isSurvivorsOffer = offer is not null && IsSurvivors(offer.By);
        return (
            WithStandingOffer(survivor, isSurvivorsOffer ? offer : null),
            WithStandingOffer(parted, isSurvivorsOffer ? null : offer)
        );
    }

    /// <summary>For an event that stands alone again. Its closure holds if nothing was heard after it.</summary>
    public static RescueRecord WithOwnClosure(RescueRecord parted, IEnumerable<Position> track)
    {
        var own = parted.ClosuresBeforeMerge.MaxBy(closure => closure.By.Number);
        var holds = own is not null && track.All(position => position.Id < own.By.Number);
        return parted with
        {
            Closure = holds ? own : null,
            Offer = holds ? null : parted.Offer,
            ClosuresBeforeMerge = [],
        };
    }

    /// <summary>The latest, but "located" comes first: no other is overturned when the aircraft moves.</summary>
    private static Closure? Strictest(List<Closure> closures) =>
        closures.MaxBy(closure => (closure.Outcome == ClosureOutcome.Located, closure.By.Number));

    /// <summary>An offer stands only while its author coordinates.</summary>
    private static RescueRecord WithStandingOffer(RescueRecord record, params HandoverOffer?[] offers) =>
        record with
        {
            Offer = offers
                .OfType<HandoverOffer>()
                .FirstOrDefault(offer => record.IsCoordinatedBy(offer.By.OrganisationId)),
        };
}
