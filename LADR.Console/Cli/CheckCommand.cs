using System.CommandLine;
using LADR.Console.Auth;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Mending;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Cli;

internal static class CheckCommand
{
    public static Command Create()
    {
        var data = Installation.DataOption();
        var all = new Option<bool>("--all") { Description = "Print every finding of a group on its own line." };
        var command = new Command("check", "Try the database and every channel, and say who would not be told.")
        {
            data,
            all,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var findings = await FindAsync(parsed.GetRequiredValue(data), ct);
                var lines = findings.All.SelectMany(finding =>
                    parsed.GetValue(all) && finding.Members.Count > 0 ? finding.Members : [finding]
                );
                foreach (var finding in lines)
                {
                    await parsed.InvocationConfiguration.Output.WriteLineAsync(Line(finding));
                }

                var faults = findings.All.Where(finding => finding.Grade == Grade.Fault).ToList();
                if (faults.Count > 0)
                {
                    var subjects = string.Join(", ", faults.Select(fault => fault.Subject).Distinct());
                    throw new SetupException($"The check found faults: {subjects}.");
                }
            }
        );
        return command;
    }

    private static async Task<Findings> FindAsync(string dataDirectory, CancellationToken ct)
    {
        await using var services = Installation.Describe(dataDirectory, DemoFolder.IsMarked(dataDirectory));
        var store = services.GetRequiredService<Store>();
        if (!store.Exists)
        {
            throw new SetupException($"There is no installation in {dataDirectory}. Name its folder with --data.");
        }

        var directory = services.GetRequiredService<IConfiguration>().ReadSettings<DirectorySettings>();
        await services.PrepareCoreAsync(ct);
        await services.GetRequiredService<Mender>().MendAsync(CheckScope.Alerting, ct);
        return await ActivatorUtilities.CreateInstance<InstallationCheck>(services, directory).RunAsync(ct);
    }

    private static string Line(Finding finding)
    {
        var mark = finding.Grade switch
        {
            Grade.Good => "ok",
            Grade.Note => "note",
            _ => "FAULT",
        };
        return $"{mark, -6} {finding.Subject}: {finding.Text} {finding.Remedy}".TrimEnd().ReplaceLineEndings(" ");
    }
}
