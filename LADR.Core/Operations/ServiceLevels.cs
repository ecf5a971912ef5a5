using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>A calendar month, from when measuring began and without its planned maintenance.</summary>
public sealed record MonthAvailability(DateTime Month, TimeSpan Counted, TimeSpan Down, TimeSpan Maintenance)
{
    /// <summary>NF-M-150.</summary>
    public const double TargetPercent = 99.9;

    public double Percent => Counted == TimeSpan.Zero ? 100 : 100 * (1 - (Down / Counted));
}

/// <summary>Months and outages are newest first; hours are in time order.</summary>
internal sealed record ServiceReport(List<MonthAvailability> Months, List<Period> Outages, List<MeasuredHour> Hours);

/// <summary>Works out the service levels of the last twelve months from the stored measurements.</summary>
internal sealed class ServiceLevels(Store store, Roster roster, TimeProvider clock)
{
    /// <summary>The hourly timings go back as many <paramref name="days"/>.</summary>
    public async Task<ServiceReport> ReportAsync(Viewer viewer, int days, CancellationToken ct = default)
    {
        if (!roster.MayInspect(viewer))
        {
            return new ServiceReport([], [], []);
        }

        return await ReportAsync(days, ct);
    }

    public Task<ServiceReport> ReportAsync(int days, CancellationToken ct) =>
        store.ReadAsync(async db =>
        {
            var now = clock.Now();
            var since = now.AddDays(-Math.Clamp(days, 1, 366));
            var (up, planned) = await PeriodsAsync(db, ct);
            var hours = await db.Set<MeasuredHour>()
                .Where(row => row.Hour >= since)
                .OrderBy(row => row.Hour)
                .ToListAsync(ct);
            if (up.Count == 0)
            {
                return new ServiceReport([], [], hours);
            }

            var measured = Measured(up, now);
            var thisMonth = now.ToMonth();
            var months = Enumerable
                .Range(0, 12)
                .Select(back => thisMonth.AddMonths(-back))
                .Where(month => month.AddMonths(1) > measured.From)
                .Select(month => Availability(month, measured, up, planned));
            return new ServiceReport([.. months], [.. measured.Without(up.Concat(planned)).Reverse()], hours);
        });

    /// <summary>A month of any age: its availability, if it was measured, and the sum of each kind of timing.</summary>
    public Task<(MonthAvailability? Availability, List<MeasuredHour> Sums)> OfMonthAsync(
        DateTime month,
        CancellationToken ct
    ) =>
        store.ReadAsync(async db =>
        {
            var end = month.AddMonths(1);
            var (up, planned) = await PeriodsAsync(db, ct);
            var hours = await db.Set<MeasuredHour>().Where(row => row.Hour >= month && row.Hour < end).ToListAsync(ct);
            var sums = hours
                .GroupBy(hour => hour.Measure)
                .Select(own => own.Aggregate(new MeasuredHour(month, own.Key), (sum, hour) => sum.Add(hour)))
                .OrderBy(sum => sum.Measure)
                .ToList();
            var isMeasured = up.Count > 0 && up[0].From < end;
            return (isMeasured ? Availability(month, Measured(up, clock.Now()), up, planned) : null, sums);
        });

    private static async Task<(List<Period> Up, List<Period> Planned)> PeriodsAsync(LadrDb db, CancellationToken ct) =>
        (
            await db.Set<Uptime>().OrderBy(u => u.From).Select(u => new Period(u.From, u.To)).ToListAsync(ct),
            await db.Set<MaintenanceWindow>().Select(w => new Period(w.From, w.To)).ToListAsync(ct)
        );

    // The seconds since the last sign of life are not yet known to be up or down.
    private static Period Measured(List<Period> up, DateTime now) =>
        new(up[0].From, now - up[^1].To <= Measurements.LongestGap ? up[^1].To : now);

    private static MonthAvailability Availability(
        DateTime month,
        Period measured,
        List<Period> up,
        List<Period> planned
    )
    {
        var from = Clock.Later(month, measured.From);
        var part = new Period(from, Clock.Later(from, Clock.Earlier(month.AddMonths(1), measured.To)));
        var counted = Sum(part.Without(planned));
        return new MonthAvailability(month, counted, Sum(part.Without(up.Concat(planned))), part.Length - counted);

        static TimeSpan Sum(IEnumerable<Period> periods) => new(periods.Sum(period => period.Length.Ticks));
    }
}
