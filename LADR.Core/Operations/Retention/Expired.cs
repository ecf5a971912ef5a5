using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Retention;

/// <summary>
/// An event, a message or an audit entry that has passed its retention, with the rows that go with it.
/// </summary>
internal sealed record Expired(long Key, DateTime From, DateTime To, string? Aircraft, List<object> Rows)
{
    /// <summary>The keys after <paramref name="after"/> of what may have expired, in order.</summary>
    public static IQueryable<long> Candidates(LadrDb db, ArchiveKind kind, DateTime cutoff, long after) =>
        (
            kind switch
            {
                ArchiveKind.Events => db.Set<DistressEvent>()
                    .Where(e =>
                        e.LastReceivedAt < cutoff && !e.IsHeld && !e.IsListedUnresolved && e.MergedIntoKey == null
                    )
                    .Select(e => e.Key),
                ArchiveKind.Quarantine => Loose(db).Where(m => m.ReceivedAt < cutoff).Select(m => m.Key),

                // An entry stays as long as the event or message that it is about, as when that is held.
                _ => db.Set<AuditEntry>()
                    .Where(a =>
                        a.At < cutoff
                        && !db.Set<DistressEvent>().Any(e => e.Id == a.EventId)
                        && !db.Set<RawMessage>().Any(m => m.Id == a.MessageId)
                    )
                    .Select(a => a.Id),
            }
        )
            .Where(key => key > after)
            .OrderBy(key => key);

    public static async Task<List<Expired>> AuditEntriesAsync(LadrDb db, List<long> keys, CancellationToken ct) =>
        (await db.Set<AuditEntry>().Where(a => keys.Contains(a.Id)).OrderBy(a => a.Id).ToListAsync(ct)).ConvertAll(
            entry => new Expired(entry.Id, entry.At, entry.At, entry.Aircraft, [entry])
        );

    public static async Task<List<Expired>> QuarantinedAsync(LadrDb db, List<long> keys, CancellationToken ct)
    {
        var tags = (await db.Set<QuarantineTag>().Where(tag => keys.Contains(tag.MessageKey)).ToListAsync(ct)).ToLookup(
            tag => tag.MessageKey
        );
        return (await Loose(db).Where(m => keys.Contains(m.Key)).OrderBy(m => m.Key).ToListAsync(ct)).ConvertAll(
            m => new Expired(m.Key, m.ReceivedAt, m.ReceivedAt, m.Aircraft, [m, .. tags[m.Key]])
        );
    }

    /// <summary>An event with those that it absorbed. <see cref="To"/> counts a later note or message too.</summary>
    public static async Task<List<Expired>> EventsAsync(LadrDb db, List<long> keys, CancellationToken ct)
    {
        var found = new List<Expired>();
        var events = await db.Set<DistressEvent>().Where(e => keys.Contains(e.Key)).OrderBy(e => e.Key).ToListAsync(ct);
        foreach (var e in events)
        {
            if (e.IsHeld || e.IsUnresolved || e.MergedIntoKey is not null)
            {
                continue;
            }

            var family = e.Family.Select(member => member.Key).ToList();
            var positions = await db.Set<Position>().Where(p => family.Contains(p.EventKey)).ToListAsync(ct);
            var own = db.Set<Position>().Where(p => family.Contains(p.EventKey)).Select(p => p.Id);
            var messages = await db.Set<RawMessage>().Where(m => own.Contains(m.Key)).ToListAsync(ct);
            messages.AddRange(
                await db.Set<RawMessage>()
                    .Where(m => m.DuplicateOfKey != null && own.Contains(m.DuplicateOfKey.Value))
                    .ToListAsync(ct)
            );
            var shown = await db.Set<RawMessage>()
                .Where(m => m.ShownOnEventKey != null && family.Contains(m.ShownOnEventKey.Value))
                .ToListAsync(ct);

            // A message that failed its checks is shown on the event, and may have given it a position too.
            shown = [.. shown.ExceptBy(messages.Select(m => m.Key), m => m.Key)];
            var shownKeys = shown.ConvertAll(m => m.Key);
            var log = await db.Set<EventLogEntry>().Where(entry => family.Contains(entry.EventKey)).ToListAsync(ct);
            var times = messages
                .Concat(shown)
                .Select(m => m.ReceivedAt)
                .Concat(log.Where(entry => entry.Organisation is not null).Select(entry => entry.At))
                .Append(e.LastReceivedAt)
                .ToList();
            found.Add(
                new Expired(
                    e.Key,
                    times.Min(),
                    times.Max(),
                    e.Whole.Identity.SearchText,
                    [
                        e,
                        .. await db.Set<DistressEvent>()
                            .Where(other => other.Key != e.Key && family.Contains(other.Key))
                            .ToListAsync(ct),
                        .. await db.Set<EventTag>().Where(tag => family.Contains(tag.EventKey)).ToListAsync(ct),
                        .. positions,
                        .. messages,
                        .. shown,
                        .. await db.Set<QuarantineTag>()
                            .Where(tag => EF.Parameter(shownKeys).Contains(tag.MessageKey))
                            .ToListAsync(ct),
                        .. log,
                        .. await db.Set<CaseMark>().Of(e.Family).ToListAsync(ct),
                        .. await db.Set<Reminder>()
                            .Where(reminder => family.Contains(reminder.EventKey))
                            .ToListAsync(ct),
                        .. await db.Set<Delivery>()
                            .Where(d => d.EventKey != null && family.Contains(d.EventKey.Value))
                            .ToListAsync(ct),
                    ]
                )
            );
        }

        return found;
    }

    /// <summary>
    /// Whether anything has happened to these rows since the ledger stood at <paramref name="sequence"/>.
    /// </summary>
    public static async Task<bool> HaveChangedAsync(LadrDb db, List<object> rows, long sequence, CancellationToken ct)
    {
        var events = rows.OfType<DistressEvent>().Select(e => e.Key).ToList();
        var messages = rows.OfType<RawMessage>().Select(m => m.Key).ToHashSet();
        var loose = rows.OfType<RawMessage>()
            .Where(m => m is { Outcome: MessageOutcome.Quarantined, ShownOnEventKey: null })
            .Select(m => m.Key)
            .ToList();
        var untouched = db.Set<DistressEvent>().Where(e => events.Contains(e.Key) && e.Sequence <= sequence);
        var stillLoose = db.Set<RawMessage>()
            .Where(m => EF.Parameter(loose).Contains(m.Key) && m.ShownOnEventKey == null);
        var repeats = db.Set<RawMessage>().Where(m => m.Key > sequence && m.DuplicateOfKey != null);
        return await untouched.CountAsync(ct) != events.Count
            || await stillLoose.CountAsync(ct) != loose.Count
            || messages.Overlaps(await repeats.Select(m => m.DuplicateOfKey!.Value).ToListAsync(ct));
    }

    /// <summary>The positions and messages of very long events, which are too many for one transaction.</summary>
    public static List<object> Bulk(List<object> rows) =>
        rows.Count > 2 * LongWrites.RowsInAStep
            ? rows.FindAll(row => row is Position or RawMessage { Outcome: not MessageOutcome.Quarantined })
            : [];

    /// <summary>Deletes by key, a table at a time, so that uploads wait only for a moment.</summary>
    public static async Task DeleteAsync(LadrDb db, List<object> rows, CancellationToken ct)
    {
        var positions = rows.OfType<Position>().Select(p => p.Id).ToList();
        var events = rows.OfType<DistressEvent>().Select(e => e.Key).ToList();
        var messages = rows.OfType<RawMessage>().Select(m => m.Key).ToList();
        var entries = rows.OfType<AuditEntry>().Select(entry => entry.Id).ToList();
        await db.Set<AuditEntry>().Where(entry => entries.Contains(entry.Id)).ExecuteDeleteAsync(ct);
        await db.Set<Delivery>()
            .Where(d => d.EventKey != null && events.Contains(d.EventKey.Value))
            .ExecuteDeleteAsync(ct);
        await db.Set<EventLogEntry>().Where(entry => events.Contains(entry.EventKey)).ExecuteDeleteAsync(ct);
        await db.Set<CaseMark>().Where(mark => events.Contains(mark.EventKey)).ExecuteDeleteAsync(ct);
        await db.Set<EventTag>().Where(tag => events.Contains(tag.EventKey)).ExecuteDeleteAsync(ct);
        await db.Set<Position>().Where(p => EF.Parameter(positions).Contains(p.Id)).ExecuteDeleteAsync(ct);
        await db.Set<QuarantineTag>()
            .Where(tag => EF.Parameter(messages).Contains(tag.MessageKey))
            .ExecuteDeleteAsync(ct);
        await db.Set<RawMessage>().Where(m => EF.Parameter(messages).Contains(m.Key)).ExecuteDeleteAsync(ct);
        await db.Set<DistressEvent>().Where(e => events.Contains(e.Key)).ExecuteDeleteAsync(ct);
    }

    private static IQueryable<RawMessage> Loose(LadrDb db) =>
        db.Set<RawMessage>().Where(m => m.Outcome == MessageOutcome.Quarantined && m.ShownOnEventKey == null);
}
