using System.Text.Json.Nodes;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Mending;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Upgrades;

/// <summary>
/// Brings old rows to this version's format, once, so that the rules know no other. Nothing else may be using the
/// database. If it is interrupted, running it again finishes it.
/// </summary>
internal static class DataUpgrade
{
    /// <summary>Their whole tracks are in memory together.</summary>
    private const int EventsInATransaction = 8;

    /// <summary>Each routine, with the format that it leads to.</summary>
    private static readonly (int Format, Func<LadrDb, DateTime, CancellationToken, Task> RunAsync)[] Routines =
    [
        (3, ReadEventsAgainAsync),
    ];

    public static async Task RunAsync(LadrDb db, DateTime now, CancellationToken ct)
    {
        await StoreSetup.MigrateAsync(db, ct);
        var stored = await db.Set<Ledger>().Select(ledger => ledger.Format).SingleAsync(ct);
        foreach (var (format, runAsync) in Routines.Where(routine => routine.Format > stored))
        {
            while (!await TryAsync(() => runAsync(db, now, ct), db, now, ct))
            {
                db.ChangeTracker.Clear();
            }

            await db.Set<Ledger>().ExecuteUpdateAsync(set => set.SetProperty(ledger => ledger.Format, format), ct);
        }
    }

    /// <summary>The same for the rows of an archive that is being reopened.</summary>
    /// <param name="topics">See <see cref="EventRows.Topics"/>.</param>
    public static List<object> Of(
        List<object> rows,
        IReadOnlyDictionary<Guid, string> topics,
        IReadOnlyDictionary<Guid, Organisation> organisations,
        DateTime now
    )
    {
        List<DistressEvent> events = [.. rows.OfType<DistressEvent>()];
        if (!events.Exists(ToFormat3.IsNeededBy))
        {
            return rows;
        }

        rows = rows.ConvertAll(ToFormat3.InItsOwnTable);
        var upgraded = Families(
                events,
                [.. rows.OfType<Position>()],
                [.. rows.OfType<Delivery>().Where(one => one.IsNotification)],
                [.. rows.OfType<Reminder>()],
                topics
            )
            .Select(family => ToFormat3.Apply(family, organisations, now))
            .SelectMany(family => family.Positions.Concat<object>(family.Deliveries).Concat(family.Tags));
        return
        [
            .. rows.Where(row => row is not (Position or EventTag or Delivery { IsNotification: true })),
            .. upgraded,
        ];
    }

    /// <returns>False if the routine met damaged rows, which are now mended.</returns>
    private static async Task<bool> TryAsync(Func<Task> routine, LadrDb db, DateTime now, CancellationToken ct)
    {
        try
        {
            await routine();
            return true;
        }
        catch (Exception error) when (DamageGuard.MayBeDamage(error))
        {
            if ((await RowMending.ApplyAloneAsync(db, CheckScope.OldRows, now, ct)).Count == 0)
            {
                throw;
            }

            return false;
        }
    }

    private static IEnumerable<EventRows> Families(
        List<DistressEvent> events,
        List<Position> positions,
        List<Delivery> deliveries,
        List<Reminder> reminders,
        IReadOnlyDictionary<Guid, string> topics
    )
    {
        var byKey = events.ToDictionary(e => e.Key);
        var positionsOf = positions.ToLookup(position => position.EventKey);
        var deliveriesOf = deliveries.ToLookup(delivery => delivery.EventKey);
        var remindersOf = reminders.ToLookup(reminder => reminder.EventKey);
        return from e in events
            where e.MergedIntoKey is null
            select new EventRows(
                e,
                [.. e.Annotations.Absorbed.Select(member => byKey[member.Key])],
                [.. positionsOf[e.Key]],
                [.. e.Family.SelectMany(member => deliveriesOf[member.Key])],
                [.. e.Family.SelectMany(member => remindersOf[member.Key])],
                topics
            );
    }

    private static async Task ReadEventsAgainAsync(LadrDb db, DateTime now, CancellationToken ct)
    {
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        await db.Database.OpenConnectionAsync(ct);
        using var writer = new RowWriter(db);
        var organisations = await db.Set<Organisation>().ToDictionaryAsync(organisation => organisation.Id, ct);
        var keys = await db.Set<DistressEvent>().Where(e => e.MergedIntoKey == null).Select(e => e.Key).ToListAsync(ct);
        foreach (var chunk in keys.Order().Chunk(EventsInATransaction))
        {
            await using var transaction = await db.Database.BeginTransactionAsync(ct);
            foreach (var stored in await ReadAsync(db, [.. chunk], ct))
            {
                var rows = ToFormat3.Apply(stored, organisations, now);
                await db.Set<EventTag>().Where(tag => tag.EventKey == rows.Event.Key).ExecuteDeleteAsync(ct);
                rows.Tags.ToList().ForEach(writer.Insert);
                List<object> changed =
                [
                    rows.Event,
                    .. rows.Absorbed,
                    .. rows.Positions.Except(stored.Positions),
                    .. rows.Deliveries,
                ];
                changed.ForEach(row => writer.Update(stored: null, row));
            }

            await writer.FlushAsync();

            await transaction.CommitAsync(ct);
        }
    }

    private static async Task<List<EventRows>> ReadAsync(LadrDb db, List<long> keys, CancellationToken ct)
    {
        var events = await db.Set<DistressEvent>().Where(e => keys.Contains(e.Key)).ToListAsync(ct);
        events.RemoveAll(e => !ToFormat3.IsNeededBy(e));
        var absorbed = events.SelectMany(e => e.Annotations.Absorbed).Select(member => member.Key).ToList();
        events.AddRange(await db.Set<DistressEvent>().Where(e => absorbed.Contains(e.Key)).ToListAsync(ct));
        var all = events.ConvertAll(e => e.Key);
        var positions = await db.Set<Position>().Where(p => all.Contains(p.EventKey)).ToListAsync(ct);
        var deliveries = await db.Set<Delivery>()
            .Notifications()
            .Where(d => all.Contains(d.EventKey!.Value))
            .ToListAsync(ct);

        // The migration has put the topics where the state belongs.
        var noted = await db
            .Database.SqlQuery<NotedTopics>(
                $"""SELECT "Id", "EventKey", "EventState" FROM "Delivery" WHERE "EventState" LIKE '_"Topics"%'"""
            )
            .Where(row => all.Contains(row.EventKey))
            .ToListAsync(ct);
        var topics = noted.ToDictionary(row => row.Id, row => (string)JsonNode.Parse(row.EventState)!["Topics"]!);
        var reminders = await db.Set<Reminder>().Where(reminder => all.Contains(reminder.EventKey)).ToListAsync(ct);
        return [.. Families(events, positions, deliveries, reminders, topics)];
    }

    private sealed record NotedTopics(Guid Id, long EventKey, string EventState);
}
