using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Actions;

/// <summary>Turns a loss of signal, which only time reveals, into a change that is logged, shown and notified.</summary>
internal static class Silence
{
    public static async Task MarkAsync(EventBatch batch, long key)
    {
        if (
            await batch.GetAsync(key) is { IsMarkedSilent: false, MergedIntoKey: null } e
            && e.IsSignalLostAt(batch.Now)
        )
        {
            e.IsMarkedSilent = true;
            batch.Log(e, EventLogKind.Silent, "No position for 3 minutes.");
        }
    }
}
