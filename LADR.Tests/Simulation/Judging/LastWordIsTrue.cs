using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Once all is quiet, the latest notification that an address holds agrees with the board, for its reasons.</summary>
internal static class LastWordIsTrue
{
    public static string? Broken(Run run)
    {
        foreach (var row in run.Board)
        {
            foreach (var subscription in run.Subscriptions)
            {
                var last = LastWord(run, subscription, row);
                if (last is not null && Untrue(last, subscription, row) is { } what)
                {
                    return $"The last word to {subscription.Address} is wrong about {what}.";
                }
            }
        }

        return null;
    }

    /// <summary>Whoever has lost sight of an event is told no more: the rival, and those whom a wrong merge brought in.</summary>
    private static Told? LastWord(Run run, Subscription subscription, Row row)
    {
        var owner = Stage.OwnerOf(subscription);
        var last = run.ToldTo(subscription.Address).LastOrDefault(told => row.Links.Contains(told.Link));
        var isItsBusiness =
            owner.IsRcc || owner.Designators.Contains(row.Operator) || owner.Firs.Intersect(row.FirsEntered).Any();
        var isUnit =
            owner.IsAnsp
            && (
                run.Merge is null
                || (
                    row.Names.Overlaps(owner.AirspaceTags)
                    && run.ToldOf(row, subscription.Address).LastOrDefault() == last
                )
            );
        return isItsBusiness || isUnit ? last : null;
    }

    private static string? UntrueOfRescue(Stated said, Stated shown, bool isWanted)
    {
        if (said.Closure is not null && shown.Closure is null)
        {
            return "its being closed";
        }

        var agrees = (said.Closure, said.Phase, said.Coordinator) == (shown.Closure, shown.Phase, shown.Coordinator);
        return isWanted && !agrees ? "the phase, the centre or the closure" : null;
    }

    private static string? Untrue(Told last, Subscription subscription, Row row)
    {
        var said = last.Says;
        var shown = row.Says;
        var wants = subscription.Reasons;
        var owner = Stage.OwnerOf(subscription);
        if (last.Releases)
        {
            var isThere =
                row.Place is { } place
                && owner.Firs.Intersect(place.Firs).Any()
                && !place.Flags.Contains("cancellation");
            return isThere && !shown.IsCancelled ? "its being elsewhere" : null;
        }

        if (owner.IsAnsp && !row.Names.Overlaps(owner.AirspaceTags))
        {
            return "its being anywhere near";
        }

        if (last.IsDoubtful)
        {
            var wasConcernedAnyway = row.Links.Count > 1 && row.Names.Overlaps(owner.AirspaceTags);
            return row.HasUnconfirmed || wasConcernedAnyway ? null : "a position that is no longer in doubt";
        }

        if (UntrueOfRescue(said, shown, wants.Contains(Reason.Coordination)) is { } work)
        {
            return work;
        }

        if (said.IsCancelled != shown.IsCancelled && (said.IsCancelled || wants.Contains(Reason.Cancelled)))
        {
            return "the cancellation";
        }

        if (said.Validation != shown.Validation && (said.IsFalse || wants.Contains(Reason.Validated)))
        {
            return "the verdict";
        }

        if (shown.IsCancelled)
        {
            return null;
        }

        if (said.IsTest && !shown.IsTest)
        {
            return "its being a test";
        }

        if (last.Place is null && row.Place is not null)
        {
            return "there being no position";
        }

        if (wants.Contains(Reason.SignalLost) && shown.Closure is null && said.IsSignalLost != shown.IsSignalLost)
        {
            return "the signal";
        }

        var hasMoved = row.Place?.Firs.Except(last.Place?.Firs ?? []).Any() == true;
        return wants.Contains(Reason.FirTransit) && hasMoved && !row.HasUnconfirmed ? "the FIR" : null;
    }
}
