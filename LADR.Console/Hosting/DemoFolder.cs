using LADR.Core.Setup;

namespace LADR.Console.Hosting;

/// <summary>Tells a command whether the last server on a data folder was the demo. No server reads it.</summary>
internal static class DemoFolder
{
    /// <summary>Whatever this machine's settings say, it is an exercise and no example address is ever written to.</summary>
    public static IReadOnlyList<KeyValuePair<string, string?>> Settings { get; } =
    [new("Ladr:Environment", "exercise"), new("Ladr:Mail:Host", "")];

    public static bool IsMarked(string dataDirectory) => File.Exists(MarkIn(dataDirectory));

    public static void Record(LadrSettings server)
    {
        if (server.IsDemo)
        {
            File.WriteAllText(MarkIn(server.DataDirectory), "The last server on this folder was ladr demo.\n");
        }
        else if (IsMarked(server.DataDirectory))
        {
            File.Delete(MarkIn(server.DataDirectory));
        }
    }

    private static string MarkIn(string dataDirectory) => Path.Combine(dataDirectory, "last-run-as-demo.txt");
}
