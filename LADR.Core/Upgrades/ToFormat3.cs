using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;

namespace LADR.Core.Upgrades;

/// <summary>
/// Brings an event of storage format 1 or 2 to format 3: its reports get a reading, and what each address was told is
/// restated in today's terms, so that nobody is told again and nothing that was owed is lost.
/// </summary>
internal static class ToFormat3
{
    /// <summary>Older formats kept reminders among the deliveries, under states of their own. A migration moves those in a database.</summary>
    public static object InItsOwnTable(object archived)
    {
        const int Escalation = 10,
            EndedEscalation = 11,
            Repeat = 12;
        if (archived is not Delivery row || (int)row.State is not (Escalation or EndedEscalation or Repeat))
        {
            return archived;
        }

        return new Reminder
        {
            Id = row.Id,
            Sequence = row.Sequence,
            EventKey = row.EventKey!.Value,
            OrganisationId = row.OrganisationId,
            Channel = row.Channel,
            Address = row.Address,
            Kind = (int)row.State == Repeat ? ReminderKind.Repeat : ReminderKind.Escalation,
            DueAt = row.DueAt,
            HasEnded = (int)row.State == EndedEscalation,
        };
    }

    public static bool IsNeededBy(DistressEvent e) => e.Reading.LastKnown is null;

    /// <summary>Changes the events in place, and gives the positions and deliveries as they are to be stored.</summary>
    public static EventRows Apply(EventRows rows, IReadOnlyDictionary<Guid, Organisation> organisations, DateTime now)
    {
        var e = rows.Event;
        var old = OldEvent.Of(rows, now);
        var positions = old.Track.ConvertAll(position =>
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
        var wasOver = !old.WasOnTheBoard || (old.IsCancelled && e.IsCancelled);
        e.Findings = e.Findings with
        {
            IsOldNews = (e.IsUnresolved && wasOver) || WouldEscalateLate(rows, now),
            KeptInSight = [.. e.Findings.KeptInSight.Union(AreasToKeep(rows, old))],
        };
        e.Refresh();
        var byAddress = rows.Deliveries.OrderBy(delivery => delivery.Sequence).GroupBy(delivery => delivery.Recipient);
        return rows with
        {
            Positions = track,
            Deliveries = [.. byAddress.SelectMany(deliveries => Restate([.. deliveries], rows, old, now))],
        };
    }

    /// <summary>A false verdict had stood it down when its escalations fell due, and no longer does.</summary>
    private static bool WouldEscalateLate(EventRows rows, DateTime now)
    {
        var view = rows.Event.WholeView;
        return view.IsMarkedFalse
            && view.IsSignalLostAt(now)
            && !view.IsStoodDownAt(now)
            && rows.Reminders.Exists(one => one is { Kind: ReminderKind.Escalation, HasEnded: true })
            && !rows.Reminders.Exists(one => one is { Kind: ReminderKind.Escalation, HasEnded: false });
    }

    /// <summary>Whoever knows of it by a position that is no longer believed goes on seeing it and hearing of it.</summary>
    private static IEnumerable<string> AreasToKeep(EventRows rows, OldEvent old)
    {
        var isKnown =
            rows.Deliveries.Exists(row => row.State != DeliveryState.Withdrawn)
            || rows.Event.Annotations.Acknowledgements.Count > 0;
        return isKnown ? old.Areas.Except(rows.Event.IndexTags) : [];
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
        var index = restated.FindLastIndex(delivery =>
            delivery is { State: not DeliveryState.Withdrawn, EventState: not null }
        );
        if (index >= 0)
        {
            var last = restated[index];
            var state = InTodaysTerms(last.EventState!, e, old, now) with
            {
                PositionId = old.LastKnownAt(last.Sequence),
            };
            restated[index] = last with { EventState = state };
        }

        return restated;
    }

    /// <param name="last">What an address was last told.</param>
    private static EventState InTodaysTerms(EventState last, DistressEvent e, OldEvent old, DateTime now)
    {
        var present = EventState.Of(e, now);
        if (e.IsUnresolved && !old.WasOnTheBoard)
        {
            // Nothing was owed of an event that had left the board.
            return present with { Involvement = last.Involvement };
        }

        // If today's rules judge a cancellation otherwise, that is news only while the event is recent.
        if (!old.WasRecent && last.IsCancelled == old.IsCancelled && old.IsCancelled != e.IsCancelled)
        {
            last = last with { IsCancelled = present.IsCancelled, IsSignalLost = present.IsSignalLost };
        }

        // An address that was up to date stays so, though the reading may put the aircraft in another FIR.
        var wasUpToDate = !old.Firs.Except(last.Firs).Any();
        return last with
        {
            Firs = wasUpToDate ? [.. last.Firs.Union(present.Firs)] : last.Firs,
            HasImpactSign = present.HasImpactSign,
        };
    }
}
