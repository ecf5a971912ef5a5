namespace LADR.Console.Hosting;

internal sealed record ServerOptions
{
    public required string DataDirectory { get; init; }

    public string? Urls { get; init; }

    public bool IsDemo { get; init; }

    /// <summary>Where the address and the set-up link are printed.</summary>
    public TextWriter Output { get; init; } = TextWriter.Null;

    /// <summary>Settings that outrank every other source.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Settings { get; init; } = [];

    /// <summary>Runs after every other registration.</summary>
    public Action<IServiceCollection>? Services { get; init; }

    /// <summary>Runs last, once the server listens and its public address is known.</summary>
    public Func<WebApplication, CancellationToken, Task> Started { get; init; } = (_, _) => Task.CompletedTask;
}
