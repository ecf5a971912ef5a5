using System.Collections.Concurrent;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Queries;

/// <summary>
/// One copy of each live event for all boards. The database still says which events there are and at which sequence
/// number, so a copy is never used once its event has changed.
/// </summary>
internal sealed class LiveEventCache
{
    private readonly ConcurrentDictionary<long, DistressEvent> byKey = [];

    /// <summary>Boards hold what the change feed gave them, so an older copy here would be one more.</summary>
    public void Renew(IEnumerable<DistressEvent> changed)
    {
        foreach (var e in changed.Where(e => byKey.ContainsKey(e.Key)))
        {
            byKey[e.Key] = e;
        }
    }

    /// <summary>After a failover an event can have the number of a change that the lost primary took with it.</summary>
    public void Forget() => byKey.Clear();

    public async Task<List<DistressEvent>> ReadAsync(
        LadrDb db,
        IQueryable<DistressEvent> wanted,
        DateTime now,
        CancellationToken ct
    )
    {
        // After a failover, a key and a number that the lost primary gave out can be another event's.
        var stamps = await wanted
            .Select(e => new
            {
                e.Key,
                e.Id,
                e.Sequence,
            })
            .ToListAsync(ct);
        var copies = stamps.ToDictionary(
            stamp => stamp.Key,
            stamp =>
                byKey.GetValueOrDefault(stamp.Key) is { } held && (held.Id, held.Sequence) == (stamp.Id, stamp.Sequence)
                    ? held
                    : null
        );
        if (copies.Where(copy => copy.Value is null).Select(copy => copy.Key).ToList() is [_, ..] keys)
        {
            foreach (
                var e in await db.Set<DistressEvent>().Where(e => EF.Parameter(keys).Contains(e.Key)).ToListAsync(ct)
            )
            {
                copies[e.Key] = byKey[e.Key] = e;
            }
        }

        foreach (var old in byKey.Where(copy => !copy.Value.IsLiveAt(now)))
        {
            byKey.TryRemove(old);
        }

        return [.. copies.Values.OfType<DistressEvent>()];
    }
}
