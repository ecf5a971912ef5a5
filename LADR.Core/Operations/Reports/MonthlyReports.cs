using System.Globalization;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Intake;
using LADR.Core.Operations.Retention;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Reports;

/// <summary>Works out a month's report from what is in the database, and from what retention kept of the rest.</summary>
internal sealed class MonthlyReports(
    Store store,
    Roster roster,
    ServiceLevels levels,
    Heartbeats heartbeats,
    TimeProvider clock
)
{
    private const int EventsAtATime = 200;

    /// <param name="month">Such as <c>2027-01</c>.</param>
    public async Task<(Result Result, MonthlyReport? Report)> ReadAsync(
        Viewer viewer,
        string month,
        CancellationToken ct = default
    )
    {
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        if (!roster.MayInspect(viewer))
        {
            return (Administration.Refused, null);
        }

        if (!DateTime.TryParseExact(month, "yyyy-MM", CultureInfo.InvariantCulture, Utc, out var from))
        {
            return (Result.Invalid($"'{month}' is not a month. Write it as year and month, such as 2027-01."), null);
        }

        if (from > clock.Now())
        {
            return (Result.NotFound($"{month} has not begun, so it has no report."), null);
        }

        await heartbeats.SaveAsync();
        var events = await store.ReadAsync(db => EventsAsync(db, from, ct));
        var report = new MonthlyReport(
            month,
            await store.ReadAsync(db => NotesAsync(db, from, ct)),
            OutcomeCounts.Among(events),
            [
                .. events
                    .GroupBy(e => e.Operator)
                    .Select(own => new OperatorEvents(own.Key, OutcomeCounts.Among(own)))
                    .OrderBy(row => row.Operator, StringComparer.Ordinal),
            ],
            Acknowledgements(events),
            await store.ReadAsync(db => ContributorsAsync(db, from, ct)),
            await ServiceLevelsAsync(from, ct)
        );
        return (Result.Done, report);
    }

    private static double? Median(List<double> ordered) =>
        ordered.Count == 0 ? null : Math.Round((ordered[(ordered.Count - 1) / 2] + ordered[ordered.Count / 2]) / 2, 1);

    private async Task<List<CountedEvent>> EventsAsync(LadrDb db, DateTime from, CancellationToken ct)
    {
        var to = from.AddMonths(1);
        var all = db.Set<DistressEvent>();
        var keys = await all.Where(e => e.StartedAt >= from && e.StartedAt < to && e.MergedIntoKey == null)
            .Select(e => e.Key)
            .ToListAsync(ct);
        List<CountedEvent> counted = [];
        foreach (var some in keys.Chunk(EventsAtATime).Select(chunk => chunk.ToList()))
        {
            var events = await all.Where(e => EF.Parameter(some).Contains(e.Key) && e.MergedIntoKey == null)
                .ToListAsync(ct);
            counted.AddRange(await CountedEvent.OfAsync(db, events, roster.Current, ct));
        }

        // An event that was reopened may since have been merged, or have gained an earlier position.
        var archived = await db.Set<CountedEvent>()
            .Where(kept => kept.Month == from)
            .Where(kept =>
                !all.Any(e =>
                    e.Id == kept.EventId && (e.MergedIntoKey != null || e.StartedAt < from || e.StartedAt >= to)
                )
            )
            .ToListAsync(ct);
        return [.. counted.UnionBy(archived, e => e.EventId)];
    }

    private async Task<List<string>> NotesAsync(LadrDb db, DateTime from, CancellationToken ct)
    {
        var to = from.AddMonths(1);
        List<string> notes = clock.Now() < to ? ["The month is not over, so its figures will change."] : [];
        var uncounted = db.Set<Archive>()
            .Where(a => a.Kind == ArchiveKind.Events && !a.IsCounted && a.From < to && a.To >= from);
        if (await uncounted.AnyAsync(ct))
        {
            notes.Add(
                "An earlier version of LADR archived part of this month and kept no totals. The contributors' figures "
                    + "lack that part, and its events count only after their archives have been reopened."
            );
        }

        return notes;
    }

    private List<AcknowledgementTimes> Acknowledgements(List<CountedEvent> events) =>
        [
            .. events
                .SelectMany(e => e.Responses)
                .GroupBy(response => response.OrganisationId)
                .Select(own =>
                {
                    var seconds = own.Select(response => response.Seconds).OfType<double>().Order().ToList();
                    var longest = own.Max(response => response.Seconds);
                    return new AcknowledgementTimes(
                        NameOf(own.Key),
                        own.Count(),
                        seconds.Count,
                        Median(seconds),
                        longest
                    );
                })
                .OrderBy(row => row.Organisation, StringComparer.OrdinalIgnoreCase),
        ];

    private async Task<List<ContributorErrors>> ContributorsAsync(LadrDb db, DateTime from, CancellationToken ct)
    {
        var to = from.AddMonths(1);
        var recent = db.Set<ContactHour>()
            .Where(row => row.Hour >= from && row.Hour < to && row.Messages > 0)
            .Select(row => new
            {
                row.OrganisationId,
                Messages = (long)row.Messages,
                Errors = (long)row.Quarantined,
            });
        var kept = db.Set<ContributorMonth>()
            .Where(row => row.Month == from)
            .Select(row => new
            {
                row.OrganisationId,
                row.Messages,
                Errors = row.Quarantined,
            });

        // One statement, so that an hour which retention moves meanwhile is counted once.
        var sums = await recent
            .Concat(kept)
            .GroupBy(row => row.OrganisationId)
            .Select(own => new
            {
                own.Key,
                Messages = own.Sum(row => row.Messages),
                Errors = own.Sum(row => row.Errors),
            })
            .ToListAsync(ct);
        return
        [
            .. sums.Select(sum => new ContributorErrors(NameOf(sum.Key), sum.Messages, sum.Errors))
                .OrderBy(row => row.Organisation, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private async Task<MonthServiceLevels> ServiceLevelsAsync(DateTime from, CancellationToken ct)
    {
        var (availability, sums) = await levels.OfMonthAsync(from, ct);
        return new(
            // Rounding up could make a month that missed its target seem to meet it.
            availability is null
                ? null
                : Math.Floor(availability.Percent * 1000) / 1000,
            availability is null ? null : Math.Round(availability.Down.TotalSeconds),
            availability is null ? null : Math.Round(availability.Maintenance.TotalSeconds),
            sums.ConvertAll(sum => new MonthTiming(
                sum.Measure,
                sum.Count,
                Math.Round(sum.AverageMs, 1),
                Math.Round(sum.LongestMs, 1),
                sum.OverTarget
            ))
        );
    }

    private string NameOf(Guid id) =>
        roster.Current.Organisations.GetValueOrDefault(id)?.Name ?? "Unknown organisation";
}
