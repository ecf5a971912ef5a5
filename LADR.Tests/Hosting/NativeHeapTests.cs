using LADR.Console.Hosting;

namespace LADR.Tests.Hosting;

public sealed class NativeHeapTests
{
    [Fact]
    public void Freed_memory_is_given_back_where_the_gnu_c_library_is_in_use()
    {
        var hasGlibc = OperatingSystem.IsLinux() && File.ReadAllText("/proc/self/maps").Contains("libc.so.6");

        Assert.Equal(hasGlibc, NativeHeap.TryTrim());
    }
}
