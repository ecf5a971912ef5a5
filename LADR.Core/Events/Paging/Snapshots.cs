using System.Data;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Paging;

internal static class Snapshots
{
    /// <summary>Reads the database as of one moment, so that no row can move between two queries. No write waits.</summary>
    public static Task<T> ReadSnapshotAsync<T>(this Store store, Func<LadrDb, Task<T>> read, CancellationToken ct) =>
        store.ReadAsync(async db =>
        {
            await db.Database.OpenConnectionAsync(ct);
            try
            {
                await using var snapshot = await db.BeginSnapshotAsync(ct);
                await using var enlisted = await db.Database.UseTransactionAsync(snapshot, ct);
                return await read(db);
            }
            finally
            {
                await db.Database.CloseConnectionAsync();
            }
        });

    public static Task<long> LastSequenceAsync(this LadrDb db, CancellationToken ct) =>
        db.Set<Ledger>().Select(ledger => ledger.Sequence).SingleAsync(ct);
}
