using System.CommandLine;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Access;
using LADR.Core.Operations.Backups;
using LADR.Core.Storage;

namespace LADR.Console.Cli;

internal static class BackupCommands
{
    public static Command Backup()
    {
        var data = Installation.DataOption();
        var path = new Argument<string>("FILE") { Description = "The backup to write." };
        var command = new Command("backup", "Write a consistent copy of the database, while the server runs.")
        {
            path,
            data,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var folder = parsed.GetRequiredValue(data);
                var file = parsed.GetRequiredValue(path);
                await using var services = Installation.Describe(folder);
                Installation.RequireDatabase(services, folder);

                await services.OpenStoreAsync(upgradeAsync: null, ct);
                await services
                    .GetRequiredService<ReferenceCaches>()
                    .CatchUpAsync(await services.GetRequiredService<Store>().ReadLedgerAsync(ct));
                var lacking = await services.GetRequiredService<BackupFile>().WriteAsync(file, ct);
                await parsed.InvocationConfiguration.Output.WriteLineAsync(
                    $"Wrote {file} ({new FileInfo(file).Length / 1024:N0} KiB). {lacking}".TrimEnd()
                );
            }
        );
        return command;
    }

    public static Command Restore()
    {
        var data = Installation.DataOption();
        var path = new Argument<string>("FILE") { Description = "A backup of either store." };
        var replace = new Option<bool>("--replace") { Description = "Put the folder's present SQLite database aside." };
        var command = new Command("restore", "Restore a backup to SQLite, or to an empty PostgreSQL database.")
        {
            path,
            data,
            replace,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                await using var services = Installation.Describe(parsed.GetRequiredValue(data));
                using var noServer = ActivatorUtilities.CreateInstance<ServerLock>(services);
                noServer.Take();
                var file = parsed.GetRequiredValue(path);
                var restored = await services
                    .GetRequiredService<BackupRestore>()
                    .RunAsync(file, parsed.GetValue(replace), ct);
                await services.PrepareCoreAsync(ct);
                var output = parsed.InvocationConfiguration.Output;
                await output.WriteLineAsync(
                    $"Restored {file}.{(restored.Aside is null ? "" : $" The database that it replaced is {restored.Aside}.")}"
                );
                if (restored.WentBackTo is { } time)
                {
                    await services.GetRequiredService<RestoreLetters>().QueueAsync(time, ct);
                    await output.WriteLineAsync(
                        $"The data went back to {time:u}. When the server starts, it tells those concerned. Ask contributors to send again what came since."
                    );
                }

                foreach (var line in restored.Lacking)
                {
                    await output.WriteLineAsync(line.ReplaceLineEndings(" "));
                }
            }
        );
        return command;
    }
}
