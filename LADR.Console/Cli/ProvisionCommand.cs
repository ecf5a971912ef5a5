using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Files;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class ProvisionCommand
{
    private static readonly JsonSerializerOptions Printed = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static Command Create()
    {
        var data = Installation.DataOption();
        var path = new Argument<FileInfo>("FILE") { Description = "The organisations, as JSON, CSV or .xlsx." };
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
                var console = parsed.InvocationConfiguration;
                var isDryRun = parsed.GetValue(dryRun);
                var given = parsed.GetRequiredValue(path);
                var bytes = await ReadAsync(given, ct);
                var json = IsJson(given, bytes) ? ProvisionFile.Parse(TextFile.Decode(bytes)) : null;
                var table = json is null ? OrganisationTable.Read(bytes) : null;
                await using var services = await Installation.OpenAsync(parsed.GetRequiredValue(data), ct);
                var import = services.GetRequiredService<OrganisationImport>();
                var file = json ?? Show(await import.PreviewAsync(table!, ct), console, isDryRun);
                var provisioner = services.GetRequiredService<Provisioner>();
                if (isDryRun)
                {
                    await provisioner.CheckAsync(file, ct);
                    await console.Output.WriteLineAsync(
                        $"The file is in order. Organisations in it: {file.Organisations.Count:N0}. Nothing was changed."
                    );
                    return;
                }

                var apiKeys = await provisioner.ApplyAsync(file, stored => ShowProgress(stored, file, console), ct);
                await console.Output.WriteLineAsync(JsonSerializer.Serialize(new { apiKeys }, Printed));
            }
        );
        return command;
    }

    private static Task<byte[]> ReadAsync(FileInfo file, CancellationToken ct) =>
        file.Length > Provisioner.MaxFileBytes
            ? throw new SetupException($"{file.Name} is larger than 8 MiB, the limit for a provision file.")
            : File.ReadAllBytesAsync(file.FullName, ct);

    /// <summary>A file of JSON may have any name, and may begin with a comment.</summary>
    private static bool IsJson(FileInfo file, byte[] bytes) =>
        file.Extension.Equals(".json", StringComparison.OrdinalIgnoreCase)
        || (!Zip.Begins(bytes) && TextFile.Decode(bytes).TrimStart() is ['{' or '/', ..]);

    /// <summary>The output of a real run is for programs, so what people read goes beside it.</summary>
    private static ProvisionFile Show(ImportPreview preview, InvocationConfiguration console, bool isDryRun)
    {
        static string Line(PreviewedRow row, string text) =>
            string.Concat($"Line {row.Line}, {row.Name}: {text}".Select(c => char.IsControl(c) ? ' ' : c)).TrimEnd();

        preview.Notes.ForEach(console.Error.WriteLine);
        foreach (var row in preview.Rows)
        {
            if (row.Outcome == RowOutcome.Wrong)
            {
                console.Error.WriteLine(Line(row, row.Text));
            }
            else if (isDryRun && preview.IsInOrder)
            {
                console.Output.WriteLine(Line(row, $"{row.Outcome}. {row.Text}"));
            }
        }

        if (!preview.IsInOrder)
        {
            throw new SetupException(preview.Summary);
        }

        (isDryRun ? console.Output : console.Error).WriteLine(preview.Summary);
        return preview.File;
    }

    private static void ShowProgress(int stored, ProvisionFile file, InvocationConfiguration console)
    {
        if (stored < file.Organisations.Count)
        {
            console.Error.WriteLine($"{stored:N0} of {file.Organisations.Count:N0} organisations are stored.");
        }
    }
}
