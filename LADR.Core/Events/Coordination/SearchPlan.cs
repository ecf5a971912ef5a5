using LADR.Core.Geography;

namespace LADR.Core.Events.Coordination;

/// <summary>What an officer puts in place of the reported and usual values. Null leaves a value alone.</summary>
public sealed record SearchAssumptions
{
    public static SearchAssumptions None { get; } = new();

    /// <summary>How long after the last report the flight may have ended.</summary>
    public double? IntervalSeconds { get; init; }

    public double? SpeedKt { get; init; }

    /// <summary>True.</summary>
    public double? TrackDeg { get; init; }

    public double? AltitudeFt { get; init; }

    public double? GlideNmPer1000Ft { get; init; }

    /// <summary>How long it flew on after the last report.</summary>
    public double? FlownMinutes { get; init; }
}

/// <summary>The numbers are stored.</summary>
public enum DriftObject
{
    SlideRaft = 0,
    SmallRaft = 1,
    Person = 2,
    Debris = 3,
}

/// <summary>Wind is named by where it comes from, and current by where it goes. Both directions are true.</summary>
/// <param name="From">Null for the first period, which starts at the datum's time.</param>
public sealed record DriftPeriod(
    DateTime? From,
    double WindFromDeg,
    double WindKt,
    double CurrentToDeg,
    double CurrentKt
);

/// <summary>The mark from which a plan starts. The plan holds its values, so that it needs no query.</summary>
public sealed record Datum(Guid MarkId, MarkKind Kind, GeoPoint Point, DateTime Time, double? AccuracyNm)
{
    public static Datum Of(CaseMark mark) => new(mark.Id, mark.Kind, mark.Point, mark.Time, mark.AccuracyNm);
}

/// <summary>The values from which every screen, paper and file draws a case's search areas. It is stored as JSON.</summary>
public sealed record SearchPlan
{
    public static SearchPlan None { get; } = new();

    /// <summary>Null starts from the estimate from the track.</summary>
    public Datum? Datum { get; init; }

    public SearchAssumptions Assumed { get; init; } = SearchAssumptions.None;

    /// <summary>What drifts. Null for a plan with no drift.</summary>
    public DriftObject? Drifting { get; init; }

    public IReadOnlyList<DriftPeriod> Periods { get; init; } = [];

    /// <summary>The time to which the drift is carried. Null follows the clock.</summary>
    public DateTime? At { get; init; }

    /// <summary>Null until it is saved.</summary>
    public Attribution? By { get; init; }

    /// <summary>It was saved while the event stood for two aircraft, so it may be the other's.</summary>
    public bool IsInDoubt { get; init; }

    public bool HasSameValuesAs(SearchPlan other) =>
        (Datum, Assumed, Drifting, At) == (other.Datum, other.Assumed, other.Drifting, other.At)
        && Periods.SequenceEqual(other.Periods);
}
