using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Puts a position into its event's track, and reads again the few reports that it can affect. The result is that of
/// <see cref="TrackRebuild"/>, which reads them all.
/// </summary>
internal static class Placing
{
    private const int Needed = TrackReading.ReportsNeeded;

    /// <summary>A new report can change what is believed of this many before it.</summary>
    private const int ReadAgain = 2 * CoarseBursts.Neighbours;

    private const int MaxDisproved = 8;

    /// <returns>The position with its marks.</returns>
    public static async Task<Position> AddAsync(EventBatch batch, DistressEvent e, Position position)
    {
        List<Position> known = [.. await batch.ExcerptAsync(e)];
        var isWhole = known.Count == e.PositionCount;
        if (!isWhole && !IsAtHand(known, position))
        {
            var around = await batch.AroundAsync(e, position.OrderTime, Belief.LooksBack + Needed, Needed);
            known = [.. known.UnionBy(around, other => other.Id).OrderBy(other => (other.OrderTime, other.Id))];
        }

        var index = known.FindLastIndex(position.IsAfter) + 1;
        known.Insert(index, position);

        // Where the track goes on beyond what was read, the last marks lack their future and are not used.
        var readTo = isWhole ? known.Count : Math.Min(known.Count, index + 1 + Needed);
        var trustedTo = readTo == known.Count ? readTo : index + (Needed / 2);
        var marked = Belief.Mark(known[..readTo], Settled(known, index, isWhole));
        var revised = Enumerable
            .Range(0, trustedTo)
            .Where(i => i != index && !ReferenceEquals(marked[i], known[i]))
            .ToList();
        if (trustedTo < known.Count && revised.Exists(i => i > index + (Needed / 4)))
        {
            // The change runs on through the track, as when a late fix shows that all the later ones are frozen.
            batch.AddPosition(e, marked[index], e.Reading);
            TrackRebuild.Apply(batch, e, await batch.TrackAsync(e));
            return marked[index];
        }

        var before = e.Reading;
        var changed = revised.ConvertAll(i => marked[i]);
        e.Excerpt = TrackReading.Excerpt([.. marked[..trustedTo], .. known[trustedTo..]]);
        batch.AddPosition(
            e,
            marked[index],
            before.After(e.Excerpt, revised.ConvertAll(i => known[i]), [.. changed, marked[index]])
        );
        if (changed.Count > 0)
        {
            revised.ForEach(i => batch.Update(known[i], marked[i]));
            batch.Change(e, () => Revise(e, before, changed));
        }

        return marked[index];
    }

    /// <summary>Whether the excerpt holds all that is to be read again, with the reports that those are judged by.</summary>
    private static bool IsAtHand(List<Position> excerpt, Position position)
    {
        var index = excerpt.FindLastIndex(position.IsAfter) + 1;
        var settled = Settled([.. excerpt[..index], position, .. excerpt[index..]], index, isWhole: false);
        return excerpt.Count - settled + Belief.LooksBack <= Needed;
    }

    /// <summary>How many reports at the start need not be read again.</summary>
    private static int Settled(List<Position> known, int index, bool isWhole)
    {
        var from = Math.Max(0, index - (2 * ReadAgain));
        if (index == known.Count - 1)
        {
            // The fine track may now be seen to pass through a place that looked coarse.
            from = known.FindIndex(Math.Max(0, index - ReadAgain), position => position.IsOnHalfDegree)
                is >= 0
                    and var coarse
                ? coarse
                : index;
        }

        if (isWhole && index < known.Count - 1)
        {
            return 0;
        }

        // How a doubt ends depends on all that led to it, which its marks do not say. So go back to a calm before it.
        var calm = isWhole ? ReadAgain : 0;
        for (var i = Math.Max(0, index - Needed); i < from; i++)
        {
            var isDoubt = known[i].Has(PositionMarks.Unconfirmed | PositionMarks.ConfirmedLater | PositionMarks.Jump);
            if (isDoubt && calm >= ReadAgain)
            {
                return isWhole ? 0 : i;
            }

            calm = isDoubt ? 0 : calm + (known[i].Has(Position.NoFixOfAircraft) ? 0 : 1);
        }

        return from;
    }

    private static void Revise(DistressEvent e, TrackReading before, List<Position> changed)
    {
        var disproved = e.Findings.Disproved.Except(changed.Where(one => one.IsFix).Select(one => one.Id));
        var wrong = changed.Where(one => one.Has(PositionMarks.Unconfirmed) && one.Point == before.LastKnown.Point);
        e.Findings = e.Findings with
        {
            Disproved = [.. disproved.Union(wrong.Select(one => one.Id)).TakeLast(MaxDisproved)],
        };
        e.TrackVersion++;
    }
}
