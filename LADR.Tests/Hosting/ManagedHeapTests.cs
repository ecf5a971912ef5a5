using LADR.Console.Hosting;

namespace LADR.Tests.Hosting;

public sealed class ManagedHeapTests
{
    private const long Megabyte = 1_000_000;

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(20, 4, false)]
    [InlineData(100, 6, false)]
    [InlineData(100, 8, true)]
    [InlineData(1000, 50, false)]
    [InlineData(1000, 80, true)]
    public void The_server_is_paused_only_for_holes_that_are_large_in_bytes_and_in_share(
        int heapMegabytes,
        int holeMegabytes,
        bool isPaused
    ) => Assert.Equal(isPaused, ManagedHeap.IsWorthCompacting(heapMegabytes * Megabyte, holeMegabytes * Megabyte));
}
