using LADR.Core.Storage;

namespace LADR.Tests.Operations;

public sealed class StoppingTests
{
    [Fact]
    public async Task A_read_that_comes_after_the_stop_is_refused_and_makes_no_file()
    {
        await using var ladr = await TestLadr.StartAsync();
        var store = ladr.Store;
        await ladr.StopAsync();
        File.Delete(((SqliteStore)store).FilePath);

        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.ReadLedgerAsync(default));

        Assert.False(File.Exists(((SqliteStore)store).FilePath));
    }
}
