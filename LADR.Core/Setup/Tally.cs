namespace LADR.Core.Setup;

/// <summary>Sums figures in memory, so that the request that is counted never waits on the database.</summary>
internal sealed class Tally<TKey, TValue>(Func<TValue, TValue, TValue> sum)
    where TKey : notnull
{
    private readonly Lock gate = new();
    private Dictionary<TKey, TValue> unsaved = [];

    public void Add(TKey key, TValue value)
    {
        lock (gate)
        {
            unsaved[key] = unsaved.TryGetValue(key, out var held) ? sum(held, value) : value;
        }
    }

    public List<KeyValuePair<TKey, TValue>> Unsaved()
    {
        lock (gate)
        {
            return [.. unsaved];
        }
    }

    /// <summary>
    /// Hands over the sums so far, if there are any, and keeps them for next time should saving fail.
    /// </summary>
    public async Task DrainAsync(Func<Dictionary<TKey, TValue>, Task> save)
    {
        Dictionary<TKey, TValue> taken;
        lock (gate)
        {
            taken = unsaved;
            unsaved = [];
        }

        if (taken.Count == 0)
        {
            return;
        }

        try
        {
            await save(taken);
        }
        catch
        {
            foreach (var (key, value) in taken)
            {
                Add(key, value);
            }

            throw;
        }
    }
}
