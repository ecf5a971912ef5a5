using System.CommandLine;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Accounts;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class ResetUserCommand
{
    public static Command Create()
    {
        var data = Installation.DataOption();
        var email = new Argument<string>("EMAIL") { Description = "The address that the user signs in with." };
        var command = new Command("reset-user", "Print a link that sets a new password and removes the authenticator.")
        {
            email,
            data,
        };
        command.SetAction(
            async (parsed, ct) =>
            {
                var folder = parsed.GetRequiredValue(data);
                await using var services = Installation.Describe(folder, DemoFolder.IsMarked(folder));
                Installation.RequireDatabase(services, folder);
                await services.PrepareCoreAsync(ct);
                var link = await services
                    .GetRequiredService<Passwords>()
                    .ResetFromHostAsync(parsed.GetRequiredValue(email));
                if (!link.Result.IsDone)
                {
                    throw new SetupException(link.Result.Message);
                }

                // The output is the link alone, so the explanation goes beside it.
                var console = parsed.InvocationConfiguration;
                await console.Output.WriteLineAsync(link.Secret);
                await console.Error.WriteLineAsync(
                    $"The link works once, within {PasswordLinks.ResetHours} hours. "
                        + "The password and the authenticator stay until it is used."
                );
                if (services.GetRequiredService<LadrSettings>().PublicUrl is null)
                {
                    await console.Error.WriteLineAsync(
                        "Ladr:PublicUrl is not set, so put this LADR's address before the link."
                    );
                }
            }
        );
        return command;
    }
}
