using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

/// <summary>
/// Takes an invented distress the way of a real one, through reading, locating, storing, planning and wording. Its
/// transaction is rolled back, so nobody ever sees it.
/// </summary>
internal sealed class TrialUpload(IntakePipeline intake, EventWriter writer, Atlas atlas, TimeProvider clock)
{
    /// <returns>What went wrong, or null.</returns>
    public async Task<string?> RunAsync()
    {
        var fir = atlas.Index.Areas.FirstOrDefault(area => area.Key.Kind == AreaKind.Fir);
        var bodies = TrialDistress.Bodies(fir, clock.Now());
        var problem = await intake.RehearseAsync(TrialDistress.Stranger, bodies, (batch, receipts) =>
            FollowAsync(batch, receipts, fir)
        );

        // A rollback does not show that the disk, or the standby, takes a commit. This commit only skips a number.
        await writer.RunAsync(batch => Task.FromResult(batch.NextNumber()));
        return problem;
    }

    private async Task<string?> FollowAsync(DatabaseBatch batch, IReadOnlyList<Receipt> receipts, Area? fir)
    {
        if (receipts.SelectMany(receipt => receipt.Errors).FirstOrDefault() is { } error)
        {
            return $"A valid message was refused: {error.Message}";
        }

        var id = receipts[^1].EventId;
        var stored = await (await batch.RowsAsync<DistressEvent>()).SingleOrDefaultAsync(e => e.Id == id);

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

        // Even if these rows were ever committed, no dispatcher would take them.
        planned.ForEach(delivery =>
            batch.Insert(delivery with { Sequence = batch.NextNumber(), State = DeliveryState.Withdrawn })
        );

        var unworded = planned.Find(delivery => !TrialWording.Names(delivery, stored.WholeView.Label));
        return unworded is null ? null : $"The alert by {ApiNames.Of(unworded.Channel)} does not name the aircraft.";
    }
}
