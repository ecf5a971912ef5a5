using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events;

/// <summary>Follows merges: an event that was absorbed stands for the event that now holds its positions.</summary>
internal static class Survivors
{
    /// <param name="find">Gives the event with a key.</param>
    public static async Task<DistressEvent?> OfAsync(DistressEvent? e, Func<long, Task<DistressEvent?>> find)
    {
        while (e?.MergedIntoKey is { } survivor)
        {
            e = await find(survivor);
        }

        return e;
    }

    public static Task<DistressEvent?> SurvivorAsync(
        this LadrDb db,
        DistressEvent? e,
        CancellationToken ct = default
    ) => OfAsync(e, key => db.Set<DistressEvent>().SingleOrDefaultAsync(other => other.Key == key, ct));

    public static async Task<DistressEvent?> SurvivorAsync(this LadrDb db, long? key, CancellationToken ct = default) =>
        await db.SurvivorAsync(await db.Set<DistressEvent>().SingleOrDefaultAsync(e => e.Key == key, ct), ct);
}
