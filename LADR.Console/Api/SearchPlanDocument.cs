using System.Text.Json.Serialization;
using LADR.Core.Events.Coordination;
using LADR.Core.Messages;
using LADR.Core.Rescue.Search;

namespace LADR.Console.Api;

/// <param name="From">When this wind and current take over from those before.</param>
internal sealed record PeriodDocument(
    string From,
    double WindFromDeg,
    double WindKt,
    double CurrentToDeg,
    double CurrentKt
);

/// <summary>A case's search plan. What <c>GET</c> gives can be changed and sent back with <c>PUT</c>.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record SearchPlanDocument
{
    /// <summary>Null starts from the estimate from the track.</summary>
    public Guid? DatumMarkId { get; init; }

    public double? IntervalSeconds { get; init; }

    public double? SpeedKt { get; init; }

    public double? TrackDeg { get; init; }

    public double? AltitudeFt { get; init; }

    public double? GlideNmPer1000Ft { get; init; }

    public double? FlownMinutes { get; init; }

    [JsonPropertyName("object")]
    public DriftObject? Drifting { get; init; }

    /// <summary>The time to which the drift is carried. Null follows the clock.</summary>
    public string? At { get; init; }

    public double? WindFromDeg { get; init; }

    public double? WindKt { get; init; }

    public double? CurrentToDeg { get; init; }

    public double? CurrentKt { get; init; }

    public IReadOnlyList<PeriodDocument?>? LaterPeriods { get; init; }

    /// <summary>Sent back, it makes <c>PUT</c> answer 409 if someone has saved another plan meanwhile.</summary>
    public long? Version { get; init; }

    /// <summary>This and the next are given by LADR, and ignored in <c>PUT</c>.</summary>
    public string? By { get; init; }

    public DateTime? SavedAt { get; init; }

    public static SearchPlanDocument Of(SearchPlan plan)
    {
        var first = plan.Periods.Count > 0 ? plan.Periods[0] : null;
        return new SearchPlanDocument
        {
            DatumMarkId = plan.Datum?.MarkId,
            IntervalSeconds = plan.Assumed.IntervalSeconds,
            SpeedKt = plan.Assumed.SpeedKt,
            TrackDeg = plan.Assumed.TrackDeg,
            AltitudeFt = plan.Assumed.AltitudeFt,
            GlideNmPer1000Ft = plan.Assumed.GlideNmPer1000Ft,
            FlownMinutes = plan.Assumed.FlownMinutes,
            Drifting = plan.Drifting,
            At = plan.At is { } at ? TimeSyntax.Write(at) : null,
            WindFromDeg = first?.WindFromDeg,
            WindKt = first?.WindKt,
            CurrentToDeg = first?.CurrentToDeg,
            CurrentKt = first?.CurrentKt,
            LaterPeriods =
            [
                .. plan
                    .Periods.Skip(1)
                    .Select(one => new PeriodDocument(
                        TimeSyntax.Write(one.From!.Value),
                        one.WindFromDeg,
                        one.WindKt,
                        one.CurrentToDeg,
                        one.CurrentKt
                    )),
            ],
            Version = PlanActions.VersionOf(plan),
            By = plan.By?.Organisation,
            SavedAt = plan.By?.At,
        };
    }

    /// <summary>A direction alone, or a speed alone, would be guessed at. A speed of 0 needs no direction.</summary>
    public string? Problem() =>
        IsHalfGiven(WindFromDeg, WindKt) ? "Give both windFromDeg and windKt."
        : IsHalfGiven(CurrentToDeg, CurrentKt) ? "Give both currentToDeg and currentKt."
        : LaterPeriods?.Count > 0 && ((WindKt ?? CurrentKt) is null || LaterPeriods.Contains(null))
            ? "Give the first period's wind or current, and every later period whole."
        : null;

    /// <summary>Without its datum, which is a mark.</summary>
    public SearchPlan ToPlan() =>
        new()
        {
            Assumed = new SearchAssumptions
            {
                IntervalSeconds = IntervalSeconds,
                SpeedKt = SpeedKt,
                TrackDeg = TrackDeg,
                AltitudeFt = AltitudeFt,
                GlideNmPer1000Ft = GlideNmPer1000Ft,
                FlownMinutes = FlownMinutes,
            },
            Drifting = Drifting,
            At = QueryValues.Time("at", At),
            Periods = (WindKt ?? CurrentKt) is null
                ? []
                :
                [
                    new DriftPeriod(null, WindFromDeg ?? 0, WindKt ?? 0, CurrentToDeg ?? 0, CurrentKt ?? 0),
                    .. (LaterPeriods ?? []).Select(one => new DriftPeriod(
                        QueryValues.Time("from", one!.From),
                        one.WindFromDeg,
                        one.WindKt,
                        one.CurrentToDeg,
                        one.CurrentKt
                    )),
                ],
        };

    private static bool IsHalfGiven(double? direction, double? speed) =>
        speed != 0 && direction is null != speed is null;
}
