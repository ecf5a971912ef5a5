namespace LADR.Console.Hosting;

/// <summary>
/// Each position replaces its event's copies in memory, which leaves holes too small to be used again. The runtime
/// closes them only once they are a fifth of the heap, after several pauses that close none. This does it sooner, in
/// one pause of the same length.
/// </summary>
internal sealed class ManagedHeap : BackgroundService
{
    private const int OldestGeneration = 2;
    private const long LeastHoleBytes = 5_000_000;
    private const double LeastHoleShare = 0.07;

    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan RestAfterPause = TimeSpan.FromSeconds(25);

    /// <summary>A larger heap takes longer to compact, so the share makes that happen less often.</summary>
    public static bool IsWorthCompacting(long heapBytes, long holeBytes) =>
        holeBytes >= LeastHoleBytes && holeBytes >= heapBytes * LeastHoleShare;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            await Task.Delay(LookEvery, stoppingToken);
            var oldest = GC.GetGCMemoryInfo().GenerationInfo[OldestGeneration];
            if (IsWorthCompacting(oldest.SizeAfterBytes, oldest.FragmentationAfterBytes))
            {
                GC.Collect(OldestGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
                await Task.Delay(RestAfterPause, stoppingToken);
            }
        }
    }
}
