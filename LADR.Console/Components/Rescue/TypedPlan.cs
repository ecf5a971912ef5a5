using LADR.Core.Events.Coordination;

namespace LADR.Console.Components.Rescue;

/// <summary>A search plan as its form holds it, in which a period may be half typed.</summary>
internal sealed class TypedPlan(SearchPlan saved)
{
    public Guid? DatumMarkId { get; set; } = saved.Datum?.MarkId;

    public SearchAssumptions Assumed { get; set; } = saved.Assumed;

    public DriftObject? Drifting { get; set; } = saved.Drifting;

    public DateTime? At { get; set; } = saved.At;

    public List<TypedPeriod> Periods { get; } =
    [.. saved.Periods.Select(TypedPeriod.Of).DefaultIfEmpty(new TypedPeriod())];

    /// <summary>Null while a drift lacks one of its values.</summary>
    public SearchPlan? ToPlan(IEnumerable<CaseMark> marks)
    {
        var periods = Drifting is null ? [] : Periods.ConvertAll(period => period.ToPeriod());
        var mark = marks.FirstOrDefault(one => one.Id == DatumMarkId);
        return periods.Contains(null)
            ? null
            : new SearchPlan
            {
                Datum =
                    mark is not null ? Datum.Of(mark)
                    : saved.Datum?.MarkId == DatumMarkId ? saved.Datum
                    : null,
                Assumed = Assumed,
                Drifting = Drifting,
                At = Drifting is null ? null : At,
                Periods = [.. periods.OfType<DriftPeriod>()],
            };
    }
}

internal sealed class TypedPeriod
{
    public DateTime? From { get; set; }

    public double? WindFromDeg { get; set; }

    public double? WindKt { get; set; }

    public double? CurrentToDeg { get; set; }

    public double? CurrentKt { get; set; }

    public static TypedPeriod Of(DriftPeriod period) =>
        new()
        {
            From = period.From,
            WindFromDeg = period.WindFromDeg,
            WindKt = period.WindKt,
            CurrentToDeg = period.CurrentToDeg,
            CurrentKt = period.CurrentKt,
        };

    public DriftPeriod? ToPeriod() =>
        this is { WindFromDeg: { } windFrom, WindKt: { } wind, CurrentToDeg: { } currentTo, CurrentKt: { } current }
            ? new DriftPeriod(From, windFrom, wind, currentTo, current)
            : null;
}
