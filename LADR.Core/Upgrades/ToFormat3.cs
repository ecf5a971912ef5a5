using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Readings;
using LADR.Core.Notifications.Outbox;

namespace LADR.Core.Upgrades;

/// <summary>
/// Brings an event of storage format 1 or 2 to format 3: its reports get a reading, and what each address was told is
/// restated in today's terms, so that nobody is told again and nothing that was owed is lost.
/// </summary>
internal static class ToFormat3
{
    public static bool IsNeededBy(DistressEvent e) => e.Reading.LastKnown is null;

    /// <summary>Changes the events in place, and gives the positions and deliveries as they are to be stored.</summary>
    public static EventRows Apply(EventRows rows, IReadOnlyDictionary<Guid, Organisation> organisations, DateTime now)
    {
        var e = rows.Event;
        List<Position> stored = [.. rows.Positions.OrderBy(position => (position.OrderTime, position.Id))];
        var old = new OldEvent(
            IsFormat1: e.Parts.Values.All(part => part.DeviceRecords.Count == 0),
            e.IsCancelled,
            Firs: (stored.FindLast(position => !position.IsSetAside) ?? stored[^1]).Firs
        );
        var wasOnTheBoard =
            e.IsListedUnresolved
            || now - e.LastReceivedAt < EventTimes.LiveFor
            || (e.Annotations.Validation.Value == EventValidation.Genuine && !e.IsCancelled);

        var positions = stored.ConvertAll(position =>
        {
            var marked = position.With(ArrivalFlags.GenerationOf(position.Beacons), set: true);
            return old.IsFormat1 ? marked.SentBy(organisations.GetValueOrDefault(position.OrganisationId)) : marked;
        });
        foreach (var absorbed in rows.Absorbed)
        {
            var family = absorbed.Family.Select(member => member.Key).ToHashSet();
            var own = positions.FindAll(position => family.Contains(position.HomeKey));
            Restate(absorbed, own.Count > 0 ? own : positions);
        }

        var track = Restate(e, positions);
        e.Findings = e.Findings with { IsOldNews = !wasOnTheBoard && e.IsUnresolved };
        var byAddress = rows.Deliveries.OrderBy(delivery => delivery.Sequence).GroupBy(delivery => delivery.Recipient);
        return rows with
        {
            Positions = track,
            Deliveries = [.. byAddress.SelectMany(deliveries => Restate([.. deliveries], rows, old, now))],
        };
    }

    private static List<Position> Restate(DistressEvent e, List<Position> positions)
    {
        // Format 1 kept only the time of a merge. It comes after every position that had arrived by then.
        MergeRecord Numbered(MergeRecord merge) =>
            merge.Number > 0
                ? merge
                : merge with
                {
                    Number = positions
                        .Where(p => p.ReceivedAt < merge.At)
                        .Select(p => p.Id)
                        .Append(merge.Absorbed.Key)
                        .Max(),
                };

        e.Annotations = e.Annotations with { Merges = [.. e.Annotations.Merges.Select(Numbered)] };
        var track = Belief.Mark(positions);
        e.TakeTrack(track);
        return track;
    }

    /// <param name="deliveries">Those to one address, in order.</param>
    private static List<Delivery> Restate(List<Delivery> deliveries, EventRows rows, OldEvent old, DateTime now)
    {
        var e = rows.Event;
        var restated = Format1Topics.WithStates(deliveries, rows.Topics, e, old, now);
        var index = restated.FindLastIndex(delivery => delivery is { IsTold: true, EventState: not null });
        if (index < 0)
        {
            return restated;
        }

        // An address that was up to date stays so, though the reading may put the aircraft in another FIR.
        var last = restated[index].EventState!;
        var wasUpToDate = !old.Firs.Except(last.Firs).Any();
        restated[index] = restated[index] with
        {
            EventState = last with
            {
                Firs = wasUpToDate ? [.. last.Firs.Union(e.Reading.LastKnown.Firs)] : last.Firs,
                HasImpactSign = e.Reading.ImpactSign is not null,
            },
        };
        return restated;
    }
}

/// <summary>What the release that stored an event made of it.</summary>
/// <param name="Firs">Those of its last known position.</param>
internal sealed record OldEvent(bool IsFormat1, bool IsCancelled, IReadOnlyList<string> Firs);
