using System.Text;
using System.Text.Json;
using LADR.Core.Files;
using LADR.Core.Setup;

namespace LADR.Console.Hosting;

internal static class ConfigurationSources
{
    private static readonly Dictionary<string, string?> Defaults = new()
    {
        ["Logging:LogLevel:Default"] = "Warning",
        ["Logging:LogLevel:LADR"] = "Information",

        // A failure to start is printed as one line, without the host's own stack trace.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };

    /// <summary><c>ladr.json</c> in the data folder, and over it the environment's variables.</summary>
    public static ConfigurationManager AddLadrSources(this ConfigurationManager configuration, string dataDirectory)
    {
        configuration.AddInMemoryCollection(Defaults);
        var path = Path.Combine(dataDirectory, "ladr.json");
        if (File.Exists(path))
        {
            try
            {
                var text = TextFile.Decode(File.ReadAllBytes(path));
                configuration.AddInMemoryCollection(
                    new ConfigurationBuilder()
                        .AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes(text)))
                        .Build()
                        .AsEnumerable()
                );
            }
            catch (Exception error) when (error is JsonException or FormatException or InvalidDataException)
            {
                throw new SetupException($"{path} is not valid JSON: {error.Message}", error);
            }
        }

        configuration.AddEnvironmentVariables();
        return configuration;
    }
}
