using LADR.Core.Access;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Intake;

/// <summary>A stored message: its receipt, and what was read of it, which the XML reply refers to.</summary>
internal sealed record Submission(Receipt Receipt, Reading Reading);

/// <summary>
/// An upload's whole way, from bytes to outbox.
/// <list type="number">
/// <item><see cref="VirusScanner.ScanAsync"/> scans it, while <see cref="UploadChecks.Read"/> reads and checks it.</item>
/// <item><see cref="ArrivingPosition"/> makes a position of it, also if it failed.</item>
/// <item><see cref="Position.LocatedIn"/> finds the areas that it lies in and near.</item>
/// <item><see cref="EventWriter"/> runs the next three steps in one <see cref="BatchTransaction"/>, with whatever else waits.</item>
/// <item><see cref="MessageRecorder.RecordAsync"/> stores the bytes and the verdict.</item>
/// <item><see cref="Correlator.AddAsync"/> gives the position its event.</item>
/// <item><see cref="Notifications.Sending.Notifier.PlanAsync"/> writes what is now owed to the outbox.</item>
/// <item>After the commit the sender gets its receipt, <see cref="Notifications.Sending.Dispatcher.Send"/> starts
/// sending, and <see cref="Events.Watching.ChangeFeed"/> tells the screens.</item>
/// </list>
/// </summary>
internal sealed class IntakePipeline(
    VirusScanner scanner,
    Atlas atlas,
    EventWriter writer,
    MessageRecorder recorder,
    MessageIds messageIds,
    LadrSettings settings,
    TimeProvider clock,
    ILogger<IntakePipeline> log
)
{
    private static readonly MessageProblem InternalFault = new(
        "internal",
        "LADR could not process this message. It is kept; tell the administrator."
    );

    /// <summary>Raised on any thread after each commit, with the sender's organisation. It must not block.</summary>
    public event Action<Guid, Receipt>? Stored;

    /// <summary>Why this sender may not upload here, or null if they may.</summary>
    public string? Refusal(Viewer sender)
    {
        if (!sender.Organisation.IsContributor)
        {
            return "Your organisation is not a contributor.";
        }

        if (!sender.May(Privileges.Upload))
        {
            return "This key or user has not been granted the upload privilege.";
        }

        if (sender.Organisation.IsDevelopmental && settings.Environment == LadrEnvironment.Production)
        {
            return "A developmental submitter cannot upload to production. Use the pre-production or integration LADR, "
                + "or ask the administrator to accredit you as a contributor.";
        }

        return null;
    }

    /// <summary>
    /// Stores a body of at most <see cref="MessageLimits.BodyBytes"/> bytes from a sender whom <see cref="Refusal"/>
    /// admits.
    /// </summary>
    /// <param name="sender">Who sent it.</param>
    /// <param name="body">The message.</param>
    /// <param name="exerciseId">Confines the position to the participants of an exercise. It is for the simulator alone.</param>
    /// <exception cref="StoreUnavailableException">It is not known to be stored, and should be sent again.</exception>
    public async Task<Submission> SubmitAsync(Viewer sender, ReadOnlyMemory<byte> body, Guid? exerciseId = null)
    {
        if (exerciseId is not null && sender.Id != Organisation.SimulatorId)
        {
            throw new InvalidOperationException("Only LADR's simulator may send a position for an exercise.");
        }

        if (Refusal(sender) is { } refusal)
        {
            throw new InvalidOperationException(refusal);
        }

        Arrival arrival;
        using (Tracing.Source.StartActivity("read message"))
        {
            arrival = await ReceiveAsync(sender, body, scanner.ScanAsync);
        }
        if (exerciseId is not null && arrival.Position is { } simulated)
        {
            arrival = arrival with { Position = simulated with { ExerciseId = exerciseId } };
        }

        using var span = Tracing.Source.StartActivity("store message");
        var receipt = await CommitAsync(arrival);
        span?.SetTag("ladr.message.id", receipt.Id)
            .SetTag("ladr.event.id", receipt.EventId)
            .SetTag("ladr.outcome", ApiNames.Of(receipt.Outcome));
        Stored?.Invoke(sender.OrganisationId, receipt);
        return new Submission(receipt, arrival.Reading);
    }

    /// <summary>Takes bodies the same way, in a transaction that <paramref name="inspect"/> sees and that is then rolled back.</summary>
    public async Task<T> RehearseAsync<T>(
        Viewer sender,
        IEnumerable<byte[]> bodies,
        Func<DatabaseBatch, IReadOnlyList<Receipt>, Task<T>> inspect
    )
    {
        // A scan that failed, as while clamd starts, would make the real uploads after it skip theirs.
        static Task<Scan> NoScan(ReadOnlyMemory<byte> _) => Task.FromResult(new Scan(ScanVerdict.NotSet));

        List<Arrival> arrivals = [.. await Task.WhenAll(bodies.Select(body => ReceiveAsync(sender, body, NoScan)))];
        T found = default!;
        arrivals.ForEach(messageIds.Expect);
        try
        {
            await writer.RehearseAsync(async batch =>
            {
                List<Receipt> receipts = [];
                foreach (var arrival in arrivals)
                {
                    receipts.Add(await recorder.RecordAsync(batch, arrival));
                }

                found = await inspect(batch, receipts);
            });
            return found;
        }
        finally
        {
            arrivals.ForEach(messageIds.Forget);
        }
    }

    private async Task<Arrival> ReceiveAsync(
        Viewer sender,
        ReadOnlyMemory<byte> body,
        Func<ReadOnlyMemory<byte>, Task<Scan>> scanAsync
    )
    {
        var receivedAt = clock.Now();
        var scanning = scanAsync(body);
        var reading = UploadChecks.Read(sender, body);
        var scan = await scanning;
        reading = UploadChecks.WithVerdict(reading, scan);

        var areas = atlas.Index;
        var position = ArrivingPosition.Of(reading, body.Span, sender.Organisation, receivedAt);
        if (position is not null)
        {
            position = position.With(PositionMarks.Unscanned, scan.Verdict == ScanVerdict.Unscanned).LocatedIn(areas);
            reading = reading with { Warnings = [.. reading.Warnings, .. ArrivingPosition.Warnings(position)] };
        }

        return new Arrival(sender, receivedAt, reading, RawMessage.Pack(body.Span), body.Length)
        {
            IsInfected = scan.Verdict == ScanVerdict.Infected,
            Position = position,
            AreasRevision = areas.Revision,
        };
    }

    private async Task<Receipt> CommitAsync(Arrival arrival)
    {
        messageIds.Expect(arrival);
        try
        {
            return await writer.RunAsync(batch => recorder.RecordAsync(batch, arrival));
        }
        catch (Exception error) when (error is not StoreUnavailableException && arrival.Position is not null)
        {
            // A fault in LADR must not lose the position: in quarantine, rescue centres still see it on the map.
            log.LogError(error, "A position could not be added to an event, and its message is quarantined");
            var withoutPosition = arrival with
            {
                Reading = UploadChecks.Failing(arrival.Reading, InternalFault),
                Position = null,
            };
            return await writer.RunAsync(batch => recorder.RecordAsync(batch, withoutPosition));
        }
        finally
        {
            messageIds.Forget(arrival);
        }
    }
}
