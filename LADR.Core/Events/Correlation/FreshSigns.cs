using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;

namespace LADR.Core.Events.Correlation;

/// <summary>What a new position shows that the event did not, judged before it is added.</summary>
/// <param name="AgainstFalse">Why a verdict of false activation would not cover it, if so.</param>
/// <param name="IsAtRest">It is the event's beacon, heard again where it lies.</param>
/// <param name="EndsLongSilence">It comes so long after the others that it may be another activation.</param>
/// <param name="IsAnotherActivation">It has a new activation code or callsign.</param>
/// <param name="Place">Where it puts the aircraft, if that can be believed.</param>
internal sealed record FreshSigns(
    string? AgainstFalse,
    bool IsAtRest,
    bool EndsLongSilence,
    bool IsAnotherActivation,
    GeoPoint? Place
)
{
    private const double DiveFpm = 6000;

    /// <summary>Why the event's closure does not cover it, if so.</summary>
    public string? AgainstClosure { get; init; }

    public static FreshSigns Of(DistressEvent e, Position position, TimeSpan gap)
    {
        var report = Track.Of(position);
        var isMarkedFalse = e.Annotations.Validation.Value == EventValidation.FalseActivation;
        var endsLongSilence = SilenceBefore(report, e.Whole) > gap;
        return new FreshSigns(
            isMarkedFalse ? Against(report, e.Whole, e.Parts.Values.SelectMany(part => part.Heights)) : null,
            endsLongSilence && BeyondTheGap.IsHeardAtRest(report, e),
            endsLongSilence,
            HasNewCode(report, e.Whole) || report.Identity.Differs(e.Whole.Identity, IdentifierType.Callsign),
            position.IsSetAside || Jumps.IsWild(e.Whole.LastKnown, position) ? null : position.Point
        )
        {
            AgainstClosure = Reopening.Why(e, report),
        };
    }

    /// <summary>The sign of a real distress that this report adds to what an operator called false, or null.</summary>
    public static string? Against(Track report, Track before, IEnumerable<Height> heights)
    {
        if (report.HeardAt is null)
        {
            // A cancellation is no sign of distress, but the reports after it will not be the first to name its operator.
            return OfAnotherOperator(report, before);
        }

        if (OfAnotherActivation(report, before) is { } sign)
        {
            return sign;
        }

        if (SilenceBefore(report, before) >= EventTimes.SilentAfter)
        {
            return "Transmission resumed";
        }

        var dives = report.Heights.Any(height => heights.Any(other => height.DescentFpm(other) > DiveFpm));
        return dives ? "The aircraft is descending steeply" : null;
    }

    /// <summary>The sign that this report is not just more of what was heard before, or null.</summary>
    public static string? OfAnotherActivation(Track report, Track before)
    {
        if (
            report.DeviceRecords.Any(record =>
                !before.DeviceRecords.Any(known => known.HasReported && record.IsOf(known))
            )
        )
        {
            return "Another device reported";
        }

        if (HasNewCode(report, before))
        {
            return "A new activation code was reported";
        }

        return OfAnotherOperator(report, before);
    }

    /// <summary>To be called once the position is added.</summary>
    public void ApplyTo(EventBatch batch, DistressEvent e)
    {
        if (AgainstFalse is not null)
        {
            batch.Annotate(e, notes =>
                notes with
                {
                    Validation = notes.Validation.Becomes(EventValidation.Undetermined, null),
                }
            );
            batch.Log(e, EventLogKind.ValidationReset, $"{AgainstFalse}: no longer marked as false.");
        }

        if (AgainstClosure is not null)
        {
            batch.Reopen(e, AgainstClosure);
        }

        if (IsAtRest && !IsAnotherActivation)
        {
            e.Findings = e.Findings with { RestingAt = e.Whole.LastKnown.Point };
        }
        else if (EndsLongSilence)
        {
            StandDown.AlertAfresh(batch, e, Overturn.HeardAgain);
        }
        else if (e.Findings.RestingAt?.DistanceNmTo(Place ?? e.Whole.LastKnown.Point) > BeyondTheGap.AtRestNm)
        {
            // It was not wreckage: the aircraft had landed, and is in distress on its next flight.
            StandDown.AlertAfresh(batch, e, Overturn.HeardAgain);
        }
    }

    /// <summary>The verdict may be that of an operator whose aircraft it is not.</summary>
    private static string? OfAnotherOperator(Track report, Track before) =>
        report.Operators.Keys.Except(before.Operators.Keys).Any(Tags.IsRealOperator)
            ? "Another operator was named"
            : null;

    private static bool HasNewCode(Track report, Track before) => !report.Activations.IsSubsetOf(before.Activations);

    /// <summary>By position time or by receipt, whichever is longer, since either clock can hide a silence.</summary>
    private static TimeSpan SilenceBefore(Track report, Track before)
    {
        if (report.NewsAt is null || before.HeardAt is null)
        {
            return TimeSpan.Zero;
        }

        var byTime = report.First - before.HeardAt.Value;
        var byReceipt = (report.NewsAt - before.LastNewsAt) ?? TimeSpan.Zero;
        return byTime > byReceipt ? byTime : byReceipt;
    }
}
