using System.Diagnostics.Metrics;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Operations;

/// <summary>Counts each upload on this node, and saves what the node has counted every few seconds.</summary>
internal sealed class Monitoring(
    IntakePipeline intake,
    Heartbeats heartbeats,
    Measurements measurements,
    TimeProvider clock
) : ILoop
{
    private static readonly Dictionary<MessageOutcome, KeyValuePair<string, object?>> OutcomeLabels =
        Enum.GetValues<MessageOutcome>()
            .ToDictionary(
                outcome => outcome,
                outcome => new KeyValuePair<string, object?>("outcome", outcome.ToString().ToLowerInvariant())
            );

    private readonly Counter<long> messages = measurements.Meter.CreateCounter<long>(
        "ladr.messages",
        null,
        "Messages stored."
    );

    private volatile int quiet;

    public Task StartAsync(CancellationToken stopping)
    {
        measurements.Meter.CreateObservableGauge(
            "ladr.contributors.quiet",
            () => quiet,
            null,
            "Contributors that are overdue."
        );
        intake.Stored += Count;
        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        await heartbeats.SaveAsync();
        await measurements.SaveAsync();
        quiet = (await heartbeats.SummaryAsync(ct)).Quiet.Count;
    }

    public Task StopAsync() => RunAsync(CancellationToken.None);

    private void Count(Guid organisationId, Receipt receipt)
    {
        heartbeats.Uploaded(organisationId, receipt.Outcome);
        measurements.Record(Measure.Latency, clock.Now() - receipt.ReceivedAt);
        messages.Add(1, OutcomeLabels[receipt.Outcome]);
    }
}
