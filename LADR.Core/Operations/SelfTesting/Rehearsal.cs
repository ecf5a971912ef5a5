using LADR.Core.Events;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.SelfTesting;

/// <summary>
/// Takes an invented distress the way of a real one, through reading, locating, storing, planning and wording. Its
/// transaction is rolled back, so nobody ever sees it. It also keeps that code compiled and its connection open.
/// </summary>
internal sealed class Rehearsal(IntakePipeline intake, EventWriter writer, Atlas atlas, TimeProvider clock)
{
    /// <returns>What went wrong, or null.</returns>
    public async Task<string?> RunAsync()
    {
        var problem = await RollBackAsync();

        // A rollback does not show that the disk, or the standby, takes a commit. This one only skips a number.
        // It gives an object, as an upload does, so that both wait by the same compiled code.
        await writer.RunAsync(batch => Task.FromResult<object>(batch.NextNumber()));
        return problem;
    }

    /// <summary>The part of <see cref="RunAsync"/> that commits nothing.</summary>
    public Task<string?> RollBackAsync()
    {
        var fir = atlas.Index.Areas.FirstOrDefault(area => area.Key.Kind == AreaKind.Fir);
        var bodies = TrialDistress.Bodies(fir, clock.Now());
        return intake.RehearseAsync(TrialDistress.Stranger, bodies, (batch, receipts) =>
            FollowAsync(batch, receipts, fir)
        );
    }

    private async Task<string?> FollowAsync(DatabaseBatch batch, IReadOnlyList<Receipt> receipts, Area? fir)
    {
        if (receipts.SelectMany(receipt => receipt.Errors).FirstOrDefault() is { } error)
        {
            return $"A valid message was refused: {error.Message}";
        }

        var last = receipts[^1];
        ValidationReply.Write(last.Id, $"{last.Id}", last.ReceivedAt, batch.Now, valid: true, [], last.Warnings);

        var id = last.EventId;
        var stored = await batch.Db.Set<DistressEvent>().AsNoTracking().SingleOrDefaultAsync(e => e.Id == id);
        if (stored is null || (await batch.TrackAsync(stored)).Count != receipts.Count)
        {
            return "Two positions of one aircraft could not be read back as one event.";
        }

        var isPlaced = fir is null || stored.Reading.LastKnown.Firs.Contains(fir.Key.Code);
        if (!isPlaced && !stored.Reading.LastKnown.Has(PositionMarks.NoFix))
        {
            return $"A position inside {fir!.Key.Code} was not placed there.";
        }

        var planned = TrialDistress.Alerts(stored, batch.Roster, atlas.Index, batch.Now);
        if (planned.Count(delivery => delivery.Reason == Reason.NewEvent) != Enum.GetValues<ChannelKind>().Length)
        {
            return "A new distress did not give an alert on every channel.";
        }

        planned.ForEach(delivery => batch.Insert(delivery with { Sequence = batch.NextNumber() }));

        // The code that writes a row is compiled when a second one of its kind is written.
        batch.Insert(
            new EventLogEntry
            {
                Id = batch.NextNumber(),
                EventKey = stored.Key,
                At = batch.Now,
                Text = "Trial",
            }
        );
        var unworded = planned.Find(delivery => !TrialWording.Of(delivery).Contains(stored.WholeView.Label));
        return unworded is null ? null : $"The alert by {ApiNames.Of(unworded.Channel)} does not name the aircraft.";
    }
}
