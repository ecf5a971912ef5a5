using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Files;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class ProvisionCommand
{
    private const int LargestFile = 8 * 1024 * 1024;

    private static readonly JsonSerializerOptions Printed = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static Command Create()
    {
        var data = Installation.DataOption();
        var path = new Argument<FileInfo>("FILE") { Description = "The organisations, as JSON." };
        var dryRun = new Option<bool>("--dry-run") { Description = "Check the file, and change nothing." };
        var command = new Command("provision", "Create or update organisations, and print their new keys.")
        {
            path,
            data,
            dryRun,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var given = parsed.GetRequiredValue(path);
                if (given.Length > LargestFile)
                {
                    throw new SetupException($"{given.Name} is larger than 8 MiB, the limit for a provision file.");
                }

                var file = ProvisionFile.Parse(TextFile.Decode(await File.ReadAllBytesAsync(given.FullName, ct)));
                await using var services = await Installation.OpenAsync(parsed.GetRequiredValue(data), ct);
                var provisioner = services.GetRequiredService<Provisioner>();
                var total = file.Organisations.Count;
                if (parsed.GetValue(dryRun))
                {
                    await provisioner.CheckAsync(file, ct);
                    await parsed.InvocationConfiguration.Output.WriteLineAsync(
                        $"The file is in order. Organisations in it: {total:N0}. Nothing was changed."
                    );
                    return;
                }

                // The output is for programs, so the progress goes beside it. A short file has none.
                void Show(int stored)
                {
                    if (stored < total)
                    {
                        parsed.InvocationConfiguration.Error.WriteLine(
                            $"{stored:N0} of {total:N0} organisations are stored."
                        );
                    }
                }

                var apiKeys = await provisioner.ApplyAsync(file, Show, ct);
                await parsed.InvocationConfiguration.Output.WriteLineAsync(
                    JsonSerializer.Serialize(new { apiKeys }, Printed)
                );
            }
        );
        return command;
    }
}
