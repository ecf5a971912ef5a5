using System.CommandLine;
using LADR.Core.Exports;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class SendCommand
{
    private const int MaxTries = 5;
    private static readonly TimeSpan LongestRetry = TimeSpan.FromSeconds(30);

    public static Command Create()
    {
        var paths = MessageFiles.Argument();
        var replay = new SendReplay();
        var to = new Option<string>("--to")
        {
            HelpName = "URL",
            Description = "The LADR's address.",
            Required = true,
        };
        var key = new Option<string?>("--key")
        {
            HelpName = "KEY",
            Description = "A key that may upload. Or set LADR_KEY, which other users of the machine cannot see.",
        };
        var caFile = new Option<string?>("--ca-file")
        {
            HelpName = "PEM",
            Description = "A private authority to trust for the server's certificate.",
        };
        var command = new Command("send", "Upload messages, or replay a recorded track.") { paths, to, key, caFile };
        replay.Options.Append(MessageFiles.UnusedDataOption()).ToList().ForEach(command.Add);
        command.SetAction(
            async (parsed, ct) =>
            {
                var files = MessageFiles.Expand(parsed.GetRequiredValue(paths));
                var secret = parsed.GetValue(key)
                    ?? Environment.GetEnvironmentVariable("LADR_KEY")
                    ?? throw new SetupException("Give a key with --key, or in LADR_KEY.");
                var url = parsed.GetRequiredValue(to);
                Uploader.Check(url, secret, parsed.GetValue(caFile));
                await using var services = new ServiceCollection()
                    .AddUploadClient("ladr", url, parsed.GetValue(caFile))
                    .BuildServiceProvider();
                var uploader = new Uploader(services.GetRequiredKeyedService<HttpClient>("ladr"), url, secret);

                // Every track is read first, so that a bad row is found before anything has been sent.
                var tracks = replay.Read(parsed, files.FindAll(MessageFiles.IsTrack));
                var output = parsed.InvocationConfiguration.Output;
                var answers = new List<MessageOutcome?>();
                async Task<UploadAnswer> SendAsync(string what, byte[] message)
                {
                    var answer = await SendPatientlyAsync(uploader, message, output, ct);
                    answers.Add(answer.Outcome ?? throw new SetupException($"Stopped at {what}: {answer.Cause}"));
                    return answer;
                }

                foreach (var file in files)
                {
                    await (
                        tracks.TryGetValue(file, out var track)
                            ? replay.RunAsync(parsed, file, track, SendAsync, ct)
                            : SendFileAsync(file, SendAsync, output)
                    );
                }

                var quarantined = answers.Count(outcome => outcome == MessageOutcome.Quarantined);
                await output.WriteLineAsync(
                    $"{answers.Count(outcome => outcome == MessageOutcome.Accepted)} accepted, "
                        + $"{answers.Count(outcome => outcome == MessageOutcome.Duplicate)} duplicate, {quarantined} quarantined."
                );
                return quarantined == 0
                    ? 0
                    : throw new SetupException($"{quarantined} of {answers.Count} quarantined.");
            }
        );
        return command;
    }

    private static async Task SendFileAsync(
        string file,
        Func<string, byte[], Task<UploadAnswer>> send,
        TextWriter output
    )
    {
        var answer = await send(file, MessageFiles.Read(file));
        var outcome = $"{answer.Outcome}".ToLowerInvariant();
        await output.WriteLineAsync($"{file}: {outcome}{(answer.EventId is { } id ? $", event {id}" : "")}");
        MessageFiles.Describe(
            output,
            answer.Outcome == MessageOutcome.Quarantined ? answer.Errors : [],
            answer.Warnings
        );
    }

    /// <summary>Sending again is always safe: at worst the answer is "duplicate".</summary>
    private static async Task<UploadAnswer> SendPatientlyAsync(
        Uploader uploader,
        byte[] message,
        TextWriter output,
        CancellationToken ct
    )
    {
        for (var tries = 1; ; tries++)
        {
            var answer = await uploader.SendAsync(message, ct);
            if (tries == MaxTries || answer.RetryAfter is not { } wait || wait > LongestRetry)
            {
                return answer;
            }

            await output.WriteLineAsync($"  {answer.Cause} Trying again.");
            await Task.Delay(wait, ct);
        }
    }
}
