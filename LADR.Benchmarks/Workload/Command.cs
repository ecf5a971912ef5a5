namespace LADR.Benchmarks.Workload;

/// <summary>One command of the program, in a process of its own.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    /// <param name="heapMiB">A cap on its memory.</param>
    public static async Task<Command> RunAsync(Build build, IEnumerable<string> arguments, int? heapMiB = null)
    {
        var start = new ProcessStartInfo("dotnet", arguments.Prepend(build.Assembly))
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (heapMiB is { } cap)
        {
            start.Environment["DOTNET_GCHeapHardLimit"] = $"{(long)cap << 20:X}";
        }

        using var process = Process.Start(start)!;
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var ending = limit.Token.Register(process.Kill);
        var printed = await Task.WhenAll(
            process.StandardError.ReadToEndAsync(),
            process.StandardOutput.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return new Command(process.ExitCode, string.Concat(printed));
    }
}
