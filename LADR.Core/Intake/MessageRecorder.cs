using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Intake;

/// <summary>The part of intake that runs in the writer's transaction: raw message, position and event together.</summary>
internal sealed class MessageRecorder(Correlator correlator, MessageIds messageIds, Atlas atlas)
{
    private const int ErrorsInAuditLog = 3;

    private static readonly MessageProblem ReusedId = new(
        "reused-message-id",
        "An earlier message with other content had this ID; give each message its own.",
        "messageId"
    );

    public async Task<Receipt> RecordAsync(DatabaseBatch batch, Arrival arrival)
    {
        var message = MessageOf(arrival, batch.NextNumber());
        var correlated = await CorrelateAsync(batch, arrival, message.Key);
        if (correlated is null)
        {
            message = await RecordWithoutPositionAsync(batch, message);
        }
        else
        {
            message = await RecordOnEventAsync(batch, message, arrival, correlated);
        }

        var eventId = correlated?.Event.Id;
        if (message.Errors is { } errors)
        {
            var kind = message.Outcome == MessageOutcome.Duplicate ? "duplicate" : "quarantined";
            var text = string.Join(' ', errors.Take(ErrorsInAuditLog).Select(error => error.Message));
            var entry = AuditEntry.By(arrival.Sender, message.ReceivedAt, AuditLogName.Validation, kind, text);
            batch.Insert(entry with { MessageId = message.Id, EventId = eventId, Aircraft = message.Aircraft });
        }

        return Receipt.Of(message, arrival.Sender.OrganisationName, eventId, hasPosition: correlated is not null);
    }

    private static RawMessage MessageOf(Arrival arrival, long key)
    {
        var reading = arrival.Reading;
        var message = new RawMessage
        {
            Key = key,
            Id = arrival.Id,
            OrganisationId = arrival.Sender.OrganisationId,
            Sender = arrival.Sender.Name,
            ReceivedAt = arrival.ReceivedAt,
            Form = reading.Form,
            Warnings = reading.Warnings.Count == 0 ? null : reading.Warnings,
            IsInfected = arrival.IsInfected,
            BodyLength = arrival.BodyLength,
            PackedBody = arrival.PackedBody,
        };
        if (reading.Errors.Count == 0)
        {
            return message;
        }

        return message with
        {
            Outcome = MessageOutcome.Quarantined,
            Errors = reading.Errors,
            Salvage = reading.Salvage,
        };
    }

    private static async Task<RawMessage> RecordWithoutPositionAsync(DatabaseBatch batch, RawMessage message)
    {
        var identity = QuarantineLinks.IdentityOf(message.Salvage!);
        message = message with
        {
            Aircraft = identity.SearchText,
            ShownOnEventKey = await QuarantineLinks.LinkAsync(batch, message.Salvage!, message.ReceivedAt),
        };
        batch.Insert(message);

        foreach (var tag in identity.AircraftTags.Distinct())
        {
            batch.Insert(new QuarantineTag(tag, message.Key));
        }

        return message;
    }

    private async Task<Correlated?> CorrelateAsync(DatabaseBatch batch, Arrival arrival, long key)
    {
        if (arrival.Position is not { } position)
        {
            return null;
        }

        var areas = atlas.Index;
        if (areas.Revision != arrival.AreasRevision)
        {
            position = position.LocatedIn(areas);
        }

        return await correlator.AddAsync(batch, position with { Id = key }, areas.Revision);
    }

    private async Task<RawMessage> RecordOnEventAsync(
        DatabaseBatch batch,
        RawMessage message,
        Arrival arrival,
        Correlated correlated
    )
    {
        var e = correlated.Event;
        var position = arrival.Position!;
        message = message with
        {
            Aircraft = Identity.Of(position.Aircraft, position.Operator, position.OrderTime).SearchText,
            DuplicateOfKey = correlated.Repeats?.Id,
        };
        if (message.Outcome == MessageOutcome.Quarantined)
        {
            message = message with { ShownOnEventKey = e.Key };
            batch.Change(e, () => e.QuarantinedCount++);
        }
        else if (correlated.Repeats is { } original)
        {
            var text = FormattableString.Invariant(
                $"The same report was accepted at {original.ReceivedAt:yyyy-MM-ddTHH:mm:ssZ}."
            );
            message = message with
            {
                Outcome = MessageOutcome.Duplicate,
                Errors = [new MessageProblem("duplicate", text)],
            };
        }
        else if (arrival.SenderIdHash is { } hash)
        {
            message = message with { SenderIdHash = hash };
            if (!await messageIds.TakeAsync(batch, hash))
            {
                message = message with { Warnings = [.. message.Warnings ?? [], ReusedId] };
            }
        }

        batch.Insert(message);
        if (correlated.IdentityChanged)
        {
            await QuarantineLinks.RelinkAsync(batch, e);
        }

        return message;
    }
}
