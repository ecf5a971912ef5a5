using System.CommandLine;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Cli;

/// <summary>The <c>ladr</c> program.</summary>
internal static class LadrCommands
{
    public static async Task<int> RunAsync(
        string[] args,
        TextWriter? output = null,
        TextWriter? error = null,
        CancellationToken ct = default
    )
    {
        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
        };
        invocation.Output = output ?? invocation.Output;
        invocation.Error = error ?? invocation.Error;

        var root = new Command("ladr", "Location of an Aircraft in Distress Repository. With no command, it serves.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            ServeCommand.Create(),
            DemoCommand.Create(),
            ProvisionCommand.Create(),
            ResetUserCommand.Create(),
            ImportCommand.Create(),
            ValidateCommand.Create(),
            SendCommand.Create(),
            CheckCommand.Create(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
            UpgradeCommand.Create(),
        };
        var serves =
            args is []
            || (args[0].StartsWith("--", StringComparison.Ordinal) && args[0] is not ("--help" or "--version"));
        var parsed = root.Parse(
            serves ? ["serve", .. args] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            await invocation.Error.WriteLineAsync($"ladr: {parsed.Errors[^1].Message} See --help.");
            return 2;
        }

        try
        {
            return await parsed.InvokeAsync(invocation, ct);
        }
        catch (Exception failure)
        {
            await invocation.Error.WriteLineAsync("ladr: " + Cause(failure).ReplaceLineEndings(" "));
            return 1;
        }
    }

    private static string Cause(Exception failure) =>
        failure switch
        {
            SetupException or InvalidDataException or IOException or UnauthorizedAccessException => failure.Message,
            OperationCanceledException => "Stopped.",
            _ when Store.IsUnavailable(failure) => $"The database cannot be used: {failure.GetBaseException().Message}",
            _ => $"{failure.GetBaseException().Message} ({failure.GetBaseException().GetType().Name})",
        };
}
