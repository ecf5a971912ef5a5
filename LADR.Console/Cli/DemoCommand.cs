using System.CommandLine;
using LADR.Console.Hosting;
using LADR.Core.Exercises;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class DemoCommand
{
    public static Command Create()
    {
        var data = Installation.DataOption("./ladr-demo");
        var urls = ServeCommand.UrlsOption();
        var downloadFirs = new Option<bool>("--download-firs")
        {
            Description = "Fetch EUROCONTROL's FIRs of the world (1.3 MB), in place of the demo's ten sketches.",
        };
        var command = new Command("demo", "Run LADR on this machine with example organisations and simulated flights.")
        {
            data,
            urls,
            downloadFirs,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var output = parsed.InvocationConfiguration.Output;
                await using var server = await LadrServer.StartAsync(
                    Options(
                        parsed.GetRequiredValue(data),
                        parsed.GetValue(urls),
                        output,
                        parsed.GetValue(downloadFirs)
                    ),
                    ct
                );
                await server.WaitForShutdownAsync(ct);
            }
        );
        return command;
    }

    public static ServerOptions Options(
        string dataDirectory,
        string? urls,
        TextWriter output,
        bool downloadFirs = false
    ) =>
        new()
        {
            DataDirectory = dataDirectory,
            Urls = urls,
            Output = output,
            IsDemo = true,
            Settings = [.. DemoFolder.Settings],
            Services = services =>
                services
                    .AddSingleton<DemoStories>()
                    .AddSingleton<DemoRescue>()
                    .AddSingleton<DemoHabits>()
                    .AddSingleton(new DemoChoices(downloadFirs))
                    .AddSingleton<DemoSetup>()
                    .AddOutboundClient(DemoContributor.Client, (handler, _) => handler.UseProxy = false)
                    .AddSingleton<DemoContributor>()
                    .AddSingleton(LoopSchedule.Of<DemoContributor>("play-the-demo", everySeconds: 15))
                    .AddSingleton<IUplink>(provider => provider.GetRequiredService<DemoContributor>()),
            Started = (app, ct) => app.Services.GetRequiredService<DemoContributor>().AnnounceAsync(output, ct),
        };
}
