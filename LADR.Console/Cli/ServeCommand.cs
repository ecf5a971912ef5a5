using System.CommandLine;
using LADR.Console.Hosting;

namespace LADR.Console.Cli;

internal static class ServeCommand
{
    public static Option<string?> UrlsOption() =>
        new("--urls")
        {
            Description = $"Where to listen; several are separated by semicolons. [default: {LadrServer.DefaultUrl}]",
            HelpName = "URL",
        };

    public static Command Create()
    {
        var data = Installation.DataOption();
        var urls = UrlsOption();
        var command = new Command("serve", "Run the console and the API.") { data, urls };
        command.SetAction(
            async (parsed, ct) =>
            {
                await using var server = await LadrServer.StartAsync(
                    new ServerOptions
                    {
                        DataDirectory = parsed.GetRequiredValue(data),
                        Urls = parsed.GetValue(urls),
                        Output = parsed.InvocationConfiguration.Output,
                    },
                    ct
                );
                await server.WaitForShutdownAsync(ct);
            }
        );
        return command;
    }
}
