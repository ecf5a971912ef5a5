using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Operations.Retention;

/// <summary>How an event stands, or how it ended. The numbers are stored.</summary>
public enum EventOutcome
{
    /// <summary>An open case, or a genuine distress that nobody has ended.</summary>
    Unresolved = 0,
    Located = 1,
    Landed = 2,
    SearchSuspended = 3,
    Cancelled = 4,
    FalseActivation = 5,
    Test = 6,

    /// <summary>Nobody has said what it was.</summary>
    Undetermined = 7,
}

/// <summary>An organisation that was notified of an event, or acknowledged it. It is stored as JSON.</summary>
/// <param name="Seconds">Until its first acknowledgement. Null if it gave none.</param>
internal sealed record CountedResponse(Guid OrganisationId, double? Seconds);

/// <summary>
/// All that the monthly report needs of one event. It is stored when the event is archived, and counts only while the
/// event is not in the database. It names no aircraft and no user.
/// </summary>
internal sealed record CountedEvent
{
    public Guid EventId { get; init; }

    public DateTime Month { get; init; }

    public string Operator { get; init; } = "";

    public EventOutcome Outcome { get; init; }

    public IReadOnlyList<CountedResponse> Responses { get; init; } = [];

    /// <summary>The events of an exercise are left out, since they are for its participants alone.</summary>
    /// <param name="events">None of them is merged into another.</param>
    public static async Task<List<CountedEvent>> OfAsync(
        LadrDb db,
        List<DistressEvent> events,
        RosterSnapshot roster,
        CancellationToken ct
    )
    {
        events = events.FindAll(e => e.ExerciseId is null);
        var keys = events.SelectMany(e => e.Family).Select(member => member.Key).ToList();
        var notified = await db.Set<Delivery>()
            .Notifications()
            .Where(d => EF.Parameter(keys).Contains(d.EventKey!.Value) && d.State != DeliveryState.Withdrawn)
            .GroupBy(d => new { d.EventKey, d.OrganisationId })
            .Select(own => new Moment(own.Key.EventKey!.Value, own.Key.OrganisationId, own.Min(d => d.CreatedAt)))
            .ToListAsync(ct);

        var entries = await db.Set<EventLogEntry>()
            .Where(entry => EF.Parameter(keys).Contains(entry.EventKey))
            .Where(entry =>
                entry.Kind == EventLogKind.Acknowledged || entry.Kind == EventLogKind.AcknowledgementWithdrawn
            )
            .ToListAsync(ct);
        var names = entries.Select(entry => entry.Organisation).ToHashSet();
        var authors = roster.Organisations.Values.Where(o => names.Contains(o.Name)).ToLookup(o => o.Name, o => o.Id);
        var log = entries.ToLookup(entry => entry.EventKey);
        var told = notified.ToLookup(moment => moment.EventKey);
        return events.ConvertAll(e => new CountedEvent
        {
            EventId = e.Id,
            Month = e.StartedAt.ToMonth(),
            Operator = e.Operator,
            Outcome = OutcomeOf(e),
            Responses = ResponsesTo(
                e,
                Earliest(e.Family.SelectMany(member => told[member.Key])),
                Earliest(Acknowledgements(e, log, authors))
            ),
        });
    }

    /// <summary>A fresh alert clears an event's acknowledgements, and only its log still has the first.</summary>
    private static IEnumerable<Moment> Acknowledgements(
        DistressEvent e,
        ILookup<long, EventLogEntry> log,
        ILookup<string, Guid> authors
    )
    {
        static IEnumerable<EventLogEntry> NotWithdrawn(List<EventLogEntry> own) =>
            own.Where(
                (entry, index) =>
                    entry.Kind == EventLogKind.Acknowledged
                    && own.ElementAtOrDefault(index + 1)?.Kind != EventLogKind.AcknowledgementWithdrawn
            );

        return e
            .Family.SelectMany(member => log[member.Key])
            .OrderBy(entry => entry.Id)
            .GroupBy(entry => entry.Organisation)
            .SelectMany(own => NotWithdrawn([.. own]))
            .SelectMany(entry => authors[entry.Organisation!], (entry, id) => new Moment(e.Key, id, entry.At))
            .Concat(e.Annotations.Acknowledgements.Select(by => new Moment(e.Key, by.OrganisationId, by.At)));
    }

    private static Dictionary<Guid, DateTime> Earliest(IEnumerable<Moment> moments) =>
        moments.GroupBy(moment => moment.OrganisationId).ToDictionary(own => own.Key, own => own.Min(one => one.At));

    private static List<CountedResponse> ResponsesTo(
        DistressEvent e,
        Dictionary<Guid, DateTime> told,
        Dictionary<Guid, DateTime> acknowledged
    )
    {
        double? SecondsOf(Guid id)
        {
            if (!acknowledged.TryGetValue(id, out var at))
            {
                return null;
            }

            var since = told.TryGetValue(id, out var notified) && notified <= at ? notified : e.Whole.FirstReceivedAt;
            return Math.Max(0, Math.Round((at - since).TotalSeconds, 1));
        }

        return [.. told.Keys.Union(acknowledged.Keys).Select(id => new CountedResponse(id, SecondsOf(id)))];
    }

    /// <summary>The word of the centre that works a case outranks what others say of it.</summary>
    private static EventOutcome OutcomeOf(DistressEvent e) =>
        e.Rescue.Closure?.Outcome switch
        {
            ClosureOutcome.Landed => EventOutcome.Landed,
            ClosureOutcome.Located => EventOutcome.Located,
            ClosureOutcome.Suspended => EventOutcome.SearchSuspended,
            ClosureOutcome.FalseAlert => EventOutcome.FalseActivation,
            ClosureOutcome.Exercise => EventOutcome.Test,
            _ when e.IsUnresolved => EventOutcome.Unresolved,
            _ when e.Whole.IsTest => EventOutcome.Test,
            _ when e.Annotations.Validation.Value == EventValidation.FalseActivation => EventOutcome.FalseActivation,
            _ when e.IsCancelled => EventOutcome.Cancelled,
            _ => EventOutcome.Undetermined,
        };

    private sealed record Moment(long EventKey, Guid OrganisationId, DateTime At);

    private sealed class Table : IEntityTypeConfiguration<CountedEvent>
    {
        public void Configure(EntityTypeBuilder<CountedEvent> builder)
        {
            builder.HasKey(e => e.EventId);
            builder.Property(e => e.EventId).ValueGeneratedNever();
            builder.Property(e => e.Responses).AsJson();
            builder.HasIndex(e => e.Month);
        }
    }
}
