using LADR.Core.Events.Coordination;

namespace LADR.Core.Rescue.Search;

/// <summary>A search plan in words, for the log, screens and papers.</summary>
internal static class PlanWords
{
    public static string Of(Datum datum) =>
        Invariant($"{datum.Kind.Title()} at {datum.Point.ToDegreesMinutes()}, {datum.Time:yyyy-MM-dd HH:mm}Z");

    /// <summary>Whole sentences that give every value.</summary>
    public static string Of(SearchPlan plan)
    {
        string?[] sentences =
        [
            $"Datum: {(plan.Datum is { } datum ? Of(datum) : "the estimate from the track")}.",
            Assumed(plan.Assumed) is { } values ? $"Assumed: {values}." : null,
            plan.Drifting is { } drifting
                ? $"Drift of a {Leeway.Of(drifting).Name}, until {(plan.At is { } at ? Invariant($"{at:yyyy-MM-dd HH:mm}Z") : "the present time")}."
                : null,
            plan.Drifting is null ? null : Weather(plan.Periods),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static string Weather(IEnumerable<DriftPeriod> periods) =>
        string.Join(
            ' ',
            periods.Select(period =>
                (period.From is { } from ? Invariant($"After {from:MM-dd HH:mm}Z, wind") : "Wind")
                + Invariant(
                    $" from {period.WindFromDeg:000}° at {period.WindKt:0.#} kt, current towards {period.CurrentToDeg:000}° at {period.CurrentKt:0.##} kt."
                )
            )
        );

    /// <summary>One sentence that names all that an officer set. Null if nothing is.</summary>
    public static string? SetBy(SearchPlan plan)
    {
        string?[] values =
        [
            plan.Datum is { } datum ? $"datum ({datum.Kind.Title().ToLowerInvariant()})" : null,
            Assumed(plan.Assumed),
            plan.Drifting is { } drifting ? $"{Leeway.Of(drifting).Name}, wind, current" : null,
        ];
        var list = string.Join(", ", values.OfType<string>());
        return list == ""
            ? null
            : $"Set by {plan.By?.Organisation}{(plan.IsInDoubt ? ", perhaps for another aircraft" : "")}: {list}.";
    }

    /// <summary>To follow an area's assumptions: which of its values an officer set, if any.</summary>
    public static string Provenance(SearchAreaKind kind, SearchPlan plan)
    {
        var values = kind switch
        {
            SearchAreaKind.LaterBeacon => null,
            SearchAreaKind.Drift => "the object, wind and current",
            SearchAreaKind.Datum when plan.Datum?.Kind == MarkKind.Radar && Assumed(plan.Assumed) is { } assumed =>
                $"the datum, {assumed}",
            SearchAreaKind.Datum => "the datum",
            _ => Assumed(UsedBy(kind, plan.Assumed)),
        };
        var doubt = plan.IsInDoubt ? " That plan was saved while this event was merged with another, so check it." : "";
        return values is null
            ? ""
            : $" {(plan.By is { } by ? $"Set by {by.Organisation}" : "Tried, and not saved")}: {values}.{doubt}";
    }

    private static SearchAssumptions UsedBy(SearchAreaKind kind, SearchAssumptions all) =>
        kind switch
        {
            SearchAreaKind.Glide => new() { AltitudeFt = all.AltitudeFt, GlideNmPer1000Ft = all.GlideNmPer1000Ft },
            SearchAreaKind.Endurance => new() { SpeedKt = all.SpeedKt, FlownMinutes = all.FlownMinutes },
            _ => all with { GlideNmPer1000Ft = null, FlownMinutes = null },
        };

    private static string? Assumed(SearchAssumptions assumed)
    {
        (double? Value, string Words)[] all =
        [
            (assumed.IntervalSeconds, Invariant($"ended within {assumed.IntervalSeconds:0.#} s")),
            (assumed.SpeedKt, Invariant($"speed {assumed.SpeedKt:0.#} kt")),
            (assumed.TrackDeg, Invariant($"track {assumed.TrackDeg:000}°")),
            (assumed.AltitudeFt, Invariant($"altitude {assumed.AltitudeFt:N0} ft")),
            (assumed.GlideNmPer1000Ft, Invariant($"glide {assumed.GlideNmPer1000Ft:0.##} NM for each 1,000 ft")),
            (assumed.FlownMinutes, Invariant($"flew on for {assumed.FlownMinutes:0.#} min")),
        ];
        return assumed == SearchAssumptions.None
            ? null
            : string.Join(", ", all.Where(one => one.Value is not null).Select(one => one.Words));
    }

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);
}
