using LADR.Core.Intake;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Operations.Readiness;

/// <summary>Tries each server that LADR depends on, as far as that can be done without sending anyone anything.</summary>
internal sealed class ServerProbes(
    TrialUpload rehearsal,
    ChannelSettings channels,
    ChannelHealth health,
    AftnChannel aftn,
    SmsChannel sms,
    VoiceChannel voice,
    VirusScanner scanner
)
{
    public static readonly TimeSpan ProbeTimeout = TimeSpan.FromSeconds(10);

    /// <summary>Any way in which a probe ends badly is its answer.</summary>
    /// <param name="probe">Returns what is wrong, or null.</param>
    public static async Task<string?> ProblemOfAsync(Func<CancellationToken, Task<string?>> probe, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(ProbeTimeout);
        try
        {
            return await probe(limit.Token).WaitAsync(limit.Token);
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            return limit.IsCancellationRequested
                ? $"It gave no answer in {ProbeTimeout.TotalSeconds} seconds."
                : Wording.OneLine(error.GetBaseException().Message, 300);
        }
    }

    public async Task<Finding[]> RunAsync(CancellationToken ct)
    {
        var rehearsed = RehearseAsync(ct);
        var scanned = RunAsync(
            new("Virus scanner", scanner.IsSet, "It answers.", "clamd and Ladr:Scanner", ScanAsync),
            ct
        );
        var others = await ChannelsAsync(ct);
        return [await rehearsed, .. others, await scanned];
    }

    public Task<Finding> RehearseAsync(CancellationToken ct)
    {
        const string Success = "A trial distress was read, located, stored, planned and worded, and then rolled back.";
        const string WhatToCheck = "the disk, Ladr:Postgres and the server's log";
        return RunAsync(new("Database and rules", true, Success, WhatToCheck, _ => rehearsal.RunAsync()), ct);
    }

    /// <summary>All but mail, which has a connection of its own, and webhooks, which can only be tried by sending.</summary>
    public async Task<Finding[]> ChannelsAsync(CancellationToken ct)
    {
        var aftnSuccess = channels.Aftn.SpoolFolder is null
            ? "The gateway takes a connection."
            : "Its spool is writable.";
        Probe[] probes =
        [
            new(
                "AMQP",
                channels.Amqp.IsSetUp,
                "The broker lets LADR in.",
                "the broker and Ladr:Amqp",
                OfChannel(ChannelKind.Amqp, BrokerAsync)
            ),
            new(
                "SMS",
                channels.Sms.IsSetUp,
                "The gateway lets LADR in.",
                "the gateway and Ladr:Sms",
                OfChannel(ChannelKind.Sms, sms.SignInProblem)
            ),
            new(
                "Voice",
                voice.IsSetUp,
                "Twilio lets LADR in.",
                "the Twilio account and Ladr:Voice",
                OfChannel(ChannelKind.Voice, voice.SignInProblem)
            ),
            new(
                "AFTN",
                channels.Aftn.IsSetUp,
                aftnSuccess,
                "the gateway and Ladr:Aftn",
                OfChannel(ChannelKind.Aftn, AftnAsync)
            ),
        ];
        return await Task.WhenAll(probes.Select(probe => RunAsync(probe, ct)));
    }

    private static async Task<Finding> RunAsync(Probe probe, CancellationToken ct)
    {
        if (!probe.IsSetUp)
        {
            return new(probe.Subject, Grade.Note, "Not set up.");
        }

        return await ProblemOfAsync(probe.Try, ct) is { } problem
            ? new(probe.Subject, Grade.Fault, problem, $"Check {probe.WhatToCheck}.")
            : new(probe.Subject, Grade.Good, probe.Success);
    }

    /// <summary>A server can let LADR in and still pass no message on.</summary>
    private Func<CancellationToken, Task<string?>> OfChannel(
        ChannelKind channel,
        Func<CancellationToken, Task<string?>> probe
    ) =>
        async ct =>
        {
            string? problem = "It gives no answer.";
            try
            {
                problem = await probe(ct);
                return problem ?? await health.SendingProblemAsync(channel, ct);
            }
            finally
            {
                health.NoteProbe(channel, problem);
            }
        };

    private async Task<string?> BrokerAsync(CancellationToken ct)
    {
        using var connection = await BrokerConnection.OpenAsync(channels.Amqp, ct);
        return null;
    }

    private async Task<string?> AftnAsync(CancellationToken ct)
    {
        var settings = channels.Aftn;
        if (settings.SpoolFolder is { } spool)
        {
            // A gateway takes only files named .aftn.
            var trial = Path.Combine(spool, $".{Guid.NewGuid()}.check");
            await File.Create(trial, 1, FileOptions.DeleteOnClose).DisposeAsync();
            return null;
        }

        return await aftn.TryLineAsync(ct);
    }

    private async Task<string?> ScanAsync(CancellationToken ct)
    {
        var scan = await scanner.ScanFileAsync("LADR checks that its scanner answers."u8.ToArray()).WaitAsync(ct);
        return scan.Verdict == ScanVerdict.Unscanned
            ? "The scanner does not answer, so LADR accepts messages without a scan."
            : null;
    }

    private sealed record Probe(
        string Subject,
        bool IsSetUp,
        string Success,
        string WhatToCheck,
        Func<CancellationToken, Task<string?>> Try
    );
}
