using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Storage;

/// <summary>
/// Keeps one damaged row from stopping work on all the others. Work that fails unexpectedly has the stored rows looked
/// over, and runs again if any was mended. So no query needs a defence of its own.
/// </summary>
internal sealed class DamageGuard
{
    private static readonly TimeSpan MendTimeout = TimeSpan.FromSeconds(15);
    private static readonly AsyncLocal<bool> IsSuspended = new();

    private long mends;

    /// <summary>Looks for damaged rows, mends them, and calls <see cref="NoteMend"/> if there were any.</summary>
    public Func<Task> MendAsync { get; set; } = () => Task.CompletedTask;

    /// <summary>Holds until the calling async method ends. Mending is a write, so no other write can wait for it.</summary>
    public static void Suspend() => IsSuspended.Value = true;

    public static bool MayBeDamage(Exception error) =>
        error is not (OperationCanceledException or ObjectDisposedException or SetupException or DbUpdateException)
        && !Store.IsUnavailable(error);

    public void NoteMend() => Interlocked.Increment(ref mends);

    /// <param name="work">It must be safe to run again.</param>
    public async Task<T> GuardAsync<T>(Func<Task<T>> work)
    {
        while (true)
        {
            var before = Interlocked.Read(ref mends);
            try
            {
                return await work();
            }
            catch (Exception error) when (!IsSuspended.Value && MayBeDamage(error))
            {
                if (Interlocked.Read(ref mends) == before)
                {
                    await MendAsync().WaitAsync(MendTimeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }

                if (Interlocked.Read(ref mends) == before)
                {
                    throw;
                }
            }
        }
    }

    public Task GuardAsync(Func<Task> work) =>
        GuardAsync(async () =>
        {
            await work();
            return true;
        });
}
