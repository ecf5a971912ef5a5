using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>Writes to an event's log what a position changed. It notes what was so before the position is added.</summary>
internal sealed class EventNarration(DistressEvent e)
{
    /// <summary>A beacon sends its cancellation ten times, which is one claim.</summary>
    private static readonly TimeSpan OneClaimLasts = TimeSpan.FromMinutes(3);

    private readonly TrackReading before = e.Reading;
    private readonly bool wasCancelled = e.IsCancelled;
    private readonly IReadOnlyList<DeviceRecord> records = e.Whole.DeviceRecords;

    public void Opened(EventBatch batch, Position first)
    {
        var doubt = first.Has(PositionMarks.FailedChecks) ? " Its message failed the checks." : "";
        batch.Log(e, EventLogKind.Started, $"First position received, from contributor {first.Contributor}.{doubt}");
        TellOfCancellation(batch, first);
    }

    public void Tell(EventBatch batch, Position position)
    {
        var after = e.Reading;
        foreach (var fir in Position.FirsAmong(after.Counts.Areas.Keys).Where(fir => IsNewlyEntered(fir, after)))
        {
            batch.Log(e, EventLogKind.EnteredFir, $"First position inside {fir}.");
        }

        if (before.ImpactSign is null && after.ImpactSign is { } sign)
        {
            batch.Log(e, EventLogKind.SignOfImpact, sign.Words());
        }

        if (after.HasSecondBeacon && !e.Findings.HasSecondBeacon)
        {
            e.Findings = e.Findings with { HasSecondBeacon = true };
            var place = after.Unconfirmed[0].Point.ToDegreesMinutes();
            batch.Log(
                e,
                EventLogKind.SecondBeacon,
                $"A beacon with the same ID lies still at {place}, where this aircraft cannot have flown. It does not move the last known position."
            );
        }

        TellOfCancellation(batch, position);
        if (e.IsMarkedSilent && !e.IsCancelled && !e.IsSignalLostAt(batch.Now))
        {
            e.IsMarkedSilent = false;
            batch.Log(e, EventLogKind.Resumed, "Positions are arriving again.");
        }
    }

    private bool IsNewlyEntered(string fir, TrackReading after)
    {
        var tag = Access.Tags.Fir(fir);
        return after.Counts.Areas.GetValueOrDefault(tag)?.Inside > 0
            && !(before.Counts.Areas.GetValueOrDefault(tag)?.Inside > 0);
    }

    private void TellOfCancellation(EventBatch batch, Position position)
    {
        if (e.IsCancelled && !wasCancelled)
        {
            var authors = Cancellation.Authors(Cancellation.In(e.Whole), batch.Roster);
            var by = authors.Length == 0 ? "" : $", as reported by {authors}";
            batch.Log(e, EventLogKind.Cancelled, $"Every device that reported has cancelled{by}.");
        }
        else if (!e.IsCancelled && position.Has(PositionMarks.Cancellation) && !RepeatsAClaim(position))
        {
            var why = position.IsDamagedCancellation
                ? "its message failed the checks"
                : "it does not cover all that was reported";
            var name = batch.Roster.Organisations.GetValueOrDefault(position.OrganisationId)?.Name;
            batch.Log(
                e,
                EventLogKind.CancellationClaimed,
                $"Contributor {position.Contributor} ({name}) sent a cancellation, but {why}."
            );
        }
    }

    private bool RepeatsAClaim(Position position) =>
        records.Any(record =>
            record.Source == DeviceRecord.SourceOf(position)
            && position.ReceivedAt - Latest.Of(record.Cancellation, record.FutureCancellation)?.ReceivedAt
                < OneClaimLasts
        );
}
