namespace LADR.Tests.Support;

/// <summary>Finds what a test needs from outside, and skips the test without it. In CI, absence is a failure.</summary>
internal static class Needs
{
    public static string RepositoryRoot { get; } = FindRoot();

    /// <summary>Whether this run must have everything, as <c>.ci/run</c> asks.</summary>
    public static bool MayNotSkip => Environment.GetEnvironmentVariable("LADR_TESTS_NO_SKIP") == "1";

    /// <summary>The quick set behaves as if no outside program were installed.</summary>
    private static bool IsQuickSet => Environment.GetEnvironmentVariable("LADR_TESTS_QUICK") == "1";

    /// <summary>The path of a file or folder among the <see cref="OutsideFiles"/>.</summary>
    public static string Shared(string name)
    {
        var path = OutsideFiles.Find(name);
        That(path is not null, $"'{name}' is an outside file. Fetch it with: node {OutsideFiles.FetchScript}");
        return path!;
    }

    /// <summary>The path of a program, looked for in the given folders and then on PATH.</summary>
    public static string Program(string name, params string[] folders)
    {
        var path = Find(name, folders);
        That(path is not null, $"The program '{name}' is not installed.");
        return path!;
    }

    public static string? Find(string program, params string[] folders) =>
        folders
            .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
            .Append("/usr/sbin")
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(path => !IsQuickSet && File.Exists(path));

    public static void That(bool present, string reason)
    {
        Assert.True(present || !MayNotSkip, reason);
        Skip.IfNot(present, reason);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "LADR.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
