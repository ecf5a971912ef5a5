using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Intake;

/// <summary>Which messages are asked for, newest first.</summary>
internal sealed record MessageSearch
{
    public MessageOutcome? Outcome { get; init; }

    /// <summary>Only those that the viewer's own organisation sent.</summary>
    public bool OwnOnly { get; init; }

    /// <summary>Only the quarantined messages shown on this event.</summary>
    public EventView? ShownOn { get; init; }

    /// <summary>Only those that gave no event a position.</summary>
    public bool WithoutPosition { get; init; }

    public DateTime? ReceivedSince { get; init; }

    /// <summary>A last test, of what the viewer is shown. It is put to each message in turn.</summary>
    public Func<Receipt, bool> Where { get; init; } = _ => true;

    public MessageCursor? After { get; init; }

    public int Skip { get; init; }

    public int Limit { get; init; } = 100;
}

/// <param name="Body">Null for an infected message, whose body is never given out.</param>
internal sealed record StoredMessage(Receipt Receipt, byte[]? Body);

/// <summary>Reads receipts and original bytes, as the viewer may see them now.</summary>
internal sealed class MessageQueries(Store store, Roster roster)
{
    public Task<StoredMessage?> FindAsync(Viewer viewer, Guid id, CancellationToken ct = default) =>
        FindAsync(viewer, messages => messages.Where(m => m.Id == id), ct);

    public Task<StoredMessage?> OfPositionAsync(Viewer viewer, long positionId, CancellationToken ct = default) =>
        FindAsync(viewer, messages => messages.Where(m => m.Key == positionId), ct);

    /// <summary>
    /// Lists what the viewer sent and the quarantined messages on events that they see whole; for rescue centres and
    /// the administrator, everything. Other accepted messages are reached through their positions.
    /// </summary>
    public Task<Slice<Receipt>> SearchAsync(Viewer viewer, MessageSearch search, CancellationToken ct = default) =>
        store.ReadAsync(async db =>
        {
            var current = roster.Renew(viewer);
            var messages = Matching(db, current, search);
            var before = search.After?.BeforeKey ?? long.MaxValue;
            var wanted = search.Skip + search.Limit + 1;
            List<(Receipt Receipt, long Key)> found = [];
            while (found.Count < wanted)
            {
                var rows = await messages
                    .Where(m => m.Key < before)
                    .OrderByDescending(m => m.Key)
                    .Take(wanted)
                    .ToListAsync(ct);
                found.AddRange((await ShowAsync(db, current, rows, ct)).Where(item => search.Where(item.Receipt)));
                if (rows.Count < wanted)
                {
                    break;
                }

                before = rows[^1].Key;
            }

            return new Slice<Receipt>(
                [.. found.Skip(search.Skip).Take(search.Limit).Select(item => item.Receipt)],
                found.Count >= wanted ? new MessageCursor(found[wanted - 2].Key) : null
            );
        });

    private static IQueryable<RawMessage> Matching(LadrDb db, Viewer viewer, MessageSearch search)
    {
        var own = viewer.OrganisationId;
        var messages = db.Set<RawMessage>().AsQueryable();

        if (search.Outcome is { } outcome)
        {
            // As a constant, the outcome lets the database use its index of quarantined messages.
            messages = messages.Where(m => m.Outcome == EF.Constant(outcome));
        }

        if (search.ShownOn is { Key: var key })
        {
            messages = messages.Where(m => m.ShownOnEventKey == key);
        }

        if (search.ReceivedSince is { } since)
        {
            messages = messages.Where(m => m.ReceivedAt >= since);
        }

        if (search.WithoutPosition)
        {
            messages = messages.Where(m => m.DuplicateOfKey == null && !db.Set<Position>().Any(p => p.Id == m.Key));
        }

        if (search.OwnOnly)
        {
            return messages.Where(m => m.OrganisationId == own);
        }

        if (viewer.SeesEverything)
        {
            return messages;
        }

        var visible = db.EventsFor(viewer).Select(e => (long?)e.Key);
        return messages.Where(m => m.OrganisationId == own || visible.Contains(m.ShownOnEventKey));
    }

    private Task<StoredMessage?> FindAsync(
        Viewer viewer,
        Func<IQueryable<RawMessage>, IQueryable<RawMessage>> which,
        CancellationToken ct
    ) =>
        store.ReadAsync(async db =>
        {
            var rows = await which(db.Set<RawMessage>()).ToListAsync(ct);
            return await ShowAsync(db, roster.Renew(viewer), rows, ct) is [var (receipt, _)]
                ? new StoredMessage(receipt, receipt.IsInfected ? null : rows[0].Unpack())
                : null;
        });

    /// <summary>The receipts of those messages that the viewer may see.</summary>
    private async Task<List<(Receipt Receipt, long Key)>> ShowAsync(
        LadrDb db,
        Viewer viewer,
        List<RawMessage> messages,
        CancellationToken ct
    )
    {
        var positionIds = messages.Select(m => m.DuplicateOfKey ?? m.Key).ToList();
        var homes = await db.Set<Position>()
            .Where(p => EF.Parameter(positionIds).Contains(p.Id))
            .Select(p => new { p.Id, p.EventKey })
            .ToDictionaryAsync(p => p.Id, p => (long?)p.EventKey, ct);
        long? EventKey(RawMessage m) => m.ShownOnEventKey ?? homes.GetValueOrDefault(m.DuplicateOfKey ?? m.Key);
        var keys = messages.Select(EventKey).OfType<long>().Distinct().ToList();
        var events = await db.Set<DistressEvent>()
            .Where(e => EF.Parameter(keys).Contains(e.Key))
            .ToDictionaryAsync(e => e.Key, ct);

        var unconfinedReader = viewer.May(Privileges.Read) && viewer.Confinement.Groups.Count == 0;
        return
        [
            .. from m in messages
            let e = EventKey(m) is { } key ? events.GetValueOrDefault(key) : null
            let sight = e?.VisibilityFor(viewer) ?? Visibility.None
            let isOwn = m.OrganisationId == viewer.OrganisationId
            let hasPosition = homes.ContainsKey(m.DuplicateOfKey ?? m.Key)
            let seesItOnEvent = sight == Visibility.Whole || (sight == Visibility.OwnPositions && isOwn && hasPosition)
            where
                seesItOnEvent
                || (unconfinedReader && (isOwn || viewer.SeesEverything) && viewer.TakesPartIn(e?.ExerciseId))
                || (isOwn && viewer.May(Privileges.Upload) && m.Sender == viewer.Name)
            let sender = roster.Current.Organisations.GetValueOrDefault(m.OrganisationId)?.Name ?? ""
            select (Receipt.Of(m, sender, seesItOnEvent ? e!.Id : null, hasPosition), m.Key),
        ];
    }
}
