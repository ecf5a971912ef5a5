using System.Globalization;
using System.Runtime.InteropServices;

namespace LADR.Benchmarks;

/// <summary>One run: how thorough it is, and the Markdown table that it prints as figures come in.</summary>
internal sealed class Run(bool isQuick, TextWriter output)
{
    public required Build Program { get; init; }

    public T Choose<T>(T full, T quick) => isQuick ? quick : full;

    public void Begin()
    {
        var memoryGiB = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        output.WriteLine(
            $"{Environment.ProcessorCount} cores, {memoryGiB:0} GiB, {RuntimeInformation.OSDescription}, "
                + $"{RuntimeInformation.FrameworkDescription}{(isQuick ? ", quick run" : "")}\n"
        );
        output.WriteLine("| Measure | Figure |\n|---|---|");
    }

    public void Report(string measure, FormattableString figure) =>
        output.WriteLine($"| {measure} | {figure.ToString(CultureInfo.InvariantCulture)} |");

    /// <summary>A figure from a run that lost or refused something would mean nothing, so the run ends.</summary>
    public static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException(fault);
        }
    }
}
