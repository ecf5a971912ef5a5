using System.Runtime.InteropServices;

namespace LADR.Console.Hosting;

/// <summary>
/// The GNU C library keeps the memory that SQLite and the compiler have freed, in a pool for each thread. This has it
/// give that back to the system. Other C libraries lack the function, and then nothing is done.
/// </summary>
internal sealed class NativeHeap : BackgroundService
{
    private static readonly TimeSpan Every = TimeSpan.FromSeconds(30);

    private delegate int MallocTrim(nuint bytesToKeep);

    /// <returns>False if this system has no way to.</returns>
    public static bool TryTrim()
    {
        if (!NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var address))
        {
            return false;
        }

        Marshal.GetDelegateForFunctionPointer<MallocTrim>(address)(0);
        return true;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        do
        {
            await Task.Delay(Every, stoppingToken);
        } while (TryTrim());
    }
}
