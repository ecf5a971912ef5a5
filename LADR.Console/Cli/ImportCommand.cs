using System.CommandLine;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Reference;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class ImportCommand
{
    private const int MaxCodesListed = 30;

    public static Command Create()
    {
        var data = Installation.DataOption();
        var kind = new Argument<string>("KIND") { Description = "What the file holds." }.AcceptOnlyFromAmong([
            .. Enum.GetNames<ReferenceKind>().Select(name => name.ToLowerInvariant()),
        ]);
        var source = new Argument<string[]>("FILE-OR-URL")
        {
            Description =
                $"Areas as {SourceFiles.Formats}, in one file or several; airports and operators as CSV or .xlsx.",
            Arity = ArgumentArity.OneOrMore,
        };
        var property = Text("--property", "NAME", "The property that holds the designator, if it is not found.");
        var cycle = Text("--airac", "YYNN", "The AIRAC cycle. Areas of a coming one take effect on its date.");
        var publisher = Text("--source", "TEXT", "Who published the data, to record in place of the file's name.");
        var encoding = Text("--encoding", "NAME", "The code page of a file that is not Unicode, such as windows-1251.");
        var dryRun = new Option<bool>("--dry-run") { Description = "Report what would change, and change nothing." };
        var allNotes = new Option<bool>("--all-notes") { Description = "List every note, and sum up none." };
        var force = new Option<bool>("--force") { Description = "Go ahead even if someone would stop seeing events." };
        var command = new Command("import", "Load reference data, all or nothing, in place of what is there.")
        {
            kind,
            source,
            property,
            cycle,
            publisher,
            encoding,
            dryRun,
            allNotes,
            force,
            data,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                await using var downloads = new ServiceCollection().AddDownloadClient().BuildServiceProvider();
                var client = downloads.GetRequiredKeyedService<HttpClient>(ImportSource.Client);
                var files = new List<ImportSource>();
                foreach (var fileOrUrl in parsed.GetRequiredValue(source))
                {
                    files.Add(await ImportSource.OpenAsync(client, fileOrUrl, ct));
                }

                var holds = Enum.Parse<ReferenceKind>(parsed.GetRequiredValue(kind), ignoreCase: true);
                var request = new ImportRequest(holds, files[0])
                {
                    MoreSources = files[1..],
                    CodeProperty = parsed.GetValue(property),
                    Cycle = parsed.GetValue(cycle),
                    Publisher = parsed.GetValue(publisher),
                    CodePage = parsed.GetValue(encoding),
                };
                await using var services = await Installation.OpenAsync(parsed.GetRequiredValue(data), ct);
                var plan = await PlanAsync(services.GetRequiredService<ImportPlanner>(), request, ct);
                var output = parsed.InvocationConfiguration.Output;
                Describe(plan, parsed.GetValue(allNotes), output);
                if (parsed.GetValue(dryRun))
                {
                    await output.WriteLineAsync($"Would import {Summary(plan)} Nothing was changed.");
                    return;
                }

                if (plan.Warnings.Count > 0 && !parsed.GetValue(force))
                {
                    throw new SetupException($"Nothing was imported: {plan.Warnings[0]} Add --force to go ahead.");
                }

                await services.GetRequiredService<ReferenceData>().ApplyAsync(plan, "ladr import", ct);
                await output.WriteLineAsync($"Imported {Summary(plan)}");
            }
        );
        return command;
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static async Task<ImportPlan> PlanAsync(ImportPlanner planner, ImportRequest request, CancellationToken ct)
    {
        try
        {
            return await planner.PlanAsync(request, ct);
        }
        catch (DesignatorUnknownException unknown)
        {
            var choices = unknown.Examples.Select(example => $"{example.Key} (\"{example.Value}\")");
            throw new SetupException(
                $"{unknown.Message} Name one with --property: {string.Join(", ", choices)}.",
                unknown
            );
        }
    }

    private static void Describe(ImportPlan plan, bool allNotes, TextWriter output)
    {
        IReadOnlyList<string> notes = allNotes ? plan.Notes : plan.Notes.Summary();
        IReadOnlyList<string> doubts = allNotes ? plan.Doubts : plan.Doubts.Summary();
        foreach (var line in notes.Concat(doubts.Concat(plan.Warnings).Select(warning => $"Warning: {warning}")))
        {
            output.WriteLine(line);
        }

        var total = plan.Notes.Count + plan.Doubts.Count;
        if (notes.Count + doubts.Count < total)
        {
            output.WriteLine($"Add --all-notes to list all {total:N0} notes.");
        }

        if (plan.Extent is not null)
        {
            output.WriteLine($"Extent: {plan.Extent}.");
        }

        foreach (var (title, codes) in plan.Changes.ByKind)
        {
            if (codes.Count > 0)
            {
                var more = codes.Count > MaxCodesListed ? $" and {codes.Count - MaxCodesListed:N0} more" : "";
                output.WriteLine($"{title}: {string.Join(", ", codes.Take(MaxCodesListed))}{more}.");
            }
        }
    }

    private static string Summary(ImportPlan plan) =>
        $"{plan.Content}{(plan.CodeProperty is null ? "" : $", named by '{plan.CodeProperty}'")}: {plan.Changes}."
        + (plan.StartsAt is { } start ? $" Cycle {plan.Cycle} takes effect on {start:yyyy-MM-dd} at 00:00Z." : "");
}
