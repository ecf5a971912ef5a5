using Microsoft.Extensions.Configuration;

namespace LADR.Core.Setup;

public enum LadrEnvironment
{
    Production,
    PreProduction,
    Integration,
    Exercise,
}

/// <summary>The settings that the whole installation shares. Each channel and job reads its own beside it.</summary>
internal sealed class LadrSettings
{
    public const string DefaultKeyFile = "ladr.key";
    public const int DefaultGapMinutes = 15;
    public const int DefaultMessagesPerSecond = 500;

    public required string DataDirectory { get; init; }

    public LadrEnvironment Environment { get; init; }

    /// <summary>
    /// True for a command run with no environment set: it works on the data whichever that belongs to.
    /// </summary>
    public bool OpensAnyEnvironment { get; set; }

    /// <summary>Set by <c>ladr demo</c> alone, never by configuration: it allows sign-in without a password.</summary>
    public bool IsDemo { get; init; }

    /// <summary>
    /// Where links point, with no trailing slash. Unless configured, it is set once the server listens.
    /// </summary>
    public string? PublicUrl { get; set; }

    public string? Postgres { get; init; }

    /// <summary>It may be given relative to the data folder.</summary>
    public string KeyFile
    {
        get => Path.Combine(DataDirectory, field);
        init;
    } = DefaultKeyFile;

    public TimeSpan Gap { get; init; } = TimeSpan.FromMinutes(DefaultGapMinutes);

    /// <summary>For each contributor; 0 means no limit.</summary>
    public int MessagesPerSecond { get; init; } = DefaultMessagesPerSecond;

    public string EnvironmentName => NameOf(Environment);

    /// <exception cref="SetupException">A setting is wrong.</exception>
    public static LadrSettings Read(IConfiguration configuration, string dataDirectory, bool isDemo = false)
    {
        var given = configuration.ReadSettings<GeneralSettings>();
        var environment = GeneralSettings.Environments[given.Environment ?? "production"];
        return new LadrSettings
        {
            DataDirectory = Path.GetFullPath(dataDirectory),
            IsDemo = isDemo,
            Environment = isDemo ? LadrEnvironment.Exercise : environment,
            PublicUrl = given.PublicUrl?.TrimEnd('/'),
            Postgres = isDemo ? null : given.Postgres,
            KeyFile = isDemo ? DefaultKeyFile : given.KeyFile,
            Gap = TimeSpan.FromMinutes(given.GapMinutes),
            MessagesPerSecond = given.MessagesPerSecond,
        };
    }

    public static string NameOf(LadrEnvironment environment) =>
        environment == LadrEnvironment.PreProduction ? "pre-production" : environment.ToString().ToLowerInvariant();
}
