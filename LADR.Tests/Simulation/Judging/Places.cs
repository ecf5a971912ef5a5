using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>What any reader could make of the places in an aircraft's messages, without knowing which are wild.</summary>
internal static class Places
{
    /// <summary>Whether the two could be of one flight by the times that they give, or by their arrivals if those are no use.</summary>
    public static bool Agree(Delivered a, Delivered b)
    {
        var byStamp = (a.Message.Stamp - b.Message.Stamp).Duration();
        var isPlain = LooksWellTimed(a) && LooksWellTimed(b);
        var hours = isPlain
            ? byStamp.TotalHours
            : Math.Max(byStamp.TotalHours, (a.At - b.At).Duration().TotalHours + 0.02);
        var slackNm = 50 + (a.Message.Sent.IsCoarse ? 22 : 0) + (b.Message.Sent.IsCoarse ? 22 : 0);
        return a.Message.Point.DistanceNmTo(b.Message.Point) <= Math.Max(slackNm, (1000 * hours) + slackNm - 50);
    }

    public static bool LooksWellTimed(Delivered one) =>
        one.Message.HasTime && one.Message.Stamp <= one.At.AddMinutes(1);

    /// <summary>
    /// Whether a reader had to believe this wild place at some time: another wild burst agrees with it, or no true one
    /// that had arrived from shortly before it spoke against it.
    /// </summary>
    public static bool Misleads(Delivered wild, List<Delivered> all)
    {
        var placed = all.FindAll(one => one.Message.HasPlace && one.Message.Saying != Saying.Cancellation);
        var hasSupport = placed.Exists(other =>
            other.Message.IsWild
            && (
                other.Message.Sent != wild.Message.Sent
                || other.Message.Point != wild.Message.Point
                || !other.Message.IsWellTimed
                || !wild.Message.IsWellTimed
            )
            && other != wild
            && Agree(other, wild)
            && (
                ComesFirst(other, placed)
                || ComesFirst(wild, placed)
                || !placed.Exists(between => LiesBetween(between, other, wild))
            )
        );
        var previous = placed
            .Where(one =>
                !one.Message.IsWild
                && one.Moment < wild.Moment
                && one.Message.IsWellTimed
                && one.Message.Stamp < wild.Message.Stamp
            )
            .ToList();
        var speaksAgainst =
            wild.Message.IsWellTimed
            && previous.MaxBy(one => one.Message.Stamp) is { } latest
            && latest.Message.Activation == wild.Message.Activation
            && wild.Message.Stamp - latest.Message.Stamp < TimeSpan.FromMinutes(14)
            && !Agree(latest, wild);
        return hasSupport || !speaksAgainst || LooksForeign(wild, all) || IsInterrupted(wild, all);
    }

    /// <summary>Far away, and with another address than most reports gave, it is another aircraft for all that anyone knows.</summary>
    public static bool LooksForeign(Delivered wild, List<Delivered> all)
    {
        var earlier = all.FindAll(one =>
            one.Moment < wild.Moment
            && wild.At - one.At < TimeSpan.FromMinutes(14)
            && wild.Message.Stamp - one.Message.Stamp < TimeSpan.FromMinutes(14)
            && one.Message.Damage != Damage.BadAddress
        );
        return wild.Message.IsWild
            && earlier.Count > 0
            && 2 * earlier.Count(one => one.Message.HasWrongBit) >= earlier.Count;
    }

    /// <summary>What follows a cancellation begins afresh, and a mistimed report may stand anywhere in the track.</summary>
    private static bool IsInterrupted(Delivered wild, List<Delivered> all) =>
        all.Exists(one =>
            (one.Message.Saying != Saying.Distress && !one.Message.IsWild && one.Message.SentAt <= wild.Message.SentAt)
            || (one.Message.IsWild && !one.Message.IsWellTimed)
        );

    /// <summary>Where a track begins with a wild burst and then alternates, the wild ones agree as well as the true ones do.</summary>
    private static bool ComesFirst(Delivered wild, List<Delivered> placed) =>
        placed.TrueForAll(one => one.Message.IsWild || one.Message.SentAt > wild.Message.SentAt);

    /// <summary>A true report from the source of the first, which had arrived before both had.</summary>
    private static bool LiesBetween(Delivered between, Delivered a, Delivered b)
    {
        var (first, last) = a.Message.SentAt < b.Message.SentAt ? (a, b) : (b, a);
        return !between.Message.IsWild
            && between.Message.IsWellTimed
            && between.Message.HasSourceOf(first.Message)
            && first.Message.SentAt < between.Message.SentAt
            && between.Message.SentAt < last.Message.SentAt
            && between.Moment < Math.Max(a.Moment, b.Moment);
    }
}
