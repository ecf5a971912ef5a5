using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Operations;

/// <summary>Sends a contributor's first failed message at once, and later ones when their digest is due.</summary>
internal sealed class DigestSender(IntakePipeline intake, ValidationDigest digest, TimeProvider clock) : ILoop
{
    private static readonly TimeSpan RestInAFlood = TimeSpan.FromSeconds(1);

    private volatile bool hasNewFailure;

    public Signal WakeUp { get; } = new();

    public Task StartAsync(CancellationToken stopping)
    {
        intake.Stored += (_, receipt) =>
        {
            if (receipt.Outcome == MessageOutcome.Quarantined)
            {
                hasNewFailure = true;
                WakeUp.Set();
            }
        };
        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        hasNewFailure = false;
        await digest.SendDueAsync(ct);
        if (hasNewFailure)
        {
            await Task.Delay(RestInAFlood, clock, ct);
        }
    }
}
