using System.CommandLine;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Operations.Backups;
using LADR.Core.Storage;

namespace LADR.Console.Cli;

internal static class UpgradeCommand
{
    public static Command Create()
    {
        var data = Installation.DataOption();
        var command = new Command(
            "upgrade",
            "Back the data up, and bring it to this version's format. Stop every node first."
        )
        {
            data,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var folder = parsed.GetRequiredValue(data);
                await using var services = Installation.Describe(folder, DemoFolder.IsMarked(folder));
                Installation.RequireDatabase(services, folder);
                using var noServer = ActivatorUtilities.CreateInstance<ServerLock>(services);
                noServer.Take();
                await services.UpgradeAndPrepareCoreAsync(ct);
                await parsed.InvocationConfiguration.Output.WriteLineAsync(
                    services.GetRequiredService<Upgrade>().Outcome
                        ?? $"The data has storage format {Ledger.CurrentFormat} already."
                );
            }
        );
        return command;
    }
}
