namespace LADR.Benchmarks;

/// <summary>A LADR that can be started.</summary>
internal sealed record Build(string Assembly)
{
    public static Build In(string folder)
    {
        var assembly = Path.Combine(folder, "LADR.Console.dll");
        Run.Require(File.Exists(assembly), $"{folder} holds no published LADR.");
        return new Build(assembly);
    }
}
