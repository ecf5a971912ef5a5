using LADR.Core.Access;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Whether a new report overturns a false verdict or a closure, or is a new distress in an old event. It notes what was
/// known before the report is added, and is applied after.
/// </summary>
internal sealed class Overturning
{
    private const double DiveFtPerMin = 6000;

    /// <summary>A beacon that was at rest and has gone this far at flying speed is in the air again.</summary>
    private const double TakenOffNm = 2;

    private readonly TrackReading before;
    private readonly string? anotherActivation;
    private readonly TimeSpan silence;
    private readonly bool isHeardAtRest;
    private readonly TimeSpan gap;

    public Overturning(DistressEvent e, Track report, TimeSpan gap)
    {
        this.gap = gap;
        before = e.Reading;
        anotherActivation = OfAnotherActivation(report, e.Whole);
        silence = SilenceBefore(report, e.Whole, e.Parts.GetValueOrDefault(report.Latest.OrganisationId));
        if (e.Annotations.Merges.Any(merge => merge.Organisation is not null))
        {
            // A person may have merged two aircraft, and one that is heard hides the other's silence.
            silence = Longer(silence, SilenceOfItsDevice(report, e.Whole));
        }

        var hasAnotherName =
            HasNewCode(report, e.Whole) || report.Identity.Differs(e.Whole.Identity, IdentifierType.Callsign);
        isHeardAtRest = silence > gap && !hasAnotherName && BeyondTheGap.IsHeardAtRest(report, e);
    }

    /// <summary>The sign of a real distress in what a report says, or null. A dive is for the reading to see.</summary>
    /// <param name="ofItsSender">Those of the earlier reports that its own organisation sent.</param>
    public static string? SignIn(Track report, Track earlier, Track? ofItsSender) =>
        OfAnotherActivation(report, earlier) ?? Resumed(SilenceBefore(report, earlier, ofItsSender));

    public static bool IsDive(TrackReading reading) => reading.Motion.VerticalFtPerMin < -DiveFtPerMin;

    /// <param name="position">The report as it was added, with its marks.</param>
    public void ApplyTo(EventBatch batch, DistressEvent e, Position position)
    {
        var isNews = !position.Has(PositionMarks.PossibleDuplicate);
        var sign = anotherActivation ?? (isNews ? Resumed(silence) ?? Dive(e.Reading, position) : null);
        var againstVerdict = sign
            ?? (Verdicts.HasLostItsMajority(e, batch.Roster) ? "Most reports no longer name that operator" : null);
        if (e.Annotations.Validation.Value == EventValidation.FalseActivation && againstVerdict is not null)
        {
            batch.Annotate(e, notes =>
                notes with
                {
                    Validation = notes.Validation.Becomes(EventValidation.Undetermined, null),
                }
            );
            batch.Log(e, EventLogKind.ValidationReset, $"{againstVerdict}: no longer marked as false.");
        }

        if (
            e.Rescue.Closure is { } closure
            && !position.Has(PositionMarks.Cancellation)
            && (WasElsewhere(e) ?? AgainstClosure(closure, e.Reading, position, sign)) is { } why
        )
        {
            batch.Reopen(e, why);
        }

        if (isHeardAtRest)
        {
            e.Findings = e.Findings with
            {
                RestingAt = e.Reading.LastKnown.Point,
                IsRestingPlaceCoarse = e.Reading.LastKnown.Has(PositionMarks.Coarse),
                IsOldNews = false,
            };
        }
        else if ((isNews && silence > gap) || HasLeft(e.Findings, e.Reading))
        {
            StandDown.AlertAfresh(batch, e, Overturn.HeardAgain);
        }
    }

    /// <summary>It was not wreckage: the aircraft had landed, and is in distress on its next flight.</summary>
    private static bool HasLeft(EventFindings findings, TrackReading reading)
    {
        if (findings.RestingAt is not { } rest)
        {
            return false;
        }

        var last = reading.LastKnown;
        var distanceNm = Separation.LeastNm(
            rest,
            findings.IsRestingPlaceCoarse,
            last.Point,
            last.Has(PositionMarks.Coarse)
        );
        return distanceNm > Separation.SamePlaceNm
            || (distanceNm > TakenOffNm && reading.Motion.SpeedKt >= Stillness.FlyingKt);
    }

    private static string? Resumed(TimeSpan silence) =>
        silence >= EventTimes.SilentAfter ? "Transmission resumed" : null;

    /// <summary>The sign that this report is not just more of what was heard before, or null.</summary>
    private static string? OfAnotherActivation(Track report, Track earlier)
    {
        var isDistress = report.HeardAt is not null;
        if (
            isDistress
            && report.DeviceRecords.Any(record =>
                !earlier.DeviceRecords.Any(known => known.HasReported && record.IsOf(known))
            )
        )
        {
            return "Another device reported";
        }

        if (HasNewCode(report, earlier))
        {
            return "A new activation code was reported";
        }

        // A cancellation counts here too, since the reports after it will not be the first to name its operator.
        return report.Operators.Keys.Except(earlier.Operators.Keys).Any(Tags.IsRealOperator)
            ? "Another operator was named"
            : null;
    }

    private static bool HasNewCode(Track report, Track earlier) => !report.Activations.IsSubsetOf(earlier.Activations);

    /// <summary>
    /// By position time or by receipt, whichever is longer, since either clock can hide a silence. But a report that
    /// directly follows its sender's last one was only held up, or the server's clock has jumped.
    /// </summary>
    private static TimeSpan SilenceBefore(Track report, Track earlier, Track? ofItsSender)
    {
        if (report.LastDistressAt is null || earlier.LastDistressAt is not { } last)
        {
            return TimeSpan.Zero;
        }

        var sinceOwn = report.LastDistressSentTime - ofItsSender?.LastDistressSentTime;
        var followsDirectly = sinceOwn > TimeSpan.Zero && sinceOwn < EventTimes.SilentAfter;
        var byReceipt = followsDirectly ? null : report.LastReceivedAt - earlier.NewsAt;
        return followsDirectly && report.Latest.HasDoubtfulTime
            ? TimeSpan.Zero
            : Longer(report.First - last, byReceipt ?? TimeSpan.Zero);
    }

    private static TimeSpan SilenceOfItsDevice(Track report, Track earlier)
    {
        var device = report.DeviceRecords[0];
        var own = earlier.DeviceRecords.Where(device.IsOf).Select(known => Latest.Of(known.Report, known.FutureReport));
        return (report.LastDistressAt - own.Max(latest => latest?.Time)) ?? TimeSpan.Zero;
    }

    private static TimeSpan Longer(TimeSpan a, TimeSpan b) => a > b ? a : b;

    /// <summary>Whoever closed it was looking at the wrong place, and may have had a say only because of that.</summary>
    private string? WasElsewhere(DistressEvent e) =>
        e.Findings.Disproved.Contains(before.LastKnown.Id) ? "The position at which it was closed was wrong" : null;

    private string? Dive(TrackReading after, Position position)
    {
        var isShownByThisReport = after.HeightId == position.Id || !IsDive(before);
        return IsDive(after) && isShownByThisReport ? "The aircraft is descending steeply" : null;
    }

    /// <summary>A located aircraft is heard where it lies, now and then, and its beacon sends the odd wild position.</summary>
    private string? AgainstClosure(Closure closure, TrackReading after, Position position, string? sign)
    {
        if (closure is not { Outcome: ClosureOutcome.Located, Place: { } place })
        {
            return sign;
        }

        var last = after.LastKnown;
        var distanceNm = Separation.LeastNm(place, closure.PlaceIsCoarse, last.Point, last.Has(PositionMarks.Coarse));
        var hasMoved =
            last.Id != before.LastKnown.Id
            && last.Has(PositionMarks.AfterLocated)
            && distanceNm > Separation.SamePlaceNm;
        if (hasMoved || (after.HasSecondBeacon && !before.HasSecondBeacon))
        {
            return "Two bursts were heard away from where it was located";
        }

        return position.Has(PositionMarks.Unconfirmed) ? null : anotherActivation;
    }
}
