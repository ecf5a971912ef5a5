using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Mending;

/// <summary>Builds a damaged event again from its positions, and a damaged position again from its message.</summary>
internal sealed class EventMending(LadrDb db, DateTime now)
{
    private static readonly string[] EnteredByPeople =
    [
        nameof(DistressEvent.Annotations),
        nameof(DistressEvent.StoredRescue),
    ];

    public async Task<string> RebuildAsync(long key)
    {
        if (RowScan.Of(db, db.Set<DistressEvent>().Where(e => e.Key == key)).SingleOrDefault() is not { } row)
        {
            await db.Set<Position>().Where(p => p.EventKey == key).ExecuteDeleteAsync();
            return "Damaged positions that belonged to no event are removed. Their messages are kept.";
        }

        return await RebuildAsync(row, ValueMending.Apply(db, row, now));
    }

    /// <param name="lost">The columns whose values could not be worked out.</param>
    public async Task<string> RebuildAsync(StoredRow row, List<IProperty> lost)
    {
        using var rows = new RowWriter(db);
        var e = (DistressEvent)row.Entity;
        var stored = await PositionsAsync(e, rows);
        await db.Set<EventTag>().Where(tag => tag.EventKey == e.Key).ExecuteDeleteAsync();
        if (stored.Count == 0)
        {
            rows.Delete(e);
            await rows.FlushAsync();
            return $"The event {e.Id} was damaged and has no position left, so it is removed.";
        }

        var wasUnresolved = e.IsListedUnresolved;
        var wasHeld = e.IsHeld;
        var track = Belief.Mark([.. stored.OrderBy(position => (position.OrderTime, position.Id))]);
        var hasLostWork = lost.Exists(column => EnteredByPeople.Contains(column.Name));
        if (!TryTake(row, e, track))
        {
            e.Annotations = new();
            e.Findings = new();
            e.Rescue = RescueRecord.None;
            e.TakeTrack(track);
            hasLostWork = true;
        }

        if (hasLostWork)
        {
            await KeepWhatTheCopiesShowAsync(e, wasUnresolved, wasHeld);
        }

        var text = hasLostWork
            ? "Stored data of this event was damaged, and LADR has built it again from its messages. "
                + "Some of what people had recorded is lost. Read this log, and enter the verdict, phase, coordinating centre and flight details again."
            : "Stored data of this event was damaged, and LADR has built it again from its messages.";
        rows.Insert(
            new EventLogEntry
            {
                Id = ++db.Ledger!.Sequence,
                EventKey = e.Key,
                At = now,
                Kind = EventLogKind.Mended,
                Text = text,
            }
        );
        e.Annotations = e.Annotations with { LogVersion = e.Annotations.LogVersion + 1 };
        e.TrackVersion++;
        e.Sequence = ++db.Ledger.Sequence;
        e.Refresh();
        rows.Update(stored: null, e);
        e.IndexTags.ToList().ForEach(tag => rows.Insert(new EventTag(tag, e.Key)));
        if (e.MergedIntoKey is null)
        {
            track.Except(stored).ToList().ForEach(position => rows.Update(stored: null, position));
        }

        await rows.FlushAsync();
        return $"{e.WholeView.Label}, event {e.Id}: {text}";
    }

    private static bool TryTake(StoredRow row, DistressEvent e, List<Position> track)
    {
        try
        {
            e.TakeTrack(track);
            return DataCheck.IsUsable(row);
        }
        catch (Exception error) when (DamageGuard.MayBeDamage(error))
        {
            return false;
        }
    }

    /// <summary>An open case must stay on the board, and a held event must stay out of the archive.</summary>
    private async Task KeepWhatTheCopiesShowAsync(DistressEvent e, bool wasUnresolved, bool wasHeld)
    {
        var absorbed = RowScan
            .Of(db, db.Set<DistressEvent>().Where(other => other.MergedIntoKey == e.Key))
            .Select(row => (DistressEvent)row.Entity);
        e.Annotations = e.Annotations with
        {
            Absorbed = [.. e.Annotations.Absorbed.Union(absorbed.SelectMany(other => other.Family))],
        };
        if (wasUnresolved && !e.IsUnresolved)
        {
            e.Rescue = e.Rescue with { WasCaseBeforeDamage = true };
        }

        if (wasHeld && e.Annotations.Holds.Count == 0)
        {
            var administrator = await db.Set<Organisation>()
                .Where(o => o.IsAdministrator)
                .Select(o => new { o.Id, o.Name })
                .FirstOrDefaultAsync();
            var by = new Attribution(administrator?.Id ?? Guid.Empty, administrator?.Name ?? "LADR", now, e.Key);
            e.Annotations = e.Annotations with
            {
                Holds = [new InvestigationHold("It was held when its data was damaged.", by)],
            };
        }
    }

    /// <summary>An event that was absorbed gets the positions that first joined it, or failing those its survivor's.</summary>
    private async Task<List<Position>> PositionsAsync(DistressEvent e, RowWriter rows)
    {
        var holder = e.Key;
        HashSet<long> passed = [];
        while (
            passed.Add(holder)
            && await db.Set<DistressEvent>()
                .Where(one => one.Key == holder)
                .Select(one => one.MergedIntoKey)
                .SingleOrDefaultAsync()
                is { } next
        )
        {
            holder = next;
        }

        List<Position> positions = [];
        foreach (var row in RowScan.Of(db, db.Set<Position>().Where(p => p.EventKey == holder)).ToList())
        {
            var position = (Position)row.Entity;
            if (row.Unreadable.Count == 0 && DataCheck.IsUsable(row))
            {
                positions.Add(position);
            }
            else if (ReadAgain(position) is { } fresh)
            {
                rows.Update(stored: null, fresh);
                positions.Add(fresh);
            }
            else
            {
                rows.Delete(position);
            }
        }

        var family = e.Family.Select(member => member.Key).ToHashSet();
        var own = positions.FindAll(position => family.Contains(position.HomeKey));
        return e.MergedIntoKey is not null && own.Count > 0 ? own : positions;
    }

    private Position? ReadAgain(Position damaged)
    {
        var row = RowScan.Of(db, db.Set<RawMessage>().Where(m => m.Key == damaged.Id)).SingleOrDefault();
        if (row is not { Entity: RawMessage message, Unreadable.Count: 0 } || !DataCheck.IsUsable(row))
        {
            return null;
        }

        var sender =
            RowScan.Of(db, db.Set<Organisation>().Where(o => o.Id == message.OrganisationId)).SingleOrDefault()?.Entity
            as Organisation;
        var body = message.Unpack();
        if (
            sender is null
            || ArrivingPosition.Of(MessageReader.Read(body), body, sender, message.ReceivedAt) is not { } fresh
        )
        {
            return null;
        }

        return fresh with
        {
            Id = damaged.Id,
            EventKey = damaged.EventKey,
            HomeKey = damaged.HomeKey,
            ExerciseId = sender.Id == Organisation.SimulatorId ? damaged.ExerciseId : null,
            Inside = damaged.Inside,
            Nearby = damaged.Nearby,
        };
    }
}
