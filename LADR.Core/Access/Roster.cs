using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Access;

/// <summary>
/// The current <see cref="RosterSnapshot"/>, so that no request waits on the database to be recognised.
/// </summary>
internal sealed class Roster(Store store, TimeProvider clock) : IDisposable
{
    private readonly SemaphoreSlim loading = new(1);
    private volatile RosterSnapshot current = RosterSnapshot.Empty;

    /// <summary>Raised on any thread after a new snapshot is in place. It must not block.</summary>
    public event Action? Changed;

    public RosterSnapshot Current => current;

    public Viewer ViewerOf(Guid id) => current.ViewerOf(id, clock.Now());

    /// <summary>The same viewer with the rights that they have now. Every query and action starts here.</summary>
    public Viewer Renew(Viewer viewer) => ViewerOf(viewer.Id);

    public async Task CatchUpAsync(long revision, CancellationToken ct = default)
    {
        if (current.Revision >= revision)
        {
            return;
        }

        await loading.WaitAsync(ct);
        try
        {
            if (current.Revision >= revision)
            {
                return;
            }

            // The rows may be newer than the revision, which only causes one more load.
            current = await store.ReadOnceAsync(async db => new RosterSnapshot(
                revision,
                await db.Set<Organisation>().ToListAsync(ct),
                await db.Users.ToListAsync(ct),
                await db.Set<ApiKey>().ToListAsync(ct),
                await db.Set<NamedFilter>().ToListAsync(ct),
                await db.Set<OperatorRecord>().ToListAsync(ct),
                await db.Set<ExerciseParty>().ToListAsync(ct)
            ));
        }
        finally
        {
            loading.Release();
        }

        Changed?.Invoke();
    }

    public void Dispose() => loading.Dispose();
}
