using LADR.Core.Audit;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Keeps a search for rare text from reading the whole audit log, by each store's own trigram index. It leaves out only
/// what cannot match.
/// </summary>
internal static class AuditTextIndex
{
    private const int Trigram = 3;

    /// <summary>Text that is in this many entries fills a page sooner when they are read newest first.</summary>
    private const int Many = 500;

    /// <param name="text">In any of an entry's text, actor and aircraft.</param>
    public static async Task<IQueryable<AuditEntry>> MayHoldAsync(
        this IQueryable<AuditEntry> entries,
        LadrDb db,
        string text,
        CancellationToken ct
    )
    {
        if (text.EnumerateRunes().Count() < Trigram)
        {
            return entries;
        }

        var ids = await db.AuditIdsHolding(text, Many).ToListAsync(ct);
        return ids.Count < Many ? entries.Where(entry => EF.Parameter(ids).Contains(entry.Id)) : entries;
    }
}
