using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Access;

/// <summary>Keeps the roster and the index of areas at the revisions that the ledger names.</summary>
internal sealed class ReferenceCaches(Store store, Roster roster, Atlas atlas, TimeProvider clock) : IDisposable
{
    private readonly SemaphoreSlim loading = new(1);
    private long areasRevision = -1;

    /// <summary>Raised on any thread after the atlas has a new index. It must not block.</summary>
    public event Action? AreasChanged;

    public Task CatchUpAsync(Ledger ledger) => store.Damage.GuardAsync(() => LoadAsync(ledger));

    public void Dispose() => loading.Dispose();

    private async Task LoadAsync(Ledger ledger)
    {
        await roster.CatchUpAsync(ledger.RosterRevision);
        if (Interlocked.Read(ref areasRevision) >= ledger.AreasRevision)
        {
            return;
        }

        await loading.WaitAsync();
        try
        {
            if (areasRevision >= ledger.AreasRevision)
            {
                return;
            }

            await using var db = store.Open();
            await atlas.LoadAsync(db, ledger.AreasRevision, clock.Now(), CancellationToken.None);
            Interlocked.Exchange(ref areasRevision, ledger.AreasRevision);
        }
        finally
        {
            loading.Release();
        }

        AreasChanged?.Invoke();
    }
}
